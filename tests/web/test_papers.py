"""Typing in a certificate, as it is printed."""

import pytest
from pytest import approx

from tests.support.entries import characterization, gauge

SCAN = b"%PDF-1.4 simulated"
VALUE = {"gauge": "R", "date": "2024-01-10", "a0": "49.02 mm2"}
SUM = {"uncertainty.formula": "20 Pa + 18 ppm", "uncertainty.k": "2"}
ROWS = {"0.p": "1 MPa", "0.U": "40 ppm", "3.p": "50 MPa", "3.U": "1.1 kPa"}
FORMS = [
    (SUM, "38.00", "18.40"),
    (
        {"a0.U": "12 ppm", "a0.k": "2", "b1": "8e-7 /MPa", "b1.U": "12.5 %", "b1.k": "2"},
        "12.00",
        "13.00",
    ),
    (
        {f"uncertainty_table.points.{name}": text for name, text in ROWS.items()}
        | {"uncertainty_table.k": "2"},
        "40.00",
        "22.00",
    ),
]


@pytest.fixture
def form(api, site):
    api.write("gauges", gauge("R", range=[1e6, 50e6]))
    return site.open("/new/characterization")


@pytest.mark.parametrize(("typed", "low", "high"), FORMS)
def test_the_form_shows_u_at_a_few_pressures_and_so_does_the_record(form, typed, low, high):
    shown = form.press("Show the value", VALUE | typed)
    shown.press("Save")
    for page in (shown, form.site.open("/records/characterizations/R-2024-01-10")):
        first, *_, last = page.rows()
        assert (first[:2], last[:2]) == (["1 MPa", low], ["50 MPa", high])


@pytest.mark.parametrize(("typed", "low", "high"), FORMS)
def test_a_what_if_takes_the_same_forms(api, form, typed, low, high):
    api.write("characterizations", characterization("R", a0=49.02e-6))
    stated = {f"0.{name}": text for name, text in (VALUE | typed | {"way": "stated"}).items()}
    tried = form.site.open("/what-if").press("Try it", stated)
    commit = tried.html.xpath("//button[starts-with(normalize-space(), 'Commit')]")[0]
    tried.press(commit.text.strip(), {"0.reason": "A new certificate"})
    points = api.read("gauges/R/uncertainty", p=[1e6, 50e6])["points"]
    assert [f"{point['U_rel'] * 1e6:.2f}" for point in points] == [low, high]


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({}, "uncertainty.formula"),
        (SUM | {"uncertainty.formula": "20 + 18 ppm"}, "uncertainty.formula"),
        ({"uncertainty.formula": "18 ppm"}, "uncertainty.k"),
        ({"a0.U": "12", "a0.k": "2"}, "a0.U"),
        ({"a0.U": "12 kg", "a0.k": "2"}, "a0.U"),
        ({"a0.U": "12 ppm"}, "a0"),
        (SUM | {"range.0": "1 MPa"}, "range.1"),
    ],
)
def test_a_mistake_is_shown_at_its_field(form, typed, field):
    assert list(form.press("Show the value", VALUE | typed).faults) == [field]


def test_the_scan_is_saved_with_the_value_and_can_be_changed(api, form):
    refused = form.press("Show the value", VALUE | SUM, scan=b"<html>")
    assert list(refused.faults) == ["scan"]
    refused.press("Show the value", scan=SCAN).press("Save")
    record = form.site.open("/records/characterizations/R-2024-01-10")
    (link,) = [one for one in record.links if one.endswith("/file")]
    assert form.site.get(link).content == SCAN
    record = record.follow("Remove…").press("Remove", {"reason": "Another gauge's"})
    assert "None is attached" in record.text
    record.follow("Attach a scan").press("Attach", scan=SCAN + b"2")
    assert [one["size"] for one in api.read("attachments")["items"]] == [len(SCAN) + 1]


def test_a_linear_capability_stays_linear_when_the_letterhead_is_edited(api, site):
    capability = {f"capabilities.0.{name}": text for name, text in SUM.items()}
    capability |= {"capabilities.0.range.0": "1 MPa", "capabilities.0.range.1": "50 MPa"}
    site.open("/settings").press("Save", {"name": "Simulated", **capability})
    site.open("/settings").press("Save", {"name": "Renamed"})
    held = api.read("laboratory")
    stated = held["as_entered"]["capabilities"][0]["uncertainty"]
    assert (held["name"], stated["combine"], stated["c2"]) == ("Renamed", "linear", approx(18e-6))


def corrected(form, typed, edits):
    """U at both ends of the range, in ppm, after the value is entered and then corrected."""
    form.press("Show the value", VALUE | typed).press("Save")
    page = form.site.open("/correct/characterizations/R-2024-01-10")
    show = page.html.xpath("//main//form//button")[0].text.strip()
    page = page.press(show, edits | {"why": "A typing error"})
    assert not page.faults
    page = page.press(page.html.xpath("//button[@name='save']")[0].text.strip())
    first, *_, last = page.rows()
    return first[1], last[1]


@pytest.mark.parametrize(("typed", "low", "high"), FORMS)
def test_correcting_the_source_leaves_the_uncertainty_as_it_was(form, typed, low, high):
    assert corrected(form, typed, {"source": "Certificate 17"}) == (low, high)


@pytest.mark.parametrize(
    ("typed", "edits", "ends"),
    [
        (SUM, {"uncertainty.c2": "20 ppm"}, ("40.00", "20.40")),
        (SUM, {"uncertainty.formula": "10 Pa + 20 ppm"}, ("30.00", "20.20")),
        (FORMS[1][0], {"a0.U": "24 ppm"}, ("24.00", "24.52")),
        (FORMS[1][0], {"a0": "490.2 mm2"}, ("12.00", "13.00")),
        (FORMS[1][0], {"b1.U": "", "b1.k": ""}, ("12.00", "12.00")),
        (FORMS[2][0], {"uncertainty_table.points.0.U": "50 ppm"}, ("50.00", "22.00")),
        (FORMS[1][0], dict.fromkeys(("a0.U", "a0.k", "b1.U", "b1.k"), "") | SUM, FORMS[0][1:]),
    ],
)
def test_each_form_can_be_corrected(form, typed, edits, ends):
    assert corrected(form, typed, edits) == ends
