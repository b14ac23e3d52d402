"""What repays its making for a large batch of like states of a gas: a table of guesses, and its own code."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..._calls.checks import Array, Indices
from ..._simd.trace import traced_kernel
from ..._simd.traced_numbers import LANES
from ...thermo.kernels import gibbs_coefficients
from ..kernels.guess_table import NO_TABLE, GuessTable, plan_table, sample_of
from ..kernels.layout import SOLVED, TEMPERATURE, Results
from ..kernels.totals import column_totals
from ..kernels.unrolled import Gas, can_unroll, solve_unrolled
from ..kernels.vector import filled_table
from ..mixtures.composition import Composition
from ..mixtures.mixture import Mixture
from ..mixtures.system import System

_LEAST_FOR_TABLE = 20_000  # states
_LEAST_FOR_UNROLLING = 100_000  # each gas compiles for about a second, once
_ALIKE = 5.0  # the largest ratio between the amounts of an element in states that share a table
_UNROLLED_SIDE, _LAYERS = 24, 5


class Shortcuts(NamedTuple):
    system: System | None = None  # the one that they serve
    table: GuessTable = NO_TABLE
    # Takes the targets, the compositions' values and the results of some states, and returns those left.
    unrolled: Callable[[Array, Array, Results], Indices] | None = None

    def table_for(self, system: System) -> GuessTable:
        return self.table if system is self.system else NO_TABLE


NO_SHORTCUTS = Shortcuts()


def shortcuts_for(
    mixture: Mixture,
    composition: Composition,
    fractions: Array,
    equations: tuple[int, int],
    targets: list[Array],
) -> Shortcuts:
    """`fractions` are the composition's values, as rows."""
    if (count := targets[0].size) < _LEAST_FOR_TABLE or len(mixture.names) > mixture.n_gas:
        return NO_SHORTCUTS
    is_shared = len(fractions) == 1
    sample = fractions if is_shared else fractions[sample_of(len(fractions))[::32]]
    amounts, present = mixture.amounts_and_presence(composition, sample)
    totals, system = column_totals(amounts, mixture.conserved), mixture.system(present[0])
    least, most = np.abs(totals).min(axis=0), np.abs(totals).max(axis=0)
    if not (most <= _ALIKE * least).all():
        return NO_SHORTCUTS
    species = system.species
    unrolls = count >= _LEAST_FOR_UNROLLING and equations[0] == TEMPERATURE and can_unroll(species)
    side = _UNROLLED_SIDE if unrolls else min(math.isqrt(count // 400), 40)  # a node for each hundred states
    plan = plan_table(equations[0], targets, species.energy_shift, species.column_slots.size, side)
    if plan is NO_TABLE:
        return NO_SHORTCUTS

    def table_at(amounts: Array) -> GuessTable:
        return filled_table(plan, species, system.elements, equations, amounts[None], mixture.n_potentials)

    varying = 0
    if unrolls and not is_shared:
        varying = int(np.argmax(np.divide(most, totals.min(axis=0), np.zeros(most.size), where=least > 0)))
        table, layered = _layers(table_at, amounts, totals[:, varying])
    else:
        table = layered = table_at(amounts.mean(axis=0))
    if not unrolls or np.isnan(table.solutions).mean() > 0.5:  # as in a cold, stoichiometric gas
        return Shortcuts(system, table)
    starts, polynomials = gibbs_coefficients(species.first_range, species.polynomials)
    shape = species.n_gas, species.slots, species.column_slots, system.elements.nu, starts[1:], present[0]
    given = None if is_shared else mixture.species_of(composition)
    kernel = traced_kernel(solve_unrolled, Gas(*shape, mixture.n_gas, equations[1], given, varying))

    def unrolled(targets: Array, values: Array, results: Results) -> Indices:
        if results.T.size < LANES:
            return np.arange(results.T.size)
        own = totals if is_shared else np.require(values, float, ["C", "W"])
        kernel((*targets, own, polynomials, layered, results))
        return np.flatnonzero(results.status != SOLVED)

    return Shortcuts(system, table, unrolled)


def _layers(
    table_at: Callable[[Array], GuessTable], amounts: Array, total: Array
) -> tuple[GuessTable, GuessTable]:
    """A middle table, and one with that total as a third axis, along the line that fits the compositions."""
    first, spacing = math.log(total.min()), max(math.log(total.max() / total.min()) / (_LAYERS - 1), 1e-9)
    mean, spread = amounts.mean(axis=0), total - total.mean()
    slope = spread @ (amounts - mean) / max(spread @ spread, (1e-9 * total.mean()) ** 2)
    nodes = np.exp(first + spacing * np.arange(_LAYERS))
    layers = [table_at(mean + slope * (node - total.mean())) for node in nodes]
    middle, solutions = layers[_LAYERS // 2], np.stack([layer.solutions for layer in layers], axis=2)
    return middle, GuessTable(
        np.zeros(3), np.append(middle.first, first), np.append(middle.spacing, spacing), solutions
    )
