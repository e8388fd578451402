import contextlib
import csv
import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import (
    Dimension,
    format_pressure,
    is_relative,
    parse_quantity,
    stated_mode,
)
from tests.support.outside import outside

D = Dimension
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=400)

# Our spelling, then pint's where it differs.
AGAINST_PINT = {
    (D.PRESSURE, "Pa"): "Pa uPa mPa hPa kPa MPa GPa bar mbar kbar ubar psi ksi atm at Torr=torr "
    "mTorr=millitorr kgf/cm^2 N/mm^2 kN/m^2 lbf/in^2 mmHg cmHg inHg inHg@60F=inch_Hg_60F "
    "inH2O@4C=inch_H2O_4C inH2O@60F=inch_H2O_60F cmH2O@conventional=cmH2O",
    (D.AREA, "m^2"): "m^2 cm^2 mm^2 um^2 in^2",
    (D.LENGTH, "m"): "m cm mm µm nm in ft",
    (D.VOLUME, "m^3"): "m^3 dm^3 cm^3 mm^3 L mL uL cc in^3",
    (D.MASS, "kg"): "kg g mg µg lb oz",
    (D.FORCE, "N"): "N mN uN kN kgf lbf",
    (D.DENSITY, "kg/m^3"): "kg/m^3 g/cm^3 g/L g/mL kg/L mg/cm^3 lb/in^3 lb/ft^3",
    (D.ACCELERATION, "m/s^2"): "m/s^2 cm/s^2 mm/s^2 um/s^2 Gal mGal uGal ft/s^2 N/kg",
    (D.TEMPERATURE, "degC"): "°C K °F degC degF",
    (D.TEMPERATURE_DIFFERENCE, "K"): "K mK °C=delta_degC °F=delta_degF",
    (D.PER_KELVIN, "1/K"): "1/K ppm/K K^-1 /°C=1/delta_degC /°F=1/delta_degF",
    (D.PER_PRESSURE, "1/Pa"): "1/Pa 1/kPa 1/MPa ppm/MPa 1/bar 1/psi MPa^-1",
    (D.PER_PRESSURE_SQUARED, "1/Pa^2"): "1/Pa^2 1/MPa^2 MPa^-2 1/psi^2 ppm/bar^2",
    (D.RELATIVE, ""): "ppm % ‰=permille",
    (D.ANGLE, "rad"): "rad mrad urad deg arcmin arcsec",
    (D.SURFACE_TENSION, "N/m"): "N/m mN/m dyn/cm lbf/in",
    (D.PER_YEAR, "1/year"): "1/year ppm/year %/yr",
}


def test_factors_agree_with_pint():
    registry = pint.UnitRegistry()
    for (dimension, si), names in AGAINST_PINT.items():
        for name in names.split():
            ours, _, theirs = name.partition("=")
            expected = registry.Quantity(2.5, theirs or ours).to(si).magnitude
            found = parse_quantity(f"2.5 {ours}", dimension)
            assert found == pytest.approx(expected, rel=1e-14, abs=0), name


def test_pressure_factors_agree_with_nist_sp_811():
    """To one unit of the last printed digit: the guide's inch of mercury at 0 °C is truncated."""
    ours = (
        "atm at bar cmHg@0C cmHg cmH2O@4C cmH2O@conventional ftHg ftH2O@39.2F ftH2O@conventional "
        "inHg@32F inHg@60F inHg inH2O@39.2F inH2O@60F inH2O@conventional mmHg mmH2O@conventional "
        "psi Torr"
    )
    rows = csv.DictReader(outside("units/nist-sp811-pressure.csv").read_text().splitlines())
    for name, row in zip(ours.split(), rows, strict=True):
        digits, exponent = row["pascal"].split("E")
        last_digit = 10 ** (int(exponent) - len(digits) + 2)
        found = parse_quantity(f"1 {name}", D.PRESSURE)
        assert found == pytest.approx(float(row["pascal"]), abs=last_digit), row["unit"]


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("3.5e5", D.PRESSURE, 3.5e5),
        (" 350kPa ", D.PRESSURE, 3.5e5),
        ("350 KPA", D.PRESSURE, 3.5e5),
        ("1,5 kPa", D.PRESSURE, 1500),
        ("0,500 kPa", D.PRESSURE, 500),
        ("1.500 kPa", D.PRESSURE, 1500),
        ("1 000 kPa", D.PRESSURE, 1e6),
        ("1\u00a0000,5 kPa", D.PRESSURE, 1000500),
        ("1'000 kPa", D.PRESSURE, 1e6),
        ("1,000,000 Pa", D.PRESSURE, 1e6),
        ("1.000,5 Pa", D.PRESSURE, 1000.5),
        ("３５０．５ kPa", D.PRESSURE, 350500),
        ("−80 kPa", D.PRESSURE, -8e4),
        ("9.80528 cm2", D.AREA, 9.80528e-4),
        ("9.805 28 cm²", D.AREA, 9.80528e-4),
        ("1.03e-6 /MPa", D.PER_PRESSURE, 1.03e-12),
        ("1,032E-06 per MPa", D.PER_PRESSURE, 1.032e-12),
        ("1.03 × 10⁻⁶ MPa⁻¹", D.PER_PRESSURE, 1.03e-12),
        ("1.032 1/MPa", D.PER_PRESSURE, 1.032e-6),
        ("4.2 ppm", D.RELATIVE, 4.2e-6),
        ("22.5", D.TEMPERATURE, 22.5),
        ("22,5 ℃", D.TEMPERATURE, 22.5),
    ],
)
def test_a_quantity_is_read_to_the_last_bit(text, dimension, value):
    assert parse_quantity(text, dimension) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,500 kPa", "Write 1.500 or 1500"),
        ("1 00 kPa", "unclear"),
        ("1.2.3 kPa", "unclear"),
        ("5 MPA", "Write MPa or mPa"),
        ("5 mpa", "Write MPa or mPa"),
        ("5 inH2O", "depends on its temperature"),
        ("5 mm WC", "depends on its temperature"),
        ("5 inH2O@25C", "not a known unit"),
        ("5 kg", "a unit of mass, not of pressure"),
        ("10² Pa", "not a known unit"),
        ("1_000", "not a known unit"),
        ("0x10", "not a known unit"),
        ("1e999", "too large"),
        ("1e308 psi", "too large"),
        ("\x1b[32m5", r'"\\x1b.32m5" is not a number'),
        ("nan", "not a number"),
        ("inf kPa", "not a number"),
        ("", "not a number"),
        ("9" * 1000, "too long"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(InvalidError, match=message):
        parse_quantity(text, D.PRESSURE)


@pytest.mark.parametrize(
    ("unit", "dimension"),
    [
        *[(unit, D.PRESSURE) for unit in ("Mbar", "MBar", "Mbara", "Mbar (g)", "MTorr")],
        *[("Mg", D.MASS), ("Mm", D.LENGTH), ("MN", D.FORCE), ("MGal", D.ACCELERATION)],
        *[("Mrad", D.ANGLE), ("/Mbar", D.PER_PRESSURE)],
    ],
)
def test_a_capital_m_is_not_read_as_milli(unit, dimension):
    with pytest.raises(InvalidError, match=r"capital M .* means mega"):
        parse_quantity(f"5 {unit}", dimension)


@pytest.mark.parametrize(
    ("words", "symbol", "dimension"),
    [
        *[(words, "psi", D.PRESSURE) for words in ("lb/in²", "lbf/sq.in.", "lb per square inch")],
        *[
            (words, "in2", D.AREA)
            for words in ("sq in", "SQ. IN.", "sqin", "in.²", "square inches")
        ],
        ("square millimetres", "mm2", D.AREA),
        ("kg per cubic meter", "kg/m3", D.DENSITY),
        ("cu in", "in3", D.VOLUME),
        ("grams", "g", D.MASS),
        ("MBAR", "mbar", D.PRESSURE),
    ],
)
def test_a_unit_may_be_spelt_out(words, symbol, dimension):
    assert parse_quantity(f"5 {words}", dimension) == parse_quantity(f"5 {symbol}", dimension)


def test_a_unit_may_state_the_mode():
    texts = ["5 psig", "5 kPa (g)", "5 PSIA", "5 bara", "5 kPa abs", "5 Pa", "5 mmHg", "5", "x"]
    assert [stated_mode(text) for text in texts] == ["gauge"] * 2 + ["absolute"] * 3 + [None] * 4
    assert parse_quantity("5 barg", D.PRESSURE) == 5e5


def test_only_a_share_is_relative():
    texts = ["2 ppm", "0.1%", "2e-6", "2 Pa", "2 ppm/K", "ppm"]
    assert [is_relative(text) for text in texts] == [True, True, False, False, False, False]


def test_a_pressure_is_shown_in_the_unit_that_suits_it():
    shown = [format_pressure(pa) for pa in (360e3, 7e6, -80e3, 0.05, 999999.99, 0.0)]
    assert shown == ["360 kPa", "7 MPa", "-80 kPa", "0.05 Pa", "1 MPa", "0 Pa"]


PARTS = [*"0159.,' -+e/^²⁻×(@", "10", "999", "Pa", "ppm", "inH2O", "g", "K", "°", "\ud800", "٣"]


@seeded
@given(st.text() | st.lists(st.sampled_from(PARTS)).map("".join), st.sampled_from(Dimension))
def test_any_text_gives_a_finite_number_or_a_refusal(text, dimension):
    assert is_relative(text) in (True, False)
    assert stated_mode(text) in ("gauge", "absolute", None)
    with contextlib.suppress(InvalidError):
        assert math.isfinite(parse_quantity(text, dimension))


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_float_reads_back_from_its_own_text(value):
    assert parse_quantity(repr(value), D.PRESSURE) == value
