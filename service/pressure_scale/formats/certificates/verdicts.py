"""What a certificate says of conformity, and of results outside the laboratory's scope."""

from collections.abc import Sequence
from decimal import ROUND_DOWN, Decimal

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.content import Judgement, Labels, Quantity, Unit, term
from pressure_scale.formats.certificates.language import (
    numeral,
    say,
)
from pressure_scale.formats.certificates.rounding import MISSING, plain
from pressure_scale.metrology.decisions import BEST_FIRST, Rule, Verdict

DCC_STATUSES = ("pass", "conditionalPass", "conditionalFail", "fail")
"""From the best to the worst. The two in the middle are the halves of `undecided`."""
_MOST_SHARE = Decimal("0.999")


def rule_sentence(rule: Rule, symbol: str = "e") -> str:
    size = f"|{symbol}|"
    band = "U" if rule.guard_band == 1 else numeral(f"{rule.guard_band:g} U")
    if rule.kind == "simple-acceptance":
        return say(
            "Decision rule: simple acceptance. A point passes if {size} is within the tolerance, "
            "and fails otherwise.",
            size=size,
        )
    if rule.kind == "guarded-acceptance":
        return say(
            "Decision rule: a point passes if {size} + {band} is within the tolerance, and fails "
            "otherwise.",
            size=size,
            band=band,
        )
    return say(
        "Decision rule: a point passes if {size} + {band} is within the tolerance, fails if "
        "{size} − {band} is not, and is undecided otherwise.",
        size=size,
        band=band,
    )


def count_sentence(verdicts: Sequence[Verdict | None]) -> str:
    passed, undecided, failed = map(verdicts.count, BEST_FIRST)
    return say(
        "Of {judged} points, {passed} pass, {undecided} undecided, {failed} fail.",
        judged=sum(one is not None for one in verdicts),
        passed=passed,
        undecided=undecided,
        failed=failed,
    )


def verdict_in_words(verdict: str | None) -> str:
    words = {"pass": say("pass"), "undecided": say("undecided"), "fail": say("fail")}
    return words[verdict] if verdict else "–"


def judgement(
    rule: Rule,
    verdicts: Sequence[Verdict | None],
    errors: Sequence[float],
    expanded: Sequence[float],
    tolerances: Sequence[float | None],
) -> Judgement:
    """The verdicts in the DCC's words, with the limits on which they rest."""
    statuses, limits, accepted = [], [], []
    for verdict, error, one, limit in zip(verdicts, errors, expanded, tolerances, strict=True):
        if verdict is None or limit is None:
            # The schema has no word for a point that is not judged. No limit was exceeded there.
            statuses.append("noFail")
            limits.append(MISSING)
            accepted.append(MISSING)
            continue
        leaning = "conditionalPass" if abs(error) <= limit else "conditionalFail"
        statuses.append(leaning if verdict == "undecided" else verdict)
        limits.append(_limit(limit))
        accepted.append(_limit(limit - rule.band(one)) if limit >= rule.band(one) else MISSING)
    overall = max((one for one in statuses if one in DCC_STATUSES), key=DCC_STATUSES.index)
    return Judgement(overall, tuple(statuses), tuple(limits), tuple(accepted))


def _limit(value: float) -> Decimal:
    return plain(value, 5)


def stated_probability(share: float) -> Decimal:
    """Rounded down to 0.1 %, so that no point is stated to be more certain than it is."""
    return min(plain(share), _MOST_SHARE).quantize(_MOST_SHARE, ROUND_DOWN)


def verdict_columns(
    judged: Judgement,
    unit: Unit,
    verdicts: Sequence[Verdict | None],
    probabilities: Sequence[float | None],
) -> list[Quantity | Labels]:
    shares = tuple(MISSING if one is None else stated_probability(one) for one in probabilities)
    return [
        Quantity(say("Tolerance"), "T", term("tolerance"), unit, judged.tolerances),
        Quantity(
            say("Probability of conformity"), 'P_"c"', term("probability"), units.PERCENT, shares
        ),
        Labels(say("Conformity"), tuple(map(verdict_in_words, verdicts))),
    ]


def scope_columns(in_scope: Sequence[bool | None]) -> list[Quantity | Labels]:
    """A column that marks the rows outside the scope, if there are any."""
    if False not in in_scope:
        return []
    return [
        Labels(say("Scope"), tuple(say("within") if one else say("outside") for one in in_scope))
    ]
