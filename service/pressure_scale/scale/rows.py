"""A calibration's response to its references as one row of numbers.

A fit is linear in its references' curves. With x those curves end to end, a row holds the
matrices that give the result, its scatter and its inherited variance from x. Curves and variances
are polynomials in t, as `assessment` takes them.
"""

import zlib
from collections.abc import Sequence
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from pressure_scale.metrology.curves import CONSTANT, INVERSE, Array
from pressure_scale.metrology.response import Response
from pressure_scale.scale.assessment import over_range, variance_over_range
from pressure_scale.scale.events import Event, Issued

# Stored rows of another version are worked out again.
VERSION = 1.0
A0, TARE, GRAM = 4, 5, 6


class Layout(NamedTuple):
    """The columns of a row. After them come the shapes of its shared sources, then their keys."""

    head: slice
    """The version, the checksum of the masses' events, and the number of shared sources."""
    linear: slice
    """Rows that act on x: four for the result, A0, the tare, and the residuals' Gram matrix."""
    transfer: slice
    scatter: slice
    """The type A variance, for a sum of squared residuals of 1."""
    own: slice
    pressure: slice
    issued: slice
    issued_variance: slice

    @property
    def width(self) -> int:
        return int(self.issued_variance.stop)


@cache
def layout(references: int) -> Layout:
    x = 4 * references
    edges = accumulate((3, (GRAM + x) * x, 4 * x, 7, 7, 2, 4, 7), initial=0)
    return Layout(*(slice(*pair) for pair in pairwise(edges)))


def mass_checksum(events: Sequence[Event]) -> float:
    """A number that tells whether a response row was reduced with these events of its masses."""
    return float(zlib.crc32(repr([event.seq for event in events]).encode()))


def response_row(
    response: Response, issued: Issued, low: float, high: float, events: Sequence[Event] = ()
) -> bytes | None:
    """A calibration's response as a row. None where it is not linear, and is refitted alone."""
    if any(one.distortion or one.reference is None for one in response.series):
        return None
    points, options, to_t = response.points, response.options, over_range(low, high)
    areas = np.zeros((len(points.p), 4 * response.references))
    for one, rows in zip(points.series, points.rows, strict=True):
        assert one.reference is not None
        start = 4 * one.reference
        areas[rows, start : start + 4] = points.powers[rows] * one.ratio[:, None]
    design = options.design(points.p, points.u_rel)
    curve = design.gain @ areas
    residuals = (areas - points.powers @ curve) * design.weights[:, None]
    tare = np.zeros(areas.shape[1])
    if options.tare == "uncertainty":
        tare = options.tare_design(points.p, points.u_rel).gain[INVERSE] @ areas
    type_a = variance_over_range(design.spread.T @ design.spread, low, high)
    type_a *= 0.0 if response.reported else options.type_a_factor(len(points.p)) ** 2
    fixed = response.fixed
    own = variance_over_range(fixed.covariance, low, high)
    shared = [index for index, source in enumerate(fixed.labels) if source.shared]
    parts: list[Array | tuple[float, ...]] = [
        (VERSION, mass_checksum(events), len(shared)),
        (to_t.T @ curve).ravel(),
        curve[CONSTANT],
        tare,
        (residuals.T @ residuals).ravel(),
        (response.transfers.reshape(-1, 4) @ to_t).T.ravel(),
        type_a * (0.0 if response.weighted else 1 / design.dof),
        own + type_a if response.weighted else own,
        (low, high - low),
        issued.curve @ to_t,
        variance_over_range(issued.moments.covariance, low, high),
    ]
    if not shared:
        return np.concatenate(parts).astype("<f8").tobytes()
    parts.append((fixed.shapes[shared] @ to_t).ravel())
    keys = "\0".join(fixed.labels[index].key for index in shared)
    return np.concatenate(parts).astype("<f8").tobytes() + keys.encode()


def is_current(row: bytes | None) -> bool:
    return row is not None and row.startswith(_VERSION_BYTES)


_VERSION_BYTES = np.array(VERSION, "<f8").tobytes()
