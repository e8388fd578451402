"""The lists of gauges and of calibrations as spreadsheets."""

import datetime
from collections.abc import Iterable
from typing import NamedTuple

from pressure_scale.formats.spreadsheets import Cell, SpreadsheetFormat, write_rows
from pressure_scale.metrology.curves import Area
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.records.values import Measured

_TEXTS = (
    *("id", "asset_number", "name", "manufacturer", "model", "serial", "part_of", "site"),
    *("owner", "role", "medium", "instrument"),
)
_RESULT = ("a0 [mm2]", "b1 [/MPa]", "b2 [/MPa2]", "tare [N]", "U (k=2) [ppm]")
GAUGE_HEADER = (
    *_TEXTS,
    *("low [kPa]", "high [kPa]", "t_ref [°C]"),
    *("thermal_expansion [/K]", "u_thermal_expansion [/K]"),
    *("piston_volume [cm3]", "u_piston_volume [cm3]", "circumference [mm]", "u_circumference [mm]"),
    *("absolute_mode_u [ppm]", "tolerance [ppm]"),
    *("rated_stability [ppm]", "rated_stability_k", "rated_stability_years"),
    *("calibration_interval [months]", "status", "last_calibrated", "due", "mid_range [kPa]"),
    *(f"current_{name}" for name in _RESULT),
)
CALIBRATION_HEADER = (
    *("calibration", "kind", "date", "gauge", "asset_number", "serial", "owner"),
    *("reference", "certificate", "status", "mid_range [kPa]"),
    *(f"{which}_{name}" for which in ("issued", "current") for name in _RESULT),
    "shift [ppm]",
)


class ListedResult(NamedTuple):
    area: Area
    U: float
    """Relative, at k = 2, in the middle of the gauge's range."""


class ListedGauge(NamedTuple):
    gauge: StoredGauge
    status: str
    last_calibrated: datetime.date | None
    due: datetime.date | None
    p: float
    current: ListedResult | None


class ListedCalibration(NamedTuple):
    id: str
    kind: str
    date: datetime.date
    gauge: StoredGauge
    references: list[str]
    certificates: list[str]
    status: str
    p: float
    issued: ListedResult | None
    """None for a calibration by pressure, which states no area."""
    current: ListedResult | None


def write_gauges(gauges: Iterable[ListedGauge], format: SpreadsheetFormat) -> bytes:
    return write_rows(GAUGE_HEADER, map(_gauge_row, gauges), format, "Gauges")


def write_calibrations(listed: Iterable[ListedCalibration], format: SpreadsheetFormat) -> bytes:
    return write_rows(CALIBRATION_HEADER, map(_calibration_row, listed), format, "Calibrations")


def _times(value: float | None, factor: float) -> float | None:
    """In the heading's unit, without the digits that only the conversion makes."""
    return None if value is None else float(f"{value * factor:.14g}") + 0.0


def _measured(stated: Measured | None, factor: float) -> list[Cell]:
    if stated is None:
        return [None, None]
    return [_times(stated.value, factor), _times(stated.standard, factor)]


def _result(result: ListedResult | None) -> list[Cell]:
    if result is None:
        return [None] * len(_RESULT)
    area = result.area
    terms = ((area.a0, 1e6), (area.b1, 1e6), (area.b2, 1e12), (area.tare, 1))
    return [*(_times(*term) for term in terms), round(result.U * 1e6, 4)]


def _gauge_row(one: ListedGauge) -> list[Cell]:
    gauge, rated = one.gauge, one.gauge.rated_stability
    return [
        *(getattr(gauge, name) for name in _TEXTS),
        *(_times(limit, 1e-3) for limit in gauge.range),
        gauge.t_ref,
        *_measured(gauge.thermal_expansion, 1),
        *_measured(gauge.piston_volume, 1e6),
        *_measured(gauge.circumference, 1e3),
        *(_times(gauge.absolute_mode_u, 1e6), _times(gauge.tolerance, 1e6)),
        *((_times(rated.U, 1e6), rated.k, rated.years) if rated else [None] * 3),
        *(gauge.calibration_interval, one.status, one.last_calibrated, one.due),
        _times(one.p, 1e-3),
        *_result(one.current),
    ]


def _calibration_row(one: ListedCalibration) -> list[Cell]:
    gauge, shift = one.gauge, None
    if one.issued and one.current:
        shift = round(float(one.current.area.at(one.p) / one.issued.area.at(one.p) - 1) * 1e6, 4)
    return [
        *(one.id, one.kind, one.date, gauge.id, gauge.asset_number, gauge.serial, gauge.owner),
        *(", ".join(names) or None for names in (one.references, one.certificates)),
        *(one.status, _times(one.p, 1e-3)),
        *_result(one.issued),
        *_result(one.current),
        None if shift is None else shift + 0.0,
    ]
