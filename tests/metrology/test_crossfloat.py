"""The reduction of a crossfloat, against the pressure equation written out by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.balance import Balance, Conditions, Piston
from pressure_scale.metrology.crossfloat import reduce_crossfloat
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.fluids import Gas, Liquid
from pressure_scale.metrology.indications import at_stated_conditions
from pressure_scale.metrology.manometers import Manometer
from pressure_scale.metrology.masses import Loads, Piece, Weighing
from pressure_scale.metrology.terms import Input, merged

REFERENCE_AREA = Area(3.357e-4)
AIR_AT_WEIGHING = 1.1

# Each input of the equation: its row, its value and its uncertainty.
INPUTS = {
    "masses of R": (2.0, 4e-6),
    "masses of T": (0.5, 1e-6),
    "density of R": (7900.0, 4.0),
    "density of T": (2700.0, 2.0),
    "air density": (1.17, 0.01),
    "gravity": (9.801, 1e-5),
    "height": (0.3, 1e-3),
    "fluid density": (1.0, 1e-3),
    "surface tension": (0.031, 1e-3),
    "equilibrium": (0.4, 0.05),
    "temperature of R": (21.5, 0.05),
    "temperature of T": (24.0, 0.05),
    "thermal expansion of R": (9.1e-6, 2e-7),
    "thermal expansion of T": (1.5e-5, 5e-7),
    "piston volume of R": (2e-6, 1e-7),
    "piston volume of T": (-1e-7, 1e-8),
    "circumference of R": (0.065, 1e-4),
    "circumference of T": (0.033, 1e-4),
    "tilt of R": (3e-3, 1e-5),
    "tilt of T": (2e-3, 1e-5),
    "residual pressure of R": (2.0, 0.05),
    "residual pressure of T": (3.0, 0.05),
    "liquid density of M": (13545.85, 0.01),
    "column of M": (0.44, 1e-6),
    "temperature of M": (21.0, 0.05),
    "residual pressure of M": (0.17, 0.05),
}
BENCHES = [
    ("gauge", "oil"),
    ("gauge", "helium"),
    ("absolute", "nitrogen"),
    ("negative-gauge", "nitrogen"),
]


class ScaledGas(Gas):
    """A gas whose density can be moved, as its uncertainty supposes."""

    factor = 1.0

    def density_at(self, absolute, temperature):
        return self.factor * super().density_at(absolute, np.full_like(temperature, 21.0))


class Bench:
    def __init__(self, mode, fluid, moved=None, by=0.0):
        self.x = {name: Input(v + by * u * (name == moved), u) for name, (v, u) in INPUTS.items()}
        x, absolute = self.x, mode == "absolute"
        scale, tension = x["fluid density"], x["surface tension"]
        if fluid == "oil":
            medium = Liquid(Input(915 * scale.value, 915 * scale.u), tension, 6e-10)
        else:
            medium = type("Gas", (ScaledGas,), {"factor": scale.value})(fluid, scale.u, tension)
        self.conditions = Conditions(
            "calibrations/X",
            mode,
            x["gravity"],
            medium,
            np.array([0.0 if absolute else x["air density"].value]),
            np.array([1e5]),
            Input() if absolute else x["air density"],
            x["temperature of R"],
            x["residual pressure of R"] if absolute else Input(),
        )

    def residual(self, name):
        absolute = self.conditions.mode == "absolute"
        return self.x[f"residual pressure of {name}"].value if absolute else 0.0

    def balance(self, name, t_ref):
        x = {key.removesuffix(f" of {name}"): given for key, given in self.x.items()}
        mass, density = x["masses"], x["density"]
        # The weighing fixed the weight in its air, whatever the density turns out to be.
        stated = 1 - AIR_AT_WEIGHING / INPUTS[f"density of {name}"][0]
        true = mass.value * stated / (1 - AIR_AT_WEIGHING / density.value)
        piece = Piece("1", Input(true, mass.u), density, mass.u, always_loaded=True)
        loads = Loads.of(Weighing(name, "1", (piece,), AIR_AT_WEIGHING), [[]], [0.0])
        piston = Piston(name, t_ref, x["thermal expansion"], x["piston volume"], x["circumference"])
        temperature = np.array([x["temperature"].value])
        return Balance(piston, loads, temperature, self.conditions, self.residual(name), x["tilt"])

    def pressures(self):
        return self.balance("R", 20.0).pressures(REFERENCE_AREA)

    def manometer(self):
        x = self.x
        column, temperature = (np.array([x[f"{n} of M"].value]) for n in ("column", "temperature"))
        tube = Manometer("M", x["liquid density of M"], 20, 1.81e-4, 4e-11, 0.5, x["column of M"])
        return tube.pressures(column, temperature, self.residual("M"), self.conditions)

    def reduce(self, reference):
        dp = self.x["equilibrium"]
        return reduce_crossfloat(reference, self.balance("T", 23.0), self.x["height"], dp.value, dp)

    def crossfloat(self):
        reduction = self.reduce(self.pressures())
        return math.log(reduction.area[0]), reduction.terms

    def against_a_manometer(self):
        reduction = self.reduce(self.manometer())
        return math.log(reduction.area[0]), reduction.terms

    def pressure(self):
        made = self.pressures().lower_by(self.x["height"])
        return made.p[0] / 6e4, [term.times(1 / 6e4) for term in merged(made.terms)]

    def method_a(self):
        test = self.balance("T", 23.0)
        made = self.pressures().lower_by(self.x["height"])
        stated, _ = at_stated_conditions(
            made, test.piston, test.temperature, test.residual_pressure, test.tilt, 9.80665
        )
        return stated.p[0] / 6e4, [term.times(1 / 6e4) for term in merged(stated.terms)]


@pytest.mark.parametrize(("mode", "fluid"), BENCHES)
@pytest.mark.parametrize("result", ["crossfloat", "pressure", "method_a", "against_a_manometer"])
def test_every_sensitivity_is_the_numerical_derivative_and_none_is_missing(mode, fluid, result):
    if result == "against_a_manometer" and (mode == "negative-gauge" or fluid == "oil"):
        mode, fluid = "gauge", "nitrogen"
    _, terms = getattr(Bench(mode, fluid), result)()
    effects = {term.name: float(np.squeeze(term.effect)) for term in terms}
    assert set(effects) <= set(INPUTS)
    for name in INPUTS:
        up, down = (getattr(Bench(mode, fluid, name, by), result)()[0] for by in (1, -1))
        # The rows leave out that a gas's head follows the pressure: 1e-4 of a 1 ppm effect.
        assert effects.get(name, 0.0) == pytest.approx((up - down) / 2, rel=1e-3, abs=1e-10), name


def test_an_oil_crossfloat_is_the_equation_of_cg_3():
    g, air, tension = 9.801, 1.17, 0.031
    fluid = 915 * (1 + 6e-10 * 1.58e5)
    gradient = (fluid - air) * g
    force = 2.0 * g * (1 - air / 7900) * math.cos(3e-3) + tension * 0.065 + gradient * 2e-6
    p = force / (3.357e-4 * (1 + 9.1e-6 * 1.5)) + gradient * 0.3 + 0.4
    force = 0.5 * g * (1 - air / 2700) * math.cos(2e-3) + tension * 0.033 - gradient * 1e-7

    bench = Bench("gauge", "oil")
    reduction = bench.reduce(bench.pressures())

    assert reduction.p[0] == pytest.approx(p, rel=2e-8)
    assert reduction.area[0] == pytest.approx(force / (p * (1 + 1.5e-5 * 1.0)), rel=2e-8)


def test_a_mercury_column_of_760_mm_is_one_atmosphere():
    one = np.ones(1)
    conditions = Conditions("x", "absolute", Input(9.80665), Gas("helium"), 0 * one, 0 * one)
    cistern = Manometer("M", Input(13595.1), 0.0, 1.81e-4, 0.0, 0.0)
    made = cistern.pressures(0.76 * one, 0 * one, 0.0, conditions)
    assert made.p[0] == pytest.approx(101325.0144, abs=1e-4)


@pytest.mark.parametrize(("mode", "fluid"), BENCHES[1:])
def test_gravity_cancels_in_a_crossfloat(mode, fluid):
    bench = Bench(mode, fluid)
    bench.conditions = replace(bench.conditions, fluid=Gas(fluid))
    test = replace(bench.balance("T", 23.0), residual_pressure=bench.residual("R"))
    reduction = reduce_crossfloat(bench.pressures(), test, Input(0.3))
    (gravity,) = (effect for effect in reduction.effects([0]) if effect.source.name == "gravity")
    assert abs(gravity.relative[0]) < 1e-18
    assert gravity.inverse[0] == 0


def test_a_liquids_head_goes_as_one_over_p_and_a_gass_does_not():
    def height(fluid):
        bench = Bench("gauge", fluid)
        reduction = bench.reduce(bench.pressures())
        (effect,) = (effect for effect in reduction.effects([0]) if effect.source.name == "height")
        return effect.relative[0], effect.inverse[0] / reduction.p[0]

    through, carried = height("oil")
    assert abs(through) < 1e-4 * abs(carried)
    through, carried = height("nitrogen")
    assert abs(carried) < 0.05 * abs(through)


def test_a_suction_beyond_the_atmosphere_is_refused():
    with pytest.raises(InvalidError, match="more than the ambient pressure"):
        Bench("negative-gauge", "nitrogen").balance("R", 20.0).pressures(Area(1e-4))
