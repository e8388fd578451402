"""Tables of points and of raw observations, as the crossfloats of a calibration or a check."""

import re
from dataclasses import dataclass

from pressure_scale.formats.tables.finding import find_table
from pressure_scale.formats.tables.layouts import OBSERVATIONS, POINTS, READINGS
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark, quoted
from pressure_scale.metrology.units import Dimension, Mode

_LARGEST_BARE_U = 0.005
_DRIEST = 0.01


@dataclass(frozen=True)
class CrossfloatTable:
    crossfloats: list[Entry]
    """One for each reference: `points` or `observations`, and `reference` and `mode` if stated."""
    rows: list[list[int]]
    """The table's row of each point of each crossfloat."""
    table: Table

    @property
    def warnings(self) -> list[str]:
        return self.table.warnings


def read_crossfloats(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    *,
    prefer_areas: bool = False,
) -> CrossfloatTable:
    """Points or observations, in SI. Of a row with both a ratio and an area, the ratio is kept."""
    table = Table(find_table(data, (OBSERVATIONS, POINTS), sheet), decimal)
    points = table.found.layout is POINTS
    groups: dict[str | None, list[Record]] = {}
    for record in table:
        groups.setdefault(record.text("reference"), []).append(record)
    if None in groups and len(groups) > 1:
        raise groups[None][0].refusal("reference", "The reference is missing.")
    crossfloats = []
    for reference, records in groups.items():
        entries = [
            (_point(record, prefer_areas) if points else _observation(record)) | _standing(record)
            for record in records
        ]
        stated = given(reference=reference, mode=_mode(records))
        crossfloats.append({**stated, table.found.layout.kind: entries})
    rows = [[record.row for record in records] for records in groups.values()]
    return CrossfloatTable(crossfloats, rows, table)


def read_readings(
    data: bytes, sheet: str | None = None, decimal: DecimalMark | None = None
) -> CrossfloatTable:
    """The observations of a calibration by pressure, as one crossfloat."""
    table = Table(find_table(data, (READINGS,), sheet), decimal)
    records = list(table)
    observations = [_indication(record) | _standing(record) for record in records]
    fields = given(mode=_mode(records), observations=observations)
    return CrossfloatTable([fields], [list(table.found.rows)], table)


def _pressure_column(table: Table) -> str:
    names = ("p", "reference_pressure", "reading")
    return next((name for name in names if name in table.indices), "nominal_p")


def _mode(records: list[Record]) -> Mode | None:
    """The mode that a unit such as psig or bara states."""
    name = _pressure_column(records[0].table)
    mode = None
    for record in records:
        if (number := record.number(name)) and number.mode:
            if mode not in (None, number.mode):
                raise record.refusal(name, "Gauge and absolute pressures need a table each.")
            mode = number.mode
    return mode


def _point(record: Record, prefer_areas: bool) -> Entry:
    name = _pressure_column(record.table)
    p = record.required(name)
    if p == 0:
        raise record.refusal(name, "A pressure of zero gives no area. Remove the row.")
    order = ("area", "ratio") if prefer_areas else ("ratio", "area")
    present = [name for name in order if name in record.table.indices]
    name = next((name for name in present if record.cell(name) is not None), present[0])
    point = {"p": p, name: record.positive(name)}
    if (u := record.number("u")) is not None:
        if record.cell("u_rel") is not None:
            raise record.refusal("u", "The row has u_rel as well. Keep one of them.")
        point["u_rel"] = u.value / (record.positive("area") if u.dimension is Dimension.AREA else 1)
    return point


def _standing(record: Record) -> Entry:
    """A point's weight in the fit, and the reason for leaving it out."""
    flag = record.flag("excluded")
    reason = "Marked as excluded in the table" if flag else record.text("excluded")
    if flag is None and reason and reason.isdigit():
        raise record.refusal("excluded", f"{quoted(reason)} is no reason. Is a cell misplaced?")
    return given(
        u_rel=record.fraction("u_rel", _LARGEST_BARE_U, "ppm"),
        excluded=None if flag is False else reason,
    )


def _observation(record: Record) -> Entry:
    observation = _conditions(record) | given(
        reference=_load(record, "reference"),
        reference_pressure=_reference_pressure(record),
        manometer=_manometer(record),
        test=_load(record, "test"),
    )
    if "test" not in observation:
        raise record.refusal("test_pieces", "The test gauge's load is missing.")
    if observation.keys().isdisjoint(("reference", "reference_pressure", "manometer")):
        raise record.refusal("reference_pieces", "The reference's load is missing.")
    return observation


def _indication(record: Record) -> Entry:
    """A vented transducer has no load on the reference, and a balance's own pieces are optional."""
    indication = {"reading": record.required("reading"), **_conditions(record)}
    if record.cell("test_pieces") is None:
        test = None if record.cell("test_temperature") is None else _state(record, "test")
    else:
        test = _load(record, "test")
    return indication | given(reference=_load(record, "reference"), test=test)


def _conditions(record: Record) -> Entry:
    return given(air_density=record.value("air_density"), air=_air(record), dp=record.value("dp"))


def _absolute(record: Record, name: str) -> float | None:
    number = record.number(name)
    if number and number.mode == "gauge":
        raise record.refusal(name, "This is an absolute pressure. Give it in an absolute unit.")
    return number.value if number else None


def _air(record: Record) -> Entry | None:
    """The air's state. A stated air density takes its place."""
    names = ("air_temperature", "air_pressure", "humidity")
    if record.cell("air_density") is not None or all(record.cell(n) is None for n in names):
        return None
    temperature, _, _ = (record.required(name) for name in names)
    humidity = record.fraction("humidity", 1.0, "%")
    if humidity and humidity < _DRIEST:
        raise record.refusal(
            "humidity", "The humidity is under 1 %. Is it a fraction, and not in %?"
        )
    pressure = _absolute(record, "air_pressure")
    return {"temperature": temperature, "pressure": pressure, "humidity": humidity}


def _load(record: Record, side: str) -> Entry | None:
    pieces = record.text(f"{side}_pieces")
    trim = record.value(f"{side}_trim")
    if pieces is None and trim is None and record.cell(f"{side}_temperature") is None:
        return None
    if pieces is None:
        # A merged cell, or one left blank to mean "as above", would lose the whole load.
        raise record.refusal(
            f"{side}_pieces", "The pieces are missing. With no weights on it, name the piston."
        )
    # Where signs part the ids, an id may hold spaces, as "5 kg A" does.
    ids = re.split(r"[,;+|]" if re.search(r"[,;+|]", pieces) else r"\s", pieces.strip("'[]"))
    return given(pieces=[id.strip() for id in ids if id.strip()], trim=trim) | _state(record, side)


def _state(record: Record, side: str) -> Entry:
    return given(
        temperature=record.required(f"{side}_temperature"),
        residual_pressure=_absolute(record, f"{side}_residual_pressure"),
    )


def _reference_pressure(record: Record) -> Entry | float | None:
    p = record.value("reference_pressure")
    if p is None or "u_reference_pressure" not in record.table.indices:
        return p
    return record.measured("reference_pressure", p, "u_reference_pressure")


def _manometer(record: Record) -> Entry | None:
    column = record.value("manometer_column")
    if column is None:
        return None
    return given(
        column=column,
        temperature=record.required("manometer_temperature"),
        residual_pressure=_absolute(record, "manometer_residual_pressure"),
    )
