"""Groups of fields that several forms share."""

from pressure_scale.web.forms import Field, Section, choice

MODES = {"gauge": "Gauge", "absolute": "Absolute"}
BENCH_MODES = {**MODES, "negative-gauge": "Negative gauge"}
TYPE_A = {"mean": "Of the fitted curve", "single": "Of one measurement (cg-3)"}
MEDIA = {"gas": "Gas", "liquid": "Liquid"}
ROLES = {"primary": "Primary", "secondary": "Secondary", "customer": "Customer's"}
LANGUAGES = {"en": "English", "de": "German", "es": "Spanish", "fr": "French"}
GASES = ("nitrogen", "air", "helium", "argon", "hydrogen", "neon", "oxygen")
NOTE = Field("note", "Note", kind="lines")
MODE = choice("mode", "Mode", MODES, default="gauge")
ROLE = choice("role", "Role", {"": "Any", **ROLES})
DCC = Field("dcc", "Certificate", hint="Its XML file.", kind="file", required=True)
AS_OF = Field("as_of", "On the date", kind="date")


def gauge(name: str = "gauge", label: str = "Gauge", hint: str = "", need: bool = True) -> Field:
    return Field(name, label, hint=hint, required=need, suggests="gauges")


def mass_set(name: str = "mass_set", label: str = "Mass set", need: bool = True) -> Field:
    return Field(name, label, required=need, suggests="mass-sets")


def owner(hint: str = "") -> Field:
    return Field("owner", "Owner", hint=hint, suggests="owners")


def own_id(hint: str = "Made up if left blank.") -> Field:
    return Field("id", "Id", hint=hint)


def sized(name: str, label: str, example: str, hint: str = "", need: bool = False) -> Field:
    """A quantity that must be typed with its unit."""
    return Field(name, label, example, hint, required=need, needs_unit=True)


def measured(name: str, label: str, example: str, u: str, need: bool = False) -> list[Field]:
    """A value and its standard uncertainty."""
    return [
        sized(f"{name}.value", label, example, need=need),
        sized(f"{name}.u", f"u({label[0].lower()}{label[1:]})", u),
    ]


def contact(prefix: str = "", need: bool = False) -> list[Field]:
    return [
        Field(f"{prefix}name", "Name", required=need),
        Field(f"{prefix}country", "Country", "DE", "Its two letters."),
        Field(f"{prefix}email", "Email"),
        Field(f"{prefix}phone", "Phone"),
        Field(f"{prefix}address", "Address", kind="lines"),
    ]


def area(prefix: str = "", need: bool = True) -> list[Field]:
    return [
        sized(f"{prefix}a0", "A0", "980.5281 mm2", need=need),
        Field(f"{prefix}b1", "b1", "4.2e-6 /MPa"),
        Field(f"{prefix}b2", "b2", "1e-10 /MPa2"),
    ]


def expression(name: str, need: bool = False) -> list[Field]:
    return [
        Field(f"{name}.formula", "U as printed", "20 Pa + 18 ppm", "Or give it term by term."),
        Field(f"{name}.k", "Coverage factor k", "2", "That the terms include.", required=need),
        sized(f"{name}.c2", "Constant term c2", "3 ppm"),
        sized(f"{name}.c1", "c1, divided by p", "0.1 Pa"),
        Field(f"{name}.c4", "c4, times p", "1.1 ppm/MPa"),
        Field(f"{name}.c3", "c3, times (p − p_ave)", "2.3 ppm/MPa"),
        sized(f"{name}.p_ave", "p_ave", "500 kPa"),
        choice(f"{name}.combine", "The terms add", {"": "In quadrature", "linear": "Linearly"}),
    ]


def fluid(*when: str) -> list[Section]:
    gas = choice("fluid.gas", "Gas", {name: name.capitalize() for name in GASES})
    liquid = [
        *measured("fluid.density", "Liquid's density", "912 kg/m3", "5 kg/m3"),
        *measured("fluid.surface_tension", "Surface tension", "31 mN/m", "2 mN/m"),
    ]
    note = "Name the gas, or describe the liquid. A head needs one, and so does a gauge in oil."
    return [Section("Fluid", [gas, *liquid], note, folded=True, when=when)]


def gravity() -> list[Field]:
    return measured("gravity", "Gravity", "9.81253 m/s2", "1 ppm", need=True)


def surroundings(*more: Field, when: tuple[str, ...] = ()) -> Section:
    fields = [
        Field("u_temperature", "u(temperature)", "0.05 K", "Of each thermometer."),
        Field("u_air_density", "u(air density)", "0.005 kg/m3"),
        sized("u_residual_pressure", "u(residual pressure)", "0.1 Pa"),
        *more,
    ]
    return Section("Standard uncertainties of the bench", fields, folded=True, when=when)


def table(hint: str, *when: str) -> list[Section]:
    """A file, or cells that are pasted."""
    marks = {"": "As the numbers show", ".": "Point", ",": "Comma"}
    otherwise = [
        Field("cells", "Cells, with their header", kind="lines"),
        Field("sheet", "Sheet", hint="Where several hold a table."),
        choice("decimal", "Decimal mark", marks),
        Field("header_row", "Header row", hint="Where it is not found; 0 if there is none."),
    ]
    return [
        Section("", [Field("table", "Table", hint=hint, kind="file")], when=when),
        Section("Paste cells, or choose a sheet", otherwise, folded=True, when=when),
    ]
