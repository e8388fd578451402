"""Tables: how to read one, and the fit of one that is not recorded."""

import re
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import DecimalMark, quoted
from pressure_scale.schemas.base import Entry, Name
from pressure_scale.schemas.calibrations import CalibrationFit, Model, Tare, TypeA
from pressure_scale.schemas.quantities import B1, Distortion
from pressure_scale.schemas.table_readings import TableAsRead
from pressure_scale.schemas.values import Result

TableKind = Literal["points", "observations", "readings", "mass-set", "gauges", "history"]
TableFormat = Literal["csv", "xlsx"]
_MOST_ROWS = 100_000
_SPAN = re.compile(r"([0-9]{1,7})(?:[-–]([0-9]{1,7}))?")


def rows_in(text: str | None) -> set[int]:
    """The rows that a text such as "8-13, 20" names."""
    rows: set[int] = set()
    for part in re.split(r"[,;\s]+", re.sub(r" ?([-–]) ?", r"\1", text or "")):
        span = _SPAN.fullmatch(part)
        named = range(int(span[1]), int(span[2] or span[1]) + 1) if span else range(0)
        if part and not 0 < len(named) <= _MOST_ROWS - len(rows):
            raise InvalidError(
                f'{quoted(part)} names no rows of a table. Write them like "8-13, 20".'
            )
        rows.update(named)
    return rows


def _names_rows(text: str) -> str:
    rows_in(text)
    return text


Rows = Annotated[str, Field(max_length=10_000), AfterValidator(_names_rows)]
Columns = Annotated[dict[Name, Name], Field(max_length=256)]


class TableOptions(Entry):
    sheet: Name | None = Field(None, description="Where several sheets hold a table.")
    decimal: DecimalMark | None = Field(None, description="Where the numbers do not tell it.")
    columns: Columns | None = Field(
        None, description="What a column is, by its heading or letter: a heading, skip or auto."
    )
    header_row: int | None = Field(None, ge=0, le=101, description="0 if the table has none.")
    skip_rows: Rows | None = Field(None, description="Rows not to read, such as 8-13, 20.")
    read_rows: Rows | None = Field(None, description="Rows to read that would be left out.")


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
    table: TableAsRead
