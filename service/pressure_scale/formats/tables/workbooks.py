"""Workbooks of any format: held to the limits, and refused clearly if they are damaged."""

import io
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from pressure_scale.errors import InvalidError, RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.tables import ods, xls, xlsx
from pressure_scale.formats.tables.cells import Grid, Line

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ARCHIVE = b"PK\x03\x04"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_COMPOUND_FILE, _ARCHIVE))


def sheets(data: bytes) -> list[Grid]:
    with _damage_refused():
        if data.startswith(_COMPOUND_FILE):
            found = xls.sheets(data)
        else:
            parts = _unpacked(data)
            found = ods.sheets(parts) if "content.xml" in parts else xlsx.sheets(data, parts)
    return [replace(grid, lines=partial(_guarded, grid.lines)) for grid in found]


def _guarded(lines: Callable[[], Iterator[Line]]) -> Iterator[Line]:
    with _damage_refused():
        yield from lines()


@contextmanager
def _damage_refused() -> Iterator[None]:
    """The libraries raise errors of a dozen kinds for a file that is not what it claims."""
    try:
        yield
    except RefusalError:
        raise
    except Exception as error:
        raise _damaged() from error


def _damaged() -> RefusalError:
    return InvalidError(
        "This is not an .xlsx, .xls or .ods workbook, or it is damaged or encrypted. "
        "Save it as .xlsx or CSV, without a password."
    )


def _unpacked(data: bytes) -> dict[str, bytes]:
    """The parts of an archive by name, if it is within the limits."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > limits.WORKBOOK_PARTS:
            raise TooLargeError(f"The workbook has more than {limits.WORKBOOK_PARTS} parts.")
        too_large = TooLargeError(
            f"The workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // limits.MIB} MiB "
            f"or {limits.WORKBOOK_ELEMENTS:,} elements. Copy the table into a workbook of its own."
        )
        if sum(part.file_size for part in parts) > limits.WORKBOOK_UNPACKED_BYTES:
            raise too_large
        elements, unpacked = 0, {}
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise _damaged()
            with archive.open(part) as stream:
                # Asking for the stated size keeps a part that understates it from unpacking whole.
                content = unpacked[part.filename] = stream.read(part.file_size)
            never_parsed = "/media/" in part.filename or part.filename.startswith(
                ("Pictures/", "META-INF/")
            )
            if b"<!DOCTYPE" in content.replace(b"\0", b"") and not never_parsed:
                raise _damaged()
            elements += content.count(b"<") - content.count(b"</")
            if elements > limits.WORKBOOK_ELEMENTS:
                raise too_large
            if content.count(b"</v></c></row>") > limits.TABLE_ROWS + limits.TITLE_ROWS:
                raise TooLargeError(
                    f"A sheet has more than {limits.TABLE_ROWS:,} rows. If it is not the table, "
                    "copy the table into a workbook of its own."
                )
    return unpacked
