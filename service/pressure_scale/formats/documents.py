"""Documents as JSON or YAML, read into plain dicts and lists, and written back."""

import json
import math
import re
from collections.abc import Iterator
from typing import Any, Literal

import orjson

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.text import decode
from pressure_scale.formats.yaml_documents import read_yaml, repeated_key, too_deep, write_yaml

_JSON_START = re.compile(r'\s*\{\s*["}]')
_KEY_OR_BRACE = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}]')
_NOT_STRUCTURE = bytes(byte for byte in range(256) if byte not in b'[]{}"')
_ONE_BRACKET = bytes.maketrans(b"{}", b"[]")
_ODD_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000"
_PLAIN_SPACES = str.maketrans(dict.fromkeys(_ODD_SPACES, " "))
_QUOTED_OR_LAYOUT = re.compile(
    r"""(?P<quoted>(?<![^\s:,\[{])(?:"(?:[^"\\]|\\[\s\S])*+"|'(?:[^'\n]|'')*+'))
    | (?:^|[,\[{]) (?:[^\S\n]|-(?=\s))*+ (?:\w++:[^\S\n]++)?  # indentation, dashes and a key
    | (?<=["']):[^\S\n]++                                     # after a quoted key
    | (?<!\s)[^\S\n]++(?=$|[,\]}\#])                          # after a value""",
    re.MULTILINE | re.VERBOSE,
)


def read_document(data: bytes) -> dict[str, Any]:
    """A JSON object or a YAML mapping. YAML's scalars stay text, but for null, true and false."""
    if len(data) > limits.DOCUMENT_BYTES:
        raise TooLargeError(
            f"The document is larger than {limits.DOCUMENT_BYTES // limits.MIB} MiB. "
            "Send it in parts, earliest records first."
        )
    text = _with_plain_spaces(decode(data))
    if not _JSON_START.match(text):
        return read_yaml(text)
    return _read_json(text.encode())


def write_document(document: dict[str, Any], format: Literal["yaml", "json"]) -> bytes:
    """UTF-8 that reads back to the same values, to the last bit."""
    if format == "yaml":
        return write_yaml(document)
    return orjson.dumps(document, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def _with_plain_spaces(text: str) -> str:
    """Mail and word processors put no-break spaces in a document's layout. Values keep theirs."""
    if not any(space in text for space in _ODD_SPACES):
        return text
    return _QUOTED_OR_LAYOUT.sub(
        lambda found: found["quoted"] or found[0].translate(_PLAIN_SPACES), text
    )


def _read_json(data: bytes) -> dict[str, Any]:
    _check_nesting(data)
    try:
        document: dict[str, Any] = orjson.loads(data)
        written = orjson.dumps(document)
    except orjson.JSONDecodeError as error:
        if error.doc.startswith(("NaN", "Infinity", "-Infinity"), error.pos):
            _refuse_not_finite(data)
        raise InvalidError(
            f"This is not valid JSON: {error.msg}.", f"Line {error.lineno}", f"column {error.colno}"
        ) from None
    # A repeated key loses its colon on the way through. An escaped colon could make up for it.
    if written.count(b":") != data.count(b":") or b"\\u003" in data:
        _check_keys(data.decode())
    return document


def _refuse_not_finite(data: bytes) -> None:
    """Python writes NaN, which JSON does not have. Its field says more than its line."""

    def places(value: Any, place: str) -> Iterator[str]:
        if isinstance(value, dict):
            for key, inner in value.items():
                yield from places(inner, f"{place}.{key[:100] if key.isprintable() else '?'}")
        elif isinstance(value, list):
            for index, inner in enumerate(value):
                yield from places(inner, f"{place}[{index}]")
        elif isinstance(value, float) and not math.isfinite(value):
            yield place.removeprefix(".")

    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        return
    for place in places(document, ""):
        raise InvalidError("NaN and Infinity are no values. Give one, or leave it out.", place)


def _check_nesting(data: bytes) -> None:
    """Keep only the brackets outside strings, and peel off one level at a time."""
    if b"\\" in data:
        data = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = data.translate(_ONE_BRACKET, _NOT_STRUCTURE).replace(b'""', b"")
    brackets = b"".join(marks.split(b'"')[::2])
    if b"[" * (limits.NESTING + 1) in brackets:
        raise too_deep()
    for _ in range(limits.NESTING):
        brackets = brackets.replace(b"[]", b"")
    if b"[]" in brackets:
        raise too_deep()


def _check_keys(text: str) -> None:
    open_objects: list[set[str]] = []
    for token in _KEY_OR_BRACE.finditer(text):
        if token[0] == "{":
            open_objects.append(set())
        elif token[0] == "}":
            open_objects.pop()
        elif token[2]:
            key = orjson.loads(token[1])
            if key in open_objects[-1]:
                raise repeated_key(key, text.count("\n", 0, token.start()) + 1)
            open_objects[-1].add(key)
