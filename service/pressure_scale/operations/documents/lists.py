"""Exporting the lists of gauges and of calibrations, with their results."""

from typing import Any, Unpack

from pressure_scale.formats import list_tables
from pressure_scale.formats.list_tables import ListedCalibration, ListedGauge, ListedResult
from pressure_scale.formats.spreadsheets import SpreadsheetFormat
from pressure_scale.journal.context import Context
from pressure_scale.metrology.curves import Area
from pressure_scale.operations.calibrating.calibrations import calibration_event, status_of
from pressure_scale.operations.calibrating.old_certificates import certificate_names
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.gauges import register
from pressure_scale.operations.gauges.details import shown_details
from pressure_scale.operations.gauges.selection import Selection, selected
from pressure_scale.records.base import Record
from pressure_scale.scale import gauge_status
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Issued
from pressure_scale.scale.stability.due import deadline
from pressure_scale.scale.stability.gauges import middle
from pressure_scale.scale.time import end_of
from pressure_scale.scale.value import Value


def export_gauges(context: Context, format: SpreadsheetFormat, **filters: Any) -> bytes:
    records = register.matching(context, **filters)
    return list_tables.write_gauges((_gauge(context, one.id) for one in records), format)


def export_calibrations(
    context: Context,
    format: SpreadsheetFormat,
    gauge: str | None = None,
    **selection: Unpack[Selection],
) -> bytes:
    """Those of areas and those by pressure, by date."""
    kinds = (name for name, kind in context.state.kinds.items() if kind.certified)
    records = [one for kind in kinds for one in selected(context, kind, gauge, **selection)]
    records.sort(key=lambda one: (one.date, one.slot))
    return list_tables.write_calibrations((_calibration(context, one) for one in records), format)


def _result(value: Value | Issued | None, p: float) -> ListedResult | None:
    if value is None:
        return None
    u = value.moments.u(p) if isinstance(value, Issued) else value.u(p)
    return ListedResult(Area.of(value.curve), COVERAGE * float(u))


def _gauge(context: Context, id: str) -> ListedGauge:
    scale, day = context.scale, end_of(context.as_of)
    gauge, status = scale.gauge(id), gauge_status.status(scale, id, day)
    runs_out = deadline(scale, gauge, day) if status == "in-service" else None
    return ListedGauge(
        shown_details(context, id),
        status,
        register.last_calibrated(context, id),
        runs_out.due if runs_out else None,
        middle(gauge),
        _result(scale.value(id, day), middle(gauge)),
    )


def _calibration(context: Context, record: Record) -> ListedCalibration:
    scale, event = context.scale, calibration_event(context, record)
    p, has_area = middle(scale.gauge(event.subject)), context.state.kinds[record.kind].states_area
    standing = standing_certificates(context.state, record)
    return ListedCalibration(
        record.id,
        record.kind,
        event.date,
        shown_details(context, event.subject),
        list(dict.fromkeys(use.gauge for use in event.references)),
        certificate_names(record, [one for one in standing if context.sees(one)]),
        status_of(scale, event),
        p,
        _result(event.method.issued(), p) if has_area else None,
        _result(scale.current(event), p) if has_area else None,
    )
