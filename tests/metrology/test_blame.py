import numpy as np
import pytest

from pressure_scale.metrology.blame import Hypothesis, rank
from pressure_scale.metrology.gls import Sample

PPM = 1e-6
TRIANGLE = {"A": [1, 0, -1], "B": [-1, 1, 0], "C": [0, -1, 1]}  # checks A/B, B/C and C/A


def ranked(deviations, signatures):
    sample = Sample(PPM * np.array(deviations), PPM * np.eye(len(deviations)))
    steps = {g: [Hypothesis("step", np.array(s, dtype=float))] for g, s in signatures.items()}
    return rank(sample, steps)


def test_the_gauge_common_to_the_failed_checks_is_blamed():
    first, *_ = ranked([-6, 6, 0], TRIANGLE)
    assert (first.gauge, first.explains, first.shift.significant) == ("B", True, True)
    assert first.shift.value == pytest.approx(6 * PPM)
    assert first.shift.u == pytest.approx(PPM / np.sqrt(2))
    assert first.probability > 0.99


def test_one_check_cannot_tell_its_two_gauges_apart():
    suspects = ranked([6], {"A": [1], "B": [-1]})
    assert [suspect.probability for suspect in suspects] == pytest.approx([0.5, 0.5])


def test_a_loop_that_does_not_close_is_explained_by_no_gauge():
    assert not any(suspect.explains for suspect in ranked([6, 6, 6], TRIANGLE))


def test_a_gauge_whose_shift_would_not_show_is_no_suspect():
    assert [suspect.gauge for suspect in ranked([6], {"A": [1], "P": [0]})] == ["A"]
