"""The lists of gauges and of calibrations as spreadsheets, for asset software."""

from typing import Any

from fastapi import Response

from pressure_scale.api.routing import AsCustomer, v1_router
from pressure_scale.api.selections import GaugeFilters, Selected
from pressure_scale.formats.spreadsheets import MEDIA_TYPES, SpreadsheetFormat
from pressure_scale.operations.documents import lists

router = v1_router("Tables")

SPREADSHEET: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {media_type: {} for media_type in MEDIA_TYPES.values()}}},
}


def _download(content: bytes, name: str, format: SpreadsheetFormat) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}.{format}"'}
    return Response(content, media_type=MEDIA_TYPES[format], headers=headers)


@router.get("/exports/gauges", **SPREADSHEET)
def export_gauges(
    context: AsCustomer, filters: GaugeFilters, format: SpreadsheetFormat = "csv"
) -> Response:
    """Each gauge with its fields, due date and current value. It can be edited and uploaded."""
    return _download(lists.export_gauges(context, format, **filters), "gauges", format)


@router.get("/exports/calibrations", **SPREADSHEET)
def export_calibrations(
    context: AsCustomer,
    selection: Selected,
    gauge: str | None = None,
    format: SpreadsheetFormat = "csv",
) -> Response:
    """Each calibration by date, with its certificates and its issued and current results."""
    content = lists.export_calibrations(context, format, gauge, **selection)
    return _download(content, "calibrations", format)
