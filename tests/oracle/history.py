"""A whole scale through time, worked out afresh after every write. Takes SI numbers only."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import dropwhile, takewhile
from math import inf

import numpy as np

from tests.oracle.rules import Point, Sources, Value, calibrate, simplest_model, stated_curve

REPORTED_POINTS = 10


class ImpossibleError(Exception):
    """The records do not make a scale."""


class NoValueError(ImpossibleError):
    """A gauge has no value yet, or has lost its root."""


class PlaceTakenError(ImpossibleError):
    """A withdrawal is undone, though its record has been entered again."""


@dataclass(frozen=True)
class Record:
    """`position` is the day and the number of the write. A change acts from position `since`."""

    kind: str
    entry: dict
    position: tuple
    since: tuple | None = None
    replaced_on: int = 0
    """For a replacement, the day of its withdrawal."""

    @property
    def id(self):
        return self.entry["id"]

    @property
    def day(self):
        return self.position[0]


@dataclass(frozen=True)
class Span:
    """From `start` on a gauge has the value of `origin`, as `changes` have left it."""

    start: tuple
    origin: Record
    changes: tuple = ()


def day_of(text):
    return date.fromisoformat(str(text)).toordinal()


def progress(drift, day):
    since = day_of(drift["since"])
    if drift["profile"] == "step":
        return float(day > since)
    return min(1, max(0, (day - since) / (day_of(drift["until"]) - since)))


def references(entry):
    return {crossfloat["reference"] for crossfloat in entry.get("crossfloats", ())}


def out_of_force(records):
    """By id, each withdrawn record's replacement, or None. Later withdrawals undo earlier ones."""
    out = {}
    for record in reversed(records):
        if record.kind == "withdrawal":
            heir = record.entry.get("replacement", {}).get("id")
            if record.id in out:
                out[heir] = None
            else:
                out[record.entry["record"].partition("/")[2]] = heir
    return out


class Evaluation:
    """The values that one set of records gives."""

    def __init__(self, gauges, records, sources):
        self.gauges, self.sources = gauges, sources
        self.out = out_of_force(records)
        in_force = [record for record in records if record.id not in self.out]
        self.records = {r.id: r for r in sorted(in_force, key=lambda r: r.position)}
        self.written = records
        self.fitted, self.under_way = {}, set()
        self.spans = {gauge: self.timeline(gauge) for gauge in gauges}

    def of_kind(self, gauge, *kinds):
        return [r for r in self.records.values() if r.kind in kinds and r.entry["gauge"] == gauge]

    def heir(self, id):
        """The record itself, or what stands in for it."""
        while id is not None and id in self.out:
            id = self.out[id] or self.entered_again(id)
        return self.records.get(id)

    def entered_again(self, id):
        """The id of the later record in force that has the place of a withdrawn one."""
        targets = [r.entry["record"] for r in self.records.values() if r.kind == "withdrawal"]
        if not any(target.endswith(f"/{id}") for target in targets):
            return None
        old, *later = dropwhile(lambda r: r.id != id, self.written)
        same = (r.id for r in later if r.position[1] == old.position[1] and r.id in self.records)
        return next(same, None)

    def timeline(self, gauge):
        own = self.of_kind(gauge, "characterization", "calibration")
        spans = [Span(record.position, record) for record in own]
        for change in self.of_kind(gauge, "recharacterization"):
            used = self.heir(change.entry.get("use"))
            if "use" in change.entry and not (used and used.position > change.since):
                continue
            last = used.position if used else change.position
            before = [span for span in spans if span.start < change.since]
            inside = [span for span in spans if change.since <= span.start <= last]
            after = [span for span in spans if span.start > last]
            if before and not (inside and inside[0].start == change.since):
                inside.insert(0, replace(before[-1], start=change.since))
            if "shift" in change.entry:
                inside = [replace(span, changes=(*span.changes, change)) for span in inside]
            elif used:
                kept = replace(inside[-1], start=used.position)
                shifts = kept.changes if kept.origin is used else ()
                inside = [Span(change.since, used, (*shifts, change)), kept]
            else:
                inside = [Span(change.since, change)]
            spans = before + inside + after
        return spans

    def span(self, gauge, position):
        begun = [span for span in self.spans[gauge] if span.start <= position]
        if not begun:
            raise NoValueError(gauge)
        return begun[-1]

    def start_of_value(self, gauge, position):
        """A calibration that is applied backwards starts where that begins."""
        span = self.span(gauge, position)
        for earlier in reversed([s for s in self.spans[gauge] if s.start < span.start]):
            uses = [change for change in earlier.changes if "use" in change.entry]
            if earlier.origin is not span.origin or not uses:
                break
            span = earlier
        return span.start

    def value(self, gauge, position, mode="gauge", span=None):
        span = span or self.span(gauge, position)
        value = self.found(span.origin)
        for change in span.changes:
            value = self.changed(value, change)
        for drift in self.of_kind(gauge, "drift"):
            then, now = progress(drift.entry, span.origin.day), progress(drift.entry, position[0])
            if now != then:
                shift, u = drift.entry["shift"], drift.entry.get("u", 0)
                error = u * (now - then) * self.sources[drift.id]
                value = value.scaled((1 + shift * now) / (1 + shift * then), error, drift.id)
        if mode == "absolute":
            u = self.gauges[gauge].get("absolute_mode_u", 0)
            value = value.scaled(1, u * self.sources[gauge, "absolute"])
        return value

    def changed(self, value, change):
        if "use" in change.entry:
            return value
        missing = 1 - value.holds.get(change.id, 0)
        error = missing * change.entry.get("u", 0) * self.sources[change.id]
        value = value.scaled((1 + change.entry["shift"]) ** missing, error, change.id)
        return replace(value, holds=value.holds | {change.id: 1})

    def found(self, record):
        if record.kind != "calibration":
            return self.stated(record.entry)
        if record.id in self.under_way:
            raise ImpossibleError(f"{record.id} rests on itself")
        if record.id not in self.fitted:
            self.under_way.add(record.id)
            try:
                points = self.points(record, "area"), self.points(record, "distortion")
            finally:
                self.under_way.remove(record.id)
            self.fitted[record.id] = calibrate(record.entry, *points, self.sources)
        return self.fitted[record.id]

    def stated(self, entry):
        group = entry.get("correlation_group")
        error = self.sources.of_expression(entry["uncertainty"], entry["id"], group)
        value = Value(stated_curve(entry), error, frozenset({entry["id"]}))
        gauge = self.gauges[entry["gauge"]]
        warming = gauge["t_ref"] - entry.get("t_ref", gauge["t_ref"])
        if not warming:
            return value
        alpha = gauge["thermal_expansion"]
        source = self.sources[gauge["id"], "expansion"]
        return value.scaled(1 / (1 - alpha["value"] * warming), alpha["u"] * warming * source)

    def points(self, record, transfers):
        points = []
        for crossfloat in record.entry["crossfloats"]:
            if crossfloat.get("transfers", "area") == transfers:
                mode = crossfloat.get("mode", "gauge")
                reference = self.value(crossfloat["reference"], record.position, mode)
                points += [
                    Point(point["p"], point["ratio"], point.get("u_rel"), reference)
                    for point in crossfloat["points"]
                    if not point.get("excluded")
                ]
        return points

    def result(self, calibration):
        """The last value before the day of its gauge's next record, taken to its own day."""
        gauge, position = calibration.entry["gauge"], calibration.position
        own = self.of_kind(gauge, "characterization", "calibration")
        end = min((r.position for r in own if r.position > position), default=(inf, inf))
        if end[0] > calibration.day:
            end = end[0], -inf
        span = [span for span in self.spans[gauge] if span.start < end][-1]
        try:
            return self.value(gauge, position, span=span)
        except NoValueError:
            return None


class Oracle:
    """Takes the writes that the service takes, one by one."""

    def __init__(self, document=None):
        self.gauges, self.records, self.sources = {}, [], Sources()
        self.issued, self.current = {}, {}
        self.now = self.evaluation([])
        self.corrected = False
        """Whether the last write put a record in another's place."""
        for part, entry in in_order(document or {}):
            self.write(part, entry)

    def evaluation(self, records):
        return Evaluation(self.gauges, records, self.sources)

    def value(self, gauge, as_of=date.max, mode="gauge"):
        return self.now.value(gauge, (day_of(as_of), inf), mode)

    def write(self, part, entry):
        """Raises ImpossibleError, and stays as it was, if the entry cannot join the scale."""
        if part == "gauges":
            self.gauges[entry["id"]] = entry
            self.now = self.evaluation(self.records)
            return
        records, issued = list(self.records), {}
        number = len(records) if part == "changes" else self.place(entry)
        record = self.admit(part, entry, number, records, issued)
        if "replacement" in entry:
            part, _, id = entry["record"].partition("/")
            (old,) = (earlier for earlier in records if earlier.id == id)
            self.admit(part, entry["replacement"], old.position[1], records, issued, record.day)
        now = self.evaluation(records)
        numbers = [r.position[1] for r in now.records.values()]
        if len(set(numbers)) < len(numbers):
            raise PlaceTakenError
        self.corrected = "replacement" in entry or number < len(self.records)
        heirs = {id: now.heir(id) for id in self.issued | issued}
        self.current = {id: heir and now.result(heir) for id, heir in heirs.items()}
        self.records, self.issued, self.now = records, self.issued | issued, now

    def place(self, entry):
        """A value entered again has the place in its day of the withdrawn one, or goes last."""
        in_force, uses = list(self.now.records.values()), references(entry)
        values = [
            r
            for r in self.records
            if r.kind in ("characterization", "calibration") and r.day == day_of(entry["date"])
        ]
        held = {r.position[1] for r in in_force}
        free = [
            r for r in values if r.entry["gauge"] == entry["gauge"] and r.position[1] not in held
        ]
        if not free:
            return len(self.records)
        old = min(free[::-1], key=lambda r: (references(r.entry) != uses, r.position))
        after = [r for r in values if r.id not in self.now.out and r.position > old.position]
        newer = [r for r in after if r.entry["gauge"] in uses]
        since = takewhile(
            lambda r: not r.entry.get("record", "").endswith(f"/{old.id}"), self.records[::-1]
        )
        redone = {r.id for r in since}
        as_it_was = any(entry["gauge"] in references(r.entry) for r in after) and all(
            r.id not in redone and r.entry["gauge"] in references(old.entry) for r in newer
        )
        return old.position[1] if as_it_was or not newer else len(self.records)

    def admit(self, part, entry, number, records, issued, replaced_on=0):
        kind = entry["kind"] if part == "changes" else part.removesuffix("s")
        record = Record(kind, entry, (day_of(entry["date"]), number), replaced_on=replaced_on)
        if kind == "calibration":
            known = [r for r in records if max(r.day, r.replaced_on) <= record.day]
            record = with_ratios(record, self.evaluation(known))
            issued[record.id] = self.evaluation(known).found(record)
        if kind == "recharacterization":
            earlier = [r for r in records if r.kind != kind or r.position < record.position]
            record = replace(record, since=self.since(record, self.evaluation(earlier)))
        records.append(record)
        return record

    def since(self, change, known):
        entry, position = change.entry, change.position
        if "since" in entry:
            return day_of(entry["since"]), -inf
        if "use" in entry:
            day, number = known.records[entry["use"]].position
            position = day, number - 0.5
        return known.start_of_value(entry["gauge"], position)


def with_ratios(record, known):
    """A calibration as it is kept: ratios at pressures, and a model."""
    entry = record.entry
    crossfloats = []
    for crossfloat in entry["crossfloats"]:
        used = known.value(crossfloat["reference"], record.position)
        if "reference_used" in crossfloat:
            used = replace(used, curve=stated_curve(crossfloat["reference_used"]))
        points = crossfloat.get("points")
        if "reported" in entry:
            result = replace(used, curve=stated_curve(entry["reported"]))
            pressures = np.linspace(*crossfloat["range"], REPORTED_POINTS)
            points = [{"p": p, "area": result.area(p)} for p in pressures]
        points = [
            point if "ratio" in point else point | {"ratio": point["area"] / used.area(point["p"])}
            for point in points
        ]
        crossfloats.append(crossfloat | {"points": points})
    record = replace(record, entry=entry | {"crossfloats": crossfloats})
    if entry["model"] == "auto":
        record.entry["model"] = simplest_model(entry, known.points(record, "area"))
    return record


def in_order(document):
    """A document's entries as (list, entry), by date. A day must list references first."""
    parts = ("characterizations", "calibrations", "changes")
    dated = [(part, entry) for part in parts for entry in document.get(part, [])]
    gauges = [("gauges", gauge) for gauge in document.get("gauges", [])]
    return gauges + sorted(dated, key=lambda write: day_of(write[1]["date"]))
