"""Commands that issue, fetch and import certificates."""

from pathlib import Path
from typing import Annotated, Any

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Terminal, app, command
from pressure_scale.errors import InvalidError
from pressure_scale.schemas.certificates import Certificate, CertificateState
from pressure_scale.schemas.mass_sets import Basis
from pressure_scale.schemas.numbering import file_stem
from pressure_scale.schemas.values import Uncertainty

certificates = typer.Typer(
    help="Issue, amend, void, fetch and import certificates.", no_args_is_help=True
)
app.add_typer(certificates, name="certificate")

Folder = Annotated[Path | None, typer.Option("--to", help="Save the PDF and the DCC in a folder.")]
Details = Annotated[Path | None, typer.Option(help="Further fields, as YAML or JSON.")]
NewId = Annotated[str | None, typer.Option(help="The new certificate's id.")]
Number = Annotated[
    str | None, typer.Option(help="If absent, from the laboratory's pattern, or else the id.")
]
Unit = Annotated[str | None, typer.Option(help="Of pressure, printed beside SI.")]
Language = Annotated[str | None, typer.Option(help="en, de, es or fr.")]
AuthorizedBy = Annotated[str | None, typer.Option(help="Who authorizes it.")]


def _fields(file: Path | None, **given: str | None) -> dict[str, Any]:
    from pressure_scale.formats.documents import read_document

    fields = read_document(file.read_bytes()) if file else {}
    return fields | {name: value for name, value in given.items() if value is not None}


def _save(terminal: Terminal, certificate: Certificate, folder: Path) -> list[Path]:
    client, id, name = terminal.client, certificate.id, file_stem(certificate.number)
    files = {"pdf": client.get_certificate_pdf(id), "xml": client.get_certificate_xml(id)}
    folder.mkdir(parents=True, exist_ok=True)
    paths = {folder / f"{name}.{format}": data for format, data in files.items()}
    for path, data in paths.items():
        if path.exists() and path.read_bytes() != data:
            raise InvalidError(f"{path} exists, and is another file. Choose another folder.")
        path.write_bytes(data)
    return list(paths)


def _issue(terminal: Terminal, entry: dict[str, Any], folder: Path | None, dry_run: bool) -> None:
    answer = terminal.client.add_certificate(entry, dry_run=dry_run)
    saved = _save(terminal, answer, folder) if folder and not dry_run else []
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    _table([answer])
    if answer.conformity:
        display.say(f"Verdict: {answer.conformity}.")
    display.say("Nothing was stored." if dry_run else f"Issued in revision {answer.revision}.")
    for path in saved:
        display.say(f"Saved {path}")


def _table(listed: list[Certificate]) -> None:
    numbered = any(c.number != c.id for c in listed)
    titles = [
        "Certificate",
        *["Number"] * numbered,
        "Calibration",
        "Gauge",
        "Issued",
        "Authorized by",
    ]
    display.table(
        [*titles, "Amends", "Amended by", "State"],
        (
            [
                *(
                    c.id,
                    *[c.number] * numbered,
                    c.calibration,
                    c.gauge,
                    c.issued.date(),
                    c.authorized_by,
                ),
                *(c.amends, c.amended_by, c.state),
            ]
            for c in listed
        ),
    )


@command("issue", group=certificates)
def issue(
    terminal: Terminal,
    calibration: str,
    id: NewId = None,
    number: Number = None,
    authorized_by: AuthorizedBy = None,
    unit: Unit = None,
    language: Language = None,
    reference_level: Annotated[str | None, typer.Option(help="Where on the item it lies.")] = None,
    file: Details = None,
    folder: Folder = None,
    dry_run: DryRun = False,
) -> None:
    """Certify a calibration's issued result."""
    stated = {"authorized_by": authorized_by, "reference_level": reference_level}
    stated |= {"unit": unit, "language": language}
    entry = _fields(file, calibration=calibration, id=id, number=number, **stated)
    _issue(terminal, entry, folder, dry_run)


@command("amend", group=certificates)
def amend(
    terminal: Terminal,
    reason: Annotated[str, typer.Option(help="Printed on the amendment.")],
    certificate: Annotated[str | None, typer.Argument(help="The one to replace.")] = None,
    calibration: Annotated[
        str | None,
        typer.Option(help="If none is on file for it, or if it succeeds a withdrawn one."),
    ] = None,
    id: NewId = None,
    number: Number = None,
    authorized_by: AuthorizedBy = None,
    file: Details = None,
    folder: Folder = None,
    dry_run: DryRun = False,
) -> None:
    """Replace a certificate by one that states the current result."""
    entry = _fields(file, amends=certificate, calibration=calibration, reason=reason)
    entry |= _fields(None, id=id, number=number, authorized_by=authorized_by)
    _issue(terminal, entry, folder, dry_run)


@command("void", group=certificates)
def void(
    terminal: Terminal,
    certificate: str,
    reason: Annotated[str, typer.Option(help="The customer sees it.")],
    dry_run: DryRun = False,
) -> None:
    """Declare a certificate void, for good."""
    answer = terminal.client.void_certificate(certificate, {"reason": reason}, dry_run=dry_run)
    if not terminal.shows_json(answer):
        display.say("Nothing was stored." if dry_run else f"{answer.id} is void.")


@command("list", group=certificates)
def list_certificates(
    terminal: Terminal,
    gauge: str | None = None,
    calibration: str | None = None,
    state: CertificateState | None = None,
) -> None:
    """The certificates that were issued, oldest first."""
    listed = list(
        terminal.client.list_certificates(gauge=gauge, calibration=calibration, state=state)
    )
    if not terminal.shows_json(listed):
        _table(listed)


@command("get", group=certificates)
def get(terminal: Terminal, certificate: str, folder: Folder = None) -> None:
    """Save a certificate's PDF and DCC, in this folder unless --to names another."""
    answer = terminal.client.get_certificate(certificate)
    saved = _save(terminal, answer, folder or Path())
    if not terminal.shows_json(answer):
        display.warn([answer.state_reason] if answer.state_reason else [])
        for path in saved:
            display.say(f"Saved {path}")


@command("import", group=certificates)
def import_dcc(
    terminal: Terminal,
    file: Annotated[Path, typer.Argument(help="Another laboratory's DCC.")],
    gauge: Annotated[str | None, typer.Option(help="Record it as this gauge's value.")] = None,
    mass_set: Annotated[str | None, typer.Option(help="Record it as this mass set.")] = None,
    id: Annotated[str | None, typer.Option(help="The characterization's id.")] = None,
    t_ref: Annotated[str | None, typer.Option(help="If the DCC states none.")] = None,
    item: Annotated[str | None, typer.Option(help="If the DCC is for several gauges.")] = None,
    basis: Annotated[Basis | None, typer.Option(help="If the DCC does not say.")] = None,
    density: Annotated[str | None, typer.Option(help="For pieces that have none.")] = None,
    u_density: Annotated[str | None, typer.Option(help="Its standard uncertainty.")] = None,
    always_loaded: Annotated[list[str] | None, typer.Option(help="Such as the piston.")] = None,
    correlation_group: str | None = None,
    correlation: Annotated[
        float | None, typer.Option(help="The share of an area's variance that the group holds.")
    ] = None,
    dry_run: DryRun = False,
) -> None:
    """Record a DCC as a gauge's characterization, or as a mass set."""
    client, data = terminal.client, file.read_bytes()
    shared: dict[str, Any] = {"correlation_group": correlation_group, "dry_run": dry_run}
    if gauge and not (mass_set or basis or density or u_density or always_loaded):
        found = client.import_dcc_characterization(
            data, gauge, id=id, t_ref=t_ref, item=item, correlation=correlation, **shared
        )
        answer: Any = found
        summary = f"A0 = {display.mm2(found.a0)} mm², b1 = {found.b1:.4g} /Pa at {found.t_ref:g} °C"
    elif mass_set and not (gauge or id or t_ref or item or correlation is not None):
        answer = weighed = client.import_dcc_mass_set(
            data,
            mass_set,
            basis=basis,
            density=density,
            u_density=u_density,
            always_loaded=always_loaded or (),
            **shared,
        )
        summary = ", ".join(piece.id for piece in (weighed.current or weighed).pieces)
    else:
        raise InvalidError(
            "Give either --gauge (with --id, --t-ref, --item) or --mass-set (with --basis, "
            "--density, --u-density, --always-loaded)."
        )
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    display.say(f"{answer.id}: {summary}")
    if answer.impact:
        display.impact_table(answer.impact)
    display.say("Nothing was stored." if dry_run else f"Recorded in revision {answer.revision}.")


@command("laboratory", create=True)
def laboratory(
    terminal: Terminal,
    file: Annotated[Path | None, typer.Argument(help="New details, as YAML or JSON.")] = None,
    dry_run: DryRun = False,
) -> None:
    """Show or set the letterhead and the stated capability of certificates."""
    client = terminal.client
    answer = (
        client.set_laboratory(_fields(file), dry_run=dry_run) if file else client.get_laboratory()
    )
    if terminal.shows_json(answer):
        return
    lines = (answer.name, answer.address, answer.country, answer.phone, answer.email)
    display.say("\n".join(filter(None, (*lines, answer.accreditation, answer.authorized_by))))
    if answer.capabilities:
        display.table(
            ["Capability for", "Range", *display.EXPRESSION_COLUMNS, "k>", "Terms add"],
            (
                [
                    ", ".join(filter(None, (one.quantity, one.medium, one.mode))) or "all",
                    display.span(one.range),
                    *display.expression_cells(Uncertainty(**one.uncertainty.model_dump())),
                    f"{one.uncertainty.k:g}",
                    "linearly" if one.uncertainty.combine else "in quadrature",
                ]
                for one in answer.capabilities
            ),
        )
