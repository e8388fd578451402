"""Recall cases: the list, and working one to its close."""

from typing import get_args

from pydantic import TypeAdapter
from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.operations.recalls import amendments, cases, items, papers, steps
from pressure_scale.operations.reports.cases import Case
from pressure_scale.schemas.recalls import AmendmentsEntry, ClosureEntry, ItemState, RecallStepEntry
from pressure_scale.schemas.refusals import parsed
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Form, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, redirect, saved
from pressure_scale.web.wording import address

pages = Pages()

STATES = {state: state.capitalize() for state in get_args(ItemState)}
FILTERS = Section(
    "",
    [
        choice("state", "State", {"": "Any", **STATES}),
        choice("verdict", "Verdict", {"": "Any", "recall": "Recall", "notify": "Notify"}),
        fields.owner(),
    ],
)
STEPS = {
    "notified": "Mark as notified",
    "amend": "Issue amendments",
    "recalibrated": "Mark as recalibrated",
    "accepted": "Accept as it is",
    "amended": "Mark as amended elsewhere",
    "open": "Open again",
}
SCOPES = {"ticked": "The ticked items", "listed": "All that are listed"}
STEP = Section(
    "",
    [
        choice("step", "Step", STEPS, required=True),
        choice("items", "For", SCOPES, default="ticked"),
        Field("reason", "Reason", hint="Needed to accept, or to open again."),
    ],
)
CLOSURE = Section("", [Field("closing", "Closing remark", kind="lines", required=True)])


@pages.get("/recalls", "viewer")
def list_recalls(visit: Visit) -> Response:
    return visit.show("recalls.html", page=cases.list_recalls(visit.context, visit.paging))


@pages.get("/recalls/{id}", "viewer")
def get_recall(visit: Visit, id: str) -> Response:
    return _items(visit, id, visit.form(STEP), visit.form(CLOSURE))


@pages.post("/recalls/{id}", "manager")
def work_recall(visit: Visit, id: str) -> Response:
    step, closure = visit.form(STEP), visit.form(CLOSURE)
    if "closing" in visit.typed:
        with closure:
            entry = closure.parse(ClosureEntry, {"reason": closure.given()["closing"]})
            steps.close_recall(visit.writing, id, entry)
            return saved(f"recalls/{id}")
    else:
        with step:
            left = _take_step(visit, id, step)
            return redirect(visit.link(saved=1, left=left or None))
    return _items(visit, id, step, closure)


def _take_step(visit: Visit, id: str, form: Form) -> int:
    """Tells how many of the chosen items could not take it."""
    given = form.given()
    if given["items"] == "ticked":
        given["items"] = visit.typed.getlist("item")
        if not given["items"]:
            raise InvalidError("Tick at least one item.", "items")
    else:
        filters = Form([FILTERS], visit.query).given()
        if "state" in filters:
            raise InvalidError("Tick the items, or show those in any state.", "items")
        given |= filters | {"items": "all"}
    if (state := given.pop("step")) == "amend":
        entry = form.parse(AmendmentsEntry, given)
        issued = amendments.amend_recall(visit.writing, id, entry).answer
        return issued.skipped + issued.remaining
    steps.add_recall_step(visit.writing, id, form.parse(RecallStepEntry, given | {"state": state}))
    return 0


def _items(visit: Visit, id: str, step: Form, closure: Form) -> Response:
    recall, filters, page = cases.get_recall(visit.context, id), Form([FILTERS], visit.query), None
    with filters:
        page = items.list_recall_items(visit.context, id, visit.paging, **filters.given())
    forms = {"filters": filters, "step": step, "closure": closure}
    return visit.show(
        "recall.html", recall=recall, page=page, most_amended=amendments.MOST_ITEMS, **forms
    )


@pages.get("/recalls/{id}/owners", "viewer")
def list_recall_owners(visit: Visit, id: str) -> Response:
    page = cases.list_recall_owners(visit.context, id, visit.paging)
    return visit.show("recall_owners.html", recall=cases.get_recall(visit.context, id), page=page)


@pages.get("/recalls/{id}/notice", "viewer")
def get_recall_notice(visit: Visit, id: str) -> Response:
    context, owner = visit.context, visit.query.get("owner", "")
    return visit.show(
        "recall_notice.html",
        recall=cases.get_recall(context, id),
        notice=papers.get_recall_notice(context, id, owner),
        unsent=len(Case.named(context, id).chosen(owner, states=["open"])),
    )


@pages.post("/recalls/{id}/notice", "manager")
def mark_notified(visit: Visit, id: str) -> Response:
    given = {"state": "notified", "owner": visit.query.get("owner", "")}
    steps.add_recall_step(visit.writing, id, parsed(TypeAdapter(RecallStepEntry), given))
    return redirect(address("recalls", id, "owners", saved=1))


@pages.get("/recalls/{id}/steps", "viewer")
def list_recall_steps(visit: Visit, id: str) -> Response:
    page = steps.list_recall_steps(visit.context, id, visit.newest_first)
    return visit.show("recall_steps.html", recall=cases.get_recall(visit.context, id), page=page)
