"""What the simulated laboratory measures: the truth, plus errors of the size that it states."""

from collections.abc import Sequence
from datetime import date
from functools import cache
from random import Random

from pressure_scale.formats.simulation.gauges import Entry, TrueGauge

POINTS = 10
# The scatter of one point, as a fraction of the link's systematic uncertainty.
SCATTER = 0.3


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


@cache
def shared_pressures(
    one: tuple[float, float], other: tuple[float, float], count: int = POINTS
) -> tuple[float, ...]:
    """Equally spaced pressures over the overlap of two ranges, in whole kPa."""
    low, high = max(one[0], other[0]), min(one[1], other[1])
    return tuple(round(low + (high - low) * i / (count - 1), -3) for i in range(count))


def stated_value(gauge: TrueGauge, c2: float, c4: float, random: Random) -> Entry:
    """A value from dimensions and elasticity."""
    return {
        "a0": significant(gauge.a0 * random.gauss(1, c2), 9),
        "b1": significant(random.gauss(gauge.b1, c4), 5),
        "uncertainty": {"c2": c2, "c4": c4, "k": 1},
    }


def calibration(
    gauge: TrueGauge,
    day: date,
    references: Sequence[TrueGauge],
    distortion_reference: TrueGauge | None,
    random: Random,
) -> Entry:
    """A straight-line calibration whose points share one draw of the link's systematic errors."""
    gauss = random.gauss
    offset, constant = gauss(0, gauge.link_c1), gauss(1, gauge.link_c2)
    scatter = SCATTER * gauge.link_c2

    def crossfloat(reference: TrueGauge) -> Entry:
        at_zero = gauge.a0_on(day) / reference.a0_on(day)
        points = []
        for p in shared_pressures(gauge.range, reference.range):
            true = at_zero * (1 + gauge.b1 * p) / (1 + reference.b1 * p)
            points.append({"p": p, "ratio": round(true * gauss(constant + offset / p, scatter), 9)})
        return {"reference": reference.id, "points": points}

    crossfloats = [crossfloat(reference) for reference in references]
    if distortion_reference:
        crossfloats.append({"transfers": "distortion"} | crossfloat(distortion_reference))
    return {
        "id": f"{gauge.id}-{day:%Y%m}",
        "gauge": gauge.id,
        "date": day.isoformat(),
        "model": "linear",
        "components": [{"name": "crossfloat", "c1": gauge.link_c1, "c2": gauge.link_c2, "k": 1}],
        "crossfloats": crossfloats,
    }
