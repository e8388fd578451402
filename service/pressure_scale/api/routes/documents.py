"""The scale as a whole: import, export and verification."""

from typing import Annotated, Any, Literal

from fastapi import Body, Query, Response

from pressure_scale.api.routing import (
    AsTechnician,
    AsViewer,
    LabAsViewer,
    answered,
    creates,
    v1_router,
)
from pressure_scale.formats.documents import write_document
from pressure_scale.operations.administration import verification
from pressure_scale.operations.documents import exchange
from pressure_scale.schemas.documents import Imported, Verification

router = v1_router("Whole scale")

EXAMPLE = {
    "gauges": [
        {"id": "P1", "role": "primary", "medium": "gas", "range": ["20 kPa", "1 MPa"], "t_ref": 23}
    ],
    "characterizations": [
        {
            "id": "P1-2003",
            "gauge": "P1",
            "date": "2003-06-01",
            "a0": "10.079497 cm2",
            "uncertainty": {"c2": "3 ppm", "k": 1},
        }
    ],
}
FORMATS: dict[str, Any] = {"application/json": {}, "application/yaml": {}}


@router.post("/imports", **creates(Imported))
def import_document(
    writing: AsTechnician,
    document: Annotated[dict[str, Any], Body(examples=[EXAMPLE])],
    response: Response,
) -> Imported:
    """Take a scale document as JSON or YAML, all or nothing, in date order.

    Each of its lists holds the entries that the route of the same name takes.
    """
    return answered(response, exchange.import_document(writing, document))


@router.get("/export", response_class=Response, responses={200: {"content": FORMATS}})
def export_document(context: AsViewer, format: Literal["json", "yaml"] = "json") -> Response:
    """A scale document that imports to the same results."""
    content = write_document(exchange.export_document(context), format)
    return Response(content, media_type=f"application/{format}")


@router.get("/verification")
def verify(
    lab: LabAsViewer,
    hash: Annotated[
        str | None,
        Query(pattern="^[0-9a-fA-F]{64}$", description="An earlier answer's, kept elsewhere."),
    ] = None,
) -> Verification:
    """Check the hash chain, rebuild the scale, and compare it with what is served."""
    return verification.verify(lab, hash)
