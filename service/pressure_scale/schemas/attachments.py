"""Files that are kept with a record, such as the scan of a certificate."""

from pydantic import Field

from pressure_scale.schemas.base import Id, Name, RecordEntry, Text
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import Recorded


class AttachmentFields(RecordEntry):
    record: str = Field(description="What it is kept with, as `KIND/ID`.")
    name: Name
    media_type: str = Field(description="As its contents show, whatever its name says.")
    size: int = Field(description="In bytes.")
    sha256: str


class Attachment(Echo, Recorded, AttachmentFields):
    id: Id
    removed: bool


class RemovalEntry(RecordEntry):
    """The file stays in the journal, and is no longer listed or served."""

    reason: Text
