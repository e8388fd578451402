"""Finding the gauge that a cell of a table names, by its id or its asset number."""

from collections import defaultdict

from pressure_scale.errors import InvalidError
from pressure_scale.journal.state import State
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.gauges.details import details
from pressure_scale.scale.gauge_status import is_withdrawn


class GaugeNames:
    def __init__(self, state: State) -> None:
        self.state = state

    @lazy
    def _by_asset_number(self) -> dict[str | None, list[str]]:
        found = defaultdict(list)
        for record in self.state.records("gauges"):
            if not is_withdrawn(self.state.scale, record.id):
                found[details(self.state, record.id).asset_number].append(record.id)
        return dict(found)

    def numbered(self, asset_number: str) -> str | None:
        """The one gauge with this asset number. Piston-cylinders may share their instrument's."""
        ids = self._by_asset_number.get(asset_number, [])
        if len(ids) > 1:
            raise InvalidError(
                f"{ids[0]} and {ids[1]} both have the asset number {quoted(asset_number)}. "
                "Name the gauge by its id."
            )
        return ids[0] if ids else None

    def find(self, name: str) -> str | None:
        """The gauge with this id, or else with this asset number."""
        return name if name in self.state.scale.gauges else self.numbered(name)

    def required(self, name: str, *, is_asset_number: bool = False) -> str:
        if (id := self.numbered(name) if is_asset_number else self.find(name)) is None:
            what = "asset number" if is_asset_number else "id or asset number"
            raise InvalidError(f"No gauge has the {what} {quoted(name)}. Record the gauge first.")
        return id
