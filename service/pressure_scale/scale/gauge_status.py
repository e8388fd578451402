"""Whether a gauge may be used."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pressure_scale.errors import InvalidError
from pressure_scale.scale.events import Event, Gauge, Root
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, date_of

Status = Literal["in-service", "out-of-service", "retired", "withdrawn"]


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class StatusChange(Event):
    """A gauge goes into or out of service. That moves no result, so this is no `Change`."""

    status: Status


def last_status_change(scale: Scale, gauge: str, position: Position) -> StatusChange | None:
    for event in reversed(scale.history(gauge).in_force):
        if isinstance(event, StatusChange) and event.position < position:
            return event
    return None


def is_withdrawn(scale: Scale, gauge: str) -> bool:
    return f"gauges/{gauge}" in scale.history(gauge).withdrawals


def status(scale: Scale, gauge: str, position: Position) -> Status:
    if is_withdrawn(scale, gauge):
        return "withdrawn"
    change = last_status_change(scale, gauge, position)
    return change.status if change else "in-service"


def in_service(scale: Scale, position: Position) -> Iterator[Gauge]:
    return (one for one in scale.gauges.values() if status(scale, one.id, position) == "in-service")


def out_of_service(scale: Scale, gauge: str, position: Position) -> str | None:
    """A sentence that says since when a gauge is out of service. None if it is in service."""
    change = last_status_change(scale, gauge, position)
    if change is None or change.status == "in-service":
        return None
    return (
        f"{gauge} is {change.status.replace('-', ' ')} on {date_of(position)}, "
        f"since {change.date} ({change.origin})."
    )


def expired(scale: Scale, gauge: str, position: Position) -> list[str]:
    """A warning, if the gauge's value is from a certificate that has expired by then."""
    in_force = scale.history(gauge).in_force_at(position)
    root = in_force.determination if in_force else None
    if isinstance(root, Root) and root.valid_until and root.valid_until < date_of(position):
        return [f"{gauge}'s certificate ({root.id}) expired on {root.valid_until}."]
    return []


def check_in_service(scale: Scale, gauge: str, position: Position) -> None:
    if (why := out_of_service(scale, gauge, position)) is not None:
        raise InvalidError(f"{why} Check the date, or put it back in service first.")
