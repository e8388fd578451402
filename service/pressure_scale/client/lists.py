"""The client's methods for the lists of gauges and calibrations as spreadsheets."""

from typing import Unpack

from pressure_scale.client.base import BaseClient, Selection
from pressure_scale.schemas.gauges import GaugeRole, GaugeStatus
from pressure_scale.schemas.tables import TableFormat


class ListMethods(BaseClient):
    def export_gauges(
        self,
        format: TableFormat = "csv",
        *,
        role: GaugeRole | None = None,
        owner: str | None = None,
        search: str | None = None,
        status: GaugeStatus | None = None,
        part_of: str | None = None,
        **options: Unpack[Selection],
    ) -> bytes:
        filters = {"role": role, "owner": owner, "search": search, "status": status}
        params = {"format": format, "part_of": part_of, **filters, **options}
        return self._request("GET", "/v1/exports/gauges", params).content

    def export_calibrations(
        self,
        format: TableFormat = "csv",
        *,
        gauge: str | None = None,
        owner: str | None = None,
        **options: Unpack[Selection],
    ) -> bytes:
        params = {"format": format, "gauge": gauge, "owner": owner, **options}
        return self._request("GET", "/v1/exports/calibrations", params).content
