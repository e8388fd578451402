"""Certificates, and the details of the laboratory that issues them."""

import datetime
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import pressure_symbol
from pressure_scale.schemas.area_changes import AreaChange
from pressure_scale.schemas.base import Answer, Day, Entry, Id, Name, RecordEntry, Text
from pressure_scale.schemas.calibrations import TypeA
from pressure_scale.schemas.decisions import Conformity
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.gauges import Medium
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.marked_weights import MarkedWeights, MarkedWeightsRequest
from pressure_scale.schemas.narrowing import NarrowedEcho, capabilities_above_zero
from pressure_scale.schemas.numbering import Number, NumberPattern
from pressure_scale.schemas.quantities import ExpressionEntry, RangeFromZero
from pressure_scale.schemas.recalls import Signed
from pressure_scale.schemas.values import Result

CalibrationKind = Literal["calibrations", "pressure-calibrations"]
Stage = Literal["as-found", "as-left"]
CertificateState = Literal["valid", "replaced", "void", "in-doubt"]


def _country(given: Any) -> Any:
    code = given.strip().upper() if isinstance(given, str) else ""
    if not (len(code) == 2 and code.isascii() and code.isalpha()):
        raise InvalidError("Give the country's two letters of ISO 3166, such as DE or TH.")
    return code


def _listed(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


Language = Literal["en", "de", "es", "fr"]
PressureUnit = Annotated[str, Field(max_length=40), AfterValidator(pressure_symbol)]
Address = Annotated[Text, Field(max_length=600)]


class Contact(Entry):
    name: Name
    address: Address | None = None
    country: Annotated[str, BeforeValidator(_country)] | None = Field(
        None, description="Two letters, as in ISO 3166."
    )
    email: Name | None = None
    phone: Name | None = None


class CapabilityEntry(Entry):
    """The least uncertainty that the laboratory may state: its CMC."""

    range: RangeFromZero = Field(description="By size, in negative gauge mode.")
    uncertainty: ExpressionEntry
    quantity: Literal["area", "pressure"] | None = Field(None, description="Both if absent.")
    medium: Medium | None = Field(None, description="Both if absent.")
    mode: Literal["gauge", "absolute", "negative-gauge"] | None = Field(
        None, description="All if absent."
    )


class LaboratoryFields(Contact, RecordEntry):
    accreditation: Text | None = Field(None, description="Printed under the letterhead.")
    authorized_by: Name | None = Field(None, description="Who authorizes certificates, as a rule.")
    capabilities: list[CapabilityEntry] = Field(default_factory=list, max_length=200)
    type_a: TypeA | None = Field(
        None, description="For calibrations that state none; mean if absent. cg-3's is single."
    )
    language: Language | None = Field(None, description="Of certificates that name none.")
    paper: Literal["a4", "letter"] | None = Field(None, description="a4 if absent.")
    number_pattern: NumberPattern | None = Field(
        None, description="Such as `{year}/{nnn}`. Without one, a certificate bears its id."
    )


class LaboratoryEntry(LaboratoryFields):
    """The newest entry holds, whole."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "name": "Example Laboratory",
                    "address": "1 Example Road\n12345 Exampleton",
                    "country": "DE",
                    "capabilities": [
                        {
                            "medium": "gas",
                            "range": ["20 kPa", "7 MPa"],
                            "uncertainty": {"c1": "0.2 Pa", "c2": "10 ppm", "k": 2},
                        }
                    ],
                }
            ]
        }
    )


class LaboratoryDetails(NarrowedEcho, Recorded, LaboratoryFields):
    narrowed: ClassVar = {"capabilities": capabilities_above_zero}

    id: Id


class LogoFields(RecordEntry):
    sha256: str | None = Field(None, description="Of the stored PNG. null if there is no logo.")


class Logo(Echo, Recorded, LogoFields):
    id: Id


class Particulars(Entry):
    """What a certificate says beyond its calibration.

    An amendment keeps those that it does not give, and drops those that it gives as null.
    """

    customer: Contact | None = Field(None, description="The gauge's owner if absent.")
    description: Text | None = Field(None, description="Of the item, and its state.")
    order: Name | None = None
    received: Day | None = None
    location: Name | None = Field(None, description="If not at the laboratory.")
    reference_level: Text | None = Field(None, description="Where on the item it lies.")
    conditions: Text | None = Field(None, description="Those that are not on record.")
    remarks: Text | None = None
    unit: PressureUnit | None = Field(
        None, description="The customer's unit of pressure, such as psi. It is printed beside SI."
    )
    language: Language | None = Field(None, description="If absent, the laboratory's, or else en.")
    tester: MarkedWeightsRequest | None = Field(
        None, description="Also state and judge the gauge's weights that are marked in pressure."
    )


class CertificateEntry(Particulars, RecordEntry):
    calibration: Id | None = Field(
        None, description="An amendment may leave it out, or name what succeeds a withdrawn one."
    )
    together_with: list[Id] | None = Field(
        None, max_length=3, description="Calibrations of the instrument's other piston-cylinders."
    )
    as_found: Annotated[list[Id], Field(max_length=4), BeforeValidator(_listed)] | None = Field(
        None, description="The calibration before an adjustment or repair; one for each gauge."
    )
    number: Number | None = Field(
        None, description="Any text. If absent, the laboratory's pattern gives it, or else the id."
    )
    kind: CalibrationKind | None = Field(None, description="If both lists have that id.")
    authorized_by: Name | None = Field(
        None, description="If absent, the laboratory's, or else the name of the token."
    )
    reason: Text | None = Field(
        None, description="Makes it an amendment, which states the current result."
    )
    amends: Id | None = Field(
        None, description="The certificate that is replaced; the calibration's newest if absent."
    )

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"id": "2021-017", "calibration": "S1-2021"}]}
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.calibration is None and self.amends is None:
            raise InvalidError("This field is required.", "calibration")
        if self.amends is not None and self.reason is None:
            raise InvalidError("An amendment states its reason.", "reason")
        if self.id is not None and self.id.lower().endswith((".pdf", ".xml")):
            raise InvalidError("Its files add .pdf and .xml to it. Leave that ending out.", "id")
        return self


class VoidingEntry(RecordEntry):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"reason": "Issued for the wrong instrument"}]}
    )

    reason: Text = Field(description="The customer sees it.")


class Voiding(Signed):
    reason: str


class StatedPoint(Answer):
    p: float = Field(description="A pressure or, in a calibration by pressure, a reading.")
    value: float = Field(description="The effective area or the error there, unrounded.")
    U: float = Field(description="As the certificate states it.")
    conformity: Conformity | None = None
    in_scope: bool | None = Field(None, description="null if the laboratory states no capability.")


class CertificateFile(Answer):
    url: str
    sha256: str


class CertificatePart(Answer):
    id: str
    gauge: str
    calibration: str
    stage: Stage | None = None
    conformity: Conformity | None = None


class Certificate(Echo, Recorded, Particulars):
    id: str
    number: str = Field(description="As it is printed.")
    together_with: list[CertificatePart] = Field(
        description="The other calibrations on it. Each has an answer with its own results."
    )
    calibration: str
    kind: CalibrationKind
    gauge: str
    issued: datetime.datetime
    authorized_by: str
    reason: str | None
    amends: str | None
    amended_by: str | None = Field(description="The certificate that has replaced this one.")
    state: CertificateState
    state_reason: str | None = Field(description="Why it is not valid, as a sentence.")
    recall_case: str | None = Field(description="The open case that puts it in doubt.")
    voided: Voiding | None
    k: float
    result: Result | None = Field(
        description="An effective area, unrounded, and never below the laboratory's capability."
    )
    points: list[StatedPoint] = Field(description="The table of results.")
    stage: Stage | None = Field(None, description="If it states the gauge as found and as left.")
    change: AreaChange | None = Field(None, description="Of an area, since the value before it.")
    marked_weights: MarkedWeights | None = None
    conformity: Conformity | None = Field(
        None, description="The worst verdict of the points, the change and the marked weights."
    )
    pdf: CertificateFile
    xml: CertificateFile
