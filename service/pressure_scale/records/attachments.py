"""Stored attachments, such as the scan of a certificate, and their removals."""

from pressure_scale.records.base import Record, Results, StoredEntry


class StoredAttachment(StoredEntry, frozen=True, kw_only=True):
    record: str
    name: str
    media_type: str
    size: int
    sha256: str


class StoredRemoval(StoredEntry, frozen=True, kw_only=True):
    attachment: str
    reason: str


AttachmentRecord = Record[StoredAttachment, Results]
