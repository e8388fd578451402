"""The fields by which a laboratory lists a gauge or a mass set among its equipment."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from pressure_scale.schemas.base import Entry, Name


def _digits_as_text(given: Any) -> Any:
    return str(given) if type(given) is int else given


Mark = Annotated[Name, BeforeValidator(_digits_as_text)]


class AssetFields(Entry):
    manufacturer: Name | None = None
    model: Mark | None = None
    asset_number: Mark | None = Field(None, description="Of any form, such as `DL 04/117`.")
    site: Mark | None = Field(None, description="Where it is kept.")
    part_of: Mark | None = Field(
        None,
        description="The instrument that it is part of. A piston-cylinder and its mass set give "
        "the same name.",
    )
