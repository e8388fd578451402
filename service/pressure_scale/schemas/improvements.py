"""What limits a gauge's uncertainty, and what improving it would gain."""

from typing import Annotated

from pydantic import Field

from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Page
from pressure_scale.schemas.quantities import Quantity

Factor = Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")]
DEFAULT_FACTOR = 0.5


class Gain(Answer):
    """At the pressure where it is largest."""

    p: float
    share: float = Field(description="Of the gauge's variance, that the improved sources make.")
    u_rel: float = Field(description="Of the gauge, as it is.")
    u_improved: float
    gain: float = Field(description="1 − u_improved/u_rel.")


class LimitingSource(Gain):
    origin: str = Field(description="The record that it comes from, as `KIND/ID`.")
    source: str = Field(description="Its row in the budget.")


class GaugeGain(Gain):
    gauge: str
    role: str
    owner: str | None


class Improvement(Page[GaugeGain]):
    """The gauges in service that hold the sources, the largest gain first."""

    origin: str
    sources: list[str]
    factor: float
    gauges: int
    median_gain: float
