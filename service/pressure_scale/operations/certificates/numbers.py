"""Giving a certificate its number. None is used twice, whatever became of its first bearer."""

import datetime
import re
from itertools import count

from pressure_scale.errors import ConflictError
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.calibrating.old_certificates import old_numbers
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.operations.reports.certificate_numbers import number_key, number_of, numbered
from pressure_scale.records.certificates import CertificateRecord, StoredCertificate
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.numbering import next_in_pattern


def _stem(name: str) -> str:
    return re.sub(r"-A\d+$", "", name)[: ID_LENGTH - 10]


def amendment_id(state: State, replaced: str) -> str:
    """C-17 is followed by C-17-A1, and that by C-17-A2."""
    names = (f"{_stem(replaced)}-A{number}" for number in count(1))
    free = (name for name in names if state.find("certificates", name) is None)
    return next(name for name in free if not numbered(state, name))


def number_for(
    state: State,
    entry: StoredCertificate,
    id: str,
    day: datetime.date,
    old: CertificateRecord | None,
    paper: str | None,
) -> str:
    """The entry's own number, or else one that follows the replaced one, the pattern or the id.

    An amendment replaces the certificate `old`, or one that was issued on `paper`. Writers take
    turns, so no two of them see the same number as free.
    """
    laboratory = issuer(state)
    pattern = laboratory.number_pattern if laboratory else None
    history = old_numbers(state)
    on_paper = {number_key(number): record for number, record in history.items()}
    replaced = number_of(old) if old else paper
    if entry.number is None and replaced and (pattern or (old and replaced != old.id)):
        names = (f"{_stem(replaced)}-A{number}" for number in count(1))
        return next(
            name for name in names if number_key(name) not in on_paper and not numbered(state, name)
        )
    if entry.number is None and pattern:
        used = [*history, *map(number_of, state.records("certificates"))]
        number = next_in_pattern(pattern, day, used)
    else:
        number = entry.number or id
    field = "id" if number == id and entry.number is None else "number"
    # Ids that differ only in letter case have always been two certificates.
    holders = [one for one in numbered(state, number) if field != "id" or number_of(one) != one.id]
    if holder := next(iter(holders), None) or on_paper.get(number_key(number)):
        raise ConflictError(
            f"The number {quoted(number)} is used already, for {holder.subject} ({holder.origin}). "
            "No number is used twice, not even that of a void certificate.",
            field,
        )
    return number
