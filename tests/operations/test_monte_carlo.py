"""A Monte Carlo agrees with propagation wherever that is strict, and shows where it is not."""

from contextlib import ExitStack, suppress
from math import sqrt

import numpy as np
import pytest
from pytest import approx

from pressure_scale.operations.gauges.monte_carlo import MOST_AT_ONCE, turn
from tests.oracle.history import ImpossibleError
from tests.oracle.random_scales import RandomScale
from tests.oracle.twins import AREA, P, twins
from tests.support.entries import PRESSURES, calibration, characterization, gauge
from tests.support.server import run

DRAWS = 40_000
# Four standard errors of a standard deviation.
NOISE = 4 / sqrt(2 * DRAWS)


def monte_carlo(api, name, **params):
    return api.read(f"gauges/{name}/monte-carlo", draws=DRAWS, **params)["points"]


def test_twins_share_the_draws_of_their_primary(api):
    api.write("imports", twins())
    (point,) = monte_carlo(api, "C", p=P)
    u = sqrt(25 + 4 / 2) * 1e-6
    assert point["agrees"]
    for found in (point["monte_carlo"], point["propagated"]):
        assert found["u_rel"] == approx(u, rel=NOISE)
        ends = [found[name] / AREA - 1 for name in ("low", "area", "high")]
        assert ends == approx([-1.96 * u, 0, 1.96 * u], abs=0.06 * u)


def test_an_error_that_the_fit_cannot_follow_is_refitted_and_not_carried_over(api):
    """A constant fitted to c1/p is c1 times the mean of 1/p, at every pressure."""
    root = characterization("P") | {"uncertainty": {"c1": 1.0, "k": 1}}
    link = calibration("S", "2011-01-01", "P", components=[])
    gauges = [gauge("P", "primary"), gauge("S")]
    api.write("imports", {"gauges": gauges, "characterizations": [root], "calibrations": [link]})
    for point in monte_carlo(api, "S", p=[1e5, 1e6]):
        assert point["propagated"]["u_rel"] == approx(1 / point["p"])
        refitted = np.mean(1 / np.array(PRESSURES))
        assert point["monte_carlo"]["u_rel"] == approx(refitted, rel=NOISE)
        assert not point["agrees"]


def followable(entry):
    """With no 1/p or p² in any error, and no constant model, no term carries over."""
    entry = entry | {"tare": "none"} if "type_a" in entry else entry
    for expression in (*entry.get("components", []), entry.get("uncertainty", {})):
        expression.pop("c1", None)
    if "reported" in entry:
        entry["reported"] = {"b1": 0} | entry["reported"] | {"b2": 0}
    return entry | {"model": "linear"} if "model" in entry else entry


@pytest.mark.parametrize("seed", [1, 2])
def test_it_agrees_with_gtc_on_random_scales_whose_fits_follow_every_error(api, seed):
    scale = RandomScale(seed, withdrawals=False)
    for part, entry in scale.writes(20):
        entry = followable(entry)
        with suppress(ImpossibleError):
            scale.oracle.write(part, entry)
            api.write(part, entry)
    for name, entry in scale.oracle.gauges.items():
        if scale.has_value(name, "2030-01-01"):
            value = scale.oracle.value(name, "2030-01-01", "absolute")
            for point in monte_carlo(api, name, p=entry["range"], mode="absolute"):
                found, u = point["monte_carlo"], value.u_rel(point["p"])
                assert found["u_rel"] == approx(u, rel=NOISE), name
                assert found["area"] / value.area(point["p"]) == approx(1, abs=4 * u / sqrt(DRAWS))


def test_the_seed_decides_the_answer(nist):
    first, again, other = (monte_carlo(nist, "PG13", p=5e6, seed=seed) for seed in (7, 7, 8))
    assert first == again != other


@pytest.mark.parametrize(("draws", "status"), [(10, 422), (1_000_001, 413)])
def test_too_few_or_too_many_draws_are_refused(nist, draws, status):
    response = nist.get("/v1/gauges/PG13/monte-carlo", params={"draws": draws})
    assert response.status_code == status
    assert response.json()["detail"].startswith("draws")


def test_a_busy_service_refuses_another_run_and_answers_queries(nist):
    with ExitStack() as running:
        for _ in range(MOST_AT_ONCE):
            running.enter_context(turn())
        assert nist.get("/v1/gauges/PG13/monte-carlo").status_code == 503
        assert nist.read("gauges/PG13/uncertainty")["points"]
    assert monte_carlo(nist, "PG13")


def test_the_terminal_shows_both_results(nist, database_url):
    shown = run("monte-carlo", "PG13", "7MPa", "--draws", DRAWS, database_url=database_url)
    (point,) = monte_carlo(nist, "PG13", p=7e6)
    row = shown.stdout.splitlines()[-1].split()
    assert row[3:5] == ["9.03", f"{point['monte_carlo']['u_rel'] * 1e6:.2f}"]
