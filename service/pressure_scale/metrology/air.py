"""The density of moist air, by the CIPM-2007 equation.

Picard, Davis, Gläser and Fujii, "Revised formula for the density of moist air (CIPM-2007)".
"""

import math

KELVIN = 273.15
STANDARD_ATMOSPHERE = 101325.0
USUAL_CO2 = 0.0004

_GAS_CONSTANT = 8.314472
_WATER_MOLAR_MASS = 0.01801528


def air_density(
    temperature: float, pressure: float, humidity: float, co2: float = USUAL_CO2
) -> float:
    """ρ = p M / (Z R T) (1 − xv (1 − Mv/M)), from °C, Pa and two fractions, in kg/m³."""
    kelvin = temperature + KELVIN
    molar_mass = 0.02896546 + 0.012011 * (co2 - USUAL_CO2)
    vapour = _vapour_fraction(temperature, pressure, humidity)
    ideal = pressure * molar_mass / (_GAS_CONSTANT * kelvin)
    lightening = 1 - vapour * (1 - _WATER_MOLAR_MASS / molar_mass)
    return ideal * lightening / _compressibility(temperature, pressure, vapour)


def _vapour_fraction(t: float, p: float, humidity: float) -> float:
    kelvin = t + KELVIN
    saturation = math.exp(
        1.2378847e-5 * kelvin**2 - 1.9121316e-2 * kelvin + 33.93711047 - 6343.1645 / kelvin
    )
    enhancement = 1.00062 + 3.14e-8 * p + 5.6e-7 * t**2
    return humidity * enhancement * saturation / p


def _compressibility(t: float, p: float, vapour: float) -> float:
    first = (
        (1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t**2)
        + (5.707e-6 - 2.051e-8 * t) * vapour
        + (1.9898e-4 - 2.376e-6 * t) * vapour**2
    )
    second = 1.83e-11 - 7.65e-9 * vapour**2
    reduced = p / (t + KELVIN)
    return 1 - reduced * first + reduced**2 * second
