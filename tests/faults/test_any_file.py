"""Whatever a DCC or an uploaded table holds, the API takes it or refuses it, and never fails."""

import csv
import io
from contextlib import closing
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from pressure_scale.formats.spreadsheets import write_rows
from pressure_scale.formats.tables import template
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.formats.certificates.foreign import A0, LAMBDA, MM2, T_REF, document, quantity
from tests.support.api import api_for
from tests.support.entries import calibration, characterization, gauge

NUMBERS = ["0", "-0", "-1", "1", "1e999", "1e-999", "1e308", "1e-300", "5e-324", "1e160", "NaN"]
WORDS = ["", " ", "1 2", "0 0 0", "1,5", "0001-01-01", "9999-12-31", "x" * 400, "é<&", "a\nb"]
UNITS = [MM2, r"\one", r"\kilogram", r"\pascal\tothe{-1}", r"\yotta\metre\tothe{99}", r"\per"]
texts = st.sampled_from([*NUMBERS, *NUMBERS, *WORDS, *UNITS])
edits = st.tuples(st.integers(0, 999), texts | st.sampled_from(["remove", "repeat"]))


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    lab = open_laboratory(f"sqlite:///{tmp_path_factory.mktemp('any-file') / 'laboratory.db'}")
    with closing(lab), api_for(lab) as api:
        entries = {"gauges": [gauge("P", "primary"), gauge("S"), gauge("R")]}
        entries["characterizations"] = [characterization("P")]
        api.write("imports", entries | {"calibrations": [calibration("S", "2015-01-01", "P")]})
        api.write("certificates", {"id": "K", "calibration": "S-2015"})
        yield api


def certificates(api):
    """Our own, another laboratory's with a table of areas, and one for weights."""
    table = [
        quantity("Pressure", "0.1 0.5 1", r"\mega\pascal"),
        quantity("Effective area", "49.0198 49.01982 49.01984", MM2, "0.002 0.001 0.001"),
    ]
    weight = [
        quantity("Conventional mass", 1000.00012, r"\gram", 0.00016),
        quantity("Density", 7950, r"\kilogram\per\metre\tothe{3}", 140),
    ]
    return [
        ("characterizations?gauge=R", api.get("/v1/certificates/K.xml").content),
        ("characterizations?gauge=R", document(piston=[A0, LAMBDA, T_REF, *table]).encode()),
        ("mass-sets?id=M", document(piston=weight, w1=weight).encode()),
    ]


def post_dcc(api, route, content):
    return api.post(f"/v1/dcc/{route}&dry_run=true", content=content).status_code


def test_the_certificates_are_sound_before_they_are_edited(api):
    assert [post_dcc(api, *one) for one in certificates(api)] == [200, 200, 200]


@settings(max_examples=300)
@given(st.integers(0, 2), st.lists(edits, min_size=1, max_size=3))
def test_a_dcc_with_any_contents_is_imported_or_refused(api, which, changes):
    route, content = certificates(api)[which]
    root = etree.fromstring(content)
    for place, text in changes:
        leaves = root.xpath("//*[not(*)]")
        leaf = leaves[place % len(leaves)]
        if text == "remove":
            leaf.getparent().remove(leaf)
        elif text == "repeat":
            leaf.getparent().addnext(deepcopy(leaf.getparent()))
        else:
            leaf.text = text
    assert post_dcc(api, route, etree.tostring(root)) in (200, 422)


@settings(max_examples=100)
@given(st.integers(0, 2), st.floats(0, 1), st.binary(max_size=8), st.integers(0, 40))
def test_a_damaged_dcc_is_imported_or_refused(api, which, where, inserted, removed):
    route, content = certificates(api)[which]
    start = int(where * len(content))
    damaged = content[:start] + inserted + content[start + removed :]
    assert post_dcc(api, route, damaged) in (200, 422)


UPLOADS = {
    "gauges": ("gauges", {}),
    "mass-set": ("mass-sets", {"entry": "{id: M, date: 2020-01-01, basis: true-mass}"}),
    "points": (
        "calibrations",
        {"entry": "{gauge: R, reference: P, date: 2020-01-01, model: auto}"},
    ),
}


def upload(api, kind, changes=()):
    rows = list(csv.reader(io.StringIO(template(kind, "csv").decode("utf-8-sig"))))
    for place, text in changes:
        row = rows[place % len(rows)]
        row[place // len(rows) % len(row)] = text
    route, form = UPLOADS[kind]
    files = {"file": write_rows(rows[0], rows[1:], "csv")}
    return api.post(f"/v1/uploads/{route}?dry_run=true", files=files, data=form)


@pytest.mark.parametrize("kind", UPLOADS)
def test_the_tables_are_sound_before_they_are_edited(api, kind):
    response = upload(api, kind)
    assert response.status_code == 200, response.text


@settings(max_examples=150)
@given(st.sampled_from(list(UPLOADS)), st.lists(edits, min_size=1, max_size=3))
def test_a_table_with_any_cells_is_stored_or_refused(api, kind, changes):
    assert upload(api, kind, changes).status_code in (200, 409, 422)
