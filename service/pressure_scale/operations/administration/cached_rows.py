"""Checking a record's cached row, on which impact reports rest and which no hash covers."""

import numpy as np
from numpy.polynomial.polynomial import polyval

from pressure_scale.metrology.curves import CONSTANT, Array, basis
from pressure_scale.metrology.sources import Source, Sources
from pressure_scale.scale.batch import References, results
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.packing import ResponseTable
from pressure_scale.scale.rows import is_current, response_row
from pressure_scale.scale.scale import Scale

CURVE_TOLERANCE = 1e-11
VARIANCE_TOLERANCE = 1e-6
# With two references, the scatter is a difference of numbers near 1, and rounding leaves this much.
LEAST_U = 1e-7
T = np.linspace(0, 1, 7)


def row_holds(scale: Scale, calibration: Calibration, cached: bytes | None) -> bool:
    """`scale` is the one that the calibration was issued on. A row that is never used holds."""
    if cached is None or (isinstance(cached, bytes) and not is_current(cached)):
        return True
    events, response = scale.mass_events(calibration), scale.response(calibration)
    if response is None:
        return False
    fresh = response_row(
        response, calibration.method.issued(), calibration.low, calibration.high, events
    )
    if fresh == cached:
        return True
    references = References.of(scale, calibration.references, scale.references_on_day(calibration))
    if fresh is None or references is None or len(fresh) != len(cached):
        return False
    # Another processor rounds differently, and a row's numbers span too many orders of magnitude
    # for one tolerance. So two rows are compared by what they give.
    count = len(calibration.references)
    try:
        with np.errstate(all="ignore"):
            one, other = (ResponseTable([(calibration, row)], count) for row in (cached, fresh))
            trials = (references, _with_every_term(references, calibration))
            return _same_labels(one, other) and all(_same_results(one, other, t) for t in trials)
    except (ValueError, TypeError, OverflowError):
        return False


def _with_every_term(references: References, calibration: Calibration) -> References:
    """References such as a later change could make, on which every number of a row acts."""
    middle = basis((calibration.low + calibration.high) / 2)
    curves = references.curves.reshape(-1, 4)
    terms = np.sqrt(2 + np.arange(curves.size)).reshape(-1, 4) / middle
    sources = [
        own + Sources((Source("trial", "", ""),), 1e-5 * shape[None])
        for own, shape in zip(references.sources, terms, strict=True)
    ]
    return References((curves + 0.1 * curves[:, [CONSTANT]] * terms).ravel(), sources, [])


def _same_labels(one: ResponseTable, other: ResponseTable) -> bool:
    if one.shared is None or other.shared is None:
        alike = one.shared is other.shared
    else:
        error = np.abs(one.shared.shape - other.shared.shape).max(axis=1)
        allowed = VARIANCE_TOLERANCE * np.abs(other.shared.shape).max(axis=1)
        alike = one.shared.keys == other.shared.keys and bool((error <= allowed).all())
    return alike and np.array_equal(one.mass_checksum, other.mass_checksum)


def _same_results(one: ResponseTable, other: ResponseTable, references: References) -> bool:
    found, due = (results(responses, slice(0, 1), None, references) for responses in (one, other))
    floor = (LEAST_U * polyval(T, due.pressure[0])) ** 2

    def close(first: Array, second: Array, relative: float, absolute: Array | float = 0.0) -> bool:
        given, wanted = polyval(T, first[0]), polyval(T, second[0])
        return bool((np.abs(given - wanted) <= relative * np.abs(wanted) + absolute).all())

    return (
        close(found.pressure, due.pressure, CURVE_TOLERANCE)
        and close(found.issued, due.issued, CURVE_TOLERANCE)
        and close(found.after, due.after, CURVE_TOLERANCE)
        and close(found.issued_variance, due.issued_variance, VARIANCE_TOLERANCE, floor)
        and close(found.after_variance, due.after_variance, VARIANCE_TOLERANCE, floor)
    )
