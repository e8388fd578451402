"""Text from the bytes that editors and spreadsheets save."""

import codecs
import re

from pressure_scale.errors import InvalidError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western text has no long run of accented letters, and no UTF-8 pairs. Reading such bytes as
# cp1252 would garble names without a word.
_NOT_WESTERN = re.compile(rb"[\xc0-\xff][\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]")


class EncodingError(InvalidError):
    """The text is in a code page that cannot be told."""


def decode(data: bytes) -> str:
    """Read by the byte-order mark if there is one, or else as UTF-16, UTF-8 or Windows-1252."""
    encoding = _evident_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _NOT_WESTERN.search(data):
            raise _unreadable(data, error.start) from None
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError as error:
            raise _unreadable(data, error.start) from None
    if "\0" in text:
        raise InvalidError("This is not a text file. Save it as text, in UTF-8.")
    # DOS programs end a file with Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a")


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    if even.count(0) > len(even) / 2:
        return "utf-16-be"
    return None


def _unreadable(data: bytes, position: int) -> InvalidError:
    line = data.count(b"\n", 0, position) + 1
    return EncodingError(
        "The file's encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.",
        f"Line {line}",
    )
