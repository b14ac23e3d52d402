"""Large tables take other paths through the code than small ones, and must come out the same."""

from unittest.mock import Mock

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cantera_ext._files import units
from cantera_ext._files.tables import csv, saving, text_table
from cantera_ext._files.tables.columnar import Cells, write_parquet
from cantera_ext._files.tables.number_text import lines_of
from cantera_ext._files.tables.quantities import PRESSURE, TEMPERATURE
from cantera_ext._files.tables.states import StateFile
from cantera_ext._files.tables.text_table import read_table


def test_numbers_are_written_as_python_writes_them():
    random = np.random.default_rng(0)
    powers = np.array([float(f"1e{power}") for power in range(-323, 309)])
    ties = (random.integers(10**11, 10**12, 5000) + 0.5) * 10.0 ** random.integers(-20, 10, 5000)
    values = np.concatenate(
        [
            np.frombuffer(random.bytes(8 * 50_000)),
            10 ** random.uniform(-6, 14, 50_000),
            random.integers(0, 10**6, 5000) / 100,
            *(powers * (1 + nudge) for nudge in (0, 1e-16, -2e-16, -4e-14, -4e-13, -6e-13, -1e-12)),
            ties,
            *(np.nextafter(ties, side) for side in (0, np.inf)),
            (random.integers(10**11, 10**12, 5000) + 0.5) * 10.0 ** random.integers(-320, 290, 5000),
            [0, np.inf, np.nan, 5e-324, np.finfo(float).max],
        ]
    )
    values[np.isnan(values)] = np.nan  # some of the random bits are signalling NaNs
    expected = [f"{value:.12g};{-value:.12g}" for value in values.tolist()]
    assert lines_of([values, -values], values.size, ";").tobytes().decode().splitlines() == expected


CELLS = st.text('1.,;-+e=@# \t"a\xa0', max_size=4) | st.sampled_from(
    ["1.5", "2,5", "-3", "1e3", "T", "nan", '"x"']
)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(cells=st.lists(CELLS | st.text("\0\xff\n\u4e2d-1,", max_size=30), min_size=1, max_size=3))
@pytest.mark.parametrize("many", [0, 10**6], ids=["compiled", "plain"])
def test_text_is_made_safe_in_blocks_as_it_is_cell_by_cell(many, cells):
    numbers, safe = np.arange(len(cells)), list(map(csv._text_cell, cells))
    table = [
        ("a", cells),
        ("b", numbers),
        ("c", np.array(cells, object)),
        ("d", numbers / 2),
        ("e", numbers > 0),
    ]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(csv, "_MANY_CELLS", many)
        whole, text_alone = (b"".join(csv.delimited(one)).decode() for one in (table, table[:1]))
    assert whole == "a,b,c,d,e\n" + "".join(
        f"{one},{i},{one},{i / 2:g},{i > 0}\n" for i, one in enumerate(safe)
    )
    assert text_alone == "\n".join(["a", *safe, ""])


def test_an_error_of_the_disk_is_not_lost_in_the_background(tmp_path, monkeypatch):
    monkeypatch.setattr(saving, "_BLOCKS_A_FLUSH", 1)
    monkeypatch.setattr(saving.os, "fsync", Mock(side_effect=OSError("the disk is full")))
    with pytest.raises(OSError, match="the disk is full"):
        saving.save_table([("T", np.ones(3))], tmp_path / "a.csv")


@pytest.mark.parametrize("unit", units._USUAL)
def test_the_usual_units_are_pints_to_the_last_digit(unit):
    base, *factors = units._USUAL[unit]
    assert tuple(factors) == units._conversion(unit, base)


@pytest.mark.parametrize("header", ["T,P", "P\tT", "T [C],P [bar]", "# a run\ntemperature, pressure"])
def test_an_ordinary_header_does_not_load_pint(tmp_path, monkeypatch, header):
    monkeypatch.setattr(units, "_conversion", Mock(side_effect=AssertionError))
    (path := tmp_path / "a.csv").write_text(header + ("\n300\t300" if "\t" in header else "\n300,300"))
    states = StateFile(path, [TEMPERATURE, PRESSURE])
    assert states.values(PRESSURE) == [3e7 if "bar" in header else 300]


PLAIN = st.sampled_from(["4", "4.5", " 7 ", "5,5", "P", "x"])
GAPS = st.sampled_from(
    [(), ("", ""), ("#",), ("# a 1",), ("#3",), ("#3", "4"), ('# "',), ("T", "P"), ("-", "-")]
)


def outcome(path):
    try:
        table = read_table(path, lambda cells: cells == ["T", "P"])
    except ValueError as error:
        return str(error)
    found = [list(table.lines), [list(column) for column in table.columns]]
    for column in range(len(table.header)):
        try:
            found.append(table.numbers(column).tolist())
        except ValueError as error:
            found.append(str(error))
    return found


@settings(derandomize=True, deadline=None, max_examples=600)
@given(
    rows=st.lists(st.tuples(PLAIN | CELLS, PLAIN | CELLS) | GAPS, max_size=4),
    delimiter=st.sampled_from([*",;\t| ", " " * 7]),
    end=st.sampled_from(["\n", "\r\n", "\n\n"]),
)
def test_pyarrow_reads_what_our_own_reader_does(tmp_path_factory, rows, delimiter, end):
    path = tmp_path_factory.getbasetemp() / "states.csv"
    path.write_bytes(end.join(map(delimiter.join, [("T", "P"), ("1", "2"), *rows])).encode())
    expected = outcome(path)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text_table, "_LARGE", 0)
        assert outcome(path) == expected


def test_a_large_tidy_file_goes_through_pyarrow(tmp_path):
    (path := tmp_path / "states.csv").write_text("Run 7\nT;P\n" + "300,25;1000000,5\n" * 70_000 + "\n")
    table = read_table(path, lambda cells: "T" in cells and "P" in cells)
    assert isinstance(table.columns[0], Cells)
    assert (table.numbers(0).sum(), table.lines[-1], table.titles) == (300.25 * 70_000, 70_002, "Run 7\n")


@pytest.mark.parametrize("delimiter", [",", "   "])
def test_gaps_and_comments_do_not_keep_a_large_file_from_pyarrow(tmp_path, delimiter):
    rows = f" 300.25{delimiter}1000000.5\n" * 40_000
    (path := tmp_path / "states.csv").write_text(f"T{delimiter}P\n\n{rows}\n# run 2\n{rows}# end")
    table = read_table(path, lambda cells: cells == ["T", "P"])
    assert isinstance(table.columns[0], Cells)
    assert [table.lines[row] for row in (0, 39_999, 40_000, -1)] == [3, 40_002, 40_005, 80_004]


def test_parquet_keeps_every_digit_and_what_is_text(tmp_path):
    T = np.array([1000 / 3, 1e-300])
    texts = {"id": ["007", "8"], "time": ["0.5", "1"], "run": ["1", "2"]}
    write_parquet(
        [("T", T), ("T", T), *((name, np.array(one, object)) for name, one in texts.items())],
        path := tmp_path / "a.parquet",
    )
    assert pd.read_parquet(path).to_dict("list") == {
        "T": [*T],
        "T.1": [*T],
        "id": ["007", "8"],
        "time": [0.5, 1],
        "run": [1, 2],
    }
    assert read_table(path).numbers(0).tolist() == [*T]


def test_a_bad_parquet_file_is_refused_with_the_cause(tmp_path, monkeypatch):
    pd.DataFrame({"T": [300, None], "tags": [[1], [2]]}).to_parquet(path := tmp_path / "a.parquet")
    with pytest.raises(ValueError, match="line 2: T is empty"):
        read_table(path).numbers(0)
    monkeypatch.setattr(text_table, "MAX_CELLS", 3)
    with pytest.raises(ValueError, match="more than the limit of 3 cells"):
        read_table(path)
    path.write_bytes(path.read_bytes()[:-50])
    with pytest.raises(ValueError, match="not a readable Parquet file"):
        read_table(path)
