"""Brings a block of states, numbered s, into the lanes of the vector path, and its results out again."""

from ..._calls.checks import Array
from ..._simd.jit import inline
from ..._simd.lanes import Lanes, any_of, exp, maximum, minimum, where
from ..._simd.rows import Rows, gather, gather_rows, prefetch, rows_from, scatter, scatter_rows
from .guess_table import NODES, GuessTable, interpolate
from .layout import ATM, ENTROPY, NEGLIGIBLE, PRESSURE, TEMPERATURE, Frame, Problem, R, Results, Species, Work
from .sums import combine
from .totals import without_round_off

# Rows of a block: the targets, six for a steering's values, and the first guess, which ends with the original
# columns' potentials. Then, each in the order of its array: the potentials and mole fractions found, and last
# scratch rows.
THERMAL, MECHANICAL, AIMS, COLDNESS, MOLES, POTENTIALS = 0, 1, 2, 8, 9, 10


def block_rows(n_slots: int, n_potentials: int) -> int:
    return POTENTIALS + 2 * n_potentials + n_slots + max(n_slots, NODES * (n_potentials + 2))


@inline
def _staged(results: Results, block: Rows) -> tuple[Rows, Rows, Rows]:
    n_potentials = results.potentials.shape[1]
    X = rows_from(block, POTENTIALS + 2 * n_potentials)
    return rows_from(X, -n_potentials), X, rows_from(X, results.X.shape[1])


@inline
def clear_block(results: Results, block: Rows) -> None:
    """Species that cannot form, and their columns, keep these zeros."""
    potentials = _staged(results, block)[0]
    for row in range(results.potentials.shape[1] + results.X.shape[1]):
        potentials[row] = 0.0


@inline
def load_problem(
    species: Species, problem: Problem, results: Results, s: Lanes, work: Work, block: Rows
) -> None:
    gas_slots = results.X.shape[1]
    for slot in range(0, gas_slots, 8):  # a cache line each
        prefetch(results.X, s * gas_slots + minimum(slot + 2, gas_slots - 1))
    prefetch(results.potentials, s * results.potentials.shape[1])
    for row in range(2):
        block[row] = gather(problem.targets, row * results.T.size + s)
    for i in range(species.mass.size if len(problem.offsets) else 0):
        work.offset[i] = gather(problem.offsets, s * problem.offsets.shape[1] + species.slots[i])


@inline
def load_totals(
    species: Species, frame: Frame, amounts: Array, results: Results, s: Lanes, work: Work, block: Rows
) -> Lanes:
    """Returns the largest relative change of a total."""
    moved = s * 0
    given, n_slots = _staged(results, block)[2], amounts.shape[1]
    gather_rows(amounts, s * (n_slots if len(amounts) > 1 else 0), given, n_slots)
    for k in range(frame.nu.shape[1]):
        total, gross = s * 0, s * 0
        for i in range(species.mass.size):
            if frame.nu[i, k] != 0:
                term = given[species.slots[i]] * frame.nu[i, k]
                total, gross = total + term, gross + abs(term)
        total = without_round_off(total, gross)
        moved, work.total[k] = maximum(abs((total - work.total[k]) / total), moved), total
    return moved


@inline
def is_close(
    thermal: int, block: Rows, last: tuple[Lanes, Lanes], moved: Lanes, T: Lanes, moles: Lanes
) -> bool:
    """Whether each state is within a few % in T of the one before, which had these targets, T and moles."""
    scale = (
        last[0]
        if (thermal == TEMPERATURE) | (thermal == PRESSURE)
        else 4 * R * moles * (1.0 if thermal == ENTROPY else T)
    )
    distance = (
        abs(block[THERMAL] - last[0]) / scale + 0.05 * abs(block[MECHANICAL] / last[1] - 1) + 0.3 * moved
    )
    return not any_of(~(distance < (0.01 if thermal == TEMPERATURE else 0.04)))


@inline
def guess_as_before(species: Species, results: Results, block: Rows, T: Lanes, moles: Lanes) -> None:
    block[COLDNESS], block[MOLES], found = 1 / T, moles, _staged(results, block)[0]
    for k in range(species.column_slots.size):
        block[POTENTIALS + k] = found[species.column_slots[k]]


@inline
def load_guess(
    species: Species, problem: Problem, table: GuessTable, results: Results, s: Lanes, block: Rows
) -> None:
    if table.solutions.size:
        guess = rows_from(block, MOLES if problem.thermal == TEMPERATURE else COLDNESS)
        interpolate(table, block[THERMAL], block[MECHANICAL], guess, _staged(results, block)[2])
        return
    block[COLDNESS] = 1 / gather(results.T, s)
    block[MOLES], first = gather(results.gas_moles, s), s * results.potentials.shape[1]
    for k in range(species.column_slots.size):
        block[POTENTIALS + k] = gather(results.potentials, first + species.column_slots[k])


@inline
def store(
    species: Species,
    frame: Frame,
    problem: Problem,
    results: Results,
    s: Lanes,
    work: Work,
    block: Rows,
    status: Lanes,
    T: Lanes,
    w: Lanes,
    moles: Lanes,
) -> None:
    """All but a T or P that is given, which `copy_given` writes faster."""
    n_species, gas_slots, n_potentials = species.mass.size, results.X.shape[1], results.potentials.shape[1]
    (potentials, X, _), per_mole = _staged(results, block), 1 / moles
    scatter(results.status, s, status)
    if problem.thermal != TEMPERATURE:
        scatter(results.T, s, T)
    if problem.mechanical != PRESSURE:
        scatter(results.P, s, ATM * moles * exp(-w))
    scatter(results.gas_moles, s, moles)
    for i in range(species.n_gas):
        X[species.slots[i]] = where(work.n[i] < NEGLIGIBLE, 0.0, work.n[i] * per_mole)
    for k in range(frame.nu.shape[1]):
        potentials[species.column_slots[k]] = combine(frame, n_species + k, work.potential, s * 0)
    scatter_rows(results.X, s * gas_slots, X, gas_slots)
    scatter_rows(results.potentials, s * n_potentials, potentials, n_potentials)
    for i in range(species.n_gas, n_species):
        place = s * results.condensed_moles.shape[1] + (species.slots[i] - gas_slots)
        scatter(results.condensed_moles, place, work.n[i])


def copy_given(problem: Problem, results: Results) -> None:
    if problem.thermal == TEMPERATURE:
        results.T[:] = problem.targets[0]
    if problem.mechanical == PRESSURE:
        results.P[:] = problem.targets[1]
