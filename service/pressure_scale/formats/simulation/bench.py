"""The latest simulated calibrations as a technician records them: loads, temperatures and air.

The loads give the ratios that were already drawn. The equations are written out again here, so that
the simulation stays independent of the reduction that it feeds.
"""

import math
from datetime import date
from random import Random

from pressure_scale.formats.simulation.gauges import T_REF, THERMAL_EXPANSION, Entry, TrueGauge
from pressure_scale.formats.simulation.measurements import significant

GRAVITY = 9.80943
AMBIENT = 101325.0
OIL_DENSITY, OIL_TENSION = 914.0, 0.031
STEEL, TRIM = 7920.0, 8000.0
U_MASS, U_TEMPERATURE = 1e-6, 0.03
PISTON = 0.2
PIECES = {
    "50": 50.0, "20a": 20.0, "20b": 20.0, "10": 10.0, "5": 5.0, "2a": 2.0, "2b": 2.0, "1": 1.0,
    "500g": 0.5, "200ga": 0.2, "200gb": 0.2, "100g": 0.1, "50g": 0.05, "20ga": 0.02, "20gb": 0.02,
    "10g": 0.01,
}  # fmt: skip
# Twins of even and odd levels each keep one set, so that it cancels along the chain.
MASS_SETS = ("SIM-MS-A", "SIM-MS-B", "SIM-MS-C")


class Bench:
    """The laboratory's three mass sets, and crossfloats loaded from them."""

    def __init__(self, weighed: date, random: Random) -> None:
        self.weighed, self.random = weighed, random
        nominal = {"piston": PISTON, **PIECES}
        self.masses = {
            name: {id: significant(m * random.gauss(1, 2e-5), 9) for id, m in nominal.items()}
            for name in MASS_SETS
        }

    def mass_sets(self) -> list[Entry]:
        return [
            {
                "id": name,
                "name": "Simulated mass set",
                "date": self.weighed.isoformat(),
                "basis": "true-mass",
                "pieces": [
                    {"id": id, "mass": {"value": mass, "u": significant(U_MASS * mass, 2)}}
                    | {"density": {"value": STEEL, "u": 20}}
                    | ({"always_loaded": True} if id == "piston" else {})
                    for id, mass in masses.items()
                ],
            }
            for name, masses in self.masses.items()
        ]

    def observed(self, calibration: Entry, truth: dict[str, TrueGauge]) -> Entry:
        """The calibration with observations for its points. Its link keeps the same uncertainty."""
        gauge, day = truth[calibration["gauge"]], date.fromisoformat(calibration["date"])
        in_budget = 2 * (U_MASS**2 + (THERMAL_EXPANSION * U_TEMPERATURE) ** 2)
        rest = significant(math.sqrt(gauge.link_c2**2 - in_budget), 3)
        return calibration | {
            "components": [{"name": "reproducibility", "c1": gauge.link_c1, "c2": rest, "k": 1}],
            "crossfloats": [
                self._crossfloat(gauge, truth[one["reference"]], day, one["points"])
                for one in calibration["crossfloats"]
            ],
        }

    def _crossfloat(
        self, test: TrueGauge, reference: TrueGauge, day: date, points: list[Entry]
    ) -> Entry:
        height = round(self.random.uniform(-0.1, 0.1), 3)
        oil = test.medium == "liquid"
        observations = []
        for point in points:
            p, air = point["p"], round(self.random.gauss(1.185, 0.003), 4)
            area = reference.area(p, day)
            fluid = OIL_DENSITY if oil else _nitrogen_density(p + AMBIENT)
            head = (fluid - air) * GRAVITY * height
            observations.append(
                {
                    "air_density": air,
                    "reference": self._load(reference, p - head, area, air),
                    "test": self._load(test, p, point["ratio"] * area, air),
                }
            )
        liquid = {
            "density": {"value": OIL_DENSITY, "u": 2},
            "surface_tension": {"value": OIL_TENSION, "u": 0.001},
        }
        return {
            "reference": reference.id,
            "mode": "gauge",
            "mass_sets": {"reference": _mass_set(reference), "test": _mass_set(test)},
            "gravity": {"value": GRAVITY, "u": 5e-6},
            "reference_above_test": {"value": height, "u": 0.0002},
            "fluid": liquid if oil else "nitrogen",
            "u_temperature": U_TEMPERATURE,
            "u_air_density": 0.005,
            "observations": observations,
        }

    def _load(self, gauge: TrueGauge, p: float, area: float, air: float) -> Entry:
        temperature = round(self.random.gauss(T_REF + 0.6, 0.1), 2)
        force = p * area * (1 + THERMAL_EXPANSION * (temperature - T_REF))
        if gauge.medium == "liquid":
            force -= OIL_TENSION * 2 * math.sqrt(math.pi * area)
        masses = self.masses[_mass_set(gauge)]
        left = force / GRAVITY - masses["piston"] * (1 - air / STEEL)
        pieces = []
        for piece in PIECES:
            if (in_air := masses[piece] * (1 - air / STEEL)) <= left:
                pieces.append(piece)
                left -= in_air
        trim = round(left / (1 - air / TRIM), 9)
        return {"pieces": pieces, "trim": trim, "temperature": temperature}


def _mass_set(gauge: TrueGauge) -> str:
    if gauge.role == "customer":
        return MASS_SETS[2]
    return MASS_SETS[int(gauge.id[len("SIM-G") : -1]) % 2]


def _nitrogen_density(absolute: float) -> float:
    """At 20.6 °C, with the second and third virial coefficients: good to 0.1 % up to 7 MPa."""
    ideal = absolute / (8.314462 * 293.75)
    molar = ideal
    for _ in range(4):
        molar = ideal / (1 - 5.9e-6 * molar + 1.45e-9 * molar**2)
    return 0.0280134 * molar
