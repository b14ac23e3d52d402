"""First guesses for a large batch of like compositions, interpolated in a small table solved beforehand.

They cut the number of Newton steps. The converged result is the same.
"""

import math
from typing import NamedTuple

import numpy as np

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, step
from ..._simd.lanes import Lanes, log, maximum, minimum, where
from ..._simd.rows import Rows, gather_rows, rows_from
from .layout import ENERGY, ENTHALPY, TEMPERATURE, R

NODES = 6  # that one guess is made from
# Shares of the way through a batch, in steps of the golden ratio so that no grid's period hides from them.
# Reading every target would be work that threads cannot share.
_SAMPLE = np.sort(np.arange(8192) * (math.sqrt(5) - 1) / 2 % 1)


class GuessTable(NamedTuple):
    """Solutions on a grid that is even in ln(target - origin), for the thermal and the mechanical target."""

    origins: Array
    first: Array  # ln(target - origin) at the first node of each axis
    spacing: Array
    solutions: Array  # [thermal node, mechanical node]: 1/T unless T is given, gas moles, then the potentials

    @property
    def targets(self) -> Array:
        """The nodes, as the targets of a Problem."""
        nodes = np.indices(self.solutions.shape[:2]).reshape(2, -1).T
        return np.ascontiguousarray((self.origins + np.exp(self.first + self.spacing * nodes)).T)


def sample_of(count: int) -> Indices:
    return np.append((_SAMPLE * count).astype(np.int64), -1)


def plan_table(
    thermal: int, targets: list[Array], energy_shift: float, n_columns: int, side: int
) -> GuessTable:
    """An unfilled table that spans nearly all targets, with 4 * side by side nodes."""
    origins = np.array([-R * energy_shift if thermal in (ENTHALPY, ENERGY) else 0.0, 0.0])
    sample = sample_of(targets[0].size)
    ends = np.array([[values[sample].min(), values[sample].max()] for values in targets]) - origins[:, None]
    if not (ends > 0).all():
        return NO_TABLE
    first, last = np.log(ends).T.copy()
    counts = np.where(last > first, [4 * side, side], 3)
    spacing = np.maximum((last - first) / (counts - 1), 1e-9)
    return GuessTable(origins, first, spacing, np.empty((*counts, (thermal != TEMPERATURE) + 1 + n_columns)))


NO_TABLE = GuessTable(np.empty(2), np.empty(2), np.empty(2), np.empty((0, 0, 0)))


@inline
def locate(table: GuessTable, axis: int, target: Lanes) -> tuple[Lanes, Lanes]:
    """The nearest inner node to a target, and the target's distance from it in spacings."""
    place = (log(target - table.origins[axis]) - table.first[axis]) * (1 / table.spacing[axis])
    nearest_whole = place + 1.5 * 2.0**52 - 1.5 * 2.0**52
    node = maximum(minimum(nearest_whole, table.solutions.shape[axis] - 2), 1)
    return node, place - node


@step
def interpolate(table: GuessTable, thermal: Lanes, mechanical: Lanes, values: Rows, scratch: Rows) -> None:
    """Fill one row for each entry of a solution, from the quadratic through NODES nodes."""
    _, across, width = table.solutions.shape
    (i, a), (j, b) = locate(table, 0, thermal), locate(table, 1, mechanical)
    node, toward, lower = i * across + j, where(a < 0, -across, across), b < 0
    corner_node, nodes = node + toward + where(lower, -1, 1), table.solutions
    gather_rows(nodes, (node - 1) * width, scratch, 3 * width)
    gather_rows(nodes, (node - toward) * width, rows_from(scratch, 3 * width), width)
    gather_rows(nodes, (node + toward) * width, rows_from(scratch, 4 * width), width)
    gather_rows(nodes, corner_node * width, rows_from(scratch, 5 * width), width)
    a, cross = abs(a), abs(a * b)
    for k in range(width):
        before, middle, after = scratch[k], scratch[width + k], scratch[2 * width + k]
        behind, ahead, corner = scratch[3 * width + k], scratch[4 * width + k], scratch[5 * width + k]
        along_a = a * (ahead - behind + a * (ahead + behind - 2 * middle))
        along_b = b * (after - before + b * (after + before - 2 * middle))
        twist = corner - ahead - where(lower, before, after) + middle
        values[k] = middle + 0.5 * (along_a + along_b) + cross * twist
