"""The pages in the test's own process, filled in and followed as a browser would."""

import re
from urllib.parse import urlsplit

import lxml.html
from fastapi.testclient import TestClient

from tests.support.api import TOKEN


class Page:
    def __init__(self, site, response):
        self.site = site
        self.status = response.status_code
        self.url = response.url
        self.method = response.request.method
        self.source = response.text
        self.html = lxml.html.fromstring(response.text)
        # A browser drops the line break with which a textarea opens, and lxml does not.
        for lines in self.html.iter("textarea"):
            lines.text = (lines.text or "").removeprefix("\n")

    @property
    def text(self):
        return " ".join(self.html.find(".//main").text_content().split())

    @property
    def faults(self):
        """By the name of their field."""
        shown = self.html.find_class("fault")
        return {one.get("id")[len("field-") : -len("-fault")]: one.text[2:] for one in shown}

    @property
    def links(self):
        return [link.get("href") for link in self.html.xpath("//a[starts-with(@href, '/')]")]

    @property
    def figures(self):
        """By their name."""
        return {one[0].text: one[1].text.strip() for one in self.html.find_class("figure")}

    def value(self, name):
        return self.html.xpath("//main//*[@name=$name]", name=name)[0].value

    def rows(self, table=0):
        rows = self.html.xpath("//table")[table].xpath("tbody/tr")
        return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]

    def follow(self, text):
        link, *_ = self.html.xpath("//main//a[normalize-space()=$text]", text=text)
        return self.site.open(link.get("href"))

    def press(self, text, typed=None, **files):
        """Send the form of a button, with more `typed` into fields that it must have."""
        button, *_ = self.html.xpath("//button[normalize-space()=$text]", text=text)
        form, typed = next(button.iterancestors("form")), typed or {}
        assert {*typed, *files} <= set(form.inputs.keys()), sorted(form.inputs.keys())
        sent = {**dict(form.form_values()), **typed}
        if button.get("name"):
            sent[button.get("name")] = button.get("value")
        if form.method == "GET":
            return self.site.open(urlsplit(form.action or str(self.url)).path, **sent)
        chosen = {name: (f"{name}.csv", content) for name, content in files.items()}
        return Page(self.site, self.site.post(form.action, data=sent, files=chosen or None))


class Site(TestClient):
    def open(self, path, **query):
        return Page(self, self.get(path, params=query or None))

    def crawl(self, start="/"):
        """Each page that links lead to. Of those that differ only in their query, one."""
        waiting, seen = [start], {start}
        while waiting:
            response = self.get(address := waiting.pop())
            assert response.status_code == 200, address
            if "html" in response.headers["content-type"]:
                yield (page := Page(self, response))
                for link in page.links:
                    if (kind := re.sub(r"=[^&]*", "", link)) not in seen:
                        seen.add(kind)
                        waiting.append(link)


def signed_in(api, role=None, owner=None):
    """As the admin, or with a new token of that role."""
    token = TOKEN
    if role is not None:
        token = api.write("tokens", {"name": f"A {role}", "role": role, "owner": owner})["secret"]
    site = Site(api.app, headers={"Accept": "text/html"})
    assert site.open("/sign-in").press("Sign in", {"token": token}).url.path != "/sign-in"
    return site
