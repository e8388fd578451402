"""A customer who applies the printed equation to the printed constants gets the service's pressure.

The equation is read from the DCC's LaTeX and evaluated as it stands. The pressures are low and the
piston is small, so that surface tension, tare and volume each make well over 100 ppm.
"""

import itertools
import math
import re
from dataclasses import replace
from decimal import Decimal

import pytest
from lxml import etree

from tests.api.certificates.reading import dcc, printed
from tests.support.bench import OIL, PIECES, Bench, G, P, Piston, mass_set

RANGE = (2e4, 8e4)
REFERENCE = replace(P, range=RANGE)
PISTONS = {
    "dry gas": ("gas", None, 0.0),
    "lubricated gas": ("gas", 0.0436, 0.031),
    "liquid": ("liquid", None, 0.031),
    "liquid, with its circumference": ("liquid", 0.0436, 0.031),
    "liquid, without surface tension": ("liquid", None, 0.0),
}
CONSTANTS = {
    "a0": ("A_0", -6, "mm²"),
    "b1": ("b_1", -12, "× 10⁻¹² Pa⁻¹"),
    "tare": ("F_t", -3, "mN"),
    "referenceTemperature": ("t_ref", 0, "°C"),
    "thermalExpansion": ("alpha", -6, "× 10⁻⁶ K⁻¹"),
    "pistonVolume": ("V", -9, "mm³"),
    "circumference": ("c", -3, "mm"),
    "surfaceTension": ("sigma", 0, "N/m"),
}
LOAD, TEMPERATURE, RESIDUAL, HEIGHT = ["piston", "0.2"], 26.0, 3.0, 0.05


def as_python(latex):
    """The right-hand side, with each product written out."""
    text = re.sub(r"\\mathrm\{(\w+)\}", r"\1", latex.partition(" = ")[2])
    text = re.sub(r"\\frac\{(.*?)\}\{(.*?)\}", r"(\1)/(\2)", text)
    text = text.replace(r"\sum_i m_i (1 - \rho_a / \rho_i)", "in_air").replace(r"\sum_i m_i", "m")
    text = text.replace("[", "(").replace("]", ")")
    return re.sub(r"(?<=[\w)]) (?=[\w(])", " * ", text.replace("\\", ""))


def customers_pressure(equations, known):
    area, across, p = (compile(as_python(latex), "certificate", "eval") for latex in equations)
    known = known | {"p_b": 5e4, "A": lambda p: eval(area, known | {"p": p})}
    for _ in range(12):
        known["p_b"] = eval(across, known)
    return eval(p, known)


def calibrate(api, bench, id, medium, circumference, tension, tare, volume):
    piston = Piston(id, 1.5e-4, 5e-11, volume=volume, medium=medium, range=RANGE)
    more = {"circumference": circumference} if circumference else {}
    api.write("gauges", piston.entry("customer", **more))
    fluid = OIL if medium == "liquid" else {"gas": "nitrogen"}
    fluid = fluid | {"surface_tension": tension} if tension or medium == "liquid" else fluid
    entry = bench.calibration(replace(REFERENCE, id=medium, medium=medium), piston, fluid=fluid)
    # The simulated loads allow for the usual oil on a liquid piston, and for no other force.
    allowed = 0.031 * 2 * math.sqrt(math.pi * piston.a0) * (medium == "liquid")
    pull = tension * (circumference or 2 * math.sqrt(math.pi * piston.a0))
    for one in entry["crossfloats"][0]["observations"]:
        test = one["test"]
        test["trim"] += (allowed - pull - tare) / G
        if test["trim"] < 0:
            test["trim"] += PIECES[test["pieces"].pop()][0]
        if medium == "liquid" and not tension:
            one["reference"]["trim"] += 0.031 * 2 * math.sqrt(math.pi * P.a0) / G
    api.write("calibrations", entry | ({"tare": "fit"} if tare else {}))
    api.write("certificates", {"id": id, "calibration": entry["id"]})
    return fluid


@pytest.mark.parametrize("mode", ["gauge", "absolute", "negative-gauge"])
@pytest.mark.parametrize("kind", PISTONS)
def test_the_printed_equation_gives_the_services_pressure(api, kind, mode):
    medium, circumference, tension = PISTONS[kind]
    bench = Bench(mode, "oil" if medium == "liquid" else "nitrogen")
    reference = replace(REFERENCE, id=medium, medium=medium)
    document = {
        "gauges": [reference.entry("primary")],
        "characterizations": [reference.characterization()],
        "mass_sets": [mass_set(id) for id in ("MS-R", "MS-T")],
    }
    api.write("imports", document)
    volumes = (0.0, 2e-7 if medium == "liquid" else 2e-4)
    for number, (tare, volume) in enumerate(itertools.product((0.0, 2e-3), volumes)):
        id = f"K{number}"
        fluid = calibrate(api, bench, id, medium, circumference, tension, tare, volume)
        use = {"mass_set": "MS-T", "pieces": LOAD, "temperature": TEMPERATURE, "fluid": fluid}
        use |= {"residual_pressure": RESIDUAL} if mode == "absolute" else bench.in_air
        use |= {"gauge_above_target": HEIGHT}
        service = api.write(f"gauges/{id}/pressure", bench.conditions | use)

        xml, text = etree.fromstring(dcc(api, id)), printed(api, id)
        unrounded = xml.find(".//*[@refType='pressureScale_unrounded']")
        unrounded.getparent().remove(unrounded)
        constants = {}
        for name, (symbol, exponent, unit) in CONSTANTS.items():
            if value := xml.findtext(f".//*[@refType='pressureScale_{name}']//{{*}}value"):
                constants[symbol] = Decimal(value)
                shown = re.escape(f"{Decimal(value).scaleb(-exponent):f}".replace("-", "−"))
                assert re.search(rf"[( ]{shown}( ± [\d.]+\))? {unit}", text), (name, shown)
        area, _, *use = (one.text for one in xml.iter("{*}latex"))
        equations = [area, *use]
        for letter, latex in (("𝜎", r"\sigma"), ("𝑉", " V"), ("𝐹", "F_")):
            assert (letter in text) == (latex in "".join(equations))

        pieces = [PIECES[name] for name in LOAD]
        known = {
            "m": sum(mass for mass, _ in pieces),
            "in_air": sum(mass * (1 - bench.air / density) for mass, density in pieces),
            "rho_f": bench.gradient(service["p"] - service["head"]) / G + bench.air,
            **{"rho_a": bench.air, "g": G, "t": TEMPERATURE, "p_res": RESIDUAL, "h": HEIGHT},
            **{symbol: float(value) for symbol, value in constants.items()},
        }
        if medium == "gas":
            known["rho_f"] *= 294.65 / (273.15 + TEMPERATURE)
        p = customers_pressure(equations, known)
        rounding = 0.0
        for symbol in constants.keys() & {"A_0", "b_1", "F_t"}:
            half_digit = 10.0 ** constants[symbol].as_tuple().exponent / 2
            moved = known | {symbol: known[symbol] + half_digit}
            rounding += abs(customers_pressure(equations, moved) - p)
        assert abs(p - service["p"]) <= rounding < 3e-6 * abs(p), (tare, volume)
