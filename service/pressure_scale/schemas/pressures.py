"""Using a gauge: the pressure that a load makes, and the load for a pressure."""

from typing import Annotated, Any

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import at
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Id
from pressure_scale.schemas.budgets import Budgeted
from pressure_scale.schemas.calibrations import Component
from pressure_scale.schemas.conditions import (
    BenchMode,
    Gravity,
    Height,
    InAir,
    Load,
    PistonState,
    SignedPressure,
    Surroundings,
    Tilt,
)
from pressure_scale.schemas.quantities import Quantity, Stability, check_mode
from pressure_scale.schemas.values import AsOf

_EXAMPLE: dict[str, Any] = {
    "mass_set": "CG3-MS",
    "temperature": 21.5,
    "mode": "gauge",
    "gravity": {"value": 9.81253, "u": "1 ppm"},
    "air_density": 1.19,
    "fluid": {"density": {"value": 915, "u": 9}, "surface_tension": 0.0312},
    "gauge_above_target": {"value": "12 cm", "u": "1 mm"},
}


class UseFields(Surroundings, InAir):
    mass_set: Id
    mode: BenchMode
    gravity: Gravity
    gauge_above_target: Height | None = Field(
        None, description="The gauge's reference level, above the place where p is wanted."
    )
    tilt: Tilt | None = None
    stability: Stability | None = Field(None, description="Add the drift since its last value.")
    components: list[Component] = Field(
        default_factory=list, max_length=200, description="Further terms, relative to the pressure."
    )


class PressureRequest(Load, UseFields):
    model_config = ConfigDict(json_schema_extra={"examples": [{**_EXAMPLE, "pieces": ["W1"]}]})


class LoadRequest(PistonState, UseFields):
    model_config = ConfigDict(json_schema_extra={"examples": [{**_EXAMPLE, "p": "100 MPa"}]})

    p: SignedPressure = Field(description="Negative in negative gauge mode.")
    trim_step: Annotated[float, Quantity(Dimension.MASS, 1e-9, 1, "kg")] | None = Field(
        None, description="The smallest trim weight. The trim is rounded to it."
    )

    @model_validator(mode="before")
    @classmethod
    def _unit_agrees_with_mode(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("mode"), str):
            with at("p"):
                check_mode(given.get("p"), given["mode"])
        return given


class GeneratedPressure(Budgeted, AsOf):
    """Pressures, and the budget's contributions, are in Pa."""

    gauge: str
    mode: BenchMode
    p: float
    u: float
    u_rel: float
    pieces: list[str] = Field(description="All that are on the piston.")
    trim: float
    mass: float = Field(description="The true mass of the pieces and the trim.")
    area: float = Field(description="At this pressure and the gauge's t_ref.")
    air_density: float
    head: float
    extrapolated: bool
    warnings: list[str]
