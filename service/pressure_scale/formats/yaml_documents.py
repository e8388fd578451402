"""YAML through libyaml's stream of events.

Ordinary loaders read the id 010 as a number and 3e-6 as text, let a repeated key pass, and recurse
without limit. Building from events avoids all that, and never holds a tree of nodes in memory.
"""

import datetime
import re
from collections.abc import Iterator
from typing import Any

import yaml
from yaml import events

from pressure_scale.errors import InvalidError, RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.metrology.numerals import quoted

_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
_TAGS = {"!"} | {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq")}
_MERGE = "<<"
_NOT_TEXT_ELSEWHERE = re.compile(
    r"[-+.]?[0-9][0-9a-fox_.:+-]*(?<!-[0-9]{2}-[0-9]{2})|[-+]?\.(inf|nan)|yes|no|on|off|<<|=",
    re.IGNORECASE,
)


def too_deep(*place: str) -> RefusalError:
    return InvalidError(f"Lists and mappings are nested more than {limits.NESTING} deep.", *place)


def repeated_key(key: str, line: int) -> RefusalError:
    return InvalidError(f"{quoted(key)} is given twice. Keep one of them.", f"Line {line}")


def read_yaml(text: str) -> dict[str, Any]:
    parser = yaml.CBaseLoader(text)
    try:
        return _Reader(parser).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        assert mark is not None
        cause = f"This is not valid YAML: {error.problem}"
        if error.context and error.context_mark:
            cause += f", {error.context} that starts on line {error.context_mark.line + 1}"
        line = "".join(text.split("\n", mark.line + 1)[mark.line : mark.line + 1])
        advice = " Indent with spaces, not tabs." if "\t" in line else ""
        raise InvalidError(
            f"{cause}.{advice}", f"Line {mark.line + 1}", f"column {mark.column + 1}"
        ) from None
    except yaml.reader.ReaderError as error:
        number = text.encode().count(b"\n", 0, error.position) + 1
        raise InvalidError(f"This is not valid YAML: {error.reason}.", f"Line {number}") from None
    except UnicodeDecodeError:
        raise InvalidError("This is not valid YAML: a tag is not UTF-8.") from None
    finally:
        parser.dispose()


class _Reader:
    def __init__(self, parser: Any) -> None:
        self._next = parser.get_event
        self._anchors: dict[str, Any] = {}
        self._extents: dict[str, tuple[int, int]] = {}
        self._repeated = 0
        self._keys: dict[str, str] = {}

    def document(self) -> dict[str, Any]:
        found = None
        while type(event := self._next()) is not events.StreamEndEvent:
            if not isinstance(event, events.NodeEvent):
                continue
            if type(event) is events.ScalarEvent and not event.value:
                continue
            if found is not None:
                raise InvalidError(
                    'A second document starts here. Remove the "---" and join the lists.',
                    _line(event),
                )
            if type(event) is not events.MappingStartEvent:
                raise InvalidError(
                    'A document is a mapping of names to values, such as "gauges:" and its list.',
                    _line(event),
                )
            found = self._value(event, 0)
        if found is None:
            raise InvalidError("The document is empty.")
        return dict(found)

    def _value(self, event: Any, depth: int) -> Any:
        kind = type(event)
        value: Any
        if kind is events.ScalarEvent:
            value = event.value
            if value in _WORDS and event.implicit[0]:
                value = _WORDS[value]
        elif kind is events.AliasEvent:
            return self._alias(event, depth)
        elif depth >= limits.NESTING:
            raise too_deep(_line(event))
        elif kind is events.MappingStartEvent:
            value = self._mapping(depth + 1)
        else:
            value = []
            while type(item := self._next()) is not events.SequenceEndEvent:
                value.append(self._value(item, depth + 1))
        if event.tag and event.tag not in _TAGS:
            raise InvalidError(f"The tag {quoted(event.tag)} is not read. Remove it.", _line(event))
        if event.anchor:
            self._anchors[event.anchor] = value
            self._extents.pop(event.anchor, None)
        return value

    def _mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merge = None
        while type(event := self._next()) is not events.MappingEndEvent:
            if type(event) is not events.ScalarEvent:
                raise InvalidError("A key must be plain text.", _line(event))
            key = self._keys.setdefault(event.value, event.value)
            if key in mapping:
                raise repeated_key(key, _line_number(event))
            mapping[key] = value = self._value(self._next(), depth)
            if value is None and key[:1].isdigit():
                raise InvalidError(
                    f"{quoted(key)} stands alone. Inside braces a comma ends a value, "
                    "so write numbers with a decimal point and no commas.",
                    _line(event),
                )
            if key == _MERGE and event.implicit[0]:
                merge = event
        if merge is not None:
            merged = mapping.pop(_MERGE)
            for defaults in merged if isinstance(merged, list) else [merged]:
                if not isinstance(defaults, dict):
                    raise InvalidError('"<<" takes a mapping, or a list of them.', _line(merge))
                for key, value in defaults.items():
                    mapping.setdefault(key, value)
        return mapping

    def _alias(self, event: Any, depth: int) -> Any:
        name = event.anchor
        if name not in self._anchors:
            raise InvalidError(
                f"The alias {quoted('*' + name)} has no finished anchor before it.", _line(event)
            )
        if name not in self._extents:
            self._extents[name] = _extent(self._anchors[name])
        size, height = self._extents[name]
        self._repeated += size
        if self._repeated > limits.ALIAS_VALUES + event.start_mark.index:
            raise TooLargeError(
                f"Aliases repeat more than {limits.ALIAS_VALUES:,} values. Write the values out.",
                _line(event),
            )
        if depth + height > limits.NESTING:
            raise too_deep(_line(event))
        return self._anchors[name]


def _extent(value: Any) -> tuple[int, int]:
    """The number of values inside, where long text counts as several, and the levels."""
    if not isinstance(value, dict | list):
        return 1 + (len(value) // 32 if isinstance(value, str) else 0), 0
    size, height = 1, 0
    for item in [*value, *value.values()] if isinstance(value, dict) else value:
        item_size, item_height = _extent(item)
        size, height = size + item_size, max(height, item_height)
    return size, height + 1


def _line_number(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _line(event: Any) -> str:
    return f"Line {_line_number(event)}"


def write_yaml(document: dict[str, Any]) -> bytes:
    """Block style, with each innermost list or mapping on one line."""

    def stream() -> Iterator[events.Event]:
        yield events.StreamStartEvent()
        yield events.DocumentStartEvent()
        yield from _events(document, top=True)
        yield events.DocumentEndEvent()
        yield events.StreamEndEvent()

    text: str = yaml.emit(stream(), Dumper=yaml.CBaseDumper, allow_unicode=True, width=200)
    return text.encode()


def _events(value: Any, top: bool = False) -> Iterator[events.Event]:
    if isinstance(value, dict):
        flow = not top and all(map(_is_short, value.values()))
        yield events.MappingStartEvent(None, None, True, flow_style=flow)
        for key, item in value.items():
            yield _scalar(key)
            yield from _events(item)
        yield events.MappingEndEvent()
    elif isinstance(value, list | tuple):
        yield events.SequenceStartEvent(None, None, True, flow_style=all(map(_is_short, value)))
        for item in value:
            yield from _events(item)
        yield events.SequenceEndEvent()
    else:
        yield _scalar(value)


def _is_short(value: Any) -> bool:
    if isinstance(value, str):
        return len(value) < 80 and "\n" not in value
    return not isinstance(value, dict | list | tuple)


def _scalar(value: str | float | datetime.date | None) -> events.ScalarEvent:
    style = None
    if isinstance(value, str):
        text = str(value)
        if not text.replace("\n", "").isprintable():
            style = '"'
        elif "\n" in text:
            style = "|"
        elif text in _WORDS or _NOT_TEXT_ELSEWHERE.fullmatch(text):
            style = "'"
    elif isinstance(value, float):
        text = float.__repr__(value)
        # YAML 1.1 takes 3e-06 for text, and 3.0e-06 for a number.
        text = text if "." in text else text.replace("e", ".0e")
    elif isinstance(value, datetime.date):
        text = value.isoformat()
    else:
        text = "null" if value is None else str(value).lower()
    return events.ScalarEvent(None, None, (True, True), text, style=style)
