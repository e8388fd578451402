"""A reported result with what its certificate printed: the whole U, a number and a date."""

from pressure_scale.errors import ConflictError, InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.remainder import ROUNDING, pressures_over
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.gauges.expressions import check_expression
from pressure_scale.operations.reports.certificate_numbers import numbered
from pressure_scale.records.base import Record
from pressure_scale.records.crossfloats import Reported, StoredCalibration
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.measurements.stated import expression_of


def check_printed(entry: StoredCalibration, reported: Reported, gauge: Gauge) -> None:
    if reported.uncertainty is not None:
        with at("reported.uncertainty"):
            check_expression(reported.uncertainty, gauge)
            if not expression_of(reported.uncertainty).shapes():
                raise InvalidError("It is 0. Give the uncertainty that the certificate printed.")
    if (day := reported.certificate_date) is not None:
        with at("reported.certificate_date"):
            if reported.certificate is None:
                raise InvalidError("Give the certificate's number too.")
            if day < entry.date:
                raise InvalidError(f"{day} is before the calibration, {entry.date}.")


def nothing_left(
    entry: StoredCalibration, printed: Sources, known: Sources, low: float, high: float
) -> list[str]:
    """The warning for a printed uncertainty that the references use up, from `low` to `high`."""
    p = pressures_over(low, high)
    whole, share = printed.u(p), known.u(p)
    worst = int((share - whole).argmax())
    if share[worst] < whole[worst] * (1 - ROUNDING):
        return []
    others = " and the stated terms" if entry.components or entry.b1 else ""
    where = "" if (share >= whole).all() else f" at {format_pressure(float(f'{p[worst]:.3g}'))}"
    return [
        f"Nothing is left of the printed U for the calibration's own part{where}: it is "
        f"{COVERAGE * whole[worst] * 1e6:.3g} ppm at k = 2, and the references{others} alone give "
        f"{COVERAGE * share[worst] * 1e6:.3g} ppm. The current result has the larger. Check the "
        "U, its k, and the references' uncertainty on that date."
    ]


def old_certificate(record: Record) -> Reported | None:
    """A record's reported result, if a certificate was issued for it outside the service."""
    entry = record.entry
    reported = entry.reported if isinstance(entry, StoredCalibration) else None
    return reported if reported is not None and reported.certificate is not None else None


def old_numbers(state: State) -> dict[str, Record]:
    """The numbers of all old certificates, each with a calibration that bears it."""
    # Most calibrations have none, and looking in the stored text spares decoding them.
    likely = (one for one in state.records("calibrations") if '"certificate":' in one.text)
    return {str(old.certificate): one for one in likely if (old := old_certificate(one))}


def check_number(state: State, entry: StoredCalibration) -> None:
    """Old calibrations may share a number with each other, as two piston-cylinders do."""
    number = entry.reported.certificate if entry.reported else None
    if number is not None and (holders := numbered(state, number)):
        raise ConflictError(
            f"The number {quoted(number)} is that of a certificate which was issued here, for "
            f"{holders[0].subject}. Check it.",
            "reported.certificate",
        )


def certificate_names(record: Record, issued_here: list[Record]) -> list[str]:
    """What a record's owner holds: its old certificate, and those `issued_here` that stand.

    An amendment replaces the old certificate, and a first certificate of the service does not.
    """
    old = old_certificate(record)
    held = old is not None and not any(one.reason for one in issued_here)
    return [*([str(old.certificate)] if old and held else []), *(one.id for one in issued_here)]
