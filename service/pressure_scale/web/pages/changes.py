"""Changes: trying them, committing them, and reading their reports."""

from dataclasses import replace
from typing import Any

from starlette.responses import Response

from pressure_scale.errors import ConflictError
from pressure_scale.operations.changing import changes, what_if
from pressure_scale.operations.reports import impacts
from pressure_scale.schemas.changes import ChangeEntry, ChangeSetEntry
from pressure_scale.web import fields, paper_fields
from pressure_scale.web.forms import Field, Form, Section, choice, today
from pressure_scale.web.pictures import impact_pictures
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, redirect, saved
from pressure_scale.web.wording import address
from pressure_scale.web.writes import OvertakenError

pages = Pages()

MOST_CHANGES = 10
WAYS = {
    "shift": "Known better: by a shift",
    "stated": "Known better: a new value",
    "use": "Known better: a later calibration",
    "drift": "The gauge itself drifted",
    "mass-correction": "A mass set was wrong",
    "withdrawal": "A record was wrong",
}
RECHARACTERIZATIONS = ("shift", "stated", "use")
PROFILES = {"linear": "Gradual", "step": "In one step"}
_SINCE = "Of a drift: its last good day. Else blank for all uses of today's value."


def change_sections(index: int, title: str) -> list[Section]:
    """The fields of one change. Their names start with its number."""

    def only(ways: tuple[str, ...], *listed: Field) -> list[Field]:
        when = (f"{index}.way", *ways) if ways else ()
        return [replace(one, name=f"{index}.{one.name}", when=when) for one in listed]

    of_gauges = (*RECHARACTERIZATIONS, "drift")
    usual = [
        *only((), choice("way", "What is learnt", WAYS, default="shift")),
        *only(of_gauges, fields.gauge()),
        *only(("mass-correction",), fields.mass_set()),
        *only(("withdrawal",), Field("record", "Record", "calibrations/S1-2021", required=True)),
        *only(("shift", "drift", "mass-correction"), fields.sized("shift", "Shift", "5 ppm")),
        *only(("shift", "drift"), fields.sized("u", "u(shift)", "1 ppm")),
        *only(("use",), Field("use", "Calibration", hint="To apply backwards.", required=True)),
        *only((), today(label="Learnt on")),
        *only((*of_gauges, "mass-correction"), Field("since", "Since", "", _SINCE, "date")),
        *only(
            ("drift",),
            choice("profile", "Its course", PROFILES, default="linear"),
            Field("until", "Until", hint="If gradual, and over by then.", kind="date"),
        ),
        *only(
            ("mass-correction",),
            Field("pieces.0.id", "Or one piece", hint="In place of a shift of them all."),
            fields.sized("pieces.0.mass.value", "Its right mass", "1000.0021 g"),
        ),
    ]
    rest = [
        *paper_fields.validity(),
        *paper_fields.correlation(),
        Field("uncorrelated", "It leaves its group", kind="flag"),
        Field("detach", "Cut it from its chain", kind="flag"),
        paper_fields.DOF,
    ]
    stated = [
        Section("The new value", fields.area()),
        *paper_fields.uncertainty(),
        Section("Its validity and correlation", rest),
    ]
    when = (f"{index}.way", "stated")
    return [
        Section(title, usual),
        *(replace(part, fields=only((), *part.fields), when=when) for part in stated),
    ]


def _entries(form: Form, signing: Form | None = None) -> list[ChangeEntry]:
    """`signing` holds each change's reason and id. A trial needs neither."""
    listed, signed = [], signing.given() if signing else {}
    for index, change in form.given().items():
        way = change.pop("way")
        change["kind"] = "recharacterization" if way in RECHARACTERIZATIONS else way
        if change.pop("uncorrelated", False):
            change.setdefault("correlation_group", None)
        listed.append(change | signed.get(index, {"reason": "What-if"}))
    entries: list[ChangeEntry] = (signing or form).parse(list[ChangeEntry], listed)
    return entries


@pages.form("/what-if", "manager")
def try_changes(visit: Visit) -> Response:
    """The address holds the trial, and only what it holds can be committed."""
    asked = visit.typed
    count = max([1, *(n + 1 for n in range(MOST_CHANGES) if f"{n}.way" in asked)])
    count = min(max(count + ("more" in asked) - ("fewer" in asked), 1), MOST_CHANGES)
    titles = [f"Change {number + 1}" if count > 1 else "" for number in range(count)]
    form = visit.form(*(part for one in enumerate(titles) for part in change_sections(*one)))
    signing = visit.form(*(_signature(*one) for one in enumerate(titles)))
    as_tried = _texts(form) == _texts(Form(form.sections, visit.query))
    if visit.posted:
        if "revision" not in asked or not as_tried:
            return _try(visit, form, signing)
        with signing:
            return _commit(visit, Form(form.sections, visit.query), signing)
    shown: dict[str, Any] = {"impact": None}
    if "run" in visit.query and as_tried:
        with form:
            trial = what_if.trial(visit.dry_run, _entries(form))
            shown = {
                "impact": impacts.impact_page(trial.context, trial.report, visit.paging),
                "pictures": impact_pictures(trial.context, trial.report, trial.subjects),
                # Each starts with the id that its change was lent.
                "warnings": [text.partition(": ")[2] for text in trial.warnings],
            }
    return visit.show("what_if.html", form=form, signing=signing, count=count, **shown)


def _texts(form: Form) -> dict[str, str]:
    return {one.name: form.text(one) for one in form.fields}


def _try(visit: Visit, form: Form, signing: Form) -> Response:
    """Go to the address of what is typed now. That is also what Commit does after an edit."""
    query = _texts(form) | _texts(signing)
    if "revision" in visit.typed:
        query["edited"] = "1"
    if "more" not in visit.typed and "fewer" not in visit.typed:
        query["run"] = "1"
    return redirect(address("what-if", **query))


def _commit(visit: Visit, tried: Form, signing: Form) -> Response:
    """Only at the revision of the report that was shown."""
    entries, shown = _entries(tried, signing), visit.typed["revision"]
    revision = int(shown[:12]) if shown.isdecimal() else -1
    writing = replace(visit.writing, expected_revision=revision)
    try:
        if len(entries) == 1:
            return saved(f"changes/{changes.add_change(writing, entries[0]).answer.id}")
        together = what_if.add_change_set(writing, ChangeSetEntry(changes=entries))
    except OvertakenError:
        raise ConflictError(
            "Something else was recorded since you tried this. The report above is up to date "
            "now: look at it, and commit again."
        ) from None
    return saved(f"change-sets/{together.answer.id}")


def _signature(index: int, title: str) -> Section:
    reason = Field(
        f"{index}.reason", "Reason", "", "Owners read it in their notice.", "lines", True
    )
    return Section(title, [reason, replace(fields.own_id(), name=f"{index}.id")])


@pages.get("/changes", "viewer")
def list_changes(visit: Visit) -> Response:
    form, page = visit.form(Section("", [fields.gauge(need=False)])), None
    with form:
        page = changes.list_changes(visit.context, visit.newest_first, form.given().get("gauge"))
    return visit.show("changes.html", form=form, page=page)
