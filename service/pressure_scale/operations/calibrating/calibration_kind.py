"""Admitting a calibration: its references are looked up, and its result is issued."""

from pressure_scale.errors import at
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, derived, placing
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.fit import Model, candidates, simplest_supported
from pressure_scale.operations.bench.apparatus import events_in, mass_set_subjects
from pressure_scale.operations.calibrating import calibration_rules as rules
from pressure_scale.operations.calibrating.crossfloats import (
    admit_crossfloats,
    is_assumed,
    needs_of,
)
from pressure_scale.operations.calibrating.measurements import (
    Measurements,
    StoredMethod,
    reported_curve,
)
from pressure_scale.operations.gauges.expressions import check_curve
from pressure_scale.scale.events import Calibration, Event, Issued, Use
from pressure_scale.scale.gauge_status import check_in_service
from pressure_scale.scale.rows import row_of
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import calibrated
from pressure_scale.schemas.calibrations import CalibrationEntry
from pressure_scale.store.journal import Record


def _admit(draft: Draft, entry: CalibrationEntry) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    rules.check_entry(entry, gauge)
    origin = f"calibrations/{draft.id}"
    values, reduced, settled, warnings = admit_crossfloats(
        draft, origin, gauge, entry.date, entry.crossfloats, reported_curve(entry)
    )
    for index, crossfloat in enumerate(entry.crossfloats):
        if crossfloat.reference is not None:
            with at(f"crossfloats[{index}].reference"):
                check_in_service(draft.scale, crossfloat.reference, draft.position(entry.date))
    curves = settled["curves"]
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
    issued = Issued(value.curve, Moments.of(value.sources, gauge.high))
    settled |= {
        "model": model,
        "assumed": any(map(is_assumed, entry.crossfloats)),
        "issued": issued.numbers(),
    }
    warnings += rules.warnings_on(measurements, response, value, gauge)
    events: tuple[Event, ...] = ()
    if mass_set_subjects(settled):
        known = draft.scale.view(known_on=entry.date)
        events = events_in(known, settled, draft.position(entry.date))
    row = row_of(response, issued, gauge.low, gauge.high, events)
    return Admitted(gauge.id, entry.date, settled, warnings, row)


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


def _apply(scale: Scale, record: Record) -> Scale:
    place, settled = placing(record), derived(record)
    gauge = scale.gauge(place["subject"])
    calibration = Calibration(
        **place,
        references=tuple(Use(*use) for use in settled["references"]),
        method=StoredMethod(record),
        low=gauge.low,
        high=gauge.high,
        mass_sets=mass_set_subjects(settled),
    )
    return scale.with_event(calibration)


def _links(entry: CalibrationEntry) -> Links:
    return Links(entry.date, finds=entry.gauge, needs=needs_of(entry.crossfloats))


CALIBRATIONS: Kind[CalibrationEntry] = Kind(
    "calibrations", CalibrationEntry, _admit, _apply, _links, rank=40
)
