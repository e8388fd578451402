"""Correcting a gauge's record, or giving it a new owner. No result may move with it."""

from collections.abc import Iterator, Sequence

from msgspec.structs import asdict
from pydantic import TypeAdapter

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Admitted, Draft
from pressure_scale.journal.withdrawn import named, resting_on
from pressure_scale.operations.gauges.details import details, scale_gauge
from pressure_scale.operations.gauges.serials import serial_warnings
from pressure_scale.records.base import Record, as_stored, fields_of
from pressure_scale.records.certificates import CertificateRecord
from pressure_scale.records.changes import ChangeRecord, ChangeResults, StoredGaugeUpdate
from pressure_scale.records.crossfloats import ReducedResults
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.scale.events import Calibration, Gauge
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.gauges import GaugeEntry
from pressure_scale.schemas.refusals import parsed

GAUGE_ENTRY = TypeAdapter(GaugeEntry)
# Every stored area and ratio takes its meaning from these.
DEFINING = ("t_ref", "instrument")
# Each record that was reduced with these keeps its own copy of them.
REDUCING = ("medium", "thermal_expansion", "piston_volume", "circumference")


def admit(draft: Draft, entry: StoredGaugeUpdate) -> Admitted:
    id = draft.gauge(entry.gauge, transducer=True).id
    if entry.date > draft.today:
        raise InvalidError("An update applies at once, so it cannot be dated ahead.", "date")
    old = details(draft.state, id)
    with at("set"):
        new = as_stored(parsed(GAUGE_ENTRY, fields_of(old) | entry.set), StoredGauge)
        changed = {name for name, value in asdict(new).items() if value != getattr(old, name)}
        if not changed:
            raise InvalidError(f"It leaves {id} as it is.")
        warnings = list(_checked(draft, scale_gauge(id, new), changed))
    if "serial" in changed:
        warnings += serial_warnings(draft.state, id, new)
    corrected = None
    if "owner" in changed:
        corrected = _is_correction(draft, entry, old.owner, new.owner)
        if not corrected and entry.owner_change is None and _certificates(draft, id):
            warnings.append(
                "This is taken as a sale, so the new owner does not see "
                f"{named(_certificates(draft, id))}. To correct a name, give `owner_change`."
            )
    elif entry.owner_change == "sale":
        raise InvalidError("A sale needs a new `owner` in `set`.", "owner_change")
    results = ChangeResults(details=new, owner_corrected=corrected)
    return Admitted(id, entry.date, results, warnings)


def _certificates(draft: Draft, gauge: str) -> Sequence[CertificateRecord]:
    return draft.state.records("certificates", gauge)


def _is_correction(
    draft: Draft, entry: StoredGaugeUpdate, old: str | None, new: str | None
) -> bool:
    """Unless it is said, only filling one in is, and only if no certificate names another."""
    if entry.owner_change is not None:
        return entry.owner_change == "correction"
    customers = (one.results.particulars.customer for one in _certificates(draft, entry.gauge))
    return old is None and all(one is None or one.name == new for one in customers)


def _checked(draft: Draft, gauge: Gauge, changed: set[str]) -> Iterator[str]:
    """Refuse what would move a result, and warn of what keeps the old fields."""
    if changed.isdisjoint({*DEFINING, *REDUCING, "absolute_mode_u", "range", "tolerance"}):
        return
    scale, resting = draft.scale, resting_on(draft.state, gauge.id)
    for name in changed.intersection(DEFINING) if resting else ():
        raise InvalidError(
            f"The results of {named(resting)} take their meaning from it. Withdraw those "
            "first, or record the gauge anew under another id.",
            name,
        )
    users = list(scale.users(gauge.id))
    absolute = [one for one in users if (gauge.id, True) in one.references]
    if "absolute_mode_u" in changed and absolute:
        raise InvalidError(
            f"It is part of the uncertainty of {named(absolute)}. To add uncertainty, "
            "recharacterize the gauge with a `shift` of 0 and a `u`.",
            "absolute_mode_u",
        )
    if "range" in changed:
        history, origins = scale.history(gauge.id), {record.origin for record in resting}
        own = [one for one in history.in_force if isinstance(one, Calibration)]
        for calibration in (one for one in (*own, *users) if one.origin in origins):
            with at("range"), at(calibration.origin):
                for p in _pressures(scale, calibration, gauge.id):
                    gauge.check_pressure(p)
        if own:
            yield f"Shifts of {named(own)} are still judged over the range that it had then."
        if by_span := [one for one in resting if one.subject == gauge.id and _is_by_span(one)]:
            yield (
                f"The tolerance and the verdict of {named(by_span)} keep the old span. Correct "
                "each that it was wrong for: that judges it again, and reports what moves."
            )
    if "tolerance" in changed and (
        judged := [one for one in resting if _has_verdict(draft, one, gauge)]
    ):
        yield f"The verdict of {named(judged)} keeps its tolerance, until that is corrected."
    if reduced := [one for one in resting if changed.intersection(REDUCING) and _reduced(one)]:
        yield (
            f"The old value stays in {named(reduced)}. Correct each that it was "
            "wrong for: that reduces it again, and reports what moves."
        )


def _pressures(scale: Scale, calibration: Calibration, gauge: str) -> Iterator[float]:
    """The limits of the pressures that a calibration put on one of its gauges."""
    if not calibration.defines:
        yield from (calibration.low, calibration.high)
    elif (response := scale.response(calibration)) is not None:
        for series, span in zip(response.series, response.spans, strict=True):
            use = None if series.reference is None else calibration.references[series.reference]
            if gauge in (calibration.subject, use and use.gauge):
                yield from span


def _has_verdict(draft: Draft, record: Record, gauge: Gauge) -> bool:
    return record.subject == gauge.id and draft.catalog[record.kind].verdict is not None


def _is_by_span(record: Record) -> bool:
    """Whether a record's tolerance is in part a share of its gauge's span."""
    return bool(getattr(getattr(record.entry, "tolerance", None), "of_span", None))


def _reduced(record: Record) -> bool:
    """Whether a record was reduced from raw observations, or from another temperature."""
    if isinstance(record.results, ReducedResults):
        return record.results.apparatus is not None
    return getattr(record.entry, "t_ref", None) is not None


def apply(scale: Scale, record: ChangeRecord, entry: StoredGaugeUpdate) -> Scale:
    assert record.results.details is not None
    gauge = scale_gauge(entry.gauge, record.results.details)
    sold = gauge.owner != scale.gauge(gauge.id).owner and not record.results.owner_corrected
    return scale.with_update(gauge, record.seq, sold)
