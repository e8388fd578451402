"""The equations that certificates print, for Typst and for the DCC."""

from pressure_scale.formats.certificates.content import Equation, Legend
from pressure_scale.formats.certificates.language import phrase
from pressure_scale.metrology.curves import Area

EXPRESSION = Equation(
    'U(A) / A = k sqrt((c_1 / p)^2 + c_2^2 + (c_3 (p - p_"ave"))^2 + (c_4 p)^2)',
    r"\frac{U(A)}{A} = k \sqrt{(c_1 / p)^2 + c_2^2 + (c_3 (p - p_\mathrm{ave}))^2 + (c_4 p)^2}",
)


def _symbol(letter: str, index: str = "") -> Equation:
    latex = letter if len(letter) == 1 else f"\\{letter}"
    if not index:
        return Equation(letter, latex)
    return Equation(f'{letter}_"{index}"', rf"{latex}_\mathrm{{{index}}}")


_GRAVITY = (_symbol("g"), phrase("local acceleration of gravity"))
_AIR = (_symbol("rho", "a"), phrase("density of the air"))
_RESIDUAL = (_symbol("p", "res"), phrase("residual pressure around the load"))
_TEMPERATURE = (_symbol("t"), phrase("temperature of the piston and cylinder"))
_EXPANSION = (_symbol("alpha"), phrase("thermal expansion of the piston plus the cylinder"))


def area_equation(area: Area) -> Equation:
    powers = " + b_1 p" * bool(area.b1) + " + b_2 p^2" * bool(area.b2)
    text = "A(p) = A_0" + (f" (1{powers})" if powers else "")
    if area.tare:
        return Equation(text + ' - F_"t" / p', text + r" - \frac{F_\mathrm{t}}{p}")
    return Equation(text, text)


def error_equation(degree: int) -> Equation:
    powers = ["e_0", "e_1 x", *(f"e_{n} x^{n}" for n in range(2, degree + 1))]
    text = "e(x) = " + " + ".join(powers[: degree + 1])
    return Equation(text, text)


def pressure_equations(
    mode: str, wetted: bool, volume: bool
) -> tuple[tuple[Equation, Equation], Legend]:
    """The equation of use (EURAMET cg-3, section 3). A wetted piston runs in a liquid or in oil.

    It comes in two steps, as the area and the tare go by the pressure across the piston, which has
    no head and no residual pressure.
    """
    absolute = mode == "absolute"
    net = _symbol("rho", "f")
    if not absolute:
        net = Equation('(rho_"f" - rho_"a")', r"(\rho_\mathrm{f} - \rho_\mathrm{a})")
    sign = "-" if mode == "negative-gauge" else ""
    across = [
        ('p_"b" = (g sum_i m_i', r"p_\mathrm{b} = \frac{g \sum_i m_i"),
        *[(' (1 - rho_"a" slash rho_i)', r" (1 - \rho_\mathrm{a} / \rho_i)")] * (not absolute),
        *[(" + sigma c", r" + \sigma c")] * wetted,
        *[(f" + {net.typst} g V", f" + {net.latex} g V")] * volume,
        (
            ') / (A(p_"b") thin [1 + alpha (t - t_"ref")])',
            r"}{A(p_\mathrm{b}) [1 + \alpha (t - t_\mathrm{ref})]}",
        ),
    ]
    at_the_place = [
        (f'p = {sign}p_"b"', rf"p = {sign}p_\mathrm{{b}}"),
        *[(' + p_"res"', r" + p_\mathrm{res}")] * absolute,
        (f" + {net.typst} g h", f" + {net.latex} g h"),
    ]
    legend = (
        (_symbol("p", "b"), phrase("difference of pressure across the piston")),
        _GRAVITY,
        (Equation("m_i", "m_i"), phrase("true mass of each floating part")),
        *[(Equation("rho_i", r"\rho_i"), phrase("density of that part")), _AIR] * (not absolute),
        (_symbol("rho", "f"), phrase("density of the fluid")),
        *[(_symbol("sigma"), phrase("surface tension of the liquid at the piston"))] * wetted,
        *[(_symbol("c"), phrase("circumference of the piston"))] * wetted,
        *[(_symbol("V"), phrase("volume of the piston for fluid buoyancy"))] * volume,
        *[_RESIDUAL] * absolute,
        _EXPANSION,
        _TEMPERATURE,
        (_symbol("h"), phrase("height of the reference level above the place where p is wanted")),
    )
    return (_joined(across), _joined(at_the_place)), legend


def _joined(parts: list[tuple[str, str]]) -> Equation:
    return Equation(*("".join(language) for language in zip(*parts, strict=True)))


def conversion_equation(mode: str) -> tuple[Equation, Legend]:
    """From the stated conditions of method A to the user's own (EURAMET cg-3, 6.2.1)."""
    absolute = mode == "absolute"
    buoyancy = (
        ' dot (rho_"m" - rho_"a") / (rho_"m" - rho_"s")',
        r" \cdot \frac{\rho_\mathrm{m} - \rho_\mathrm{a}}{\rho_\mathrm{m} - \rho_\mathrm{s}}",
    )
    parts = [
        ('p = p_"r" dot g / g_"s"', r"p = p_\mathrm{r} \cdot \frac{g}{g_\mathrm{s}}"),
        *[buoyancy] * (not absolute),
        (
            ' dot 1 / (1 + alpha (t - t_"ref"))',
            r" \cdot \frac{1}{1 + \alpha (t - t_\mathrm{ref})}",
        ),
        *[(' + p_"res"', r" + p_\mathrm{res}")] * absolute,
    ]
    in_air = [
        _AIR,
        (_symbol("rho", "s"), phrase("stated density of the air, 1.2 kg/m³")),
        (_symbol("rho", "m"), phrase("density of the weights")),
    ]
    legend = (
        (_symbol("p", "r"), phrase("reference pressure in the table of results")),
        _GRAVITY,
        (_symbol("g", "s"), phrase("stated acceleration of gravity")),
        *([_RESIDUAL] if absolute else in_air),
        _EXPANSION,
        _TEMPERATURE,
    )
    return _joined(parts), legend


SERIES_EQUATIONS = (
    Equation(
        "e = (overline(e_(1,3,5)) + overline(e_(2,4,6))) / 2 wide "
        "h = overline(abs(e_(j+1) - e_j)), quad j = 1, 3, 5",
        r"e = \frac{\overline{e_{1,3,5}} + \overline{e_{2,4,6}}}{2} \qquad "
        r"h = \overline{|e_{j+1} - e_j|}, \quad j = 1, 3, 5",
    ),
    Equation(
        "b' = max(abs(e_3 - e_1), abs(e_4 - e_2)) wide b = max(abs(e_5 - e_1), abs(e_6 - e_2))",
        r"b' = \max(|e_3 - e_1|, |e_4 - e_2|) \qquad b = \max(|e_5 - e_1|, |e_6 - e_2|)",
    ),
    Equation(
        """u^2 = u_"r"^2 + (r^2 + f_0^2 + b'^2 + b^2 + h^2) / 12""",
        r"u^2 = u_\mathrm{r}^2 + \frac{r^2 + f_0^2 + b'^2 + b^2 + h^2}{12}",
    ),
)
SERIES_LEGEND: Legend = (
    (Equation("e_j", "e_j"), phrase("error in series j; a bar stands for the mean")),
    (_symbol("u", "r"), phrase("standard uncertainty of the reference pressure")),
    (Equation("f_0", "f_0"), phrase("largest change of the zero reading over one cycle")),
    (_symbol("r"), phrase("resolution")),
)
