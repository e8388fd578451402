"""One request for a page: who makes it, what they sent, and the ways to answer."""

import base64
import datetime
import hashlib
import json
import re
import secrets
from collections.abc import Sequence
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from jinja2 import Environment, PackageLoader, StrictUndefined
from pydantic import TypeAdapter
from starlette.datastructures import ImmutableMultiDict
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.access import Caller, Role
from pressure_scale.journal.context import Context, Paging, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.journal.state import State
from pressure_scale.metrology.lazy import lazy
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.schemas.base import Day
from pressure_scale.schemas.refusals import parsed
from pressure_scale.web import wording
from pressure_scale.web.forms import Form, Section, Upload
from pressure_scale.web.messages import plain
from pressure_scale.web.remedies import Remedies, remedies
from pressure_scale.web.writes import AGAIN, REASON, Watch, WatchedWriting

PAGE_LENGTH = 50
MOST_SUGGESTED = 400
SAID_ONCE = ("saved", "already", "left", "edited")
"""Parameters that tell what a form has just done."""
KEY = "form:key"
OPENED = "form:opened"
_FILLED: TypeAdapter[dict[str, str]] = TypeAdapter(dict[str, str])
_DAY: TypeAdapter[datetime.date] = TypeAdapter(Day)


def _embedded(svg: bytes) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"


TEMPLATES = Environment(
    loader=PackageLoader("pressure_scale.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    finalize=lambda value: "" if value is None else value,
)
TEMPLATES.filters.update(wording.FILTERS, embedded=_embedded, plain=plain)
TEMPLATES.globals["address"] = wording.address


class Visit:
    caller: Caller
    state: State

    def __init__(self, request: Request) -> None:
        self.request = request
        self.lab: Laboratory = request.app.state.lab
        self.posted = request.method == "POST"
        self.query = request.query_params
        self.typed: ImmutableMultiDict[str, str] = self.query
        """A posted form, or else the query, which fills a form in advance."""
        self.uploads: dict[str, Upload] = {}
        self.csrf = ""
        """Empty until the caller is known."""
        self.refilled = False
        """A form came from an ended session: it is shown as it was typed, and not acted on."""
        self._held: dict[str, str] = {}

    def may(self, role: Role) -> bool:
        return self.caller.may(role)

    def remedies(self, origin: str, of_successor: bool = False) -> Remedies:
        return remedies(self.context, origin, of_successor)

    @property
    def has_letterhead(self) -> bool:
        return issuer(self.state) is not None

    def number(self, certificate: str) -> str:
        """The printed number of the certificate with that id."""
        record = self.state.find("certificates", certificate)
        return number_of(record) if record else certificate

    @lazy
    def context(self) -> Context:
        if not (day := self.query.get("as_of")):
            return Context(self.lab, self.caller, self.state)
        with at("Date"):
            return Context(self.lab, self.caller, self.state, parsed(_DAY, day))

    @lazy
    def watch(self) -> Watch:
        return Watch(self.typed.get(REASON, "").strip(), self.typed.get(AGAIN, ""))

    @lazy
    def request_key(self) -> str | None:
        """The same whenever one copy of a form is sent with the same contents."""
        if not (self.posted and self.typed.get(KEY)):
            return None
        typed = sorted(pair for pair in self.typed.multi_items() if pair[0] != "csrf")
        digest = hashlib.sha256(ascii((self.request.url.path, typed)).encode())
        for upload in self.uploads.values():
            digest.update(upload.data)
        return digest.hexdigest()

    @property
    def writing(self) -> Writing:
        """An edit is written only onto the revision that its form was compared with."""
        revision = self.state.revision if self._held else None
        return WatchedWriting(
            self.lab,
            self.caller,
            False,
            revision,
            None,
            self.request_key,
            self.watch,
            self.typed.get(KEY),
        )

    @property
    def dry_run(self) -> Writing:
        return replace(self.writing, dry_run=True, expected_revision=None)

    @property
    def paging(self) -> Paging:
        return Paging(PAGE_LENGTH, self.query.get("cursor") or None)

    @property
    def newest_first(self) -> Paging:
        return replace(self.paging, backwards=True)

    def form(self, *sections: Section, **filled: str) -> Form:
        """`filled` is what is on record. The form is refused if that changes while it is open."""
        sent = self.posted or self.refilled
        form = Form(sections, self.typed if sent else {**filled, **self.typed}, self.uploads)
        form.held = filled
        self._held |= filled
        if self.posted and OPENED in self.typed:
            try:
                opened = _FILLED.validate_json(self.typed[OPENED])
            except ValueError:
                raise InvalidError("The form cannot be read. Open it again.") from None
            form.catch_up(opened)
        return form

    def form_marks(self) -> list[tuple[str, str]]:
        """The hidden fields of every form that is posted."""
        opened = self.typed.get(OPENED) if self.refilled else None
        return [
            ("csrf", self.csrf),
            (KEY, secrets.token_urlsafe(12)),
            (OPENED, opened or json.dumps(self._held)),
        ]

    @property
    def here(self) -> str:
        return self.link()

    def link(self, **changed: Any) -> str:
        """This page, with some of its parameters changed or, by None, dropped."""
        kept = [pair for pair in self.query.multi_items() if pair[0] not in (*changed, *SAID_ONCE)]
        query = urlencode([*kept, *(pair for pair in changed.items() if pair[1] is not None)])
        return quote(self.request.scope["path"]) + (f"?{query}" if query else "")

    def suggestions(self, kind: str) -> Sequence[str]:
        """Owners or ids to offer in a field. Of many gauges, the standards come first."""
        if kind == "owners":
            owners = {gauge.owner for gauge in self.state.scale.gauges.values()}
            return sorted(one for one in owners if one and self.caller.sees(one))[:MOST_SUGGESTED]
        ids = [record.id for record in self.context.records(kind)]
        if kind == "gauges" and len(ids) > MOST_SUGGESTED:
            ids.sort(key=self.state.scale.is_standard, reverse=True)
        return sorted(ids[:MOST_SUGGESTED])

    def show(self, template: str, status: int = 200, /, **shown: Any) -> Response:
        status = max([status, *(one.status for one in shown.values() if isinstance(one, Form))])
        page = TEMPLATES.get_template(template).render(visit=self, **shown)
        return HTMLResponse(page.encode(errors="replace"), status)


def redirect(target: str) -> Response:
    return RedirectResponse(target, 303)


def own_page(wanted: str, otherwise: str) -> str:
    """Where a link asked to go on to, unless that is another site."""
    return wanted if re.fullmatch(r"/(?![/\\])[!-~]*", wanted) else otherwise


def saved(origin: str) -> Response:
    """Go to the record that was just written. Its page says whether anything was stored."""
    return redirect(wording.record_address(origin, saved=1))


def unchanged(page: str) -> Response:
    """Go on from a form that holds only what is on record already."""
    return redirect(told(page, stored=False))


def told(page: str, stored: bool) -> str:
    """The address at which a page says "Saved", or that it was there already."""
    parts = urlsplit(page)
    kept = [pair for pair in parse_qsl(parts.query, True) if pair[0] not in ("saved", "already")]
    query = urlencode([*kept, ("saved" if stored else "already", "1")])
    return parts._replace(query=query).geturl()
