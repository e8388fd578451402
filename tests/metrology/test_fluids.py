import csv

import numpy as np
import pytest

from pressure_scale.metrology.air import air_density
from pressure_scale.metrology.fluids import GASES, gas_density
from tests.support.outside import outside


def rows(name):
    with outside(f"fluids/{name}").open() as file:
        return list(csv.DictReader(file))


def test_air_agrees_with_coolprops_humid_air():
    from CoolProp.HumidAirProp import HAPropsSI

    expected = 1 / HAPropsSI("Vha", "T", 293.15, "P", 101325, "R", 0.5)
    assert air_density(20, 101325, 0.5) == pytest.approx(expected, rel=1e-4)


def test_air_follows_the_grid_of_another_cipm_2007_implementation():
    grid = rows("cipm2007-msl-grid.csv")
    assert grid
    for row in grid:
        t, p, percent, co2, expected = map(float, row.values())
        assert air_density(t, p, percent / 100, co2) == pytest.approx(expected, rel=1e-7)


def test_gases_follow_their_reference_densities():
    grid = rows("gas-density-coolprop.csv")
    assert grid
    for row in grid:
        p, t = np.array([float(row["p_abs_Pa"])]), np.array([float(row["t_C"])])
        density = gas_density(row["gas"].lower(), p, t)
        assert density[0] == pytest.approx(float(row["density_kg_m3"]), rel=1e-7)


def test_every_gas_is_nearly_ideal_at_low_pressure_and_has_no_density_in_vacuum():
    molar_masses = dict(
        zip(GASES, (28.013, 28.965, 4.0026, 39.948, 2.0159, 20.180, 31.999), strict=True)
    )
    for gas, molar_mass in molar_masses.items():
        density = gas_density(gas, np.array([0.0, 1e3]), np.array([20.0, 20.0]))
        assert density == pytest.approx([0, molar_mass / (8.31446 * 293.15)], rel=1e-4)
