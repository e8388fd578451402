"""Recall cases: the list, and working one to its close."""

from typing import Any, NamedTuple, get_args

from pydantic import TypeAdapter
from starlette.responses import Response

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal.context import Paging, Writing
from pressure_scale.metrology.numerals import counted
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
VERDICTS = {"": "Any", "recall": "Recall", "notify": "Notify", "none": "None: returned"}
FILTERS = Section(
    "",
    [
        choice("state", "State", {"": "Any", **STATES}),
        choice("verdict", "Verdict", VERDICTS),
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
CLOSURE = Section("", [Field("closing", "Closing remark", kind="lines", required=True)])


@pages.get("/recalls", "viewer")
def list_recalls(visit: Visit) -> Response:
    return visit.show("recalls.html", page=cases.list_recalls(visit.context, visit.paging))


class Listed(NamedTuple):
    """The items that a page's filters leave, on all its pages."""

    filters: Form
    chosen: dict[str, Any]
    origins: list[str] | None
    """Given for the items of one step, which no filter of a further step can name."""
    total: int


def _listed(visit: Visit, id: str) -> Listed:
    case, filters = Case.named(visit.context, id), Form([FILTERS], visit.query)
    with filters:
        given, step = filters.given(), visit.query.get("taken") or None
        states = [given["state"]] if "state" in given else None
        seqs = case.chosen(given.get("owner"), given.get("verdict"), states, step)["seq"].tolist()
        origins = [visit.state.by_seq(seq).origin for seq in seqs] if step else None
        return Listed(filters, given | {"step": step}, origins, len(seqs))
    return Listed(filters, {}, None, 0)


def _step_form(visit: Visit, listed: Listed) -> Form:
    every = f"All {listed.total} that are listed"
    if listed.total > visit.paging.limit:
        every += ", on every page"
    scopes = {"ticked": "The ticked items", "listed": every}
    asked = [
        choice("step", "Step", STEPS, required=True),
        choice("items", "For", scopes, default="ticked"),
        Field("reason", "Reason", hint="Needed to accept, or to open again."),
    ]
    return visit.form(Section("", asked))


@pages.get("/recalls/{id}", "viewer")
def get_recall(visit: Visit, id: str) -> Response:
    listed, paging = _listed(visit, id), visit.paging
    if listed.total <= paging.start > 0 and not visit.refilled:
        # A step can empty the last page of a filtered list.
        last = max(listed.total - 1, 0) // paging.limit * paging.limit
        return redirect(visit.link(**{**visit.query, "cursor": last or None}))
    return _items(visit, id, listed, _step_form(visit, listed), visit.form(CLOSURE))


@pages.post("/recalls/{id}", "manager")
def work_recall(visit: Visit, id: str) -> Response:
    listed = _listed(visit, id)
    step, closure = _step_form(visit, listed), visit.form(CLOSURE)
    if "closing" in visit.typed:
        with closure:
            entry = closure.parse(ClosureEntry, {"reason": closure.given()["closing"]})
            steps.close_recall(visit.writing, id, entry)
            return saved(f"recalls/{id}")
    else:
        with step:
            left = _take_step(visit, id, step, listed)
            return redirect(visit.link(saved=1, left=left or None))
    return _items(visit, id, listed, step, closure)


def _take_step(visit: Visit, id: str, form: Form, listed: Listed) -> int:
    """Tells how many of the chosen items got no amendment."""
    given = form.given()
    state, every = given.pop("step"), given["items"] == "listed"
    if not every:
        given["items"] = visit.typed.getlist("item")
        if not given["items"]:
            raise InvalidError("Tick at least one item.", "items")
    elif listed.filters.errors:
        raise InvalidError("Put the filters right first.", "items")
    elif listed.origins is not None:
        given["items"] = listed.origins
    else:
        filters = {name: listed.chosen.get(name) for name in ("owner", "verdict")}
        given |= filters | {"in_state": listed.chosen.get("state"), "items": "all"}

    def take(writing: Writing) -> int:
        if state == "amend":
            issued = amendments.amend_recall(writing, id, form.parse(AmendmentsEntry, given)).answer
            return issued.skipped + issued.remaining
        steps.add_recall_step(writing, id, form.parse(RecallStepEntry, given | {"state": state}))
        return 0

    if every and visit.typed.get("listed", str(listed.total)) != str(listed.total):
        # A form that is only sent again has shortened the list itself, and stores nothing.
        take(visit.dry_run)
        if visit.watch.adds_records:
            now = counted(listed.total, "item")
            raise ConflictError(f"The list has changed, and now has {now}. Look it over.", "items")
    return take(visit.writing)


def _items(visit: Visit, id: str, listed: Listed, step: Form, closure: Form) -> Response:
    context, page = visit.context, None
    if not listed.filters.errors:
        page = items.list_recall_items(context, id, visit.paging, **listed.chosen)
    taken = steps.list_case_history(context, id, Paging(1, backwards=True)).items
    return visit.show(
        "recall.html",
        recall=cases.get_recall(context, id),
        page=page,
        total=listed.total,
        last_taken=taken[0] if taken else None,
        most_amended=amendments.MOST_ITEMS,
        filters=listed.filters,
        step=step,
        closure=closure,
    )


@pages.get("/recalls/{id}/owners", "viewer")
def list_recall_owners(visit: Visit, id: str) -> Response:
    page = cases.list_recall_owners(visit.context, id, visit.paging)
    return visit.show("recall_owners.html", recall=cases.get_recall(visit.context, id), page=page)


@pages.get("/recalls/{id}/notice", "viewer")
def get_recall_notice(visit: Visit, id: str) -> Response:
    context, owner = visit.context, visit.query.get("owner", "")
    case = Case.named(context, id)
    seqs = case.chosen(owner)["seq"].tolist()
    return visit.show(
        "recall_notice.html",
        recall=cases.get_recall(context, id),
        notice=papers.get_recall_notice(context, id, owner),
        unsent=sum(case.awaits_notice(seq) for seq in seqs),
    )


@pages.post("/recalls/{id}/notice", "manager")
def mark_notified(visit: Visit, id: str) -> Response:
    given = {"state": "notified", "owner": visit.query.get("owner", "")}
    steps.add_recall_step(visit.writing, id, parsed(TypeAdapter(RecallStepEntry), given))
    return redirect(address("recalls", id, "owners", saved=1))


@pages.get("/recalls/{id}/steps", "viewer")
def list_recall_steps(visit: Visit, id: str) -> Response:
    page = steps.list_case_history(visit.context, id, visit.newest_first)
    return visit.show("recall_steps.html", recall=cases.get_recall(visit.context, id), page=page)
