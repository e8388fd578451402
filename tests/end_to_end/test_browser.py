"""The demo in real Chromium, from the link that it prints."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.browser import CHROMIUM, browsing, fill, follow, press
from tests.support.server import serving

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed.")
OWNER = "Prüfamt ВНИИМ น้ำมัน 计量 <b>#x</b> =A1"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("demo"), "--demo") as server:
        yield server


def test_from_the_printed_link_to_a_closed_recall_item_and_its_certificate(demo, tmp_path):
    table = tmp_path / "Kreuzvergleich.csv"
    rows = [f"{p};0,50000{p % 2}" for p in range(1, 7)]
    table.write_text("\n".join(["Pressure [MPa];Ratio", *rows, "6,5;0,5001"]))
    with browsing() as page:
        page.goto(re.search(r"http://\S+/sign-in\?code=\S+", demo.log.read_text())[0])
        expect(page.get_by_role("heading", level=1)).to_have_text("Needs attention")

        follow(page, "Scale")
        page.locator('svg a[href="/gauges/PG13"]').click()
        fill(page, {"p": "5 MPa"})
        page.keyboard.press("Enter")
        # NIST's Table 3: √(5.82² + (1.12 × (5 − 0.8287))²) = 7.46 ppm.
        expect(page.locator("#answer")).to_contain_text(re.compile(r"uncertainty\s+7\.[45]\d ppm"))

        follow(page, "Gauges")
        follow(page, "Add a gauge")
        fill(page, {"id": "X1", "role": "customer", "medium": "gas", "owner": OWNER})
        fill(page, {"range.0": "10 bar", "range.1": "70 bar", "t_ref": "23 °C"})
        press(page, "Save")
        expect(page.get_by_text(OWNER, exact=True)).to_be_visible()

        follow(page, "Upload a calibration")
        fill(page, {"reference": "PG13", "date": "2024-03-01", "model": "constant"})
        page.get_by_label("Table").set_input_files(table)
        press(page, "Show the fit")
        page.get_by_label("Reason to exclude row 8").fill("Piston stopped")
        press(page, "Show the fit again")
        expect(page.locator("tr.out")).to_have_count(1)
        assert page.locator("img.plot").evaluate("img => img.decode().then(() => img.naturalWidth)")
        press(page, "Save")
        expect(page.get_by_role("heading", level=1)).to_contain_text("X1-2024-03-01")

        follow(page, "What-if")
        expect(page.locator('[name="0.profile"]')).to_be_hidden()
        fill(page, {"0.way": "drift", "0.gauge": "PG13", "0.shift": "30 ppm"})
        fill(page, {"0.profile": "step", "0.since": "2023-01-01"})
        press(page, "Try it")
        expect(page.locator("svg .fold.bad")).to_contain_text("recall 1")
        fill(page, {"0.reason": "Simulated: the piston was dropped"})
        press(page, "Commit the change")

        follow(page, "Open its recall case")
        page.get_by_label("Tick X1-2024-03-01").check()
        fill(page, {"step": "amend"})
        press(page, "Take the step")
        fill(page, {"closing": "The owner holds the amendment"})
        press(page, "Close the case")
        expect(page.get_by_role("heading", level=1)).to_contain_text("closed")

        follow(page, "Certificates")
        with page.expect_download() as download:
            follow(page, "PDF")
        assert "the piston was dropped" in PdfReader(download.value.path()).pages[0].extract_text()


def test_pages_fit_a_tablet_name_their_fields_and_work_by_keyboard(demo):
    addresses = """/ /scale /gauges /gauges/SIM-G2A?p=1+MPa /gauges/SIM-G2A/history /calibrations
        /new/calibration /calculator /changes/SIM-drift /recalls/SIM-drift /audit /settings"""
    unnamed = """() => [...document.querySelectorAll("input, select, textarea")]
        .filter(one => one.checkVisibility() && !one.labels.length && !one.ariaLabel)
        .map(one => one.name)"""
    with browsing(width=768, height=1024) as page:
        page.goto(f"{demo.url}/sign-in")
        page.get_by_label("Token").press_sequentially(f"{demo.token}\n")
        page.wait_for_url(f"{demo.url}/")
        for address in addresses.split():
            page.goto(demo.url + address)
            assert page.evaluate("document.documentElement.scrollWidth") <= 768, address
            assert page.evaluate(unnamed) == [], address
        page.goto(f"{demo.url}/gauges/PG13")
        for key in ("Tab", "Enter"):
            page.keyboard.press(key)
        expect(page.locator("main")).to_be_focused()
        for _ in range(12):
            page.keyboard.press("Tab")
        page.keyboard.type("725 psi\n")
        expect(page.locator("#answer")).to_contain_text("at 4.998699 MPa")
