"""The tutorial in real Chromium, from an empty laboratory, with its tables and no YAML or JSON."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.end_to_end.doc_examples import examples
from tests.support.browser import CHROMIUM, browsing, fill, follow, press
from tests.support.server import serving

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed.")
TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")
TABLES = {one.file: one.source for one in examples(TUTORIAL) if str(one.file).endswith(".csv")}
expect.set_options(timeout=30_000)


def upload(page, name, show):
    file = {"name": name, "mimeType": "text/csv", "buffer": TABLES[name].encode()}
    page.locator('main [name="table"]').set_input_files(file)
    press(page, show)
    expect(page.locator("#review")).to_be_visible()


def save(page, button="Save"):
    with page.expect_navigation():
        press(page, button)
    expect(page.locator("#review")).to_have_count(0)


def take_step(page, name):
    """The front page offers it as the next one."""
    assert f"**{name}**" in TUTORIAL
    page.goto("/")
    page.locator("[aria-current=step]").get_by_role("link", name=name).click()


def move_in(page):
    take_step(page, "Upload your list of gauges")
    upload(page, "gauges.csv", "Show the gauges")
    save(page)

    take_step(page, "Enter your reference's certificate")
    fill(page, {"gauge": "P", "date": "2023-05-02", "a0": "980.5280 mm2"})
    fill(page, {"uncertainty.formula": "6 ppm", "uncertainty.k": "2"})
    fill(page, {"range.0": "100 kPa", "range.1": "1 MPa", "source": "Certificate 23-0412"})
    press(page, "Show the value")
    save(page)

    take_step(page, "Upload your weights' certificate")
    fill(page, {"id": "M1", "date": "2023-04-18"})
    upload(page, "weights.csv", "Show the pieces")
    save(page)

    take_step(page, "Upload your old results")
    upload(page, "old-results.csv", "Show the calibrations")
    expect(page.locator("#review")).to_contain_text(re.compile(r"6\.80\s*3\.20\s*2024/001"))
    save(page)

    take_step(page, "Enter your letterhead")
    fill(page, {"name": "Example Laboratory", "address": "1 Example Road", "country": "DE"})
    save(page)
    page.goto("/")
    expect(page.locator("#moving-in")).to_have_count(0)


def calibrate(page):
    follow(page, "Upload a calibration")
    fill(page, {"gauge": "C1", "reference": "S1", "date": "2025-06-10"})
    page.get_by_text("A further uncertainty", exact=True).click()
    fill(page, {"components.0.formula": "1.5 ppm", "components.0.k": "1"})
    upload(page, "c1.csv", "Show the fit")
    save(page)
    follow(page, "Issue a certificate")
    fill(page, {"number": "2025-001"})
    press(page, "Show what it states")
    save(page, "Issue it")


def test_a_laboratory_moves_in_and_recalls_an_old_certificate(tmp_path):
    with serving(tmp_path) as server, browsing(base_url=server.url) as page:
        page.goto("/sign-in")
        page.get_by_label("Token").fill(server.token)
        save(page, "Sign in")
        move_in(page)
        calibrate(page)

        checks = {"s1-s2.csv": ("S2", "2025-09-01"), "s1-p.csv": ("P", "2025-09-02")}
        for name, (reference, date) in checks.items():
            page.goto("/")
            follow(page, "Upload a check")
            fill(page, {"gauge": "S1", "reference": reference, "date": date})
            upload(page, name, "Show the result")
            save(page)

        follow(page, "What-if")
        fill(page, {"0.way": "drift", "0.gauge": "S1", "0.shift": "17.9 ppm", "0.u": "1.7 ppm"})
        fill(page, {"0.profile": "linear", "0.since": "2024-01-15", "0.until": "2025-09-02"})
        press(page, "Try it")
        # 17.9 ppm × 385 / 596 days
        expect(page.locator("main")).to_contain_text("+11.56")
        fill(page, {"0.reason": "Our standard S1 has drifted."})
        press(page, "Commit the change")

        follow(page, "Open its recall case")
        expect(page.locator("main")).to_contain_text("2025/004")
        for item in ("C1-2025-06-10", "C2-2025-02-03"):
            page.get_by_label(f"Tick {item}").check()
        fill(page, {"step": "amend"})
        press(page, "Take the step")
        fill(page, {"closing": "The owner holds the amended certificates."})
        press(page, "Close the case")
        expect(page.get_by_role("heading", level=1)).to_contain_text("closed")
