"""A shortcut for a very large batch of a small gas at given temperatures: the Newton core, traced for it.

It starts from the guess table, takes the states in their own order, and does not limit its steps. A state
that does not converge at once, or that has other elements, is left for the vector path.
"""

from typing import Any, NamedTuple

import numpy as np

from ..._calls.checks import Array, Flags, Indices
from ..._simd.lanes import Lanes, Mask, exp, log, where
from ..._simd.trace import Trace
from ...thermo.kernels import gibbs_terms
from .amounts import Given, column_total, per_kilogram
from .guess_table import locate
from .layout import (
    ATM,
    NEGLIGIBLE,
    SOLVED,
    TEMPERATURE,
    UNSOLVED,
    VOLUME,
    R,
    Species,
    divide_rows,
    work_rows,
)
from .newton import (
    LONGEST_FOLLOWED,
    SMALLEST_PIVOT,
    eliminate,
    follow,
    gas_amounts,
    is_last_step,
    linearize,
    potential_changes,
    pressure_step,
)
from .sums import new_frame

_MOST_SPECIES, _MOST_COLUMNS = 40, 6  # the code grows with both; and `eliminate` skips rows from 8 columns on
_MOST_LONG_STEPS = 6
_SHORT_STEP = 5e-3  # the next one is then nearly always the last


class Gas(NamedTuple):
    """All that the code depends on. To the steps it stands for a `Species`."""

    n_gas: int
    slots: Indices
    column_slots: Indices
    nu: Array
    joints: Array  # the temperatures at which any species' polynomial changes
    present: Flags  # which conserved columns have a total
    n_slots: int
    mechanical: int
    given: Given | None  # if each state has its own composition
    varying: int  # the column whose total is then the table's third axis
    lowering: bool = False


def can_unroll(species: Species) -> bool:
    is_small = species.n_gas <= _MOST_SPECIES and species.column_slots.size <= _MOST_COLUMNS
    return is_small and not species.lowering


def solve_unrolled(
    run: Trace, gas: Gas, Ts: Any, targets: Any, composition: Any, polynomials: Any, table: Any, results: Any
) -> None:
    """`composition` has the values of each state's own, or else the totals that all share."""
    n, r = gas.n_gas, gas.column_slots.size
    frame = new_frame(gas.nu, np.eye(r), np.full(r, -1), n)
    work = run(divide_rows, np.empty(work_rows(n, r), object), n, r)
    work.h[:n] = 0.0
    short = min(_SHORT_STEP, LONGEST_FOLLOWED / np.abs(gas.nu).max())

    def step(w: Lanes, potentials: list[Lanes]) -> tuple[Lanes, Lanes, Lanes, list[Lanes]]:
        """From the amounts: the step in w, the size of the whole step, the pivot, and the next potentials."""
        moles, _ = run(linearize, gas, frame, work, TEMPERATURE, T, w)
        pivot = run(eliminate, frame, work, TEMPERATURE)
        dw = run(pressure_step, gas.mechanical, work, target, r, w, moles)
        run(potential_changes, work, r, 1.0, dw, 0.0)
        return dw, sum(map(abs, work.change[:r]), abs(dw)), pivot, list(potentials + work.change[:r])

    with run.each_block(Ts.size) as s:
        T, target = Ts.load(s), targets.load(s)
        totals, belongs = _totals(run, gas, composition, s, T > 0)
        work.total[:r] = [totals[k] for k in gas.column_slots]
        own_range = sum((run(where, joint <= T, 1, 0) for joint in gas.joints), T * 0)
        work.g[:n] = polynomials.mix_rows([own_range, 0], [[1], run(gibbs_terms, T)], n)
        moles, *potentials = _guess(run, table, [T, target, totals[gas.varying]][: 3 if gas.given else 2], r)
        w = run(log, target * (ATM / R) / T if gas.mechanical == VOLUME else moles * ATM / target)

        with run.repeat(carried := [belongs, w, *potentials], _MOST_LONG_STEPS):
            _, w, *potentials = carried
            work.potential[:r] = potentials
            run(gas_amounts, gas, frame, work, w)
            dw, size, _, potentials = step(w, potentials)
            carried[:] = belongs & (size >= short), (w := w + dw), *potentials
        is_near = belongs & (size < short)
        run(follow, gas, frame, work, dw, 0.0, False)
        dw, size, pivot, potentials = step(w, potentials)
        moles = run(follow, gas, frame, work, dw, 0.0, True)

        is_solved = is_near & run(is_last_step, size, pivot) & (pivot > SMALLEST_PIVOT)
        results.status.store(s, run(where, is_solved, SOLVED, UNSOLVED))
        results.gas_moles.store(s, moles)
        if gas.mechanical == VOLUME:
            results.P.store(s, ATM * moles * run(exp, -w))
        per_mole = 1 / moles
        X = [run(where, amount < NEGLIGIBLE, 0, amount * per_mole) for amount in work.n[:n]]
        results.X.store_rows(s, gas.n_slots, gas.slots, X)
        results.potentials.store_rows(s, gas.present.size, gas.column_slots, potentials)


def _totals(run: Trace, gas: Gas, composition: Any, s: Any, belongs: Mask) -> tuple[list[Lanes], Mask]:
    """Of every conserved column; and whether a state has just those that this gas has."""
    if gas.given is None:
        return [composition[k] for k in range(gas.present.size)], belongs
    amounts = composition.load_rows(s, gas.given.slots.size)
    run(per_kilogram, gas.given, amounts)
    totals = [run(column_total, gas.given, amounts, k) for k in range(gas.present.size)]
    for total, is_present in zip(totals, gas.present, strict=True):
        belongs &= abs(total) > 0 if is_present else abs(total) <= 0
    return totals, belongs


def _guess(run: Trace, table: Any, place: list[Lanes], r: int) -> Any:
    """The gas moles and the potentials, from parabolas through three nodes along each axis."""
    table = table._replace(origins=[0.0] * 3)  # as they are at a given T; so ln T is taken only once
    nodes, distances = zip(*(run(locate, table, axis, x) for axis, x in enumerate(place)), strict=True)
    weights = [[0.5 * x * (x - 1), 1 - x * x, 0.5 * x * (x + 1)] for x in distances]
    return table.solutions.mix_rows([node - 1 for node in nodes], weights, 1 + r)
