"""Plain uses of a gauge, as calibration software logs them."""

from typing import Annotated, Any

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import at
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Day, Id, Name, RecordEntry, Text
from pressure_scale.schemas.calibrations import Status
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.quantities import Mode, Pressure, Quantity, RelativeU, check_mode
from pressure_scale.schemas.values import Result


class UseFields(RecordEntry):
    gauge: Id
    date: Day
    job: Name = Field(description="What the gauge was used for: an order or a certificate number.")
    pressures: list[Pressure] = Field(
        min_length=1, max_length=1000, description="It is judged from the least to the greatest."
    )
    mode: Mode = "gauge"
    tolerance: RelativeU | None = Field(
        None, description="The error that the job allows the gauge, relative to the pressure."
    )
    tolerance_offset: Annotated[float, Quantity(Dimension.PRESSURE, 0, 1e8, "Pa")] | None = Field(
        None, description="A pressure that is added to that."
    )
    owner: Name | None = Field(None, description="Whose job it was; by default the gauge's owner.")
    note: Text | None = None


class UseEntry(UseFields):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "gauge": "PG13",
                    "date": "2024-05-06",
                    "job": "Order 4711",
                    "pressures": ["1 MPa", "5 MPa"],
                    "tolerance": "50 ppm",
                    "owner": "Example Ltd",
                }
            ]
        }
    )

    @model_validator(mode="before")
    @classmethod
    def _units_agree_with_mode(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("pressures"), list):
            for index, p in enumerate(given["pressures"]):
                with at(f"pressures[{index}]"):
                    check_mode(p, str(given.get("mode", "gauge")))
        return given


class Use(Echo, Recorded, UseFields):
    id: Id
    status: Status
    issued: Result = Field(description="The gauge's value as it was known on that date.")
    current: Result | None
