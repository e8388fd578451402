"""Whatever a file holds, the readers give finite numbers or a refusal."""

import contextlib
import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.errors import RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.spreadsheets import write_rows
from pressure_scale.formats.tables import (
    read_crossfloats,
    read_gauges,
    read_mass_set,
    read_readings,
    template,
)

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
kinds = st.sampled_from(["points", "observations", "readings", "mass-set", "gauges"])
cells = st.text(max_size=8) | st.sampled_from(
    [
        *("", "0", "-1", "1e999", "1e-999", "1e308", "1e-300", "1,234", "1.234,5", "nan", "5 psig"),
        *("date", "k", "U [ppm]", "u [mm2]", "ratio", "reference", "volume", "1/2/3", "Total", "#"),
    ]
)
edits = st.lists(st.tuples(st.integers(0, 3), st.integers(0, 17), cells), max_size=5)


def read_or_refuse(data):
    with contextlib.suppress(RefusalError):
        assert json.dumps(read_crossfloats(data).crossfloats, allow_nan=False)
    with contextlib.suppress(RefusalError):
        assert json.dumps(read_mass_set(data).mass_set, allow_nan=False)
    with contextlib.suppress(RefusalError):
        assert json.dumps(read_readings(data).crossfloats, allow_nan=False)
    with contextlib.suppress(RefusalError):
        assert json.dumps(read_gauges(data).document, allow_nan=False)


@settings(seeded, max_examples=300)
@given(kinds, edits, st.sampled_from(["csv"] * 9 + ["xlsx"]))
def test_a_table_with_any_cells_is_read_or_refused(kind, changes, format):
    rows = list(csv.reader(io.StringIO(template(kind, "csv").decode("utf-8-sig"))))
    for row, column, cell in changes:
        rows[row][column % len(rows[row])] = cell
    read_or_refuse(write_rows(rows[0], rows[1:], format))


FILES = [template("points", "xlsx"), template("observations", "csv"), template("mass-set", "csv")]


@seeded
@given(st.sampled_from(FILES), st.floats(0, 1), st.binary(max_size=12), st.integers(0, 12))
def test_a_damaged_file_is_read_or_refused(data, where, inserted, removed):
    start = int(where * len(data))
    read_or_refuse(data[:start] + inserted + data[start + removed :])


@pytest.mark.parametrize(
    ("header", "row", "times"),
    [
        ("p [Pa],ratio", "1,2\n", limits.TABLE_ROWS + 1),
        ("p [Pa],ratio", "\n", 200_000),
        ("p [Pa],ratio" + ",x" * limits.TABLE_COLUMNS, "1,2\n", 1),
        ("p [Pa],ratio", " ", limits.TABLE_BYTES),
    ],
    ids=["rows", "blank rows", "columns", "bytes"],
)
def test_a_table_beyond_a_limit_is_refused(header, row, times):
    with pytest.raises(TooLargeError):
        read_crossfloats(f"{header}\n{row * times}".encode())
