"""An inventory of gauges, one on each row, as a scale document."""

from dataclasses import dataclass
from typing import Any

from pressure_scale.formats.tables.choices import NO_CHOICES, Choices
from pressure_scale.formats.tables.finding import open_table
from pressure_scale.formats.tables.layouts import GAUGES
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark
from pressure_scale.schemas.gauges import GaugeEntry

_COEFFICIENTS = ("c1", "c2", "c3", "p_ave", "c4")


@dataclass(frozen=True)
class GaugeTable:
    document: dict[str, list[Entry]]
    """`gauges`, and `characterizations` of those whose row states an area."""
    rows: dict[str, list[int]]
    """The table's row of each entry of each list."""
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
        gauges = table.each(gauge, GaugeEntry)
    document = {"gauges": gauges, "characterizations": list(stated.values())}
    rows = {"gauges": list(table.found.rows), "characterizations": list(stated)}
    return GaugeTable(document, rows, table)


def _gauge(record: Record) -> Entry:
    id = record.text("id")
    if id is None:
        raise record.refusal("id", "The gauge has no id.")
    choices = {name: record.text(name) for name in ("role", "medium", "instrument")}
    expansion: Any = record.value("thermal_expansion")
    if expansion is not None:
        expansion = record.measured("thermal expansion", expansion, "u_thermal_expansion")
    return given(
        id=id,
        **{name: text and text.lower().replace(" ", "-") for name, text in choices.items()},
        range=[record.required("low"), record.required("high")],
        t_ref=record.required("t_ref"),
        thermal_expansion=expansion,
        **{name: record.value(name) for name in ("absolute_mode_u", "tolerance")},
        **{name: record.text(name) for name in ("name", "serial", "owner")},
    )


def _characterization(record: Record) -> Entry:
    date = record.date()
    if date is None:
        raise record.refusal("date", "A stated area needs the date on which it was found.")
    coefficients = given(**{name: record.value(name) for name in _COEFFICIENTS})
    if not coefficients:
        raise record.refusal("c2", "A stated area needs its uncertainty.")
    return given(
        id=f"{record.text('id')}-{date}",
        gauge=record.text("id"),
        date=date.isoformat(),
        a0=record.positive("a0"),
        b1=record.value("b1"),
        b2=record.value("b2"),
        uncertainty=coefficients | {"k": record.positive("expression_k")},
        t_ref=record.table.headings["a0"].temperature,
        correlation_group=record.text("correlation_group"),
    )
