"""Chooses as many columns as a terminal has room for."""

import shutil
from collections.abc import Sequence

import numpy as np

from ..._files.tables.csv import Column, Table
from ..._results.labels import parts_of
from ..._results.patterns import matching
from ..sweep import name_and_unit
from .tables import terminal_cells

_LEAST_SHOWN = 1e-6  # a species that stays below this is not worth its room


def fitted(table: Table, first: Sequence[str]) -> Table:
    """Those that `first` names, then the main species and the rest by turns, all in the table's order.

    One state is listed down the screen, and more states across it.
    """
    names = [name_and_unit(heading)[0] for heading, _ in table]
    is_list = len(table[0][1]) == 1
    peaks = {
        i: np.fmax.reduce(column, initial=0.0)
        for i, (_, column) in enumerate(table)
        if parts_of(names[i]).species and isinstance(column, np.ndarray) and column.dtype.kind == "f"
    }
    species = sorted((i for i in peaks if peaks[i] > _LEAST_SHOWN), key=lambda i: -peaks[i])
    others = [i for i in range(len(names)) if i not in peaks]
    by_turns = sorted([*enumerate(species), *enumerate(others)])
    wanted = sorted(map(names.index, matching(first, names)), key=lambda i: _is_constant(table[i][1]))
    ranked = dict.fromkeys([*wanted, *(i for _, i in by_turns)])

    screen = shutil.get_terminal_size()
    sizes = [1 if is_list else max(map(len, terminal_cells(*column))) + 2 for column in table]
    room = screen.lines - 3 if is_list else screen.columns + 2
    if sum(sizes) <= room:
        return table
    kept: list[int] = []
    for i in ranked:
        if sizes[i] <= room or not kept:
            kept.append(i)
            room -= sizes[i]
    return [table[i] for i in sorted(kept)]


def _is_constant(column: Column) -> bool:
    """Such a column mostly repeats what the user typed, so it gives way to the others."""
    values = column if isinstance(column, np.ndarray) else np.fromiter(column, object)
    return bool((values == values[:1]).all())
