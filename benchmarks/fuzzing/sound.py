"""A small simulated laboratory with every kind of record, and requests that it accepts.

P ── S ─┬─ C, three times, by raw observations, by points and by pressure
        └─ T, a transducer
"""

from typing import Any, NamedTuple

import httpx

from tests.support.bench import Bench, C, P, S, laboratory, mass_set
from tests.support.entries import PRESSURES, calibration, change, characterization, gauge

BENCH = Bench()
RATIO = C.a0 / S.a0


class Request(NamedTuple):
    route: str
    """As in the OpenAPI description."""
    body: dict[str, Any]
    id: str = ""
    """For the route's `{id}`."""

    @property
    def path(self) -> str:
        return self.route.replace("{id}", self.id)


def _points(**fields: float) -> list[dict[str, Any]]:
    points = [
        {"p": p, "ratio": RATIO * (1 - 4e-12 * p + 4e-7 * (-1) ** number), **fields}
        for number, p in enumerate(PRESSURES)
    ]
    return [{"reference": "S", "points": points}]


def _by_pressure(id: str, of: str, method: str, **observed: Any) -> dict[str, Any]:
    observations = [
        {"reading": p, **BENCH.in_air, "reference": BENCH.reference_load(S, p + error), **observed}
        for error in (0, 1)
        for p in (2e5, 5e5, 9e5)
    ]
    entry = {"id": id, "gauge": of, "date": "2019-01-01", "method": method, "reference": "S"}
    return {**entry, **BENCH.conditions, "mass_set": "MS-C", "observations": observations}


def _participant(name: str, value: float) -> dict[str, Any]:
    return {"name": name, "points": [{"p": p, "value": value, "u": 1e-9} for p in (1e5, 5e5)]}


def _records() -> list[Request]:
    """In an order in which each can be stored."""
    lab = laboratory()
    lab["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    lab["gauges"][2]["tolerance"] = 2e-5
    by_points = {"gauge": "C", "model": "auto", "crossfloats": _points(u_rel=1e-6)}
    reported = {"model": "constant", "reported": {"a0": 1e-4}}
    reported["crossfloats"] = [{"reference": "S", "range": [1e5, 1e6]}]
    weighing = {name: value for name, value in mass_set("MS-2").items() if name != "id"}
    people = [_participant(name, 1e-4 + step * 1e-9) for step, name in enumerate("ABC")]
    withdrawal = {"kind": "withdrawal", "date": "2023-01-01", "reason": "Simulated"}
    entries = {
        "imports": [lab],
        "gauges": [gauge("G", "customer", owner="Simulated Ltd"), gauge("Q", "primary")],
        "characterizations": [characterization("Q")],
        "mass-sets": [mass_set("MS-2", "conventional")],
        "calibrations": [
            BENCH.calibration(P, S),
            Bench("absolute").calibration(S, C, "2016-01-01", sets=("MS-T", "MS-C")),
            {"id": "C-2017", "date": "2017-01-01", **by_points},
            {"id": "C-2018", "date": "2018-01-01", **by_points, "model": "linear", "tare": "fit"},
            calibration("G", "2018-01-01") | reported,
        ],
        "pressure-calibrations": [
            _by_pressure("T-2019", "T", "transducer"),
            _by_pressure("C-2019", "C", "balance", test={"temperature": 22}),
        ],
        "checks": [
            {"id": f"K-{year}", "gauge": "C", "date": f"{year}-06-01", "crossfloats": _points()}
            for year in (2018, 2019, 2020)
        ],
        "comparisons": [{"id": "X", "reference": "weighted-mean", "participants": people}],
        "laboratory": [{"name": "Simulated Laboratory"}],
        "certificates": [{"id": f"Z-{of}", "calibration": of} for of in ("C-2018", "T-2019")],
        "uses": [
            {"id": "U", "gauge": "C", "date": "2020-01-01", "job": "Simulated"}
            | {"pressures": [2e5, 8e5], "tolerance": 3e-5}
        ],
        "thresholds": [{"recall": 1.0, "notify": 0.3, "u_growth": 0.1}],
        "changes": [
            change("P", "2021-01-01", id="R1", shift=3e-5, u=1e-6),
            change("Q", "2021-01-01", id="R2", a0=1.00001e-3, uncertainty={"c2": 2e-6, "k": 1}),
            change("C", "2021-01-01", id="R3", use="C-2018"),
            change("S", "2022-01-01", "drift", id="D1", profile="linear", since="2016-01-01")
            | {"shift": 5e-6},
            {"id": "M1", "kind": "mass-correction", "mass_set": "MS-R", "date": "2022-01-01"}
            | {"reason": "Simulated", "shift": 1e-6},
            change("Q", "2023-01-01", "status", id="O1", status="out-of-service"),
            change("G", "2023-01-01", "gauge-update", id="G1", set={"tolerance": 1e-5}),
            {**withdrawal, "id": "W1", "record": "checks/K-2020"},
            {**withdrawal, "id": "W2", "record": "calibrations/C-2017"}
            | {"replacement": {"id": "C-2017b", "date": "2017-01-01", **by_points}},
        ],
        "change-sets": [
            {"id": "CS", "changes": [change(one, "2024-01-01", shift=1e-6) for one in "PS"]}
        ],
        "tokens": [{"name": "Simulated", "role": "viewer"}],
    }
    requests = [Request(f"/v1/{name}", one) for name, some in entries.items() for one in some]
    again = Request("/v1/mass-sets/{id}/values", weighing | {"date": "2020-01-01"}, "MS-2")
    return [*requests, again]


def _recall() -> list[Request]:
    """R1's case is worked to its close, and D1's stays open."""
    route, accepted = "/v1/recalls/{id}", {"state": "accepted", "reason": "Simulated"}
    return [
        Request(f"{route}/steps", {"id": "T1", "items": "all", "state": "notified"}, "D1"),
        Request(f"{route}/amendments", {"id": "T2", "items": ["calibrations/C-2018"]}, "D1"),
        Request(f"{route}/steps", {"id": "T3", "items": "all", **accepted}, "R1"),
        Request(f"{route}/closure", {"id": "T4", "reason": "Simulated"}, "R1"),
    ]


def _questions() -> list[Request]:
    use = {**BENCH.conditions, **BENCH.in_air, "mass_set": "MS-C", "temperature": 22}
    diameters = {"piston_diameters": [{"value": 0.03, "u": 1e-8}]}
    diameters["cylinder_diameters"] = [{"value": 0.030001, "u": 1e-8}]
    elasticity = {"cylinder_outer_diameter": 0.06}
    elasticity["material"] = {"youngs_modulus": 6e11, "poisson_ratio": 0.2}
    return [
        Request("/v1/gauges/{id}/pressure", use | {"pieces": ["1.6"], "trim": 0.01}, "C"),
        Request("/v1/gauges/{id}/load", use | {"p": 5e5}, "C"),
        Request("/v1/primary-evaluation", {"dimensions": diameters, "elasticity": elasticity}),
    ]


REQUESTS = [*_records(), *_recall(), *_questions()]


def enter(client: httpx.Client) -> None:
    for request in REQUESTS:
        response = client.post(request.path, json=request.body)
        if not response.is_success:
            raise RuntimeError(f"{request.path} refuses a sound request: {response.text}")


def ids(client: httpx.Client) -> dict[str, list[str]]:
    """Of the records of each kind."""
    found: dict[str, list[str]] = {}
    for event in client.get("/v1/events?limit=1000").raise_for_status().json()["items"]:
        found.setdefault(event["kind"], []).append(event["id"])
    return found
