"""One sheet, written as xlsx, xls and ods by three other libraries, reads alike."""

import datetime
import io

import openpyxl
import pytest
import xlwt
from odf import number, style, table, text
from odf.opendocument import OpenDocumentSpreadsheet

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import Choices, read_mass_set

DAY = datetime.date(2024, 2, 1)
# Row 2 is the header, and 5 is hidden. Cells are named by (row, column), from (1, 1).
SHEET = [
    ["Weights"],
    ["piece", "mass [kg]", "u [mg]", "density", "u_density", "date"],
    [1, 1000.004, 0.5, 7920, 0.01, DAY],
    [2, 2000.008, None, 7920, 0.01, DAY],
    [3, 3000, 0.5, 7920, 0.01, DAY],
    [4, 4000, 0.5, 7920, 0.01, DAY],
]
FORMATS = {1: "000", 2: "0.000,", 4: '0 "kg/m3"', 5: "0%", 6: "yyyy-mm-dd"}
HIDDEN, MERGED = 5, (3, 3)


def cells():
    rows = enumerate(SHEET, 1)
    return [(r, c, one) for r, row in rows for c, one in enumerate(row, 1) if one is not None]


def xlsx(struck):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row, column, value in cells():
        cell = book.active.cell(row, column, value)
        cell.number_format = FORMATS.get(column, "General")
        cell.font = openpyxl.styles.Font(strike=(row, column) in struck)
    book.active.merge_cells("C3:C4")
    book.active.row_dimensions[HIDDEN].hidden = True
    book.save(data)
    return data.getvalue()


def xls(struck):
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet")
    for row, column, value in cells():
        font = f"font: struck_out {int((row, column) in struck)}"
        shown = xlwt.easyxf(font, FORMATS.get(column, "General"))
        sheet.write(row - 1, column - 1, value, shown)
    sheet.merge(2, 3, 2, 2)
    sheet.row(HIDDEN - 1).hidden = True
    book.save(data)
    return data.getvalue()


def ods(struck):
    book, data, sheet = OpenDocumentSpreadsheet(), io.BytesIO(), table.Table(name="Sheet")
    shown = {
        1: [number.Number(minintegerdigits=3)],
        2: [number.Number(displayfactor=1000)],
        4: [number.Number(), number.Text(text=" kg/m3")],
    }
    for column in range(1, 7):
        digits = number.NumberStyle(name=f"N{column}")
        for part in shown.get(column, [number.Number()]):
            digits.addElement(part)
        plain = style.Style(name=f"c{column}", family="table-cell", datastylename=f"N{column}")
        crossed = style.Style(name=f"s{column}", family="table-cell", parentstylename=plain)
        crossed.addElement(style.TextProperties(textlinethroughstyle="solid"))
        for one in (digits, plain, crossed):
            book.styles.addElement(one)
        sheet.addElement(table.TableColumn(defaultcellstylename=f"c{column}"))
    for row, values in enumerate(SHEET, 1):
        line = table.TableRow(visibility="collapse" if row == HIDDEN else "visible")
        for column, value in enumerate(values, 1):
            more = {"stylename": f"s{column}"} if (row, column) in struck else {}
            more |= {"numberrowsspanned": 2} if (row, column) == MERGED else {}
            line.addElement(ods_cell(value, column, more))
        line.addElement(table.TableCell(numbercolumnsrepeated=16000))
        sheet.addElement(line)
    sheet.addElement(rest := table.TableRow(numberrowsrepeated=1048570))
    rest.addElement(table.TableCell(numbercolumnsrepeated=16384))
    book.spreadsheet.addElement(sheet)
    book.save(data)
    return data.getvalue()


def ods_cell(value, column, more):
    if value is None:
        return table.CoveredTableCell()
    if isinstance(value, str):
        cell = table.TableCell(valuetype="string", **more)
    elif value == DAY:
        cell = table.TableCell(valuetype="date", datevalue=str(value), **more)
    else:
        cell = table.TableCell(
            valuetype="percentage" if column == 5 else "float", value=value, **more
        )
    cell.addElement(text.P(text=str(value).zfill(3)))
    return cell


LAST_ROW = {(6, column) for column in range(1, 7)}
written = pytest.mark.parametrize("write", [xlsx, xls, ods])


@written
def test_a_sheet_is_read_as_it_is_seen(write):
    read = read_mass_set(write(LAST_ROW))
    density = {"value": 7920, "u": pytest.approx(79.2)}
    assert read.mass_set == {
        "date": "2024-02-01",
        "pieces": [
            {"id": "001", "mass": {"value": 1.000004, "u": 5e-7}, "density": density},
            {"id": "002", "mass": {"value": 2.000008, "u": 5e-7}, "density": density},
        ],
    }
    assert read.warnings[:2] == [
        "Row 5 is hidden, and not read.",
        "Row 6 is struck through, and not read.",
    ]
    assert "divides its numbers by thousands" in read.warnings[2]


@written
def test_rows_that_were_put_aside_are_read_on_request(write):
    assert read_mass_set(write(LAST_ROW), choices=Choices(read_rows={5, 6})).rows == [3, 4, 5, 6]


@written
def test_one_struck_cell_is_neither_read_nor_dropped(write):
    with pytest.raises(InvalidError, match=r"Row 6, column C .* struck through"):
        read_mass_set(write({(6, 3)}))


@written
def test_a_cut_off_workbook_is_refused(write):
    with pytest.raises(InvalidError, match="damaged"):
        read_mass_set(write(())[:1200])
