"""The client's methods for tables. A table is the bytes of a CSV, TSV or xlsx file."""

from collections.abc import Sequence
from typing import Literal, TypedDict, Unpack

from pydantic_core import to_json

from pressure_scale.client.base import BaseClient, Fields, M, WriteOptions, path
from pressure_scale.metrology.numerals import DecimalMark
from pressure_scale.schemas.calibrations import Calibration, Model, Tare, TypeA
from pressure_scale.schemas.tables import TableFit, TableFormat, TableKind


class TableChoices(TypedDict, total=False):
    sheet: str | None
    decimal: DecimalMark | None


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
        return self._post_form(TableFit, "/v1/fits", table, choices)

    def upload_calibration(
        self, table: bytes, entry: Fields, **options: Unpack[UploadOptions]
    ) -> Calibration:
        return self._upload(Calibration, "/v1/uploads/calibrations", table, entry, options)

    def _upload(
        self, answer: type[M], route: str, table: bytes, entry: Fields, options: UploadOptions
    ) -> M:
        params = dict(options)
        form = {name: params.pop(name, None) for name in ("sheet", "decimal")}
        form["entry"] = to_json(dict(entry)).decode()
        return self._post_form(answer, route, table, form, **params)
