"""Between the shapes of users' arrays and the flat batches that the solvers take."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from .checks import Array

Scalar = TypeVar("Scalar", bound=np.generic)


def flat(values: Array, shape: tuple[int, ...]) -> Array:
    """A copy with a value for each state."""
    return np.full(shape, values).ravel()


def per_state(values: Array, shape: tuple[int, ...], last_axes: int = 0) -> Array:
    """A row for each state. Values that all states share are not copied."""
    tail = values.shape[values.ndim - last_axes :]
    if values.shape != shape + tail:  # a small batch feels broadcast_to
        values = np.broadcast_to(values, shape + tail)
    return values.reshape(-1, *tail)


def shaped(values: NDArray[Scalar], shape: tuple[int, ...]) -> NDArray[Scalar]:
    """As a result holds them: read-only, and a plain number for the shape ()."""
    view = np.asarray(values).reshape(shape)
    view.setflags(write=False)
    return view if shape else view[()]


def read_only(values: NDArray[Scalar]) -> NDArray[Scalar]:
    """The same, in the shape that they have."""
    view = np.asarray(values).view()  # one shock a call would feel a reshape
    view.setflags(write=False)
    return view if view.ndim else view[()]
