"""Reads a table of states: finds each quantity's column and unit, and keeps the other columns as text."""

import re
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..._calls.checks import Array
from ..files import PathLike
from ..numbers import is_number
from ..text import file_error
from ..units import WrongKind, convert, split_heading
from .quantities import Quantity
from .text_table import Table, read_table

_SUMMARY = re.compile(r"(?:(?:grand |sub)?totals?|summ?e?|mean|average|avg):?", re.IGNORECASE)
_SUFFIX = re.compile(r"\.?(?:\s+in\s+|[\s,_/]+)(.+)", re.IGNORECASE)


@dataclass(frozen=True)
class _Match:
    column: int
    unit: str
    rank: int  # among several columns that may hold a quantity, the highest wins


class StateFile:
    def __init__(self, path: PathLike, quantities: Sequence[Quantity]) -> None:
        def known_names(cells: list[str]) -> int:
            if sum(map(is_number, cells)) > len(cells) / 2:
                return 0
            parts = [part.strip() for part in re.split("[,\t]", cells[0])]
            if len(cells) == 1 < len(parts) and known_names(parts) > 1:
                return 0  # "T,P" is two names; to learn that P is no unit of T would take half a second
            return sum(any(_unit_in(cell, one) is not None for cell in cells) for one in quantities)

        wanted = " or ".join(f'"{one.heading}"' for one in quantities[:3])
        self.table = _merge_unit_row(read_table(path, known_names, wanted=f"a name like {wanted}"))
        if not len(self.table):
            raise file_error(path, self.table.header_line, "no states follow this header")
        _warn_of_totals(self.table)
        self._assigned: dict[Quantity, _Match] = {}

    def has(self, quantity: Quantity) -> bool:
        return self.column(quantity) is not None

    def column(self, quantity: Quantity) -> int | None:
        match = self._find(quantity)
        return match.column if match else None

    def unit(self, quantity: Quantity) -> str:
        """As its column's heading gives it."""
        match = self._find(quantity)
        return match.unit if match else ""

    def values(self, quantity: Quantity) -> Array:
        match = self._find(quantity)
        if match is None:
            raise self.header_error(
                f'no {quantity.meaning} column; head one "{quantity.heading}", or give {quantity.flag}'
            )
        with np.errstate(over="ignore"):
            values = convert(self.table.numbers(match.column), match.unit, quantity.unit)
        if not (good := quantity.allows(values)).all():
            row = int(np.argmin(good))
            raise self.table.error(row, quantity.complaint(values[row]))
        return values

    def assign(self, quantity: Quantity, column: int, unit: str) -> None:
        """Take a quantity from a column that the caller found."""
        try:
            convert(np.zeros(1), unit, quantity.unit)
        except ValueError as error:
            raise self.header_error(f'column "{self.table.header[column]}": {error}') from None
        self._assigned[quantity] = _Match(column, unit, rank=1)

    def header_error(self, cause: str) -> ValueError:
        return file_error(self.table.path, self.table.header_line, cause)

    def _find(self, quantity: Quantity) -> _Match | None:
        if quantity in self._assigned:
            return self._assigned[quantity]
        matches = list(self._matches(quantity))
        if not matches:
            self._refuse_odd_unit(quantity)
        best = [match for match in matches if match.rank == max(one.rank for one in matches)]
        if len(best) > 1:
            names = " and ".join(f'"{self.table.header[match.column]}"' for match in best[:2])
            raise self.header_error(f"both {names} may be the {quantity.meaning}; rename one")
        return best[0] if best else None

    def _refuse_odd_unit(self, quantity: Quantity) -> None:
        """`P, furlongs` is surely meant as the pressure, as `P_wall` is not."""
        for heading in self.table.header:
            name, comma, unit = heading.partition(",")
            if comma and name.strip() in (quantity.name, quantity.meaning, quantity.meaning.capitalize()):
                try:
                    convert(np.zeros(1), unit, quantity.unit)
                except ValueError as error:
                    if not (
                        isinstance(error, WrongKind) and name.strip().islower() and len(name.strip()) == 1
                    ):
                        raise self.header_error(f'column "{heading}": {error}') from None

    def _matches(self, quantity: Quantity) -> Iterable[_Match]:
        for column, heading in enumerate(self.table.header):
            if (unit := _unit_in(heading, quantity)) is None:
                continue
            name = heading.removesuffix(unit) if heading.endswith(unit) else split_heading(heading)[0]
            name = name.strip(" ,_/")
            try:
                convert(np.zeros(1), unit, quantity.unit)
            except ValueError as error:
                if isinstance(error, WrongKind) and len(name) == 1 and name != quantity.name:
                    continue  # "t [s]" is a time, and "h [km]" an altitude
                raise self.header_error(f'column "{heading}": {error}') from None
            # A lone letter says little: "t" beside "T" is a time, and "T_c" beside "T" another temperature.
            doubtful = len(name) == 1 and (heading.endswith(unit) if unit else name != quantity.name)
            yield _Match(column, unit, rank=0 if doubtful else 1)


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", name.strip().rstrip(".:").casefold())


@cache
def _names_of(quantity: Quantity) -> set[str]:
    return {_plain(name) for name in (quantity.name, quantity.meaning, *quantity.aliases)}


def _unit_in(heading: str, quantity: Quantity) -> str | None:
    """The unit in a heading that names the quantity: "" if it has none, and None for any other heading."""
    if len(heading) > 80:
        return None
    names = _names_of(quantity)
    if heading[:1].casefold() not in {name[0] for name in names}:
        return None
    name, unit = split_heading(heading)
    if _plain(name) in names:
        return unit
    for name in names:
        if _plain(heading[: len(name)]) == name and (match := _SUFFIX.fullmatch(heading[len(name) :])):
            try:
                convert(np.zeros(1), match[1], quantity.unit)
            except ValueError:
                continue  # "T_wall" is not a temperature in walls
            return match[1]
    return None


def _warn_of_totals(table: Table) -> None:
    """A spreadsheet's last rows may sum up the others."""
    for row in range(max(1, len(table) - 3), len(table)):
        if label := next((one[row] for one in table.columns if _SUMMARY.fullmatch(one[row].strip())), None):
            cause = f'the row "{label.strip()}" is solved as a state; delete it if it only sums up the others'
            warnings.warn(str(table.error(row, cause)), stacklevel=1)


def _merge_unit_row(table: Table) -> Table:
    """Join a row of units under the header, as loggers and lab sheets have, to the names above it."""
    if len(table) < 2:
        return table
    first, second = ([column[row].strip() for column in table.columns] for row in (0, 1))
    units = [cell for cell, below in zip(first, second, strict=True) if cell and is_number(below)]
    if (
        not units
        or any(map(is_number, first))
        or any(re.match(r"(?i)[\d#]|nan$|n/?a$", one) for one in units)
    ):
        return table
    bare = [re.sub(r"^[(\[](.*)[)\]]$", r"\1", cell) for cell in first]
    header = [
        f"{name} [{unit}]" if unit.strip("-") and unit != split_heading(name)[1] else name
        for name, unit in zip(table.header, bare, strict=True)
    ]
    return replace(
        table, header=header, columns=[cells[1:] for cells in table.columns], lines=table.lines[1:]
    )
