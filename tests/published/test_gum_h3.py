"""JCGM 100:2008 (GUM), example H.3: a thermometer's corrections, fitted to a line."""

import json

import numpy as np
import pytest

from pressure_scale.metrology.gls import Sample
from pressure_scale.metrology.trend import fit_trend
from tests.support.outside import outside

# Table H.6, in °C.
READINGS = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
CORRECTIONS = [-171, -169, -166, -159, -164, -165, -156, -157, -159, -161, -160]


def test_a_history_with_no_stated_uncertainty_gives_the_line_of_gum_h3():
    times = np.array(READINGS) - 20
    sample = Sample(np.array(CORRECTIONS) / 1000, np.zeros((11, 0)))
    line = fit_trend(times, sample).line
    intercept, slope = line.effects
    assert (line.values[0], line.u[0]) == pytest.approx((-0.1712, 0.0029), abs=5e-5)
    assert (line.values[1], line.u[1]) == pytest.approx((0.00218, 0.00067), abs=5e-6)
    assert intercept @ slope / line.u.prod() == pytest.approx(-0.930, abs=5e-4)
    assert sample.excess_scatter(np.ones(11), times) == pytest.approx(0.0035, abs=5e-5)
    assert line.values @ [1, 10] == pytest.approx(-0.1494, abs=5e-5)
    assert np.linalg.norm(intercept + 10 * slope) == pytest.approx(0.0041, abs=5e-5)


def test_the_line_of_gum_h3_has_the_digits_of_gtc():
    case = json.loads(outside("statistics/gum-h3.json").read_bytes())
    times, digits = np.array(case["t_C"]) - case["t0_C"], case["gtc_digits"]
    line = fit_trend(times, Sample(np.array(case["b_C"]), np.zeros((len(times), 0)))).line
    assert line.values == pytest.approx([digits["intercept"], digits["slope"]], rel=1e-9)
    assert line.u[1] == pytest.approx(digits["u_slope"], rel=1e-9)
