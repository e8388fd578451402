"""What leaves the laboratory: a case as a spreadsheet, and each owner's notice."""

import hashlib
import re
import unicodedata

from pressure_scale.errors import NotFoundError
from pressure_scale.formats.recall_notices import write_notice
from pressure_scale.formats.recall_tables import write_items
from pressure_scale.formats.spreadsheets import SpreadsheetFormat
from pressure_scale.journal.context import Context
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.recalls.cases import recall_answer
from pressure_scale.operations.recalls.items import Assessor
from pressure_scale.operations.reports.cases import Case
from pressure_scale.scale.report import Rows
from pressure_scale.schemas.recalls import Notice


def _rows_of(case: Case, owner: str | None) -> Rows:
    rows = case.chosen(owner)
    if not len(rows):
        whose = f"of {quoted(owner)}" if owner else "without an owner"
        raise NotFoundError(f"The case {case.record.id} has no item {whose}.")
    return rows


def export_name(id: str, format: SpreadsheetFormat, owner: str | None = None) -> str:
    """A file name in plain letters. Owners whose names read alike in those get different ones."""
    if owner is None:
        return f"recall-{id}.{format}"
    letters = unicodedata.normalize("NFKD", owner).encode("ascii", "ignore").decode()
    words = re.findall(r"[A-Za-z0-9]+", letters[:60])
    if " ".join(words) != owner:
        words.append(hashlib.sha256(owner.encode(errors="replace")).hexdigest()[:6])
    return f"recall-{id}-{'-'.join(words) or 'no-owner'}.{format}"


def export_recall(
    context: Context, id: str, format: SpreadsheetFormat, owner: str | None = None
) -> bytes:
    """One row for each item, by owner, and worst first for each."""
    case = Case.named(context, id)
    rows = _rows_of(case, owner)
    owners = [(one or "").casefold() for one in case.owners(rows)]
    rows = rows[sorted(range(len(rows)), key=owners.__getitem__)]
    return write_items(Assessor(case).items(rows), format)


def get_recall_notice(context: Context, id: str, owner: str) -> Notice:
    """It names nothing of any other owner."""
    case = Case.named(context, id)
    items = list(Assessor(case).items(_rows_of(case, owner)))
    gauges = {item.gauge: details(context.state, item.gauge) for item in items}
    laboratory = issuer(context.state)
    sender = laboratory.name if laboratory else None
    recall = recall_answer(case)
    if len(case.causes) == 1 and case.corrected_by:
        recall.reason = case.corrected_by[0].reason or recall.reason
    return write_notice(recall, sender, owner or None, items, gauges, context.as_of)
