"""The client's methods for mass sets, loads and calibrations by pressure."""

from collections.abc import Iterator
from typing import Unpack

from pressure_scale.client.base import (
    BaseClient,
    Fields,
    ReadOptions,
    Selection,
    WriteOptions,
    path,
)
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


class BenchMethods(BaseClient):
    def add_mass_set(
        self, entry: MassSetEntry | Fields, **options: Unpack[WriteOptions]
    ) -> MassSet:
        return self._post(MassSet, "/v1/mass-sets", entry, **options)

    def get_mass_set(self, id: str, **options: Unpack[ReadOptions]) -> MassSet:
        return self._get(MassSet, path("/v1/mass-sets/{}", id), **options)

    def list_mass_sets(self, **options: Unpack[ReadOptions]) -> Iterator[MassSet]:
        return self._items(MassSet, "/v1/mass-sets", **options)

    def add_mass_set_values(
        self, id: str, entry: WeighingEntry | Fields, **options: Unpack[WriteOptions]
    ) -> MassSetValues:
        return self._post(MassSetValues, path("/v1/mass-sets/{}/values", id), entry, **options)

    def list_mass_set_values(
        self, id: str, **options: Unpack[ReadOptions]
    ) -> Iterator[MassSetValues]:
        return self._items(MassSetValues, path("/v1/mass-sets/{}/values", id), **options)

    def list_observations(
        self, id: str, **options: Unpack[ReadOptions]
    ) -> Iterator[ReducedObservation]:
        route = path("/v1/calibrations/{}/observations", id)
        return self._items(ReducedObservation, route, **options)

    def get_pressure(
        self, id: str, request: PressureRequest | Fields, **options: Unpack[ReadOptions]
    ) -> GeneratedPressure:
        return self._post(GeneratedPressure, path("/v1/gauges/{}/pressure", id), request, **options)

    def get_load(
        self, id: str, request: LoadRequest | Fields, **options: Unpack[ReadOptions]
    ) -> GeneratedPressure:
        return self._post(GeneratedPressure, path("/v1/gauges/{}/load", id), request, **options)

    def get_marked_weights(
        self, id: str, request: MarkedWeightsRequest | Fields, **options: Unpack[ReadOptions]
    ) -> MarkedWeightsOfGauge:
        route = path("/v1/gauges/{}/marked-weights", id)
        return self._post(MarkedWeightsOfGauge, route, request, **options)

    def add_pressure_calibration(
        self, entry: PressureCalibrationEntry | Fields, **options: Unpack[WriteOptions]
    ) -> PressureCalibration:
        return self._post(PressureCalibration, "/v1/pressure-calibrations", entry, **options)

    def get_pressure_calibration(
        self, id: str, **options: Unpack[ReadOptions]
    ) -> PressureCalibration:
        return self._get(PressureCalibration, path("/v1/pressure-calibrations/{}", id), **options)

    def list_pressure_calibrations(
        self, *, gauge: str | None = None, owner: str | None = None, **options: Unpack[Selection]
    ) -> Iterator[PressureCalibrationSummary]:
        route = "/v1/pressure-calibrations"
        return self._items(PressureCalibrationSummary, route, gauge=gauge, owner=owner, **options)

    def get_error_history(self, id: str, **options: Unpack[ReadOptions]) -> ErrorHistory:
        return self._get(ErrorHistory, path("/v1/gauges/{}/errors", id), **options)

    def evaluate_primary(self, request: PrimaryRequest | Fields) -> PrimaryValue:
        return self._post(PrimaryValue, "/v1/primary-evaluation", request)

    def validate(self) -> Validation:
        return self._get(Validation, "/v1/validation")
