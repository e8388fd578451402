"""Admitting a calibration: its references are looked up, and its result is issued."""

from dataclasses import replace
from typing import Any

from msgspec import structs

from pressure_scale.errors import at
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.fit import Model, candidates, simplest_supported
from pressure_scale.metrology.remainder import remainder
from pressure_scale.operations.calibrating import calibration_rules as rules
from pressure_scale.operations.calibrating.area_changes import area_verdict
from pressure_scale.operations.calibrating.crossfloats import (
    admit_crossfloats,
    is_assumed,
    needs_of,
)
from pressure_scale.operations.calibrating.laboratory_rules import usual_type_a
from pressure_scale.operations.calibrating.old_certificates import check_number, nothing_left
from pressure_scale.operations.gauges.expressions import check_curve
from pressure_scale.records.base import fields_of
from pressure_scale.records.crossfloats import (
    CalibrationRecord,
    CalibrationResults,
    StoredCalibration,
)
from pressure_scale.scale.events import Event, Issued
from pressure_scale.scale.gauge_status import check_in_service
from pressure_scale.scale.measurements.apparatus import events_in
from pressure_scale.scale.measurements.areas import (
    Measurements,
    printed_sources,
    reported_curve,
    with_calibration,
)
from pressure_scale.scale.measurements.methods import FirstReduction
from pressure_scale.scale.measurements.stated import stored_result
from pressure_scale.scale.rows import response_row
from pressure_scale.scale.value import calibrated
from pressure_scale.schemas.calibrations import CalibrationEntry


def _admit(draft: Draft, entry: StoredCalibration) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    rules.check_entry(entry, gauge)
    check_number(draft.state, entry)
    origin = f"calibrations/{draft.id}"
    values, reduced, references, apparatus, warnings = admit_crossfloats(
        draft, origin, gauge, entry.date, entry.crossfloats, reported_curve(entry)
    )
    for index, crossfloat in enumerate(entry.crossfloats):
        if crossfloat.reference is not None:
            with at(f"crossfloats[{index}].reference"):
                check_in_service(draft.scale, crossfloat.reference, draft.position(entry.date))
    curves = [value.curve for value in values.values()]
    measurements = Measurements(origin, entry, list(values), reduced)
    rules.check_points(measurements)
    with at("crossfloats"):
        model = _model(measurements, curves)
    response = measurements.response(model)
    rules.check_agreement(measurements, response, curves)
    with at("crossfloats"):
        value = calibrated(response, list(values.values()))
    with at("reported" if entry.reported else "the fitted result"):
        check_curve(value.curve, gauge)
    if (printed := printed_sources(entry, origin)) is not None:
        lows, highs = zip(*response.spans, strict=True)
        warnings += nothing_left(entry, printed, value.sources, min(lows), max(highs))
        own_part = remainder(printed, value.sources, gauge.low, gauge.high).tolist()
        measurements = replace(measurements, own_part=own_part)
        value = replace(value, sources=printed)
        # The slope of a fitted own part says nothing of the gauge's distortion.
        warnings += rules.warnings_on(
            measurements, replace(response, components=printed), value, gauge
        )
        response = measurements.response(model)
    else:
        warnings += rules.warnings_on(measurements, response, value, gauge)
    issued = Issued(value.curve, Moments.of(value.sources, gauge.high))
    results = CalibrationResults(
        references=references,
        apparatus=apparatus,
        model=model,
        issued=stored_result(issued),
        assumed=any(map(is_assumed, entry.crossfloats)),
        modes_stated=tuple("mode" in one.model_fields_set for one in draft.sent.crossfloats),
        own_part=None if printed is None else tuple(map(tuple, own_part)),
        gauge_tolerance=gauge.tolerance,
    )
    events: tuple[Event, ...] = ()
    if apparatus is not None:
        known = draft.scale.view(known_on=entry.date)
        events = events_in(known, apparatus, draft.position(entry.date))
    row = response_row(response, issued, gauge.low, gauge.high, events)
    return Admitted(
        gauge.id, entry.date, results, warnings, row, FirstReduction(events, measurements)
    )


def _model(measurements: Measurements, curves: list[Array]) -> Model:
    """`auto` chooses once: a later change moves the result, and never the model."""
    entry = measurements.entry
    if entry.reported is not None:
        return rules.reported_model(entry, entry.reported)
    if entry.model != "auto":
        return entry.model
    response = measurements.response("constant")
    points, options = response.points, response.options_for(curves)[0]
    tried = candidates(points.p, points.areas(curves), options, points.u_rel)
    return simplest_supported(tried).options.model


def _completed(
    draft: Draft, entry: StoredCalibration, stored: CalibrationRecord | None
) -> StoredCalibration:
    if "type_a" in draft.sent.model_fields_set:
        return entry
    return structs.replace(
        entry, type_a=stored.entry.type_a if stored else usual_type_a(draft.state)
    )


def _exported(record: CalibrationRecord) -> dict[str, Any]:
    """A mode that nobody stated is left out, or a certificate would print it as on record."""
    fields = fields_of(record.entry)
    for crossfloat, stated in zip(fields["crossfloats"], record.results.modes_stated, strict=True):
        if not stated:
            del crossfloat["mode"]
    return fields


CALIBRATIONS: Kind[StoredCalibration, CalibrationResults] = Kind(
    name="calibrations",
    schema=CalibrationEntry,
    stored_type=StoredCalibration,
    results_type=CalibrationResults,
    admit=_admit,
    apply=with_calibration,
    links=lambda entry, _: Links(entry.date, finds=entry.gauge, needs=needs_of(entry.crossfloats)),
    rank=40,
    exported=_exported,
    completed=_completed,
    withdrawable=True,
    recalled=True,
    states_area=True,
    certified=True,
    verdict=area_verdict,
)
