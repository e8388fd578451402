"""Sound requests with some fields altered, and questions and pages about what they stored.

A request made from the schema alone is nearly always refused at the door. These get through to the
arithmetic. The service runs in this process, where numpy's warnings are made errors.
"""

import random
import re
import tempfile
import traceback
import warnings
from collections import Counter
from contextlib import closing
from functools import partial
from typing import Any

import httpx
import lxml.html
import schemathesis
from schemathesis.core.failures import Failure, FailureGroup

from benchmarks.fuzzing import sound
from benchmarks.fuzzing.values import Values
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.pages import signed_in
from tests.support.postgresql import Cluster

WRITES = 50
"""To one laboratory."""
ALTERATIONS = (3, 10, 30)
READS = 8
"""After each write that was stored."""
SLOW = ("/v1/validation", "/v1/verification", "/v1/backup")
TYPED = {"anyOf": [{"type": "number"}, {"type": "string"}, {"type": "string", "format": "date"}]}
_OWN_PAGE = re.compile(r"/(?![/]|v1/|docs)")


class Visit:
    """One laboratory, and what has gone wrong in it."""

    def __init__(self, api: httpx.Client, seed: int) -> None:
        self.api, self.chance = api, random.Random(seed)
        description = api.get("/openapi.json").json()
        self.paths, self.values = description["paths"], Values(description, self.chance)
        self.operations = schemathesis.openapi.from_dict(description)
        self.statuses, self.faults = Counter[int](), list[str]()
        sound.enter(api)
        self.values.ids = sound.ids(api)

    def write(self, number: int) -> None:
        """Each alteration that a dry run takes is kept, so that odd values come together."""
        request = self.chance.choice(sound.REQUESTS)
        operation = self.paths[request.route]["post"]
        schema = operation["requestBody"]["content"]["application/json"]["schema"]
        stores = "201" in operation["responses"]
        body = request.body | ({"id": f"N{number}"} if "id" in request.body else {})
        ask = partial(self._call, "post", request.route, request.path)
        for _ in range(self.chance.choice(ALTERATIONS)):
            altered = self.values.altered(body, schema)
            if ask(json=altered, params={"dry_run": True} if stores else None) == 200:
                body = altered
        if ask(json=body) == 201:
            self.values.ids = sound.ids(self.api)
            self._read_about(request.route, body.get("id"))

    def _read_about(self, written: str, id: object) -> None:
        routes = [one for one in self.paths if "get" in self.paths[one] and one not in SLOW]
        own = [one for one in routes if one.startswith(written + "/")]
        for route in self.chance.sample(own, min(len(own), 2)):
            self.read(route, id if isinstance(id, str) else None)
        for route in self.chance.sample(routes, READS):
            self.read(route)

    def read(self, route: str, id: str | None = None) -> None:
        ids, query = self.values.ids, {}
        for one in self.paths[route]["get"].get("parameters", ()):
            if one["required"] or self.chance.random() < 0.2:
                query[one["name"]] = self.values.new(one["schema"], one["name"])
        kind = next(iter(route.split("/")[2:]), "")
        kind = kind if kind in ids else self.chance.choice(list(ids))
        path = route.replace("{id}", id or self.chance.choice(ids[kind]))
        path = path.replace("{kind}", "points" if "templates" in route else kind)
        query |= {"draws": 1000} if "monte-carlo" in route else {}
        query = {name: value for name, value in query.items() if f"{{{name}}}" not in route}
        self._call("get", route, path, params=query)

    def _call(self, method: str, route: str, path: str, **given: Any) -> int:
        response = self._ask(method, path, self.api, self.operations[route][method], **given)
        return 500 if response is None else response.status_code

    def _ask(
        self, method: str, path: str, client: httpx.Client, described: Any = None, **given: Any
    ) -> httpx.Response | None:
        """None after a fault. An answer in JSON must be as it is `described`."""
        try:
            response = client.request(method, path, **given)
            if response.is_server_error:
                response.raise_for_status()
            if described and "json" in response.headers.get("content-type", ""):
                described.validate_response(response)
        except (Exception, Failure, FailureGroup) as error:
            where = "".join(traceback.format_exception(error, limit=-4))
            self.faults.append(f"{method.upper()} {path} {str(given)[:3000]}\n{where[-3000:]}")
            return None
        self.statuses[response.status_code] += 1
        return response

    def browse(self, steps: int) -> None:
        """Wander through the pages, and send their forms with odd values typed in."""
        site, met = signed_in(self.api), {"/"}
        for _ in range(steps):
            path = self.chance.choice(sorted(met))
            page = self._ask("GET", path, site)
            if page is None or "html" not in page.headers.get("content-type", ""):
                continue
            html = lxml.html.fromstring(page.text)
            met |= {link for link in html.xpath("//a/@href") if _OWN_PAGE.match(link)}
            for form in html.xpath("//main//form[not(contains(@action, 'revocation'))]")[:3]:
                where = "params" if form.method == "GET" else "data"
                action = form.action or page.url.path
                self._ask(form.method, action, site, **{where: self._typed(form)})

    def _typed(self, form: lxml.html.FormElement) -> dict[str, str]:
        typed, share = dict(form.form_values()), self.chance.choice([0.1, 0.3, 1])
        for name in sorted(set(form.inputs.keys()) - {"csrf"}):
            if self.chance.random() < share:
                offered = form.xpath(".//*[@name=$name]/option/@value", name=name)
                schema = {"enum": offered} if offered else TYPED
                typed[name] = str(self.values.new(schema, name))
        for button in form.xpath(".//button[@name]"):
            if self.chance.random() < 0.5:
                typed[button.get("name")] = button.get("value", "")
        return typed

    def verify(self) -> None:
        if self._call("get", "/v1/verification", "/v1/verification") == 200:
            self.faults += self.api.get("/v1/verification").json()["faults"]


def study(
    seeds: range, cluster: Cluster | None = None, writes: int = WRITES
) -> tuple[Counter[int], list[str]]:
    """How often each status was answered, and the faults."""
    statuses, faults = Counter[int](), []
    for seed in seeds:
        with (
            tempfile.TemporaryDirectory() as folder,
            closing(
                open_laboratory(cluster.new_url() if cluster else f"sqlite:///{folder}/lab.db")
            ) as lab,
            api_for(lab) as api,
            warnings.catch_warnings(),
        ):
            warnings.simplefilter("error", RuntimeWarning)
            visit = Visit(api, seed)
            for number in range(writes):
                visit.write(number)
            visit.browse(writes)
            visit.verify()
        statuses += visit.statuses
        faults += [f"Seed {seed}: {fault}" for fault in visit.faults]
    return statuses, faults
