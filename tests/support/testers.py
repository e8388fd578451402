"""A simulated deadweight tester in oil, D, whose weights are marked in psi."""

from tests.support.bench import OIL
from tests.support.entries import characterization, gauge
from tests.support.uploads import upload

PSI = 6894.757293168361
A0, B1 = 8.0645e-6, 3e-12
# True mass in kg, density, and the marked pressure in psi.
WEIGHTS = {
    "piston": (0.40000, 7800.0, 100),
    "carrier": (0.16710, 2700.0, None),
    "A": (0.56710, 7300.0, 100),
    "B": (5.67260, 7300.0, 1000),
    "C": (22.68420, 7920.0, 4000),
    "spare": (0.05, 7920.0, None),
}
CARRIER = ("piston", "carrier")
TABLE = (
    "Weight;True mass [kg];U (k=2) [ppm];Density [kg/m³];u(density) [kg/m³];Marked pressure [psi];"
    "Always loaded\n"
) + "".join(
    f"{id};{mass};10;{density};50;{mark or ''};{'yes' if id in CARRIER else 'no'}\n"
    for id, (mass, density, mark) in WEIGHTS.items()
)
REQUEST = {"mass_set": "DW", "fluid": OIL, "accuracy_class": "0.015 %"}


def oil_gauge(id, role, **fields):
    return gauge(id, role, medium="liquid", range=[6e5, 4e7], t_ref=20, **fields)


def enter_weights(api, table=TABLE, **fields):
    entry = {"id": "DW", "date": "2010-01-01", "basis": "true-mass", "correlation": 0.5} | fields
    response = upload(api, table.encode(), entry, "mass-sets")
    assert response.status_code == 201, response.text


def enter_tester(api, **fields):
    """With a stated area: 15 ppm and 0.2 ppm/MPa, as standard uncertainties."""
    expansion = {"value": 2.2e-5, "u": 1e-6}
    api.write("gauges", oil_gauge("D", "secondary", thermal_expansion=expansion, **fields))
    uncertainty = {"c2": 15e-6, "c4": 2e-13, "k": 1}
    api.write("characterizations", characterization("D", a0=A0, b1=B1, uncertainty=uncertainty))
    enter_weights(api)
