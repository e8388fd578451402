"""The conditions under which a calibration was made, and to which its results refer."""

from dataclasses import dataclass

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.content import Quantity, Section, term
from pressure_scale.formats.certificates.language import (
    joined,
    phrase,
    say,
)
from pressure_scale.formats.certificates.rounding import (
    plain,
    rounded_uncertainty,
    significant,
    to_last_digit,
)

Measured = tuple[float, float]
"""A value and its standard uncertainty."""
FLUIDS = {
    "gas": phrase("a gas"),
    "liquid": phrase("a liquid"),
    "nitrogen": phrase("nitrogen"),
    "air": phrase("air"),
    "helium": phrase("helium"),
    "argon": phrase("argon"),
    "hydrogen": phrase("hydrogen"),
    "neon": phrase("neon"),
    "oxygen": phrase("oxygen"),
}
_MODES = {
    "gauge": phrase("gauge"),
    "absolute": phrase("absolute"),
    "negative-gauge": phrase("negative gauge"),
}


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
    surface_tension: tuple[float, ...] = ()
    reference_level: str | None = None
    mass_sets: tuple[str, ...] = ()
    gravity: tuple[float, ...] = ()
    temperature: tuple[float, ...] = ()
    air_temperature: tuple[float, ...] = ()
    air_pressure: tuple[float, ...] = ()
    humidity: tuple[float, ...] = ()
    air_density: tuple[float, ...] = ()
    note: str | None = None

    @property
    def wetted(self) -> bool:
        """Whether surface tension pulls on the piston, as it does on a lubricated gas piston."""
        return self.medium == "liquid" or self.circumference is not None

    def section(self, k: float) -> Section:
        fluid = "; ".join(self.fluids) or say(FLUIDS[self.medium])
        text = [
            say(
                "The working fluid was {fluid}, in {mode} mode.",
                fluid=fluid,
                mode=joined(say(_MODES[mode]) for mode in self.modes),
            )
            if self.modes
            else say("The working fluid was {fluid}.", fluid=fluid),
            say("Pressures hold at the item's reference level: {level}", level=self.reference_level)
            if self.reference_level
            else say("Pressures hold at the item's reference level."),
        ]
        if self.mass_sets:
            names = ", ".join(self.mass_sets)
            text.append(say("The balance was loaded with mass set {name}.", name=names))
        if self.note:
            text.append(self.note)

        quantities = []
        if self.t_ref is not None:
            name, t_ref = term("referenceTemperature"), (plain(self.t_ref),)
            quantities.append(
                Quantity(say("Reference temperature"), 't_"ref"', name, units.CELSIUS, t_ref)
            )
        for title, symbol, name, unit, measured in (
            (
                say("Thermal expansion, piston plus cylinder (as given, not measured here)"),
                "alpha",
                "thermalExpansion",
                units.PER_KELVIN,
                self.thermal_expansion,
            ),
            (
                say("Piston's volume for fluid buoyancy"),
                "V",
                "pistonVolume",
                units.MM3,
                self.volume,
            ),
            (say("Piston's circumference"), "c", "circumference", units.MM, self.circumference),
        ):
            if measured is not None:
                value, u = measured
                rounded = rounded_uncertainty(k * u)
                stated = to_last_digit(value, rounded) if u else plain(value)
                expanded = (rounded,) if u else ()
                quantities.append(Quantity(title, symbol, term(name), unit, (stated,), expanded))
        if self.wetted and self.surface_tension:
            title, name = say("Surface tension of the liquid"), term("surfaceTension")
            span = dict.fromkeys(plain(end(self.surface_tension)) for end in (min, max))
            quantities.append(Quantity(title, "sigma", name, units.N_PER_M, tuple(span)))
        for title, symbol, name, unit, values, digits in (
            (say("Local gravity"), "g", term("gravity"), units.M_PER_S2, self.gravity, 7),
            (
                say("Item's temperature"),
                "t",
                "basic_temperature",
                units.CELSIUS,
                self.temperature,
                4,
            ),
            (
                say("Air temperature"),
                "",
                "basic_temperature",
                units.CELSIUS,
                self.air_temperature,
                3,
            ),
            (say("Air pressure"), "", term("airPressure"), units.KPA, self.air_pressure, 5),
            (
                say("Relative humidity"),
                "",
                "basic_humidityRelative",
                units.PERCENT,
                self.humidity,
                2,
            ),
            (
                say("Air density"),
                'rho_"a"',
                term("airDensity"),
                units.KG_PER_M3,
                self.air_density,
                4,
            ),
        ):
            if values:
                ends = dict.fromkeys(significant(end(values), digits) for end in (min, max))
                quantities.append(Quantity(title, symbol, name, unit, tuple(ends)))
        return Section(
            say("Conditions"), term("conditions"), tuple(text), quantities=tuple(quantities)
        )
