"""What a certificate states beside a calibration's result: its stage, its change, its weights."""

from dataclasses import replace

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.certificates.additions import Addition, with_additions
from pressure_scale.formats.certificates.area_changes import change_addition
from pressure_scale.formats.certificates.language import phrase, say
from pressure_scale.formats.certificates.marked_weights import weights_addition
from pressure_scale.formats.certificates.verdicts import verdict_in_words
from pressure_scale.journal.state import State
from pressure_scale.metrology.decisions import worst
from pressure_scale.operations.calibrating.area_changes import change_on
from pressure_scale.operations.certificates.certified_weights import tester_of
from pressure_scale.operations.certificates.statements import Statement, Subject
from pressure_scale.records.certificates import CertificateResults, Particulars, Stage
from pressure_scale.schemas.area_changes import AreaChange
from pressure_scale.schemas.echoes import restored
from pressure_scale.schemas.marked_weights import MarkedWeights

_STAGES = {
    "as-found": phrase(
        "These results show the item as it was received, before it was adjusted or repaired. They "
        "hold for its past use, and not for its future use."
    ),
    "as-left": phrase(
        "These results show the item after it was adjusted or repaired. They hold for its use "
        "from now on."
    ),
}


def with_further_results(
    state: State,
    subject: Subject,
    particulars: Particulars,
    stage: Stage | None,
    statement: Statement,
) -> Statement:
    findings = statement.findings
    if stage is not None:
        findings = replace(findings, procedure=(say(_STAGES[stage]), *findings.procedure))
    if statement.result is None:
        if particulars.tester is not None:
            raise InvalidError("It needs a calibration of the area. Leave it out.", "tester")
        return replace(statement, findings=findings)
    calibration, weights, warnings = subject.calibration, None, []
    record, judged = state.by_seq(calibration.seq), stage != "as-left"
    change = change_on(subject.scale, record, calibration, judged)
    if _gist(change) != _gist(change_on(state.scale, record, calibration, judged)):
        warnings.append(
            "The change since the last calibration is stated as it was issued. Today it has "
            "another earlier value, or another verdict. An amendment states that."
        )
    if particulars.tester is not None:
        with at("tester"):
            tester = tester_of(state, subject, particulars.tester, stage)
            weights, more = tester.judged(particulars.tester)
        statement = replace(statement, masses=tester.mass_events)
        warnings += more
    return replace(
        statement,
        findings=with_additions(findings, _additions(change, weights)),
        change=change,
        marked_weights=weights,
        warnings=statement.warnings + warnings,
    )


def _gist(change: AreaChange | None) -> object:
    return change and (change.previous, change.conformity)


def _additions(change: AreaChange | None, weights: MarkedWeights | None) -> list[Addition]:
    return [
        *([change_addition(change)] if change else []),
        *([weights_addition(weights)] if weights else []),
    ]


def further_differences(old: CertificateResults, new: Statement) -> list[str]:
    """What an amendment says of them. They are compared as they are printed."""
    change = restored(AreaChange, old.change) if old.change else None
    weights = restored(MarkedWeights, old.marked_weights) if old.marked_weights else None
    if _additions(change, weights) == _additions(new.change, new.marked_weights):
        return []
    sentences = [
        say("What is stated of the change of the area, or of the marked weights, is amended.")
    ]
    held = worst(one.conformity for one in (change, weights) if one)
    now = worst(one.conformity for one in (new.change, new.marked_weights) if one)
    if held and now and held != now:
        was, becomes = verdict_in_words(held), verdict_in_words(now)
        sentences.append(
            say("The verdict changes from “{before}” to “{now}”.", before=was, now=becomes)
        )
    return sentences
