"""Sends a command's table and plot where the user asked."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import click
import numpy as np
from numpy.typing import NDArray

from ..._calls.checks import spelt_like, unknown
from ..._files.files import check_writable, staged
from ..._files.tables.csv import Column, Table, delimited
from ..._files.tables.saving import save_table
from ..._files.units import split_heading
from ..._results import columns as lookup
from ..._results.base import Result
from ..._results.labels import heading, label_of, parts_of
from ..._results.patterns import matching, split_patterns
from ..._results.plots import Panel
from ..sweep import Columns, Sweep, name_and_unit
from .figure import FORMATS, save_figure
from .screen import fitted
from .tables import for_terminal

# A table of any other suffix is written as text, which these would belie.
_NOT_TABLES = (*FORMATS, ".xls", ".nc", ".json", ".gz", ".h5")


@dataclass
class Output:
    """A command takes each block's columns from `columns_of`, and hands the whole table to `report`."""

    path: Path | None  # None for standard output
    plot: Path | None
    force: bool
    columns: str = ""  # as the user typed them
    plot_x: str | None = None
    typed_units: Mapping[str, str] = field(default_factory=dict)  # by quantity
    _sample: Result = field(init=False)  # one state, which knows the plot and the main columns
    _unasked: set[str] = field(init=False, default_factory=set)  # computed for the plot alone

    def __post_init__(self) -> None:
        if self.plot_x and not self.plot:
            raise click.UsageError("--plot-x needs --plot")
        if self.plot and self.plot.suffix.lower() not in FORMATS:
            raise ValueError(f"cannot plot to {self.plot}; end its name with one of {', '.join(FORMATS)}")
        if self.path and self.path.suffix.lower() in _NOT_TABLES:
            raise ValueError(f"cannot write a table as {self.path.suffix}; use .csv, .tsv, .xlsx or .parquet")
        check_writable(self._files, force=self.force)

    @property
    def _files(self) -> list[Path]:
        return [path for path in (self.path, self.plot) if path]

    def columns_of(self, result: Result, usual: Sequence[str] | None = None) -> Columns:
        """By heading: the `usual` columns, or else the result's own, and any that the options ask for."""
        self._sample, offered = result[:1], lookup.offered(result)
        names = lookup.expand(result, result._table() if usual is None else usual)
        self.columns = ",".join(_respelt(one, offered) for one in split_patterns(self.columns, offered))
        patterns = [name_and_unit(one)[0] for one in split_patterns(self.columns, offered)]
        asked = lookup.expand(result, [one for one in patterns if not matching([one], names)])
        on_axis = matching([self.plot_x or ""], offered)
        self._unasked = set(on_axis) - {*names, *asked}
        return dict(_column(result, name) for name in dict.fromkeys([*names, *asked, *on_axis]))

    def report(
        self,
        sweep: Sweep,
        table: Columns,
        *,
        title: str,
        panels: Sequence[Panel] | None = None,
        brief: Sequence[str] = (),
        layout: Callable[[Columns], str] | None = None,
    ) -> None:
        """Write a states file's other columns and then the table, or else the text that `layout` makes.

        The plot's `panels`, and the `brief` columns that a terminal shows first, default to the result's.
        """
        if layout and self.columns:
            raise click.UsageError("--columns does not go with a format that has columns of its own")
        carried = [(f"input {name}" if name in table else name, cells) for name, cells in sweep.carried()]
        own = [(one, values) for one, values in table.items() if name_and_unit(one)[0] not in self._unasked]
        columns: Table = [*carried, *own]
        columns = self._chosen(columns) if self.columns else columns
        with staged(self._files, force=self.force) as drafts:
            if self.plot:
                save_figure(
                    drafts[-1],
                    sweep,
                    table,
                    self._sample._panels() if panels is None else panels,
                    title=title,
                    x=self.plot_x,
                    typed_units=self.typed_units,
                    words=self._sample._WORDS,
                )
            if self.path and layout:
                drafts[0].write_text(layout(table), encoding="utf-8", newline="\n")
            elif self.path:
                save_table(columns, drafts[0])
        if self.path:
            return
        if layout:
            click.echo(layout(table), nl=False)
        elif self.columns or not sys.stdout.isatty():
            print_table(columns)
        else:
            first = [
                *(name_and_unit(one)[0] for one, _ in carried[:1]),
                *_varying(sweep),
                *(brief or self._sample._BRIEF),
            ]
            print_table(shown := fitted(columns, first))
            if len(shown) < len(columns):
                click.echo(
                    f"\n{len(shown)} of {len(columns)} columns; --columns chooses, and -o FILE gets them all."
                )

    def _chosen(self, table: Table) -> Table:
        """A column goes by its heading, with or without the unit."""
        by_name = {name_and_unit(column[0])[0]: column for column in table}
        by_name |= {column[0]: column for column in table}
        bare = {split_heading(name)[0]: column for name, column in by_name.items() if " (" in name}
        by_name |= {name: column for name, column in bare.items() if name not in by_name}
        chosen: dict[str, Column] = {}
        for pattern in split_patterns(self.columns, by_name):
            if not (found := matching([pattern], by_name)):
                raise unknown("column", pattern, dict.fromkeys([*lookup.offered(self._sample), *by_name]))
            chosen |= dict(by_name[name] for name in found)
        return list(chosen.items())


def _respelt(name: str, offered: Sequence[str]) -> str:
    """A species' column in any letter case, such as CEA's X_HCL."""
    alike = spelt_like(name, offered) if parts_of(name).species else []
    return alike[0] if len(alike) == 1 else name


def _column(result: Result, name: str) -> tuple[str, NDArray[Any]]:
    """Commands speak of angles in degrees."""
    if label_of(name).unit == "rad":
        return heading(name, "deg"), np.degrees(result[name])
    return heading(name), result[name]


def _varying(sweep: Sweep) -> list[str]:
    """The columns of the first few inputs that vary."""
    varying = [one for axis in sweep.axes for one, values in axis.items() if np.ptp(values) > 0]
    return [one.result_name for one in varying[:3]]


def print_table(table: Table) -> None:
    """Aligned on a terminal, and as CSV into a pipe."""
    if sys.stdout.isatty():
        click.echo(for_terminal(table))
        return
    sys.stdout.writelines(str(lines, "utf-8") for lines in delimited(table))
