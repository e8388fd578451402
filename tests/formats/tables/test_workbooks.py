import datetime
import io
import zipfile

import openpyxl
import pytest

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.tables import read_crossfloats, read_mass_set, template

TABLE = [["p [kPa]", "ratio"], [100, 0.25], [200, "0,5"]]
POINTS = [{"points": [{"p": 1e5, "ratio": 0.25}, {"p": 2e5, "ratio": 0.5}]}]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(formats=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell, format in (formats or {}).items():
            sheet[cell].number_format = format
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def edited(old, new):
    data = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Data=TABLE))) as source,
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        assert old in source.read(SHEET)
        for name in source.namelist():
            content = source.read(name)
            target.writestr(name, content.replace(old, new) if name == SHEET else content)
    return data.getvalue()


def test_the_table_is_found_below_a_title_on_a_later_sheet():
    data = workbook(Notes=[["About"]], Data=[["Crossfloat"], [], *([None, *row] for row in TABLE)])
    table = read_crossfloats(data)
    assert (table.crossfloats, table.rows) == (POINTS, [[4, 5]])


def test_of_several_tables_one_has_to_be_named():
    data = workbook(First=TABLE[:2], Second=TABLE)
    with pytest.raises(InvalidError, match='"First", "Second"'):
        read_crossfloats(data)
    assert read_crossfloats(data, sheet="second").crossfloats == POINTS
    with pytest.raises(InvalidError, match='no sheet "Third"'):
        read_crossfloats(data, sheet="Third")


def test_a_cell_shown_as_a_percentage_is_read_as_shown():
    data = workbook({"C2": "0.000%"}, Data=[[*TABLE[0], "u_rel [%]"], [100, 0.25, 1e-5]])
    assert read_crossfloats(data).crossfloats[0]["points"][0]["u_rel"] == 1e-5


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("#DIV/0!", "holds the error"),
        ("=1/1000000", "formula has no result"),
        (datetime.date(2024, 5, 1), "made this number a date"),
    ],
)
def test_a_cell_without_its_number_is_not_taken_for_blank(cell, message):
    with pytest.raises(InvalidError, match=f"Row 2, column C .*{message}"):
        read_crossfloats(workbook(Data=[[*TABLE[0], "u_rel"], [100, 0.25, cell]]))


def test_numbered_pieces_and_dates_keep_their_meaning():
    header = ["piece", "mass [kg]", "u [mg]", "density [g/cm3]", "u density [%]", "date"]
    found = read_mass_set(workbook(Data=[header, [1, 5, 2, 8, 1, datetime.date(2024, 2, 1)]]))
    assert (found.mass_set["pieces"][0]["id"], found.mass_set["date"]) == ("1", "2024-02-01")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'ref="A1:B3"', b'ref="A1:A1"'),
        (b"</sheetData>", b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
    ],
    ids=["understated", "far corner"],
)
def test_a_sheets_extent_does_not_change_its_table(old, new):
    assert read_crossfloats(edited(old, new)).crossfloats == POINTS


@pytest.mark.parametrize(
    ("filling", "times", "message"),
    [
        (b" ", limits.WORKBOOK_UNPACKED_BYTES, "unpacks to more"),
        (b"<row/>", limits.WORKBOOK_ELEMENTS, "unpacks to more"),
        (b"<row><c><v>1</v></c></row>", 2 * limits.TABLE_ROWS, "rows"),
    ],
    ids=["bytes", "elements", "rows"],
)
def test_a_workbook_beyond_a_limit_is_refused(filling, times, message):
    with pytest.raises(TooLargeError, match=message):
        read_crossfloats(edited(b"</sheetData>", filling * times + b"</sheetData>"))


def test_entities_and_damage_are_refused():
    entity = edited(b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet')
    for data in (entity, edited(b"</sheetData>", b""), workbook(Data=TABLE)[:900]):
        with pytest.raises(InvalidError, match="damaged"):
            read_crossfloats(data)


@pytest.mark.parametrize("kind", ["points", "observations", "mass-set"])
def test_a_template_reads_the_same_in_both_formats(kind):
    read = read_mass_set if kind == "mass-set" else read_crossfloats
    tables = [read(template(kind, format)) for format in ("csv", "xlsx")]
    csv, xlsx = (t.mass_set if kind == "mass-set" else t.crossfloats[0] for t in tables)
    assert csv == xlsx
    assert list(csv) == ["pieces" if kind == "mass-set" else kind]
    assert [table.warnings for table in tables] == [[], []]
