"""The fields of a form that state a deadweight tester's conditions and class."""

from dataclasses import replace
from typing import Any

from pressure_scale.records.base import fields_of
from pressure_scale.records.marked_weights import StoredTester
from pressure_scale.web import fields
from pressure_scale.web.decision_fields import DECISION_RULE, RULES
from pressure_scale.web.filling import filled
from pressure_scale.web.forms import Field, Form, Section, choice


def tester_fields(prefix: str = "") -> list[Field]:
    rule, band = DECISION_RULE
    rules = {kind or "guard-band": words for kind, words in RULES.items()}
    listed = [
        replace(fields.mass_set(need=False), hint="That of the crossfloat if left blank."),
        fields.sized("accuracy_class", "Class", "0.015 %", "The gauge's tolerance if left blank."),
        fields.sized("gravity", "Stated gravity", "9.80665 m/s2", "Standard gravity if blank."),
        Field("temperature", "Stated temperature", "20 °C", "The gauge's own if left blank."),
        Field("air_density", "Stated air density", "1.2 kg/m3", "1.2 kg/m³ if left blank."),
        replace(rule, choices=rules, default="guard-band"),
        band,
        *fields.fluid()[0].fields,
    ]
    return [replace(one, name=prefix + one.name) for one in listed]


def tester_sections(old: StoredTester | None = None) -> list[Section]:
    """For a certificate's form. `old` is what an amendment carries over."""
    wanted = {"no": "Leave them out", "yes": "State and judge them"}
    asked = choice("marked", "Weights marked in pressure", wanted, default="yes" if old else "no")
    stated = Section("The deadweight tester", tester_fields("tester."), when=("marked", "yes"))
    texts = filled([stated], {"tester": fields_of(old)}) if old else {}
    listed = [replace(one, default=texts.get(one.name, one.default)) for one in stated.fields]
    return [Section("", [asked]), replace(stated, fields=listed)]


def given_with_tester(form: Form) -> dict[str, Any]:
    """A certificate's fields. A tester that nobody edited is left out, and so is carried over."""
    given = form.given()
    wanted, tester = given.pop("marked", None) == "yes", given.pop("tester", None)
    if any(one.name.partition(".")[0] in ("marked", "tester") for one in form.edited):
        given["tester"] = tester if wanted else None
    return given
