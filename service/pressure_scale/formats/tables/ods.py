"""The sheets of an OpenDocument spreadsheet.

They are read from the XML, as the libraries that read .ods tell neither hidden rows, nor struck
cells, nor formats, each of which changes what a table means.
"""

import datetime
from collections.abc import Iterator, Mapping
from functools import partial

from lxml import etree

from pressure_scale.formats import limits
from pressure_scale.formats.tables.cells import (
    NO_RESULT,
    Cell,
    Grid,
    Line,
    Merge,
    Row,
    error_value,
    formatted,
    percentage,
    too_many_rows,
    unmerged,
)

Element = etree._Element
_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_DEEPEST_STYLE = 20


class _Styles:
    def __init__(self, *roots: Element) -> None:
        self._named = {
            (style.tag, style.get(f"{_STYLE}name")): style
            for root in roots
            for style in root.iter(f"{_STYLE}style", f"{_NUMBER}number-style")
        }
        self._found: dict[tuple[str | None, str, str], str | None] = {}

    def says(self, name: str | None, path: str, attribute: str) -> str | None:
        """An attribute of a style, or else of the nearest style that it builds on."""
        key = (name, path, attribute)
        if key not in self._found:
            said = None
            for _ in range(_DEEPEST_STYLE):
                if (
                    said is None
                    and (style := self._named.get((f"{_STYLE}style", name))) is not None
                ):
                    said = next((one.get(attribute) for one in style.iterfind(path)), None)
                    name = style.get(f"{_STYLE}parent-style-name")
            self._found[key] = said
        return self._found[key]

    def is_struck(self, name: str | None) -> bool:
        line = self.says(name, f"{_STYLE}text-properties", f"{_STYLE}text-line-through-style")
        return line not in (None, "none")

    def number(self, name: str | None, value: float, shown: str) -> float:
        data_style = self.says(name, ".", f"{_STYLE}data-style-name")
        style = self._named.get((f"{_NUMBER}number-style", data_style))
        digits = None if style is None else style.find(f"{_NUMBER}number")
        if style is None or digits is None:
            return value
        unit = "".join(text.text or "" for text in digits.itersiblings(f"{_NUMBER}text")).strip()
        padded = int(digits.get(f"{_NUMBER}min-integer-digits", "1")) > 1
        labelled = value % 1 == 0 and (padded or style.find(f"{_NUMBER}text") is not None)
        divisor = int(float(digits.get(f"{_NUMBER}display-factor", "1")))
        return formatted(value, shown if labelled else "", unit, divisor)


def sheets(parts: Mapping[str, bytes]) -> list[Grid]:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
    content = etree.fromstring(parts["content.xml"], parser)
    styles = _Styles(etree.fromstring(parts.get("styles.xml", b"<none/>"), parser), content)
    shown = partial(styles.says, path=f"{_STYLE}table-properties", attribute=f"{_TABLE}display")
    return [
        Grid(
            partial(_lines, table, styles),
            table.get(f"{_TABLE}name", ""),
            hidden=shown(table.get(f"{_TABLE}style-name")) == "false",
        )
        for table in content.iterfind(f"{_OFFICE}body/*/{_TABLE}table")
    ]


def _lines(table: Element, styles: _Styles) -> Iterator[Line]:
    column_styles: list[str | None] = []
    for column in table.iter(f"{_TABLE}table-column"):
        times = min(_count(column, "columns-repeated"), limits.TABLE_COLUMNS - len(column_styles))
        column_styles += [column.get(f"{_TABLE}default-cell-style-name")] * times
    column_styles += [None] * (limits.TABLE_COLUMNS - len(column_styles))
    lines: list[Line] = []
    merges = []
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        cells: Row = []
        struck = set()
        for index, cell in _filled(row):
            style = (
                cell.get(f"{_TABLE}style-name")
                or row.get(f"{_TABLE}default-cell-style-name")
                or column_styles[index]
            )
            cells += [*[""] * (index - len(cells)), _value(cell, style, styles)]
            if styles.is_struck(style):
                struck.add(index)
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                merges.append(Merge(number, number + down - 1, index, index + across - 1))
        times = _count(row, "rows-repeated")
        if any(cell != "" for cell in cells):
            if len(lines) + times > limits.TABLE_ROWS + limits.TITLE_ROWS:
                raise too_many_rows()
            hidden = row.get(f"{_TABLE}visibility", "visible") != "visible"
            lines += [Line(number + n, cells, hidden, frozenset(struck)) for n in range(times)]
        number += times
    return unmerged(lines, merges)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", "1")))


def _filled(row: Element) -> Iterator[tuple[int, Element]]:
    index = 0
    for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
        end = index + _count(cell, "columns-repeated")
        if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
            yield from ((one, cell) for one in range(index, min(end, limits.TABLE_COLUMNS)))
        index = end


def _value(cell: Element, style: str | None, styles: _Styles) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = "\n".join(map(_text, paragraphs)).strip()
    if cell.get(f"{_CALC}value-type") == "error":
        return error_value(shown)
    if kind in ("float", "currency", "percentage"):
        value = float(cell.attrib[f"{_OFFICE}value"])
        return percentage(value) if kind == "percentage" else styles.number(style, value, shown)
    if kind == "date":
        return datetime.date.fromisoformat(cell.get(f"{_OFFICE}date-value", "")[:10])
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", "").lower()
    if kind is None and not paragraphs and cell.get(f"{_TABLE}formula"):
        return NO_RESULT
    return shown or cell.get(f"{_OFFICE}string-value", "").strip()


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
