"""Splits a user's text file or workbook into a table of text."""

import csv
import io
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice

import numpy as np

from ..._calls.checks import Array
from ..files import PathLike
from ..numbers import StoredNumber, decimal_mark, is_number, parse_number, read_plain_numbers
from ..text import MAX_BYTES, decode, file_error, read_bytes
from .header import MAX_TITLE_LINES, HeaderTest, Row, find_header, is_filler, split_loosely, words

MAX_COLUMNS = 2_000
MAX_CELLS = 30_000_000

_LINES_SEARCHED = MAX_TITLE_LINES + 20  # a header is known by the rows under it
_LARGE = 1_000_000  # characters, from which pyarrow repays its import


class NoHeader(ValueError):
    """No line of the file has the names that the reader seeks."""


@dataclass(frozen=True)
class Table:
    """A user's table as text. Every row has as many cells as the header, and none is empty throughout."""

    path: PathLike
    header: list[str]
    header_line: int
    columns: Sequence[Sequence[str]]  # cells as written, not trimmed
    lines: Sequence[int]  # the line on which each row begins
    delimiter: str  # " " for white space, "" for a workbook
    titles: str = ""  # what stands above the header

    def __len__(self) -> int:
        return len(self.lines)

    def rows(self) -> Iterator[Row]:
        """Each row's line number and trimmed cells."""
        for line, *cells in zip(self.lines, *self.columns, strict=True):
            yield line, [cell.strip() for cell in cells]

    def error(self, row: int, cause: str) -> ValueError:
        return file_error(self.path, self.lines[row], cause)

    @cached_property
    def decimal(self) -> str | None:
        """The decimal mark that the table's numbers prove, if they prove just one."""
        marks = _proved_marks(chain.from_iterable(column[:1000] for column in self.columns))
        return marks.pop() if len(marks) == 1 else None

    def number(self, text: str, line: int, what: str) -> float:
        """A cell, or a part of one, as a number. The error names the file, the line and `what`."""
        return self._number(text, line, what, self.decimal)

    def numbers(self, column: int) -> Array:
        """A whole column as finite numbers."""
        cells = self.columns[column]
        likely = self.decimal or self._usual_mark
        values: Array | None = cells.plain_numbers(likely) if hasattr(cells, "plain_numbers") else None
        if values is not None or (values := read_plain_numbers(list(cells), likely)) is not None:
            return values
        marks = _proved_marks(cells)
        mark = marks.pop() if len(marks) == 1 else None if marks else self.decimal
        name = self.header[column]
        pairs = zip(cells, self.lines, strict=True)
        return np.fromiter((self._number(cell, line, name, mark) for cell, line in pairs), float, len(cells))

    @property
    def _usual_mark(self) -> str:
        return "," if self.delimiter == ";" else "."

    @cached_property
    def _stored_numbers(self) -> set[str]:
        return {cell for column in self.columns for cell in column if isinstance(cell, StoredNumber)}

    @cached_property
    def _groups_with_points(self) -> bool:
        return "," in _proved_marks(cell for column in self.columns for cell in column if "." in cell)

    def _number(self, text: str, line: int, what: str, mark: str | None) -> float:
        usual = self._usual_mark
        if mark == "," and self.delimiter in ("", ",") and "." in text:
            # Here a comma in some cell proves little, as in "1,2", so "9.000" is never made 9000.
            doubtful = self._groups_with_points if self.delimiter else text not in self._stored_numbers
            mark = None if doubtful else "."
        elif mark is None and usual in text:
            mark = usual
        try:
            return parse_number(text, decimal=mark)
        except ValueError as error:
            raise file_error(self.path, line, f"{what} {error}") from None


def _proved_marks(cells: Iterable[str]) -> set[str]:
    """Fortran's "0." proves nothing, as a spreadsheet may leave it among decimal commas."""
    typed = (cell for cell in cells if ("." in cell or "," in cell) and not isinstance(cell, StoredNumber))
    return {mark for cell in typed if cell != "0." and (mark := decimal_mark(cell))}


def _has_only_words(cells: list[str]) -> bool:
    return any(cells) and not any(map(is_number, cells))


def read_table(path: PathLike, is_header: HeaderTest = _has_only_words, *, wanted: str = "names") -> Table:
    """Read a workbook, Parquet, or columns parted by commas, semicolons, tabs, bars or white space.

    `is_header` gets a line's trimmed cells, and returns whether (or how many of) them are names that the
    caller knows; `wanted` describes such names for the error. Lines above the header are titles. Empty rows,
    rules, repeated headers and `#` comments are left out.
    """
    data = read_bytes(path)
    if data.startswith(b"PK\x03\x04"):
        table = _from_workbook(path, data, is_header)
    elif data.startswith(b"PAR1") and (data.endswith(b"PAR1") or b"\0" in data[:100]):
        table = _from_parquet(path, data, is_header)
    else:
        text = decode(path, data)
        del data
        table = _from_text(path, text, is_header)
    if table is None:
        raise NoHeader(f"{path}: found no header with {wanted} in the first {MAX_TITLE_LINES} lines")
    return table


def _from_workbook(path: PathLike, data: bytes, is_header: HeaderTest) -> Table | None:
    from .workbook import read_sheets

    sheets = read_sheets(path, data, max_bytes=4 * MAX_BYTES, max_cells=MAX_CELLS)
    headers = {
        name: place[1]
        for name, rows in sheets.items()
        if (place := find_header({"": rows[:_LINES_SEARCHED]}, is_header))
    }
    if not headers:
        return None
    if len(headers) > 1:
        names = ", ".join(headers)
        raise file_error(path, None, f"several sheets hold such a table ({names}); save one by itself")
    name, (line, header) = headers.popitem()
    table = _collect(path, (line, header), (row for row in sheets[name] if row[0] > line), "")
    return replace(table, titles="\n".join("\t".join(cells) for above, cells in sheets[name] if above < line))


def _from_parquet(path: PathLike, data: bytes, is_header: HeaderTest) -> Table | None:
    """A row's number stands for its line."""
    from .columnar import read_parquet

    header, columns = read_parquet(path, data, max_bytes=4 * MAX_BYTES, max_cells=MAX_CELLS)
    if len(header) > MAX_COLUMNS:
        raise file_error(path, None, f"more than the limit of {MAX_COLUMNS:,} columns")
    return (
        Table(path, header, 0, columns, range(1, len(columns[0]) + 1), ",")
        if header and is_header(header)
        else None
    )


def _from_text(path: PathLike, text: str, is_header: HeaderTest) -> Table | None:
    top = [line[0] for line in islice(re.finditer(r".*\n|.+", text), _LINES_SEARCHED)]
    if not (place := find_header({one: list(split_loosely(top, one)) for one in "\t;,| "}, is_header)):
        return None
    delimiter, (line, header) = place
    if len(header) == 1:
        delimiter = "\t"  # so that a decimal comma parts nothing
    start = sum(map(len, top[:line]))
    is_large = len(text) - start > _LARGE
    table = _from_tidy_rows(path, (line, header), text, start, delimiter) if is_large else None
    if table is None:
        rows = _split(path, io.StringIO(text[start:]), delimiter, line)
        table = _collect(
            path, (line, header), _closed_up(rows, header) if delimiter == "\t" else rows, delimiter
        )
    return replace(table, titles="".join(top[: line - 1]))


def _from_tidy_rows(path: PathLike, head: Row, text: str, start: int, delimiter: str) -> Table | None:
    """The same table as `_collect` would give, or None if the rows need its care."""
    from .columnar import tidy_columns

    line, header = head
    body, lines = _without_gaps(text, start - 1, delimiter, line + 1)
    if not (all(header) and body) or len(header) > MAX_COLUMNS or len(lines) * len(header) > MAX_CELLS:
        return None
    columns = tidy_columns(body, len(lines), header, delimiter)
    return Table(path, header, line, columns, lines, delimiter) if columns else None


def _without_gaps(text: str, start: int, delimiter: str, first: int) -> tuple[str, Sequence[int]]:
    """The lines after the line end at `start`, but for empty rows and plain comments; and their numbers.

    Most files are copied just once, since each copy takes about as long as pyarrow's reading.
    """
    comment = rf'#[^\n"{delimiter}]*' + ("|# .*" if delimiter == " " else "")
    gaps = re.compile(rf"\n(?![0-9])(?:[ \t,;]*|{comment})$", re.MULTILINE).finditer(text, start)
    parts, lines = [], array("q")
    for stop, resume in chain((gap.span() for gap in gaps), [(len(text), 0)]):
        if count := text.count("\n", start, stop):
            parts.append(text[start:stop])
            lines.frombytes(np.arange(first, first + count, dtype=np.int64).data.cast("B"))
        start, first = resume, first + count + 1
    return "".join(parts), lines


def _closed_up(rows: Iterable[Row], header: list[str]) -> Iterator[Row]:
    """Tabs may be doubled to align columns. A row with one value for each name then puts them under those."""
    named = [i for i, name in enumerate(header) if name]
    for line, row in rows:
        if len(row) != len(header) or (
            len(named) < len(header) and not all(row[i] for i in named[: len(row)])
        ):
            values = [cell for cell in row if cell.strip()]
            if len(values) == len(named) and (row[0].strip() or not header[0] or len(row) > len(header)):
                by_place = dict(zip(named, values, strict=True))
                row = [by_place.get(i, "") for i in range(len(header))]
        yield line, row


def _split(path: PathLike, lines: Iterable[str], delimiter: str, above: int) -> Iterator[Row]:
    if delimiter == " ":
        for number, line in enumerate(lines, start=above + 1):
            yield number, words(line)
        return
    last = ""

    def remembered() -> Iterator[str]:
        nonlocal last
        for line in chain(lines, ["\0"]):  # only a quote that is never closed swallows this end mark
            yield (last := line)

    reader = csv.reader(remembered(), delimiter=delimiter, skipinitialspace=True)
    number = above + 1
    try:
        for cells in reader:
            if last != "\0":
                yield number, cells
            elif cells != ["\0"]:
                raise file_error(path, number, "a quotation mark is never closed")
            number = above + reader.line_num + 1
    except csv.Error:
        limit = csv.field_size_limit()
        raise file_error(
            path, number, f"a cell is over {limit:,} characters; is a quote not closed?"
        ) from None


def _collect(path: PathLike, head: Row, rows: Iterable[Row], delimiter: str) -> Table:
    header_line, header = head
    width = len(header)
    if width > MAX_COLUMNS:
        raise file_error(path, header_line, f"more than the limit of {MAX_COLUMNS:,} columns")
    cells: list[str] = []
    lines = array("q")
    for line, row in rows:
        if is_filler(row) or (row[0].strip() == header[0] and [cell.strip() for cell in row] == header):
            continue
        if row[0].startswith("#") and (
            (delimiter == " " and row[0] == "#") or len(row) != width or not any(map(is_number, row[1:]))
        ):
            continue  # a comment, and not a row whose first cell is "#3"
        if len(row) != width:
            if "".join(row[width:]).strip() or (delimiter == " " and len(row) < width):
                raise file_error(path, line, f"{len(row)} cells, but the header has {width}")
            row = row[:width] + [""] * (width - len(row))
        cells += row
        lines.append(line)
        if len(cells) > MAX_CELLS:
            raise file_error(path, line, f"more than the limit of {MAX_CELLS:,} cells; split the file")
    columns = [cells[i::width] for i in range(width)]
    kept = [i for i in range(width) if header[i] or any(map(str.strip, columns[i]))]
    header, columns = [header[i] for i in kept], [columns[i] for i in kept]
    return Table(path, header, header_line, columns, lines, delimiter)
