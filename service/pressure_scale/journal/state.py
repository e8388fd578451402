"""All records and the scale at one revision. Like the scale, a state never changes."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence

from rpds import HashTrieMap, List

from pressure_scale.errors import NotFoundError
from pressure_scale.journal.kinds import StoredKind
from pressure_scale.metrology.numerals import quoted
from pressure_scale.records.base import Record
from pressure_scale.scale.scale import Scale

Key = tuple[str, str | None]


class State:
    def __init__(self, kinds: Mapping[str, StoredKind]) -> None:
        self.kinds = kinds
        self.revision = 0
        self.seq = 0
        self.scale = Scale()
        self._by_id: HashTrieMap[Key, Record] = HashTrieMap()
        self._by_seq: HashTrieMap[int, Record] = HashTrieMap()
        self._lists: HashTrieMap[Key, List[Record]] = HashTrieMap()
        self._listed: dict[Key, Sequence[Record]] = {}

    def _twin(self) -> "State":
        twin = State.__new__(State)
        twin.__dict__.update(self.__dict__, _listed={})
        return twin

    def plus(self, record: Record) -> "State":
        state = self._twin()
        state.revision, state.seq = record.revision, record.seq
        state._by_id = self._by_id.insert((record.kind, record.id), record)
        if request := record.results.request:
            state._by_id = state._by_id.insert((record.kind, request), record)
        state._by_seq = self._by_seq.insert(record.seq, record)
        also_under = self.kinds[record.kind].also_under
        subjects = {None, record.subject, also_under(record) if also_under else None}
        for key in ((record.kind, subject) for subject in subjects):
            earlier = state._lists.get(key) or List()
            state._lists = state._lists.insert(key, earlier.push_front(record))
        apply = self.kinds[record.kind].apply
        if apply is not None:
            state.scale = apply(self.scale, record)
        return state

    def at(self, revision: int) -> "State":
        """What was known at an earlier revision."""
        if revision > self.revision:
            raise NotFoundError(f"There is no revision {revision}: the newest is {self.revision}.")
        if revision == self.revision:
            return self
        state = self._twin()
        state.revision = revision
        state.seq = bisect_right(
            range(1, self.seq + 1), revision, key=lambda seq: self.by_seq(seq).revision
        )
        state.scale = self.scale.view(seq=state.seq)
        return state

    def by_seq(self, seq: int) -> Record:
        return self._by_seq[seq]

    def find(self, kind: str, id: str) -> Record | None:
        record = self._by_id.get((kind, id))
        return record if record is not None and record.seq <= self.seq else None

    def get(self, kind: str, id: str) -> Record:
        record = self.find(kind, id)
        if record is None:
            raise missing(kind, id)
        return record

    def records(self, kind: str, subject: str | None = None) -> Sequence[Record]:
        """In order of writing."""
        key = (kind, subject)
        if key not in self._listed:
            newest_first = self._lists.get(key) or ()
            self._listed[key] = [one for one in newest_first if one.seq <= self.seq][::-1]
        return self._listed[key]


def missing(kind: str, id: str) -> NotFoundError:
    return NotFoundError(f"There is no {quoted(id)} among the {kind}.")
