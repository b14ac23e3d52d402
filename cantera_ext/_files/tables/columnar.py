"""Large tables, through pyarrow: the rows of a tidy text file, and Parquet in and out."""

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._calls.checks import Array
from ..files import PathLike
from ..text import file_error
from .csv import Column, Table, cells_of, holds_numbers

_PLAIN_NUMBER = r"^-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?$"  # and so not "007"
_SWAP_MARKS = bytes.maketrans(b",.", b".,")


class Cells(Sequence[str]):
    """A column of text that becomes Python's strings only where it must."""

    def __init__(self, column: Any) -> None:
        self.column = column

    def __len__(self) -> int:
        return len(self.column)

    def __getitem__(self, index: Any) -> Any:
        return Cells(self.column[index]) if isinstance(index, slice) else self.column[index].as_py()

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(part.to_pylist() for part in self.column.chunks)

    def plain_numbers(self, mark: str) -> Array | None:
        """None if any cell needs a closer look."""
        try:
            values: Array = np.concatenate([_floats(part, mark) for part in self.column.chunks])
        except pa.ArrowInvalid:
            return None
        return values if np.isfinite(values).all() else None


def _floats(cells: Any, mark: str) -> Array:
    """Changing all letters at once is several times as fast as pyarrow's work on each cell."""
    nulls, ends, letters = cells.buffers()
    text = letters.to_pybytes() if letters else b""
    if mark == ",":
        swapped = pa.py_buffer(text.translate(_SWAP_MARKS))  # so that a point is no number
        cells = pa.Array.from_buffers(cells.type, len(cells), [nulls, ends, swapped], offset=cells.offset)
    if any(space in text for space in b" \t\n\v\f\r"):
        cells = pc.ascii_rtrim_whitespace(cells)
    return np.asarray(np.from_dlpack(cells.cast(pa.float64())), float)


def tidy_columns(body: str, lines: int, header: list[str], delimiter: str) -> list[Cells] | None:
    """None unless each line is a whole row: no gaps, rules, comments, repeated headers or spaced quotes."""
    from pyarrow import csv

    if delimiter == " ":
        if not body.isascii() or any(odd in body for odd in '"\v\f\x1c\x1d\x1e\x1f'):
            return None
        body, delimiter = _with_single_tabs(body), "\t"
    if '"' in body and (body.count('"') % 2 or ' "' in body or '" ' in body):
        return None
    names = [str(i) for i in range(len(header))]
    try:
        table = csv.read_csv(
            pa.py_buffer(body.encode()),
            csv.ReadOptions(column_names=names, use_threads=False),
            csv.ParseOptions(delimiter=delimiter),
            csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if len(table) != lines:
        return None
    columns = [pc.ascii_ltrim(column, " ") if " " in body else column for column in table.columns]
    has_numbers = "#" not in body and any(map(_begin_with_digits, columns[::-1], header[::-1]))
    return list(map(Cells, columns)) if has_numbers or _are_all_data(columns[0], header[0]) else None


def _with_single_tabs(body: str) -> str:
    """In place of the white space between cells, and none at the ends of a line."""
    body = body.replace(" ", "\t")
    for run in ("\t" * 4, "\t\t"):
        while run in body:
            body = body.replace(run, "\t")
    return body.replace("\n\t", "\n").replace("\t\n", "\n").strip("\t")


def _begin_with_digits(cells: Any, heading: str) -> bool:
    """Then none of their rows is a rule or a header."""
    ends = [one.as_py() or " " for one in pc.min_max(cells).values()]
    return all("0" <= end[0] <= "9" for end in ends) and not heading[0].isdigit()


def _are_all_data(first_cells: Any, heading: str) -> bool:
    """A row is no filler if its first cell has a letter or digit, nor a header if that differs."""
    other = rf"^#|^[^0-9A-Za-z]*$|^\Q{heading}\E$"
    found = (
        pc.match_substring_regex(pc.utf8_trim_whitespace(first_cells), other) if "\\" not in heading else None
    )
    return found is not None and not pc.any(found).as_py()


def read_parquet(
    path: PathLike, data: bytes, *, max_bytes: int, max_cells: int
) -> tuple[list[str], list[Cells]]:
    """The names, and the cells as text, in which a number keeps all its digits."""
    from pyarrow import parquet

    try:
        file = parquet.ParquetFile(pa.BufferReader(data))
        if file.metadata.num_rows * file.metadata.num_columns > max_cells:
            raise OverflowError(f"more than the limit of {max_cells:,} cells")
        batches, size = [], 0
        for batch in file.iter_batches(10_000, use_threads=False):
            batches.append([_as_text(column) for column in batch.columns])
            if (size := size + sum(column.nbytes for column in batches[-1])) > max_bytes:
                raise OverflowError(f"unpacks to more than the limit of {max_bytes // 2**20} MiB")
    except OverflowError as error:
        raise file_error(path, None, f"{error}; split it") from None
    except (pa.ArrowException, OSError, UnicodeDecodeError) as error:
        raise file_error(path, None, f"not a readable Parquet file ({error})") from None
    names = file.schema_arrow.names
    columns = [pa.chunked_array([batch[i] for batch in batches], pa.string()) for i in range(len(names))]
    kept = [i for i, name in enumerate(names) if not name.startswith("__index_level_")]  # pandas' row numbers
    return [names[i].strip() for i in kept], [Cells(columns[i]) for i in kept]


def _as_text(column: Any) -> Any:
    try:
        text = column.cast(pa.string())
    except (pa.ArrowNotImplementedError, pa.ArrowInvalid):  # a list, a structure or bytes
        text = pa.array([None if cell is None else str(cell) for cell in column.to_pylist()], pa.string())
    return text.fill_null("") if text.null_count else text


def write_parquet(table: Table, path: Path) -> None:
    """Text that is numbers throughout, as a states file's other columns often are, is stored as numbers."""
    from pyarrow import parquet

    names: list[str] = []
    for name, _ in table:  # other programs refuse a name that stands twice
        names.append(
            next(one for i in range(len(table)) if (one := f"{name}.{i}" if i else name) not in names)
        )
    columns = [_typed(cells) for _, cells in table]
    parquet.write_table(pa.Table.from_arrays(columns, names), path, use_dictionary=False)


def _typed(cells: Column) -> Any:
    if holds_numbers(cells):  # pa.array would import pandas, which takes longer than a million rows
        values = pa.py_buffer(np.ascontiguousarray(cells))
        return pa.Array.from_buffers(pa.from_numpy_dtype(cells.dtype), len(cells), [None, values])
    if isinstance(cells, np.ndarray) and cells.dtype == bool:
        return pa.array(cells)
    text = cells.column if isinstance(cells, Cells) else pa.array(map(str, cells_of(cells)), pa.string())
    if not pc.all(pc.match_substring_regex(text, _PLAIN_NUMBER)).as_py():
        return text
    return text.cast(pa.float64() if pc.any(pc.match_substring_regex(text, "[.eE]")).as_py() else pa.int64())
