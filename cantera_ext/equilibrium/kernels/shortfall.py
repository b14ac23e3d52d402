"""How far the species that a mechanism lacks would move a solved state.

The element potentials give an absent species' mole fraction as long as it is a trace. That screens every
state, with the species along the lanes. Where one is more than a trace, the potentials are corrected, at
the same T and volume, for the atoms and the charge that it takes.

Thermo is tabulated: H/R and S/R are constant in each bin of T, which is a sixteenth of an octave wide.
"""

import math
from typing import NamedTuple

import numpy as np

from ..._calls.checks import Array, Flags, Indices
from ..._simd.jit import inline, kernel, light_kernel, step
from ..._simd.lanes import WIDTH, any_of, exp, log, maximum, minimum
from ..._simd.records import by_reference
from ..._simd.rows import lane_rows, rows_from
from .layout import ATM, Results

LIMIT = 0.02  # of the density, or of the larger of |h| and 3.5 RT
STIFFNESS = 50.0  # a condensed phase counts as a gas of this many formula units, which pins its potential
BINS = 160
_FIRST_BIN = (1023 + 7) * 16  # the top 16 bits of the float 128
BIN_TEMPERATURES = ((np.arange(BINS, dtype=np.int64) + _FIRST_BIN) * 2**48 + 2**47).view(np.float64)

_LN_TRACE = math.log(7e-4)  # a species moves a state by up to about 20 times its mole fraction
_LN_FEWEST_ELECTRONS = math.log(1e-4)  # with fewer, the absent ions would decide the charge's potential
_LN_MILD, _LN_NOTHING = math.log(0.05), math.log(1e-6)
_NEVER = -1e6
CELL_T, CELL_P = 1.07, 2.0  # the ratios of T and of P within a cell of `outermost_states`


class Tables(NamedTuple):
    """The species are the mixture's gases, its condensed phases, an electron, and the absent gases."""

    enthalpy: Array  # H/R, by bin and species
    entropy: Array  # S/R
    nu: Array  # by species and column: the constraints, the elements, the charge, and the squared charge
    size: Array  # atoms in a molecule
    sources: Indices  # the place of each column among the potentials, or -1
    screen: Array  # lane rows; for each block of absent gases nu's columns, then H/R and S/R of each bin


class _Scratch(NamedTuple):
    potential: Array
    x: Array  # kmol in a kmol of the solved gas
    ln_x: Array
    ceiling: Array
    moving: Indices  # the species that take part
    total: Array
    matrix: Array  # with the right-hand side as its last column


@light_kernel
def screen_states(tables: Tables, results: Results, potential: Array, suspect: Flags) -> bool:
    """Mark the states in which an absent species is more than a trace, and return whether there is any."""
    tables, results, rows, found = (
        by_reference(tables),
        by_reference(results),
        lane_rows(tables.screen),
        False,
    )
    heavy = len(tables.nu) - results.X.shape[1] - results.condensed_moles.shape[1] - 1
    for s in range(suspect.size):
        row, ln_p, known, _ = _load(tables, results, s, potential)
        width, u, abundant = potential.size, 1 / results.T[s], False
        for block in range((heavy + WIDTH - 1) // WIDTH):
            own = rows_from(rows, block * (width + 2 * BINS))
            ln_partial = own[width + 2 * row + 1] - own[width + 2 * row] * u
            for k in range(width):
                ln_partial += own[k] * potential[k]
            abundant |= any_of(ln_partial > ln_p + _LN_TRACE)
        suspect[s] = abundant and known
        found |= suspect[s]
    return found


@kernel
def count_shortfalls(tables: Tables, results: Results, suspect: Flags, most: Array) -> tuple[int, int]:
    """Clear the suspects that are right, and count those that lack mainly neutral species, and ions.

    The two rows of `most` take the largest mole fraction of each species in those states.
    """
    (n_species, width), electron = tables.nu.shape, results.X.shape[1] + results.condensed_moles.shape[1]
    by_species, potential, moving = np.empty((3, n_species)), np.empty(width), np.empty(n_species, np.intp)
    total, matrix = np.empty(width), np.empty((width, width))
    scratch = _Scratch(potential, by_species[0], by_species[1], by_species[2], moving, total, matrix)
    work, tables, results = by_reference(scratch), by_reference(tables), by_reference(results)
    neutral, ionic = 0, 0
    for s in range(suspect.size):
        if suspect[s]:
            row, ln_p, _, unionized = _load(tables, results, s, potential)
            suspect[s] = _shift(tables, results, work, s, row, ln_p, unionized) > LIMIT
            if suspect[s]:
                ions = _tally(tables, work, electron, most)
                neutral, ionic = neutral + 1 - ions, ionic + ions
    # Steps see only pointers, so the scratch arrays must be kept alive to here.
    return neutral + 0 * len(scratch.x), ionic


@kernel
def outermost_states(T: Array, P: Array) -> Indices:
    """In each bin of T and octave of P, the most and the least dissociated state, or else -1."""
    T_bits, P_bits = T.view(np.int64), P.view(np.int64)
    scores, states = np.full(2 * 64 * 256, -np.inf), np.full(2 * 64 * 256, -1)
    for s in range(T.size):
        cell = 2 * ((T_bits[s] >> 48) % 256 * 64 + (P_bits[s] >> 52) % 64)
        score = 20.0 * T_bits[s] - P_bits[s]  # the bits of a float are nearly its logarithm
        if score > scores[cell]:
            scores[cell], states[cell] = score, s
        if -score > scores[cell + 1]:
            scores[cell + 1], states[cell + 1] = -score, s
    return states


@inline
def _load(tables: Tables, results: Results, s: int, potential: Array) -> tuple[int, float, bool, bool]:
    """Fill in a state's potentials. Returns its bin, ln p, and whether it has any, and is unionized."""
    T, charge, known = results.T[s], potential.size - 2, False
    row = minimum(maximum((np.float64(T).view(np.int64) >> 48) - _FIRST_BIN, 0), BINS - 1)
    for k in range(potential.size):
        potential[k] = results.potentials[s, tables.sources[k]] if tables.sources[k] >= 0 else 0.0
        if abs(potential[k]) > 0:
            known = True
            continue
        empty = k <= charge  # the solver leaves out a column that is empty, or that follows from others
        for i in range(results.X.shape[1] if k < charge else 0):
            empty &= tables.nu[i, k] == 0 or results.X[s, i] == 0
        potential[k] = _NEVER if empty else 0.0
    electron, ln_p = results.X.shape[1] + results.condensed_moles.shape[1], log(results.P[s] * (1 / ATM))
    fewest = _LN_FEWEST_ELECTRONS + ln_p + tables.enthalpy[row, electron] / T - tables.entropy[row, electron]
    unionized, potential[charge] = potential[charge] < fewest, maximum(fewest, potential[charge])
    return row, ln_p, known, unionized


@step
def _tally(tables: Tables, work: _Scratch, electron: int, most: Array) -> int:
    """Note the absent species' amounts, and return 1 if the most abundant is an ion."""
    worst = electron + 1
    for i in range(electron + 1, work.x.size):
        worst = i if work.x[i] > work.x[worst] else worst
    ions = int(tables.nu[worst, -1] != 0)
    for i in range(electron, work.x.size):
        most[ions, i] = max(most[ions, i], work.x[i])
    return ions


@step
def _shift(
    tables: Tables, results: Results, work: _Scratch, s: int, row: int, ln_p: float, unionized: bool
) -> float:
    """The relative change of the gas's moles or of the enthalpy, whichever is larger."""
    if not results.gas_moles[s] > 0:
        return 0.0
    n_gas, u = results.X.shape[1], 1 / results.T[s]
    electron = n_gas + results.condensed_moles.shape[1]
    for i in range(work.x.size):
        work.x[i] = results.X[s, i] if i < n_gas else 0.0
    for i in range(n_gas, electron):
        ratio = results.condensed_moles[s, i - n_gas] / results.gas_moles[s]
        work.x[i] = min(max(ratio, 1e-3), 1e3) / STIFFNESS if ratio > 0 else 0.0  # even a trace may grow
    moles, enthalpy = _sums(tables, work, n_gas, electron, row)
    count = _enlist(tables, work, electron, row, u, ln_p, unionized)
    for _ in range(200):
        if _newton_step(tables, work, count):
            break
    new_moles, new_enthalpy = _sums(tables, work, n_gas, electron, row)
    return max(abs(new_moles - moles), abs(new_enthalpy - enthalpy) * u / max(abs(enthalpy) * u, 3.5))


@step
def _sums(tables: Tables, work: _Scratch, n_gas: int, electron: int, row: int) -> tuple[float, float]:
    moles, enthalpy = 0.0, 0.0
    for i in range(work.x.size):
        moles += 0.0 if n_gas <= i < electron else work.x[i]
        enthalpy += work.x[i] * tables.enthalpy[row, i]
    return moles, enthalpy


@inline
def _enlist(
    tables: Tables, work: _Scratch, electron: int, row: int, u: float, ln_p: float, unionized: bool
) -> int:
    """List the species that take part, with the totals that they keep. Returns how many they are."""
    nu, r, count, drop = tables.nu, tables.nu.shape[1] - 2, 0, 0.0
    for i in range(electron + 1 - unionized, len(nu)):
        ln_x = tables.entropy[row, i] - tables.enthalpy[row, i] * u - ln_p
        for k in range(r + 2):
            ln_x += nu[i, k] * work.potential[k]
        if ln_x > _LN_NOTHING:
            work.moving[count], work.ln_x[i], work.ceiling[i], count = i, ln_x, _LN_MILD, count + 1
            if ln_x > _LN_MILD and i > electron:
                drop = max(drop, (ln_x - _LN_MILD) / tables.size[i])
    # Only a large shift can bring up a species that is now a mere trace, or one that is absent and tiny.
    for i in range(electron + 1, len(nu) if drop > 0 else 0):
        ln_x = tables.entropy[row, i] - tables.enthalpy[row, i] * u - ln_p
        for k in range(r + 2):
            ln_x += nu[i, k] * work.potential[k]
        if _NEVER / 10 < ln_x <= _LN_NOTHING:
            work.moving[count], work.ln_x[i], work.ceiling[i], count = i, ln_x, _LN_MILD, count + 1
    for k in range(r + 1):
        work.total[k] = 0.0
    for i in range(electron):
        if work.x[i] > (0.0 if drop > 0 else 1e-6) and not (unionized and nu[i, r] != 0):
            work.moving[count], work.ln_x[i], count = i, log(work.x[i]), count + 1
            work.ceiling[i] = max(work.ln_x[i], _LN_MILD)
            for k in range(r + 1):
                work.total[k] += nu[i, k] * work.x[i]
    for m in range(count if drop > 0 else 0):  # lower every atom's potential alike
        work.ln_x[work.moving[m]] -= drop * tables.size[work.moving[m]]
    return count


@step
def _newton_step(tables: Tables, work: _Scratch, count: int) -> bool:
    """Fill in x, and return True if it meets the balances. If not, take a step that nothing overshoots."""
    nu, matrix, r = tables.nu, work.matrix, tables.nu.shape[1] - 1
    for k in range(r):
        for column in range(r):
            matrix[k, column] = 1e-9 if column == k else 0.0
        matrix[k, r] = work.total[k]
    for m in range(count):
        i = work.moving[m]
        work.x[i] = exp(work.ln_x[i])
        for k in range(r if work.x[i] > 1e-12 else 0):
            term = nu[i, k] * work.x[i]
            matrix[k, r] -= term
            for column in range(r if nu[i, k] else 0):
                matrix[k, column] += term * nu[i, column]
    miss = 0.0
    for k in range(r):
        miss += abs(matrix[k, r])
    if miss < 3e-5:
        return True
    for k in range(r):
        per_pivot = 1 / matrix[k, k]
        for column in range(k, r + 1):
            matrix[k, column] *= per_pivot
        for other in range(r):
            factor = matrix[other, k] if other != k else 0.0
            for column in range(k, r + 1):
                matrix[other, column] -= factor * matrix[k, column]
    excess = 1.0
    for m in range(count):
        i = work.moving[m]
        excess = max(excess, _rise(tables, work, i) / (max(work.ceiling[i] - work.ln_x[i], 0.0) + 1))
    for m in range(count):
        work.ln_x[work.moving[m]] += _rise(tables, work, work.moving[m]) / excess
    return False


@inline
def _rise(tables: Tables, work: _Scratch, i: int) -> float:
    r, rise = tables.nu.shape[1] - 1, 0.0
    for k in range(r):
        rise += tables.nu[i, k] * work.matrix[k, r]
    return rise
