"""Certificates, the laboratory that issues them, and other laboratories' DCCs."""

from typing import Annotated, Any, Literal

from fastapi import Depends, Query, Response

from pressure_scale.api.routing import (
    AsCustomer,
    AsManager,
    AsTechnician,
    AsViewer,
    Paged,
    RawBody,
    Reads,
    answered,
    creates,
    v1_router,
)
from pressure_scale.journal.context import Context
from pressure_scale.operations.certificates import imports, issuer, logos, register
from pressure_scale.schemas.base import Id, Name, Page
from pressure_scale.schemas.certificates import (
    Certificate,
    CertificateEntry,
    CertificateState,
    LaboratoryDetails,
    LaboratoryEntry,
    Logo,
    VoidingEntry,
)
from pressure_scale.schemas.gauges import Characterization
from pressure_scale.schemas.mass_sets import Basis, DensityU, DensityValue, MassSet
from pressure_scale.schemas.papers import Share
from pressure_scale.schemas.quantities import Temperature

router = v1_router("Certificates")

MEDIA_TYPES = {"pdf": "application/pdf", "xml": "application/xml", "png": "image/png"}
_BINARY = {"schema": {"type": "string", "format": "binary"}}
TAKES_A_DCC = {"requestBody": {"required": True, "content": {MEDIA_TYPES["xml"]: _BINARY}}}


_PICTURES = dict.fromkeys(("image/png", "image/jpeg"), _BINARY)
_TAKES_A_LOGO = {"requestBody": {"required": True, "content": _PICTURES}}


def _serves(format: str) -> dict[str, Any]:
    content = {MEDIA_TYPES[format]: _BINARY}
    return {"response_class": Response, "responses": {200: {"content": content}}}


def _file(context: Context, id: str, format: Literal["pdf", "xml"]) -> Response:
    content = register.get_certificate_file(context, id, format)
    name = register.saved_as(context, id)
    headers = {"Content-Disposition": f'attachment; filename="{name}.{format}"'}
    return Response(content, media_type=MEDIA_TYPES[format], headers=headers)


@router.post("/laboratory", **creates(LaboratoryDetails))
def set_laboratory(
    writing: AsManager, entry: LaboratoryEntry, response: Response
) -> LaboratoryDetails:
    """Set the letterhead and the stated capability, for all certificates from now on."""
    return answered(response, issuer.set_laboratory(writing, entry))


@router.get("/laboratory")
def get_laboratory(context: AsViewer) -> LaboratoryDetails:
    return issuer.get_laboratory(context)


@router.post("/laboratory/logo", openapi_extra=_TAKES_A_LOGO, **creates(Logo))
def set_logo(writing: AsManager, picture: RawBody, response: Response) -> Logo:
    """Put a PNG or a JPEG on all certificates from now on. The body is the file."""
    return answered(response, logos.set_logo(writing, picture))


@router.get("/laboratory/logo", **_serves("png"))
def get_logo(context: AsViewer) -> Response:
    """A PNG that the service has drawn itself, and never the bytes that were sent."""
    headers = {"Content-Security-Policy": "sandbox; default-src 'none'"}
    return Response(logos.get_logo(context), media_type=MEDIA_TYPES["png"], headers=headers)


@router.post("/laboratory/logo/removal", **creates(Logo))
def remove_logo(writing: AsManager, response: Response) -> Logo:
    return answered(response, logos.set_logo(writing, None))


@router.post("/certificate-drafts", **_serves("pdf"))
def draft_certificate(
    context: Annotated[Context, Depends(Reads("technician"))], entry: CertificateEntry
) -> Response:
    """The PDF that an entry would give, marked as a draft. Nothing is stored."""
    headers = {"Content-Disposition": 'attachment; filename="draft.pdf"'}
    content = register.draft_certificate(context, entry)
    return Response(content, media_type=MEDIA_TYPES["pdf"], headers=headers)


@router.post("/certificates", **creates(Certificate))
def add_certificate(writing: AsManager, entry: CertificateEntry, response: Response) -> Certificate:
    """Certify a calibration's issued result or, with a `reason`, amend it to the current one."""
    return answered(response, register.add_certificate(writing, entry))


@router.get("/certificates")
def list_certificates(
    context: AsCustomer,
    paging: Paged,
    gauge: str | None = None,
    calibration: str | None = None,
    state: CertificateState | None = None,
    number: str | None = None,
) -> Page[Certificate]:
    return register.list_certificates(context, paging, gauge, calibration, state, number)


@router.get("/certificates/{id}.pdf", **_serves("pdf"))
def get_certificate_pdf(context: AsCustomer, id: str) -> Response:
    """PDF/A-3b, with the DCC attached. It never changes."""
    return _file(context, id, "pdf")


@router.get("/certificates/{id}.xml", **_serves("xml"))
def get_certificate_xml(context: AsCustomer, id: str) -> Response:
    """A Digital Calibration Certificate, version 3.3.0. It never changes."""
    return _file(context, id, "xml")


@router.get("/certificates/{id}")
def get_certificate(context: AsCustomer, id: str) -> Certificate:
    return register.get_certificate(context, id)


@router.post("/certificates/{id}/voiding", **creates(Certificate))
def void_certificate(
    writing: AsManager, id: str, entry: VoidingEntry, response: Response
) -> Certificate:
    """Declare a certificate void, for good. Its files stay as they were issued."""
    return answered(response, register.void_certificate(writing, id, entry))


@router.post("/dcc/characterizations", openapi_extra=TAKES_A_DCC, **creates(Characterization))
def import_dcc_characterization(
    writing: AsTechnician,
    dcc: RawBody,
    response: Response,
    gauge: Id,
    id: Annotated[Id | None, Query(description="GAUGE-DATE if absent.")] = None,
    t_ref: Annotated[Temperature | None, Query(description="If the DCC states none.")] = None,
    item: Annotated[Name | None, Query(description="If the DCC is for several.")] = None,
    correlation_group: Name | None = None,
    correlation: Annotated[Share | None, Query(description="The group's share.")] = None,
) -> Characterization:
    """Record the effective area that a DCC states, as a root of the scale."""
    outcome = imports.import_dcc_characterization(
        writing, dcc, gauge, id, t_ref, item, correlation_group, correlation
    )
    return answered(response, outcome)


@router.post("/dcc/mass-sets", openapi_extra=TAKES_A_DCC, **creates(MassSet))
def import_dcc_mass_set(
    writing: AsTechnician,
    dcc: RawBody,
    response: Response,
    id: Annotated[Id, Query(description="A new set, or one that gets new values.")],
    basis: Annotated[Basis | None, Query(description="If the DCC does not say.")] = None,
    density: Annotated[DensityValue | None, Query(description="For pieces that have none.")] = None,
    u_density: Annotated[DensityU, Query(description="Its standard uncertainty.")] = 0.0,
    always_loaded: Annotated[list[Name] | None, Query()] = None,
    correlation_group: Name | None = None,
) -> MassSet:
    """Record the masses that a DCC states."""
    outcome = imports.import_dcc_mass_set(
        writing, dcc, id, basis, density, u_density, always_loaded or (), correlation_group
    )
    return answered(response, outcome)
