from decimal import Decimal

import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.content import PA, PER_PA, Quantity
from pressure_scale.formats.certificates.customer_units import in_customer_unit, pressure_in_words
from pressure_scale.formats.certificates.language import printed_in
from pressure_scale.formats.certificates.rounding import plain, to_last_digit
from pressure_scale.metrology.units import Dimension, find_unit, pressure_symbol

PSI = 6894.757293168361


def shown(unit, name, value, expanded):
    stated = Quantity("", "", "", unit, (to_last_digit(value, expanded),), (expanded,))
    with printed_in("en", name):
        other = in_customer_unit(stated)
    return other.unit.show(other.values[0]), other.unit.show_with_symbol(other.uncertainties[0])


def test_a_value_is_rounded_once_and_its_uncertainty_up():
    """6 psi is 41 368.54 Pa, stated as 41 369 Pa, which is 6.000 07 psi. 10 Pa is 0.001 45 psi."""
    assert shown(PA, "psi", 6 * PSI, Decimal("10")) == ("6.0000", "0.0015 psi")
    assert shown(PA, "bar", 123456.7, Decimal("43")) == ("1.23457", "0.00043 bar")


def test_a_distortion_coefficient_is_per_the_customers_unit():
    """8.12e-13 /Pa is 5.5985e-9 /psi, and 1.2e-13 /Pa is 0.8274e-9 /psi."""
    assert shown(PER_PA, "psi", 8.12e-13, Decimal("1.2e-13")) == ("5.60", "0.83 × 10⁻⁹ psi⁻¹")


@pytest.mark.parametrize(
    ("language", "unit", "words"),
    [("en", None, "250 Pa"), ("fr", "mbar", "250 Pa (2,5 mbar)"), ("en", "hPa", "2.5 hPa")],
)
def test_a_pressure_in_a_sentence(language, unit, words):
    with printed_in(language, unit):
        assert pressure_in_words(plain(250.0)) == words


@pytest.mark.parametrize(
    ("typed", "symbol"),
    [
        ("PSIG", "psi"),
        ("millibar", "mbar"),
        ("hPa", "hPa"),
        ("kgf/cm^2", "kgf/cm²"),
        ("inH2O@20C", "inH₂O (20 °C)"),
        ("inWC 39.2F", "inH₂O (4 °C)"),
        ("mmH2O@conventional", "mmH₂O (conventional)"),
        ("mmHg", "mmHg"),
    ],
)
def test_a_units_symbol_reads_back_as_the_same_unit(typed, symbol):
    assert pressure_symbol(typed) == symbol == pressure_symbol(symbol)
    sizes = {find_unit(text, Dimension.PRESSURE).to_si("1") for text in (typed, symbol)}
    assert len(sizes) == 1


@pytest.mark.parametrize("typed", ["inH2O", "kg", "mpa", ""])
def test_what_is_no_clear_unit_of_pressure_is_refused(typed):
    with pytest.raises(InvalidError):
        pressure_symbol(typed)
