import contextlib
import datetime
import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.errors import InvalidError, RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.documents import read_document, write_document

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def read(text):
    return read_document(text.encode())


def test_yaml_scalars_stay_as_typed():
    assert read("a: [010, 1.10, 3e-6, no, 2020-01-10, 'null', null, ~, true, False]\nb:") == {
        "a": ["010", "1.10", "3e-6", "no", "2020-01-10", "null", None, None, True, False],
        "b": None,
    }


@pytest.mark.parametrize("text", ['{"owner": "Müller, 20 mm²"}', "owner: Müller, 20 mm²\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_usual_encoding_gives_the_same_document(text, encoding):
    assert read_document(text.encode(encoding)) == {"owner": "Müller, 20 mm²"}


@pytest.mark.parametrize(
    "data", ["a: 1\nowner: Завод".encode("cp1251"), "a: Müller\nb: ".encode() + b"\xb5m"]
)
def test_an_encoding_that_would_garble_names_is_refused(data):
    with pytest.raises(InvalidError, match=r"Line 2: .* Save it as UTF-8"):
        read_document(data)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb:\n  c: 1\n  c: 2", 'Line 4: "c" is given twice'),
        ('{"a": {"c": "x:"},\n "b": {"c": 1,\n "c": 2}}', 'Line 3: "c" is given twice'),
        ('{"a": 1, "a": "\\u003a"}', '"a" is given twice'),
        ('{"a": 1,\n "b": nan}', "Line 2, column 7: This is not valid JSON"),
        ('{"ä": 1,\n "b": [{"c": -Infinity}]}', "b.0..c: NaN and Infinity are no values"),
        ("a:\n\tb: 1", "Line 2, column 1: .* not tabs"),
        ("a: [1, 2\nb: 3", "starts on line 1"),
        ("a: {p: 1,5 kPa}", 'Line 1: "5 kPa" stands alone'),
        ("a: 1\n---\nb: 2", "Line 3: A second document"),
        ("a: !!python/name:os.getcwd ''", "The tag .* is not read"),
        ("a: &x [*x]", "no finished anchor"),
        ("a: 1\nb: \x07", "Line 2: .*control characters"),
        ("[1, 2]", "A document is a mapping"),
        ("# nothing\n", "empty"),
    ],
)
def test_a_faulty_document_is_refused_with_its_place(text, message):
    with pytest.raises(InvalidError, match=message):
        read(text)


def test_aliases_and_merges_repeat_their_anchor():
    document = read("a: &gas {medium: gas, t_ref: 23}\nb: *gas\nc: {t_ref: 20, <<: *gas}\n---\n")
    assert document["b"] == {"medium": "gas", "t_ref": "23"}
    assert document["c"] == {"medium": "gas", "t_ref": "20"}


@pytest.mark.parametrize("seed", ["[x, x, x]", "x" * 50_000], ids=["lists", "long text"])
def test_aliases_cannot_multiply_a_document(seed):
    lines = [f"l0: &l0 {seed}"]
    lines += [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
    with pytest.raises(TooLargeError, match="Aliases repeat"):
        read("\n".join(lines))


@pytest.mark.parametrize("start", ['{"a": ', "a: "])
def test_nesting_is_read_up_to_the_limit_and_refused_beyond(start):
    def nested(levels):
        return start + "[[], " * (levels - 2) + "[]" + "]" * (levels - 2) + "}" * (start[0] == "{")

    assert list(read(nested(limits.NESTING))) == ["a"]
    for text in (nested(limits.NESTING + 1), nested(100_000), start + "[" * 1_000_000):
        with pytest.raises(InvalidError, match=r"nested more than 32 deep|maximum nesting depth"):
            read(text)


def test_aliases_cannot_deepen_a_document():
    lines = ["l0: &l0 []"] + [f"l{n}: &l{n} [*l{n - 1}]" for n in range(1, 40)]
    with pytest.raises(InvalidError, match="nested"):
        read("\n".join(lines))


def test_brackets_inside_json_strings_are_not_nesting():
    document = {"a": "\\", "b": '"' + "[" * 100, "c": ["{" * 100]}
    assert read(json.dumps(document)) == document


def test_a_document_beyond_the_size_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 10)
    with pytest.raises(TooLargeError):
        read("gauges: [] # padding")


def test_written_yaml_means_the_same_to_an_ordinary_loader():
    document = {"ids": ["010", "1.10", "no", "null"], "u": 3e-6, "date": datetime.date(2020, 1, 2)}
    assert yaml.safe_load(write_document(document, "yaml")) == document


values = st.recursive(
    st.none()
    | st.booleans()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text()
    | st.text(" \n#:-'\"~<1e,\x85"),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text("abc<: "), inner),
    max_leaves=12,
)


def same(written, found):
    if isinstance(written, dict):
        return list(written) == list(found) and all(same(written[k], found[k]) for k in written)
    if isinstance(written, list):
        return len(written) == len(found) and all(map(same, written, found))
    return written.hex() == float(found).hex() if isinstance(written, float) else written == found


@seeded
@given(values, st.sampled_from(["yaml", "json"]))
def test_a_written_document_reads_back_to_the_last_bit(value, format):
    assert same({"a": value}, read_document(write_document({"a": value}, format)))


TOKENS = [*"{}[],:\"'\n\t-?#|>%\\ ", "a: ", "- ", "&x ", "*x", "<<: ", "!", "!%ff ", "---\n", '{"']


@settings(seeded, max_examples=500)
@given(st.binary() | st.lists(st.sampled_from(TOKENS)).map(lambda parts: "".join(parts).encode()))
def test_any_bytes_are_read_as_a_mapping_or_refused(data):
    with contextlib.suppress(RefusalError):
        assert isinstance(read_document(data), dict)


@pytest.mark.parametrize("space", ["\u00a0", "\u202f", "\u3000"])
@pytest.mark.parametrize(
    "text",
    [
        "title:_ A\ngauges:_\n__-_id:_Q_\n____range:_[1,_2_]\n__-_{id:_R,_name:_'x'}_# note",
        '{\n__"title":_"A",\n__"range":_[1,_2]\n}',
    ],
)
def test_no_break_spaces_in_the_layout_are_spaces(text, space):
    assert read_document(text.replace("_", space).encode()) == read_document(
        text.replace("_", " ").encode()
    )


@pytest.mark.parametrize("format", ["yaml", "json"])
def test_a_value_keeps_its_no_break_spaces(format):
    document = {"notes": ["\u00a0a,\u00a0b:\u00a0c\u00a0", "x,\u00a0" * 200]}
    assert read_document(write_document(document, format)) == document
    assert read_document("name: 5\u00a0kg".encode()) == {"name": "5\u00a0kg"}
