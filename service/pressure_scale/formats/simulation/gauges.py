"""The artefacts of the simulated laboratory, with the true areas that no real one knows."""

from dataclasses import dataclass
from datetime import date
from random import Random
from typing import Any

Entry = dict[str, Any]

LABORATORY = "Simulated Pressure Laboratory"
TRADES = (
    "Aerospace", "Pipelines", "Instruments", "Turbines", "Hydraulics", "Pharma",
    "Refinery", "Gas Meters", "Test House", "Shipyard", "Railways", "Valves",
)  # fmt: skip
GAUGES_PER_OWNER = 4
T_REF, THERMAL_EXPANSION = 20, 9.1e-6

# Range in Pa and nominal area in m², level by level. The last entry serves all deeper levels.
GAS_STANDARDS = (((100e3, 7e6), 49.02e-6), ((200e3, 7e6), 19.61e-6), ((350e3, 7e6), 8.39e-6))
OIL_STANDARDS = (((2e6, 100e6), 9.805e-6), ((5e6, 100e6), 4.903e-6))
CUSTOMER_MODELS = {
    "gas": (((350e3, 1.4e6), 83.97e-6), ((350e3, 3.5e6), 16.8e-6), ((700e3, 7e6), 8.39e-6)),
    "liquid": (((5e6, 32e6), 16.3e-6), ((6e6, 60e6), 8.06e-6), ((10e6, 100e6), 4.03e-6)),
}
DISTORTION = {"gas": (1.0e-12, 5.0e-12), "liquid": (0.6e-12, 1.2e-12)}


@dataclass(frozen=True)
class Movement:
    """A real change of area, by the relative `shift`, along a line from `since` to `until`."""

    since: date
    until: date
    shift: float

    def factor(self, day: date) -> float:
        progress = (day - self.since) / (self.until - self.since)
        return 1 + self.shift * min(1.0, max(0.0, progress))


@dataclass(frozen=True)
class TrueGauge:
    """A gauge as it really is, and how well a crossfloat can measure it."""

    id: str
    name: str
    role: str
    medium: str
    range: tuple[float, float]
    a0: float
    b1: float
    link_c1: float = 0.0
    link_c2: float = 0.0
    owner: str = LABORATORY
    movement: Movement | None = None

    def a0_on(self, day: date) -> float:
        return self.a0 * self.movement.factor(day) if self.movement else self.a0

    def area(self, p: float, day: date) -> float:
        return self.a0_on(day) * (1 + self.b1 * p)

    def entry(self) -> Entry:
        return {
            "id": self.id,
            "name": self.name,
            "role": self.role,
            "medium": self.medium,
            "range": list(self.range),
            "t_ref": T_REF,
            "thermal_expansion": {"value": THERMAL_EXPANSION, "u": 2.0e-7},
            "owner": self.owner,
        }


Twins = tuple[TrueGauge, TrueGauge]

GAS_PRIMARY = TrueGauge(
    "SIM-P1", "Simulated gas primary", "primary", "gas", (100e3, 7e6), 196.1183e-6, 1.4e-12
)
OIL_PRIMARY = TrueGauge(
    "SIM-P2", "Simulated oil primary", "primary", "liquid", (5e6, 100e6), 14.0021e-6, 0.45e-12
)


def twin_standards(medium: str, level: int, offsets: bool, random: Random) -> Twins:
    """The two standards that lie `level` links below the gas primary. Oil starts at level 2."""
    gas = medium == "gas"
    models, first_level = (GAS_STANDARDS, 1) if gas else (OIL_STANDARDS, 2)
    pressures, nominal = models[min(level - first_level, len(models) - 1)]

    def twin(letter: str) -> TrueGauge:
        return TrueGauge(
            id=f"SIM-{'G' if gas else 'O'}{level}{letter}",
            name=f"Simulated {'gas' if gas else 'oil'} standard, level {level}",
            role="secondary",
            medium=medium,
            range=pressures,
            a0=nominal * random.gauss(1, 2e-4),
            b1=random.uniform(*DISTORTION[medium]),
            link_c1=round(pressures[0] * 1e-6, 3) if offsets else 0.0,
            link_c2=2.0e-6 if gas else 4.0e-6,
        )

    return twin("A"), twin("B")


def customer_gauge(number: int, medium: str, offsets: bool, random: Random) -> TrueGauge:
    pressures, nominal = random.choice(CUSTOMER_MODELS[medium])
    site, trade = divmod((number - 1) // GAUGES_PER_OWNER, len(TRADES))
    return TrueGauge(
        id=f"SIM-C{number:03d}",
        name=f"Simulated {'gas' if medium == 'gas' else 'oil'} pressure balance",
        role="customer",
        medium=medium,
        range=pressures,
        a0=nominal * random.gauss(1, 3e-4),
        b1=random.uniform(*DISTORTION[medium]),
        link_c1=round(pressures[0] * 2e-6, 3) if offsets else 0.0,
        link_c2=random.choice((3e-6, 4e-6, 6e-6, 10e-6, 15e-6, 25e-6)),
        owner=f"Simulated {TRADES[trade]}" + (f" {site + 1}" if site else ""),
    )
