"""Back, reload, two tabs and an ended sign-in, in real Chromium."""

import os
import re

import httpx
import pytest
from playwright.sync_api import expect

from tests.support.browser import CHROMIUM, browsing, fill, follow, press
from tests.support.entries import calibration, characterization, gauge
from tests.support.server import serving

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed.")
POINTS = "p [kPa];ratio\n100;1\n300;1\n500;1,00003\n700;1\n900;1\n"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("back")) as server:
        yield server


@pytest.fixture(scope="module")
def service(server):
    """P ── A, and B with no value yet."""
    document = {
        "gauges": [gauge("P", "primary"), gauge("A"), gauge("B")],
        "characterizations": [characterization("P")],
        "calibrations": [calibration("A", "2015-01-01", "P")],
    }
    headers = {"Authorization": f"Bearer {server.token}"}
    with httpx.Client(base_url=f"{server.url}/v1/", headers=headers, timeout=60) as service:
        service.post("imports", json=document).raise_for_status()
        details = {"name": "Simulated", "country": "DE", "authorized_by": "The head"}
        service.post("laboratory", json=details).raise_for_status()
        yield service


@pytest.fixture(scope="module")
def page(server, service):
    with browsing(refusals=(409, 422), base_url=server.url) as page:
        page.goto("/sign-in")
        page.get_by_label("Token").fill(server.token)
        press(page, "Sign in")
        page.wait_for_url("/")
        yield page


def listed(service, route, **query):
    return service.get(route, params=query).json()["items"]


def says(page, text):
    expect(page.locator("main")).to_contain_text(text, timeout=30_000)
    page.wait_for_load_state()


def holds(page, name, value):
    expect(page.locator(f'main [name="{name}"]')).to_have_value(value, timeout=30_000)


def test_a_drift_is_not_committed_again_after_back(page, service):
    page.goto("/what-if")
    fill(page, {"0.way": "drift", "0.gauge": "P", "0.shift": "30 ppm", "0.since": "2012-01-01"})
    press(page, "Try it")
    fill(page, {"0.reason": "Dropped", "0.shift": "3 ppm"})
    press(page, "Commit the change")
    says(page, "Not committed")
    press(page, "Commit the change")
    says(page, "Saved.")
    page.reload()
    expect(page.locator("main")).not_to_contain_text("Saved.")
    page.go_back()
    says(page, "The same change is on record already")
    press(page, "Commit the change")
    expect(page.locator("main")).to_contain_text(re.compile("Nothing (new )?was stored"))
    assert [one["entry"]["shift"] for one in listed(service, "changes", gauge="P")] == [3e-6]


def test_back_and_reload_keep_a_previews_file_and_exclusions(page, service, tmp_path):
    (table := tmp_path / "points.csv").write_text(POINTS)
    page.goto("/new/calibration")
    fill(page, {"gauge": "B", "reference": "A", "date": "2020-01-01", "model": "constant"})
    page.get_by_label("Table", exact=True).set_input_files(table)
    table.write_text(POINTS + "1000;1\n")
    os.utime(table, (0, 1e9))
    press(page, "Show the fit")
    says(page, "points.csv has changed since you chose it")
    page.get_by_label("Table", exact=True).set_input_files(table)
    press(page, "Show the fit")
    page.get_by_label("Reason to exclude row 4").fill("Draught")
    follow(page, "Gauges")
    page.wait_for_url("/gauges")
    page.go_back()
    page.reload()
    says(page, "Using points.csv")
    holds(page, "model", "constant")
    press(page, "Show the fit")
    holds(page, "excluded:4", "Draught")
    press(page, "Save")
    says(page, "Saved.")
    fit = service.get("calibrations/B-2020-01-01").json()["fit"]
    assert (fit["n"], fit["points"][2]["excluded"]) == (5, "Draught")
    page.go_back()
    press(page, "Start afresh")
    holds(page, "gauge", "")


def test_back_after_an_issue_issues_no_second_certificate_unasked(page, service):
    page.goto("/new/certificate?calibration=A-2015")
    press(page, "Show what it states")
    press(page, "Issue it")
    says(page, "Saved.")
    page.go_back()
    holds(page, "calibration", "A-2015")
    press(page, "Show what it states")
    says(page, "The same is on record already")
    assert len(listed(service, "certificates")) == 1


def test_reloading_makes_no_second_token(page, service):
    page.goto("/settings/tokens")
    fill(page, {"name": "Bench", "role": "viewer"})
    press(page, "Make the token")
    says(page, "Copy it now")
    page.reload()
    expect(page.locator("#secret")).to_have_count(0)
    assert [one["name"] for one in listed(service, "tokens")] == ["admin", "Bench"]


def test_a_second_tab_keeps_what_the_first_saved(page, service):
    other = page.context.new_page()
    for tab, typed in ((page, {"name": "Bench gauge"}), (other, {"serial": "7"})):
        tab.goto("/gauges/A/update")
        fill(tab, typed | {"reason": "Filled in"})
    press(page, "Save")
    says(page, "Saved.")
    press(other, "Save")
    says(other, "Name is now “Bench gauge”")
    other.reload()
    press(other, "Save")
    says(other, "Saved.")
    other.close()
    held = service.get("gauges/A").json()
    assert (held["name"], held["serial"]) == ("Bench gauge", "7")


def test_the_calculators_tabs_share_what_is_typed(page):
    page.goto("/calculator")
    fill(page, {"gauge": "A", "pieces": "1 + 2", "temperature": "21 °C"})
    follow(page, "Load for a pressure")
    fill(page, {"p": "5 bar"})
    holds(page, "temperature", "21 °C")
    follow(page, "Pressure from a load")
    page.wait_for_url("/calculator?*")
    holds(page, "pieces", "1 + 2")


def test_a_form_comes_back_after_signing_in_again(page, server, service):
    page.goto("/settings/thresholds")
    fill(page, {"notify": "0.5"})
    page.context.clear_cookies()
    press(page, "Save")
    page.get_by_label("Token").fill(server.token)
    press(page, "Sign in")
    says(page, "Nothing was stored yet")
    assert service.get("thresholds").json()["notify"] == 0.3
    press(page, "Save")
    says(page, "Saved.")
    assert service.get("thresholds").json()["notify"] == 0.5
