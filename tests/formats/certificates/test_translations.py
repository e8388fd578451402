"""Every sentence of a certificate has its translations. If not, run `make translations`."""

import ast
import re
from decimal import Decimal
from string import Formatter

import pytest

from pressure_scale.formats.certificates.language import TRANSLATED, printed_in, say
from tests.formats.certificates.catalogues import calls, path_of, sentences, translations, written


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


@pytest.fixture(scope="module")
def needed():
    return sentences()


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_sentence_is_translated_with_its_own_placeholders(language, needed):
    known = translations(language)
    assert [one for one in needed if not known.get(one)] == []
    assert [one for one in needed if placeholders(one) != placeholders(known[one])] == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_catalogue_is_sorted_and_holds_nothing_else(language, needed):
    known = {key: text for key, text in translations(language).items() if key in needed}
    assert path_of(language).read_text("utf-8") == written(language, known)


def test_a_sentence_is_written_out_and_given_its_values():
    for place, call in calls("say", "phrase"):
        sentence = call.args[0]
        assert not isinstance(sentence, ast.JoinedStr | ast.BinOp | ast.IfExp), place
        if isinstance(sentence, ast.Constant) and call.func.id == "say":
            given = {keyword.arg for keyword in call.keywords}
            assert {name for name, _ in placeholders(sentence.value)} == given, place


def test_no_heading_goes_round_the_catalogues():
    for place, call in calls("Section", "Quantity", "Labels", "Plot"):
        heading = call.args[0] if call.args else None
        for part in heading.values if isinstance(heading, ast.JoinedStr) else [heading]:
            assert not (isinstance(part, ast.Constant) and re.search(r"\w", part.value)), place


def test_numbers_get_the_decimal_comma_and_users_text_stays_as_typed():
    with printed_in("de"):
        assert say("{low} to {high}", low=Decimal("1.50"), high="{v1.2}") == "1,50 bis {v1.2}"
    assert say("{low} to {high}", low=1.5, high=2) == "1.5 to 2"
