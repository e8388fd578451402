"""The logo on the letterhead of certificates. The newest record holds."""

import hashlib
from collections.abc import Callable

from pressure_scale.errors import NotFoundError, UnavailableError
from pressure_scale.formats.certificates.logos import as_png
from pressure_scale.journal.context import Context, Outcome, Writing
from pressure_scale.journal.draft import Admitted, Kind
from pressure_scale.journal.state import State
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.certificates import StoredLogo
from pressure_scale.schemas.certificates import Logo, LogoFields

LOGOS: Kind[StoredLogo] = Kind(
    name="logos",
    schema=LogoFields,
    stored_type=StoredLogo,
    admit=lambda draft, entry: Admitted(),
    role="manager",
)


def has_logo(state: State) -> bool:
    records = state.records(LOGOS.name)
    return bool(records and records[-1].entry.sha256)


def logo_in_force(state: State, file: Callable[[str], bytes | None]) -> bytes | None:
    if not has_logo(state):
        return None
    if (png := file(state.records(LOGOS.name)[-1].origin)) is None:
        raise UnavailableError("The database has lost the logo. Set it again, or restore a backup.")
    return png


def get_logo(context: Context) -> bytes:
    if (png := logo_in_force(context.state, context.file)) is None:
        raise NotFoundError("The laboratory has no logo.")
    return png


def set_logo(writing: Writing, picture: bytes | None) -> Outcome[Logo]:
    """None takes the logo off. Setting what holds already stores nothing."""
    png = None if picture is None else as_png(picture)
    entry = LogoFields(sha256=hashlib.sha256(png).hexdigest() if png else None)
    with writing.draft() as draft:
        records = draft.state.records(LOGOS.name)
        if records and records[-1].entry.sha256 == entry.sha256:
            record = records[-1]
        else:
            record = draft.add(LOGOS, entry)
            if png and draft.records:
                draft.files[record.origin] = png
        fields = recorded(writing.context(draft), record, with_impact=False)
        return writing.outcome(draft, Logo(id=record.id, sha256=record.entry.sha256, **fields))
