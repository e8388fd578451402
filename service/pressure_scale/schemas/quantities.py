"""Numbers as people type them: bare SI or with a unit, and within what is plausible."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.formulas import read_formula
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import Dimension, is_relative, parse_quantity, stated_mode
from pressure_scale.schemas.base import Entry

Mode = Literal["gauge", "absolute"]
Stability = Literal["fitted", "rated"]
NUMBER_OR_TEXT = {"anyOf": [{"type": "number"}, {"type": "string"}]}


@dataclass(frozen=True)
class Quantity:
    """Lets a field take a unit: `Annotated[float, Quantity(Dimension.MASS, 0, 1e4, "kg")]`."""

    dimension: Dimension
    least: float
    most: float
    unit: str
    """The SI unit, for messages."""

    def read(self, given: Any) -> float:
        if type(given) is float:
            value = given
        elif isinstance(given, str):
            value = parse_quantity(given, self.dimension)
        elif isinstance(given, int | float) and not isinstance(given, bool):
            value = float(given) if abs(given) < 1e300 else math.inf
        else:
            raise InvalidError("This must be a number, or a number with its unit as text.")
        if not self.least <= value <= self.most:
            if not math.isfinite(value):
                raise InvalidError("This must be a finite number.")
            shown = quoted(given) if isinstance(given, str) else f"{value:g}"
            limits = f"{self.least:g} to {self.most:g} {self.unit}".rstrip()
            bare = f"in {self.unit}" if self.unit else "a fraction"
            raise InvalidError(
                f"{shown} is not plausible: it must be from {limits}. "
                f"Check the unit; a bare number is {bare}."
            )
        return value

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, core_schema.float_schema())

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return dict(NUMBER_OR_TEXT) if handler.mode == "validation" else {"type": "number"}


PRESSURE = Quantity(Dimension.PRESSURE, 1e-3, 1e10, "Pa")
AREA = Quantity(Dimension.AREA, 1e-8, 0.5, "m²")
B1 = Quantity(Dimension.PER_PRESSURE, -1e-7, 1e-7, "/Pa")

Pressure = Annotated[float, PRESSURE]
EffectiveArea = Annotated[float, AREA]
Distortion = Annotated[float, B1]
SecondDistortion = Annotated[float, Quantity(Dimension.PER_PRESSURE_SQUARED, -1e-11, 1e-11, "/Pa²")]
TareForce = Annotated[float, Quantity(Dimension.FORCE, -10, 10, "N")]
Ratio = Annotated[float, Quantity(Dimension.RELATIVE, 1e-6, 1e6, "")]
RelativeU = Annotated[float, Quantity(Dimension.RELATIVE, 0, 0.05, "")]
RelativeShift = Annotated[float, Quantity(Dimension.RELATIVE, -0.05, 0.05, "")]
Temperature = Annotated[float, Quantity(Dimension.TEMPERATURE, -50, 150, "°C")]
Number = Annotated[float, WithJsonSchema(NUMBER_OR_TEXT, mode="validation")]


def _coverage(given: Any) -> float:
    try:
        return Quantity(Dimension.RELATIVE, 0.5, 15, "").read(given)
    except InvalidError:
        raise InvalidError(
            "A coverage factor is a plain number from 0.5 to 15, such as 2."
        ) from None


CoverageFactor = Annotated[float, BeforeValidator(_coverage)]


def check_mode(given: Any, mode: str) -> None:
    """Refuse a unit such as psig where the pressure is absolute, and the reverse."""
    stated = stated_mode(given) if isinstance(given, str) else None
    if stated is not None and (stated == "absolute") != (mode == "absolute"):
        raise InvalidError(
            f"{quoted(given)} is a pressure in {stated} mode, but `mode` is {mode}. "
            "Set the mode, or correct the unit."
        )


def _ascending(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise InvalidError("A range runs from its lower limit to a higher one.")
    return limits


Range = Annotated[tuple[Pressure, Pressure], AfterValidator(_ascending)]
RangeFromZero = Annotated[
    tuple[Annotated[float, replace(PRESSURE, least=0)], Pressure], AfterValidator(_ascending)
]


class Measured(Entry):
    """`{value, u}`, `{value, U, k}` or `{value, limits}`. A value alone counts as exact."""

    quantity: ClassVar[Quantity]
    value: Number
    u: Number | None = Field(None, description="The standard uncertainty.")
    U: Number | None = Field(None, description="The expanded uncertainty, with its `k`.")
    k: CoverageFactor | None = None
    limits: Number | None = Field(None, description="Half the width of a rectangular distribution.")

    @property
    def standard(self) -> float:
        """The standard uncertainty, however it was stated."""
        if self.U is not None and self.k is not None:
            return self.U / self.k
        return self.limits / math.sqrt(3) if self.limits is not None else self.u or 0.0

    @model_validator(mode="before")
    @classmethod
    def _value_alone(cls, given: Any) -> Any:
        return {"value": given} if isinstance(given, int | float | str) else given

    @field_validator("value", mode="before")
    @classmethod
    def _read_value(cls, given: Any) -> float:
        return cls.quantity.read(given)

    @field_validator("u", "U", "limits", mode="before")
    @classmethod
    def _read_uncertainty(cls, given: Any, info: ValidationInfo) -> float | None:
        if given is None:
            return None
        quantity = replace(cls.quantity, least=0, most=cls.quantity.most - cls.quantity.least)
        if quantity.dimension is Dimension.TEMPERATURE:
            quantity = replace(quantity, dimension=Dimension.TEMPERATURE_DIFFERENCE, unit="K")
        elif quantity.unit and isinstance(given, str) and is_relative(given):
            share = Quantity(Dimension.RELATIVE, 0, 10, "").read(given)
            return share * abs(float(info.data.get("value", 0.0)))
        return quantity.read(given)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if sum(form is not None for form in (self.u, self.U, self.limits)) > 1:
            raise InvalidError("Give only one of u, U and limits.")
        if (self.U is None) != (self.k is None):
            raise InvalidError("U needs its coverage factor k, and k goes with U alone.")
        return self


class MeasuredExpansion(Measured):
    quantity = Quantity(Dimension.PER_KELVIN, 0, 2e-4, "/K")


class MeasuredDistortion(Measured):
    quantity = B1


def _takes_a_formula(schema: dict[str, Any]) -> None:
    description = "When sent, in place of the terms: as printed, such as `20 Pa + 18 ppm`."
    schema["properties"]["formula"] = {"type": "string", "description": description}


class ExpressionEntry(Entry):
    """k u(A)/A = sqrt((c1/p)² + c2² + (c3 (p − p_ave))² + (c4 p)²), or c1/p + c2 + c4 p."""

    c1: Annotated[float, Quantity(Dimension.PRESSURE, 0, 1e7, "Pa")] = 0.0
    c2: RelativeU = 0.0
    c3: Annotated[float, replace(B1, least=0)] = 0.0
    p_ave: Annotated[float, Quantity(Dimension.PRESSURE, -1e18, 1e18, "Pa")] = 0.0
    c4: Annotated[float, replace(B1, least=0)] = 0.0
    k: CoverageFactor = Field(description="The coverage factor that the coefficients include.")
    exact: bool = Field(True, description="Ignored. It lets an answer's expression be sent back.")
    combine: Literal["quadrature", "linear"] | None = Field(
        None, description="`linear` adds the terms, as in 20 Pa + 18 ppm. Quadrature if absent."
    )

    model_config = ConfigDict(json_schema_extra=_takes_a_formula)

    @model_validator(mode="before")
    @classmethod
    def _from_formula(cls, given: Any) -> Any:
        if not isinstance(given, dict) or "formula" not in given:
            return given
        fields = dict(given)
        with at("formula"):
            if not isinstance(text := fields.pop("formula"), str):
                raise InvalidError("This must be text, such as 20 Pa + 18 ppm.")
            if any(map(fields.get, ("c1", "c2", "c3", "p_ave", "c4", "combine"))):
                raise InvalidError("Give the formula or its terms one by one, and not both.")
            coefficients, linear = read_formula(text)
        return fields | coefficients | ({"combine": "linear"} if linear else {})

    @field_validator("combine")
    @classmethod
    def _one_spelling(cls, given: str | None) -> str | None:
        """An entry that spells the default out is the same entry as one that does not."""
        return None if given == "quadrature" else given

    @model_validator(mode="after")
    def _can_be_added(self) -> Self:
        if self.combine == "linear" and self.c3:
            raise InvalidError("A linear sum is c1/p + c2 + c4 p, and has no c3.", "c3")
        return self
