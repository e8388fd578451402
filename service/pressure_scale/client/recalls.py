"""The client's methods for recall cases, their thresholds, and logged uses."""

from collections.abc import Iterator
from typing import Literal, Unpack

from pressure_scale.client.base import BaseClient, Fields, ReadOptions, WriteOptions, path
from pressure_scale.schemas.recalls import (
    Amendments,
    AmendmentsEntry,
    ClosureEntry,
    ItemState,
    ItemVerdict,
    Notice,
    Recall,
    RecallClosure,
    RecallItem,
    RecallOwner,
    RecallStatus,
    RecallStep,
    RecallStepEntry,
    Thresholds,
    ThresholdsEntry,
)
from pressure_scale.schemas.uses import Use, UseEntry


class RecallMethods(BaseClient):
    def list_recalls(
        self, *, status: RecallStatus | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[Recall]:
        return self._items(Recall, "/v1/recalls", status=status, **options)

    def get_recall(self, id: str, **options: Unpack[ReadOptions]) -> Recall:
        return self._get(Recall, path("/v1/recalls/{}", id), **options)

    def list_recall_items(
        self,
        id: str,
        *,
        owner: str | None = None,
        verdict: ItemVerdict | None = None,
        state: ItemState | None = None,
        step: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Iterator[RecallItem]:
        """Worst first. An empty `owner` stands for none."""
        route = path("/v1/recalls/{}/items", id)
        return self._items(
            RecallItem, route, owner=owner, verdict=verdict, state=state, step=step, **options
        )

    def list_recall_owners(self, id: str, **options: Unpack[ReadOptions]) -> Iterator[RecallOwner]:
        return self._items(RecallOwner, path("/v1/recalls/{}/owners", id), **options)

    def get_recall_notice(self, id: str, owner: str, **options: Unpack[ReadOptions]) -> Notice:
        return self._get(Notice, path("/v1/recalls/{}/notice", id), owner=owner, **options)

    def export_recall(
        self,
        id: str,
        format: Literal["csv", "xlsx"] = "csv",
        *,
        owner: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> bytes:
        params = {"format": format, "owner": owner, **options}
        return self._request("GET", path("/v1/recalls/{}/export", id), params).content

    def add_recall_step(
        self, id: str, entry: RecallStepEntry | Fields, **options: Unpack[WriteOptions]
    ) -> RecallStep:
        return self._post(RecallStep, path("/v1/recalls/{}/steps", id), entry, **options)

    def list_recall_steps(self, id: str, **options: Unpack[ReadOptions]) -> Iterator[RecallStep]:
        return self._items(RecallStep, path("/v1/recalls/{}/steps", id), **options)

    def amend_recall(
        self, id: str, entry: AmendmentsEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Amendments:
        return self._post(Amendments, path("/v1/recalls/{}/amendments", id), entry, **options)

    def close_recall(
        self, id: str, entry: ClosureEntry | Fields, **options: Unpack[WriteOptions]
    ) -> RecallClosure:
        return self._post(RecallClosure, path("/v1/recalls/{}/closure", id), entry, **options)

    def get_thresholds(self, **options: Unpack[ReadOptions]) -> Thresholds:
        return self._get(Thresholds, "/v1/thresholds", **options)

    def set_thresholds(
        self, entry: ThresholdsEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Thresholds:
        return self._post(Thresholds, "/v1/thresholds", entry, **options)

    def add_use(self, entry: UseEntry | Fields, **options: Unpack[WriteOptions]) -> Use:
        return self._post(Use, "/v1/uses", entry, **options)

    def get_use(self, id: str, **options: Unpack[ReadOptions]) -> Use:
        return self._get(Use, path("/v1/uses/{}", id), **options)

    def list_uses(
        self, *, gauge: str | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[Use]:
        return self._items(Use, "/v1/uses", gauge=gauge, **options)
