"""How the simulated laboratory watches its gauges: checks, intervals and tolerances."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, timedelta
from random import Random

from pressure_scale.formats.simulation.gauges import Entry, Movement, TrueGauge
from pressure_scale.formats.simulation.measurements import SCATTER, shared_pressures, significant

POINTS = 5
ROUNDS = [date(year, month, 15) for year in (2024, 2025, 2026) for month in (3, 9)]
PAIRS = ("G1A G1B", "G2A G2B", "G3A G3B", "G3A G2A", "G3B G2B", "O2A O2B", "O3A O3B")
KNOCKED, KNOCK = "SIM-G3B", 15e-6
"""A standard that steps after the last calibration. No change records it: the checks find it."""
PRIMARY_MONTHS, DAYS_A_MONTH = 240, 30.44
TOLERANCES = {"gas": 25e-6, "liquid": 50e-6}


def check(of: TrueGauge, to: TrueGauge, day: date, random: Random) -> Entry:
    """Its points scatter as a calibration's do, and share an error of half a link's."""
    u_common, u_point = of.link_c2 / 2, significant(SCATTER * of.link_c2, 3)
    common = random.gauss(1, u_common)
    points = [
        {
            "p": p,
            "ratio": round(of.area(p, day) / to.area(p, day) * random.gauss(common, u_point), 9),
            "u_rel": u_point,
        }
        for p in shared_pressures(of.range, to.range, POINTS)
    ]
    return {
        "id": f"{of.id}-{to.id.removeprefix('SIM-')}-{day:%Y%m}",
        "gauge": of.id,
        "date": day.isoformat(),
        "components": [{"name": "crossfloat", "c2": u_common, "k": 1}],
        "crossfloats": [{"reference": to.id, "points": points}],
    }


def routine_checks(truth: Mapping[str, TrueGauge], random: Random) -> list[Entry]:
    """Every half year, between the pairs that the laboratory has."""
    gauges = dict(truth)
    if KNOCKED in gauges:
        day = ROUNDS[-1] - timedelta(days=60)
        knock = Movement(day, day + timedelta(days=1), KNOCK)
        gauges[KNOCKED] = replace(gauges[KNOCKED], movement=knock)
    pairs = [[f"SIM-{name}" for name in pair.split()] for pair in PAIRS]
    return [
        check(gauges[of], gauges[to], day, random)
        for day in ROUNDS
        for of, to in pairs
        if of in gauges and to in gauges
    ]


def watched(gauges: list[Entry], calibrations: list[Entry]) -> list[Entry]:
    """Each with the interval between its last two calibrations, and a customer's tolerance."""
    months = {gauge["id"]: PRIMARY_MONTHS for gauge in gauges if gauge["role"] == "primary"}
    last: dict[str, date] = {}
    for calibration in calibrations:
        id, day = calibration["gauge"], date.fromisoformat(calibration["date"])
        if id in last:
            months[id] = round((day - last[id]).days / DAYS_A_MONTH)
        last[id] = day
    return [
        gauge
        | {"calibration_interval": months.get(gauge["id"])}
        | ({"tolerance": TOLERANCES[gauge["medium"]]} if gauge["role"] == "customer" else {})
        for gauge in gauges
    ]
