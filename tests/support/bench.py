"""A simulated bench, with the pressure equation written out apart from the product's."""

import math
from dataclasses import dataclass

from tests.support.entries import characterization, gauge

G, AMBIENT = 9.80123, 99000.0
OIL = {"density": {"value": 914, "u": 2}, "surface_tension": {"value": 0.031, "u": 0.002}}
# True mass and density. The piston is of another metal, so that the bases differ.
PIECES = {"piston": (0.2000131, 4400.0)} | {
    name: (float(name) * (1 + 7e-6), 7920.0)
    for name in ("0.1", "0.2", "0.4", "0.8", "1.6", "3.2", "6.4", "12.8", "25.6")
}
REFERENCE_DENSITY = {"conventional": 8000.0, "apparent-brass": 8390.9}


@dataclass(frozen=True)
class Piston:
    id: str
    a0: float
    b1: float = 0.0
    t_ref: float = 23.0
    alpha: float = 9.1e-6
    volume: float = 0.0
    medium: str = "gas"
    range: tuple[float, float] = (1e5, 1e6)

    def entry(self, role="secondary", **fields):
        fields = {"t_ref": self.t_ref, "thermal_expansion": self.alpha} | fields
        fields |= {"piston_volume": self.volume} if self.volume else {}
        return gauge(self.id, role, medium=self.medium, range=list(self.range), **fields)

    def characterization(self, c2=5e-6):
        return characterization(self.id, a0=self.a0, b1=self.b1, c2=c2)

    def area(self, p):
        return self.a0 * (1 + self.b1 * abs(p))


def mass_set(id, basis="true-mass", u="2 ppm", **fields):
    def stated(mass, density):
        if basis == "true-mass":
            return mass
        return mass * (1 - 1.2 / density) / (1 - 1.2 / REFERENCE_DENSITY[basis])

    pieces = [
        {"id": name, "mass": {"value": stated(*piece), "u": u}, "density": piece[1]}
        | {"always_loaded": name == "piston"}
        for name, piece in PIECES.items()
    ]
    return {"id": id, "date": "2010-01-01", "basis": basis, "pieces": pieces, **fields}


@dataclass(frozen=True)
class Bench:
    mode: str = "gauge"
    fluid: str = "nitrogen"
    height: float = 0.0
    air_density: float = 1.17

    @property
    def air(self):
        return 0.0 if self.mode == "absolute" else self.air_density

    def gradient(self, p):
        if self.fluid == "oil":
            return (914 - self.air) * G
        from CoolProp.CoolProp import PropsSI

        absolute = p if self.mode == "absolute" else p + AMBIENT
        return (PropsSI("D", "P", absolute, "T", 294.65, self.fluid) - self.air) * G

    def load(self, piston, p, temperature, residual=2.0):
        """The load under which a piston makes the signed pressure p."""
        residual = residual if self.mode == "absolute" else 0.0
        area = piston.area(p)
        force = abs(p - residual) * area * (1 + piston.alpha * (temperature - piston.t_ref))
        force -= self.gradient(p) * piston.volume if piston.volume else 0.0
        if piston.medium == "liquid":
            force -= 0.031 * 2 * math.sqrt(math.pi * area)
        left, pieces = force / G, []
        for name, (mass, density) in sorted(PIECES.items(), key=_piston_then_heaviest):
            if (in_air := mass * (1 - self.air / density)) <= left:
                left -= in_air
                pieces.append(name)
        load = {"pieces": pieces, "trim": left / (1 - self.air / 8000), "temperature": temperature}
        return load | ({"residual_pressure": residual} if residual else {})

    @property
    def in_air(self):
        return {"air_density": self.air} if self.air else {}

    @property
    def conditions(self):
        fluid = OIL if self.fluid == "oil" else self.fluid
        return {"mode": self.mode, "gravity": G, "fluid": fluid, "ambient_pressure": AMBIENT}

    def reference_load(self, reference, p):
        """For the pressure p at the test's level."""
        head = self.gradient(p) * self.height if self.height else 0.0
        return self.load(reference, p - head, 21.5)

    def crossfloat(self, reference, test, sets=("MS-R", "MS-T"), dp=0.0, **fields):
        low = max(reference.range[0], test.range[0])
        high = min(reference.range[1], test.range[1])
        sign = -1 if self.mode == "negative-gauge" else 1
        observations = [
            {
                **self.in_air,
                "dp": dp,
                "reference": self.reference_load(reference, p - dp),
                "test": self.load(test, p, 24.0, residual=3.5),
            }
            for p in (sign * (low + (high - low) * step / 5) for step in range(6))
        ]
        return {
            **self.conditions,
            "reference": reference.id,
            "mass_sets": dict(zip(("reference", "test"), sets, strict=True)),
            "reference_above_test": self.height,
            "observations": observations,
            **fields,
        }

    def calibration(self, reference, test, date="2015-01-01", **fields):
        entry = {"id": f"{test.id}-{date[:4]}", "gauge": test.id, "date": date, "model": "linear"}
        return entry | {"crossfloats": [self.crossfloat(reference, test, **fields)]}


def _piston_then_heaviest(item):
    return item[0] != "piston", -item[1][0]


P = Piston("P", 2.0e-4, 4e-12, t_ref=20.0)
S = Piston("S", 8.4e-5, 6e-12)
C = Piston("C", 5.0e-5, 2e-12)


def laboratory(**mass_fields):
    """P, which has a value; S and C, which have none yet; and three mass sets."""
    return {
        "gauges": [P.entry("primary"), S.entry(), C.entry("customer", owner="Simulated Ltd")],
        "characterizations": [P.characterization()],
        "mass_sets": [mass_set(id, **mass_fields) for id in ("MS-R", "MS-T", "MS-C")],
    }
