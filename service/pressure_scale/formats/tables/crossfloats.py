"""Tables of points and of raw observations, as the crossfloats of a calibration or a check."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import pooling, vocabulary
from pressure_scale.formats.tables.choices import NO_CHOICES, Choices
from pressure_scale.formats.tables.finding import open_table
from pressure_scale.formats.tables.layouts import OBSERVATIONS, POINTS, READINGS
from pressure_scale.formats.tables.series import number_series
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark, quoted, spans
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.crossfloats import Point
from pressure_scale.schemas.observations import Observation
from pressure_scale.schemas.pressure_calibrations import Indication

_LARGEST_BARE_U = 0.005
_DRIEST = 0.01
_SHORTEST_REASON = 4
_MODES = {
    **dict.fromkeys(("absolute", "abs", "a"), "absolute"),
    **dict.fromkeys(("gauge", "gage", "g"), "gauge"),
    "negative gauge": "negative-gauge",
}


@dataclass(frozen=True)
class CrossfloatTable:
    crossfloats: list[Entry]
    """One for each reference: `points` or `observations`, and `reference` and `mode` if stated."""
    rows: list[list[int]]
    """The table's row of each point of each crossfloat."""
    table: Table
    gauge: str | None
    """The gauge under test, if the table names it."""

    @property
    def warnings(self) -> list[str]:
        return self.table.warnings


def read_crossfloats(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
    *,
    gauge: str | None = None,
    prefer_areas: bool = False,
) -> CrossfloatTable:
    """Points or observations, in SI. Of a row with both a ratio and an area, the ratio is kept.

    Of a table that holds several gauges, the rows of `gauge` are read.
    """
    with open_table(data, (OBSERVATIONS, POINTS), sheet, decimal, choices) as table:
        if table.found.layout is OBSERVATIONS:
            return _crossfloats(table, _observation, Observation, "observations", gauge)
        point = partial(_point, prefer_areas=prefer_areas)
        read = _crossfloats(table, point, Point, "points", gauge)
        table.superseded("p", "nominal_p")
        table.superseded(*(("area", "ratio") if prefer_areas else ("ratio", "area")))
        areas = defaultdict(list)
        for crossfloat, rows in zip(read.crossfloats, read.rows, strict=True):
            for row, one in zip(rows, crossfloat["points"], strict=True):
                areas[row].append((one["p"], one.get("area") or one["ratio"]))
        pooling.check_series(table, areas)
    return read


def read_readings(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
    *,
    gauge: str | None = None,
) -> CrossfloatTable:
    """The observations of a calibration by pressure, as one crossfloat."""
    with open_table(data, (READINGS,), sheet, decimal, choices) as table:
        return _crossfloats(table, _indication, Indication, "observations", gauge)


def _crossfloats(
    table: Table, read: Callable[[Record], Entry], schema: Any, kind: str, gauge: str | None
) -> CrossfloatTable:
    named = pooling.keep_one_gauge(table, gauge)
    groups: dict[str | None, list[tuple[Record, Entry]]] = defaultdict(list)

    def measured(record: Record) -> Entry | None:
        if (entry := _unless_abandoned(record, read)) is not None:
            groups[record.text("reference")].append((record, entry))
        return entry

    if not table.each(measured, schema):
        raise InvalidError("Every row is excluded, and none has its values.")
    if None in groups and len(groups) > 1:
        raise groups[None][0][0].refusal("reference", "The reference is missing.")
    loads = {record.row: _load_of(one) for group in groups.values() for record, one in group}
    pooling.check_one_calibration(table, loads, gauge)
    table.superseded("air_density", "air_temperature", "air_pressure", "humidity")
    crossfloats = []
    for reference, group in groups.items():
        _check_trims(group)
        if schema is Indication:
            number_series(table, group)
        stated = given(reference=reference, mode=_mode([record for record, _ in group]))
        crossfloats.append({**stated, kind: [entry for _, entry in group]})
    rows = [[record.row for record, _ in group] for group in groups.values()]
    return CrossfloatTable(crossfloats, rows, table, named)


def _unless_abandoned(record: Record, read: Callable[[Record], Entry]) -> Entry | None:
    """An excluded row need not have its values, as where no balance was reached."""
    standing, table = _standing(record), record.table
    try:
        return read(record) | standing
    except InvalidError as error:
        if "excluded" not in standing or error.row != record.row:
            raise
        if len(table.series) == 1:
            table.found.leave_row(record.row, f"It is excluded, and incomplete. {error.cause}")
        table.warn(f"Row {record.row}, {quoted(standing['excluded'])}, is not read.")
        return None


def _load_of(entry: Entry) -> str:
    """The same for rows that are at about the same pressure."""
    if "p" in entry:
        return f"{entry['p']:.2g}"
    return str(sorted((entry.get("reference") or entry.get("test") or {}).get("pieces", ())))


def _check_trims(group: list[tuple[Record, Entry]]) -> None:
    """Saved as CSV, a cell that was merged with the one above it is blank."""
    for side in ("reference", "test"):
        rows = []
        above: Entry = {}
        for record, entry in group:
            load = entry.get(side) or {}
            if "trim" not in load and above.get("trim") and load.get("pieces") == above["pieces"]:
                rows.append(record.row)
            else:
                above = load
        if rows:
            group[0][0].table.warn(
                f"The {side} trim is blank below one for the same pieces, and is read as none: "
                f'row {spans(rows)}. If it means "as above", fill it in.'
            )


def _pressure_column(table: Table) -> str:
    names = ("p", "reference_pressure", "reading")
    return next((name for name in names if name in table.indices), "nominal_p")


def _mode(records: list[Record]) -> str | None:
    """The mode that a column, a heading, or a unit such as psig or bara states."""
    name = _pressure_column(records[0].table)
    mode = None
    for record in records:
        number, word = record.number(name), record.text("mode")
        stated = word and _MODES.get(" ".join(re.findall("[a-z]+", word.lower())))
        if word and not stated:
            raise record.refusal("mode", "Write gauge, absolute or negative gauge.")
        of_unit = number.mode if number else None
        if stated == "negative-gauge" and of_unit == "gauge":
            of_unit = None
        for column, one in (("mode", stated), (name, of_unit)):
            if one and mode not in (None, one):
                raise record.refusal(column, "Gauge and absolute pressures need a table each.")
            mode = one or mode
    return mode


def _point(record: Record, prefer_areas: bool) -> Entry:
    name = _pressure_column(record.table)
    p = record.required(name)
    if p == 0:
        raise record.refusal(name, "A pressure of zero gives no area. Remove the row.")
    order = ("area", "ratio") if prefer_areas else ("ratio", "area")
    present = [name for name in order if name in record.indices]
    name = next((name for name in present if record.cell(name) is not None), present[0])
    point = {"p": p, name: record.positive(name)}
    if (u := record.number("u")) is not None:
        if record.cell("u_rel") is not None:
            raise record.refusal("u", "The row has u_rel as well. Keep one of them.")
        point["u_rel"] = u.value / (record.positive("area") if u.dimension is Dimension.AREA else 1)
    return point


def _standing(record: Record) -> Entry:
    """A point's weight in the fit, and the reason for leaving it out."""
    return given(u_rel=record.fraction("u_rel", _LARGEST_BARE_U, "ppm"), excluded=_reason(record))


def _reason(record: Record) -> str | None:
    marked = "Marked as excluded in the table"
    flag, reason = record.flag("excluded"), record.text("excluded")
    included = record.flag("included")
    if included is None:
        raise record.refusal("included", "Write yes or no.")
    if flag is None and reason and reason.lower().rstrip(".") not in vocabulary.KEPT:
        if not any(map(str.isalpha, reason)):
            raise record.refusal("excluded", f"{quoted(reason)} is no reason. Is a cell misplaced?")
        if len(reason) < _SHORTEST_REASON and reason.isascii():
            raise record.refusal(
                "excluded", f"{quoted(reason)} may mean yes or no. Write yes, no, or a reason."
            )
        return reason
    if "included" in record.indices and record.cell("included") is None and not flag:
        # Among ticks a blank is a no, and among noes it is a yes.
        return marked if record.table.all_yes("included") else None
    return marked if flag or ("included" in record.indices and not included) else None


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
