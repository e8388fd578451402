"""Recording and reading calibrations by pressure, which are leaves of the scale."""

from collections.abc import Sequence

import numpy as np
import orjson

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, derived, placing
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.sources import NO_SOURCES
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.bench import apparatus as kept
from pressure_scale.operations.bench.apparatus import Apparatus
from pressure_scale.operations.bench.conditions import (
    check_air,
    check_load,
    check_piston,
    check_surroundings,
    trim_warnings,
)
from pressure_scale.operations.bench.observed import present
from pressure_scale.operations.bench.terms import check_components
from pressure_scale.operations.calibrating.calibrations import calibration_event, status_of
from pressure_scale.operations.calibrating.indicated import Indicated
from pressure_scale.operations.calibrating.measurements import RecordedMethod
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.scale.events import Calibration, Event, Gauge, Issued, Use
from pressure_scale.scale.gauge_status import check_in_service
from pressure_scale.scale.mass_sets import subject_of
from pressure_scale.scale.rows import row_of
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import calibrated
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.pressure_calibrations import (
    Indication,
    PressureCalibration,
    PressureCalibrationEntry,
    PressureCalibrationSummary,
    PressureResult,
)
from pressure_scale.store.journal import Record

# An instrument that is off by this share of its range was read in another unit.
MOST_ERROR = 0.1
LEAST_SERIES = 3
ONLY_FOR = {"stated_gravity": "balance", "degree": "transducer", "resolution": "transducer"}


def _admit(draft: Draft, entry: PressureCalibrationEntry) -> Admitted:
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
    piston = apparatus.take_piston(draft.state, reference.id)
    if entry.method == "balance":
        apparatus.take_piston(draft.state, gauge.id)
    warnings = check_surroundings(entry, entry.mode, [piston], entry.reference_above_test)
    warnings += trim_warnings(load.trim for load in loads)
    for index, observation in enumerate(entry.observations):
        with at(f"observations[{index}]"):
            _check_observation(draft, entry, observation, apparatus)
    indicated = Indicated.of(entry, apparatus, value.area, value.sources)
    _check_pressures(indicated, gauge, reference)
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
    settled = {
        **apparatus.settled(),
        "references": [(reference.id, entry.mode == "absolute")],
        "curves": [value.curve],
        "pressures": indicated.p,
        "span": [low, high],
        "issued": issued.numbers(),
    }
    row = row_of(response, issued, low, high, kept.events_in(known, settled, position))
    return Admitted(gauge.id, entry.date, settled, warnings, row)


def _check_observation(
    draft: Draft, entry: PressureCalibrationEntry, observation: Indication, apparatus: Apparatus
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


def _check_pressures(indicated: Indicated, gauge: Gauge, reference: Gauge) -> None:
    for index, own, p in zip(indicated.loaded, indicated.at_reference, indicated.p, strict=True):
        with at(f"observations[{index}].reference"):
            reference.check_pressure(abs(own))
            gauge.check_pressure(abs(p))
    for index in (index for group in indicated.groups for index in group):
        p = float(indicated.pressures[index])
        if abs(indicated.entry.observations[index].reading - p) > MOST_ERROR * gauge.high:
            raise InvalidError(
                f"The reference makes {format_pressure(p)} here. Check the unit, the sign and the"
                " load, or exclude the observation.",
                f"observations[{index}].reading",
            )


class _Method(RecordedMethod):
    __slots__ = ()

    def response(self, events: tuple[Event, ...]) -> Response | None:
        settled = derived(self.record)
        apparatus = Apparatus.restored(self.record.origin, settled, events)
        if apparatus is None:
            return None
        entry, curve = PRESSURE_CALIBRATIONS.entry(self.record), np.array(settled["curves"][0])
        indicated = Indicated.of(entry, apparatus, Area.of(curve), NO_SOURCES)
        return indicated.response(np.array(settled["pressures"]), curve)


def _apply(scale: Scale, record: Record) -> Scale:
    settled = derived(record)
    return scale.with_event(
        Calibration(
            **placing(record),
            references=(Use(*settled["references"][0]),),
            method=_Method(record),
            low=settled["span"][0],
            high=settled["span"][1],
            mass_sets=kept.mass_set_subjects(settled),
            defines=False,
            stands_in=True,
        )
    )


PRESSURE_CALIBRATIONS: Kind[PressureCalibrationEntry] = Kind(
    "pressure-calibrations",
    PressureCalibrationEntry,
    _admit,
    _apply,
    lambda entry: Links(entry.date, needs=(entry.reference, subject_of(entry.mass_set))),
    rank=45,
)


def result_on(scale: Scale, record: Record, calibration: Calibration) -> PressureResult | None:
    """The errors as they follow from a scale. None if the reference or the masses are lost."""
    (use,) = calibration.references
    value = scale.value(use.gauge, calibration.position, use.absolute)
    events: Sequence[Event] = scale.mass_events(calibration)
    apparatus = Apparatus.restored(record.origin, derived(record), events)
    if value is None or apparatus is None:
        return None
    entry = PRESSURE_CALIBRATIONS.entry(record)
    indicated = Indicated.of(entry, apparatus, value.area, value.sources)
    return indicated.result(scale.gauge(entry.gauge))


def pressure_calibration_answer(context: Context, record: Record) -> PressureCalibration:
    scale, calibration = context.scale, calibration_event(context, record)
    status = status_of(scale, calibration)
    then = scale.view(seq=record.seq, known_on=calibration.date)
    return PressureCalibration(
        **orjson.loads(record.entry),
        **recorded(context, record),
        status=status,
        issued=result_on(then, record, calibration),
        current=result_on(scale, record, calibration) if status == "current" else None,
    )


def add_pressure_calibration(
    writing: Writing, entry: PressureCalibrationEntry
) -> Outcome[PressureCalibration]:
    return writing.add(PRESSURE_CALIBRATIONS, entry, pressure_calibration_answer)


def get_pressure_calibration(context: Context, id: str) -> PressureCalibration:
    return pressure_calibration_answer(context, context.record("pressure-calibrations", id))


def list_pressure_calibrations(
    context: Context, paging: Paging, gauge: str | None = None
) -> Page[PressureCalibrationSummary]:
    def summary(record: Record) -> PressureCalibrationSummary:
        entry = PRESSURE_CALIBRATIONS.entry(record)
        return PressureCalibrationSummary(
            id=record.id,
            gauge=entry.gauge,
            date=entry.date,
            method=entry.method,
            reference=entry.reference,
            status=status_of(context.scale, calibration_event(context, record)),
        )

    records = context.records("pressure-calibrations", gauge and context.gauge(gauge).id)
    return paging.page(records, summary)
