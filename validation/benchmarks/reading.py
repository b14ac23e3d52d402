"""A million states from a CSV file to a CSV file, against pandas; and how reading grows with the rows."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from cantera_ext._files.tables.quantities import PRESSURE, TEMPERATURE
from cantera_ext._files.tables.saving import save_table
from cantera_ext._files.tables.states import StateFile
from cantera_ext._files.tables.text_table import read_table
from cantera_ext.equilibrium import Equilibrium

from ..timing import Timing, best_time, best_times, random_states

_ROWS = 1_000_000
_PEER_ROWS = 50_000


def measure() -> Iterator[Timing]:
    with tempfile.TemporaryDirectory() as folder:
        yield _file_to_file(Path(folder))
        small, large = (_time_per_row(Path(folder), rows) for rows in (_ROWS // 10, _ROWS))
    yield Timing("reading 1,000,000 rows with decimal commas", large, "the same at 100,000 rows", small)


def _file_to_file(folder: Path) -> Timing:
    """Reading T and P, and writing every column of the result. The solver is in neither time."""
    T, P = random_states(_ROWS, hottest=12_000)
    np.savetxt(source := folder / "in.csv", np.c_[T, P], "%.6g", ",", header="T,P", comments="")
    result = Equilibrium("air11-gupta").solve("TP", T, P).to_pandas()
    table = [(str(name), column.to_numpy()) for name, column in result.items()]

    def ours() -> None:
        states = StateFile(source, [TEMPERATURE, PRESSURE])
        states.values(TEMPERATURE), states.values(PRESSURE)
        save_table(table, folder / "out.csv")

    def theirs() -> None:
        pd.read_csv(source, nrows=_PEER_ROWS)
        result[:_PEER_ROWS].to_csv(folder / "out.csv", index=False, float_format="%.12g")

    seconds, peer_seconds = best_times([ours, theirs], repeats=2)
    work = f"1,000,000 rows from CSV to CSV, 2 columns in and {len(table)} out"
    return Timing(work, seconds / _ROWS, "pandas", peer_seconds / _PEER_ROWS, note="without the solver")


def _time_per_row(folder: Path, rows: int) -> float:
    path = folder / "states.csv"
    path.write_text("run;T;P\n" + "".join(f"r{i};{300 + i},25;{i},5\n" for i in range(rows)))

    def read() -> None:
        table = read_table(path)
        table.numbers(1), table.numbers(2)

    return best_time(read, repeats=2) / rows
