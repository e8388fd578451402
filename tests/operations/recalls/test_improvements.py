"""What limits a gauge. The chain is that of `tests.support.recalls`."""

import pytest

from tests.support.entries import calibration, change
from tests.support.recalls import PPM

ROOT = "characterizations/P-2010"


def test_sources_are_ranked_with_what_halving_each_would_gain(chain):
    link, root = chain.read("gauges/A/limiting-sources")["items"]
    assert (link["origin"], link["source"], root["origin"]) == ("calibrations/A-2016", "link", ROOT)
    assert (link["share"], root["share"]) == pytest.approx((16 / 25, 9 / 25))
    assert link["u_improved"] == pytest.approx((9 + 4) ** 0.5 * PPM)
    assert link["gain"] == pytest.approx(1 - 13**0.5 / 5)
    assert chain.get("/v1/gauges/A/limiting-sources?factor=2").status_code == 422


def test_a_source_is_judged_where_its_share_is_largest(chain):
    terms = [{"name": "head", "c1": 0.4, "k": 1}]
    chain.write("calibrations", calibration("A", "2017-01-01", "S", components=terms))
    head, root = chain.read("gauges/A/limiting-sources")["items"][::-1]
    assert (head["p"], head["share"]) == pytest.approx((1e5, 16 / 25))
    assert (root["p"], root["share"]) == pytest.approx((1e6, 9 / 9.16))


def test_the_gain_down_the_chain_is_what_recording_the_better_value_gives(chain):
    chain.write("changes", change("D", "2019-01-01", "status", status="retired"))
    answer = chain.read("gauges/A/improvement", origin=ROOT, factor="25 %")
    assert [one["gauge"] for one in answer["items"]] == ["P", "S", "A", "C", "B"]
    assert (answer["gauges"], answer["items"][0]["gain"]) == (5, pytest.approx(0.75))
    better = {"a0": 1e-3, "uncertainty": {"c2": 0.75 * PPM, "k": 1}}
    chain.write("changes", change("P", "2020-01-01", **better))
    for one in answer["items"]:
        (point,) = chain.read(f"gauges/{one['gauge']}/uncertainty", p=one["p"])["points"]
        assert one["u_improved"] == pytest.approx(point["u_rel"], rel=1e-9)


def test_a_shared_source_gains_every_gauge_that_it_enters(chain):
    terms = [{"name": "thermometer", "c2": 4 * PPM, "k": 1, "correlation_group": "PRT"}]
    for id in "AB":
        chain.write("calibrations", calibration(id, "2017-01-01", "S", components=terms))
    asked = {"origin": "calibrations/A-2017", "source": "thermometer", "factor": 0}
    gains = {x["gauge"]: x["gain"] for x in chain.read("gauges/A/improvement", **asked)["items"]}
    assert gains == pytest.approx({"A": 0.4, "B": 0.4})
    unknown = chain.get("/v1/gauges/A/improvement", params=asked | {"source": "barometer"})
    assert "thermometer" in unknown.json()["detail"]
