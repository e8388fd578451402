"""Issuing the amended certificates of a case, all in one write."""

from operator import attrgetter

from pressure_scale.errors import ConflictError, InvalidError, TooLargeError, at
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.operations.certificates.issuing import CERTIFICATES, amendment_id
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.recalls.items import Assessor
from pressure_scale.operations.recalls.steps import (
    Taken,
    amendments_in_force,
    step_answer,
    stepping,
    take_step,
)
from pressure_scale.operations.reports.cases import Case
from pressure_scale.scale.events import Calibration
from pressure_scale.schemas.certificates import CertificateEntry
from pressure_scale.schemas.recalls import Amendments, AmendmentsEntry

# Other writers wait while the files are made.
MOST_ITEMS = 500


def _obstacle(state: State, item: Calibration) -> str | None:
    if not state.kinds[item.kind].certified:
        return f"{item.origin} is a use, and has no certificate."
    return None if state.scale.current(item) else f"{item.origin} has no result left to certify."


def _amend(draft: Draft, case: Case, item: Calibration, entry: AmendmentsEntry) -> list[str]:
    """Each certificate that stands or, without one, the issued result."""
    if done := amendments_in_force(draft.state, case, item):
        return done
    reason = entry.reason or case.record.entry.reason
    standing = standing_certificates(draft.state, draft.state.by_seq(item.seq))
    targets = [{"amends": one.id, "id": one.id} for one in standing]
    ids = []
    for target in targets or [{"calibration": item.id, "kind": item.kind, "id": item.id}]:
        target["id"] = amendment_id(draft.state, target["id"])
        amendment = CertificateEntry(**target, reason=reason, authorized_by=entry.authorized_by)
        with at(item.origin):
            ids.append(draft.add(CERTIFICATES, amendment).id)
    return ids


def _amend_all(writing: Writing, draft: Draft, case: Case, entry: AmendmentsEntry) -> Taken:
    seqs, event = stepping(case, entry, "amended"), Assessor(case).event
    if isinstance(entry.items, list) and len(seqs) > MOST_ITEMS:
        raise TooLargeError(f"Name at most {MOST_ITEMS}, or give a filter.", "items")
    items: list[Calibration] = []
    obstacles = []
    for item in map(event, seqs):
        if len(items) == MOST_ITEMS:
            break
        if (obstacle := _obstacle(draft.state, item)) is None:
            items.append(item)
        elif isinstance(entry.items, list):
            raise InvalidError(obstacle, "items")
        else:
            obstacles.append(obstacle)
    if not items:
        raise ConflictError(f"No item is left that could be amended. {obstacles[0]}")
    amended: dict[str, str | None] = {
        item.origin: ", ".join(_amend(draft, case, item, entry))
        # In order of writing, so that a replaced calibration's amendment serves its replacement.
        for item in writing.tracked("Issuing amendments", sorted(items, key=attrgetter("seq")))
    }
    return Taken(amended, len(obstacles), len(seqs) - len(items) - len(obstacles))


def amend_recall(writing: Writing, id: str, entry: AmendmentsEntry) -> Outcome[Amendments]:
    """Worst first. An item whose amendment states today's result already gets no second one."""
    with writing.draft(entry.reason) as draft:
        case = Case.named(writing.context(draft), id)
        record = take_step(draft, case, entry, lambda: _amend_all(writing, draft, case, entry))
        taken = record.entry
        answer = Amendments(
            **dict(step_answer(writing.context(draft), record)),
            certificates={item: (ids or "").split(", ") for item, ids in taken.items.items()},
            skipped=taken.skipped,
            remaining=taken.remaining,
        )
        return writing.outcome(draft, answer)
