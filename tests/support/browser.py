"""Real Chromium."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


@contextmanager
def browsing(width=1280, height=900, refusals=(), base_url=None):
    """A page. Nothing may reach its console as an error, nor any request leave loopback.

    Chromium reports a refused form as an error too: `refusals` are the statuses to expect.
    """
    faults = []

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:")):
            faults.append(f"A request for {request.url}")

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        viewport = {"width": width, "height": height}
        page = browser.new_context(viewport=viewport, base_url=base_url).new_page()
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", note_request)
        yield page
        browser.close()
    assert not [one for one in faults if not any(f"status of {n}" in one for n in refusals)]


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def fill(page, typed):
    for name, text in typed.items():
        field = page.locator(f'main [name="{name}"]')
        listed = field.evaluate("field => field.tagName") == "SELECT"
        (field.select_option if listed else field.fill)(text)
