"""Mass sets, reduced observations, pressures from loads, and calibrations by pressure."""

from fastapi import Response

from pressure_scale.api.routing import (
    AsCustomer,
    AsTechnician,
    AsViewer,
    Paged,
    answered,
    creates,
    v1_router,
)
from pressure_scale.api.selections import Selected
from pressure_scale.operations.bench import mass_sets, primaries
from pressure_scale.operations.calibrating import (
    marked_weights,
    observations,
    pressure_calibrations,
    pressure_histories,
)
from pressure_scale.operations.using import pressures
from pressure_scale.operations.validation import report
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.budgets import ReducedObservation
from pressure_scale.schemas.marked_weights import MarkedWeightsOfGauge, MarkedWeightsRequest
from pressure_scale.schemas.mass_sets import MassSet, MassSetEntry, MassSetValues, WeighingEntry
from pressure_scale.schemas.pressure_calibrations import (
    PressureCalibration,
    PressureCalibrationEntry,
    PressureCalibrationSummary,
)
from pressure_scale.schemas.pressure_histories import ErrorHistory
from pressure_scale.schemas.pressures import GeneratedPressure, LoadRequest, PressureRequest
from pressure_scale.schemas.primaries import PrimaryRequest, PrimaryValue
from pressure_scale.schemas.validation import Validation

router = v1_router("Bench")


@router.post("/mass-sets", **creates(MassSet))
def add_mass_set(writing: AsTechnician, entry: MassSetEntry, response: Response) -> MassSet:
    return answered(response, mass_sets.add_mass_set(writing, entry))


@router.get("/mass-sets")
def list_mass_sets(context: AsViewer, paging: Paged) -> Page[MassSet]:
    return mass_sets.list_mass_sets(context, paging)


@router.get("/mass-sets/{id}")
def get_mass_set(context: AsViewer, id: str) -> MassSet:
    return mass_sets.get_mass_set(context, id)


@router.post("/mass-sets/{id}/values", **creates(MassSetValues))
def add_mass_set_values(
    writing: AsTechnician, id: str, entry: WeighingEntry, response: Response
) -> MassSetValues:
    """The set was weighed again. The new values apply from their date on."""
    return answered(response, mass_sets.add_mass_set_values(writing, id, entry))


@router.get("/mass-sets/{id}/values")
def list_mass_set_values(context: AsViewer, id: str, paging: Paged) -> Page[MassSetValues]:
    """The weighings after the first, which is the set's own entry."""
    return mass_sets.list_mass_set_values(context, id, paging)


@router.get("/calibrations/{id}/observations")
def list_observations(context: AsCustomer, id: str, paging: Paged) -> Page[ReducedObservation]:
    """Each observation as it was reduced, with its budget from the measurement equation."""
    return observations.list_observations(context, id, paging)


@router.post("/gauges/{id}/pressure")
def get_pressure(context: AsViewer, id: str, request: PressureRequest) -> GeneratedPressure:
    """The pressure that a load makes, with its budget. Nothing is stored."""
    return pressures.get_pressure(context, id, request)


@router.post("/gauges/{id}/load")
def get_load(context: AsViewer, id: str, request: LoadRequest) -> GeneratedPressure:
    """The pieces and trim for a pressure, and what they make. Nothing is stored."""
    return pressures.get_load(context, id, request)


@router.post("/gauges/{id}/marked-weights")
def get_marked_weights(
    context: AsViewer, id: str, request: MarkedWeightsRequest
) -> MarkedWeightsOfGauge:
    """What a deadweight tester's weights make, against their marks. Nothing is stored."""
    return marked_weights.get_marked_weights(context, id, request)


@router.post("/pressure-calibrations", **creates(PressureCalibration))
def add_pressure_calibration(
    writing: AsTechnician, entry: PressureCalibrationEntry, response: Response
) -> PressureCalibration:
    """A balance by EURAMET cg-3's method A, or a transducer."""
    return answered(response, pressure_calibrations.add_pressure_calibration(writing, entry))


@router.get("/pressure-calibrations")
def list_pressure_calibrations(
    context: AsCustomer, paging: Paged, selection: Selected, gauge: str | None = None
) -> Page[PressureCalibrationSummary]:
    return pressure_calibrations.list_pressure_calibrations(context, paging, gauge, **selection)


@router.get("/pressure-calibrations/{id}")
def get_pressure_calibration(context: AsCustomer, id: str) -> PressureCalibration:
    """The errors as they were issued, and as they are on today's scale."""
    return pressure_calibrations.get_pressure_calibration(context, id)


@router.get("/gauges/{id}/errors")
def get_error_history(context: AsCustomer, id: str) -> ErrorHistory:
    """An instrument's calibrations by pressure, with the change from each to the next."""
    return pressure_histories.get_error_history(context, id)


@router.post("/primary-evaluation")
def evaluate_primary(context: AsViewer, request: PrimaryRequest) -> PrimaryValue:
    """A0 and b1 from dimensions, elasticity or several models. Nothing is stored."""
    return primaries.evaluate_primary(request)


@router.get("/validation")
def validate(context: AsViewer) -> Validation:
    """The published cases as this service computes them, in a database of their own."""
    return report.validate()
