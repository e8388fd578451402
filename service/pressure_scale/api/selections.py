"""The query parameters that choose among gauges and calibrations, in lists and in exports."""

from typing import Annotated, Any

from fastapi import Depends, Query

from pressure_scale.operations.gauges.selection import Selection
from pressure_scale.schemas.base import Day
from pressure_scale.schemas.gauges import GaugeRole, GaugeStatus

_DATE = "of a calibration's date, or of a gauge's latest calibration."
_SEARCH = "In the id, name, serial, owner, manufacturer, model, asset number, site and `part_of`."


async def _selection(
    owner: Annotated[str | None, Query(description="The gauge's owner today.")] = None,
    asset_number: Annotated[str | None, Query(description="The gauge's, exactly.")] = None,
    since: Annotated[Day | None, Query(description=f"The first day {_DATE}")] = None,
    until: Annotated[Day | None, Query(description=f"The last day {_DATE}")] = None,
) -> Selection:
    return Selection(owner=owner, asset_number=asset_number, since=since, until=until)


Selected = Annotated[Selection, Depends(_selection)]


async def _gauge_filters(
    selection: Selected,
    role: GaugeRole | None = None,
    status: GaugeStatus | None = None,
    search: Annotated[str | None, Query(description=_SEARCH)] = None,
    part_of: Annotated[str | None, Query(description="The instrument, exactly.")] = None,
) -> dict[str, Any]:
    return {**selection, "role": role, "status": status, "search": search, "part_of": part_of}


GaugeFilters = Annotated[dict[str, Any], Depends(_gauge_filters)]
