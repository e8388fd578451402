"""On the simulated laboratory, whose raw observations share mass sets: each report, which is
worked out in batches, against asking for every calibration before and after the change.
"""

import numpy as np
from pytest import approx

from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.curves import basis
from tests.oracle.comparison import AREA, RATIO
from tests.support.api import shipped_document
from tests.support.entries import change

DATE = "2026-06-30"


def mass_correction(mass_set, **fields):
    entry = {"kind": "mass-correction", "mass_set": mass_set, "date": DATE, "reason": "Simulated"}
    return entry | fields


CHANGES = [
    mass_correction("SIM-MS-B", shift=4e-6),
    change("SIM-G3A", DATE, "drift", profile="linear", since="2023-01-01", shift=9e-6, u=3e-6),
    mass_correction("SIM-MS-C", pieces=[{"id": "2a", "shift": 3e-5}]),
    change("SIM-P2", DATE, a0=14.0021e-6, b1=0.6e-12, uncertainty={"c4": 0.1e-12, "k": 1}),
    change("SIM-G1B", DATE, shift=-7e-6, u=2e-6, since="2019-01-01"),
]


def refitted(lab):
    """By calibration, its issued and its current area and u over its range, from no cache."""
    state = lab.snapshot().state
    scale, results = state.scale.afresh(), {}
    for record in map(state.by_seq, range(1, state.seq + 1)):
        if event := calibration_of(scale, record):
            p = np.geomspace(event.low, event.high, 200)
            issued, current = event.method.issued(), scale.current(event)
            as_issued = basis(p) @ issued.curve, issued.moments.u(p)
            results[record.id] = *as_issued, basis(p) @ current.curve, current.sources.u(p)
    return results


def test_a_report_lists_all_that_moved_with_the_numbers_of_a_refit(api, lab):
    api.write("imports", shipped_document("simulated-laboratory"))
    after = refitted(lab)
    for entry in CHANGES:
        items = api.write("changes", entry, limit=1000)["items"]
        before, after = after, refitted(lab)
        moved = {id for id in after if not np.array_equal(before[id][2:], after[id][2:])}
        assert moved
        assert {item["calibration"] for item in items} == moved
        for item in items:
            issued, u_issued, new, u_new = after[item["calibration"]]
            shifts = new / before[item["calibration"]][2] - 1
            assert item["shift"] == approx(max(shifts, key=abs), abs=AREA)
            ratio = np.max(np.abs(new / issued - 1) / (2 * u_issued))
            assert item["ratio"] == approx(ratio, rel=RATIO, abs=1e-4)
            assert 1 + item["u_growth"] == approx(np.max(u_new / u_issued), rel=RATIO)
