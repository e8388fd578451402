"""Importing and exporting a whole scale."""

import datetime
import gc
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.documents import read_document
from pressure_scale.journal.context import Context, Outcome, Writing
from pressure_scale.journal.draft import Draft, Kind
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.calibrating.doubts import doubts
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.documents.order import Listed, in_date_order, place_of
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.operations.reports.impacts import impact_page, impact_reference
from pressure_scale.records.base import Record, fields_of
from pressure_scale.scale.impact import impact
from pressure_scale.schemas.base import RecordEntry
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.refusals import parsed
from pressure_scale.shipped import shipped

FORMAT = "pressure-scale/1"
HEADINGS = ("format", "title", "description", "order")
MOST_WARNINGS = 100
MANY_OBJECTS = 100_000
RECENT = datetime.timedelta(90)
"""Older calibrations are an archive: the doubts on their standards stand on their own pages."""


def document_kinds() -> dict[str, Kind[Any]]:
    """By the name of their list."""
    ranked = sorted(CATALOG.values(), key=lambda kind: (kind.rank, kind.name))
    return {kind.list_name: kind for kind in ranked if kind.links is not None}


def import_document(writing: Writing, document: Mapping[str, Any]) -> Outcome[Imported]:
    """All or nothing, as one revision."""
    if document.get("format", FORMAT) != FORMAT:
        raise InvalidError(f"This release reads {FORMAT} only. Upgrade it.", "format")
    title = document.get("title")
    reason = f"Import of {title[:300]}" if isinstance(title, str) and title.isprintable() else None
    with _collector_paused():
        entries = _in_order(listed_entries(document), document.get("order"))
        with writing.draft(reason) as draft:
            created, unchanged, warnings = Counter[str](), Counter[str](), []
            recent, recent_from = [], draft.today - RECENT
            for one in writing.tracked("Recording entries", entries):
                seq = draft.state.seq
                with at(one.place):
                    record = draft.add(one.kind, one.entry)
                (created if record.seq > seq else unchanged)[one.kind.list_name] += 1
                if record.seq > seq:
                    warnings += [f"{one.place}: {text}" for text in record.results.warnings]
                    if record.date is not None and record.date >= recent_from:
                        recent.append((one.place, record))
            warnings[:0] = _doubts(draft, recent[-MOST_WARNINGS:])
            return writing.outcome(draft, _imported(writing, draft, created, unchanged, warnings))


def _doubts(draft: Draft, imported: list[tuple[str, Record]]) -> list[str]:
    return [
        f"{place}: {text}"
        for place, record in imported
        if (calibration := calibration_of(draft.scale, record)) is not None
        for text in doubts(draft.scale, calibration, draft.today)
    ]


@contextmanager
def _collector_paused() -> Iterator[None]:
    """An archive makes millions of objects and no cycles, which would be searched in vain."""
    gc.disable()
    try:
        yield
    finally:
        # Searching them afterwards would stop every other request for as long as it takes.
        if gc.get_count()[0] > MANY_OBJECTS:
            gc.freeze()
        gc.enable()


def listed_entries(document: Mapping[str, Any]) -> list[Listed]:
    known, listed = document_kinds(), []
    for name, given in document.items():
        if name in HEADINGS or (given is None and name in known):
            continue
        if name not in known:
            raise InvalidError(f"There is no list {quoted(name)}. These are: {', '.join(known)}.")
        if not isinstance(given, list):
            raise InvalidError("This must be a list of entries.", name)
        kind = known[name]
        assert kind.links is not None
        for number, fields in enumerate(given):
            with at(place_of(kind, number, fields.get("id") if isinstance(fields, dict) else None)):
                entry = parsed(kind.adapter, fields)
                entry = kind.normalized(entry, CATALOG) if kind.normalized else entry
                listed.append(Listed(kind, number, entry, kind.links(entry, CATALOG)))
    return listed


def _in_order(entries: list[Listed], order: object) -> list[Listed]:
    """Undated entries that `order` leaves out come first, and dated ones last."""
    if order is None:
        return list(in_date_order(entries))
    if not isinstance(order, list) or not all(isinstance(origin, str) for origin in order):
        raise InvalidError("This must be a list of entries' names, as `KIND/ID`.", "order")
    by_origin = {one.origin: one for one in entries}
    for index, origin in enumerate(order):
        if origin not in by_origin:
            raise InvalidError(f"The document has no {quoted(origin)}.", f"order[{index}]")
    named = [by_origin[origin] for origin in dict.fromkeys(order)]
    taken = {id(one) for one in named}
    others = list(in_date_order([one for one in entries if id(one) not in taken]))
    undated = [one for one in others if one.links.date is None]
    return [*undated, *named, *others[len(undated) :]]


def _imported(
    writing: Writing,
    draft: Draft,
    created: Counter[str],
    unchanged: Counter[str],
    warnings: list[str],
) -> Imported:
    context = writing.context(draft)
    whole = impact(draft.base.scale, draft.scale) if draft.reports else None
    if len(warnings) > MOST_WARNINGS:
        warnings[MOST_WARNINGS:] = [f"And {len(warnings) - MOST_WARNINGS} more, kept with each."]
    return Imported(
        revision=(draft.base if draft.dry_run else draft.state).revision,
        created=created,
        unchanged=unchanged,
        warnings=warnings,
        impact=impact_page(context, whole) if whole else None,
        impacts=[impact_reference(context, seq, one.summary) for seq, one in draft.reports.items()],
    )


def export_document(context: Context) -> dict[str, Any]:
    """A document that imports to the same results, issued ones too."""
    document: dict[str, Any] = {"format": FORMAT}
    listed, seqs = [], {}
    with _collector_paused():
        for name, kind in document_kinds().items():
            assert kind.links is not None
            # A replacement is written by its withdrawal, and a change of a set by the set.
            records = [one for one in context.state.records(kind.name) if not one.results.within]
            if records:
                document[name] = [
                    kind.exported(one) if kind.exported else fields_of(one.entry) for one in records
                ]
            for number, record in enumerate(records):
                links = kind.links(record.entry, CATALOG)
                listed.append(
                    Listed(kind, number, RecordEntry.model_construct(id=record.id), links)
                )
                seqs[record.origin] = record.seq
    by_date = [one.origin for one in in_date_order(listed) if one.kind is not GAUGES]
    as_written = sorted(by_date, key=seqs.__getitem__)
    if as_written != by_date:
        document["order"] = as_written
    return document


def load_demo(writing: Writing) -> None:
    """Import the shipped scales. What is there already is left as it is."""
    for path in sorted(shipped("scale_definitions").glob("*.yaml")):
        with at(path.name):
            import_document(writing, read_document(path.read_bytes()))
