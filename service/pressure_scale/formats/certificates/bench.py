"""The conditions under which a calibration was made, and to which its results refer."""

from dataclasses import dataclass

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.content import Quantity, Section, term
from pressure_scale.formats.certificates.rounding import (
    plain,
    rounded_uncertainty,
    significant,
    to_last_digit,
)

Measured = tuple[float, float]
"""A value and its standard uncertainty."""


@dataclass(frozen=True)
class Bench:
    """What is not known is left out. A tuple of floats holds all the values that occurred."""

    medium: str
    mode: str = "gauge"
    modes: tuple[str, ...] = ()
    """The modes of the measurements, where they are on record."""
    fluids: tuple[str, ...] = ()
    t_ref: float | None = None
    thermal_expansion: Measured | None = None
    volume: Measured | None = None
    circumference: Measured | None = None
    reference_level: str | None = None
    mass_sets: tuple[str, ...] = ()
    gravity: tuple[float, ...] = ()
    temperature: tuple[float, ...] = ()
    air_temperature: tuple[float, ...] = ()
    air_pressure: tuple[float, ...] = ()
    humidity: tuple[float, ...] = ()
    air_density: tuple[float, ...] = ()
    note: str | None = None

    def section(self, k: float) -> Section:
        fluid = ", ".join(self.fluids) or f"a {self.medium}"
        modes = f", in {' and '.join(self.modes).replace('-', ' ')} mode" if self.modes else ""
        level = f": {self.reference_level}" if self.reference_level else "."
        text = [
            f"The working fluid was {fluid}{modes}.",
            f"Pressures hold at the item's reference level{level}",
        ]
        if self.mass_sets:
            text.append(f"The balance was loaded with mass set {', '.join(self.mass_sets)}.")
        if self.note:
            text.append(self.note)

        quantities = []
        if self.t_ref is not None:
            name, t_ref = term("referenceTemperature"), (plain(self.t_ref),)
            quantities.append(
                Quantity("Reference temperature", 't_"ref"', name, units.CELSIUS, t_ref)
            )
        for title, symbol, name, unit, measured in (
            (
                "Thermal expansion, piston plus cylinder (as given, not measured here)",
                "alpha",
                "thermalExpansion",
                units.PER_KELVIN,
                self.thermal_expansion,
            ),
            ("Piston's volume for fluid buoyancy", "V", "pistonVolume", units.MM3, self.volume),
            ("Piston's circumference", "c", "circumference", units.MM, self.circumference),
        ):
            if measured is not None:
                value, u = measured
                rounded = rounded_uncertainty(k * u)
                stated = to_last_digit(value, rounded) if u else plain(value)
                expanded = (rounded,) if u else ()
                quantities.append(Quantity(title, symbol, term(name), unit, (stated,), expanded))
        for title, symbol, name, unit, values, digits in (
            ("Local gravity", "g", term("gravity"), units.M_PER_S2, self.gravity, 7),
            ("Item's temperature", "t", "basic_temperature", units.CELSIUS, self.temperature, 4),
            ("Air temperature", "", "basic_temperature", units.CELSIUS, self.air_temperature, 3),
            ("Air pressure", "", term("airPressure"), units.KPA, self.air_pressure, 5),
            ("Relative humidity", "", "basic_humidityRelative", units.PERCENT, self.humidity, 2),
            ("Air density", 'rho_"a"', term("airDensity"), units.KG_PER_M3, self.air_density, 4),
        ):
            if values:
                ends = dict.fromkeys(significant(end(values), digits) for end in (min, max))
                quantities.append(Quantity(title, symbol, name, unit, tuple(ends)))
        return Section("Conditions", term("conditions"), tuple(text), quantities=tuple(quantities))
