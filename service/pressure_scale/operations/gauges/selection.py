"""Choosing dated records by their gauge, its owner or asset number, and their dates."""

import datetime
from collections.abc import Sequence
from typing import TypedDict, Unpack

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Context
from pressure_scale.operations.gauges.details import shown_details
from pressure_scale.records.base import Record


class Selection(TypedDict, total=False):
    owner: str | None
    """The gauge's owner today."""
    asset_number: str | None
    since: datetime.date | None
    until: datetime.date | None


def period(selection: Selection) -> tuple[datetime.date, datetime.date] | None:
    """The first and the last day that count, or None if the date does not matter."""
    since, until = selection.get("since"), selection.get("until")
    if since and until and until < since:
        raise InvalidError(f"It is before {since}, so no day lies between.", "until")
    return (since or datetime.date.min, until or datetime.date.max) if since or until else None


def of_gauges(
    context: Context, records: Sequence[Record], selection: Selection
) -> Sequence[Record]:
    """The records whose gauge has the owner and the asset number, where those are asked for."""
    if (owner := selection.get("owner")) is not None:
        gauges = context.scale.gauges
        records = [one for one in records if gauges[str(one.subject)].owner == owner]
    if (number := selection.get("asset_number")) is not None:
        subjects = {str(one.subject) for one in records}
        numbered = {id for id in subjects if shown_details(context, id).asset_number == number}
        records = [one for one in records if one.subject in numbered]
    return records


def selected(
    context: Context, kind: str, gauge: str | None = None, **selection: Unpack[Selection]
) -> Sequence[Record]:
    """The records of a kind that the caller may see, in order of writing."""
    records = context.records(kind, gauge and context.gauge(gauge).id)
    if days := period(selection):
        records = [one for one in records if one.date and days[0] <= one.date <= days[1]]
    return of_gauges(context, records, selection)
