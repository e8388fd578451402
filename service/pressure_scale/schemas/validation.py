"""Published cases, beside what this installation computes."""

from pydantic import Field

from pressure_scale.schemas.base import Answer


class ValidatedFigure(Answer):
    name: str
    unit: str = Field(description="Of the three numbers. It is the publication's, and not SI.")
    published: float
    computed: float
    tolerance: float
    ok: bool


class ValidatedCase(Answer):
    id: str
    title: str
    source: str
    ok: bool
    figures: list[ValidatedFigure]


class Validation(Answer):
    ok: bool
    versions: dict[str, str]
    platform: str
    cases: list[ValidatedCase]
