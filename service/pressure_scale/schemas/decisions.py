"""The decision rule that an entry chooses, and the verdicts that it gives."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Entry
from pressure_scale.schemas.quantities import Quantity

Conformity = Literal["pass", "undecided", "fail"]


class DecisionRule(Entry):
    """An error passes if its size plus the guard band is within the tolerance."""

    kind: Literal["guard-band", "guarded-acceptance", "simple-acceptance", "none"] = Field(
        "guard-band",
        description="guard-band leaves an error undecided within the band on either side of the"
        " tolerance. guarded-acceptance fails whatever does not pass. simple-acceptance has no"
        " band. none gives no verdict.",
    )
    guard_band: Annotated[float, Quantity(Dimension.RELATIVE, 0.01, 5, "")] | None = Field(
        None, description="As a multiple of the stated U; 1 if absent."
    )

    @model_validator(mode="after")
    def _band_has_a_use(self) -> Self:
        if self.guard_band is not None and self.kind in ("simple-acceptance", "none"):
            raise InvalidError(f"The rule {self.kind} has no guard band.", "guard_band")
        return self


ChosenRule = Annotated[
    DecisionRule,
    BeforeValidator(lambda given: {"kind": given} if isinstance(given, str) else given),
]
"""A rule, or just the name of its kind."""
