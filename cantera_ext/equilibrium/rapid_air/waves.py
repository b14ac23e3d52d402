"""The kernel for shocks: it finds the state of a given enthalpy and pressure, which a wave may steer.

The enthalpy jumps from each model to the next. So that every state exists, the unknown x is ln T with a short
stretch of T let in at each boundary, along which the gas changes from one model to the other at a constant T.
Broyden's method solves for x and ln P. Each block starts from the answers and the slopes of the one before.
"""

import numpy as np
from numpy.typing import NDArray

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, kernel, step
from ..._simd.lanes import WIDTH, Lanes, any_of, consecutive, exp, log, maximum, minimum, sqrt, where
from ..._simd.records import by_reference
from ..._simd.rows import Rows, buffer_for, gather, lane_rows, rows_from
from ...thermo.kernels import species_thermo, temperature_terms
from ..kernels.layout import ATM, R, Results, Species
from ..kernels.steering import Local, Steering, load_aims, toward_wave
from .blocks import (
    ARGON,
    AUTOMATIC,
    BLOCK_ROWS,
    KP,
    LARGEST_LN_K,
    MODEL,
    MOLES,
    OXYGEN,
    REGION,
    X,
    compose,
    store,
)
from .regions import boundary_temperatures
from .report_table import ELECTRON, N_ION2, NO_ION, REACTIONS, SPECIES, A, C

_N_SPECIES = len(SPECIES)
_H, _G, _AMOUNTS = BLOCK_ROWS, BLOCK_ROWS + _N_SPECIES, BLOCK_ROWS + 2 * _N_SPECIES  # further runs of rows

_STRETCH = 5.0  # K; it makes the enthalpy rise about as fast as on either side
_SHIFT = 3e5  # J/kg; it makes the enthalpy of air positive, and roughly a power of T
_COLDEST, _HOTTEST = np.log(180.0), np.log(60_000.0)
_PRESSURE_WEIGHT = 0.01  # ln P moves the gas a tenth as much as ln T does
_MOST_STEPS, _LONGEST_STEP, _TOLERANCE = 70, 0.3, 5e-10
_LARGEST_JUMP = 1e-6  # between two polynomials; a bracket that closes on less has found its root
_RUN = 16  # states; 4 and 8 measured slower


def wave_buffer() -> Array:
    return buffer_for(_AMOUNTS + _N_SPECIES + 6)  # the last are for the wave's values


def by_neighbours(h: Array, P: Array) -> Indices:
    """An order in which each lane moves little in h and in P from one block to the next.

    States of like h are sorted by P, and each lane takes a run of them, upward and downward by turns.
    """
    order = np.argsort(h)
    windows = order[: h.size - h.size % (WIDTH * _RUN)].reshape(-1, WIDTH * _RUN)
    runs = np.take_along_axis(windows, np.argsort(P[windows]), 1).reshape(-1, WIDTH, _RUN)
    runs[1::2] = runs[1::2, :, ::-1]
    order[: runs.size] = runs.swapaxes(1, 2).ravel()
    return order


@kernel
def solve_enthalpies(
    species: Species,
    model: int,
    given: Array,
    wave: Steering,
    states: Indices,
    results: Results,
    models: NDArray[np.int8],
    buffer: Array,
) -> None:
    """`given` has a row each for h, P and the ratios of oxygen and argon. A wave without values is none.

    The slopes are those of y = ln(h + _SHIFT) and z = ln(P V), by x and by ln P.
    """
    species, block, count = by_reference(species), lane_rows(buffer), given.shape[1]
    aims = rows_from(block, _AMOUNTS + _N_SPECIES)
    x = y = z = ln_P = y_x = y_P = z_x = z_P = T = h_error = P_error = consecutive(0) * np.nan
    for first in range(0, count, WIDTH):
        s = gather(states, minimum(consecutive(first), count - 1))
        given_h, given_P = gather(given, s), gather(given, count + s)
        block[OXYGEN], block[ARGON] = gather(given, 2 * count + s), gather(given, 3 * count + s)
        load_aims(wave, s, aims)
        goal = log(given_h + _SHIFT)
        warm = abs(goal - y) < _LONGEST_STEP
        h, P = given_h, given_P
        if wave.values.size:  # its guesses are off by about as much as those of the block before
            h, P = where(warm, (h + _SHIFT) * h_error - _SHIFT, h), where(warm, P * P_error, P)
            goal = log(h + _SHIFT)
        rough_T = minimum((h + _SHIFT) * 1e-3, 1.4 * sqrt(h + _SHIFT))
        x = where(warm, x, minimum(_HOTTEST, maximum(_COLDEST, log(rough_T))))
        y, z, ln_P = where(warm, y, goal), where(warm, z, np.nan), where(warm, ln_P, log(P))
        y_x, y_P = where(warm, y_x, 2.0), where(warm, y_P, 0.0)
        z_x, z_P = where(warm, z_x, 1.2), where(warm, z_P, 0.0)
        low, high, d_ln_P, running = s * 0 + _COLDEST, s * 0 + _HOTTEST, log(P) - ln_P, s >= 0
        for steps in range(_MOST_STEPS):
            next_P, dx = P, (goal - y - y_P * d_ln_P) / y_x
            if wave.values.size:
                by_y, V = z_x / y_x, exp(z + z_x * dx + z_P * d_ln_P) / P
                gas = Local(P, V, z_P - 1 - by_y * y_P, by_y / (h + _SHIFT))
                near = running & (abs(dx) < _LONGEST_STEP) & (V > 0)
                next_P, next_h = toward_wave(wave.kind, aims, gas, P, h)
                next_P, h = where(near, next_P, P), where(near, next_h, h)
                goal, d_ln_P = log(h + _SHIFT), log(next_P) - ln_P
                dx = (goal - y - y_P * d_ln_P) / y_x
            elif steps:
                low, high = where(dx < 0, low, x), where(dx < 0, x, high)
            if steps:
                miss = abs(dx) * (1 + y_x) + abs(d_ln_P)
                running &= ~(miss < where(high - low < 1e-13, _LARGEST_JUMP, _TOLERANCE))
            if not any_of(running):
                break
            dx = minimum(_LONGEST_STEP, maximum(-_LONGEST_STEP, dx))
            dx = where(running, where((low < x + dx) & (x + dx < high), dx, 0.5 * (low + high) - x), 0.0)
            x, P, d_ln_P = x + dx, where(running, next_P, P), where(running, d_ln_P, 0.0)

            T, enthalpy = _evaluate(species, model, x, P, block)
            last_y, last_z = y, z
            y, z, ln_P = log(enthalpy + _SHIFT), log(R * T * block[MOLES]), ln_P + d_ln_P
            if steps:
                y_x, y_P = _corrected(y_x, y_P, y - last_y, dx, d_ln_P)
                z_x, z_P = _corrected(z_x, z_P, z - last_z, dx, d_ln_P)
            d_ln_P *= 0

        y, h_error, P_error = where(running, np.nan, y), (h + _SHIFT) / (given_h + _SHIFT), P / given_P
        store(results, models, s, block, T, P, ~running)


@inline
def _corrected(by_x: Lanes, by_P: Lanes, change: Lanes, dx: Lanes, d_ln_P: Lanes) -> tuple[Lanes, Lanes]:
    """Broyden's update of two slopes. The one by x stays positive."""
    length = dx * dx + _PRESSURE_WEIGHT * d_ln_P * d_ln_P
    miss = where(length > 1e-20, (change - by_x * dx - by_P * d_ln_P) / length, 0.0)
    return maximum(by_x + miss * dx, 0.2 * by_x), by_P + miss * _PRESSURE_WEIGHT * d_ln_P


@step
def _evaluate(species: Species, model: int, x: Lanes, P: Lanes, block: Rows) -> tuple[Lanes, Lanes]:
    """Fill the mole fractions, the moles, the model and the region. Returns T and the enthalpy."""
    T, p, region, share = exp(x), P * (1 / ATM), x * 0, x * 0
    for boundary in boundary_temperatures(p):
        past = T - boundary
        if model == AUTOMATIC:
            share = where((past > 0) & (past < _STRETCH), past * (1 / _STRETCH), share)
            T, past = T - minimum(_STRETCH, maximum(0.0, past)), past - _STRETCH
        region += where(past >= 0, 1.0, 0.0)
    block[REGION] = region
    chosen = region if model == AUTOMATIC else x * 0 + model
    hottest = chosen + where(share > 0, 1.0, 0.0)
    used = NO_ION if any_of(hottest > C) else N_ION2 if any_of(hottest > A) else ELECTRON
    _fill_constants(species, used, T, block)

    is_mixed = any_of(share > 0)
    if is_mixed:
        block[MODEL] = hottest
        compose(species.mass, p, block)
        for i in range(used):
            block[_AMOUNTS + i] = share * block[MOLES] * block[X + i]
    block[MODEL], moles = chosen, share * block[MOLES] if is_mixed else share
    compose(species.mass, p, block)
    own, enthalpy = (1 - share) * block[MOLES], x * 0
    block[MOLES] = moles + own
    for i in range(used):
        if is_mixed:
            block[X + i] = (block[_AMOUNTS + i] + own * block[X + i]) / block[MOLES]
        enthalpy += block[X + i] * block[_H + i]
    return T, enthalpy * block[MOLES] * R * T


@inline
def _fill_constants(species: Species, used: int, T: Lanes, block: Rows) -> None:
    """h/RT of the first `used` species, and Kp of the reactions among them."""
    terms = temperature_terms(T)
    for i in range(used):
        _, h, entropy = species_thermo(species.first_range, species.polynomials, i, terms, False)
        block[_H + i], block[_G + i] = h, h - entropy
    for j in range(len(REACTIONS) - 1):
        first, second, third = REACTIONS[j]
        if max(first, second, third) < used:
            ln_K = block[_G + first] + block[_G + second] - block[_G + third]
            block[KP + j] = where(abs(ln_K) < LARGEST_LN_K, exp(ln_K), np.nan)
