"""What a table of old calibrations has made, and what should be looked at in it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from pressure_scale.journal.context import Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.curves import Area, basis
from pressure_scale.metrology.numerals import spans
from pressure_scale.operations.calibrating.calibration_rules import assumption
from pressure_scale.operations.calibrating.recalibrations import recalibration_answer
from pressure_scale.operations.documents.admitting import MOST_WARNINGS, Taken, imported, noted
from pressure_scale.operations.gauges.slopes import slope_warning
from pressure_scale.records.crossfloats import CalibrationRecord
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.measurements.stated import issued_from
from pressure_scale.schemas.moving_in import MOST_LISTED, HistoryImported, OldCalibration

ASSUMED = (
    "Each result is taken to rest on its reference's value as the scale has it for that date. "
    "Where another was used, give it in the columns reference_a0 and reference_b1."
)
NO_SLOPE = (
    "The gauge's range is wider than that of its calibration, and its U has no term for the slope. "
    "So its uncertainty is too small outside the calibrated range."
)


def history_answer(writing: Writing, draft: Draft, taken: Sequence[Taken]) -> HistoryImported:
    rows: dict[str, list[int]] = defaultdict(list)
    for one, text in (
        *islice(_disagreements(draft, taken), MOST_WARNINGS // 2),
        *noted(draft, taken),
    ):
        if text in assumption(one.record.entry):
            text = ASSUMED
        elif text == slope_warning(draft.scale.gauge(str(one.record.subject))):
            text = NO_SLOPE
        rows[text].append(_row(one))
    warnings = [
        f"Row{'s' * (len(numbers) > 1)} {spans(numbers)}: {text}"
        for text, numbers in sorted(
            rows.items(), key=lambda said: said[0] not in (ASSUMED, NO_SLOPE)
        )
    ]
    listed = map(_old_calibration, sorted(taken, key=_row)[:MOST_LISTED])
    return HistoryImported(
        **dict(imported(writing, draft, taken, warnings)), calibrations=[*listed]
    )


def _row(one: Taken) -> int:
    return one.listed.row or 0


def _disagreements(draft: Draft, taken: Sequence[Taken]) -> Iterator[tuple[Taken, str]]:
    """A slip of the pen shows as a result that disagrees with the gauge's one before.

    The full comparison is slow, so it is made only where the two differ by more than the newer
    one's printed U. A calibration's own page makes it in every case.
    """
    for one in taken:
        calibration = calibration_of(draft.scale, one.record)
        if not one.new or calibration is None:
            continue
        values = draft.scale.history(calibration.subject).in_force
        earlier = [value for value in values if value.position < calibration.position]
        if not earlier:
            continue
        if isinstance(earlier[-1], Calibration):
            p, issued = np.array([calibration.low, calibration.high]), calibration.method.issued()
            powers = basis(p)
            step = powers @ issued.curve / (powers @ earlier[-1].method.issued().curve) - 1
            if (np.abs(step) <= COVERAGE * issued.moments.u(p)).all():
                continue
        yield from ((one, text) for text in recalibration_answer(draft.scale, calibration)[1])


def _old_calibration(one: Taken) -> OldCalibration:
    record: CalibrationRecord = one.record
    entry, issued = record.entry, issued_from(record.results.issued)
    assert entry.reported is not None
    limits = [limit for crossfloat in entry.crossfloats for limit in crossfloat.range or ()]
    p, area = (min(limits) + max(limits)) / 2, Area.of(issued.curve)
    own = np.reshape(record.results.own_part or (), (-1, 4)) @ basis(p)
    return OldCalibration(
        row=_row(one),
        id=record.id,
        new=one.new,
        gauge=entry.gauge,
        date=entry.date,
        references=[use.gauge for use in record.results.references],
        range=(min(limits), max(limits)),
        a0=area.a0,
        b1=area.b1,
        U=COVERAGE * float(issued.moments.u(p)),
        U_own=COVERAGE * math.hypot(*own),
        certificate=entry.reported.certificate,
        certificate_date=entry.reported.certificate_date,
    )
