"""Crossfloats, of which calibrations and checks are made."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Entry, Id, Name
from pressure_scale.schemas.quantities import (
    EffectiveArea,
    Mode,
    Pressure,
    Quantity,
    Range,
    Ratio,
    check_mode,
)
from pressure_scale.schemas.values import AreaEntry

MOST_POINTS = 20_000


class Point(Entry):
    p: Pressure
    ratio: Ratio | None = Field(None, description="Test over reference, each at its own t_ref.")
    area: EffectiveArea | None = None
    u_rel: Annotated[float, Quantity(Dimension.RELATIVE, 1e-12, 0.05, "")] | None = None
    excluded: Name | None = Field(None, description="Why the point is left out of the fit.")


class Crossfloat(Entry):
    reference: Id
    transfers: Literal["area", "distortion"] = "area"
    mode: Mode = "gauge"
    points: Annotated[list[Point], Field(min_length=1, max_length=MOST_POINTS)] | None = None
    range: Range | None = Field(None, description="In place of points, for a reported result.")
    reference_used: AreaEntry | None = Field(
        None, description="The reference's value with which the areas were worked out."
    )

    @model_validator(mode="before")
    @classmethod
    def _units_agree_with_mode(cls, given: Any) -> Any:
        if isinstance(given, dict):
            mode, points, limits = given.get("mode", "gauge"), given.get("points"), given.get("range")
            for index, point in enumerate(points if isinstance(points, list) else ()):
                if isinstance(point, dict) and isinstance(point.get("p"), str):
                    with at(f"points[{index}].p"):
                        check_mode(point["p"], mode)
            for limit in limits if isinstance(limits, list) else ():
                with at("range"):
                    check_mode(limit, mode)
        return given

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.points is None) == (self.range is None):
            raise InvalidError("Give either points or a range.")
        for index, point in enumerate(self.points or ()):
            if (point.ratio is None) == (point.area is None):
                raise InvalidError("Give either a ratio or an area.", f"points[{index}]")
        return self
