"""What a certificate states of each piston-cylinder, or of the one item that it is for."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from msgspec.structs import asdict

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.formats.certificates import content
from pressure_scale.formats.certificates.differences import at_same_pressure, difference
from pressure_scale.formats.certificates.language import (
    say,
)
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.curves import Area
from pressure_scale.operations.calibrating.doubts import doubts
from pressure_scale.operations.calibrating.old_certificates import old_certificate
from pressure_scale.operations.certificates.areas import area_statement
from pressure_scale.operations.certificates.further_results import (
    further_differences,
    with_further_results,
)
from pressure_scale.operations.certificates.indication_errors import error_statement
from pressure_scale.operations.certificates.statements import (
    Statement,
    Subject,
    as_issued,
    as_it_is,
    chain_of,
)
from pressure_scale.operations.certificates.states import (
    awaiting_replacement,
    standing_certificates,
)
from pressure_scale.operations.certificates.targets import Target
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.base import Record, as_stored
from pressure_scale.records.certificates import (
    CertificateRecord,
    Particulars,
    StatedArea,
    StatedRow,
    StatedTable,
)
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.measurements.stated import (
    curve_of,
    expression_of,
)
from pressure_scale.schemas.certificates import StatedPoint

_STATEMENTS = {"calibrations": area_statement, "pressure-calibrations": error_statement}


class Replaced(NamedTuple):
    """What an amendment replaces."""

    words: str
    number: str | None = None
    sha256: str | None = None


@dataclass(frozen=True)
class StatedPart:
    target: Target
    subject: Subject
    statement: Statement
    printed: content.Part
    replaced: Replaced | None
    warnings: list[str]
    doubts: list[str]
    """Those of the warnings that are about the laboratory's standards."""


def stated_part(
    state: State,
    target: Target,
    particulars: Particulars,
    changed: list[str] | None,
    today: datetime.date,
) -> StatedPart:
    """The issued result or, for an amendment, the current one.

    `changed` is None for a first certificate, and else names the particulars that differ.
    """
    calibration = calibration_of(state.scale, target.calibration)
    assert calibration is not None
    warnings: list[str] = []
    if changed is None:
        subject = as_issued(state.scale, calibration)
        warnings += _check_first(state, target.calibration, subject)
    else:
        subject = as_it_is(state.scale, calibration)
    statement = _statement(state, subject, particulars)
    statement = with_further_results(state, subject, particulars, target.stage, statement)
    doubted = doubts(state.scale, subject.calibration, today)
    replaced, change = None, None
    if changed is not None:
        before, replaced = _replaced(state, calibration, target.old)
        previous = _previous(before, statement)
        further = further_differences(target.old.results, statement) if target.old else []
        change = difference(previous, statement.points, bool(statement.result), changed, further)
    gauge = details(state, calibration.subject)
    item = content.Item(
        calibration.subject,
        statement.item,
        gauge.name,
        gauge.serial,
        manufacturer=gauge.manufacturer,
        model=gauge.model,
        asset_number=gauge.asset_number,
    )
    stated, chain = subject.calibration, tuple(chain_of(state, subject, statement.masses))
    printed = content.Part(
        stated.id, stated.date, item, statement.findings, chain, change, target.stage
    )
    warnings = [*statement.warnings, *warnings, *doubted]
    return StatedPart(target, subject, statement, printed, replaced, warnings, doubted)


def _statement(state: State, subject: Subject, particulars: Particulars) -> Statement:
    return _STATEMENTS[subject.calibration.kind](state, subject, particulars)


def stated_table(statement: Statement) -> StatedTable:
    return StatedTable(
        k=float(statement.findings.k),
        result=as_stored(statement.result, StatedArea) if statement.result else None,
        points=as_stored(statement.points, list[StatedRow]),
    )


def _check_first(state: State, record: Record, issued: Subject) -> list[str]:
    """Refuse to certify an issued result that no longer stands, and warn if it has moved."""
    calibration, warnings = issued.calibration, []
    now = as_it_is(state.scale, calibration)
    if now.calibration is not calibration:
        raise InvalidError(f"{record.id} is withdrawn. Certify {now.calibration.id}.")
    standing = standing_certificates(state, record)
    if calibration.seq in state.scale.holdings.amendments:
        raise ConflictError(
            f"The issued result of {record.id} has been amended. Give a reason, to amend it again."
        )
    if standing:
        warnings.append(f"{record.id} has a certificate already: {number_of(standing[-1])}.")
    warnings += [
        f"{number_of(one)} states a withdrawn calibration of {record.subject}, and stays in "
        "doubt. To replace it by this result, amend it."
        for one in awaiting_replacement(state, record)
    ]
    ends = (calibration.low, calibration.high)
    shift = max((now.value.at(p) / issued.value.at(p) - 1 for p in ends), key=abs)
    if abs(shift) > 5e-9:
        warnings.append(
            f"This certificate states the issued result, which has since moved by "
            f"{shift * 1e6:+.2f} ppm. An amendment states the current one."
        )
    return warnings


def _replaced(
    state: State, calibration: Calibration, old: CertificateRecord | None
) -> tuple[StatedTable, Replaced]:
    if old is not None:
        number, results = number_of(old), old.results
        words = _paper(number, results.issued.date())
        return results, Replaced(words, number, results.sha256["xml"])
    before = stated_table(_statement(state, as_issued(state.scale, calibration), Particulars()))
    if paper := old_certificate(state.by_seq(calibration.seq)):
        words = _paper(paper.certificate, paper.certificate_date)
        return before, Replaced(words, paper.certificate)
    words = say("the result that was issued for calibration {id}", id=calibration.id)
    return before, Replaced(words)


def _paper(number: str | None, issued: datetime.date | None) -> str:
    if issued is None:
        return say("certificate {number}", number=number)
    return say("certificate {number} of {date}", number=number, date=issued)


def _previous(before: StatedTable, statement: Statement) -> list[StatedPoint | None]:
    """What was stated before, at the points of the new table."""
    stated, points = [StatedPoint(**asdict(one)) for one in before.points], statement.points
    if [one.p for one in stated] == [one.p for one in points]:
        return [*stated]
    if (result := before.result) is None:
        return [at_same_pressure(stated, one) for one in points]
    now = stated_table(statement)
    if (now.result, now.k) == (result, before.k):
        # Only the unit, and so the table's pressures, are new.
        return [*points]
    area, u = Area.of(curve_of(result)), expression_of(result.uncertainty)
    return [
        StatedPoint(p=one.p, value=area.at(one.p), U=before.k * u.at(one.p) * area.at(one.p))
        for one in points
    ]
