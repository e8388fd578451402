"""The client's methods for gauges, calibrations, changes and uncertainties."""

from collections.abc import Iterator, Sequence
from typing import Literal, Unpack

from pressure_scale.client.base import (
    BaseClient,
    Fields,
    Pressure,
    ReadOptions,
    Selection,
    WriteOptions,
    path,
)
from pressure_scale.schemas.calibrations import Calibration, CalibrationEntry, CalibrationSummary
from pressure_scale.schemas.changes import (
    Change,
    ChangeEntry,
    ChangeSet,
    ChangeSetEntry,
    ChangeSummary,
    CorrectionEntry,
)
from pressure_scale.schemas.documents import Imported, Verification
from pressure_scale.schemas.gauges import (
    Characterization,
    CharacterizationEntry,
    Gauge,
    GaugeEntry,
    GaugeRole,
    GaugeStatus,
)
from pressure_scale.schemas.impact import ImpactItem, ImpactReference
from pressure_scale.schemas.quantities import Mode, Stability
from pressure_scale.schemas.values import (
    Covariance,
    GaugeBudget,
    GaugeRatio,
    GaugeUncertainty,
    KnownThen,
    Link,
)


class ScaleMethods(BaseClient):
    def add_gauge(self, entry: GaugeEntry | Fields, **options: Unpack[WriteOptions]) -> Gauge:
        return self._post(Gauge, "/v1/gauges", entry, **options)

    def get_gauge(self, id: str, **options: Unpack[ReadOptions]) -> Gauge:
        return self._get(Gauge, path("/v1/gauges/{}", id), **options)

    def list_gauges(
        self,
        *,
        role: GaugeRole | None = None,
        owner: str | None = None,
        search: str | None = None,
        status: GaugeStatus | None = None,
        part_of: str | None = None,
        **options: Unpack[Selection],
    ) -> Iterator[Gauge]:
        filters = {"role": role, "owner": owner, "search": search, "status": status}
        return self._items(Gauge, "/v1/gauges", **filters, part_of=part_of, **options)

    def add_characterization(
        self, entry: CharacterizationEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Characterization:
        return self._post(Characterization, "/v1/characterizations", entry, **options)

    def get_characterization(self, id: str, **options: Unpack[ReadOptions]) -> Characterization:
        return self._get(Characterization, path("/v1/characterizations/{}", id), **options)

    def list_characterizations(
        self, *, gauge: str | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[Characterization]:
        return self._items(Characterization, "/v1/characterizations", gauge=gauge, **options)

    def add_calibration(
        self, entry: CalibrationEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Calibration:
        return self._post(Calibration, "/v1/calibrations", entry, **options)

    def get_calibration(self, id: str, **options: Unpack[ReadOptions]) -> Calibration:
        return self._get(Calibration, path("/v1/calibrations/{}", id), **options)

    def list_calibrations(
        self, *, gauge: str | None = None, owner: str | None = None, **options: Unpack[Selection]
    ) -> Iterator[CalibrationSummary]:
        return self._items(
            CalibrationSummary, "/v1/calibrations", gauge=gauge, owner=owner, **options
        )

    def add_change(
        self,
        entry: ChangeEntry | Fields,
        *,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[WriteOptions],
    ) -> Change:
        """With `dry_run=True`, a what-if."""
        return self._post(Change, "/v1/changes", entry, limit=limit, cursor=cursor, **options)

    def add_correction(
        self,
        entry: CorrectionEntry | Fields,
        *,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[WriteOptions],
    ) -> Change:
        """Put a record right in one step. With `dry_run=True`, see what that would move."""
        return self._post(Change, "/v1/corrections", entry, limit=limit, cursor=cursor, **options)

    def get_change(
        self,
        id: str,
        *,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Change:
        return self._get(Change, path("/v1/changes/{}", id), limit=limit, cursor=cursor, **options)

    def list_changes(
        self, *, gauge: str | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[ChangeSummary]:
        return self._items(ChangeSummary, "/v1/changes", gauge=gauge, **options)

    def add_change_set(
        self,
        entry: ChangeSetEntry | Fields,
        *,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[WriteOptions],
    ) -> ChangeSet:
        """Several changes, judged as one. With `dry_run=True`, a what-if."""
        return self._post(
            ChangeSet, "/v1/change-sets", entry, limit=limit, cursor=cursor, **options
        )

    def get_change_set(
        self,
        id: str,
        *,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> ChangeSet:
        route = path("/v1/change-sets/{}", id)
        return self._get(ChangeSet, route, limit=limit, cursor=cursor, **options)

    def list_impacts(self, **options: Unpack[ReadOptions]) -> Iterator[ImpactReference]:
        return self._items(ImpactReference, "/v1/impacts", **options)

    def get_impact(
        self, kind: str, id: str, **options: Unpack[ReadOptions]
    ) -> Iterator[ImpactItem]:
        """Every item of a record's report, worst first."""
        return self._items(ImpactItem, path("/v1/impacts/{}/{}", kind, id), **options)

    def get_uncertainty(
        self,
        id: str,
        *p: Pressure,
        mode: Mode = "gauge",
        k: float = 2.0,
        t_ref: float | str | None = None,
        stability: Stability | None = None,
        **options: Unpack[ReadOptions],
    ) -> GaugeUncertainty:
        route = path("/v1/gauges/{}/uncertainty", id)
        return self._get(
            GaugeUncertainty,
            route,
            p=p,
            mode=mode,
            k=k,
            t_ref=t_ref,
            stability=stability,
            **options,
        )

    def get_budget(
        self,
        id: str,
        p: Pressure,
        *,
        mode: Mode = "gauge",
        stability: Stability | None = None,
        **options: Unpack[ReadOptions],
    ) -> GaugeBudget:
        return self._get(
            GaugeBudget,
            path("/v1/gauges/{}/budget", id),
            p=p,
            mode=mode,
            stability=stability,
            **options,
        )

    def get_known_then(
        self,
        id: str,
        p: Pressure | None = None,
        *,
        mode: Mode = "gauge",
        **options: Unpack[ReadOptions],
    ) -> KnownThen:
        route = path("/v1/gauges/{}/known-then", id)
        return self._get(KnownThen, route, p=p, mode=mode, **options)

    def get_upstream(self, id: str, **options: Unpack[ReadOptions]) -> Iterator[Link]:
        return self._items(Link, path("/v1/gauges/{}/upstream", id), **options)

    def get_downstream(self, id: str, **options: Unpack[ReadOptions]) -> Iterator[Link]:
        return self._items(Link, path("/v1/gauges/{}/downstream", id), **options)

    def get_ratio(
        self, of: str, to: str, *p: Pressure, mode: Mode = "gauge", **options: Unpack[ReadOptions]
    ) -> GaugeRatio:
        return self._get(GaugeRatio, "/v1/ratio", of=of, to=to, p=p, mode=mode, **options)

    def get_covariance(
        self,
        gauges: Sequence[str],
        *p: Pressure,
        mode: Mode = "gauge",
        **options: Unpack[ReadOptions],
    ) -> Covariance:
        return self._get(Covariance, "/v1/covariance", gauge=[*gauges], p=p, mode=mode, **options)

    def import_document(
        self, document: Fields | bytes, **options: Unpack[WriteOptions]
    ) -> Imported:
        """Take plain data, or the bytes of a JSON or YAML file."""
        return self._post(Imported, "/v1/imports", document, **options)

    def export_document(
        self, format: Literal["json", "yaml"] = "json", **options: Unpack[ReadOptions]
    ) -> bytes:
        return self._request("GET", "/v1/export", {"format": format, **options}).content

    def verify(self, hash: str | None = None) -> Verification:
        return self._get(Verification, "/v1/verification", hash=hash)
