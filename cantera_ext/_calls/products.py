"""Matrix products that stay on the caller's thread."""

import numpy as np

from .checks import Array

_MOST_TERMS = 2**17  # half of what OpenBLAS keeps on one thread
_FEWEST_ROWS = 4  # a smaller piece would read all of a large matrix for too little work


def product(rows: Array, other: Array) -> Array:
    """`rows @ other`, in pieces. Once woken, BLAS's threads spin on other cores for a tenth of a second."""
    piece = _MOST_TERMS // max(other.size, 1)
    if rows.ndim != 2 or not _FEWEST_ROWS <= piece < len(rows):
        return np.asarray(rows @ other)
    result = np.empty((len(rows), *other.shape[1:]))
    for first in range(0, len(rows), piece):
        np.matmul(rows[first : first + piece], other, out=result[first : first + piece])
    return result
