"""The list of states that a command works through, block by block."""

import math
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

import click
import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._calls.checks import Array
from .._calls.errors import ConvergenceError
from .._calls.memory import require_memory
from .._calls.progress import blocks
from .._files.tables.quantities import Quantity
from .._files.tables.states import StateFile

Columns: TypeAlias = dict[str, NDArray[Any]]  # by heading, such as "T [K]"

_COUNT = re.compile(r"(\d[\d,]*) of (\d[\d,]*)")
# A message's subject, or a name with an underscore that stands as a word of the sentence
_ARGUMENT = re.compile(r"^\w+(?= (?:must|at index|is|needs) )|(?<!\S)[a-z]+(?:_[a-z]+)+(?![\w=(])")


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of one of our own headings."""
    name, _, unit = heading.partition(" [")
    return name, unit.removesuffix("]")


@dataclass(frozen=True)
class Sweep:
    """Every combination of the values along several axes, the first axis running fastest.

    An axis holds one option's values, or all the columns that were read from a file.
    """

    axes: Sequence[Mapping[Quantity, Array]]
    file: StateFile | None = None  # its rows are the first axis

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(next(iter(axis.values()))) for axis in self.axes)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def values(self, rows: slice | NDArray[np.int64] = slice(None)) -> dict[str, Array]:
        """Each quantity's value in these rows of the table, by its name."""
        flat = np.arange(*rows.indices(self.size)) if isinstance(rows, slice) else rows
        indices = np.unravel_index(flat, self.shape, order="F")
        return {
            quantity.name: values[index]
            for axis, index in zip(self.axes, indices, strict=True)
            for quantity, values in axis.items()
        }

    def placed(self, place: str) -> "Sweep":
        """The same, with its inputs known as those of this station."""
        return replace(
            self, axes=[{replace(one, place=place): axis[one] for one in axis} for axis in self.axes]
        )

    def carried(self) -> list[tuple[str, Sequence[str]]]:
        """The file's other columns, as text."""
        if self.file is None:
            return []
        table, used = self.file.table, {self.file.column(quantity) for quantity in self.axes[0]}
        return [
            (name, cells if self.size == len(table) else list(cells) * (self.size // len(table)))
            for column, (name, cells) in enumerate(zip(table.header, table.columns, strict=True))
            if column not in used
        ]

    def tabulate(
        self, solve: Callable[[dict[str, Array]], Mapping[str, ArrayLike]], *, block: int = 100_000
    ) -> Columns:
        """Call `solve` on the `values` of each block of rows, and join the columns that it returns."""
        table: Columns = {}
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            for rows in blocks(self.size, block, "Solving"):
                earlier = len(caught)
                try:
                    part = {name: np.asarray(column) for name, column in solve(self.values(rows)).items()}
                except (ValueError, ConvergenceError) as error:
                    error.args = (self._locate(self._with_options(str(error)), rows.start),)
                    raise
                caught[earlier:] = _without_recounts(caught[earlier:], len(range(self.size)[rows]))
                if not table:
                    require_memory(self.size, len(part))
                    kinds = {
                        name: object if one.dtype.kind == "U" else one.dtype for name, one in part.items()
                    }
                    table = {name: np.empty(self.size, kind) for name, kind in kinds.items()}
                for name, column in part.items():
                    table[name][rows] = column
        for message, category in _merged(caught, self.size):
            warnings.warn(self._with_options(message), category, stacklevel=1)
        return table

    def _with_options(self, message: str) -> str:
        """Reword the library's arguments, such as area_ratio, unless a file's column gave them."""
        context = click.get_current_context(silent=True)
        if context is None or message.startswith("unknown "):
            return message
        flags = {flag for one in context.command.params for flag in one.opts}
        flags -= {one.flag for one in self.axes[0] if self.file}

        def option(match: re.Match[str]) -> str:
            flag = f"--{match[0].replace('_', '-')}"
            return flag if flag in flags else match[0]

        return _ARGUMENT.sub(option, message)

    def _locate(self, message: str, first_row: int) -> str:
        """Reword the library's "at index 3", which counts within a block."""

        def place(match: re.Match[str]) -> str:
            row = first_row + int(match[1])
            if self.file is None:
                return f"in row {row + 1}"
            return f"in {self.file.table.path}, line {self.file.table.lines[row % self.shape[0]]}"

        return re.sub(r"at index (\d+)", place, message)


def _without_recounts(caught: Sequence[warnings.WarningMessage], size: int) -> list[warnings.WarningMessage]:
    """Where two stations of a block pass one limit, keep the larger count, so that no state counts twice."""

    def counted(one: warnings.WarningMessage) -> tuple[int, ...]:
        match = _COUNT.search(str(one.message))
        return tuple(int(number.replace(",", "")) for number in match.groups()) if match else (0, 0)

    kept: list[warnings.WarningMessage] = []
    for group in _grouped(caught):
        kept += [max(group, key=counted)] if sum(counted(one)[1] for one in group) > size else group
    return kept


def _grouped(caught: Sequence[warnings.WarningMessage]) -> list[list[warnings.WarningMessage]]:
    """Those that differ only in a count such as "3 of 100"."""
    groups: dict[str, list[warnings.WarningMessage]] = {}
    for one in caught:
        groups.setdefault(_COUNT.sub("", str(one.message)), []).append(one)
    return list(groups.values())


def _merged(caught: Sequence[warnings.WarningMessage], size: int) -> list[tuple[str, type[Warning]]]:
    """The blocks' warnings, with their counts added up."""
    return [
        (_added_up([str(one.message) for one in group], size), group[0].category)
        for group in _grouped(caught)
    ]


def _added_up(messages: list[str], size: int) -> str:
    counts = [[int(count.replace(",", "")) for count, _ in _COUNT.findall(one)] for one in messages]
    totals = map(sum, zip(*counts, strict=True))
    return _COUNT.sub(lambda _: f"{next(totals):,} of {size:,}", messages[0])
