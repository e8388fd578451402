"""Recording and reading calibrations."""

import dataclasses
from typing import Any, Unpack

from msgspec.structs import asdict

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.curves import Area
from pressure_scale.operations.calibrating.area_changes import change_on, is_as_left
from pressure_scale.operations.calibrating.calibration_fits import fit_answer
from pressure_scale.operations.calibrating.calibration_kind import CALIBRATIONS
from pressure_scale.operations.calibrating.doubts import doubts_for_staff
from pressure_scale.operations.calibrating.recalibrations import (
    recalibration_answer,
    reference_warnings,
)
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.gauges.selection import Selection, selected
from pressure_scale.operations.reports.impacts import fallbacks_of, recorded
from pressure_scale.records.base import Record
from pressure_scale.records.crossfloats import CalibrationRecord
from pressure_scale.scale import events
from pressure_scale.scale.measurements.areas import AreaMethod
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.calibrations import (
    Calibration,
    CalibrationEntry,
    CalibrationSummary,
    ReferenceValue,
    Status,
)


def calibration_event(context: Context, record: Record) -> events.Calibration:
    calibration = calibration_of(context.scale, record)
    assert calibration is not None
    return calibration


def status_of(scale: Scale, calibration: events.Calibration) -> Status:
    if calibration.origin in scale.history(calibration.subject).withdrawals:
        return "withdrawn"
    return "current" if scale.current(calibration) else "untraceable"


def _results(context: Context, record: CalibrationRecord) -> dict[str, Any]:
    scale, calibration = context.scale, calibration_event(context, record)
    gauge, current = scale.gauge(calibration.subject), scale.current(calibration)
    return {
        "status": status_of(scale, calibration),
        "assumed": record.results.assumed,
        "fallen_back": bool(fallbacks_of(context.state, record)),
        "issued": result(calibration.method.issued(), scale.gauge_at(gauge.id, record.seq)),
        "current": result(current, gauge) if current else None,
    }


def calibration_summary(context: Context, record: CalibrationRecord) -> CalibrationSummary:
    results = _results(context, record)
    return CalibrationSummary(id=record.id, gauge=record.subject, date=record.date, **results)


def calibration_answer(context: Context, record: CalibrationRecord) -> Calibration:
    calibration = calibration_event(context, record)
    then = context.scale.view(seq=record.seq, known_on=calibration.date)
    curves = [one.curve.terms for one in record.results.references]
    measurements = AreaMethod(record).measurements(then.mass_events(calibration))
    assert measurements is not None
    fit, fit_warnings = fit_answer(measurements, record.results.model, curves)
    fields = recorded(context, record)
    recalibration, disagreement = recalibration_answer(context.scale, calibration)
    fields["warnings"] += fit_warnings + reference_warnings(then, calibration) + disagreement
    fields["warnings"] += doubts_for_staff(context, calibration)
    references = [
        ReferenceValue(
            gauge=on_day.in_force.determination.subject,
            defined_by=on_day.in_force.determination.origin,
            **dataclasses.asdict(Area.of(curve)),
        )
        for on_day, curve in zip(then.references_on_day(calibration), curves, strict=True)
        if on_day is not None
    ]
    judged = not is_as_left(context.state, record)
    return Calibration(
        **asdict(record.entry),
        **fields,
        **_results(context, record),
        fit=fit,
        references=references,
        recalibration=recalibration,
        change=change_on(then, record, calibration, judged),
        current_change=change_on(context.scale, record, calibration, judged),
    )


def add_calibration(writing: Writing, entry: CalibrationEntry) -> Outcome[Calibration]:
    return writing.add(CALIBRATIONS, entry, calibration_answer)


def get_calibration(context: Context, id: str) -> Calibration:
    return calibration_answer(context, context.record("calibrations", id))


def list_calibrations(
    context: Context, paging: Paging, gauge: str | None = None, **selection: Unpack[Selection]
) -> Page[CalibrationSummary]:
    records = selected(context, "calibrations", gauge, **selection)
    return paging.page(records, lambda record: calibration_summary(context, record))
