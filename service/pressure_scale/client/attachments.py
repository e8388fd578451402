"""The client's methods for files that are kept with a record."""

from collections.abc import Iterator
from typing import Unpack

from pressure_scale.client.base import BaseClient, Fields, ReadOptions, WriteOptions, path
from pressure_scale.schemas.attachments import Attachment, RemovalEntry


class AttachmentMethods(BaseClient):
    def add_attachment(
        self, file: bytes, record: str, *, name: str | None = None, **options: Unpack[WriteOptions]
    ) -> Attachment:
        """Keep a PDF or a picture with a `record`, such as `characterizations/R1-2024`."""
        return self._post(Attachment, "/v1/attachments", file, record=record, name=name, **options)

    def list_attachments(
        self, *, record: str | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[Attachment]:
        return self._items(Attachment, "/v1/attachments", record=record, **options)

    def get_attachment(self, id: str, **options: Unpack[ReadOptions]) -> Attachment:
        return self._get(Attachment, path("/v1/attachments/{}", id), **options)

    def get_attachment_file(self, id: str, **options: Unpack[ReadOptions]) -> bytes:
        return self._request("GET", path("/v1/attachments/{}/file", id), options).content

    def remove_attachment(
        self, id: str, entry: RemovalEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Attachment:
        return self._post(Attachment, path("/v1/attachments/{}/removal", id), entry, **options)
