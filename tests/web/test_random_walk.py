"""Random user actions through the pages. `--walks N` runs N seeds."""

from contextlib import closing

import pytest
from pytest import approx

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.agreement import Agreement, listed
from tests.support.api import api_for
from tests.support.walking import OWNERS, Walker, scale

ROUNDS = 3
LISTS = ("gauges", "calibrations", "changes", "certificates", "recalls")


def answers(api):
    items = [f"recalls/{one['id']}/items" for one in listed(api, "recalls")]
    return {route: listed(api, route) for route in (*LISTS, *items)}


def results(api):
    """What a scale document must carry: every area and uncertainty, and what is withdrawn."""
    found = {one["id"]: one["withdrawn_by"] for one in listed(api, "changes")}
    for one in (*listed(api, "gauges"), *listed(api, "calibrations")):
        found |= {(one["id"], name): one.get(name) for name in ("status", "owner", "fallen_back")}
        for name in ("issued", "current"):
            if value := one.get(name):
                found[one["id"], name, "a0"] = value["a0"]
                found[one["id"], name, "u"] = value["uncertainty"]["c2"]
    return found


@pytest.fixture(autouse=True)
def without_plots(monkeypatch):
    """Drawing would take half the time, and nothing here looks at a plot."""
    monkeypatch.setattr("pressure_scale.web.pages.calibrations.draw_fit", lambda *_, **__: b"")
    monkeypatch.setattr("pressure_scale.web.plots.draw_uncertainties", lambda _: b"")


def test_saved_means_stored_and_pages_agree_with_the_api(api, database_url, tmp_path, walk):
    api.write("laboratory", {"name": "Simulated", "country": "DE", "authorized_by": "The head"})
    api.write("imports", scale())
    for id in ("A-2016", "C-2016"):
        api.write("certificates", {"id": f"K-{id}", "calibration": id})
    walker = Walker(api, walk)
    agreement = Agreement(api, walker.site, OWNERS)
    try:
        for _ in walker.walk(ROUNDS):
            agreement.hold()
    finally:
        print(*walker.diary, walker.happened, sep="\n")
    assert walker.missing() == []
    agreement.hold_in_detail()

    assert api.read("verification")["faults"] == []
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as restarted:
        assert answers(restarted) == answers(api)
    with closing(open_laboratory(f"sqlite:///{tmp_path / 'b.db'}")) as lab, api_for(lab) as other:
        other.write("imports", api.read("export"))
        assert results(other) == {
            key: approx(value, rel=1e-11, abs=0) if isinstance(value, float) else value
            for key, value in results(api).items()
        }
