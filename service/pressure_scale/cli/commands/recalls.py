"""Commands that work a recall case to its close."""

from itertools import islice
from pathlib import Path
from typing import Annotated, Any, get_args

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Terminal, app, command
from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.recalls import (
    ItemState,
    ItemVerdict,
    Recall,
    RecallItem,
    RecallStatus,
    RecallStep,
    StateCounts,
)

group = typer.Typer(help="Work recall cases to their close.", no_args_is_help=True)
app.add_typer(group, name="recall")

Items = Annotated[list[str] | None, typer.Argument(help="Ids of items, or a filter, or --all.")]
Every = Annotated[bool, typer.Option("--all", help="Every item that can take this step.")]
Owner = Annotated[str | None, typer.Option(help='Only this owner\'s items; "" for none.')]
Unlikely = Annotated[
    str | None, typer.Option(help="Only items less likely than this to exceed their tolerance.")
]
STATES = [f"{state.capitalize()}>" for state in get_args(ItemState)]


def _counts(states: StateCounts) -> list[int]:
    return [getattr(states, state) for state in get_args(ItemState)]


def _choice(items: list[str] | None, every: bool, **fields: str | None) -> dict[str, Any]:
    if items and every:
        raise InvalidError("Name items or give --all, not both.")
    given = {"items": "all" if every else items or None, **fields}
    return {name: value for name, value in given.items() if value is not None}


def _reason(case: Recall) -> str:
    if not case.withdrawn_causes:
        return case.reason
    return f"({'withdrawn' if case.cause_withdrawn else 'withdrawn in part'}) {case.reason}"


@command("list", group=group)
def list_recalls(terminal: Terminal, status: RecallStatus | None = None) -> None:
    """The cases, newest first, with how far their items have come."""
    cases = list(terminal.client.list_recalls(status=status))
    if not terminal.shows_json({"items": cases}):
        display.table(
            ["Case", "Date", "Status", *STATES, "Unsettled>", "Reason"],
            ([c.id, c.date, c.status, *_counts(c.states), c.unsettled, _reason(c)] for c in cases),
        )


def _item_row(item: RecallItem) -> list[object]:
    return [
        *(item.calibration, item.owner, format_pressure(float(f"{item.error_p:.4g}"))),
        item.status if item.error is None else display.ppm(item.error, signed=True),
        display.ppm(item.U_issued),
        f"{item.exceedance.probability:.1%}" if item.exceedance else None,
        *(item.verdict, item.state),
    ]


@command("show", group=group)
def show(
    terminal: Terminal,
    case: str,
    owner: Owner = None,
    verdict: ItemVerdict | None = None,
    state: ItemState | None = None,
    limit: Annotated[int, typer.Option(min=1, help="How many of the worst to list.")] = 100,
) -> None:
    """A case and its items, worst first."""
    recall = terminal.client.get_recall(case)
    found = terminal.client.list_recall_items(case, owner=owner, verdict=verdict, state=state)
    items = list(islice(found, limit))
    if terminal.shows_json({"recall": recall, "items": items}):
        return
    display.say(f"{recall.id} is {recall.status}. {recall.cause}, {recall.date}: {recall.reason}")
    display.warn([f"Its cause {one} has since been withdrawn." for one in recall.withdrawn_causes])
    if recall.returned:
        display.say(f"Returned: {recall.returned}. Notices to retract: {recall.to_retract}.")
    numbers = ["At>", "Error / ppm>", "U / ppm>", "Out of tolerance>"]
    display.table(["Item", "Owner", *numbers, "Verdict", "State"], map(_item_row, items))
    display.say(f"Listed: {len(items)} of {recall.items}.")


@command("owners", group=group)
def owners(terminal: Terminal, case: str) -> None:
    """A case's items, counted by owner."""
    listed = list(terminal.client.list_recall_owners(case))
    if not terminal.shows_json({"items": listed}):
        display.table(
            ["Owner", "Recall>", "Notify>", *STATES],
            ([one.owner, one.recall, one.notify, *_counts(one.states)] for one in listed),
        )


@command("notice", group=group)
def notice(terminal: Terminal, case: str, owner: str) -> None:
    """Print the letter to one owner. It marks nothing as notified."""
    answer = terminal.client.get_recall_notice(case, owner)
    if not terminal.shows_json(answer):
        display.say(answer.text.rstrip())


@command("export", group=group)
def export(
    terminal: Terminal,
    case: str,
    file: Annotated[Path, typer.Argument(help="It ends in .csv or .xlsx.")],
    owner: Owner = None,
) -> None:
    """Save a case's items as a spreadsheet."""
    if (suffix := file.suffix.lower()) not in (".csv", ".xlsx"):
        raise InvalidError(f"{file} must end in .csv or .xlsx.")
    data = terminal.client.export_recall(case, "csv" if suffix == ".csv" else "xlsx", owner=owner)
    file.write_bytes(data)
    if not terminal.shows_json({"file": file}):
        display.say(f"Saved {file}")


@command("mark", group=group)
def mark(
    terminal: Terminal,
    case: str,
    state: ItemState,
    items: Items = None,
    every: Every = False,
    owner: Owner = None,
    verdict: ItemVerdict | None = None,
    probability_below: Unlikely = None,
    reason: Annotated[str | None, typer.Option(help="Needed to accept or open again.")] = None,
    reference: Annotated[
        str | None, typer.Option(help="The named items' amendment or new calibration.")
    ] = None,
    dry_run: DryRun = False,
) -> None:
    """Move items to a state."""
    if reference and not items:
        raise InvalidError("--reference goes with items that are named.")
    entry = _choice(
        items,
        every,
        owner=owner,
        verdict=verdict,
        probability_below=probability_below,
        reason=reason,
    )
    entry |= {"references": dict.fromkeys(items or (), reference)} if reference else {}
    answer = terminal.client.add_recall_step(case, entry | {"state": state}, dry_run=dry_run)
    if not terminal.shows_json(answer):
        display.say(f"Items {state}: {answer.items}.")
        display.stored(answer.id, answer.revision, dry_run)


@command("amend", group=group)
def amend(
    terminal: Terminal,
    case: str,
    items: Items = None,
    every: Every = False,
    owner: Owner = None,
    verdict: ItemVerdict | None = None,
    reason: Annotated[str | None, typer.Option(help="By default, the case's.")] = None,
    authorized_by: Annotated[str | None, typer.Option(help="Who authorizes them.")] = None,
    dry_run: DryRun = False,
) -> None:
    """Issue the items' amended certificates, and mark them as amended."""
    entry = _choice(
        items, every, owner=owner, verdict=verdict, reason=reason, authorized_by=authorized_by
    )
    answers = [terminal.client.amend_recall(case, entry, dry_run=dry_run)]
    while answers[-1].remaining and not dry_run:
        answers.append(terminal.client.amend_recall(case, entry))
    if terminal.shows_json({"items": answers}):
        return
    rows = ((item, ", ".join(ids)) for one in answers for item, ids in one.certificates.items())
    display.table(["Item", "Amendment"], rows)
    if skipped := answers[-1].skipped:
        display.say(f"Uses, or results that are lost or correct, and so not amended: {skipped}.")
    display.stored(answers[-1].id, answers[-1].revision, dry_run)


def _which(step: RecallStep) -> str:
    names = ", ".join(name.partition("/")[2] for name in step.names[:3])
    return f"{names}, …" if step.items > 3 else names


@command("steps", group=group)
def steps(terminal: Terminal, case: str) -> None:
    """Who moved a case's items, when and why."""
    listed = list(terminal.client.list_recall_steps(case))
    if not terminal.shows_json({"items": listed}):
        display.table(
            ["When", "Who", "State", "Items>", "Reason", "Which"],
            ([display.time(s.at), s.by, s.state, s.items, s.reason, _which(s)] for s in listed),
        )
        for closure in terminal.client.get_recall(case).closures:
            display.say(f"Closed by {closure.by}, {display.time(closure.at)}: {closure.reason}")


@command("close", group=group)
def close(
    terminal: Terminal,
    case: str,
    reason: Annotated[str, typer.Option(help="The closing remark.")],
    dry_run: DryRun = False,
) -> None:
    """Close a case whose items are all amended, recalibrated or accepted."""
    answer = terminal.client.close_recall(case, {"reason": reason}, dry_run=dry_run)
    if not terminal.shows_json(answer):
        display.say("It can be closed. Nothing was stored." if dry_run else f"{case} is closed.")


@command("thresholds", group=group)
def thresholds(
    terminal: Terminal,
    recall: Annotated[str | None, typer.Option(help="The ratio above which to recall.")] = None,
    notify: Annotated[str | None, typer.Option(help="The ratio above which to notify.")] = None,
    u_growth: Annotated[str | None, typer.Option(help="The growth of U to notify of.")] = None,
) -> None:
    """Show the thresholds of the verdicts, or set them for later writes."""
    answer = terminal.client.get_thresholds()
    given = {"recall": recall, "notify": notify, "u_growth": u_growth}
    if any(given.values()):
        entry = {name: value or getattr(answer, name) for name, value in given.items()}
        answer = terminal.client.set_thresholds(entry)
    if not terminal.shows_json(answer):
        display.say(
            f"Recall above a ratio of {answer.recall:g}. Notify above {answer.notify:g}, "
            f"or where U has grown by more than {100 * answer.u_growth:g} %."
        )
