"""Remake the README's two screenshots from the demo: `make screenshots`."""

import tempfile
from pathlib import Path
from urllib.parse import urlencode

from playwright.sync_api import Page

from tests.support.browser import browsing
from tests.support.server import serving

IMAGES = Path(__file__).with_name("images")
WIDTH = 1280
DAY = "2026-10-01"
CHANGE = {"way": "drift", "gauge": "SIM-G2B", "shift": "40 ppm", "since": "2023-12-01", "date": DAY}


def save(page: Page, name: str, last: str, margin: int = 0) -> None:
    """The page from its top down to the element `last`."""
    height = page.locator(last).first.evaluate("e => e.getBoundingClientRect().bottom + scrollY")
    page.set_viewport_size({"width": WIDTH, "height": round(height) + margin})
    page.evaluate("scrollTo(0, 0)")
    page.screenshot(path=IMAGES / f"{name}.png")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, "--demo") as server,
        browsing(WIDTH) as page,
    ):
        page.request.post(f"{server.url}/sign-in", form={"token": server.token})
        page.goto(f"{server.url}/scale?as_of={DAY}")
        save(page, "scale", "section.card", margin=16)
        tried = {f"0.{name}": text for name, text in CHANGE.items()} | {"run": "1"}
        page.goto(f"{server.url}/what-if?{urlencode(tried)}")
        save(page, "impact", "#reached tbody tr:nth-child(5)")


if __name__ == "__main__":
    main()
