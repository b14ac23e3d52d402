"""Saves a table as CSV, TSV, xlsx or Parquet."""

import os
import re
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ..._calls.progress import blocks
from .csv import Table, cells_of, delimited, holds_numbers

MAX_WORKBOOK_ROWS = 1_048_575
MAX_WORKBOOK_COLUMNS = 16_384
MAX_WORKBOOK_CELL = 32_767  # characters

_BLOCKS_A_FLUSH = 32  # about 25 MB


def save_table(table: Table, path: Path) -> None:
    """Write in the format that the suffix names; CSV unless that is .tsv, .xlsx or .parquet."""
    if path.suffix.lower() == ".xlsx":
        _write_workbook(table, path)
        return
    if path.suffix.lower() == ".parquet":
        from .columnar import write_parquet

        write_parquet(table, path)
        return
    _write_text(table, path, "\t" if path.suffix.lower() == ".tsv" else ",")


def _write_text(table: Table, path: Path, delimiter: str) -> None:
    """A large file goes to the disk as it grows, so that publishing it need not wait for all of it."""
    with path.open("wb") as file, ThreadPoolExecutor(1) as disk:
        flushes = []
        for count, lines in enumerate(delimited(table, delimiter), 1):
            file.write(lines)
            if count % _BLOCKS_A_FLUSH == 0:
                flushes.append(disk.submit(os.fsync, file.fileno()))
        for flush in flushes:
            flush.result()  # which raises the disk's error


def _write_workbook(table: Table, path: Path) -> None:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    if (size := len(table[0][1])) > MAX_WORKBOOK_ROWS:
        raise ValueError(f"{size:,} rows are over the limit of {MAX_WORKBOOK_ROWS:,} in xlsx; write CSV")
    if len(table) > MAX_WORKBOOK_COLUMNS:
        raise ValueError(f"{len(table):,} columns are over the limit of {MAX_WORKBOOK_COLUMNS:,} in xlsx")
    _warn_of_long_cells(table)
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("states")

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return value if value == value else None  # NaN becomes an empty cell
        if re.fullmatch(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?", value):  # nothing is lost, as in "007"
            return float(value)
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        text.data_type = "s"  # and so never a formula
        return text

    sheet.append([cell(name) for name, _ in table])
    for rows in blocks(size, 1000, "Writing"):
        for row in zip(*(cells_of(column[rows]) for _, column in table), strict=True):
            sheet.append([cell(value) for value in row])
    book.save(path)


def _warn_of_long_cells(table: Table) -> None:
    for name, column in table:
        cells = [] if holds_numbers(column) else cells_of(column)
        if long := [row for row, cell in enumerate([name, *cells], 1) if len(str(cell)) > MAX_WORKBOOK_CELL]:
            warnings.warn(
                f'{len(long)} cell(s) of the column "{name[:40]}", first in row {long[0]}, are cut to the '
                f"{MAX_WORKBOOK_CELL:,} characters that xlsx holds; CSV and Parquet keep them whole",
                stacklevel=1,
            )
