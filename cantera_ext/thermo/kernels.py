"""The kernel steps that evaluate NASA-9 polynomials, as `ThermoTable.packed` lays them out."""

import numpy as np

from .._calls.checks import Array, Indices
from .._simd.jit import inline
from .._simd.lanes import Lanes, least, log, where


@inline
def temperature_terms(T: Lanes) -> tuple[Lanes, Lanes, Lanes, float, float]:
    """What all species share: T, 1/T, ln T, and the coldest and the hottest state of the block."""
    return T, 1 / T, log(T), least(T), -least(-T)


@inline
def species_thermo(
    first_range: Indices, table: Array, i: int, terms: tuple[Lanes, Lanes, Lanes, float, float], only_g: bool
) -> tuple[Lanes, Lanes, Lanes]:
    """cp/R, h/RT and s/R of species i. With `only_g` the first two are zero, and the last is -g/RT.

    Only the ranges that some state of the block lies in are visited.
    """
    T, u, ln_T, coldest, hottest = terms
    row, end = first_range[i], first_range[i + 1]
    while row + 1 < end and table[row + 1, 0] <= coldest:
        row += 1
    cp, h, s = _nasa9(table, row, T, u, ln_T, only_g)
    while row + 1 < end and table[row + 1, 0] <= hottest:
        row += 1
        inside = table[row, 0] <= T
        next_cp, next_h, next_s = _nasa9(table, row, T, u, ln_T, only_g)
        cp, h, s = where(inside, next_cp, cp), where(inside, next_h, h), where(inside, next_s, s)
    return cp, h, s


@inline
def gibbs_terms(T: Lanes) -> tuple[Lanes, ...]:
    """g/RT is the sum of these, each times its one of the `gibbs_coefficients`."""
    u, ln_T, square = 1 / T, log(T), T * T
    return u * u, u * ln_T, ln_T, T, square, square * T, square * square, u, u * 0 + 1


def gibbs_coefficients(first_range: Indices, table: Array) -> tuple[Array, Array]:
    """The starts of the ranges between all joints, and the coefficients by range, term and species."""
    starts = np.unique(table[:, 0])
    ranges = np.split(table, first_range[1:-1])
    a = np.array([one[np.searchsorted(one[1:, 0], starts, side="right"), 1:] for one in ranges]).T
    powers = a[:7] * np.reshape([-1 / 2, 1, -1, -1 / 2, -1 / 6, -1 / 12, -1 / 20], (7, 1, 1))
    return starts, np.stack([*powers, a[1] + a[7], a[2] - a[8]], axis=1).copy()


@inline
def _nasa9(a: Array, row: int, T: Lanes, u: Lanes, ln_T: Lanes, only_g: bool) -> tuple[Lanes, Lanes, Lanes]:
    a0, a1, a2, a3, a4, a5, a6 = a[row, 1], a[row, 2], a[row, 3], a[row, 4], a[row, 5], a[row, 6], a[row, 7]
    if only_g:
        powers = a[row, 9] - a2 + T * (a3 / 2 + T * (a4 * (1 / 6) + T * (a5 * (1 / 12) + T * (a6 * 0.05))))
        return u * 0, u * 0, powers + (a2 - a1 * u) * ln_T + (a0 / 2 * u - (a1 + a[row, 8])) * u
    cp = (a0 * u + a1) * u + a2 + T * (a3 + T * (a4 + T * (a5 + T * a6)))
    h = a2 + T * (a3 / 2 + T * (a4 * (1 / 3) + T * (a5 / 4 + T * (a6 * 0.2))))
    s = a[row, 9] + T * (a3 + T * (a4 / 2 + T * (a5 * (1 / 3) + T * (a6 / 4))))
    return cp, h + (a1 * ln_T + a[row, 8] - a0 * u) * u, s + a2 * ln_T - (a0 / 2 * u + a1) * u
