"""A simulated certificate of an oil balance, for the tests of the writers and the reader."""

from datetime import UTC, date, datetime

import numpy as np
from lxml import etree

from pressure_scale.formats.certificates.bench import Bench
from pressure_scale.formats.certificates.content import Certificate, Item, Link, Part, Party
from pressure_scale.formats.certificates.method_b import AreaResult, Equilibria, area_findings
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.expression import Expression
from tests.support.outside import outside

AREA = Area(4.902347123e-6, 8.123456e-13)
EXPRESSION = Expression(c1=12.0, c2=1.1e-5, c3=4.0e-14, p_ave=5.5e7, c4=6.0e-14)
NAMES = [
    "Müller & Söhne Prüfgeräte GmbH, Straße",
    "ВНИИМ им. Д. И. Менделеева",
    "สถาบันมาตรวิทยาแห่งชาติ น้ำมัน",
    "中国计量科学研究院 壓力實驗室",
    "<script>alert('x')</script> &amp; ]]> <!-- -->",
    '#panic("x") $a^2$ *bold* _it_ `raw` @ref <label> \\ // -- ... ~ = [a]',
    "=SUM(A1:A9) +cmd|' /C calc'!A0",
]


def assert_valid(xml):
    schema = etree.XMLSchema(etree.parse(outside("dcc/schema/v3.3.0/dcc.xsd")))
    schema.assertValid(etree.fromstring(xml))


def findings(area=AREA, expression=EXPRESSION, capabilities=(), dof=200.0, **bench):
    p = np.tile(np.linspace(1e7, 1e8, 6), 3)
    measured = area.at(p) * (1 + 3e-6 * np.random.default_rng(1).standard_normal(len(p)))
    shapes = np.array(list(expression.shapes().values()))
    equilibria = Equilibria(p, measured, p * area.a0 / 9.81, np.full(len(p), 20.4))
    result = AreaResult(
        area,
        expression,
        shapes.T @ shapes,
        dof,
        1e7,
        1e8,
        ("By crossfloat.",),
        equilibria,
        capabilities,
    )
    conditions = {"t_ref": 20.0, "thermal_expansion": (9.1e-6, 2e-7), "gravity": (9.812516,)}
    return area_findings(result, Bench("liquid", **conditions | bench))


def certificate(**changes):
    part = {
        "calibration": "C7-2024",
        "calibrated": date(2024, 3, 1),
        "item": Item("C7", "Pressure balance", serial="0471"),
        "findings": findings(),
        "chain": (Link("P1", "P1-2020", date(2020, 1, 10), "Dimensions"),),
    }
    part = {name: changes.pop(name, usual) for name, usual in part.items()}
    fields = {
        "number": "SIM-2024-017",
        "issued": datetime(2024, 3, 5, 9, 30, tzinfo=UTC),
        "laboratory": Party("Simulated Pressure Laboratory", "1 Example Road", "DE"),
        "customer": Party("Example Ltd"),
        "parts": (Part(**part),),
        "authorized_by": "Head of the pressure section",
    }
    return Certificate(**fields | changes)
