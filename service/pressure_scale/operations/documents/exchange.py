"""Importing and exporting a whole scale."""

from collections.abc import Mapping
from typing import Any

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.documents import read_document
from pressure_scale.journal.context import Context, Outcome, Writing
from pressure_scale.journal.draft import Kind
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.documents.admitting import (
    Failures,
    collector_paused,
    imported,
    warnings_of,
)
from pressure_scale.operations.documents.order import Listed, in_date_order
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.records.base import fields_of
from pressure_scale.schemas.base import RecordEntry
from pressure_scale.schemas.documents import Imported
from pressure_scale.shipped import shipped

FORMAT = "pressure-scale/1"
HEADINGS = ("format", "title", "description", "order")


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
    with collector_paused():
        failures = Failures()
        entries = listed_entries(document, failures)
        with failures.faults:
            # An entry that could not be read would be missed in the order, which is no fault.
            entries = _in_order(entries, None if len(failures.faults) else document.get("order"))
        with writing.draft(reason) as draft:
            admitted = failures.admit(writing, draft, entries)
            failures.faults.refuse()
            warnings = warnings_of(draft, admitted)
            return writing.outcome(draft, imported(writing, draft, admitted, warnings))


def listed_entries(document: Mapping[str, Any], failures: Failures) -> list[Listed]:
    """The entries that can be read. The faults of the others go to `failures`."""
    known, listed = document_kinds(), list[Listed]()
    for name, given in document.items():
        if name in HEADINGS or (given is None and name in known):
            continue
        if name not in known:
            raise InvalidError(f"There is no list {quoted(name)}. These are: {', '.join(known)}.")
        if not isinstance(given, list):
            raise InvalidError("This must be a list of entries.", name)
        read = (failures.listed(known[name], *numbered) for numbered in enumerate(given))
        listed += filter(None, read)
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


def export_document(context: Context) -> dict[str, Any]:
    """A document that imports to the same results, issued ones too."""
    document: dict[str, Any] = {"format": FORMAT}
    listed, seqs = [], {}
    with collector_paused():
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
