"""Every value of a gauge passes through `Evaluator.value_of`, so what acts there acts on all."""

import ast
from pathlib import Path

import pytest

import pressure_scale
from pressure_scale.metrology.sources import NO_SOURCES
from pressure_scale.scale.evaluation import Evaluator
from tests.support.entries import calibration, change, characterization, gauge

PACKAGE = Path(pressure_scale.__file__).parent
PRIVATE = {"_evaluated", "_evaluate", "_evaluate_down_to", "_memo"}


def test_nothing_reaches_behind_the_door():
    assert all(hasattr(Evaluator, name) for name in PRIVATE - {"_memo"})
    reaching = {
        path.relative_to(PACKAGE).as_posix()
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Attribute) and node.attr in PRIVATE
    }
    assert reaching == {"scale/evaluation.py", "scale/scale.py"}


def test_what_the_door_does_to_a_value_shows_in_queries_batches_and_the_monte_carlo(
    api, monkeypatch
):
    """P ── S ── C      The door makes S 1 % larger on every day after its calibration."""
    plain = Evaluator.value_of

    def adjusted(scale, on_day, absolute=False):
        value = plain(scale, on_day, absolute)
        made = on_day and on_day.in_force.determination
        later = value and made.subject == "S" and on_day.day > made.day
        return value.times(1.01, NO_SOURCES) if later else value

    monkeypatch.setattr(Evaluator, "value_of", adjusted)
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S"), gauge("C", "customer")],
            "characterizations": [characterization("P", a0=1e-3)],
            "calibrations": [
                calibration("S", "2012-01-01", "P"),
                calibration("C", "2014-01-01", "S"),
            ],
        },
    )
    area = pytest.approx(1.01e-3, rel=1e-6)
    for id in "SC":
        assert api.read(f"gauges/{id}")["current"]["a0"] == area
        assert api.read(f"gauges/{id}/uncertainty", p=5e5)["points"][0]["area"] == area
        trials = api.read(f"gauges/{id}/monte-carlo", p=5e5, draws=10_000)
        assert trials["points"][0]["monte_carlo"]["area"] == area
    assert api.read("calibrations/C-2014")["issued"]["a0"] == area
    impact = api.write("changes", change("P", "2020-01-01", shift="1 ppm"))["impact"]
    (in_batch,) = (item for item in impact["items"] if item["gauge"] == "C")
    assert in_batch["ratio"] == pytest.approx(1 / (2 * (5**2 + 2**2 + 2**2) ** 0.5), rel=1e-3)
