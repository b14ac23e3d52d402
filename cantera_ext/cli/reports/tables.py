"""Shows a table on a terminal."""

import re
import shutil

from ..._files.tables.csv import Column, Table, cells_of

MAX_TERMINAL_ROWS = 400
_ROWS_AT_EACH_END = 20  # of a longer table


def for_terminal(table: Table) -> str:
    """Aligned columns of six digits, or a list for one state. Of a long table, only the ends."""
    size, texts = len(table[0][1]), [terminal_cells(*column) for column in table]
    if size == 1:
        width = max(len(name) for name, _ in texts)
        return "\n".join(f"{name:{width}}  {value}" for name, value in texts)
    note = f"\n\n{size:,} rows; -o FILE or a pipe gets them all." if size > MAX_TERMINAL_ROWS else ""
    return aligned(texts) + note


def terminal_cells(heading: str, column: Column) -> list[str]:
    end = _ROWS_AT_EACH_END
    values = cells_of(column) if len(column) <= MAX_TERMINAL_ROWS else [*column[:end], "...", *column[-end:]]
    cells = [f"{value:.6g}" if isinstance(value, float) else str(value) for value in values]
    return [re.sub(r"[\x00-\x1f\x7f]", " ", cell) for cell in (heading, *cells)]


def aligned(columns: list[list[str]]) -> str:
    """In as many parts as the terminal's width needs, each beginning with the first column."""
    first, *others = [[cell.rjust(max(map(len, cells))) for cell in cells] for cells in columns]
    parts = [first]
    for cells in others:
        if len(parts[-1][0]) + 2 + len(cells[0]) > shutil.get_terminal_size().columns:
            parts.append(first)
        parts[-1] = [f"{left}  {cell}" for left, cell in zip(parts[-1], cells, strict=True)]
    return "\n\n".join("\n".join(part) for part in parts)
