"""Crossfloats, of which calibrations and checks are made."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from pressure_scale.errors import InvalidError, at
from pressure_scale.schemas.base import Entry, Id, Name
from pressure_scale.schemas.conditions import BenchMode
from pressure_scale.schemas.observations import BenchFields, Observation, PointU
from pressure_scale.schemas.quantities import (
    EffectiveArea,
    Pressure,
    Range,
    Ratio,
    check_mode,
)
from pressure_scale.schemas.values import AreaEntry

MOST_POINTS = 20_000
_BENCH_FIELDS = frozenset(BenchFields.model_fields)


class Point(Entry):
    p: Pressure
    ratio: Ratio | None = Field(None, description="Test over reference, each at its own t_ref.")
    area: EffectiveArea | None = None
    u_rel: PointU | None = None
    excluded: Name | None = Field(None, description="Why the point is left out of the fit.")


class Crossfloat(BenchFields):
    reference: Id | None = Field(None, description="Absent with a manometer or stated pressures.")
    transfers: Literal["area", "distortion"] = "area"
    mode: BenchMode = Field("gauge", description="Observations must state it.")
    points: Annotated[list[Point], Field(min_length=1, max_length=MOST_POINTS)] | None = None
    range: Range | None = Field(None, description="In place of points, for a reported result.")
    reference_used: AreaEntry | None = Field(
        None, description="The reference's value with which the areas were worked out."
    )

    @model_validator(mode="before")
    @classmethod
    def _units_agree_with_mode(cls, given: Any) -> Any:
        if isinstance(given, dict):
            mode, points, limits = (
                given.get("mode", "gauge"),
                given.get("points"),
                given.get("range"),
            )
            for index, point in enumerate(points if isinstance(points, list) else ()):
                if isinstance(point, dict) and isinstance(point.get("p"), str):
                    with at(f"points[{index}].p"):
                        check_mode(point["p"], mode)
            for limit in limits if isinstance(limits, list) else ():
                with at("range"):
                    check_mode(limit, mode)
            observations = given.get("observations")
            for index, one in enumerate(observations if isinstance(observations, list) else ()):
                stated = one.get("reference_pressure") if isinstance(one, dict) else None
                with at(f"observations[{index}].reference_pressure"):
                    check_mode(stated.get("value") if isinstance(stated, dict) else stated, mode)
        return given

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.points, self.range, self.observations).count(None) != 2:
            raise InvalidError("Give one of points, observations and a range.")
        if self.observations is not None:
            self._check_observed(self.observations)
            return self
        if self.reference is None:
            raise InvalidError("This is required.", "reference")
        for name in _BENCH_FIELDS & self.model_fields_set:
            if getattr(self, name) is not None:
                raise InvalidError("It goes with observations alone.", name)
        for index, point in enumerate(self.points or ()):
            if (point.ratio is None) == (point.area is None):
                raise InvalidError("Give either a ratio or an area.", f"points[{index}]")
        return self

    def _check_observed(self, observations: list[Observation]) -> None:
        for name in ("mode", "gravity", "mass_sets"):
            if name not in self.model_fields_set or getattr(self, name) is None:
                raise InvalidError("Observations need it: there is no default.", name)
        if self.reference_used is not None:
            raise InvalidError("Observations are reduced on the scale's value.", "reference_used")
        if (self.reference, self.manometer, self.stated_reference).count(None) < 2:
            raise InvalidError("Give only one of reference, manometer and stated_reference.")
        if self.mass_sets and (self.mass_sets.reference is None) != (self.reference is None):
            cause = "It is needed with a reference gauge, and only then."
            raise InvalidError(cause, "mass_sets.reference")
        wanted = "manometer" if self.manometer else "reference_pressure"
        wanted = "reference" if self.reference else wanted
        for index, one in enumerate(observations):
            for name in ("reference", "manometer", "reference_pressure"):
                if (getattr(one, name) is None) == (name == wanted):
                    raise InvalidError(
                        f"Each observation of this crossfloat gives `{wanted}`, and no other"
                        " reference. Check the crossfloat's own reference.",
                        f"observations[{index}].{name}",
                    )
