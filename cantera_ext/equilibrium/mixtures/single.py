"""The short way for one state of a gas, whose cost is mostly that of Python around the kernel."""

from typing import Any

import numpy as np

from ..._calls.checks import Array
from ..._simd.jit import entry_point
from ..kernels.guess_table import NO_TABLE, GuessTable
from ..kernels.layout import (
    NO_OFFSETS,
    PRESSURE,
    TEMPERATURE,
    Frame,
    Problem,
    Results,
    Species,
    Start,
    new_results,
)
from ..kernels.steering import Steering
from ..kernels.vector import block_buffer, filled_table, solve_blocks

_FIRST = np.zeros(1, dtype=np.int64)
_FEW_SPECIES, _NODES = 20, (96, 16)


class Single:
    """Keeps the kernel's arguments from call to call. `jumps` are where a warm start may mislead."""

    def __init__(
        self, n_gas: int, n_potentials: int, species: Species, frame: Frame, jumps: dict[float, float]
    ) -> None:
        self._sizes, self._species, self._frame, self._jumps = (n_gas, n_potentials), species, frame, jumps
        # A call takes a set of arguments out while it runs, so that threads never share one.
        self._idle: dict[tuple[tuple[int, int], bool], tuple[Any, Problem, Results, Array]] = {}

    def solve(
        self,
        equations: tuple[int, int],
        thermal: float,
        mechanical: float,
        amounts: Array,
        start: Start | None = None,
        steering: Steering | None = None,
        table: GuessTable = NO_TABLE,
    ) -> Results | None:
        """By the vector path; None if the state needs another."""
        key, warm = (equations, steering is None), start is not None
        if steering is not None:
            steering = Steering(steering.kind, np.array(steering.values, order="C"))
        run, problem, results, buffer = kept = self._idle.pop(key, None) or self._new(
            equations, amounts, steering
        )
        results.T[0] = problem.targets[0, 0] = thermal
        results.P[0] = problem.targets[1, 0] = mechanical
        if start is not None:
            results.gas_moles[:] = start.gas_moles
            results.potentials[:] = np.nan if start.potentials is None else start.potentials
            results.T[:] = thermal if equations[0] == TEMPERATURE else start.T
        done = run(
            self._species,
            self._frame,
            problem,
            amounts,
            _FIRST,
            warm or table is not NO_TABLE,
            table,
            False,
            results,
            buffer,
            steering,
        )
        T, P, moles, X, none_condensed, potentials, status = results
        copies = T.copy(), P.copy(), moles.copy(), X.copy(), none_condensed, potentials.copy(), status.copy()
        found = tuple.__new__(Results, copies) if done else None
        self._idle[key] = kept
        if found and warm and steering is None and equations[0] != TEMPERATURE:
            reached = found.T.item()
            return (
                None if any(abs(reached - jump) < margin for jump, margin in self._jumps.items()) else found
            )
        return found

    def guess_table(self, amounts: Array) -> GuessTable:
        """A coarse one for TP, which halves the steps. For many species it would take too long to make."""
        species = self._species
        if species.n_gas > _FEW_SPECIES:
            return NO_TABLE
        first, last = np.array([[species.ln_coldest, 0.0], [species.ln_hottest, np.log(1e8)]])
        nodes = np.empty((*_NODES, 1 + species.column_slots.size))
        table = GuessTable(np.zeros(2), first, (last - first) / np.subtract(_NODES, 1), nodes)
        return filled_table(table, species, self._frame, (TEMPERATURE, PRESSURE), amounts, self._sizes[1])

    def _new(
        self, equations: tuple[int, int], amounts: Array, steering: Steering | None
    ) -> tuple[Any, Problem, Results, Array]:
        (n_gas, n_potentials), problem = self._sizes, Problem(*equations, np.empty((2, 1)), NO_OFFSETS)
        results = new_results(1, n_gas, 0, n_potentials)
        buffer = block_buffer(self._species.n_gas, len(self._frame.base), n_gas, n_potentials)
        given = (
            self._species,
            self._frame,
            problem,
            amounts,
            _FIRST,
            False,
            NO_TABLE,
            False,
            results,
            buffer,
            steering,
        )
        return entry_point(solve_blocks, steering is None, given), problem, results, buffer
