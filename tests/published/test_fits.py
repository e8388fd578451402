"""Published fits, from a table through the product's own reader and fit."""

import re

import numpy as np
import pytest

from pressure_scale.metrology.expression import Expression
from pressure_scale.operations.calibrating.table_fits import fit_table
from pressure_scale.schemas.tables import TableFitOptions
from tests.support.api import shipped_document
from tests.support.outside import outside

# EURAMET, Calibration of Pressure Balances, cg-3 version 1.0, B3: MPa, then five series in mm².
CG3 = """\
 50 1.961069 1.961057 1.961080 1.961076 1.961082
100 1.961201 1.961196 1.961208 1.961196 1.961201
150 1.961325 1.961316 1.961324 1.961316 1.961321
200 1.961431 1.961425 1.961425 1.961420 1.961424
250 1.961530 1.961525 1.961529 1.961527 1.961529
300 1.961627 1.961626 1.961629 1.961623 1.961621
350 1.961722 1.961723 1.961719 1.961716 1.961715
400 1.961816 1.961816 1.961814 1.961810 1.961805
450 1.961909 1.961909 1.961904 1.961901 1.961894
500 1.962008 1.962008 1.961999 1.962001 1.961982
"""


def fit(header, rows, **options):
    text = "\n".join([header, *map(",".join, rows)])
    return fit_table(text.encode(), TableFitOptions(**options))


def cg3(**options):
    lines = [line.split() for line in CG3.splitlines()]
    return fit("p [MPa],area [mm2]", [(p, a) for p, *areas in lines for a in areas], **options)


def test_cg3_b3_line_and_its_covariance():
    """Each to half its last printed digit."""
    answer = cg3(model="linear")
    assert answer.n == 50
    assert answer.a0 == pytest.approx(1.961004e-6, abs=5e-13)
    assert answer.b1 == pytest.approx(1.032e-12, abs=5e-16)
    (v_a0, covariance), (_, v_slope) = np.array(answer.covariance)[1:3, 1:3] * 1e12
    assert v_a0 == pytest.approx(2.7e-11, abs=5e-13)
    assert v_slope * 1e12 == pytest.approx(2.8e-16, abs=5e-18)
    assert covariance * 1e6 == pytest.approx(-7.7e-14, abs=5e-16)


def test_cg3_b3_type_a_of_a_single_measurement():
    answer = cg3(model="linear", type_a="single")
    assert answer.u_a0 / answer.a0 == pytest.approx(1.9e-5, abs=5e-7)
    assert answer.u_b1 == pytest.approx(6.0e-14, abs=5e-16)
    # The guide's formula has its coefficients rounded to two digits, which costs up to 6 %.
    p = np.linspace(50, 500, 10)
    printed = np.sqrt(1.9e-5**2 + (6.0e-8 * p) ** 2 - 2 * 1.0e-6**2 * p)
    expression = Expression(**answer.uncertainty.model_dump(exclude={"k"}))
    assert expression.at(p * 1e6) == pytest.approx(printed, rel=0.06)


def test_cg3_b3_bends_and_the_fit_says_so():
    (warning,) = cg3(model="linear").warnings
    assert "structure" in warning
    assert "quadratic" in warning
    assert cg3(model="auto").model == "quadratic"


def apmp(id, **options):
    """Priruenrom, Sabuga and Konczak, final report of APMP.M.P-S4: one laboratory's 42 areas."""
    calibrations = shipped_document("apmp-s4-laboratories")["calibrations"]
    (crossfloat,) = next(one["crossfloats"] for one in calibrations if one["id"] == id)
    return fit("p,area", [(one["p"], one["area"]) for one in crossfloat["points"]], **options)


def test_apmp_table_19():
    nimt = apmp("APMP-TS-NIMT", model="linear", b1="4.2e-9 /kPa")
    ptb = apmp("APMP-TS-PTB", model="linear")
    assert (nimt.n, ptb.n) == (42, 42)
    assert nimt.a0 == pytest.approx(9.805266e-4, abs=1e-10)
    assert ptb.a0 == pytest.approx(9.805320e-4, abs=1e-10)
    assert ptb.b1 == pytest.approx(-8.5e-12, abs=5e-14)
    assert ptb.a0 / nimt.a0 - 1 == pytest.approx(5.5e-6, abs=5e-8)


@pytest.mark.parametrize(("name", "model"), [("Norris", "linear"), ("Pontius", "quadratic")])
def test_nist_statistical_reference_datasets(name, model):
    """The certified coefficients, their deviations and the residuals', to ten digits."""
    head, _, data = outside(f"regression/{name}.dat").read_text().rpartition("Data:")
    rows = [line.split() for line in data.splitlines()[1:] if line.strip()]
    answer = fit("area [m2],p [Pa]", rows, model=model)
    certified = np.array(re.findall(r"^ +B\d +(\S+) +(\S+)", head, re.MULTILINE), dtype=float)
    found = np.column_stack(
        [
            answer.a0 * np.array([1, answer.b1, answer.b2]),
            np.sqrt(np.diag(answer.covariance)[1:]),
        ]
    )
    assert found[: len(certified)] == pytest.approx(certified, rel=1e-10, abs=0)
    s = float(re.search(r"Standard Deviation +(0\S+)", head)[1])
    assert answer.fit.s_rel * abs(answer.a0) == pytest.approx(s, rel=1e-10, abs=0)
