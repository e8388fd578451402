"""What every write from a page is held to, whichever form it comes from.

It may move results only with a reason, and repeat a standing record only when that is confirmed.
The page learns whether anything was stored, so that it never says "Saved" of a repetition.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal.context import Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.progress import tracked
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.certificates.states import successor, voiding_of
from pressure_scale.records.base import Record, fields_of

T = TypeVar("T")
REASON = "write:reason"
AGAIN = "write:again"
MOST_TWINS = 5
_WITH_REASONS = ("changes", "change-sets")
_SETTING_A_STATE = ("status", "gauge-update")
"""Changes that do no more when made twice, and may rightly recur."""


class OvertakenError(ConflictError):
    """Something else was recorded between looking and writing."""


@dataclass
class Watch:
    """What the user has answered, and what the latest write or dry run of a visit came to."""

    reason: str = ""
    confirmed: str = ""
    """The `twin_names` that were ticked."""
    stored: bool | None = None
    """None until a write, other than a dry run, has gone through."""
    adds_records: bool = False
    wants_reason: bool = False
    twins: list[Record] = field(default_factory=list)
    """Standing records that say the same as one that would be added."""
    refused: bool = False
    """Saving was asked for while a question was open."""

    @property
    def twin_names(self) -> str:
        return " ".join(twin.origin for twin in self.twins)

    @property
    def open_question(self) -> str | None:
        if self.twins and self.confirmed != self.twin_names:
            return "Nothing was stored: the same is on record already."
        if self.wants_reason and not self.reason:
            return "Nothing was stored: this moves earlier results, and so needs a reason."
        return None

    def look_at(self, draft: Draft, has_reason: bool) -> None:
        self.adds_records = bool(draft.records)
        self.twins = _twins(draft)[:MOST_TWINS]
        # A calibration that is entered late stands in its own report, and is no earlier result.
        self.wants_reason = not has_reason and any(
            draft.state.by_seq(seq).kind not in _WITH_REASONS
            and (report.rows["seq"] <= draft.base.seq).any()
            for seq, report in draft.reports.items()
        )


@dataclass(frozen=True, slots=True)
class WatchedWriting(Writing):
    watch: Watch = field(default_factory=Watch)
    form_key: str | None = None
    """That of the form, by which its page asks how far the write has come."""

    def tracked(self, work: str, items: Sequence[T]) -> Iterator[T]:
        return tracked(self.caller, self.form_key, work, items)

    @contextmanager
    def draft(self, reason: str | None = None) -> Iterator[Draft]:
        watch = self.watch
        with Writing.draft(self, reason or watch.reason or None) as draft:
            draft.reason_for_owners = watch.reason or None
            yield draft
            watch.look_at(draft, bool(self.reason or reason))
            if self.dry_run:
                return
            if draft.records and self.expected_revision not in (None, draft.base.revision):
                raise OvertakenError(
                    "Something else was recorded in the meantime, and nothing of this was stored. "
                    "Look it over, and send it again."
                )
            if question := watch.open_question:
                watch.refused = True
                raise InvalidError(question)
        watch.stored = watch.stored or bool(draft.records)


def _twins(draft: Draft) -> list[Record]:
    found = {}
    for record in draft.records:
        if record.subject is None or not (CATALOG[record.kind].links or _is_certificate(record)):
            continue
        earlier = draft.base.records(record.kind, record.subject)
        if record.kind not in _WITH_REASONS and not _is_certificate(record):
            earlier = [one for one in earlier if one.date == record.date]
        if earlier and (substance := _substance(record)) is not None:
            for one in earlier:
                if _substance(one) == substance and _stands(draft.state, one):
                    found[one.seq] = one
    return list(found.values())


def _stands(state: State, record: Record) -> bool:
    if _is_certificate(record):
        return not (voiding_of(state, record) or successor(state, record))
    return not is_withdrawn(state, record)


def _is_certificate(record: Record) -> bool:
    return record.kind == "certificates"


def _substance(record: Record) -> dict[str, Any] | None:
    """What a record says, apart from its name and the words that go with it."""
    said = fields_of(record.entry) | dict.fromkeys(("id", "reason", "note"))
    if record.kind != "changes":
        return said
    if said["kind"] in _SETTING_A_STATE:
        return None
    # Shifts add up, so the same shift is suspect whatever dates and uncertainty come with it.
    return {"shift": said["shift"]} if said.get("shift") else said | {"date": None}
