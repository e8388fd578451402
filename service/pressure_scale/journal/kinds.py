"""Kinds of record. Each says how an entry is checked, and what its record does to the scale."""

import datetime
import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypedDict, TypeVar

import orjson
from pydantic import TypeAdapter

from pressure_scale.journal.access import Role
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, position
from pressure_scale.schemas.base import RecordEntry
from pressure_scale.store.journal import Record

if TYPE_CHECKING:
    from pressure_scale.journal.draft import Draft

E = TypeVar("E", bound=RecordEntry)
_KINDS: dict[str, "Kind[Any]"] = {}


@dataclass(slots=True)
class Admitted:
    """What checking an entry has settled."""

    subject: str | None = None
    date: datetime.date | None = None
    derived: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    cache: bytes | None = None
    then: "Callable[[Draft], object] | None" = None
    """Adds records that belong with this one, and share its impact report."""


class Links(NamedTuple):
    """What orders an entry among those of its day in a document."""

    date: datetime.date | None = None
    """Entries without one come before all that have one."""
    finds: str | None = None
    """The gauge or aid to which it gives a value."""
    changes: str | None = None
    """The gauge or aid that it changes."""
    needs: tuple[str, ...] = ()
    """Gauges, aids and records (as `KIND/ID`) that it uses."""


@dataclass(frozen=True, eq=False)
class Kind(Generic[E]):
    name: str
    """As in its route. With underscores, it names its list in a scale document."""
    entry_type: Any
    admit: "Callable[[Draft, E], Admitted]"
    """Refuses the entry, or settles what must never be worked out differently later."""
    apply: Callable[[Scale, Record], Scale] | None = None
    """Runs for each stored record at every start: it must be quick, and never refuse."""
    links: Callable[[E], Links] | None = None
    """Without it, the kind is no part of scale documents."""
    rank: int = 50
    """Lower comes first, among the entries of one day that do not need each other."""
    role: Role = "technician"
    normalized: Callable[[E], E] | None = None
    """Checks the entries that an entry holds as plain data, and puts them in SI units."""

    def __post_init__(self) -> None:
        _KINDS[self.name] = self

    @property
    def list_name(self) -> str:
        return self.name.replace("-", "_")

    @cached_property
    def adapter(self) -> TypeAdapter[E]:
        return TypeAdapter(self.entry_type)

    def entry(self, record: Record) -> E:
        return self.adapter.validate_python(orjson.loads(record.entry))


@cache
def kinds() -> dict[str, Kind[Any]]:
    """Every kind that a module of this package defines, by name."""
    package = importlib.import_module("pressure_scale.operations")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
    return _KINDS


def derived(record: Record) -> dict[str, Any]:
    settled: dict[str, Any] = orjson.loads(record.derived)
    return settled


def holder_of(record: Record) -> int | None:
    """The seq of the record that brought this one with it, and has the report of both."""
    return derived(record).get("within") if '"within":' in record.derived else None


class Placing(TypedDict):
    kind: str
    id: str
    subject: str
    seq: int
    position: Position
    known: int


def placing(record: Record, *, change: bool = False) -> Placing:
    """The fields that every event of the scale takes from its record."""
    assert record.date is not None
    assert record.subject is not None
    known = record.known or (record.date if change else None)
    return {
        "kind": record.kind,
        "id": record.id,
        "subject": record.subject,
        "seq": record.seq,
        "position": position(record.date, record.slot),
        "known": known.toordinal() if known else 0,
    }


def calibration_of(scale: Scale, record: Record) -> Calibration | None:
    """The calibration that a record put in the scale, if it did."""
    for event in reversed(scale.history(record.subject or "").events):
        if event.seq == record.seq:
            return event if isinstance(event, Calibration) else None
    return None
