"""What the measurements of all kinds of calibration share: they are read from a typed record."""

from typing import Generic, NamedTuple, TypeVar

from pressure_scale.records.crossfloats import CalibrationRecord
from pressure_scale.records.pressure_calibrations import PressureCalibrationRecord
from pressure_scale.scale.events import Event, Issued
from pressure_scale.scale.measurements import apparatus
from pressure_scale.scale.measurements.stated import issued_from
from pressure_scale.scale.placing import placing

C = TypeVar("C", CalibrationRecord, PressureCalibrationRecord)


class FirstReduction(NamedTuple):
    """What admitting a record worked out. The rest of that write takes it as it is."""

    events: tuple[Event, ...]
    """The weighings and corrections that it rests on."""
    found: object


class RecordedMethod(Generic[C]):
    __slots__ = ("record",)

    def __init__(self, record: C) -> None:
        self.record: C = record

    def relevant(self, events: tuple[Event, ...]) -> tuple[Event, ...]:
        position = placing(self.record)["position"]
        return apparatus.relevant(self.record.results.apparatus, events, position)

    def issued(self) -> Issued:
        return issued_from(self.record.results.issued)

    def response_row(self) -> bytes | None:
        return self.record.cache

    def at_hand(self, events: tuple[Event, ...]) -> object:
        """The reduction on these events, if the write that made it is still under way."""
        first = self.record.reduction
        return first.found if isinstance(first, FirstReduction) and first.events == events else None
