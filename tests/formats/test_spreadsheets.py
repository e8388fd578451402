import csv
import datetime
import io

import openpyxl

from pressure_scale.formats.spreadsheets import write_rows

NAMES = [
    "=1+1",
    "+49 30",
    "-x",
    "@A1",
    " =A1",
    "<r>a&b</r>",
    "Müller",
    "Завод",
    "มาตร",
    "计量",
    "007",
]


def test_text_in_a_workbook_is_text_as_typed():
    data = write_rows(["owner"], [[name] for name in NAMES], "xlsx")
    cells = [row[0] for row in openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows(min_row=2)]
    assert [cell.value for cell in cells] == NAMES
    assert {cell.data_type for cell in cells} == {"s"}


def test_numbers_and_dates_in_a_workbook_keep_their_type():
    data = write_rows("abcd", [[-5e-6, datetime.date(2024, 2, 1), None, True]], "xlsx", "Recall")
    rows = list(openpyxl.load_workbook(io.BytesIO(data))["Recall"].values)
    assert rows[1] == (-5e-6, datetime.datetime(2024, 2, 1), None, True)


def test_csv_marks_only_text_that_would_run_as_a_formula():
    data = write_rows(["owner", "shift"], [[name, -5e-6] for name in NAMES], "csv")
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))[1:]
    assert [row[0] for row in rows] == ["'" + name for name in NAMES[:5]] + NAMES[5:]
    assert {row[1] for row in rows} == {"-5e-06"}
