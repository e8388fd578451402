"""A kind of record, as it is read: its types, what it does to the scale, and its traits."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

import msgspec
from typing_extensions import TypeVar

from pressure_scale.metrology.decisions import Verdict
from pressure_scale.metrology.lazy import lazy
from pressure_scale.records import version_1
from pressure_scale.records.base import VERSION, Record, Results, Stored, encode
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.scale import Scale
from pressure_scale.store.journal import Row

if TYPE_CHECKING:
    from pressure_scale.journal.state import State

E = TypeVar("E", bound=Stored, default=Any)
R = TypeVar("R", bound=Results, default=Any)


class Job(NamedTuple):
    """Work that was done with a gauge, and that has an owner and a tolerance of its own."""

    name: str
    gauge: str
    owner: str | None
    pressures: list[float]
    tolerance: float | None
    tolerance_offset: float | None


@dataclass(frozen=True, eq=False, kw_only=True)
class StoredKind(Generic[E, R]):
    name: str
    """As in its route. With underscores, it names its list in a scale document."""
    stored_type: Any
    results_type: Any = Results
    apply: Callable[[Scale, Record[E, R]], Scale] | None = None
    """Runs for each stored record at every start: it must be quick, and never refuse."""

    withdrawable: bool = False
    always_reported: bool = False
    """Whether writing it keeps an impact report even where that is empty."""
    recalled: bool = False
    """Whether its result follows the scale, and so can be an item of a recall case."""
    states_area: bool = False
    """Whether that result is an effective area."""
    certified: bool = False
    """Whether certificates are issued for it."""
    verdict: "Callable[[State, Record[E, R]], Verdict | None] | None" = None
    """For a kind that judges its gauge against a tolerance: the verdict that the owner holds."""
    job: Callable[[Record[E, R]], Job] | None = None
    """For a kind that logs the use of a gauge, and does not calibrate it."""
    filed_apart: Callable[[Record[E, R]], tuple[str, ...]] | None = None
    """For a kind that is kept out of any gauge's history: the gauges that a record involves."""
    also_under: Callable[[Record[E, R]], str | None] | None = None
    """A key beside its subject, by which `State.records` finds a record without a search."""

    @property
    def list_name(self) -> str:
        return self.name.replace("-", "_")

    @lazy
    def entry_decoders(self) -> dict[int, Callable[[str], E]]:
        """By the version of the row."""

        def of_version_1(text: str) -> E:
            fields = version_1.entry_fields(self.name, msgspec.json.decode(text))
            entry: E = msgspec.convert(fields, self.stored_type)
            return entry

        return {1: of_version_1, VERSION: msgspec.json.Decoder(self.stored_type).decode}

    def record_of(self, row: Row) -> Record[E, R]:
        if row.version == 1:
            derived, entry = (
                msgspec.json.decode(row.derived),
                partial(msgspec.json.decode, row.entry),
            )
            fields = version_1.results_fields(self.name, derived, entry)
            results = msgspec.convert(fields, self.results_type)
        else:
            results = msgspec.json.decode(row.derived, type=self.results_type)
        return Record(
            row.seq, row.revision, self.name, row.id, row.date, row.subject, row.slot, row.known,
            results, row.cache, row.entry, self.entry_decoders[row.version],
        )  # fmt: skip


def as_row(record: Record) -> Row:
    """A new record, as it is stored."""
    return Row(
        record.seq, record.revision, record.kind, record.id, record.date, record.subject,
        record.slot, record.known, record.text, encode(record.results).decode(), record.cache,
        VERSION,
    )  # fmt: skip


def calibration_of(scale: Scale, record: Record) -> Calibration | None:
    """The calibration that a record put in the scale, if it did."""
    for event in reversed(scale.history(record.subject or "").events):
        if event.seq == record.seq:
            return event if isinstance(event, Calibration) else None
    return None
