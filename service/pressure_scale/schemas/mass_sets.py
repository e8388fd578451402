"""Mass sets, their dated values, and corrections of those."""

import datetime
from collections import Counter
from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.assets import AssetFields
from pressure_scale.schemas.base import Answer, Day, Entry, Flag, Id, Name, RecordEntry, Text
from pressure_scale.schemas.conditions import PieceId
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.quantities import Measured, Pressure, Quantity, RelativeShift

Basis = Literal["true-mass", "conventional", "apparent-brass"]
DENSITY = Quantity(Dimension.DENSITY, 500, 25000, "kg/m³")
DensityValue = Annotated[float, DENSITY]
DensityU = Annotated[float, replace(DENSITY, least=0)]
MOST_PIECES = 500


class Mass(Measured):
    quantity = Quantity(Dimension.MASS, 1e-7, 5000, "kg")


class Density(Measured):
    quantity = DENSITY


class Volume(Measured):
    quantity = Quantity(Dimension.VOLUME, 1e-12, 2, "m³")


class PieceEntry(Entry):
    id: PieceId
    mass: Mass = Field(description="On the set's basis.")
    density: Density | None = None
    volume: Volume | None = Field(None, description="In place of the density.")
    u_shared: Annotated[float, Quantity(Dimension.MASS, 0, 1, "kg")] | None = Field(
        None, description="The part of the mass's standard uncertainty that other pieces share."
    )
    always_loaded: Flag = False
    marked_pressure: Pressure | None = Field(
        None, description="On a deadweight tester's weight, or on its carrier."
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.density is None) == (self.volume is None):
            raise InvalidError("Give either a density or a volume.")
        if self.volume and not DENSITY.least <= self.mass.value / self.volume.value <= DENSITY.most:
            raise InvalidError("No weight has this volume for its mass. Check the unit.", "volume")
        if self.mass.standard > 0.05 * self.mass.value:
            raise InvalidError("Its uncertainty is over 5 %. A bare number is in kg.", "mass")
        if (self.u_shared or 0.0) > self.mass.standard * (1 + 1e-9):
            raise InvalidError("It cannot exceed the mass's standard uncertainty.", "u_shared")
        return self


class PieceCorrectionEntry(Entry):
    """A value that comes without an uncertainty keeps the one that it had."""

    id: PieceId
    mass: Mass | None = Field(None, description="On the set's basis.")
    density: Density | None = None
    shift: RelativeShift | None = Field(None, description="In place of `mass`.")

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.mass is not None and self.shift is not None:
            raise InvalidError("Give either a mass or a shift.")
        if self.mass is None and self.shift is None and self.density is None:
            raise InvalidError("Give a mass, a shift or a density.")
        return self


def _each_once(pieces: list[PieceEntry | PieceCorrectionEntry]) -> object:
    for id, times in Counter(piece.id for piece in pieces).items():
        if times > 1:
            raise InvalidError(f"There are {times} pieces called {quoted(id)}. Name each its own.")
    return pieces


_SOME = Field(min_length=1, max_length=MOST_PIECES)
PieceCorrections = Annotated[list[PieceCorrectionEntry], _SOME, AfterValidator(_each_once)]


class WeighingEntry(RecordEntry):
    """The values of all the pieces, from one weighing."""

    date: Day
    basis: Basis
    reference_density: Annotated[float, Quantity(Dimension.DENSITY, 7000, 9000, "kg/m³")] | None = (
        Field(None, description="Of the brass, where it is not 8390.9 kg/m³.")
    )
    air_density_at_weighing: Annotated[float, Quantity(Dimension.DENSITY, 0, 1.6, "kg/m³")] = 1.2
    correlation: Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")] = Field(
        1.0, description="Between the errors of any two pieces that state no `u_shared`."
    )
    correlation_group: Name | None = Field(
        None, description="Sets that were weighed against one standard share their shared parts."
    )
    pieces: Annotated[list[PieceEntry], _SOME, AfterValidator(_each_once)]
    source: Text | None = Field(None, description="Where the values come from.")

    @model_validator(mode="after")
    def _brass_alone(self) -> Self:
        if self.reference_density is not None and self.basis != "apparent-brass":
            raise InvalidError("It goes with the basis apparent-brass alone.", "reference_density")
        return self


class MassSetFields(AssetFields, WeighingEntry):
    name: Name | None = None
    serial: Name | None = None
    owner: Name | None = None


class MassSetEntry(MassSetFields):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "MS-1",
                    "date": "2020-01-10",
                    "basis": "true-mass",
                    "pieces": [
                        {
                            "id": "piston",
                            "mass": {"value": "200.0012 g", "u": "0.4 mg"},
                            "density": {"value": 7800, "u": 45},
                            "always_loaded": True,
                        },
                        {"id": "1", "mass": {"value": 1.000004, "u": "2 ppm"}, "density": 7920},
                    ],
                }
            ]
        }
    )


class MassSetValuesEntry(MassSetFields):
    """`name`, `owner` and the like count only in values that replace the set's first ones."""

    mass_set: Id


class MassSetValues(Echo, Recorded, MassSetValuesEntry):
    id: Id


class PieceValue(Answer):
    id: str
    true_mass: float
    conventional_mass: float
    u: float
    u_shared: float
    density: float
    u_density: float
    always_loaded: bool
    marked_pressure: float | None = None


class ValuesInForce(Answer):
    defined_by: str = Field(description="The record of the weighing, as `KIND/ID`.")
    date: datetime.date
    corrections: list[str] = Field(description="The changes that correct it.")
    pieces: list[PieceValue]


class MassSet(Echo, Recorded, MassSetFields):
    """As it was first entered, with the values that are in force."""

    id: Id
    current: ValuesInForce | None
