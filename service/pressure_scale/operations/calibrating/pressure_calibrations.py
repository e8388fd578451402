"""Recording and reading calibrations by pressure, which are leaves of the scale."""

from dataclasses import replace
from typing import Any, Unpack

from msgspec import structs
from msgspec.structs import asdict

from pressure_scale.errors import Faults, InvalidError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.indications import STANDARD_GRAVITY
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.bench.conditions import (
    check_air,
    check_load,
    check_piston,
    check_surroundings,
    piston_of,
    trim_warnings,
)
from pressure_scale.operations.calibrating.calibrations import calibration_event, status_of
from pressure_scale.operations.calibrating.doubts import doubts_for_staff
from pressure_scale.operations.calibrating.pressure_evaluations import evaluation_of
from pressure_scale.operations.calibrating.pressure_results import (
    issued_result,
    result_on,
    same_result,
)
from pressure_scale.operations.calibrating.pressure_verdicts import verdict_held
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.gauges.expressions import check_components
from pressure_scale.operations.gauges.selection import Selection, selected
from pressure_scale.operations.reports.impacts import fallbacks_of, recorded
from pressure_scale.records.base import fields_of
from pressure_scale.records.decisions import DecisionRule
from pressure_scale.records.pressure_calibrations import (
    Evaluation,
    Indication,
    PressureCalibrationRecord,
    PressureCalibrationResults,
    StoredPressureCalibration,
)
from pressure_scale.records.values import Curve, ReferenceUsed
from pressure_scale.scale.events import RANGE_GRACE, Gauge, Issued
from pressure_scale.scale.gauge_status import check_in_service
from pressure_scale.scale.mass_sets import subject_of
from pressure_scale.scale.measurements.apparatus import Apparatus, events_in
from pressure_scale.scale.measurements.indicated import Indicated, with_pressure_calibration
from pressure_scale.scale.measurements.methods import FirstReduction
from pressure_scale.scale.measurements.observations import present
from pressure_scale.scale.measurements.stated import stored_result
from pressure_scale.scale.rows import response_row
from pressure_scale.scale.value import calibrated
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.pressure_calibrations import (
    PressureCalibration,
    PressureCalibrationEntry,
    PressureCalibrationSummary,
)

# An instrument that is off by this share of its range was read in another unit.
MOST_ERROR = 0.1
LEAST_SERIES = 3
ONLY_FOR = {
    "stated_gravity": "balance",
    "weights_density": "balance",
    "degree": "transducer",
    "resolution": "transducer",
    "evaluation": "transducer",
}


def _admit(draft: Draft, entry: StoredPressureCalibration) -> Admitted:
    gauge = draft.gauge(entry.gauge, transducer=entry.method == "transducer")
    reference = draft.gauge(entry.reference, "reference")
    if reference.id == gauge.id:
        raise InvalidError(f"{gauge.id} cannot be calibrated against itself.", "reference")
    for name, method in ONLY_FOR.items():
        if getattr(entry, name) is not None and entry.method != method:
            raise InvalidError(f"It goes with the method {method} alone.", name)
    check_components(entry.components, reference)
    known, position = draft.scale.view(known_on=entry.date), draft.position(entry.date)
    with at("reference"):
        check_in_service(draft.scale, reference.id, position)
        value = known.required(reference.id, position, entry.mode == "absolute")
    apparatus = Apparatus(f"pressure-calibrations/{draft.id}")
    loads = present([one.reference for one in entry.observations if not one.excluded])
    if not loads:
        raise InvalidError("At least one needs a load on the reference.", "observations")
    with at("mass_set"):
        apparatus.take_mass_set(known, entry.mass_set, position, loads)
    piston = apparatus.pistons[reference.id] = piston_of(draft.state, reference.id)
    if entry.method == "balance":
        apparatus.pistons[gauge.id] = piston_of(draft.state, gauge.id)
    warnings = check_surroundings(entry, entry.mode, [piston], entry.reference_above_test)
    warnings += trim_warnings(load.trim for load in loads)
    faults = Faults()
    for index, observation in enumerate(entry.observations):
        with faults, at(f"observations[{index}]"):
            _check_observation(draft, entry, observation, apparatus)
    faults.refuse()
    limits = details(draft.state, gauge.id).range
    evaluation = Evaluation(
        stated_gravity=entry.stated_gravity or STANDARD_GRAVITY,
        degree=1 if entry.degree is None else entry.degree,
        gauge_tolerance=gauge.tolerance if entry.tolerance is None else None,
        span=limits[1] - limits[0],
    )
    indicated = Indicated.of(entry, evaluation, apparatus, value.area, value.sources)
    _check_pressures(indicated, gauge, limits, reference)
    evaluation, on_readings = evaluation_of(indicated)
    indicated = replace(indicated, evaluation=evaluation)
    warnings += on_readings + _check_tolerance(indicated, gauge)
    if entry.method == "balance" and min(map(len, indicated.groups)) < LEAST_SERIES:
        warnings.append(
            f"cg-3 asks for {LEAST_SERIES} series. With fewer at a pressure, its repeatability is"
            " poorly known, and with one it is left out of the uncertainty."
        )
    if any(value.extrapolated(abs(p)) for p in indicated.at_reference):
        warnings.append(f"{reference.id} is extrapolated at some of these pressures.")
    response = indicated.response(indicated.p, value.curve)
    followed = calibrated(response, [value])
    low, high = response.spans[0]
    issued = Issued(followed.curve, Moments.of(followed.sources, high))
    results = PressureCalibrationResults(
        references=(
            ReferenceUsed(
                gauge=reference.id, absolute=entry.mode == "absolute", curve=Curve.of(value.curve)
            ),
        ),
        apparatus=apparatus.stored(),
        evaluation=evaluation,
        pressures=indicated.p.tolist(),
        span=(low, high),
        issued=stored_result(issued),
    )
    events = events_in(known, results.apparatus, position)
    row = response_row(response, issued, low, high, events)
    return Admitted(gauge.id, entry.date, results, warnings, row, FirstReduction(events, response))


def _check_observation(
    draft: Draft, entry: StoredPressureCalibration, observation: Indication, apparatus: Apparatus
) -> None:
    if (observation.test is None) == (entry.method == "balance"):
        raise InvalidError("A balance states its temperature here, and a transducer none.", "test")
    if observation.test is not None:
        with at("test"):
            check_piston(draft.state, entry.gauge, observation.test, entry.mode)
    if observation.reference is None:
        if entry.method == "balance" or entry.mode == "absolute":
            raise InvalidError("Only a transducer in a gauge mode can be vented.", "reference")
    elif not observation.excluded:
        check_air(observation, entry.mode)
        weighing = apparatus.weighings[entry.mass_set]
        with at("reference"):
            check_load(draft.state, entry.reference, observation.reference, weighing, entry.mode)


def _check_tolerance(indicated: Indicated, gauge: Gauge) -> list[str]:
    limit, rule = indicated.entry.tolerance, indicated.entry.decision_rule
    if rule is not None and rule.kind == "none":
        return []
    if limit is None and gauge.tolerance is None and rule is not None:
        raise InvalidError(
            f"A verdict needs a tolerance, and {gauge.id} has none of its own. Give one.",
            "decision_rule",
        )
    if limit is not None and indicated.vented and not (limit.absolute or limit.of_span):
        return [
            "The tolerance is next to nothing at zero. Add an absolute part, or one of the span."
        ]
    return []


def _check_pressures(
    indicated: Indicated, gauge: Gauge, limits: tuple[float, float], reference: Gauge
) -> None:
    for index, own, p in zip(indicated.loaded, indicated.at_reference, indicated.p, strict=True):
        with at(f"observations[{index}].reference"):
            reference.check_pressure(abs(own))
            if limits[0] < 0:
                _check_signed(float(p), gauge.id, *limits)
            else:
                gauge.check_pressure(abs(p))
    for index in (index for group in indicated.groups for index in group):
        p = float(indicated.pressures[index])
        if abs(indicated.entry.observations[index].reading - p) > MOST_ERROR * gauge.high:
            raise InvalidError(
                f"The reference makes {format_pressure(p)} here. Check the unit, the sign and the"
                " load, or exclude the observation.",
                f"observations[{index}].reading",
            )


def _check_signed(p: float, gauge: str, low: float, high: float) -> None:
    """A range that starts below 0 is one of signed pressures. Any other goes by their size."""
    if not low - RANGE_GRACE * abs(low) <= p <= high + RANGE_GRACE * abs(high):
        raise InvalidError(
            f"{format_pressure(p)} is outside {gauge}'s range, {format_pressure(low)} to "
            f"{format_pressure(high)}. Check the unit and the mode."
        )


def _exported(record: PressureCalibrationRecord) -> dict[str, Any]:
    """An entry of release 0.1.0 also names that release's method, which is no default today."""
    entry = record.entry
    if record.results.evaluation.span is None:
        entry = structs.replace(
            entry,
            evaluation="pooled" if entry.method == "transducer" else None,
            decision_rule=None if entry.tolerance else DecisionRule(kind="none"),
        )
    return fields_of(entry)


PRESSURE_CALIBRATIONS: Kind[StoredPressureCalibration, PressureCalibrationResults] = Kind(
    name="pressure-calibrations",
    schema=PressureCalibrationEntry,
    stored_type=StoredPressureCalibration,
    results_type=PressureCalibrationResults,
    admit=_admit,
    apply=with_pressure_calibration,
    links=lambda entry, _: Links(entry.date, needs=(entry.reference, subject_of(entry.mass_set))),
    rank=45,
    exported=_exported,
    verdict=verdict_held,
    same_result=same_result,
    withdrawable=True,
    recalled=True,
    certified=True,
)


def pressure_calibration_answer(
    context: Context, record: PressureCalibrationRecord
) -> PressureCalibration:
    scale, calibration = context.scale, calibration_event(context, record)
    status = status_of(scale, calibration)
    fields = recorded(context, record)
    fields["warnings"] += doubts_for_staff(context, calibration)
    return PressureCalibration(
        **asdict(record.entry),
        **fields,
        status=status,
        fallen_back=bool(fallbacks_of(context.state, record)),
        issued=issued_result(context.state, record, calibration),
        current=result_on(context.state, scale, record, calibration)
        if status == "current"
        else None,
    )


def add_pressure_calibration(
    writing: Writing, entry: PressureCalibrationEntry
) -> Outcome[PressureCalibration]:
    return writing.add(PRESSURE_CALIBRATIONS, entry, pressure_calibration_answer)


def get_pressure_calibration(context: Context, id: str) -> PressureCalibration:
    return pressure_calibration_answer(context, context.record("pressure-calibrations", id))


def list_pressure_calibrations(
    context: Context, paging: Paging, gauge: str | None = None, **selection: Unpack[Selection]
) -> Page[PressureCalibrationSummary]:
    def summary(record: PressureCalibrationRecord) -> PressureCalibrationSummary:
        entry = record.entry
        return PressureCalibrationSummary(
            fallen_back=bool(fallbacks_of(context.state, record)),
            id=record.id,
            gauge=entry.gauge,
            date=entry.date,
            method=entry.method,
            reference=entry.reference,
            status=status_of(context.scale, calibration_event(context, record)),
            conformity=verdict_held(context.state, record),
        )

    records = selected(context, "pressure-calibrations", gauge, **selection)
    return paging.page(records, summary)
