"""Simulated readings of the transducer T.   P ── S ── T"""

from functools import cache

from tests.support.bench import Bench, P, S, laboratory
from tests.support.entries import gauge

BENCH = Bench()


def document(**fields):
    """`fields` are T's."""
    entries = laboratory() | {"calibrations": [BENCH.calibration(P, S)]}
    fields = {"instrument": "transducer", "range": [0, 1e6], "owner": "Simulated Ltd"} | fields
    for standard in entries["gauges"][:2]:
        standard["calibration_interval"] = 240
    entries["gauges"].append(gauge("T", "customer", **fields))
    return entries


@cache
def _load(bench, p):
    return bench.reference_load(S, p)


def reading(p, error, series=None, bench=BENCH):
    """At 0 it is vented."""
    load = {**bench.in_air, "reference": _load(bench, p)} if p else {}
    return {"reading": p + error, **load, **({"series": series} if series else {})}


def up_and_down(pressures, series):
    """Each pressure with its series, as they are applied."""
    return [(p, n) for n in range(1, series + 1) for p in pressures[:: 1 if n % 2 else -1]]


def calibration(observations, bench=BENCH, **fields):
    entry = {"id": "X", "gauge": "T", "date": "2018-01-01", "method": "transducer"}
    loads = {"reference": "S", "mass_set": "MS-C", "observations": observations}
    return {**bench.conditions, **entry, **loads, **fields}
