"""Issuing the amended certificates of a case, all in one write."""

from operator import attrgetter

import numpy as np

from pressure_scale.errors import ConflictError, InvalidError, TooLargeError, at
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.curves import basis
from pressure_scale.operations.certificates.issuing import CERTIFICATES
from pressure_scale.operations.certificates.numbers import amendment_id
from pressure_scale.operations.certificates.stages import leading_part
from pressure_scale.operations.certificates.states import (
    parts_of,
    standing_certificates,
    stated_calibration,
)
from pressure_scale.operations.recalls.items import Assessor
from pressure_scale.operations.recalls.steps import (
    Taken,
    amendments_in_force,
    step_answer,
    stepping,
    take_step,
)
from pressure_scale.operations.reports.cases import Case
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.scale.events import Calibration, Issued
from pressure_scale.scale.last_known import LastKnown
from pressure_scale.scale.value import Value
from pressure_scale.schemas.certificates import CertificateEntry
from pressure_scale.schemas.recalls import Amendments, AmendmentsEntry

# Other writers wait while the files are made.
MOST_ITEMS = 500


def _obstacle(case: Case, known: LastKnown, item: Calibration) -> str | None:
    state = case.context.state
    if not state.kinds[item.kind].certified:
        return f"{item.origin} is a use, and has no certificate."
    if (current := state.scale.current(item)) is None:
        return f"{item.origin} has no result left to certify."
    if amendments_in_force(state, case, item):
        return None
    if lost := _lost_partner(state, item):
        return lost
    if item.seq in case.returned and item.seq not in state.scale.holdings.amendments:
        return f"{item.origin} has returned, and needs no amendment."
    stands = not is_withdrawn(state, state.by_seq(item.seq))
    if stands and not _differs(known.held(item), current, item):
        return f"The owner of {item.origin} holds today's result already. Accept it."
    return None


def _lost_partner(state: State, item: Calibration) -> str | None:
    """A certificate is amended whole, so each of its piston-cylinders needs a result."""
    for certificate in standing_certificates(state, state.by_seq(item.seq)):
        for part in parts_of(state, certificate):
            stated = calibration_of(state.scale, stated_calibration(state, part))
            assert stated is not None
            owners = {state.scale.gauge(one.subject).owner for one in (item, stated)}
            if part is not certificate and (len(owners) > 1 or not state.scale.current(stated)):
                return (
                    f"{number_of(part)} also states {stated.origin}, which has no result left or "
                    "has changed hands. Amend or void that certificate by itself."
                )
    return None


def _differs(held: Issued, current: Value, item: Calibration) -> bool:
    """By enough to show in a certificate's figures."""
    p = np.linspace(item.low, item.high, 5)
    shift = (basis(p) @ current.curve) / (basis(p) @ held.curve) - 1
    same_u = np.allclose(current.sources.u(p), held.moments.u(p), rtol=1e-3, atol=0)
    return bool(np.abs(shift).max() > 5e-9) or not same_u


def _amend(draft: Draft, case: Case, item: Calibration, entry: AmendmentsEntry) -> list[str]:
    """Each certificate that stands or, without one, the issued result."""
    if done := amendments_in_force(draft.state, case, item):
        return done
    reason = entry.reason or case.record.entry.reason
    standing = standing_certificates(draft.state, draft.state.by_seq(item.seq))
    targets = [{"amends": one.id, "id": leading_part(draft.state, one).id} for one in standing]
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
    obstacles, known = [], LastKnown(draft.scale)
    for item in map(event, seqs):
        if len(items) == MOST_ITEMS:
            break
        if (obstacle := _obstacle(case, known, item)) is None:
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
            **dict(step_answer(case, record)),
            certificates={item: (ids or "").split(", ") for item, ids in taken.items.items()},
            skipped=taken.skipped,
            remaining=taken.remaining,
        )
        return writing.outcome(draft, answer)
