"""Recording and reading calibrations."""

from dataclasses import asdict
from typing import Any

import numpy as np
import orjson

from pressure_scale.metrology.curves import Area
from pressure_scale.operations.calibrating.calibration_fits import fit_answer
from pressure_scale.operations.calibrating.calibration_kind import CALIBRATIONS
from pressure_scale.operations.calibrating.measurements import StoredMethod
from pressure_scale.operations.context import Outcome, Paging, Reading, Writing
from pressure_scale.operations.expressions import result
from pressure_scale.operations.impacts import recorded
from pressure_scale.operations.kinds import calibration_of, derived
from pressure_scale.operations.stability.recalibrations import (
    recalibration_answer,
    reference_warnings,
)
from pressure_scale.scale import events
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.calibrations import (
    Calibration,
    CalibrationEntry,
    CalibrationSummary,
    ReferenceValue,
    Status,
)
from pressure_scale.store.journal import Record


def calibration_event(reading: Reading, record: Record) -> events.Calibration:
    calibration = calibration_of(reading.scale, record)
    assert calibration is not None
    return calibration


def status_of(scale: Scale, calibration: events.Calibration) -> Status:
    if calibration.origin in scale.history(calibration.subject).withdrawals:
        return "withdrawn"
    return "current" if scale.current(calibration) else "untraceable"


def _results(reading: Reading, record: Record) -> dict[str, Any]:
    scale, calibration = reading.scale, calibration_event(reading, record)
    gauge, current = scale.gauge(calibration.subject), scale.current(calibration)
    return {
        "status": status_of(scale, calibration),
        "assumed": derived(record)["assumed"],
        "issued": result(calibration.method.issued(), gauge),
        "current": result(current, gauge) if current else None,
    }


def calibration_summary(reading: Reading, record: Record) -> CalibrationSummary:
    results = _results(reading, record)
    return CalibrationSummary(id=record.id, gauge=record.subject, date=record.date, **results)


def calibration_answer(reading: Reading, record: Record) -> Calibration:
    calibration, settled = calibration_event(reading, record), derived(record)
    then = reading.scale.view(seq=record.seq, known_on=calibration.date)
    curves = [*np.array(settled["curves"])]
    measurements = StoredMethod(record).measurements(then.aid_events(calibration))
    assert measurements is not None
    fit, fit_warnings = fit_answer(measurements, settled["model"], curves)
    fields = recorded(reading, record)
    recalibration, disagreement = recalibration_answer(reading.scale, calibration)
    fields["warnings"] += fit_warnings + reference_warnings(then, calibration) + disagreement
    references = [
        ReferenceValue(
            gauge=standing.definition.finding.subject,
            defined_by=standing.definition.finding.origin,
            **asdict(Area.of(curve)),
        )
        for standing, curve in zip(then.standings(calibration), curves, strict=True)
        if standing is not None
    ]
    return Calibration(
        **orjson.loads(record.entry),
        **fields,
        **_results(reading, record),
        fit=fit,
        references=references,
        recalibration=recalibration,
    )


def add_calibration(writing: Writing, entry: CalibrationEntry) -> Outcome[Calibration]:
    return writing.add(CALIBRATIONS, entry, calibration_answer)


def get_calibration(reading: Reading, id: str) -> Calibration:
    return calibration_answer(reading, reading.record("calibrations", id))


def list_calibrations(
    reading: Reading, paging: Paging, gauge: str | None = None
) -> Page[CalibrationSummary]:
    records = reading.records("calibrations", gauge and reading.gauge(gauge).id)
    return paging.page(records, lambda record: calibration_summary(reading, record))
