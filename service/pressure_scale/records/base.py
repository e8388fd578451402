"""A stored record, and the rules that all its parts follow.

The types of this package mirror the entries of `schemas`, and share no code with them. They
check no limit and have no default but None, which means that nothing was stated. So an input
schema can get stricter, or change a default, and history reads as before.

A released field keeps its name and meaning. A new one is optional, and None for older records.
"""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, cast

import msgspec
from typing_extensions import TypeVar

VERSION = 2
"""Of the records that are written today. Those of release 0.1.0 have version 1."""

T = TypeVar("T")
E = TypeVar("E", bound="Stored", default=Any, covariant=True)
R = TypeVar("R", bound="Results", default=Any, covariant=True)


class Stored(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    """A part of a record, in SI units."""


class StoredEntry(Stored, frozen=True, kw_only=True):
    """What was entered, with every default written out."""

    id: str | None = None


class Results(Stored, frozen=True, kw_only=True):
    """What was settled when a record was written, and is never worked out again."""

    warnings: tuple[str, ...] = ()
    request: str | None = None
    """For an entry without an id, the name by which a repeated request finds it."""
    within: int | None = None
    """The seq of the record that brought this one with it, and has the impact report of both."""


@dataclass(slots=True, eq=False)
class Record(Generic[E, R]):
    seq: int
    revision: int
    kind: str
    id: str
    date: datetime.date | None
    subject: str | None
    """The gauge, or other thing, in whose history it is filed."""
    slot: int
    """Its order within its day: its own seq, or the slot of the record that it replaces."""
    known: datetime.date | None
    """For a replacement, the date of the change that brought it."""
    results: R
    cache: bytes | None
    """Saves time only. It can be worked out again, and is not hashed."""
    text: str
    """The entry as it is stored, which takes far less memory than its objects."""
    decode: Callable[[str], E]
    entered: E | None = None
    reduction: object = None
    """This and `entered` are kept only during the write, so that it works out nothing twice."""

    @property
    def entry(self) -> E:
        return self.entered or self.decode(self.text)

    @property
    def origin(self) -> str:
        return f"{self.kind}/{self.id}"

    @property
    def reason(self) -> str | None:
        """The reason that its entry gives, if it is of a kind that has one."""
        return cast(str | None, getattr(self.entry, "reason", None))


def as_stored(given: object, stored_type: type[T]) -> T:
    """A checked entry, or a part of one, as the type that stores it."""
    return msgspec.convert(given, stored_type, from_attributes=True)


def fields_of(stored: Stored) -> dict[str, Any]:
    """The fields that are stated, as JSON would hold them."""
    fields: dict[str, Any] = msgspec.json.decode(encode(stored))
    return fields


# numpy's scalars become plain numbers.
encode = msgspec.json.Encoder(enc_hook=lambda scalar: scalar.item()).encode
