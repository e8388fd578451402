"""Gauges and their characterizations."""

from fastapi import Response

from pressure_scale.api.routing import AsCustomer, AsTechnician, Paged, answered, creates, v1_router
from pressure_scale.api.selections import GaugeFilters
from pressure_scale.operations.gauges import characterizations, register
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import (
    Characterization,
    CharacterizationEntry,
    Gauge,
    GaugeEntry,
)

router = v1_router("Gauges")


@router.post("/gauges", **creates(Gauge))
def add_gauge(writing: AsTechnician, entry: GaugeEntry, response: Response) -> Gauge:
    return answered(response, register.add_gauge(writing, entry))


@router.get("/gauges")
def list_gauges(context: AsCustomer, paging: Paged, filters: GaugeFilters) -> Page[Gauge]:
    return register.list_gauges(context, paging, **filters)


@router.get("/gauges/{id}")
def get_gauge(context: AsCustomer, id: str) -> Gauge:
    """The gauge, with its current A0, b1, b2 and uncertainty expression."""
    return register.get_gauge(context, id)


@router.post("/characterizations", **creates(Characterization))
def add_characterization(
    writing: AsTechnician, entry: CharacterizationEntry, response: Response
) -> Characterization:
    """It applies from its date on. To correct an earlier value, post a recharacterization."""
    return answered(response, characterizations.add_characterization(writing, entry))


@router.get("/characterizations")
def list_characterizations(
    context: AsCustomer, paging: Paged, gauge: str | None = None
) -> Page[Characterization]:
    return characterizations.list_characterizations(context, paging, gauge)


@router.get("/characterizations/{id}")
def get_characterization(context: AsCustomer, id: str) -> Characterization:
    return characterizations.get_characterization(context, id)
