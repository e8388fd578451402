"""Forms: their fields, what was typed in them, and which field a refusal is about."""

import base64
import binascii
import datetime
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, NamedTuple, Self

from pydantic import TypeAdapter, ValidationError

from pressure_scale.errors import ConflictError, ForbiddenError, InvalidError, RefusalError
from pressure_scale.schemas.refusals import refusal
from pressure_scale.schemas.table_readings import TableAsRead
from pressure_scale.web.messages import plain

Kind = Literal["text", "lines", "words", "date", "choice", "flag", "file", "secret"]
KEPT_BYTES = 4 * 1024 * 1024
"""A file up to this size travels with its form, so that it need not be chosen again."""
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,\s]*[1-9][\d.,\s]*([eE][-+]?\d+)?")
_INNER_PLACE = re.compile(r"([a-z_][\w.\[\]]*): ")


class Upload(NamedTuple):
    name: str
    data: bytes

    @property
    def kept(self) -> str:
        return base64.b64encode(self.data).decode() if len(self.data) <= KEPT_BYTES else ""


@dataclass(frozen=True)
class Field:
    name: str
    """Its place in the entry, such as `uncertainty.c2` or `range.0`."""
    label: str
    example: str = ""
    hint: str = ""
    kind: Kind = "text"
    required: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    default: str | Callable[[], str] = ""
    suggests: str = ""
    """The kind of record whose ids it offers, or `owners`."""
    needs_unit: bool = False
    """A bare number would be taken as SI, which is seldom what is meant here."""
    when: tuple[str, ...] = ()
    """Another field's name, and the values of it for which this one applies."""


def choice(name: str, label: str, choices: Mapping[str, str], **more: Any) -> Field:
    """Without a default, nothing is chosen until the user chooses."""
    return Field(name, label, kind="choice", choices=choices, **more)


def today(name: str = "date", label: str = "Date", hint: str = "") -> Field:
    return Field(name, label, "", hint, "date", True, default=_today)


def _today() -> str:
    return datetime.date.today().isoformat()


@dataclass(frozen=True)
class Section:
    title: str
    fields: Sequence[Field]
    note: str = ""
    folded: bool = False
    when: tuple[str, ...] = ()


class Form:
    """`with form:` catches a refusal, and keeps it to show beside what was typed."""

    def __init__(
        self,
        sections: Sequence[Section],
        typed: Mapping[str, str],
        uploads: Mapping[str, Upload] | None = None,
    ) -> None:
        self.sections = sections
        self.typed = dict(typed)
        self.chosen = uploads or {}
        self.uploads = dict(self.chosen)
        self.errors: dict[str, str] = {}
        """By the name of their field; under "" if they are about none."""
        self.further: list[str] = []
        """The other faults of a refusal that has several, as of a table or a document."""
        self.table: TableAsRead | None = None
        """The form's table, as it was read."""
        self.status = 200
        self.held: Mapping[str, str] = {}
        """What is on record now, in a form that edits it."""
        self.outdated = False
        self.notes: list[str] = []
        """What became of typed work that could not be kept."""
        self.names_as_written = False
        """Messages are about a scale document, whose names are the user's own."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if not isinstance(error, RefusalError) or isinstance(error, ForbiddenError):
            return False
        self.status = error.status
        if not self.errors:
            self._note(error)
            self.further = [self._worded(fault.message) for fault in error.others]
        return True

    @property
    def fields(self) -> Iterator[Field]:
        for section in filter(self.applies, self.sections):
            yield from filter(self.applies, section.fields)

    @property
    def takes_files(self) -> bool:
        return any(one.kind == "file" for section in self.sections for one in section.fields)

    @property
    def suggested(self) -> list[str]:
        return sorted({one.suggests for part in self.sections for one in part.fields} - {""})

    @property
    def labels(self) -> dict[str, str]:
        """By each field's name, and by that name without the number of its change."""
        labels = {one.name.removesuffix(".value"): one.label for one in self.fields}
        return {re.sub(r"^\d+\.", "", name): label for name, label in labels.items()} | labels

    @property
    def edited(self) -> list[Field]:
        """The fields that differ from what is on record."""
        held = Form(self.sections, self.held)
        return [one for one in self.fields if self.text(one) != held.text(one)]

    def catch_up(self, opened: Mapping[str, str]) -> None:
        """Take in what was saved since the form was `opened`, and refuse until it is seen."""
        then, now = Form(self.sections, opened), Form(self.sections, self.held)
        news = []
        for one in (one for section in self.sections for one in section.fields):
            if now.text(one) in (then.text(one), self.text(one)):
                continue
            shown = one.choices.get(now.text(one), now.text(one))
            shown = f"“{shown}”" if shown else "blank"
            news.append(f"{one.label} is now {shown}.")
            if self.text(one) == then.text(one):
                self.typed[one.name] = now.value(one)
            else:
                self.errors[one.name] = f"It is now {shown}. Saving again puts yours in its place."
        if news:
            self.outdated = True
            self.errors[""] = (
                f"Nothing was stored: this was changed after you opened it. {' '.join(news)} "
                "The form now holds that, with your own edits. Look it over, and save again."
            )

    def applies(self, part: Section | Field) -> bool:
        if not part.when:
            return True
        name, *values = part.when
        deciding = (one for section in self.sections for one in section.fields if one.name == name)
        return self.value(next(deciding)) in values

    def value(self, one: Field) -> str:
        default = one.default() if callable(one.default) else one.default
        text = self.typed.get(one.name, default)
        return text or default if one.kind == "choice" else text

    def text(self, one: Field) -> str:
        return self.value(one).strip().replace("\r\n", "\n")

    def touched(self, section: Section) -> bool:
        return any(
            one.name in self.errors or self.value(one) != one.default for one in section.fields
        )

    def upload(self, name: str) -> Upload | None:
        """The file just chosen, or else the one that came back with the form."""
        if name not in self.uploads and (kept := self.typed.get(f"{name}:kept")):
            try:
                data = base64.b64decode(kept, validate=True)
            except (binascii.Error, ValueError):
                return None
            self.uploads[name] = Upload(self.typed.get(f"{name}:name", ""), data)
        return self.uploads.get(name)

    def forget(self, name: str) -> None:
        """Drop a file, and all that travels with the form as `NAME:…`."""
        self.uploads.pop(name, None)
        self.typed = {key: text for key, text in self.typed.items() if f"{name}:" not in key}

    def given(self) -> dict[str, Any]:
        """What was filled in, nested as in an entry. A blank field is left out."""
        if self.outdated:
            raise ConflictError("The form is out of date.")
        tree: dict[str, Any] = {}
        for one in self.fields:
            value = self.upload(one.name) if one.kind == "file" else self.read(one)
            if value is None and one.required:
                self.errors[one.name] = _MISSING.get(one.kind, "Fill this in.")
            elif value is not None:
                *above, last = one.name.split(".")
                branch = tree
                for step in above:
                    if isinstance(branch.get(step), str):
                        # A value gets its uncertainty, as `a0` does from `a0.U`.
                        branch[step] = {"value": branch[step]}
                    branch = branch.setdefault(step, {})
                branch[last] = value
        if self.errors:
            raise InvalidError("The form is incomplete.")
        return {name: _listed(branch) for name, branch in tree.items()}

    def read(self, one: Field) -> Any:
        """What one field holds, as an entry takes it. None if it is blank."""
        text = self.text(one)
        if not text:
            return None
        if one.needs_unit and _BARE_NUMBER.fullmatch(text[:100]):
            self.errors[one.name] = f"Add the unit, as in {one.example}."
        if one.kind == "choice" and text not in one.choices:
            self.errors[one.name] = _MISSING["choice"]
        if one.kind == "words":
            return [word.strip() for word in re.split("[,;+]", text) if word.strip()]
        return True if one.kind == "flag" else text

    def parse(self, entry_type: Any, given: Any = None) -> Any:
        """The entry, with each of its faults noted at its own field."""
        try:
            return _adapter(entry_type).validate_python(self.given() if given is None else given)
        except ValidationError as error:
            for fault in error.errors(include_url=False)[:20]:
                self._note(refusal([fault]))
            raise InvalidError("The form is not valid.") from None

    def _note(self, error: RefusalError) -> None:
        place, cause = ".".join(error.place), error.cause
        if inner := _INNER_PLACE.match(cause):
            place, cause = f"{place}.{inner[1]}", cause[inner.end() :]
        name = self._field_at(re.findall(r"[^.\[\]]+", place))
        self.errors.setdefault(name, self._worded(cause if name else error.message))

    def _worded(self, message: str) -> str:
        return message if self.names_as_written else plain(message, self.labels)

    def _field_at(self, steps: list[str]) -> str:
        """A form has no step for the tag of a union, nor for the crossfloat that a table fills."""
        names = [one.name for one in self.fields]
        if steps[:1] == ["crossfloats"]:
            steps = steps[2:]
        if steps[:1] in (["changes"], ["set"]):
            steps = steps[1:]
        shorter = (steps[:index] + steps[index + 1 :] for index in range(len(steps) - 1))
        for place in filter(None, map(".".join, (steps, *shorter))):
            for name in [place] if place in names else names:
                if f"{name}.".startswith(f"{place}.") or place.startswith(f"{name}."):
                    return name
        return ""


_MISSING = {"choice": "Choose one.", "file": "Choose a file.", "date": "Give a date."}


@cache
def _adapter(entry_type: Any) -> TypeAdapter[Any]:
    return TypeAdapter(entry_type)


def _listed(branch: Any) -> Any:
    """Steps that are numbers make a list."""
    if not isinstance(branch, dict):
        return branch
    values = {step: _listed(value) for step, value in branch.items()}
    return list(values.values()) if all(step.isdigit() for step in values) else values
