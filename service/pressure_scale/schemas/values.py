"""A gauge's value, as stated and as answered."""

import datetime

from pydantic import Field

from pressure_scale.schemas.base import Answer, Entry
from pressure_scale.schemas.quantities import (
    Distortion,
    EffectiveArea,
    Mode,
    SecondDistortion,
    Stability,
    TareForce,
)


class AreaEntry(Entry):
    """A(p) = a0 (1 + b1 p + b2 p²) − tare/p."""

    a0: EffectiveArea
    b1: Distortion = 0.0
    b2: SecondDistortion = 0.0
    tare: TareForce = 0.0


class Uncertainty(Answer):
    """u(A)/A = sqrt((c1/p)² + c2² + (c3 (p − p_ave))² + (c4 p)²)."""

    c1: float
    c2: float
    c3: float
    p_ave: float
    c4: float
    k: float = 1
    exact: bool = Field(description="If not, it is nowhere below the true curve over the range.")


class Result(Answer):
    """A(p) = a0 (1 + b1 p + b2 p²) − tare/p, at the gauge's t_ref."""

    a0: float
    b1: float
    b2: float
    tare: float
    uncertainty: Uncertainty


class AsOf(Answer):
    as_of: datetime.date
    revision: int


class UncertaintyPoint(Answer):
    p: float
    area: float
    u_rel: float
    U_rel: float
    extrapolated: bool


class GaugeUncertainty(AsOf):
    gauge: str
    mode: Mode
    k: float
    t_ref: float
    stability: Stability | None = Field(description="Which is included, if one was asked for.")
    points: list[UncertaintyPoint]
    warnings: list[str]


class KnownThen(AsOf):
    """A gauge's value on `as_of`, without what was learnt after that day."""

    gauge: str
    mode: Mode
    known_at_revision: int | None = Field(
        description="The last one written by that day. Null if the gauge's value was entered "
        "later: the records are then read without the changes of later dates."
    )
    defined_by: str | None
    value: Result | None
    point: UncertaintyPoint | None = Field(description="With k = 2.")
    shift: float | None = Field(description="Today's knowledge over it, less 1, at that point.")


class BudgetSource(Answer):
    name: str
    u_rel: float
    share: float = Field(description="Of the variance.")
    dof: float | None = Field(description="null stands for infinite.")


class BudgetGroup(Answer):
    origin: str = Field(description="The record that the sources come from, as `KIND/ID`.")
    gauge: str | None
    u_rel: float
    share: float
    sources: list[BudgetSource]


class GaugeBudget(AsOf):
    gauge: str
    mode: Mode
    p: float
    area: float
    u_rel: float
    dof: float | None = Field(description="Effective degrees of freedom; null stands for infinite.")
    k95: float = Field(description="The coverage factor for 95 %.")
    extrapolated: bool
    groups: list[BudgetGroup]


class RatioPoint(Answer):
    p: float
    ratio: float
    u_rel: float
    correlation: float
    extrapolated: bool


class GaugeRatio(AsOf):
    of: str
    to: str
    mode: Mode
    points: list[RatioPoint]


class Covariance(AsOf):
    """Of the gauges' relative errors, in the order of `gauges`."""

    gauges: list[str]
    mode: Mode
    p: list[float]
    area: list[float]
    u_rel: list[float]
    covariance: list[list[float]]
    correlation: list[list[float]]


class Link(Answer):
    """A characterization, calibration or stated value in a chain of traceability."""

    kind: str
    id: str
    gauge: str
    owner: str | None
    date: datetime.date
    depth: int
    references: list[str] = Field(description="The links that it rests on, as `KIND/ID`.")
    changes: list[str] = Field(description="The changes that act on its value.")
