"""Budgets of the measurement equation, row by row."""

from typing import Literal

from pydantic import Field

from pressure_scale.schemas.base import Answer


class BudgetRow(Answer):
    name: str
    origin: str = Field(description="The record that the error belongs to.")
    value: float
    unit: str
    u: float = Field(description="The input's standard uncertainty, in `unit`.")
    distribution: Literal["normal", "rectangular"]
    sensitivity: float
    contribution: float = Field(description="The size of sensitivity × u.")
    share: float = Field(description="Of the variance.")
    dof: float | None = Field(description="null stands for infinite.")
    also_in_area: bool = Field(
        description="The same error is in the gauge's area. The row is what is left of the two."
    )


class Budgeted(Answer):
    dof: float | None = Field(description="Effective degrees of freedom; null stands for infinite.")
    k95: float = Field(description="The coverage factor for 95 %.")
    budget: list[BudgetRow] = Field(description="Largest first.")


class ReducedObservation(Budgeted):
    """As issued. Sensitivities and contributions are relative to the area."""

    crossfloat: int
    index: int
    p: float = Field(description="At the test gauge's level. Its size, in negative gauge mode.")
    area: float
    ratio: float | None
    mass: float = Field(description="The true mass on the test gauge, with its trim.")
    air_density: float
    fluid_density: float
    head: float = Field(description="What the reference's pressure gains at the test's level.")
    excluded: str | None
    type_b: float = Field(description="All the rows but the fit's.")
    u_rel: float
