"""Decision rules, for a tolerance of 10 and a U of 2."""

import pytest

from pressure_scale.metrology.decisions import Rule, probability_of_conformity, worst

ERRORS = (8, -8.5, 10, -10.5, 12, 12.5)


@pytest.mark.parametrize(
    ("rule", "verdicts"),
    [
        (Rule(), "pass undecided undecided undecided undecided fail"),
        (Rule("guard-band", 0.5), "pass pass undecided undecided fail fail"),
        (Rule("guarded-acceptance"), "pass fail fail fail fail fail"),
        (Rule("simple-acceptance"), "pass pass pass fail fail fail"),
    ],
)
def test_each_rule_draws_its_own_limits(rule, verdicts):
    assert [rule.verdict(error, 2, 10) for error in ERRORS] == verdicts.split()


def test_an_instrument_is_as_bad_as_its_worst_point():
    assert worst(["pass", None, "undecided"]) == "undecided"
    assert worst(["fail", "undecided"]) == "fail"
    assert worst([None]) is None


def test_the_probability_of_conformity_is_that_of_the_tables():
    """JCGM 106, 7.4 has 0.66 for 13.6 ± 1.8 within 12.5 to 16.3. t(2) is 4.303 at 95 %."""
    assert probability_of_conformity(13.6 - 14.4, 1.8, 1.9) == pytest.approx(0.66, abs=0.005)
    assert probability_of_conformity(0, 1, 4.303, dof=2) == pytest.approx(0.95, abs=1e-4)
    assert probability_of_conformity(11, 0, 10, dof=2) == 0
