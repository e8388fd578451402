"""The fields that choose among gauges and calibrations, and those that name an instrument."""

from typing import Any

from pressure_scale.schemas.base import Day
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Form

ASSET_NUMBER = Field("asset_number", "Asset number")
ASSET = [
    Field("manufacturer", "Manufacturer"),
    Field("model", "Model"),
    ASSET_NUMBER,
    Field("site", "Site"),
    Field("part_of", "Part of", hint="One name for a piston-cylinder and its mass set."),
]


def filters(dated: str) -> list[Field]:
    """`dated` begins the labels of the dates, and says what they are the dates of."""
    return [
        fields.owner(),
        ASSET_NUMBER,
        Field("since", f"{dated} from", kind="date"),
        Field("until", f"{dated} until", kind="date"),
    ]


def chosen(form: Form) -> dict[str, Any]:
    """What was filled in, with its dates read."""
    given = form.given()
    days = {name: given[name] for name in ("since", "until") if name in given}
    given.update(form.parse(dict[str, Day], days))
    return given
