"""What is stored of a value from outside the scale, beyond its area."""

import datetime

from pressure_scale.records.base import Stored
from pressure_scale.records.values import Expression


class TableRow(Stored, frozen=True, kw_only=True):
    p: float
    U: float
    """Relative."""


class UncertaintyTable(Stored, frozen=True, kw_only=True):
    k: float
    points: list[TableRow]


class PaperExpression(Expression, frozen=True, kw_only=True):
    dof: float | None = None
    """None stands for infinite."""
    rectangular: bool | None = None


class Paper(Stored, frozen=True, kw_only=True):
    """What a stated value's entry was taken to mean, when it was written."""

    expressions: tuple[PaperExpression, ...]
    """Independent of each other, as those of A0 and b1 are."""
    in_quadrature: Expression
    """All of them in the published form, nowhere below them over the gauge's range."""
    range: tuple[float, float] | None = None
    valid_until: datetime.date | None = None
