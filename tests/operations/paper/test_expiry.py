"""A certificate's expiry sets the due date, and earns later work a warning."""

import pytest

from tests.support.entries import PRESSURES, calibration, change, characterization, gauge


def expiring(api, valid_until, **gauge_fields):
    document = {
        "gauges": [gauge("R", **gauge_fields), gauge("S")],
        "characterizations": [
            characterization("R", "2020-01-10", valid_until=valid_until),
            characterization("S", "2020-01-10"),
        ],
    }
    api.write("imports", document)


@pytest.mark.parametrize(
    ("interval", "due", "expires"),
    [(None, "2025-01-10", True), (72, "2025-01-10", True), (36, "2023-01-10", False)],
)
def test_it_replaces_the_default_interval_and_only_shortens_a_stated_one(
    api, interval, due, expires
):
    expiring(api, "2025-01-10", calibration_interval=interval)
    (found,) = [one for one in api.read("due", as_of="2025-06-01")["items"] if one["gauge"] == "R"]
    assert (found["due"], found["reason"], found["expires"]) == (due, "interval", expires)


@pytest.mark.parametrize(("date", "warned"), [("2021-01-10", False), ("2021-01-11", True)])
def test_each_use_after_the_last_day_warns(api, date, warned):
    expiring(api, "2021-01-10")
    crossfloats = [{"reference": "R", "points": [{"p": p, "ratio": 1} for p in PRESSURES]}]
    answers = [
        api.read("gauges/R/uncertainty", as_of=date),
        api.write("uses", {"gauge": "R", "date": date, "job": "J", "pressures": [5e5]}),
        api.write("checks", {"gauge": "S", "date": date, "crossfloats": crossfloats}),
        api.write("calibrations", calibration("S", date, "R")),
    ]
    assert [any("expired" in text for text in one["warnings"]) for one in answers] == [warned] * 4


def test_a_corrected_value_does_not_outlive_its_certificate(api):
    expiring(api, "2021-01-10")
    restated = change("R", "2020-06-01", a0=1e-3, uncertainty={"c2": 4e-6, "k": 1})
    assert (
        "It keeps the old value's expiry, 2021-01-10." in api.write("changes", restated)["warnings"]
    )
    assert "expired on 2021-01-10" in api.read("gauges/R/uncertainty")["warnings"][0]
