"""A write in progress: the records that it adds, and what they move."""

import datetime
import hashlib
from collections import Counter
from collections.abc import Callable
from itertools import count

import orjson

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal.access import Caller
from pressure_scale.journal.kinds import E, Kind, calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.gauge_status import is_withdrawn
from pressure_scale.scale.impact import impact
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, position
from pressure_scale.store.journal import Record

AFTER_IMPACT: list[Callable[["Draft", Record, Report, Scale], None]] = []
"""Called with each record that may have moved results, its report, and the scale before it."""


class Draft:
    def __init__(self, base: State, caller: Caller, dry_run: bool) -> None:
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
        self.request_key: str | None = None
        """The caller's name for this write, by which a repetition finds entries without an id."""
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
        kind: Kind[E],
        entry: E,
        *,
        slot: int | None = None,
        known: datetime.date | None = None,
    ) -> Record:
        """Admit an entry, or find it stored already. `slot` and `known` are for replacements."""
        self.caller.require(kind.role)
        if kind.normalized is not None:
            entry = kind.normalized(entry)
        mark = None
        if entry.id is None:
            mark = self._mark(kind.name)
            self._unnamed[kind.name] += mark is not None
            earlier = self.state.find(kind.name, mark) if mark else None
            id = earlier.id if earlier else self._free_id(kind.name)
            entry = entry.model_copy(update={"id": id})
        assert entry.id is not None
        stored = self.state.find(kind.name, entry.id)
        if stored is not None:
            if kind.entry(stored).model_dump() != entry.model_dump():
                raise ConflictError(
                    f"{entry.id!r} is taken by another entry of the {kind.name}. "
                    "Records never change: choose another id, or withdraw and replace that one.",
                    "id",
                )
            return stored
        seq, before = self.state.seq + 1, self.scale
        self.id, self._slot = entry.id, slot or seq
        admitted = kind.admit(self, entry)
        if admitted.date is not None and admitted.date > self.today:
            admitted.warnings.append(f"It is dated {admitted.date}, which is in the future.")
        if admitted.warnings:
            admitted.derived["warnings"] = admitted.warnings
        if mark is not None:
            admitted.derived["request"] = mark
        if self._within is not None:
            admitted.derived["within"] = self._within
        record = Record(
            seq,
            self.base.revision + 1,
            kind.name,
            entry.id,
            admitted.date,
            admitted.subject,
            slot or seq,
            known,
            entry.model_dump_json(exclude_unset=True),
            orjson.dumps(admitted.derived, option=orjson.OPT_SERIALIZE_NUMPY).decode(),
            admitted.cache,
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

    def repeated(self, kind: Kind[E], id: str | None) -> Record | None:
        """What `add` would find stored already, for an entry that is worked out from the state."""
        name = id or self._mark(kind.name)
        return self.state.find(kind.name, name) if name else None

    def _report(self, record: Record, before: Scale) -> None:
        after = self.scale
        entered = [
            calibration
            for one in self.records[record.seq - self.base.seq - 1 :]
            if one.date is not None and after.last_known > one.date.toordinal()
            if (calibration := calibration_of(after, one)) is not None
        ]
        if after.disturbed is before.disturbed and not entered:
            return
        report = impact(before, after, entered)
        if len(report) or record.kind == "changes":
            self.reports[record.seq] = report
        for follow in AFTER_IMPACT:
            follow(self, record, report, before)

    def _mark(self, kind: str) -> str | None:
        """A second name for an entry without an id, which is the same in a repeated request."""
        if self.request_key is None or self._within is not None:
            return None
        request = hashlib.sha256(orjson.dumps([self.caller.name, self.request_key]))
        return f"{request.hexdigest()[:32]}/{self._unnamed[kind] + 1}"

    def _free_id(self, kind: str) -> str:
        names = (f"{kind.removesuffix('s')}-{number}" for number in count(self.state.seq + 1))
        return next(name for name in names if self.state.find(kind, name) is None)
