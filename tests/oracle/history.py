"""A whole scale through time, worked out afresh after every write. Takes SI numbers only."""

from dataclasses import dataclass, replace
from datetime import date
from math import inf

import numpy as np

from tests.oracle.rules import Point, Sources, Value, calibrate, simplest_model, stated_curve

REPORTED_POINTS = 10


class ImpossibleError(Exception):
    """The records do not make a scale."""


@dataclass(frozen=True)
class Record:
    """`position` is the day and the number of the write. A change acts from position `since`."""

    kind: str
    entry: dict
    position: tuple
    since: tuple | None = None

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


class Evaluation:
    """The values that one set of records gives."""

    def __init__(self, gauges, records, sources):
        self.gauges, self.sources = gauges, sources
        self.records = {r.id: r for r in sorted(records, key=lambda r: r.position)}
        self.fitted = {}
        self.spans = {gauge: self.timeline(gauge) for gauge in gauges}

    def of_kind(self, gauge, *kinds):
        return [r for r in self.records.values() if r.kind in kinds and r.entry["gauge"] == gauge]

    def timeline(self, gauge):
        own = self.of_kind(gauge, "characterization", "calibration")
        spans = [Span(record.position, record) for record in own]
        for change in self.of_kind(gauge, "recharacterization"):
            used = self.records.get(change.entry.get("use"))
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
            raise ImpossibleError(f"{gauge} has no value yet")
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
        if record.id not in self.fitted:
            self.fitted[record.id] = None
            if record.kind == "calibration":
                points = self.points(record, "area"), self.points(record, "distortion")
                self.fitted[record.id] = calibrate(record.entry, *points, self.sources)
            else:
                self.fitted[record.id] = self.stated(record.entry)
        if self.fitted[record.id] is None:
            raise ImpossibleError(f"{record.id} rests on itself")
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
        return value.scaled(1 + alpha["value"] * warming, alpha["u"] * warming * source)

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
        """The last value before its gauge's next record, taken to the calibration's own day."""
        gauge, position = calibration.entry["gauge"], calibration.position
        own = self.of_kind(gauge, "characterization", "calibration")
        end = min((r.position for r in own if r.position > position), default=(inf, inf))
        span = [span for span in self.spans[gauge] if span.start < end][-1]
        return self.value(gauge, position, span=span)

    def results(self):
        return {r.id: self.result(r) for r in self.records.values() if r.kind == "calibration"}


class Oracle:
    """Takes the writes that the service takes, one by one."""

    def __init__(self, document=None):
        self.gauges, self.records, self.sources = {}, [], Sources()
        self.issued, self.current = {}, {}
        self.now = self.evaluation([])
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
        kind = entry["kind"] if part == "changes" else part.removesuffix("s")
        record = Record(kind, entry, (day_of(entry["date"]), len(self.records)))
        known = [earlier for earlier in self.records if earlier.day <= record.day]
        if kind == "calibration":
            record = with_ratios(record, self.evaluation(known))
        if kind == "recharacterization":
            record = replace(record, since=self.since(record, self.now))
        now = self.evaluation([*self.records, record])
        self.current, self.now = now.results(), now
        self.records.append(record)
        if kind == "calibration":
            self.issued[record.id] = self.evaluation([*known, record]).found(record)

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
