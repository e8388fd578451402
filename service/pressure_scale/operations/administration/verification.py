"""Checking the journal's hashes, and what is served against a full rebuild."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.journal.state import State
from pressure_scale.metrology.curves import basis
from pressure_scale.operations.administration.cached_rows import row_holds
from pressure_scale.records.base import Record, fields_of
from pressure_scale.scale.events import Calibration, Issued
from pressure_scale.scale.measurements.areas import as_printed
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value
from pressure_scale.schemas.documents import Verification
from pressure_scale.store import journal
from pressure_scale.store.chain import chain_faults, holds_hash
from pressure_scale.store.database import one_moment

MOST_FAULTS = 100
AREA_TOLERANCE = 1e-11
U_TOLERANCE = 1e-12


def verify(lab: Laboratory, kept_hash: str | None = None) -> Verification:
    """Only a hash that was kept elsewhere shows a chain that was rewritten to its end."""
    snapshot = lab.snapshot()
    head, faults = snapshot.head, list(filter(None, [snapshot.fault]))
    with one_moment(lab.engine) as connection:
        faults[:0] = chain_faults(connection)
        if kept_hash is not None and not holds_hash(connection, kept_hash.lower()):
            faults.append(
                f"No revision has the hash {kept_hash}: the journal was rewritten or cut short, "
                "or it is another laboratory's."
            )
        # Records that fail their hashes may not be readable, and prove nothing if they are.
        records = [] if faults else list(journal.read_records(connection, 0, head.revision))
    calibrations = 0 if faults else _rebuild(snapshot.state, records, faults)
    return Verification(
        ok=not faults,
        revision=head.revision,
        hash=head.hash,
        records=len(records),
        calibrations=calibrations,
        faults=faults[:MOST_FAULTS],
    )


def _rebuild(served: State, records: list[journal.Row], faults: list[str]) -> int:
    """Adds to `faults`, and counts the calibrations."""
    rebuilt, calibrations = State(served.kinds), 0
    for row in records:
        record = served.kinds[row.kind].record_of(row)
        rebuilt = rebuilt.plus(replace(record, cache=None))
        if _content(record) != _content(served.by_seq(row.seq)):
            faults.append(f"{record.origin} is not stored as it is served.")
        if (calibration := calibration_of(rebuilt.scale, record)) is not None:
            known = rebuilt.scale.view(known_on=calibration.date)
            fitted = known.fitted(calibration)
            first = fitted and as_printed(calibration, fitted)
            if not _agree(calibration, first, calibration.method.issued()):
                faults.append(
                    f"The issued result of {record.origin} does not follow from its record."
                )
            elif not row_holds(known, calibration, record.cache):
                faults.append(
                    f"The cached row of {record.origin} does not follow from its record, so "
                    "impact reports may be wrong on it. Stop the service, and clear it: "
                    f"UPDATE records SET cache = NULL WHERE seq = {record.seq}"
                )
            calibrations += 1
    faults += _current_faults(served, rebuilt)
    return calibrations


def _content(record: Record) -> tuple[object, ...]:
    placed = record.origin, record.revision, record.date, record.subject, record.slot, record.known
    return *placed, record.text, fields_of(record.results), record.cache


def _current_faults(served: State, rebuilt: State) -> Iterator[str]:
    """Every current result is worked out afresh, from nothing that was remembered."""
    fresh: Scale = rebuilt.scale.afresh()
    for seq in range(1, served.seq + 1):
        record = served.by_seq(seq)
        if (calibration := calibration_of(served.scale, record)) is not None:
            twin = calibration_of(fresh, record)
            if twin is None or not _agree(
                calibration, served.scale.current(calibration), fresh.current(twin)
            ):
                yield f"The current result of {record.origin} differs from a full rebuild."


def _agree(calibration: Calibration, one: Value | None, other: Value | Issued | None) -> bool:
    if one is None or other is None:
        return one is other
    p = np.linspace(calibration.low, calibration.high, 5)
    u = other.moments.u(p) if isinstance(other, Issued) else other.sources.u(p)
    ratio = basis(p) @ one.curve / (basis(p) @ other.curve)
    same_u = np.abs(one.sources.u(p) - u) <= U_TOLERANCE + 1e-6 * u
    return bool((np.abs(ratio - 1) <= AREA_TOLERANCE).all() and same_u.all())
