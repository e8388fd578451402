"""Recall cases (ISO/IEC 17025, 7.10): their items, steps, notices and thresholds."""

import datetime
from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Entry, Name, RecordEntry, Text
from pressure_scale.schemas.impact import ImpactItem, ImpactSummary, Recorded
from pressure_scale.schemas.quantities import Quantity
from pressure_scale.schemas.values import Result

ItemState = Literal["open", "notified", "amended", "recalibrated", "accepted"]
RecallStatus = Literal["open", "closed"]
ItemVerdict = Literal["notify", "recall", "none"]
ItemName = Annotated[str, Field(min_length=1, max_length=200)]
Owner = Annotated[str, Field(max_length=300)]
Limit = Annotated[float, Quantity(Dimension.RELATIVE, 0, 100, "")]
Probability = Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")]


class Signed(Answer):
    by: str
    at: datetime.datetime


class StateCounts(Answer):
    open: int
    notified: int
    amended: int
    recalibrated: int
    accepted: int


class Closure(Signed):
    reason: str


class Recall(Answer):
    id: str
    cause: str = Field(description="The record whose writing opened it, as `KIND/ID`.")
    gauge: str | None = Field(description="That the cause is about.")
    date: datetime.date = Field(description="Of the cause.")
    reason: str
    revision: int
    status: RecallStatus
    opened: Signed
    closed: Closure | None
    summary: ImpactSummary = Field(description="Of the whole impact report.")
    items: int = Field(description="Those of the report with a verdict other than none.")
    states: StateCounts
    cause_withdrawn: bool = Field(description="Whether the cause has since been withdrawn.")
    withdrawn_causes: list[str] = Field(
        description="The cause, or those changes of a set, that are withdrawn, as `KIND/ID`."
    )
    corrected_by: list[str] = Field(
        description="The records that have taken the places of those, as `KIND/ID`."
    )
    returned: int = Field(description="Items that a withdrawal has brought back to verdict none.")
    to_retract: int = Field(description="Of those, how many have an owner who must be told so.")
    unsettled: int = Field(description="Items that need work, retractions included.")
    closures: list[Closure] = Field(description="Each time that it was closed, oldest first.")

    @property
    def fate(self) -> Literal["corrected", "withdrawn"]:
        """What has become of its `withdrawn_causes`, in a word."""
        return "corrected" if len(self.corrected_by) == len(self.withdrawn_causes) else "withdrawn"


class ItemStep(Signed):
    state: ItemState
    reason: str | None
    reference: str | None = Field(description="The amendment, or the new calibration.")
    lapsed: bool = Field(description="Whether that is void or withdrawn, and so settles nothing.")
    retraction: bool = Field(description="Whether it told the owner that the item had returned.")


class Exceedance(Answer):
    """At the pressure where the tolerance is most likely to have been exceeded."""

    p: float
    tolerance: float = Field(description="Relative.")
    error: float
    u_rel: float
    probability: float


class RecallItem(ImpactItem):
    """The corrected result is today's. The fields of the impact report are as reported.

    Once the cause is withdrawn, whole or in part, `verdict`, `ratio`, `p`, `u_growth` and `status`
    are today's too. An item that has returned has the verdict none.
    """

    item: str = Field(description="Its name in steps, as `KIND/ID`.")
    job: str | None = Field(description="Of a use.")
    certificates: list[str] = Field(description="Those that stood for it when the case opened.")
    numbers: dict[str, str] = Field(
        default_factory=dict, description="The printed numbers of its certificates, by their ids."
    )
    state: ItemState
    steps: list[ItemStep]
    path: list[str] = Field(description="From the cause down to the item, as `KIND/ID`.")
    issued: Result | None = Field(
        description="What the owner held when the case opened. null for a calibration by pressure."
    )
    corrected: Result | None = Field(description="Also null where there is no result any more.")
    error_p: float = Field(description="`p` or, if the report has none, the top of its range.")
    error: float | None = Field(description="corrected/issued − 1, at `error_p`.")
    U_issued: float = Field(description="Relative, with k = 2, at `error_p`.")
    U_corrected: float | None
    exceedance: Exceedance | None = Field(description="Where the owner has a tolerance.")
    replacement: str | None = Field(description="The id of the record that has replaced it.")
    moved_since: bool = Field(description="Whether a later write has moved it again.")
    seller: str | None = Field(
        description="Whose the gauge was when this was recorded, if it has been sold since."
    )
    amendments: list[str] = Field(description="Those issued for it since, that still stand.")
    earlier_case: str | None = Field(description="The last one that settled it before this one.")
    error_since_settled: float | None = Field(
        description="As `error`, but from the result at which that case settled it."
    )
    needs_work: bool
    told: bool = Field(description="Whether its owner got a notice or an amendment in this case.")

    def by_number(self, ids: list[str] | str | None) -> str | None:
        """Certificates as people know them. A text may list several ids, with commas."""
        listed = ids.split(", ") if isinstance(ids, str) else ids or ()
        return ", ".join(self.numbers.get(id, id) for id in listed) or None


class RecallOwner(Answer):
    owner: str | None
    items: int
    recall: int
    notify: int
    states: StateCounts
    returned: int
    to_retract: int


class Notice(Answer):
    owner: str | None
    subject: str
    text: str
    retraction: bool = Field(
        description="Whether it takes back what the owner was told of any item."
    )


class ItemFilter(Entry):
    owner: Owner | None = Field(None, description="Empty for the items that have no owner.")
    verdict: ItemVerdict | None = None
    in_state: ItemState | None = Field(None, description="Only the items in this state.")
    probability_below: Probability | None = Field(
        None, description="Only items with a tolerance that is exceeded less likely than this."
    )


class ItemChoice(ItemFilter, RecordEntry):
    """Name `items`, or take all that the filters leave and that can take this step."""

    items: list[ItemName] | Literal["all"] | None = Field(
        None, description="Ids or `KIND/ID`; or `all`, which is needed where there is no filter."
    )

    @model_validator(mode="after")
    def _chooses(self) -> Self:
        filtered = any(getattr(self, name) is not None for name in ItemFilter.model_fields)
        if not self.items and (self.items is not None or not filtered):
            raise InvalidError("Name the items, give a filter such as `owner`, or `all`.", "items")
        if filtered and isinstance(self.items, list):
            raise InvalidError("Give either a list of items or filters.", "items")
        return self


class RecallStepEntry(ItemChoice):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"state": "notified", "owner": "Example Ltd"}]}
    )

    state: ItemState
    reason: Text | None = Field(None, description="Needed to accept, and to open again.")
    references: dict[ItemName, Name] = Field(
        default_factory=dict, description="By item: its amendment, or its new calibration."
    )

    @model_validator(mode="after")
    def _has_its_reason(self) -> Self:
        if self.reason is None and self.state in ("accepted", "open"):
            raise InvalidError(f"Say why an item is {self.state}.", "reason")
        return self


class AmendmentsEntry(ItemChoice):
    model_config = ConfigDict(json_schema_extra={"examples": [{"items": "all"}]})

    reason: Text | None = Field(None, description="As the certificates state it; else the case's.")
    authorized_by: Name | None = None


class RecallStep(Recorded, Signed):
    id: str
    recall: str
    state: ItemState
    reason: str | None
    items: int = Field(description="How many took the step.")
    names: list[str] = Field(description="The first 100 of those, as `KIND/ID`.")
    retractions: int = Field(description="Of those notified, how many had returned.")
    lapsed: list[str] = Field(description="Its references that are since withdrawn or void.")


class Amendments(RecallStep):
    certificates: dict[str, list[str]] = Field(description="The amendments of each item.")
    skipped: int = Field(
        description="Uses, and results that are lost or correct. They stay as they are."
    )
    remaining: int = Field(description="Beyond the most for one request. Ask again for these.")


class RecallClosure(Recorded, Closure):
    id: str
    recall: str


class ClosureEntry(RecordEntry):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"reason": "All owners hold amended certificates"}]}
    )

    reason: Text


class ThresholdsEntry(RecordEntry):
    """They judge the writes that come after them."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"recall": 1, "notify": 0.3, "u_growth": "10 %"}]}
    )

    recall: Limit = Field(description="The `ratio` above which the verdict is recall.")
    notify: Limit = Field(description="The `ratio` above which it is notify.")
    u_growth: Limit = Field(description="The growth of U above which it is notify too.")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.notify > self.recall:
            raise InvalidError("It must not be above `recall`.", "notify")
        return self


class Thresholds(Recorded):
    """The defaults have the revision 0."""

    recall: float
    notify: float
    u_growth: float
