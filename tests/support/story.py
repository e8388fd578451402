"""A small simulated laboratory that holds every kind of record and of change.

P ── S ─┬─ C ── RIVAL         C and T are Example Ltd's.
        ├─ T                  All of Rival Ltd's has "rival" in its name.
        └─ RIVAL-T
"""

import math

from pressure_scale.operations.administration.delivery import deliver_due
from pressure_scale.operations.catalog.kinds import CATALOG
from tests.support import bench
from tests.support.entries import PRESSURES, calibration, change, characterization, gauge
from tests.support.pictures import picture
from tests.support.receiver import receiving

OWNER, RIVAL = "Example Ltd", "Rival Ltd"
AS_OF = "2025-06-01"
BENCH = bench.Bench(height=0.05)


def _points(ratio, phase):
    return [
        {"p": p, "ratio": ratio * (1 + 1e-6 * math.sin(phase + 2 * n)), "u_rel": "1 ppm"}
        for n, p in enumerate(PRESSURES)
    ]


def _crossfloated(gauge, date, reference, ratio, **fields):
    crossfloats = [{"reference": reference, "points": _points(ratio, int(date[:4]))}]
    return calibration(gauge, date, crossfloats=crossfloats, **fields)


def _observed():
    entry = BENCH.calibration(bench.P, bench.S, "2012-01-01")
    for n, observation in enumerate(entry["crossfloats"][0]["observations"]):
        observation["dp"] = round(0.3 * math.sin(2 * n + 1), 2)
    return entry


def _by_pressure(gauge):
    observations = [
        {"reading": p + 20 + n % 3, **BENCH.in_air, "reference": BENCH.reference_load(bench.S, p)}
        for n, p in enumerate(PRESSURES[1:-1])
    ]
    entry = {"id": f"{gauge}-2019", "gauge": gauge, "date": "2019-03-01", "method": "transducer"}
    loads = {"reference": "S", "mass_set": "MS-T", "observations": observations}
    return {**entry, **BENCH.conditions, **loads, "tolerance": {"of_span": "0.01 %"}}


def _check(id, gauge, date, reference, ratio):
    crossfloats = [{"reference": reference, "points": _points(ratio, 1)[:3]}]
    return {"id": id, "gauge": gauge, "date": date, "crossfloats": crossfloats}


def _document():
    transducer = {"instrument": "transducer", "range": [0, "1 MPa"]}
    weighed = bench.mass_set("MS-R-2016", u="1.5 ppm", date="2016-01-01", mass_set="MS-R")
    reported = {"reported": {"a0": "42.0001 mm2"}}
    reported["crossfloats"] = [{"reference": "S", "range": ["100 kPa", "1 MPa"]}]
    participants = [
        {"name": name, "points": [{"p": "500 kPa", "value": value, "u": "4 ppm"}]}
        for name, value in {"A": "84.0002 mm2", "B": "84.0005 mm2", "C": "83.9999 mm2"}.items()
    ]
    use = {"id": "job-1", "gauge": "S", "date": "2021-05-06", "job": "Order 1", "owner": RIVAL}
    return {
        "title": "A simulated laboratory",
        "gauges": [
            bench.P.entry("primary", owner="Simulated Laboratory"),
            bench.S.entry(name="Prüfnormal ทดสอบ"),
            gauge("C", "customer", owner=OWNER, serial="0471", tolerance="30 ppm"),
            gauge("RIVAL", "customer", owner=RIVAL, tolerance="30 ppm"),
            gauge("T", "customer", owner=OWNER, **transducer),
            gauge("RIVAL-T", "customer", owner=RIVAL, **transducer),
        ],
        "mass_sets": [bench.mass_set("MS-R"), bench.mass_set("MS-T", "conventional")],
        "mass_set_values": [weighed],
        "characterizations": [
            bench.P.characterization(),
            characterization("C", "2011-01-01", "42 mm2"),
            characterization("RIVAL", "2011-01-01", "21 mm2"),
        ],
        "calibrations": [
            _observed(),
            _crossfloated("S", "2015-01-01", "P", 0.4200098, type_a="single"),
            _crossfloated("S", "2020-01-01", "P", 0.42001, model="auto"),
            calibration("C", "2013-01-01", **reported),
            _crossfloated("C", "2021-01-01", "S", 0.5, model="linear", tare="uncertainty"),
            _crossfloated("RIVAL", "2017-01-01", "C", 0.5, weighted=True),
        ],
        "pressure_calibrations": [_by_pressure("T"), _by_pressure("RIVAL-T")],
        "checks": [
            _check("K1", "S", "2021-02-01", "P", 0.42001),
            _check("K2", "C", "2021-02-01", "P", 0.210005),
            _check("RIVAL-K", "RIVAL", "2021-03-01", "C", 0.50005),
        ],
        "comparisons": [{"id": "X", "reference": "weighted-mean", "participants": participants}],
        "uses": [use | {"pressures": ["200 kPa", "800 kPa"], "tolerance": "50 ppm"}],
    }


def _changes():
    dated = {"date": "2024-01-01", "reason": "Simulated"}
    drift = {"profile": "linear", "since": "2020-01-01", "until": "2023-01-01", "u": "0.5 ppm"}
    stated = {"a0": "2.000061 cm2", "b1": "4e-6 /MPa", "uncertainty": {"c2": "4 ppm", "k": 1}}
    replaced = {"record": "calibrations/S-2020"}
    replaced["replacement"] = _crossfloated("S", "2020-01-01", "P", 0.4200102, id="S-2020b")
    return [
        change("S", "2023-01-01", "drift", id="D", shift="1 ppm", **drift),
        change("P", "2023-06-01", id="STATED", **stated),
        change("C", "2023-07-01", id="USE", use="C-2021", since="2018-01-01"),
        {"id": "M", "kind": "mass-correction", "mass_set": "MS-T", "shift": "0.4 ppm", **dated},
        {"id": "W", "kind": "withdrawal", **replaced, **dated},
        change("RIVAL-T", "2024-02-01", "status", id="RIVAL-OUT", status="retired"),
        change("C", "2024-02-01", "gauge-update", id="U", set={"name": "Tester 2"}),
    ]


def writes():
    """Each as the route under /v1 and its body."""
    pair = [change(id, "2024-03-01", id=f"SET-{id}", shift="0.2 ppm") for id in "PS"]
    certificates = {"C-1": "C-2021", "RIVAL-1": "RIVAL-2017", "T-1": "T-2019"}
    return [
        ("laboratory", {"id": "details", "name": "Simulated Laboratory", "country": "DE"}),
        ("thresholds", {"id": "usual", "recall": 1, "notify": 0.3, "u_growth": "20 %"}),
        ("imports", _document()),
        # Entered late, so that its answer holds a report which names RIVAL.
        ("calibrations", _crossfloated("C", "2016-01-01", "S", 0.5000201)),
        *(("certificates", {"id": id, "calibration": one}) for id, one in certificates.items()),
        ("changes", change("P", "2022-01-01", id="R", shift="30 ppm")),
        ("recalls/R/steps", {"id": "told", "state": "notified", "items": "all"}),
        ("recalls/R/amendments", {"id": "amended", "items": ["C-2021"]}),
        ("recalls/C-2016/steps", {"state": "accepted", "items": "all", "reason": "Simulated"}),
        ("recalls/C-2016/closure", {"id": "closed", "reason": "Simulated"}),
        *(("changes", entry) for entry in _changes()),
        ("change-sets", {"id": "SET", "changes": pair}),
        ("certificates/T-1/voiding", {"id": "void", "reason": "Simulated"}),
    ]


def tell(api, lab):
    """Write it all, with a revoked token and a webhook that has been sent everything."""
    with receiving() as receiver:
        api.write("webhooks", {"id": "lims", "url": receiver.url})
        api.write("tokens", {"id": "old", "name": "Buyer", "role": "customer", "owner": OWNER})
        api.delete("/v1/tokens/old").raise_for_status()
        for route, body in writes():
            api.write(route, body)
        for number, name in enumerate(("wrong.pdf", "certificate.pdf")):
            query = {"record": "characterizations/C-2011", "name": name}
            api.post("/v1/attachments", content=b"%%PDF-1.%d" % number, params=query)
        api.post("/v1/laboratory/logo", content=picture()).raise_for_status()
        api.write("attachments/C-2011-scan-1/removal", {"reason": "Simulated"})
        deliver_due(lab)


def kinds_lacking(api):
    """Of records, and of changes."""
    schema = CATALOG["changes"].adapter.json_schema()
    records = [*api.read("audit", limit=1000)["items"], *api.read("changes")["items"]]
    return {*CATALOG, *schema["discriminator"]["mapping"]} - {one["kind"] for one in records}
