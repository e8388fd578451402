"""Correcting a record: its form as it was filled, what the edits would move, and a reason."""

import re
from dataclasses import replace
from typing import Any

from starlette.responses import Response

from pressure_scale.errors import ConflictError, ForbiddenError, InvalidError, RefusalError
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.operations.bench.mass_sets import values_answer
from pressure_scale.operations.calibrating.calibrations import calibration_answer
from pressure_scale.operations.calibrating.pressure_calibrations import pressure_calibration_answer
from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.operations.changing import corrections
from pressure_scale.operations.stability.checks import get_check
from pressure_scale.records.base import Record
from pressure_scale.schemas.changes import Change, CorrectionEntry
from pressure_scale.web.correction_forms import ROWS, CorrectionForm, correction_form
from pressure_scale.web.exclusions import exclude_points, row_labels
from pressure_scale.web.filling import Fields, changed, filled, with_edits
from pressure_scale.web.forms import Field, Form, Section
from pressure_scale.web.pages.calibrations import plot_of
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import Review, reviewed, upload_of
from pressure_scale.web.visit import Visit, saved, unchanged
from pressure_scale.web.wording import record_address

pages = Pages()

WHY = Field(
    "why", "Reason for the correction", "", "Owners read it if their results move.", "lines", True
)
_OWN_PLACE = re.compile(r"^(set|replacement)(\.|: |$)")


@pages.form("/correct/{kind}/{id}", "technician")
def correct_record(visit: Visit, kind: str, id: str) -> Response:
    context, record = visit.context, visit.context.record(kind, id)
    if refusal := corrections.refusal_of(context, record):
        raise ForbiddenError(refusal)
    obstacle = corrections.obstacle(visit.state, record)
    if obstacle and not (visit.posted and visit.state.kinds[kind].withdrawable):
        raise ConflictError(obstacle)
    stored = corrections.stored_fields(context, record)
    layout = correction_form(kind, id, stored, corrections.is_first_weighing(visit.state, record))
    held = filled(layout.sections, stored, layout.places) | layout.switches
    sections = [_required_as_held(part, held) for part in layout.sections]
    form = visit.form(*sections, Section("", [WHY]), **held)
    shown: dict[str, Any] = {"review": None}
    if visit.posted:
        with form:
            upload = _edited(visit, form, layout, stored)
            entry = {"record": record.origin, "reason": form.text(WHY)}
            correction = form.parse(
                CorrectionEntry, entry | {"set": changed(stored, upload.fields)}
            )
            if kind == "gauges" and not correction.set:
                return unchanged(record_address(record.origin))
            review = _reviewed(visit, upload, correction)
            if review.stored:
                return _saved(visit, record, review.answer)
            if not (correction.set or review.answer.impact):
                return unchanged(record_address(record.origin))
            shown = {"review": review, **_preview(visit, correction)}
    edits = [one for one in form.edited if one is not WHY and layout.places(one.name)]
    return visit.show("correction.html", record=record, form=form, edits=edits, **shown)


def _required_as_held(section: Section, held: dict[str, str]) -> Section:
    """A record from the API may rightly lack what the form asks of a new one."""
    listed = [replace(one, required=one.required and one.name in held) for one in section.fields]
    return replace(section, fields=listed)


def _edited(visit: Visit, form: Form, layout: CorrectionForm, stored: Fields) -> Upload:
    """The whole entry as the form leaves it."""
    given = form.given()
    replacing, holds = given.get("rows") == "replace", given.get("holds")

    def places(name: str) -> list[str]:
        is_row = not set(ROWS).isdisjoint(name.split(".")[:-1])
        return [] if name == WHY.name or (replacing and is_row) else layout.places(name)

    entry = with_edits(stored, form, places)
    if holds not in (layout.switches.get("holds"), "reported") and not replacing:
        raise InvalidError("These are other measurements, so replace its rows.", "rows")
    for component in entry.get("components", ()):
        component.setdefault("name", "type B")
    if stored.get("kind") == "recharacterization" and "a0" in entry:
        entry.setdefault("correlation_group", None)
    if replacing or holds == "reported":
        for part in (entry, *entry.get("crossfloats", ())):
            for name in ROWS:
                part.pop(name, None)
    if not replacing or holds == "reported" or layout.reader is None:
        if "pieces" in entry:
            entry["pieces"] = [one for one in entry["pieces"] if not one.get("dropped")]
        return Upload(entry, {}, [])
    return _with_new_rows(visit, form, layout, entry, given)


def _with_new_rows(
    visit: Visit, form: Form, layout: CorrectionForm, entry: Fields, given: Fields
) -> Upload:
    assert layout.reader is not None
    options = {one.name for one in form.fields if not layout.places(one.name)}
    table = {name: given[name] for name in options - {WHY.name, *layout.switches} if name in given}
    # A reference that only the new table names gets the bench that the old crossfloats shared.
    first, *others = entry.get("crossfloats", [{}])
    bench = {
        name: value
        for name, value in first.items()
        if not name.startswith("reference_used") and name != "reference"
        if all(one.get(name) == value for one in others)
    }
    upload = upload_of(visit, form, entry | bench | table, layout.reader)
    exclude_points(form, upload)
    crossfloats = upload.fields.get("crossfloats", [])
    for index, one in reversed(list(enumerate(crossfloats))):
        if one.keys().isdisjoint(ROWS):
            form.notes.append(
                f"The table has no rows for the crossfloat against {one.get('reference')}, "
                "so that is left out."
            )
            del crossfloats[index]
            _renumber(upload, index)
    return upload


def _renumber(upload: Upload, removed: int) -> None:
    rows = dict(upload.rows)
    upload.rows.clear()
    for name, numbers in rows.items():
        index, rest = name.removeprefix("crossfloats[").split("]")
        upload.rows[f"crossfloats[{int(index) - (int(index) > removed)}]{rest}"] = numbers


def _reviewed(visit: Visit, upload: Upload, correction: CorrectionEntry) -> Review:
    def correct(writing: Writing, _: Fields) -> Outcome[Change]:
        """Faults and warnings are placed as they would be in the form for a new record."""
        try:
            outcome = corrections.correct(writing, correction)
        except RefusalError as error:
            for fault in error.faults:
                fault.place = tuple(filter(None, (_OWN_PLACE.sub("", one) for one in fault.place)))
            if isinstance(error, ForbiddenError):
                # The form comes back as it was typed, which a page of refusal would lose.
                raise InvalidError(error.cause) from None
            raise
        outcome.answer.warnings = [_OWN_PLACE.sub("", one) for one in outcome.answer.warnings]
        return outcome

    review = reviewed(visit, lambda writing: upload.write(writing, correct))
    return replace(review, rows=row_labels(upload))


def _saved(visit: Visit, record: Record, change: Change) -> Response:
    if change.replacement is None:
        return saved(f"changes/{change.id}" if change.warnings else record.origin)
    if corrections.is_first_weighing(visit.state, record):
        return saved(record.subject or "")
    return saved(change.replacement)


def _preview(visit: Visit, correction: CorrectionEntry) -> dict[str, Any]:
    """The corrected record's own result, for the kinds that have one to look at."""
    context, change = corrections.trial(visit.dry_run, correction)
    kind, _, id = (change.results.replacement or "").partition("/")
    if kind == "calibrations":
        calibration = calibration_answer(context, context.state.get(kind, id))
        return {"calibration": calibration, "plot": plot_of(calibration)}
    if kind == "pressure-calibrations":
        return {"by_pressure": pressure_calibration_answer(context, context.state.get(kind, id))}
    if kind == "mass-set-values":
        return {"weighing": values_answer(context, context.state.get(kind, id))}
    return {"check": get_check(context, id)} if kind == "checks" else {}
