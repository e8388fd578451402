"""The simulated laboratory as the peers hold it: arrays in memory, with time already resolved."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Entry = dict[str, Any]

PRIMARY = "SIM-P1"
RECALL, NOTIFY, GROWTH = 1.0, 0.3, 1.1


class Root(NamedTuple):
    gauge: str
    a0: float
    b1: float
    c2: float
    c4: float


class Crossfloat(NamedTuple):
    """The reference is named by its value. `drifted` is how far a drift has gone since then."""

    reference: str
    p: Array
    ratios: Array
    drift_factor: float
    drifted: float


class Link(NamedTuple):
    """A straight-line calibration."""

    id: str
    gauge: str
    date: str
    range: list[float]
    crossfloats: list[Crossfloat]
    distortion: Crossfloat | None
    c1: float
    c2: float


@dataclass(frozen=True)
class Archive:
    roots: dict[str, Root]
    links: list[Link]
    u_drift: float

    def shifted(self, shift: float) -> "Archive":
        """With the gas primary's area raised."""
        roots = {
            name: root._replace(a0=root.a0 * (1 + shift)) if root.gauge == PRIMARY else root
            for name, root in self.roots.items()
        }
        return replace(self, roots=roots)

    def grid(self, count: int) -> Array:
        """Equally spaced pressures over each calibrated gauge's range, a column for each."""
        lows, highs = np.array([link.range for link in self.links]).T
        return np.linspace(lows, highs, count)


class Curves(NamedTuple):
    """Areas and relative standard uncertainties on a grid."""

    areas: Array
    u: Array


class Results(NamedTuple):
    """Of each calibration: the area a0 + slope p, and the variances of these and of its offset."""

    a0: Array
    slope: Array
    of_a0: Array
    covariance: Array
    of_slope: Array
    of_offset: Array

    def at(self, p: Array) -> Curves:
        areas = self.a0 + self.slope * p
        of_area = self.of_a0 + p * (2 * self.covariance + self.of_slope * p)
        return Curves(areas, np.sqrt(of_area / areas**2 + self.of_offset / p**2))


class Impact(NamedTuple):
    shifts: Array
    ratios: Array
    summary: dict[str, int]


def archive_of(document: Entry, known_on: str = "9999") -> Archive:
    """The document with those of its two changes that were known on a date."""
    known = {change["kind"]: change for change in document["changes"] if change["date"] <= known_on}
    stated = {entry["gauge"]: entry for entry in document["characterizations"]}
    latest = dict(stated)
    if "recharacterization" in known:
        stated[PRIMARY] = known["recharacterization"]
    roots = {
        latest[gauge]["id"]: Root(
            gauge, entry["a0"], entry["b1"], entry["uncertainty"]["c2"], entry["uncertainty"]["c4"]
        )
        for gauge, entry in stated.items()
    }
    drift = known.get("drift", {"gauge": None, "shift": 0.0, "u": 0.0})

    def progress(gauge: str, day: str) -> float:
        if gauge != drift["gauge"]:
            return 0.0
        now, since, until = map(date.fromisoformat, (day, drift["since"], drift["until"]))
        return min(1.0, max(0.0, (now - since) / (until - since)))

    def crossfloat_of(entry: Entry, day: str) -> Crossfloat:
        reference = latest[entry["reference"]]
        then, now = (progress(entry["reference"], d) for d in (reference["date"], day))
        p, ratios = np.array([(point["p"], point["ratio"]) for point in entry["points"]]).T
        factor = (1 + drift["shift"] * now) / (1 + drift["shift"] * then)
        return Crossfloat(reference["id"], p, ratios, factor, now - then)

    ranges = {gauge["id"]: gauge["range"] for gauge in document["gauges"]}
    links = []
    for entry in document["calibrations"]:
        crossfloats = [crossfloat_of(each, entry["date"]) for each in entry["crossfloats"]]
        distortion = crossfloats.pop() if "transfers" in entry["crossfloats"][-1] else None
        (own,) = entry["components"]
        head = entry["id"], entry["gauge"], entry["date"], ranges[entry["gauge"]]
        links.append(Link(*head, crossfloats, distortion, own["c1"], own["c2"]))
        latest[entry["gauge"]] = entry
    return Archive(roots, links, drift["u"])


def impact(issued: Curves, before: Curves, after: Curves) -> Impact:
    """Each calibration's largest shift and its ratio to the issued U, and the count of verdicts."""
    moves = after.areas / before.areas - 1
    shifts = np.take_along_axis(moves, np.abs(moves).argmax(axis=0)[None], axis=0)[0]
    ratios = (np.abs(after.areas / issued.areas - 1) / (2 * issued.u)).max(axis=0)
    recall = ratios > RECALL
    notify = ~recall & ((ratios > NOTIFY) | (after.u > GROWTH * issued.u).any(axis=0))
    counts = {"recall": int(recall.sum()), "notify": int(notify.sum())}
    total = {"calibrations": len(ratios), "none": len(ratios) - sum(counts.values())}
    return Impact(shifts, ratios, counts | total)
