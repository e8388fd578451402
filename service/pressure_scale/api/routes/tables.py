"""Tables: templates to fill in, uploads, and a fit that records nothing."""

from typing import Annotated, Any

from fastapi import File, Response, UploadFile
from pydantic import BeforeValidator, Field, WithJsonSchema

from pressure_scale.api.routing import AsTechnician, AsViewer, answered, creates, v1_router
from pressure_scale.errors import at
from pressure_scale.formats import limits, tables
from pressure_scale.formats.documents import read_document
from pressure_scale.formats.spreadsheets import MEDIA_TYPES
from pressure_scale.operations.bench import mass_sets
from pressure_scale.operations.calibrating import (
    calibrations,
    pressure_calibrations,
    table_fits,
    uploads,
)
from pressure_scale.operations.documents import gauge_lists, history
from pressure_scale.operations.stability import checks
from pressure_scale.schemas.calibrations import Calibration, CalibrationEntry
from pressure_scale.schemas.checks import Check, CheckEntry
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.mass_sets import MassSet, MassSetEntry, MassSetValues, WeighingEntry
from pressure_scale.schemas.moving_in import HistoryImported
from pressure_scale.schemas.pressure_calibrations import (
    PressureCalibration,
    PressureCalibrationEntry,
)
from pressure_scale.schemas.tables import (
    Columns,
    TableFit,
    TableFitOptions,
    TableFormat,
    TableKind,
    TableOptions,
)

router = v1_router("Tables")

TEMPLATES: dict[str, Any] = {media_type: {} for media_type in MEDIA_TYPES.values()}
_AS_TEXT = {"type": "string"}


def _columns(text: Any) -> Any:
    """A form has no mappings, so this one comes as text."""
    return read_document(text.encode()) if isinstance(text, str) else text


class TableForm(TableOptions):
    file: UploadFile = Field(description="CSV, TSV, xlsx, xls or ods, with units in its header.")
    columns: Annotated[Columns | None, BeforeValidator(_columns), WithJsonSchema(_AS_TEXT)] = Field(
        None,
        description="What a column is, by its heading or letter, as JSON or YAML. "
        "A stored upload has it remembered for that header.",
        examples=['{"Value": "area [mm2]", "C": "skip"}'],
    )

    @property
    def data(self) -> bytes:
        """One byte beyond the limit is enough for the reader to refuse it."""
        return self.file.file.read(limits.TABLE_BYTES + 1)


class FitForm(TableForm, TableFitOptions):
    pass


class UploadForm(TableForm):
    entry: str | UploadFile = Field(
        "{}",
        description="The record's other fields, as JSON or YAML.",
        examples=["{gauge: S1, reference: P1, date: 2021-03-02, model: linear}"],
    )

    @property
    def parts(self) -> tuple[dict[str, Any], bytes, TableOptions]:
        entry = self.entry
        with at("entry"):
            fields = read_document(entry.encode() if isinstance(entry, str) else entry.file.read())
        return fields, self.data, self


Uploaded = Annotated[UploadForm, File()]


@router.get("/templates/{kind}", response_class=Response, responses={200: {"content": TEMPLATES}})
def get_template(context: AsViewer, kind: TableKind, format: TableFormat = "csv") -> Response:
    """A table to fill in, with its headings and some simulated rows."""
    headers = {"Content-Disposition": f'attachment; filename="{kind}.{format}"'}
    return Response(tables.template(kind, format), media_type=MEDIA_TYPES[format], headers=headers)


@router.post("/fits")
def fit_table(context: AsViewer, form: Annotated[FitForm, File()]) -> TableFit:
    """Fit a table of pressures and areas. Nothing is stored."""
    return table_fits.fit_table(form.data, form, context.lab)


@router.post("/uploads/calibrations", **creates(Calibration))
def upload_calibration(writing: AsTechnician, form: Uploaded, response: Response) -> Calibration:
    """A calibration whose points or observations come as a table."""
    upload = uploads.with_crossfloats(writing.lab, *form.parts)
    return answered(
        response, upload.record(writing, CalibrationEntry, calibrations.add_calibration)
    )


@router.post("/uploads/checks", **creates(Check))
def upload_check(writing: AsTechnician, form: Uploaded, response: Response) -> Check:
    """A check whose points or observations come as a table."""
    upload = uploads.with_crossfloats(writing.lab, *form.parts)
    return answered(response, upload.record(writing, CheckEntry, checks.add_check))


@router.post("/uploads/pressure-calibrations", **creates(PressureCalibration))
def upload_pressure_calibration(
    writing: AsTechnician, form: Uploaded, response: Response
) -> PressureCalibration:
    """A calibration by pressure whose readings come as a table."""
    add = pressure_calibrations.add_pressure_calibration
    upload = uploads.with_readings(writing.lab, *form.parts)
    return answered(response, upload.record(writing, PressureCalibrationEntry, add))


@router.post("/uploads/mass-sets", **creates(MassSet))
def upload_mass_set(writing: AsTechnician, form: Uploaded, response: Response) -> MassSet:
    """A mass set whose pieces come as a table."""
    upload = uploads.with_pieces(writing.lab, *form.parts)
    return answered(response, upload.record(writing, MassSetEntry, mass_sets.add_mass_set))


@router.post("/uploads/mass-sets/{id}/values", **creates(MassSetValues))
def upload_mass_set_values(
    writing: AsTechnician, id: str, form: Uploaded, response: Response
) -> MassSetValues:
    """The values of a set that was weighed again, as a table."""
    upload = uploads.with_pieces(writing.lab, *form.parts, id)
    outcome = upload.record(
        writing, WeighingEntry, lambda _, entry: mass_sets.add_mass_set_values(writing, id, entry)
    )
    return answered(response, outcome)


@router.post("/uploads/gauges", **creates(Imported))
def upload_gauges(
    writing: AsTechnician, form: Annotated[TableForm, File()], response: Response
) -> Imported:
    """An inventory of gauges, with the stated areas of those that have one. All or nothing.

    Gauges on record are updated where the list differs, which takes a manager. A dry run shows it.
    """
    upload = uploads.with_gauges(writing.lab, {}, form.data, form)
    return answered(response, gauge_lists.upload_gauges(writing, upload))


@router.post("/uploads/history", **creates(HistoryImported))
def upload_history(
    writing: AsTechnician, form: Annotated[TableForm, File()], response: Response
) -> HistoryImported:
    """Old calibrations, one on each row, with their printed U and certificate. All or nothing."""
    upload = history.with_history(writing.lab, {}, form.data, form)
    return answered(response, history.upload_history(writing, upload))
