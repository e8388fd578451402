"""A primary standard's value from its dimensions, its materials, or several models of it."""

from typing import Annotated, Self

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Entry
from pressure_scale.schemas.budgets import BudgetRow
from pressure_scale.schemas.quantities import Distortion, EffectiveArea, Measured, Quantity
from pressure_scale.schemas.values import Uncertainty


class Diameter(Measured):
    quantity = Quantity(Dimension.LENGTH, 2e-4, 0.8, "m")


class YoungsModulus(Measured):
    quantity = Quantity(Dimension.PRESSURE, 1e10, 1.3e12, "Pa")


class PoissonRatio(Measured):
    quantity = Quantity(Dimension.RELATIVE, 0, 0.5, "")


Diameters = Annotated[list[Diameter], Field(min_length=1, max_length=10_000)]


class Dimensions(Entry):
    piston_diameters: Diameters
    cylinder_diameters: Diameters = Field(description="Of the bore.")
    correlation: Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")] = Field(
        1.0, description="Between the errors of the two means. 1 for one instrument."
    )


class MaterialEntry(Entry):
    youngs_modulus: YoungsModulus
    poisson_ratio: PoissonRatio


class Elasticity(Entry):
    """A simple piston and cylinder that deform freely."""

    cylinder_outer_diameter: Diameter
    piston_bore: Diameter | None = Field(None, description="Of a hollow piston, under pressure.")
    material: MaterialEntry
    piston_material: MaterialEntry | None = Field(None, description="Where it differs.")


class PrimaryRequest(Entry):
    """Models set a value and its spread. The other inputs' uncertainties are added to that."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "dimensions": {
                        "piston_diameters": [{"value": "35.82335 mm", "u": "12.5 nm"}],
                        "cylinder_diameters": [{"value": "35.82455 mm", "u": "25 nm"}],
                    },
                    "b1_models": [7.95e-12, 10.0e-12],
                }
            ]
        }
    )

    dimensions: Dimensions | None = None
    elasticity: Elasticity | None = None
    a0_models: Annotated[list[EffectiveArea], Field(min_length=2, max_length=100)] | None = None
    b1_models: Annotated[list[Distortion], Field(min_length=2, max_length=100)] | None = None

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        if self.dimensions is None and self.a0_models is None:
            raise InvalidError("Give dimensions or a0_models.")
        return self


class PrimaryValue(Answer):
    """`a0`, `b1` and `uncertainty` are those of a characterization."""

    a0: float
    b1: float
    uncertainty: Uncertainty
    a0_budget: list[BudgetRow]
    b1_budget: list[BudgetRow]
    warnings: list[str]
