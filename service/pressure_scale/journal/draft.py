"""A write in progress: how each kind of entry is admitted, and what the new records move."""

import datetime
import hashlib
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Generic, NamedTuple, cast

import numpy as np
import orjson
from msgspec.structs import replace
from pydantic import TypeAdapter

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal import withdrawn
from pressure_scale.journal.access import Caller, Role
from pressure_scale.journal.kinds import E, R, StoredKind, calibration_of
from pressure_scale.journal.state import State
from pressure_scale.journal.vacancies import Placement, placement
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted
from pressure_scale.records.base import (
    VERSION,
    Record,
    Results,
    Stored,
    as_stored,
    encode,
    fields_of,
)
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.gauge_status import is_withdrawn
from pressure_scale.scale.impact import impact
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, position, slot_of
from pressure_scale.schemas.base import RecordEntry


@dataclass(slots=True)
class Admitted:
    """What checking an entry has settled."""

    subject: str | None = None
    date: datetime.date | None = None
    results: Results = field(default_factory=Results)
    warnings: list[str] = field(default_factory=list)
    cache: bytes | None = None
    reduction: object = None
    """Its measurements, reduced, for the rest of the write to use."""
    then: "Callable[[Draft], object] | None" = None
    """Adds records that belong with this one, and share its impact report."""


class Links(NamedTuple):
    """What orders an entry among those of its day in a document."""

    date: datetime.date | None = None
    """Entries without one come before all that have one."""
    finds: str | None = None
    """The gauge or mass set to which it gives a value."""
    changes: str | None = None
    """The gauge or mass set that it changes."""
    needs: tuple[str, ...] = ()
    """The gauges, mass sets and records (as `KIND/ID`) that it uses."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind(StoredKind[E, R], Generic[E, R]):
    """A kind of record, with all that writing one takes."""

    schema: Any
    """The input schema of its entries. It checks what is sent, and never what is stored."""
    admit: "Callable[[Draft, E], Admitted]"
    """Refuses the entry, or settles what must never be worked out differently later."""
    role: Role = "technician"
    """The least role that may write one."""
    shown_to: Callable[[Caller, State, Record[E, R]], bool] | None = None
    """Hides some records from a customer who may see their gauge."""
    normalized: "Callable[[Any, Catalog], Any] | None" = None
    """Checks the entries that a sent entry holds as plain data, and puts them in SI units."""
    completed: "Callable[[Draft, E, Record[E, R] | None], E] | None" = None
    """Writes the laboratory's own defaults into an entry. It is given the record that has the
    entry's id already, if any: a repeated request keeps the defaults that it was stored with."""
    links: "Callable[[Any, Catalog], Links] | None" = None
    """Of an entry, sent or stored. Without it, the kind is no part of scale documents."""
    rank: int = 50
    """Lower comes first, among a document's entries of one day that do not need each other."""
    exported: Callable[[Record[E, R]], dict[str, Any]] | None = None
    """Its fields in a scale document, where they are not simply those of its entry."""
    same_result: Callable[[State, Record[E, R], Record[E, R]], bool] | None = None
    """Compares a record with its replacement, for a kind whose result is more than a curve."""

    @lazy
    def adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.schema)


class Catalog(dict[str, Kind]):
    """All the kinds of record by name, and what follows on each write that may move results."""

    def __init__(
        self,
        kinds: Iterable[Kind],
        after_impact: "Iterable[Callable[[Draft, Record, Report], None]]",
    ) -> None:
        super().__init__((kind.name, kind) for kind in kinds)
        self.after_impact = tuple(after_impact)


class Draft:
    def __init__(
        self,
        catalog: Catalog,
        base: State,
        caller: Caller,
        dry_run: bool,
        file: Callable[[str], bytes | None] = lambda name: None,
    ) -> None:
        self.file = file
        """Reads a file that an earlier write stored."""
        self.catalog = catalog
        self.base = base
        self.state = base
        self.caller = caller
        self.dry_run = dry_run
        self.today = datetime.date.today()
        self.records: list[Record] = []
        self.reports: dict[int, Report] = {}
        self.files: dict[str, bytes] = {}
        self.id = ""
        """The id of the entry that is being admitted."""
        self.sent: Any = None
        """That entry in its input schema, which tells a stated field from a default."""
        self.request_key: str | None = None
        """The caller's name for this write, by which a repetition finds entries without an id."""
        self.reason_for_owners: str | None = None
        """Why an entry without a reason of its own moves results. It goes into recall notices."""
        self._unnamed = Counter[str]()
        self._slot = 0
        self._within: int | None = None

    @property
    def scale(self) -> Scale:
        return self.state.scale

    def position(self, day: datetime.date) -> Position:
        """Where the entry that is being admitted will stand."""
        return position(day, self._slot)

    def gauge(self, id: str, field: str = "gauge", *, transducer: bool = False) -> Gauge:
        """A gauge that an entry names. It must be a piston gauge, unless a `transducer` will do."""
        gauge = self.scale.gauges.get(id)
        if gauge is None:
            raise InvalidError(f"There is no gauge {quoted(id)}. Record it first.", field)
        if is_withdrawn(self.scale, id):
            raise InvalidError(f"The gauge {id} has been withdrawn.", field)
        if gauge.transducer and not transducer:
            raise InvalidError(f"{id} is a transducer, and this needs a piston gauge.", field)
        return gauge

    def add(
        self,
        kind: Kind[E, R],
        sent: RecordEntry,
        *,
        slot: int | None = None,
        known: datetime.date | None = None,
        role: Role | None = None,
    ) -> Record[E, R]:
        """Admit an entry, or find it stored already. `slot` and `known` are for replacements.

        `role` is asked for in place of the kind's, by an operation that has a rule of its own.
        """
        self.caller.require(role or kind.role)
        if kind.normalized is not None:
            sent = kind.normalized(sent, self.catalog)
        id, request = sent.id, None
        if id is None:
            request = self._request_name(kind.name)
            self._unnamed[kind.name] += request is not None
            earlier = self.state.find(kind.name, request) if request else None
            id = earlier.id if earlier else self._free_id(kind.name)
            sent = sent.model_copy(update={"id": id})
        entry: E = as_stored(sent, kind.stored_type)
        stored, self.sent = self.state.find(kind.name, id), sent
        if kind.completed is not None:
            entry = kind.completed(self, entry, stored)
        if stored is not None:
            if stored.entry != entry and not _is_export_of(kind, stored, entry):
                raise ConflictError(self._taken(stored), "id")
            return stored
        self.let_go()
        seq, before = self.state.seq + 1, self.scale
        slot, placed = Placement(slot) if slot else self._placement(kind, entry)
        self.id, self._slot = id, slot or seq
        admitted = kind.admit(self, entry)
        admitted.warnings += placed
        if admitted.date is not None and admitted.date > self.today:
            admitted.warnings.append(f"It is dated {admitted.date}, which is in the future.")
        results = replace(
            admitted.results,
            warnings=tuple(admitted.warnings),
            request=request,
            within=self._within,
        )
        record = Record(
            seq=seq,
            revision=self.base.revision + 1,
            kind=kind.name,
            id=id,
            date=admitted.date,
            subject=admitted.subject,
            slot=slot or seq,
            known=known,
            results=cast(R, results),
            cache=admitted.cache,
            text=encode(entry).decode(),
            decode=kind.entry_decoders[VERSION],
            entered=entry,
            reduction=admitted.reduction,
        )
        self.state = self.state.plus(record)
        self.records.append(record)
        if admitted.then is not None:
            within, self._within = self._within, self._within or seq
            admitted.then(self)
            self._within = within
        if self._within is None:
            self._report(record, before)
        return record

    def _taken(self, stored: Record) -> str:
        taken = f"{stored.id!r} is taken by another entry of the {stored.kind}"
        if withdrawn.is_withdrawn(self.state, stored):
            return f"{taken}, which was withdrawn and keeps its id. Choose another id."
        return f"{taken}. Records never change: choose another id, or correct that one."

    def _placement(self, kind: Kind[E, R], entry: E) -> Placement:
        if kind.links is None or not self.scale.changed_subjects:
            return Placement()
        date, finds, _, needs = kind.links(entry, self.catalog)
        if date is None or finds is None or not self.scale.history(finds).withdrawals:
            return Placement()

        def needs_of(record: Record) -> tuple[str, ...] | None:
            read = self.catalog[record.kind].links
            links = read(record.entry, self.catalog) if read else Links()
            return links.needs if links.finds == finds else None

        return placement(self.state, finds, date.toordinal(), needs, needs_of)

    def let_go(self) -> None:
        """Free what the newest record holds for its write alone."""
        if self.records:
            self.records[-1].entered = self.records[-1].reduction = None

    def repeated(self, kind: Kind[E, R], id: str | None) -> Record[E, R] | None:
        """What `add` would find stored already, for an entry that is worked out from the state."""
        name = id or self._request_name(kind.name)
        return self.state.find(kind.name, name) if name else None

    def _report(self, record: Record, before: Scale) -> None:
        after, written = self.scale, self.records[record.seq - self.base.seq - 1 :]
        entered = [
            calibration
            for one in written
            if one.date is not None and after.last_known > one.date.toordinal()
            if (calibration := calibration_of(after, one)) is not None
        ]
        if after.changed_subjects is before.changed_subjects and not entered:
            return
        heirs = [one for one in written if one.slot != one.seq]
        report = impact(before, after, entered, only_moved=bool(heirs))
        for heir in heirs:
            report = self._without_unchanged(report, heir, before)
        if len(report) or self.catalog[record.kind].always_reported:
            self.reports[record.seq] = report
        for follow in self.catalog.after_impact:
            follow(self, record, report)

    def _without_unchanged(self, report: Report, heir: Record, before: Scale) -> Report:
        """A replacement that gives the old result again is no news to its owner."""
        in_force = before.history(heir.subject or "").in_force
        old = next((one for one in in_force if slot_of(one.position) == heir.slot), None)
        if old is None:
            return report
        seqs, same = report.rows["seq"], self.catalog[heir.kind].same_result
        if old.seq in seqs and not (same and same(self.state, self.state.by_seq(old.seq), heir)):
            return report
        return Report(report.rows[~np.isin(seqs, [old.seq, heir.seq])])

    def _request_name(self, kind: str) -> str | None:
        """A second name for an entry without an id, which is the same in a repeated request."""
        if self.request_key is None or self._within is not None:
            return None
        request = hashlib.sha256(orjson.dumps([self.caller.name, self.request_key]))
        return f"{request.hexdigest()[:32]}/{self._unnamed[kind] + 1}"

    def _free_id(self, kind: str) -> str:
        names = (f"{kind.removesuffix('s')}-{number}" for number in count(self.state.seq + 1))
        return next(name for name in names if self.state.find(kind, name) is None)


def _is_export_of(kind: Kind, stored: Record, entry: Stored) -> bool:
    """An export may spell out what an older record left unsaid."""
    return kind.exported is not None and kind.exported(stored) == fields_of(entry)
