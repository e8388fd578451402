"""An inventory of gauges, one on each row, as a scale document."""

import re
from dataclasses import dataclass

from pressure_scale.formats.spreadsheets import unescaped
from pressure_scale.formats.tables.choices import NO_CHOICES, Choices
from pressure_scale.formats.tables.finding import open_table
from pressure_scale.formats.tables.layouts import GAUGES, WORKED_OUT
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark, quoted
from pressure_scale.schemas.assets import AssetFields
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.gauges import GaugeEntry

_COEFFICIENTS = ("c1", "c2", "c3", "p_ave", "c4")
_TEXTS = ("name", "serial", "owner", *AssetFields.model_fields)
_INTERVAL = re.compile(r"([0-9]{1,4}(?:[.,][0-9]{1,2})?) ?(m|mo|months?|y|yrs?|years?)?")
# A smaller number may be of years, and a larger one of days.
_PLAINLY_MONTHS = (6, 120)


@dataclass(frozen=True)
class GaugeTable:
    document: dict[str, list[Entry]]
    """`gauges`, and `characterizations` of those whose row states an area."""
    rows: dict[str, list[int]]
    """The table's row of each entry of each list, and as `unnamed` the rows that give no id."""
    table: Table

    @property
    def warnings(self) -> list[str]:
        return self.table.warnings


def read_gauges(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
) -> GaugeTable:
    stated: dict[int, Entry] = {}

    def gauge(record: Record) -> Entry:
        with record.table.found.faults:
            if any(record.cell(name) is not None for name in ("a0", "b1", "b2", *_COEFFICIENTS)):
                stated[record.row] = _characterization(record)
        return _gauge(record)

    with open_table(data, (GAUGES,), sheet, decimal, choices) as table:
        if any((record.text("status") or "in-service") != "in-service" for record in table):
            table.warn("A gauge's status is not taken from a list. Record it as a change.")
        for column in WORKED_OUT:
            table.leave_out(column.name, "The service works it out.")
        gauges = table.each(gauge, GaugeEntry)
        unnamed = [record.row for record in table if record.cell("id") is None]
    document = {"gauges": gauges, "characterizations": list(stated.values())}
    rows = {"gauges": list(table.found.rows), "characterizations": list(stated), "unnamed": unnamed}
    return GaugeTable(document, rows, table)


def _id(record: Record) -> str:
    """A gauge without an id of its own is named after its asset number."""
    id = record.text("id") or _id_from(_text(record, "asset_number") or "")
    if not id:
        raise record.refusal("id", "The gauge has no id.")
    return id


def _id_from(asset_number: str) -> str:
    """DL 04/117 becomes DL-04-117."""
    return re.sub(r"[^A-Za-z0-9._]+", "-", asset_number).strip("-.")[:ID_LENGTH]


def _text(record: Record, name: str) -> str | None:
    text = record.text(name)
    return text and unescaped(text)


def _gauge(record: Record) -> Entry:
    choices = {name: record.text(name) for name in ("role", "medium", "instrument")}
    measured = {
        name: record.measured(name.replace("_", " "), value, f"u_{name}")
        for name in ("thermal_expansion", "piston_volume", "circumference")
        if (value := record.value(name)) is not None
    }
    return given(
        id=_id(record),
        **{name: text and text.lower().replace(" ", "-") for name, text in choices.items()},
        range=[record.required("low"), record.required("high")],
        t_ref=record.required("t_ref"),
        **measured,
        **{name: record.value(name) for name in ("absolute_mode_u", "tolerance")},
        rated_stability=_rated_stability(record),
        calibration_interval=_months(record),
        **{name: _text(record, name) for name in _TEXTS},
    )


def _rated_stability(record: Record) -> Entry | None:
    if (expanded := record.value("rated_stability")) is None:
        return None
    k, years = (record.positive(f"rated_stability_{name}") for name in ("k", "years"))
    return {"U": expanded, "k": k, "years": years}


def _months(record: Record) -> int | None:
    """An interval is in the unit of its cell, else of its heading, else in months."""
    name = "calibration_interval"
    if (text := record.text(name)) is None:
        return None
    if (stated := _INTERVAL.fullmatch(text.lower())) is None:
        raise record.refusal(name, f'Write {quoted(text)} like "24 months" or "2 years".')
    headed = re.search("month|year", record.table.headings[name].text.lower())
    number, unit = float(stated[1].replace(",", ".")), stated[2] or (headed and headed[0])
    if not unit and not _PLAINLY_MONTHS[0] <= number <= _PLAINLY_MONTHS[1]:
        cause = f'Is {text} in months? Write the unit, as in "{text} months" or "2 years".'
        raise record.refusal(name, cause)
    months = number * 12 if unit and unit.startswith("y") else number
    if not months.is_integer():
        raise record.refusal(name, "An interval is a whole number of months.")
    return int(months)


def _characterization(record: Record) -> Entry:
    date = record.date()
    if date is None:
        raise record.refusal("date", "A stated area needs the date on which it was found.")
    coefficients = given(**{name: record.value(name) for name in _COEFFICIENTS})
    if not coefficients:
        raise record.refusal("c2", "A stated area needs its uncertainty.")
    return given(
        id=f"{_id(record)}-{date}",
        gauge=_id(record),
        date=date.isoformat(),
        a0=record.positive("a0"),
        b1=record.value("b1"),
        b2=record.value("b2"),
        uncertainty=coefficients
        | given(k=record.positive("expression_k"), combine=record.text("combine")),
        t_ref=record.table.headings["a0"].temperature,
        correlation_group=record.text("correlation_group"),
    )
