"""What all entries and answers share."""

import datetime
import re
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, StrictBool

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted

T = TypeVar("T")
ID_LENGTH = 100
ID_PATTERN = rf"^[A-Za-z0-9._-]{{1,{ID_LENGTH}}}$"
_ID = re.compile(ID_PATTERN)
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ufffe\uffff]")


def _id(value: Any) -> str:
    if type(value) is int:
        value = str(value)
    if not isinstance(value, str) or not _ID.fullmatch(value) or not value.strip("."):
        raise InvalidError(
            f"{quoted(str(value))} is no id. Use up to 100 letters, digits, '.', '_' and '-'."
        )
    return value


def _day(value: Any) -> datetime.date:
    if isinstance(value, str) and _ISO_DATE.fullmatch(value.strip()):
        try:
            value = datetime.date.fromisoformat(value.strip())
        except ValueError:
            raise InvalidError(f"{quoted(value)} is not in the calendar.") from None
    if type(value) is not datetime.date:
        raise InvalidError(f"Cannot read {quoted(str(value))} as a date. Write YYYY-MM-DD.")
    if not 1850 <= value.year <= 2200:
        raise InvalidError(f"{value} is not a plausible date. Check the year.")
    return value


def _text(value: str) -> str:
    if _CONTROL.search(value):
        raise InvalidError("The text holds a control character. Remove it.")
    if not value.strip():
        raise InvalidError("The text is empty.")
    return value


Id = Annotated[str, BeforeValidator(_id), Field(json_schema_extra={"pattern": ID_PATTERN})]
Day = Annotated[datetime.date, BeforeValidator(_day)]
Name = Annotated[str, Field(max_length=300), AfterValidator(_text)]
Text = Annotated[str, Field(max_length=10_000), AfterValidator(_text)]
Flag = StrictBool


class Entry(BaseModel):
    """Something that a user writes."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class RecordEntry(Entry):
    id: Id | None = Field(None, description="Made up by the service if left out.")


class Answer(BaseModel):
    """Something that the service answers."""


class Page(Answer, Generic[T]):
    items: list[T]
    next: str | None = Field(None, description="The `cursor` of the next page, if there is one.")


class Fault(Answer):
    """One of the things that are wrong with a request."""

    place: str = Field(description='Such as `Row 14, column B ("area")`. It may be empty.')
    row: int | None = Field(description="Of a table, numbered as in the spreadsheet.")
    detail: str = Field(description="The cause, and what to do.")

    def __str__(self) -> str:
        return f"{self.place}: {self.detail}" if self.place else self.detail


class Problem(Answer):
    """An error, as in RFC 9457. The refusal of a table also has the `table` as it was read."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[Fault] = Field(
        default_factory=list, description="Every fault that was found. `detail` has the first five."
    )
