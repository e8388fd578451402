"""Admitting many entries in one write, and refusing all their faults at once."""

import datetime
import gc
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from pressure_scale.errors import Faults, InvalidError, NotFoundError, at
from pressure_scale.journal.context import Writing
from pressure_scale.journal.draft import Draft, Kind
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.operations.calibrating.doubts import doubts
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.documents.order import Listed, place_of
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.operations.reports.impacts import impact_page, impact_reference
from pressure_scale.records.base import Record
from pressure_scale.scale.impact import impact
from pressure_scale.scale.mass_sets import subject_of
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.refusals import parsed

MOST_WARNINGS = 100
MANY_OBJECTS = 100_000
RECENT = datetime.timedelta(90)
"""Older calibrations are an archive: the doubts on their standards stand on their own pages."""


class Taken(NamedTuple):
    listed: Listed
    record: Record
    new: bool
    """False for an entry that was stored before."""


class Failures:
    """The faults of many entries, without those that only follow from another entry's."""

    def __init__(self, faults: Faults | None = None) -> None:
        self.faults = Faults() if faults is None else faults
        self._lost: set[str | None] = set()
        """What the refused entries would have recorded or given a value, as `Links` names it."""

    def lose(self, kind: Kind[Any], fields: dict[str, Any]) -> None:
        """Note an entry that could not even be read."""
        id, gauge, mass_set = (str(fields.get(name)) for name in ("id", "gauge", "mass_set"))
        self._lost |= {f"{kind.name}/{id}", gauge, subject_of(mass_set), subject_of(id)}

    def listed(
        self,
        kind: Kind[Any],
        number: int,
        given: object,
        row: int | None = None,
        *,
        id_is_made_up: bool = False,
    ) -> Listed | None:
        """An entry as it was typed, or None if it is at fault."""
        assert kind.links is not None
        fields = given if isinstance(given, dict) else {}
        with (
            self.faults,
            at(place_of(kind, number, None if id_is_made_up else fields.get("id"), row)),
        ):
            entry = parsed(kind.adapter, given)
            entry = kind.normalized(entry, CATALOG) if kind.normalized else entry
            return Listed(kind, number, entry, kind.links(entry, CATALOG), row, id_is_made_up)
        self.lose(kind, fields)
        return None

    def admit(self, writing: Writing, draft: Draft, entries: Sequence[Listed]) -> list[Taken]:
        """Add the entries that are sound to the draft, in this order."""
        taken = []
        for one in writing.tracked("Recording entries", entries):
            seq = draft.state.seq
            with self.faults, at(one.place):
                try:
                    record = draft.add(one.kind, one.entry)
                except (InvalidError, NotFoundError):
                    follows = self._follows(draft, one)
                    self._lost |= {one.origin, one.links.finds}
                    if not follows:
                        raise
                else:
                    taken.append(Taken(one, record, record.seq > seq))
        return taken

    def _follows(self, draft: Draft, one: Listed) -> bool:
        """Whether an entry lacks something that a refused one would have given it."""
        scale, (day, finds, changes, needs) = draft.scale, one.links
        used = {name for name in (*needs, changes) if name is not None}
        absent = {name for name in (*used, finds) if name not in scale.gauges}
        if any(f"{GAUGES.name}/{name}" in self._lost for name in absent):
            return True
        return any(
            name in absent or (day is not None and scale.value(name, end_of(day)) is None)
            for name in used & self._lost
        )


@contextmanager
def collector_paused() -> Iterator[None]:
    """An archive makes millions of objects and no cycles, which would be searched in vain."""
    gc.disable()
    try:
        yield
    finally:
        # Searching them afterwards would stop every other request for as long as it takes.
        if gc.get_count()[0] > MANY_OBJECTS:
            gc.freeze()
        gc.enable()


def noted(draft: Draft, taken: Sequence[Taken]) -> Iterator[tuple[Taken, str]]:
    """The doubts on the standards of recent calibrations, then the new records' own warnings."""
    new, recent_from = [one for one in taken if one.new], draft.today - RECENT
    recent = [one for one in new if one.record.date and one.record.date >= recent_from]
    for one in recent[-MOST_WARNINGS:]:
        if (calibration := calibration_of(draft.scale, one.record)) is not None:
            yield from ((one, text) for text in doubts(draft.scale, calibration, draft.today))
    yield from ((one, text) for one in new for text in one.record.results.warnings)


def warnings_of(draft: Draft, taken: Sequence[Taken]) -> list[str]:
    """Each with the place of its entry."""
    return [f"{one.listed.place}: {text}" for one, text in noted(draft, taken)]


def imported(
    writing: Writing, draft: Draft, taken: Sequence[Taken], warnings: list[str]
) -> Imported:
    context = writing.context(draft)
    whole = impact(draft.base.scale, draft.scale) if draft.reports else None
    if (more := len(warnings) - MOST_WARNINGS) > 0:
        warnings = [*warnings[:MOST_WARNINGS], f"And {more} more, kept with each."]
    return Imported(
        revision=(draft.base if draft.dry_run else draft.state).revision,
        created=Counter(one.listed.kind.list_name for one in taken if one.new),
        unchanged=Counter(one.listed.kind.list_name for one in taken if not one.new),
        warnings=warnings,
        impact=impact_page(context, whole) if whole else None,
        impacts=[impact_reference(context, seq, one.summary) for seq, one in draft.reports.items()],
    )
