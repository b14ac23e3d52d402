"""Writes a table as CSV that is safe to open in a spreadsheet."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import NDArray

from ..._calls.progress import blocks
from ..numbers import is_number

Column: TypeAlias = NDArray[Any] | Sequence[str]  # the latter as a user's file has it
Table: TypeAlias = Sequence[tuple[str, Column]]  # not a mapping, since users' headings may repeat

_MANY_CELLS = 1_000_000  # from here on, compiled code repays its loading
_MARKS = '",;\t\n\r'
_has_mark = re.compile(f"[{_MARKS}]").search
# In cells joined by zero bytes: a beginning that may need quotes or an apostrophe
_ODD_START = re.compile(r"\0(?:[\s#=@]|[+-](?![0-9]{1,20}(?:[.,][0-9]{0,20})?(?:[eE][+-]?[0-9]{1,2})?\0))")


def holds_numbers(column: Column) -> TypeGuard[NDArray[Any]]:
    return isinstance(column, np.ndarray) and column.dtype.kind in "fiu"


def cells_of(column: Column) -> list[Any]:
    return column.tolist() if isinstance(column, np.ndarray) else list(column)


def delimited(table: Table, delimiter: str = ",") -> Iterator[bytes | memoryview]:
    """The file's bytes, some lines at a time. Numbers get twelve significant digits."""
    yield (delimiter.join(_text_cell(name) for name, _ in table) + "\n").encode()
    size = len(table[0][1])
    lines_of = _compiled_lines if size * len(table) >= _MANY_CELLS else _lines
    for rows in blocks(size, max(1, 50_000 // len(table)), "Writing"):
        yield lines_of([column[rows] for _, column in table], delimiter)


def _lines(columns: list[Column], delimiter: str) -> bytes:
    line = delimiter.join("%.12g" if holds_numbers(one) else "%s" for one in columns) + "\n"
    cells = [one.tolist() if holds_numbers(one) else map(_text_cell, _texts(one)) for one in columns]
    return "".join(line % row for row in zip(*cells, strict=True)).encode()


def _compiled_lines(columns: list[Column], delimiter: str) -> memoryview:
    from .number_text import lines_of

    parts = [one if holds_numbers(one) else _encoded(_texts(one)) for one in columns]
    return lines_of(parts, len(columns[0]), delimiter).data


def _texts(column: Column) -> list[str]:
    return list(map(str, column.tolist()) if isinstance(column, np.ndarray) else column)


def _encoded(cells: list[str]) -> bytes:
    """Made safe, and each ended by 0xFF. Most columns need no look at each cell."""
    joined = "\0".join(["", *cells, ""])
    if joined.count("\0") == len(cells) + 1 and not _ODD_START.search(joined):
        if any(mark in joined for mark in _MARKS):
            escaped = joined.replace('"', '""').split("\0")
            joined = "\0".join([f'"{cell}"' if _has_mark(cell) else cell for cell in escaped])
        return joined[1:].encode().replace(b"\0", b"\xff")
    return b"".join(_text_cell(cell).encode() + b"\xff" for cell in cells)


def _text_cell(text: str) -> str:
    """Quoted where needed, and behind an apostrophe if a spreadsheet would run it as a formula."""
    start = text.lstrip()
    if len(start) > 1 and (start[0] in "=@" or (start[0] in "+-" and not is_number(start))):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _has_mark(text) or text.startswith((" ", "#")) else text
