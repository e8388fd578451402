"""How far a long write has come."""

from pydantic import Field

from pressure_scale.schemas.base import Answer


class Progress(Answer):
    work: str = Field(description="What is being counted.")
    done: int
    total: int
