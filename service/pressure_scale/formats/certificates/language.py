"""The language and the unit of pressure in which a certificate is printed.

All wording goes through `say`, with the English sentence as its key. The translations are the
gettext catalogues in `translations/`, which are read as they are, with no build step.
"""

import gettext
import io
import string
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

TRANSLATED = ("de", "es", "fr")
"""The languages besides English. All of them write a decimal comma."""


class Style(NamedTuple):
    language: str = "en"
    unit: str | None = None
    """The customer's unit of pressure."""


_STYLE: ContextVar[Style] = ContextVar("certificate style")


def style() -> Style:
    """English and SI units, unless `printed_in` says otherwise."""
    return _STYLE.get(Style())


@contextmanager
def printed_in(language: str | None, unit: str | None = None) -> Iterator[None]:
    token = _STYLE.set(Style(language or "en", unit))
    try:
        yield
    finally:
        _STYLE.reset(token)


def say(sentence: str, /, **values: object) -> str:
    """A sentence in the certificate's language, with its `{placeholders}` filled in.

    Numbers get the language's decimal sign, and text is put in as it is.
    """
    return _Sentences().format(_catalogue(style().language).gettext(sentence), **values)


def phrase(sentence: str) -> str:
    """Marks a constant for translation. It is passed to `say` where it is printed."""
    return sentence


def numeral(text: str) -> str:
    """A written number with the language's decimal sign."""
    return text.replace(".", ",") if style().language in TRANSLATED else text


def joined(parts: Iterable[str]) -> str:
    """The parts with the language's "and" between them."""
    return f" {say('and')} ".join(parts)


def country_name(code: str) -> str:
    from babel import Locale

    unassigned = code == "ZZ"
    return code if unassigned else str(Locale(style().language).territories.get(code, code))


class _Sentences(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return numeral(text) if isinstance(value, float | Decimal) else text


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    if language not in TRANSLATED:
        return gettext.NullTranslations()
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    with (files(__package__) / "translations" / f"{language}.po").open("rb") as source:
        write_mo(compiled, read_po(source, abort_invalid=True))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)
