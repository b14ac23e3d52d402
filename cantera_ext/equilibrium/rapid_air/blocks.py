"""The kernel: it sorts states into blocks that share a model and polynomials, and solves each block."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, kernel, step
from ..._simd.lanes import WIDTH, Lanes, Mask, any_of, consecutive, exp, least, log, minimum, where
from ..._simd.rows import (
    Rows,
    buffer_for,
    gather,
    lane_rows,
    prefetch,
    rows_from,
    scatter,
    scatter_rows,
)
from ...thermo.kernels import gibbs_terms
from ..kernels.layout import ATM, SOLVED, UNSOLVED, R, Results
from . import report_table as report
from .constants import Constants
from .models import model_a, model_b, model_c_or_d
from .regions import region_of
from .report_table import MODELS, N2, N_ION, N_ION2, NO, O2, O_ION, O_ION2, SPECIES, A, B, C, N

AUTOMATIC = -1

_N_SPECIES, _N_MODELS, _N_CONSTANTS = len(SPECIES), len(MODELS), 9
_USED = (0, 3), (0, 5), (3, 6), (6, 9)  # the run of constants that each model takes
_MOST_STEPS, _STEPS_WITH_CHOICE = 40, 10
_TYPICAL_MOLAR_MASS = 16.0  # kg/kmol: a first guess, within a factor of three everywhere
LARGEST_LN_K = 650.0  # leaves room for the pressure below the largest float

# Rows of a block: a value a state, then the runs of Kp, tau and x.
_T, _SECOND, OXYGEN, ARGON, _P, MOLES, MODEL, REGION, KP = range(9)
_TAU, X = KP + _N_CONSTANTS, KP + 2 * _N_CONSTANTS
BLOCK_ROWS = X + _N_SPECIES


class Request(NamedTuple):
    model: int  # or AUTOMATIC
    by_density: bool
    given: Array  # a row each for T, for P or the density, and for the ratios of oxygen and argon


def block_buffer() -> Array:
    return buffer_for(BLOCK_ROWS)


@kernel
def solve_states(
    constants: Constants,
    mass: Array,
    request: Request,
    results: Results,
    models: NDArray[np.int8],
    buffer: Array,
) -> None:
    """Fill `results` but for its potentials. A row of `models` is the model used, and the state's region."""
    block, n_ranges = lane_rows(buffer), constants.starts.size
    members, ends = _sort(constants, request, block)
    for group in range(ends.size):
        for start in range(ends[group - 1] if group else 0, ends[group], WIDTH):
            s = gather(members, minimum(consecutive(start), ends[group] - 1))
            for slot in (0, _N_SPECIES // 2, _N_SPECIES - 1):  # a cache line each
                prefetch(results.X, s * _N_SPECIES + slot)
            for row in range(4):
                block[row] = gather(request.given, row * results.T.size + s)
            _solve_block(
                constants.coefficients[group % n_ranges], mass, request.model, request.by_density, block
            )
            store(results, models, s, block, block[_T], block[_P], block[MOLES] > 0)


@inline
def store(
    results: Results, models: NDArray[np.int8], s: Lanes, block: Rows, T: Lanes, P: Lanes, solved: Mask
) -> None:
    scatter(results.status, s, where(solved, SOLVED, UNSOLVED))
    scatter(results.T, s, T)
    scatter(results.P, s, P)
    scatter(results.gas_moles, s, block[MOLES])
    scatter_rows(results.X, s * _N_SPECIES, rows_from(block, X), _N_SPECIES)
    scatter(models, 2 * s, block[MODEL])
    scatter(models, 2 * s + 1, block[REGION])


@kernel
def _sort(constants: Constants, request: Request, block: Rows) -> tuple[Indices, Indices]:
    """The states in groups, by region and then by range of the polynomials, and where each group ends."""
    count, n_ranges = request.given.shape[1], constants.starts.size
    groups, ends = np.empty(count, dtype=np.uint32), np.zeros(_N_MODELS * n_ranges, dtype=np.int64)
    for start in range(0, count, WIDTH):
        s = minimum(consecutive(start), count - 1)
        T, block[_SECOND] = gather(request.given, s), gather(request.given, count + s)
        block[_T] = T
        group = n_ranges * region_of(T, _first_pressure(request.by_density, block))
        for r in range(1, n_ranges):
            group += where(constants.starts[r] <= T, 1.0, 0.0)
        scatter(groups, s, group)
    for state in range(count):
        ends[groups[state]] += 1
    filled = 0
    for group in range(ends.size):
        ends[group], filled = filled, filled + ends[group]
    members = np.empty(count, dtype=np.int64)
    for state in range(count):
        members[ends[groups[state]]] = state
        ends[groups[state]] += 1
    return members, ends


@inline
def _first_pressure(by_density: bool, block: Rows) -> Lanes:
    """In atm."""
    return (
        block[_SECOND] * block[_T] * (R / ATM / _TYPICAL_MOLAR_MASS) if by_density else block[_SECOND] / ATM
    )


@step
def _set_constants(coefficients: Array, first: int, end: int, block: Rows) -> None:
    terms = rows_from(block, _TAU)  # which `compose` fills only afterwards
    for k, term in enumerate(gibbs_terms(block[_T])):
        terms[k] = term
    for j in range(first, end):
        ln_K = terms[0] * 0
        for k in range(coefficients.shape[1]):
            ln_K += coefficients[j, k] * terms[k]
        block[KP + j] = where(abs(ln_K) < LARGEST_LN_K, exp(ln_K), np.nan)


@step
def _solve_block(coefficients: Array, mass: Array, model: int, by_density: bool, block: Rows) -> None:
    """At a given density, the secant method finds the pressure that meets the gas law.

    The molar mass jumps between models, so a density at a boundary may suit neither. The choice of model
    therefore stops after some steps.
    """
    T, p = block[_T], _first_pressure(by_density, block)
    block[MODEL] = T * 0 + model
    last_p, last_excess, running = p * np.nan, p, T > 0
    known = 0, 0
    for count in range(_MOST_STEPS):
        block[REGION] = region_of(T, p)
        if model == AUTOMATIC and count < _STEPS_WITH_CHOICE:
            last_p = where(block[MODEL] == block[REGION], last_p, np.nan)
            block[MODEL] = block[REGION]
        needed = _USED[int(least(block[MODEL]))][0], _USED[int(-least(-block[MODEL]))][1]
        if needed[0] < known[0] or needed[1] > known[1]:
            _set_constants(coefficients, needed[0], needed[1], block)
            known = needed
        compose(mass, p, block)
        if not by_density:
            block[_P] = block[_SECOND]
            return
        block[_P] = block[_SECOND] * block[MOLES] * R * T
        excess = log(p * ATM / block[_P])
        running &= abs(excess) > 1e-12
        if not any_of(running):
            return
        slope = (excess - last_excess) / log(p / last_p)
        last_p, last_excess = p, excess
        p = where(running, p * exp(-excess / where(slope > 1, slope, 1.0)), p)
    block[MOLES] = where(running, np.nan, block[MOLES])


@step
def compose(mass: Array, p: Lanes, block: Rows) -> None:
    """Fill x and the kmol in a kg, which is NaN unless the fractions add up and hold the right oxygen."""
    tau, x, b2, b3 = rows_from(block, _TAU), rows_from(block, X), block[OXYGEN], block[ARGON]
    for j in range(_N_CONSTANTS):
        tau[j] = p * block[KP + j]
    for i in range(_N_SPECIES):
        x[i] = 0.0
    for model in range(_N_MODELS):
        mine = block[MODEL] == model
        if any_of(mine):
            if model == A:
                model_a(tau, b2, b3, mine, x)
            elif model == B:
                model_b(tau, b2, b3, mine, x)
            else:
                model_c_or_d(model - C, tau, b2, b3, mine, x)
    total, molar_mass = p * 0, p * 0
    for i in range(_N_SPECIES):
        total, molar_mass = total + abs(x[i]), molar_mass + mass[i] * x[i]
    nitrogen = x[N] + 2 * x[N2] + x[NO] + x[N_ION] + x[N_ION2]
    oxygen = x[report.OXYGEN] + 2 * x[O2] + x[NO] + x[O_ION] + x[O_ION2]
    balanced = (abs(total - 1) < 1e-10) & (abs(oxygen - b2 * nitrogen) <= 1e-9 * oxygen + 1e-50)
    block[MOLES] = where(balanced, 1 / molar_mass, np.nan)
