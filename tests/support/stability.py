"""Small simulated laboratories with checks."""

from tests.support.entries import calibration, characterization, gauge

PPM = 1e-6


def check(id, date, of, to, ppm=0.0, u_rel=PPM, pressures=(4e5,)):
    """Between gauges of equal area."""
    stated = {"u_rel": u_rel} if u_rel else {}
    points = [{"p": p, "ratio": 1 + ppm * PPM, **stated} for p in pressures]
    crossfloats = [{"reference": to, "points": points}]
    return {"id": id, "gauge": of, "date": date, "crossfloats": crossfloats}


def triplets(api):
    """P (5 ppm) ─┬─ A
    ├─ B      2 ppm links, in 2015
    └─ C"""
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), *map(gauge, "ABC")],
            "characterizations": [characterization("P")],
            "calibrations": [calibration(id, "2015-01-01", "P") for id in "ABC"],
        },
    )


def recalibrated(api, ppms, first=2012, **fields):
    """S against P every four years, which are 4 × 365.25 days, with 1 ppm links."""
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S", **fields)],
            "characterizations": [characterization("P", "2000-01-01")],
            "calibrations": [
                calibration("S", f"{first + 4 * i}-01-01", "P", ratio=1 + ppm * PPM, c2=PPM)
                for i, ppm in enumerate(ppms)
            ],
        },
    )
