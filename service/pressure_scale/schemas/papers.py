"""A value from outside the scale, in the forms in which certificates print it."""

import datetime
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import split_quantity
from pressure_scale.metrology.units import Dimension, format_pressure, parse_quantity
from pressure_scale.schemas.base import Answer, Day, Entry, Name
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.quantities import (
    AREA,
    PRESSURE,
    CoverageFactor,
    ExpressionEntry,
    Measured,
    MeasuredDistortion,
    Number,
    Pressure,
    Quantity,
    Range,
)

MOST_ROWS = 200


class MeasuredArea(Measured):
    quantity = AREA


def _with_or_without_uncertainty(model: type[Measured]) -> BeforeValidator:
    """A value without an uncertainty is a plain number, however it was sent."""

    def read(given: Any) -> float | Measured:
        if not isinstance(given, dict | Measured):
            return model.quantity.read(given)
        measured = model.model_validate(given)
        stated = (measured.u, measured.U, measured.limits)
        return measured.value if stated == (None, None, None) else measured

    return BeforeValidator(read, json_schema_input_type=Number | model)


# Answers keep the plain number that programs expect, and give the uncertainty under `paper`.
_ANSWERED = WithJsonSchema({"type": "number"}, mode="serialization")
StatedArea = Annotated[float | MeasuredArea, _with_or_without_uncertainty(MeasuredArea), _ANSWERED]
StatedDistortion = Annotated[
    float | MeasuredDistortion, _with_or_without_uncertainty(MeasuredDistortion), _ANSWERED
]


def _dof(given: Any) -> float | str:
    if isinstance(given, str) and given.strip().lower() in ("infinite", "inf", "∞"):
        return "infinite"
    try:
        return Quantity(Dimension.RELATIVE, 1, 1e9, "").read(given)
    except InvalidError:
        raise InvalidError("Give a number of 1 or more, or the word infinite.") from None


Dof = Annotated[float | Literal["infinite"], BeforeValidator(_dof)]
Share = Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")]


def _share_of(whole: Any, quantity: Quantity, part: Any) -> Any:
    """An uncertainty with a unit of `quantity`, as a share of the whole. Others stay as given."""
    with suppress(InvalidError):
        if isinstance(part, str) and split_quantity(part)[1]:
            return parse_quantity(part, quantity.dimension) / quantity.read(whole)
    return part


class TableRow(Entry):
    p: Pressure
    U: Annotated[float, Quantity(Dimension.RELATIVE, 1e-10, 0.05, "")] = Field(
        description="Relative, or with a unit of pressure or of area."
    )

    @model_validator(mode="before")
    @classmethod
    def _as_a_pressure(cls, given: Any) -> Any:
        if isinstance(given, dict) and "U" in given:
            return given | {"U": _share_of(given.get("p"), PRESSURE, given["U"])}
        return given


class UncertaintyTable(Entry):
    """The whole uncertainty, at each of some pressures."""

    k: CoverageFactor
    points: list[TableRow] = Field(min_length=1, max_length=MOST_ROWS)

    @model_validator(mode="after")
    def _each_pressure_once(self) -> Self:
        pressures = [point.p for point in self.points]
        for index, p in enumerate(pressures):
            if p in pressures[:index]:
                cause = f"{format_pressure(p)} is in the table twice."
                raise InvalidError(cause, f"points[{index}].p")
        return self


class PaperFields(Entry):
    """What a characterization shares with a recharacterization that states a value."""

    uncertainty_table: UncertaintyTable | None = Field(
        None, description="In place of `uncertainty`."
    )
    dof: Dof | None = Field(
        None, description="Degrees of freedom. If absent, those that a k above 2 implies for 95 %."
    )
    range: Range | None = Field(
        None, description="The calibrated range. The value is extrapolated outside it."
    )
    valid_until: Day | None = Field(None, description="When the certificate expires.")
    correlation_group: Name | None = Field(
        None, description="Expressions of one group share their sources, term by term."
    )
    correlation: Share | None = Field(
        None, description="The share of the variance that the group holds; 1 if absent."
    )

    @model_validator(mode="before")
    @classmethod
    def _table_of_areas(cls, given: Any) -> Any:
        """A row's U in a unit of area becomes a share of A0."""
        table = given.get("uncertainty_table") if isinstance(given, dict) else None
        if not (isinstance(table, dict) and isinstance(table.get("points"), list)):
            return given
        a0 = given.get("a0")
        a0 = a0.get("value") if isinstance(a0, dict) else a0
        points = [
            row | {"U": _share_of(a0, AREA, row["U"])}
            if isinstance(row, dict) and "U" in row
            else row
            for row in table["points"]
        ]
        return given | {"uncertainty_table": table | {"points": points}}


class PaperPoint(Answer):
    p: float
    U_rel: float = Field(description="As it is taken, for the paper's k.")
    printed: float | None = Field(description="The same in the paper's table, if it has one.")


class Paper(Echo):
    """A stated value as it was entered, and what its uncertainty is taken to be."""

    a0: MeasuredArea
    b1: MeasuredDistortion
    uncertainty: ExpressionEntry | None
    k: float
    dof: float | None = Field(description="The fewest of its parts; null stands for infinite.")
    range: tuple[float, float] | None
    valid_until: datetime.date | None
    points: list[PaperPoint] = Field(description="To compare with the certificate.")
