"""The shipped scale, through the API, against Tables 1 and 3 of Olson, Driver and Bowers,
"A Gas Pressure Scale Based on Primary Standard Piston Gauges", J. Res. NIST 115(6), 2010.
"""

import numpy as np
from pytest import approx

from tests.support.entries import change

# Range in kPa, A0 in m², b1 in 1e-12/Pa; c1 in Pa, c2 in ppm, c3, p_ave in Pa, and c4.
TABLES = {
    "PG38": (20, 1000, 1.0079497e-3, 8.97, 0, 3.00, 0, 0, 1.12),
    "PG39": (20, 1000, 1.0079484e-3, 8.97, 0, 3.00, 0, 0, 1.12),
    "PG22": (10, 150, 3.357224e-4, 0, 0.106, 5.11, 0, 0, 1.12),
    "PG36": (10, 150, 3.357388e-4, 0, 0.109, 5.11, 0, 0, 1.12),
    "PG28": (20, 300, 3.358209e-4, 0, 0.073, 4.21, 0, 0, 1.12),
    "PG29": (20, 300, 3.357227e-4, 0, 0.147, 4.22, 0, 0, 1.12),
    "PG34": (35, 1400, 8.397281e-5, 5.903, 0.133, 4.20, 2.33, 520335, 1.12),
    "PG37": (35, 1400, 8.398156e-5, 8.319, 0.144, 4.21, 2.36, 530847, 1.12),
    "PG13": (360, 7000, 8.398145e-6, 2.661, 0.167, 5.82, 1.12, 828704, 0),
    "PG35": (360, 7000, 8.388724e-6, 4.267, 1.180, 6.43, 1.14, 828704, 0),
    "PG23": (700, 17000, 8.390295e-6, -0.7968, 1.349, 6.87, 1.16, 828704, 0),
    "PG32": (700, 17000, 8.389404e-6, -0.7968, 1.349, 6.89, 1.16, 828704, 0),
}
PRIMARIES = ("PG38", "PG39")
SECONDARIES = [gauge for gauge in TABLES if gauge not in PRIMARIES]


def served(api, gauge, **params):
    p = 1e3 * np.geomspace(*TABLES[gauge][:2], 40)
    points = api.read(f"gauges/{gauge}/uncertainty", p=p.tolist(), **params)["points"]
    return p, *np.array([(point["area"], point["u_rel"]) for point in points]).T


def test_all_twelve_gauges_have_the_published_area_and_uncertainty_over_their_ranges(nist):
    for gauge, (_, _, a0, b1, c1, c2, c3, p_ave, c4) in TABLES.items():
        p, areas, u = served(nist, gauge)
        assert areas == approx(a0 * (1 + 1e-12 * b1 * p), rel=1e-9, abs=0), gauge
        sloped = 1e-12 * np.hypot(c3 * (p - p_ave), c4 * p)
        published = np.sqrt((c1 / p) ** 2 + (1e-6 * c2) ** 2 + sloped**2)
        assert u == approx(published, abs=0.1e-6), gauge
        extra = 2e-6 if gauge in SECONDARIES else 0
        absolute = served(nist, gauge, mode="absolute")[2]
        assert absolute == approx(np.hypot(published, extra), abs=0.1e-6), gauge


def test_the_expression_has_the_published_coefficients(nist):
    for gauge, (*_, c1, c2, c3, p_ave, c4) in TABLES.items():
        found = nist.read(f"gauges/{gauge}")["current"]["uncertainty"]
        assert found["c2"] == approx(1e-6 * c2, abs=0.02e-6), gauge
        assert [found["c3"], found["c4"]] == approx([1e-12 * c3, 1e-12 * c4], abs=0.01e-12), gauge
        assert found["p_ave"] == approx(p_ave, rel=1e-3), gauge
        if gauge not in ("PG23", "PG32"):
            assert found["c1"] == approx(c1, abs=0.001), gauge


def test_raising_both_primaries_by_5_ppm_raises_all_ten_secondaries_by_5_ppm(nist):
    before = {gauge: served(nist, gauge) for gauge in SECONDARIES}
    for primary in PRIMARIES:
        report = nist.write("changes", change(primary, "2012-01-01", shift="5 ppm"))
        assert sorted(item["gauge"] for item in report["items"]) == sorted(SECONDARIES)
        assert [item["shift"] for item in report["items"]] == approx([2.5e-6] * 10, abs=1e-9)
    for gauge, (_, areas, u) in before.items():
        _, raised, u_now = served(nist, gauge)
        assert raised / areas - 1 == approx(5e-6, abs=1e-9), gauge
        assert u_now == approx(u), gauge
    calibration = nist.read("calibrations/PG23-2007")
    assert calibration["issued"]["a0"] == approx(TABLES["PG23"][2], rel=1e-9, abs=0)


def test_a_distortion_reference_hands_on_no_area(nist):
    report = nist.write("changes", change("PG7601", "2012-01-01", shift="500 ppm"))
    assert [item["shift"] for item in report["items"]] == approx([0] * 4, abs=1e-12)
