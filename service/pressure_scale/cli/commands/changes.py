"""Commands that try, record and read changes."""

import datetime
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Terminal, command
from pressure_scale.client.base import WriteOptions
from pressure_scale.errors import InvalidError, at
from pressure_scale.schemas.changes import Change, ChangeSet, ChangeSummary


def _text(help: str) -> Any:
    return typer.Option(help=help, show_default=False)


Limit = Annotated[int, typer.Option(help="How many of the worst to list, up to 1000.")]
Date = Annotated[str | None, _text("When it was learnt. By default, today.")]
Reason = Annotated[str, _text("Why.")]
NewId = Annotated[str | None, _text("The change's id.")]


def _read(file: Path) -> dict[str, Any]:
    from pressure_scale.formats.documents import read_document

    with at(str(file)):
        return read_document(file.read_bytes())


def _given(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def _show(terminal: Terminal, answer: Change | ChangeSet, dry_run: bool) -> None:
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    for change in answer.changes if isinstance(answer, ChangeSet) else [answer]:
        display.say(_described(change))
    if isinstance(answer, ChangeSet) or answer.kind not in ("status", "gauge-update"):
        display.impact_table(answer)
    display.stored(answer.id, answer.revision, dry_run)
    if answer.recall_case and not dry_run:
        display.say(f"It opened a recall case: pressure-scale recall show {answer.recall_case}")


def _described(change: ChangeSummary) -> str:
    entry = change.entry
    if entry.kind == "withdrawal":
        heir = f", replaced by {change.replacement}" if change.replacement else ""
        return f"A withdrawal of {entry.record}{heir}."
    if entry.kind == "status":
        return f"{entry.gauge} is {entry.status.replace('-', ' ')} from {entry.date}."
    if entry.kind == "gauge-update":
        return f"An update of {entry.gauge}: {', '.join(entry.set)}."
    subject = entry.mass_set if entry.kind == "mass-correction" else entry.gauge
    return f"A {entry.kind} of {subject}, reaching back to {change.since}."


@command("what-if")
def what_if(
    terminal: Terminal,
    gauges: Annotated[list[str] | None, typer.Argument(help="Gauges that change alike.")] = None,
    shift: Annotated[str | None, _text("Its relative change, such as 5ppm.")] = None,
    u: Annotated[str | None, typer.Option("--u", help="The shift's standard uncertainty.")] = None,
    use: Annotated[str | None, _text("A later calibration, to apply backwards.")] = None,
    drift: Annotated[Literal["linear", "step"] | None, _text("The gauge itself moved.")] = None,
    mass_set: Annotated[str | None, _text("A mass set that is to be shifted.")] = None,
    since: Annotated[str | None, _text("From when, as YYYY-MM-DD.")] = None,
    until: Annotated[str | None, _text("When a linear drift ended.")] = None,
    date: Date = None,
    reason: Annotated[str | None, _text("Why. Needed to commit.")] = None,
    id: NewId = None,
    file: Annotated[Path | None, _text("A change, or a list `changes`, as YAML or JSON.")] = None,
    commit: Annotated[bool, typer.Option("--commit", help="Record it for real.")] = False,
    expected_revision: Annotated[int | None, _text("Refuse if the scale has moved on.")] = None,
    limit: Limit = 25,
) -> None:
    """Which calibrations changes would move, and how far. Only --commit stores them."""
    if not (gauges or file or mass_set):
        raise InvalidError("Name a gauge and its --shift, or a change's --file.")
    usual: dict[str, Any] = {"kind": "recharacterization", "date": datetime.date.today()}
    usual |= {} if commit else {"reason": "What-if"}
    given = _given(shift=shift, u=u, use=use, since=since, until=until, date=date, reason=reason)
    given |= {"kind": "drift", "profile": drift} if drift else {}
    given |= {"kind": "mass-correction", "mass_set": mass_set} if mass_set else {}
    read = _read(file) if file else {}
    options: WriteOptions = {"dry_run": not commit, "expected_revision": expected_revision}
    if "changes" in read:
        listed = read["changes"]
        if gauges or not (isinstance(listed, list) and all(type(one) is dict for one in listed)):
            raise InvalidError("Give a list of whole changes, and name no gauge.", "changes")
        entry = read | {"changes": [usual | one | given for one in listed]}
    else:
        one = usual | read | given
        each = [one | {"gauge": gauge} for gauge in gauges or ()] or [one]
        entry = {"changes": each} if len(each) > 1 else each[0]
    add = terminal.client.add_change_set if "changes" in entry else terminal.client.add_change
    _show(terminal, add(entry | _given(id=id), limit=limit, **options), not commit)


def _record(terminal: Terminal, dry_run: bool, date: str | None, **fields: Any) -> None:
    entry = _given(**fields, date=date or datetime.date.today())
    _show(terminal, terminal.client.add_change(entry, limit=25, dry_run=dry_run), dry_run)


@command("withdraw")
def withdraw(
    terminal: Terminal,
    record: Annotated[str, typer.Argument(help="As KIND/ID, such as calibrations/S1-2021.")],
    reason: Reason,
    replacement: Annotated[Path | None, _text("The right entry, as YAML or JSON.")] = None,
    date: Date = None,
    id: NewId = None,
    dry_run: DryRun = False,
) -> None:
    """Take a wrong record out of force, and report what relied on it."""
    heir = _read(replacement) if replacement else None
    fields = {"record": record, "replacement": heir, "reason": reason, "id": id}
    _record(terminal, dry_run, date, kind="withdrawal", **fields)


@command("set-status")
def set_status(
    terminal: Terminal,
    gauge: str,
    status: Literal["in-service", "out-of-service", "retired"],
    reason: Reason,
    date: Annotated[str | None, _text("From when. By default, today.")] = None,
    id: NewId = None,
    dry_run: DryRun = False,
) -> None:
    """Take a gauge out of service, retire it, or put it back."""
    _record(
        terminal, dry_run, date, kind="status", gauge=gauge, status=status, reason=reason, id=id
    )


@command("update-gauge")
def update_gauge(
    terminal: Terminal,
    gauge: str,
    reason: Reason,
    fields: Annotated[
        list[str] | None, typer.Argument(help="As owner=Acme. An empty value removes the field.")
    ] = None,
    file: Annotated[Path | None, _text("Fields such as `range`, as YAML or JSON.")] = None,
    id: NewId = None,
    dry_run: DryRun = False,
) -> None:
    """Give a gauge a new owner or tolerance, or correct its record."""
    changed = _read(file) if file else {}
    for field in fields or ():
        name, equals, value = field.partition("=")
        if not equals:
            raise InvalidError(f"Write {field} as NAME=VALUE.")
        changed[name] = value or None
    _record(
        terminal, dry_run, None, kind="gauge-update", gauge=gauge, set=changed, reason=reason, id=id
    )


@command("changes")
def changes(terminal: Terminal, gauge: str | None = None) -> None:
    """The recorded changes, in order of writing."""
    listed = list(terminal.client.list_changes(gauge=gauge))
    if not terminal.shows_json({"items": listed}):
        display.table(
            ["Change", "Date", "What", "Reason", "Withdrawn by"],
            ([c.id, c.date, _described(c), c.reason, c.withdrawn_by] for c in listed),
        )


@command("impact")
def impact(terminal: Terminal, change: str, limit: Limit = 100) -> None:
    """A recorded change's report, as it was."""
    answer = terminal.client.get_change(change, limit=limit)
    if not terminal.shows_json(answer):
        display.say(f"{answer.id}, a {answer.kind} of {answer.date}: {answer.reason}")
        display.impact_table(answer)
