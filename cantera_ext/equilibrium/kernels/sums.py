"""The sparse sums that Newton's method takes over a frame.

They are listed ahead so that each is added up in registers, which measured twice as fast as adding every
species into the matrix in memory. First comes one sum over the columns for each row of nu. Then each
side of each balance has, over the gas species, its derivative by each potential and last its value.
"""

import numpy as np

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, step
from ..._simd.lanes import Lanes
from ..._simd.rows import Rows
from .layout import Frame

POSITIVE, NEGATIVE = 0, 1


def new_frame(nu: Array, basis: Array, base: Indices, n_gas: int) -> Frame:
    """A frame with room for the sums of any other base of the same species.

    It is indexed as `index_frame` would, but by numpy, so that the vector path does not wait for that code.
    """
    rows, r = nu.shape
    i, k = np.nonzero(nu)
    factors = np.column_stack([nu, np.ones(rows)])[i[i < n_gas]]
    term, column = np.nonzero(factors)
    weight = nu[i, k][term]
    sums = np.append(i, rows + (2 * k[term] + np.where(weight > 0, POSITIVE, NEGATIVE)) * (r + 1) + column)
    by_sum, capacity = np.argsort(sums, kind="stable"), rows * r + n_gas * r * (r + 1)
    members, weights = np.empty(capacity, np.uint32), np.empty(capacity)
    members[: sums.size] = np.append(k, i[term])[by_sum]
    weights[: sums.size] = np.append(nu[i, k], np.abs(weight) * factors[term, column])[by_sum]
    starts = np.searchsorted(sums[by_sum], np.arange(rows + 2 * r * (r + 1) + 1)).astype(np.uint32)
    order = np.append(np.argsort(np.bincount(k[term], minlength=r), kind="stable"), np.arange(r, r + 3))
    return Frame(nu.copy(), basis.copy(), base.copy(), base >= 0, starts, members, weights, order)


@step
def index_frame(frame: Frame, n_gas: int) -> None:
    nu, (rows, r), end = frame.nu, frame.nu.shape, 0
    for i in range(rows):
        frame.starts[i] = end
        for k in range(r):
            if nu[i, k] != 0:
                frame.members[end], frame.weights[end], end = k, nu[i, k], end + 1
    # A counting sort of the terms by their sum, since a species holds few of the columns.
    places = frame.starts[rows:]
    for j in range(places.size):
        places[j] = 0
    for filling in (False, True):
        for i in range(n_gas):
            first, last = np.int64(frame.starts[i]), np.int64(frame.starts[i + 1])
            for term in range(first, last):
                weight = frame.weights[term]
                side = (2 * np.int64(frame.members[term]) + (POSITIVE if weight > 0 else NEGATIVE)) * (r + 1)
                for other in range(first, last + 1):
                    j = 1 + side + (np.int64(frame.members[other]) if other < last else r)
                    if filling:
                        frame.members[places[j]] = i
                        frame.weights[places[j]] = abs(weight) * (
                            frame.weights[other] if other < last else 1.0
                        )
                    places[j] += 1
        for j in range(0 if filling else places.size):
            places[j], end = end, end + int(places[j])
    _order_columns(frame)


@inline
def _order_columns(frame: Frame) -> None:
    """The fewest terms first: eliminating such a column leaves most of the matrix zero."""
    rows, r = frame.nu.shape
    for k in range(r + 3):
        place = k
        while 0 < place <= k < r and _terms(frame, rows, r, frame.order[place - 1]) > _terms(
            frame, rows, r, k
        ):
            frame.order[place], place = frame.order[place - 1], place - 1
        frame.order[place] = k


@inline
def _terms(frame: Frame, rows: int, r: int, k: int) -> int:
    return int(frame.starts[rows + 2 * (k + 1) * (r + 1)] - frame.starts[rows + 2 * k * (r + 1)])


@inline
def combine(frame: Frame, i: int, by_column: Rows, start: Lanes) -> Lanes:
    """start + sum_k nu_ik by_column_k"""
    for term in range(frame.starts[i], frame.starts[i + 1]):
        start = start + frame.weights[term] * by_column[frame.members[term]]
    return start


@inline
def side_sum(frame: Frame, k: int, side: int, column: int, by_species: Rows) -> Lanes:
    """sum_i |nu_ik| nu_i,column by_species_i over one side of balance k. Past the last column nu is 1."""
    rows, r = frame.nu.shape
    return combine(frame, rows + (2 * k + side) * (r + 1) + column, by_species, 0.0)


@inline
def net_sum(frame: Frame, k: int, column: int, by_species: Rows) -> Lanes:
    """The same with the signs of nu_ik, over both sides."""
    return side_sum(frame, k, POSITIVE, column, by_species) - side_sum(frame, k, NEGATIVE, column, by_species)
