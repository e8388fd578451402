"""The client's methods for tables. A table is the bytes of a text file or a workbook."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypedDict, Unpack

from pydantic_core import to_json

from pressure_scale.client.base import BaseClient, Fields, M, WriteOptions, path
from pressure_scale.metrology.numerals import DecimalMark
from pressure_scale.schemas.calibrations import Calibration, Model, Tare, TypeA
from pressure_scale.schemas.checks import Check
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.mass_sets import MassSet, MassSetValues
from pressure_scale.schemas.moving_in import HistoryImported
from pressure_scale.schemas.pressure_calibrations import PressureCalibration
from pressure_scale.schemas.tables import TableFit, TableFormat, TableKind


class TableChoices(TypedDict, total=False):
    sheet: str | None
    decimal: DecimalMark | None
    columns: Mapping[str, str] | None
    header_row: int | None
    skip_rows: str | None
    read_rows: str | None


class UploadOptions(TableChoices, WriteOptions, total=False):
    pass


class FitChoices(TableChoices, total=False):
    model: Model | Literal["auto"]
    type_a: TypeA
    tare: Tare
    weighted: bool
    b1: float | str | None
    u_b1: float | str | None
    exclude: Sequence[int]


class TableMethods(BaseClient):
    def get_template(self, kind: TableKind, format: TableFormat = "csv") -> bytes:
        return self._request("GET", path("/v1/templates/{}", kind), {"format": format}).content

    def fit_table(self, table: bytes, **choices: Unpack[FitChoices]) -> TableFit:
        return self._post_form(TableFit, "/v1/fits", table, _as_form(choices))

    def upload_calibration(
        self, table: bytes, entry: Fields, **options: Unpack[UploadOptions]
    ) -> Calibration:
        return self._upload(Calibration, "/v1/uploads/calibrations", table, entry, options)

    def upload_check(self, table: bytes, entry: Fields, **options: Unpack[UploadOptions]) -> Check:
        return self._upload(Check, "/v1/uploads/checks", table, entry, options)

    def upload_pressure_calibration(
        self, table: bytes, entry: Fields, **options: Unpack[UploadOptions]
    ) -> PressureCalibration:
        route = "/v1/uploads/pressure-calibrations"
        return self._upload(PressureCalibration, route, table, entry, options)

    def upload_mass_set(
        self, table: bytes, entry: Fields, **options: Unpack[UploadOptions]
    ) -> MassSet:
        return self._upload(MassSet, "/v1/uploads/mass-sets", table, entry, options)

    def upload_mass_set_values(
        self, id: str, table: bytes, entry: Fields, **options: Unpack[UploadOptions]
    ) -> MassSetValues:
        route = path("/v1/uploads/mass-sets/{}/values", id)
        return self._upload(MassSetValues, route, table, entry, options)

    def upload_gauges(self, table: bytes, **options: Unpack[UploadOptions]) -> Imported:
        return self._upload(Imported, "/v1/uploads/gauges", table, None, options)

    def upload_history(self, table: bytes, **options: Unpack[UploadOptions]) -> HistoryImported:
        return self._upload(HistoryImported, "/v1/uploads/history", table, None, options)

    def _upload(
        self,
        answer: type[M],
        route: str,
        table: bytes,
        entry: Fields | None,
        options: UploadOptions,
    ) -> M:
        params = dict(options)
        form = _as_form({name: params.pop(name, None) for name in TableChoices.__annotations__})
        form["entry"] = None if entry is None else to_json(dict(entry)).decode()
        return self._post_form(answer, route, table, form, **params)


def _as_form(choices: Mapping[str, Any]) -> dict[str, Any]:
    columns = choices.get("columns")
    return {**choices, "columns": to_json(dict(columns)).decode() if columns else None}
