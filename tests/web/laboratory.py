"""A simulated laboratory with something on every page.

P ── S ─┬─ C, T     of Own Ltd
        └─ RIVAL    of Rival Works
"""

from tests.support.bench import Bench, C, P, S, laboratory
from tests.support.entries import calibration, change, gauge

OWNER = "Own Ltd"


def fill(api):
    bench, document = Bench(), laboratory()
    document["gauges"][2]["owner"] = OWNER
    document["gauges"] += [
        gauge("T", "customer", instrument="transducer", range=[0, 1e6], owner=OWNER),
        gauge("RIVAL", "customer", owner="Rival Works", name="Rival's pride", serial="rival-1"),
    ]
    document["calibrations"] = [
        bench.calibration(P, S),
        bench.calibration(S, C, "2016-01-01"),
        bench.calibration(S, C, "2018-01-01"),
        calibration("RIVAL", "2017-01-01", "S"),
    ]
    point = {"p": 4e5, "ratio": S.area(4e5) / P.area(4e5) * (1 + 50e-6), "u_rel": 1e-6}
    crossfloats = [{"reference": "P", "points": [point]}]
    document["checks"] = [
        {"id": "K", "gauge": "S", "date": "2019-01-01", "crossfloats": crossfloats}
    ]
    api.write("imports", document)
    readings = [
        {"reading": p + 3, **bench.in_air, "reference": bench.reference_load(S, p)}
        for p in (2e5, 4e5, 6e5, 8e5)
    ]
    by_pressure = {"id": "T-2018", "gauge": "T", "date": "2018-01-01", "method": "transducer"}
    on_bench = {**bench.conditions, "reference": "S", "mass_set": "MS-C", "observations": readings}
    api.write("pressure-calibrations", by_pressure | on_bench)
    api.write("laboratory", {"name": "Simulated Laboratory"})
    api.write("certificates", {"id": "C-1", "calibration": "C-2018"})
    api.write("certificates", {"id": "RIVAL-1", "calibration": "RIVAL-2017"})
    api.write("changes", change("P", "2020-01-01", id="R", shift="40 ppm"))
