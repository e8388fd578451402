"""Keeping a certificate's scan with the value that was taken from it."""

import hashlib
import re
from itertools import count

from msgspec.structs import asdict

from pressure_scale.errors import ConflictError, InvalidError, NotFoundError
from pressure_scale.formats.scans import ENDINGS, media_type_of
from pressure_scale.journal.access import Caller
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.attachments import AttachmentRecord, StoredAttachment, StoredRemoval
from pressure_scale.records.base import Record
from pressure_scale.schemas.attachments import Attachment, AttachmentFields, RemovalEntry
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.refusals import parsed

TAKE_ATTACHMENTS = ("characterizations", "changes")


class _Removal(RemovalEntry):
    attachment: str


def _target(state: State, origin: str) -> Record:
    kind, _, id = origin.partition("/")
    if kind not in TAKE_ATTACHMENTS:
        kinds = " or ".join(TAKE_ATTACHMENTS)
        raise InvalidError(f"Write it as KIND/ID, where KIND is {kinds}.", "record")
    if (target := state.find(kind, id)) is None:
        raise InvalidError(f"There is no {quoted(id)} among the {kind}.", "record")
    return target


def _admit_removal(draft: Draft, entry: StoredRemoval) -> Admitted:
    attachment = draft.state.get(ATTACHMENTS.name, entry.attachment)
    if _is_removed(draft.state, attachment):
        raise ConflictError(f"{attachment.id} was removed already.")
    return Admitted(attachment.subject)


def _to_staff(caller: Caller, state: State, record: Record) -> bool:
    return caller.may("viewer")


ATTACHMENTS: Kind[StoredAttachment] = Kind(
    name="attachments",
    schema=AttachmentFields,
    stored_type=StoredAttachment,
    admit=lambda draft, entry: Admitted(_target(draft.state, entry.record).subject),
    shown_to=_to_staff,
)
REMOVALS: Kind[StoredRemoval] = Kind(
    name="attachment-removals",
    schema=_Removal,
    stored_type=StoredRemoval,
    admit=_admit_removal,
    shown_to=_to_staff,
)


def _is_removed(state: State, record: AttachmentRecord) -> bool:
    removals = state.records(REMOVALS.name, record.subject)
    return any(one.entry.attachment == record.id for one in removals)


def _answer(context: Context, record: AttachmentRecord) -> Attachment:
    fields = recorded(context, record, with_impact=False)
    return Attachment(**asdict(record.entry), **fields, removed=_is_removed(context.state, record))


def attach(draft: Draft, origin: str, data: bytes, name: str | None) -> AttachmentRecord:
    """The same file again, for the same record, is the same attachment unless that was removed."""
    media_type, sha256 = media_type_of(data), hashlib.sha256(data).hexdigest()
    target = _target(draft.state, origin)
    for earlier in _kept_with(draft.state, target):
        if earlier.entry.sha256 == sha256:
            return earlier
    ids = (f"{target.id[:80]}-scan-{number}" for number in count(1))
    id = next(id for id in ids if draft.state.find(ATTACHMENTS.name, id) is None)
    fields = {"id": id, "record": origin, "name": name or f"{id}.{ENDINGS[media_type]}"}
    fields_of_file = {"media_type": media_type, "size": len(data), "sha256": sha256}
    record = draft.add(ATTACHMENTS, parsed(ATTACHMENTS.adapter, fields | fields_of_file))
    draft.files[record.origin] = data
    return record


def _kept_with(state: State, target: Record) -> list[AttachmentRecord]:
    """A replacement has the slot of the record that it corrects, and so has its attachments."""
    return [
        one
        for one in state.records(ATTACHMENTS.name, target.subject)
        if _target(state, one.entry.record).slot == target.slot and not _is_removed(state, one)
    ]


def add_attachment(
    writing: Writing, data: bytes, record: str, name: str | None = None
) -> Outcome[Attachment]:
    with writing.draft() as draft:
        attached = attach(draft, record, data, name)
        return writing.outcome(draft, _answer(writing.context(draft), attached))


def remove_attachment(writing: Writing, id: str, entry: RemovalEntry) -> Outcome[Attachment]:
    with writing.draft(entry.reason) as draft:
        draft.add(REMOVALS, _Removal(**dict(entry), attachment=id))
        return writing.outcome(draft, get_attachment(writing.context(draft), id))


def get_attachment(context: Context, id: str) -> Attachment:
    return _answer(context, context.record(ATTACHMENTS.name, id))


def list_attachments(
    context: Context, paging: Paging, record: str | None = None
) -> Page[Attachment]:
    """Those that are not removed."""
    context.caller.require("viewer")
    state = context.state
    if record is None:
        listed = [one for one in state.records(ATTACHMENTS.name) if not _is_removed(state, one)]
    else:
        listed = _kept_with(state, _target(state, record))
    return paging.page(listed, lambda one: _answer(context, one))


def get_attachment_file(context: Context, id: str) -> tuple[bytes, str, str]:
    """Its contents, its media type, and a name that is safe to save it under."""
    record: AttachmentRecord = context.record(ATTACHMENTS.name, id)
    content = None if _is_removed(context.state, record) else context.file(record.origin)
    if content is None:
        raise NotFoundError(f"The attachment {record.id} was removed.")
    entry = record.entry
    stem = re.sub(r"[^A-Za-z0-9_-]+", "_", entry.name.rpartition(".")[0] or entry.name).strip("_")
    return content, entry.media_type, f"{stem[:100] or record.id}.{ENDINGS[entry.media_type]}"
