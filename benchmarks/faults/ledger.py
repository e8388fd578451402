"""Writes to a simulated laboratory, what became of each, and the check of a service against that.

P ── S ── customers' gauges, each a known fraction of S. P is recharacterized and S drifts, on any
date and by known amounts, so that every area follows by hand from the writes that were stored.
"""

import datetime
import hashlib
import math
import random
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import httpx

from tests.support.entries import calibration, change, characterization, gauge

A0 = 1e-3
# The least change that is written is a hundred times this.
AREA_TOLERANCE = 1e-10
LABORATORY = {
    "gauges": [gauge("P", "primary"), gauge("S"), gauge("C", "customer", owner="Simulated Ltd")],
    "characterizations": [characterization("P", a0=A0)],
    "calibrations": [calibration("S", "2015-01-01", "P"), calibration("C", "2016-01-01", "S")],
}
ROUTES = {"imports": 4, "calibrations": 3, "changes": 3, "certificates": 1}
"""With how often each is drawn."""


class BrokenPromiseError(Exception):
    """The service lost a write, stored a part of one, or gave a wrong answer."""


def require(condition: object, fault: str) -> None:
    if not condition:
        raise BrokenPromiseError(fault)


@dataclass
class Write:
    route: str
    body: dict[str, Any]
    response: httpx.Response | None = None
    """None where no answer came."""
    stored: bool = False
    """As the last check found."""

    @property
    def acknowledged(self) -> bool:
        return self.response is not None and self.response.is_success

    @property
    def lists(self) -> dict[str, list[dict[str, Any]]]:
        return self.body if self.route == "imports" else {self.route: [self.body]}

    @property
    def records(self) -> list[str]:
        return [f"{kind}/{one['id']}" for kind, entries in self.lists.items() for one in entries]

    def send(self, client: httpx.Client) -> httpx.Response | None:
        try:
            self.response = client.post(f"/v1/{self.route}", json=self.body)
        except httpx.TransportError:
            self.response = None
        return self.response


@dataclass
class Ledger:
    seed: int = 1
    writes: list[Write] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._chance, self._lock = random.Random(self.seed), threading.Lock()

    def begin(self, client: httpx.Client) -> None:
        self.writes.append(first := Write("imports", LABORATORY))
        first.send(client)
        require(first.acknowledged, "The laboratory could not be entered.")

    def draw(self, route: str | None = None) -> Write:
        """The next write. None depends on another, so that they may be stored in any order."""
        with self._lock:
            route = route or self._chance.choices(list(ROUTES), list(ROUTES.values()))[0]
            self.writes.append(Write(route, self._body(route, f"W{len(self.writes)}")))
            return self.writes[-1]

    def _body(self, route: str, id: str) -> dict[str, Any]:
        if route == "certificates":
            return {"id": id, "calibration": "C-2016"}
        if route == "changes":
            return self._change(id)
        if route == "calibrations":
            return self._calibration(id, "C", 1.0)
        ids = [f"{id}-{number}" for number in range(self._chance.randint(1, 8))]
        return {
            "gauges": [gauge(one, "customer") for one in ids],
            "calibrations": [self._calibration(one, one, 0.25) for one in ids],
            "changes": [self._change(id)],
        }

    def _date(self) -> str:
        return str(datetime.date(2017, 1, 1) + datetime.timedelta(self._chance.randrange(2500)))

    def _calibration(self, id: str, of: str, ratio: float) -> dict[str, Any]:
        return calibration(of, self._date(), "S", ratio=ratio, id=id)

    def _change(self, id: str) -> dict[str, Any]:
        shift = self._chance.choice([-1, 1]) * self._chance.uniform(1e-8, 1e-7)
        if self._chance.random() < 0.7:
            return change("P", self._date(), id=id, shift=shift)
        since = self._date()
        return change("S", "2024-01-01", "drift", id=id, shift=shift, profile="step", since=since)

    def check_records(self, client: httpx.Client) -> None:
        """Each write is one revision or none, and each revision is one write."""
        events = _items(client, "/v1/events")
        revision_of = {f"{one['kind']}/{one['id']}": one["revision"] for one in events}
        revisions = []
        for write in self.writes:
            name = write.records[0]
            found = {revision_of.get(record) for record in write.records}
            require(len(found) == 1, f"The write of {name} is half applied.")
            (revision,) = found
            require(revision or not write.acknowledged, f"{name} was acknowledged, and is lost.")
            require(revision or not write.stored, f"{name} was there before, and is lost.")
            write.stored = revision is not None
            revisions += [revision] if revision else []
        newest = max(revision_of.values(), default=0)
        require(sorted(revisions) == [*range(1, newest + 1)], "Writes and revisions do not match.")

    def check(self, client: httpx.Client) -> None:
        """The records, every area, every issued file, the hash chain and a full rebuild."""
        self.check_records(client)
        self._check_areas(client)
        for write in self.writes:
            if write.stored and write.route == "certificates":
                _check_files(client, write)
        verification = read(client, "/v1/verification")
        require(verification["ok"], f"Verification fails: {verification['faults']}")

    def _stored(self, kind: str) -> list[dict[str, Any]]:
        return [one for write in self.writes if write.stored for one in write.lists.get(kind, [])]

    def _check_areas(self, client: httpx.Client) -> None:
        served = {one["id"]: one["current"]["a0"] for one in _items(client, "/v1/calibrations")}
        changes = self._stored("changes")
        for one in self._stored("calibrations"):
            shifts = [each["shift"] for each in changes if each.get("since", "") < one["date"]]
            ratio = one["crossfloats"][0]["points"][0]["ratio"]
            error = served[one["id"]] / (A0 * ratio * math.prod(1 + s for s in shifts)) - 1
            require(abs(error) < AREA_TOLERANCE, f"The area of {one['id']} is off by {error:.1e}.")

    def send_again(self, client: httpx.Client) -> None:
        """After a check. What was stored without an answer must not be stored twice."""
        for write in self.writes:
            if not write.acknowledged:
                response = write.send(client)
                expected = 200 if write.stored else 201
                require(
                    response is not None and response.status_code == expected,
                    f"Sent again, {write.records[0]} got {response and response.text[:300]}.",
                )


def read(client: httpx.Client, path: str, **query: Any) -> Any:
    response = client.get(path, params=query or None)
    require(response.is_success, f"{path} answered {response.status_code}: {response.text[:300]}")
    return response.json()


def _items(client: httpx.Client, path: str) -> Iterator[dict[str, Any]]:
    page = read(client, path, limit=1000)
    yield from page["items"]
    while page["next"]:
        page = read(client, path, limit=1000, cursor=page["next"])
        yield from page["items"]


def _check_files(client: httpx.Client, write: Write) -> None:
    """Against the answer that acknowledged them, where one came."""
    id = write.body["id"]
    answer = write.response.json() if write.acknowledged else read(client, f"/v1/certificates/{id}")
    for file in (answer["pdf"], answer["xml"]):
        digest = hashlib.sha256(client.get(file["url"]).content).hexdigest()
        require(digest == file["sha256"], f"{file['url']} is not the file that was issued.")
