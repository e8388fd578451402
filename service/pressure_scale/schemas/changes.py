"""Changes: what is learnt later about a gauge or a record."""

import datetime
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, ConfigDict, Field, create_model, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.schemas.base import Day, Entry, Flag, Id, RecordEntry, Text
from pressure_scale.schemas.gauges import GaugeFields
from pressure_scale.schemas.impact import Impact, Recorded
from pressure_scale.schemas.mass_sets import PieceCorrections
from pressure_scale.schemas.narrowing import NarrowedEcho, change_of_known_fields
from pressure_scale.schemas.papers import Paper, PaperFields, StatedArea, StatedDistortion
from pressure_scale.schemas.quantities import (
    ExpressionEntry,
    RelativeShift,
    RelativeU,
    SecondDistortion,
    TareForce,
    Temperature,
)


class ChangeFields(RecordEntry):
    date: Day = Field(description="When it was learnt.")
    reason: Text


class RecharacterizationEntry(PaperFields, ChangeFields):
    """The gauge is the same, and is now known better. Give `a0`, `shift` or `use`."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "kind": "recharacterization",
                    "gauge": "PG38",
                    "date": "2023-01-01",
                    "reason": "New dimensions",
                    "shift": "5 ppm",
                }
            ]
        }
    )

    kind: Literal["recharacterization"]
    gauge: Id
    since: Day | None = Field(None, description="By default, the start of the value it replaces.")
    a0: StatedArea | None = None
    b1: StatedDistortion | None = None
    b2: SecondDistortion | None = None
    tare: TareForce | None = None
    uncertainty: ExpressionEntry | None = None
    t_ref: Temperature | None = None
    detach: Flag = Field(False, description="Lets a stated value cut a calibrated gauge's chain.")
    shift: RelativeShift | None = None
    u: RelativeU | None = Field(None, description="The standard uncertainty of `shift`.")
    use: Id | None = Field(None, description="A later calibration, to apply backwards.")


class DriftEntry(ChangeFields):
    """The gauge itself changed."""

    kind: Literal["drift"]
    gauge: Id
    profile: Literal["linear", "step"]
    since: Day = Field(description="The last day on which it was still good.")
    until: Day | None = Field(None, description="When a linear drift ended; by default, `date`.")
    shift: RelativeShift
    u: RelativeU = Field(0.0, description="The standard uncertainty of `shift`.")


class MassCorrectionEntry(ChangeFields):
    """Values of a mass set were wrong. Give `pieces`, or a `shift` of them all."""

    kind: Literal["mass-correction"]
    mass_set: Id
    since: Day | None = Field(None, description="By default, the date of the weighing in force.")
    pieces: PieceCorrections | None = None
    shift: RelativeShift | None = None


class WithdrawalEntry(ChangeFields):
    """A record was wrong. It stays on file, and no longer counts."""

    kind: Literal["withdrawal"]
    record: str = Field(max_length=200, description="As `KIND/ID`, such as `calibrations/S1-2021`.")
    replacement: dict[str, Any] | None = Field(
        None, description="A whole entry of the same kind, which takes its place."
    )
    entered_on: Day | None = Field(
        None,
        description="When the wrong record was written. A calibration of an earlier date that is "
        "entered later cannot have used it, and is issued without it.",
    )


class StatusEntry(ChangeFields):
    """A gauge that is not in service is no reference, and is never due. No result moves."""

    kind: Literal["status"]
    gauge: Id
    date: Day = Field(description="From when.")
    status: Literal["in-service", "out-of-service", "retired"]


_OPTIONAL: dict[str, Any] = {
    name: (field.rebuild_annotation(), None)
    for name, field in GaugeFields.model_fields.items()
    if name != "id"
}
_SomeGaugeFields = create_model("SomeGaugeFields", __base__=Entry, **_OPTIONAL)


def _gauge_fields(given: dict[str, Any]) -> dict[str, Any]:
    return _SomeGaugeFields.model_validate(given).model_dump(mode="json", exclude_unset=True)


class GaugeUpdateEntry(ChangeFields):
    """A gauge has a new owner, or its record was wrong. No result moves."""

    kind: Literal["gauge-update"]
    gauge: Id
    set: Annotated[dict[str, Any], AfterValidator(_gauge_fields)] = Field(
        description="Fields of a gauge, with their new values. null removes one."
    )
    owner_change: Literal["sale", "correction"] | None = Field(
        None,
        description="A buyer does not see earlier certificates, and an owner whose name is "
        "corrected does. By default a sale, unless a missing owner is filled in.",
    )


ChangeEntry = Annotated[
    RecharacterizationEntry
    | DriftEntry
    | MassCorrectionEntry
    | WithdrawalEntry
    | StatusEntry
    | GaugeUpdateEntry,
    Field(discriminator="kind"),
]


class CorrectionEntry(RecordEntry):
    """Puts a record right in one step. Give `set`, or a whole `replacement`."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "record": "calibrations/PG13-2006",
                    "reason": "The note was missing",
                    "set": {"note": "After cleaning"},
                }
            ]
        }
    )

    record: str = Field(max_length=200, description="As `KIND/ID`, such as `calibrations/S1-2021`.")
    reason: Text
    date: Day | None = Field(None, description="When it was learnt; by default today.")
    set: dict[str, Any] | None = Field(
        None, description="Fields with their new values, each whole. null removes one."
    )
    replacement: dict[str, Any] | None = Field(None, description="A whole entry of the same kind.")

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.set is None) == (self.replacement is None):
            raise InvalidError("Give either `set` or `replacement`.")
        return self


class ChangeSummary(NarrowedEcho):
    narrowed: ClassVar = {"entry": change_of_known_fields}

    id: str
    kind: str
    date: datetime.date
    reason: str
    gauge: str | None
    since: datetime.date | None = Field(description="As given, or as the default came out.")
    revision: int
    entry: ChangeEntry
    paper: Paper | None = Field(None, description="Of a recharacterization that states a value.")
    replacement: str | None = Field(description="That a withdrawal brought, as `KIND/ID`.")
    withdrawn_by: str | None = Field(description="The change that has withdrawn this one.")


class Change(Recorded, Impact, ChangeSummary):
    """With its impact as it was reported."""


class ChangeSetEntry(RecordEntry):
    """Changes that are applied in turn and judged as one, with one report and one recall case."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "changes": [
                        {
                            "kind": "recharacterization",
                            "gauge": gauge,
                            "date": "2023-01-01",
                            "reason": "New dimensions",
                            "shift": "5 ppm",
                        }
                        for gauge in ("PG38", "PG39")
                    ]
                }
            ]
        }
    )

    changes: list[ChangeEntry] = Field(min_length=1, max_length=100)

    @property
    def date(self) -> datetime.date:
        return max(change.date for change in self.changes)

    @property
    def reason(self) -> str:
        return "; ".join(dict.fromkeys(change.reason for change in self.changes))


class ChangeSet(Recorded, Impact):
    """With the impact of all its changes together, as it was reported."""

    id: str
    changes: list[ChangeSummary]
