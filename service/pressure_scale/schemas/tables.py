"""Tables: how to read one, and the fit of one that is not recorded."""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from pressure_scale.metrology.numerals import DecimalMark
from pressure_scale.schemas.base import Entry, Name
from pressure_scale.schemas.calibrations import CalibrationFit, Model, Tare, TypeA
from pressure_scale.schemas.quantities import B1, Distortion
from pressure_scale.schemas.values import Result

TableKind = Literal["points", "observations", "readings", "mass-set", "gauges"]
TableFormat = Literal["csv", "xlsx"]


class TableOptions(Entry):
    sheet: Name | None = Field(None, description="Where several sheets hold a table.")
    decimal: DecimalMark | None = Field(None, description="Where the numbers do not tell it.")


class TableFitOptions(TableOptions):
    model: Model | Literal["auto"] = "auto"
    type_a: TypeA = Field("mean", description="Of the fitted curve, or of a single measurement.")
    tare: Tare = "none"
    weighted: bool = Field(False, description="Weight each point by its `u_rel`.")
    b1: Distortion | None = Field(None, description="Given, and not fitted.")
    u_b1: Annotated[float, replace(B1, least=0)] | None = Field(None, description="Of a given b1.")
    exclude: list[int] = Field(default_factory=list, description="Rows to leave out of the fit.")


class TableFit(Result):
    """`uncertainty` holds the fit's own sources only: type A, a given b1, and a tare left out."""

    model: Model
    n: int
    u_a0: float
    u_b1: float
    u_b2: float
    u_tare: float
    covariance: list[list[float]] = Field(description="Of A(p)'s coefficients of 1/p, 1, p and p².")
    fit: CalibrationFit
    rows: list[int] = Field(description="The table's row of each of `fit.points`.")
    warnings: list[str]
