"""Results that a certificate of an area adds to it, and the one verdict on them all."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from pressure_scale.formats.certificates.content import Conformity, Findings, Section, term
from pressure_scale.formats.certificates.verdicts import DCC_STATUSES
from pressure_scale.metrology.decisions import BEST_FIRST, Rule
from pressure_scale.schemas.decisions import DecisionRule


class Addition(NamedTuple):
    """Further results of a calibration, with their verdict if they have one."""

    sections: tuple[Section, ...]
    conformity: Conformity | None
    outside_scope: bool = False


def applied_rule(rule: DecisionRule | None) -> Rule | None:
    if rule is None or rule.kind == "none":
        return None
    return Rule(rule.kind, rule.guard_band or 1.0)


def with_additions(findings: Findings, additions: Sequence[Addition]) -> Findings:
    """They come before the equation of use. The worst verdict is that of the whole."""
    judged = [one.conformity for one in additions if one.conformity]
    conformity = None
    if judged:
        conformity = Conformity(
            max((one.verdict for one in judged), key=[*map(str, BEST_FIRST)].index),
            max((one.status for one in judged), key=DCC_STATUSES.index),
            " ".join(one.declaration for one in judged),
        )
    after = [one.ref_type for one in findings.results].index(term("equationOfUse"))
    added = (section for one in additions for section in one.sections)
    return replace(
        findings,
        results=(*findings.results[:after], *added, *findings.results[after:]),
        conformity=conformity,
        outside_scope=findings.outside_scope or any(one.outside_scope for one in additions),
    )
