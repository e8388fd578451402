"""One request for a page: who makes it, what they sent, and the ways to answer."""

import base64
import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode

from jinja2 import Environment, PackageLoader, StrictUndefined
from pydantic import TypeAdapter
from starlette.datastructures import ImmutableMultiDict
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from pressure_scale.errors import at
from pressure_scale.journal.access import Caller, Role
from pressure_scale.journal.context import Context, Paging, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.journal.state import State
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.schemas.base import Day
from pressure_scale.schemas.refusals import parsed
from pressure_scale.web import wording
from pressure_scale.web.forms import Form, Section, Upload

PAGE_LENGTH = 50
MOST_SUGGESTED = 400
SAID_ONCE = ("saved", "left")
"""Parameters that tell what a form has just done."""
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
TEMPLATES.filters.update(wording.FILTERS, embedded=_embedded)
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

    def may(self, role: Role) -> bool:
        return self.caller.may(role)

    @property
    def has_letterhead(self) -> bool:
        return issuer(self.state) is not None

    @cached_property
    def context(self) -> Context:
        if not (day := self.query.get("as_of")):
            return Context(self.lab, self.caller, self.state)
        with at("Date"):
            return Context(self.lab, self.caller, self.state, parsed(_DAY, day))

    @property
    def writing(self) -> Writing:
        return Writing(self.lab, self.caller)

    @property
    def dry_run(self) -> Writing:
        return Writing(self.lab, self.caller, dry_run=True)

    @property
    def paging(self) -> Paging:
        return Paging(PAGE_LENGTH, self.query.get("cursor") or None)

    @property
    def newest_first(self) -> Paging:
        return replace(self.paging, backwards=True)

    def form(self, *sections: Section, **filled: str) -> Form:
        """`filled` stands in the fields until the form is posted."""
        typed = self.typed if self.posted else {**filled, **self.typed}
        return Form(sections, typed, self.uploads)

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
    """Go to the record that was just written, so that reloading writes nothing."""
    return redirect(wording.record_address(origin, saved=1))
