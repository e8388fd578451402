"""The fields of a form that state a deadweight tester's conditions and class."""

from dataclasses import replace

from pressure_scale.web import fields
from pressure_scale.web.decision_fields import DECISION_RULE
from pressure_scale.web.forms import Field


def tester_fields(prefix: str = "") -> list[Field]:
    listed = [
        replace(fields.mass_set(need=False), hint="That of the crossfloat if left blank."),
        fields.sized("accuracy_class", "Class", "0.015 %", "The gauge's tolerance if left blank."),
        fields.sized("gravity", "Stated gravity", "9.80665 m/s2", "Standard gravity if blank."),
        Field("temperature", "Stated temperature", "20 °C", "The gauge's own if left blank."),
        Field("air_density", "Stated air density", "1.2 kg/m3", "1.2 kg/m³ if left blank."),
        *DECISION_RULE,
        *fields.fluid()[0].fields,
    ]
    return [replace(one, name=prefix + one.name) for one in listed]
