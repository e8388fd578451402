"""Forms and uploads: what is typed is kept, and only what was shown is saved."""

import pytest
from pytest import approx

from tests.formats.certificates.foreign import A0, T_REF, document, quantity
from tests.support.bench import G, P, laboratory
from tests.support.entries import change, gauge
from tests.support.pages import signed_in

HEADING = {"gauge": "B", "reference": "A", "date": "2020-01-01", "model": "constant"}
POINTS = b"p [kPa];ratio\n100;0,5\n300;0,5\n500;0,50003\n700;0,5\n900;0,5\n"


def template(api, kind):
    return api.get(f"/v1/templates/{kind}", params={"format": "xlsx"}).content


def test_each_fault_stands_at_its_field_and_all_that_was_typed_is_kept(api, site):
    typed = {"id": "G", "role": "customer", "medium": "gas", "owner": 'A "B" <c>', "t_ref": "warm"}
    typed |= {"range.0": "1,500 kPa", "range.1": "7 MPa", "tolerance": "20 ppm"}
    page = site.open("/new/gauge").press("Save", typed)
    assert (page.status, sorted(page.faults)) == (422, ["range.0", "t_ref"])
    assert {name: page.value(name) for name in typed} == typed
    page.press("Save", {"range.0": "1.5 kPa", "t_ref": "20"})
    assert api.read("gauges/G")["range"] == [1500, 7e6]


def test_a_pressure_without_its_unit_is_not_taken_for_pascals(three):
    page = three.open("/gauges/A").press("Look up", {"p": "500000"})
    assert page.faults == {"p": "Add the unit, as in 5 MPa."}


def test_a_point_is_excluded_with_its_reason_without_choosing_the_file_again(api, three):
    page = three.open("/new/calibration").press("Show the fit", HEADING, table=POINTS)
    page = page.press("Show the fit again", {"excluded:4": "Draught"})
    assert len(api.read("calibrations")["items"]) == 3
    page.press("Save")
    page.press("Save")
    stored = api.read("calibrations/B-2020-01-01")
    assert stored["issued"]["a0"] == approx(5e-4, rel=1e-12, abs=0)
    assert [one["excluded"] for one in stored["fit"]["points"]] == [
        None,
        None,
        "Draught",
        None,
        None,
    ]
    assert len(api.read("calibrations")["items"]) == 4


def test_an_exclusion_follows_its_point_into_an_edited_file_and_no_other_point(three):
    page = three.open("/new/calibration").press("Show the fit", HEADING, table=POINTS)
    page = page.press("Show the fit again", {"excluded:4": "Draught"})
    longer = page.press("Show the fit", table=POINTS.replace(b"300;", b"200;0,5\n300;"))
    assert [longer.value(f"excluded:{row}") for row in (4, 5)] == ["", "Draught"]
    measured_again = page.press("Show the fit", table=POINTS.replace(b"0,50003", b"0,5"))
    assert measured_again.value("excluded:4") == ""
    assert "Row 4 of the earlier table was excluded (“Draught”)" in measured_again.text


def test_a_point_of_pasted_cells_is_excluded(api, three):
    page = three.open("/new/calibration").press(
        "Show the fit", HEADING | {"cells": POINTS.decode()}
    )
    page.press("Show the fit again", {"excluded:4": "Draught"}).press("Save")
    assert api.read("calibrations/B-2020-01-01")["fit"]["points"][2]["excluded"] == "Draught"


@pytest.mark.parametrize("moved", ["form", "scale"])
def test_a_result_that_is_no_longer_the_one_shown_is_shown_first(api, three, moved):
    page = three.open("/new/calibration").press("Show the fit", HEADING, table=POINTS)
    if moved == "scale":
        api.write("changes", change("P", "2019-01-01", shift="1 ppm"))
    page = page.press("Save", {"model": "linear"} if moved == "form" else {})
    assert "no longer the one that was shown" in page.text
    assert len(api.read("calibrations")["items"]) == 3
    assert page.press("Save").url.path == "/calibrations/B-2020-01-01"


def test_a_fault_in_a_table_names_its_row(three):
    cells = "p [kPa]\tratio\r\n100\t0.5\r\n17000\t0.5\r\n300\t0.5"
    page = three.open("/new/calibration").press("Show the fit", HEADING | {"cells": cells})
    assert page.status == 422
    assert "Row 3" in page.text
    assert "17000" in page.value("cells")


def test_a_calibration_that_is_known_only_by_its_result(api, three):
    typed = {"holds": "reported", "reported.a0": "5 cm2", "range.0": "1 bar", "range.1": "1 MPa"}
    typed |= {"components.0.c2": "3 ppm", "components.0.k": "1"}
    three.open("/new/calibration").press("Show the fit", HEADING | typed).press("Save")
    assert api.read("gauges/B")["current"]["a0"] == approx(5e-4, rel=1e-12, abs=0)


def test_the_templates_of_gauges_and_of_a_mass_set_go_in_as_they_come(api, site):
    page = site.open("/new/gauges").press("Show the gauges", table=template(api, "gauges"))
    assert [row[0] for row in page.rows()] == ["P1", "S1", "C1"]
    assert page.rows()[0][5] == "8.75, u = 0.03"
    ((id, date, a0, b1, _, uncertainty, _),) = page.rows(1)
    assert (id, date, a0, b1) == ("P1", "2020-01-10", "1007.94970", "8.97 × 10⁻¹²")
    assert uncertainty == "c2 = 3 ppm, c4 = 1.12 × 10⁻¹² /Pa, k = 1"
    assert len(page.press("Save").rows()) == 3
    typed, pieces = {"date": "2020-01-01", "basis": "true-mass"}, template(api, "mass-set")
    page = site.open("/new/mass-set").press("Show the pieces", typed | {"id": "M"}, table=pieces)
    page = page.press("Save").follow("Upload a new weighing")
    page = page.press("Show the pieces", typed | {"date": "2021-01-01"}, table=pieces).press("Save")
    assert page.rows()[0][:2] == ["piston", "200.001200"]
    assert "Values of 2021-01-01" in page.text


def test_raw_observations_and_a_transducers_readings_are_uploaded(api, site):
    """With equal loads the areas are equal. 20 kg on P's 2 cm² in vacuum make 0.98 MPa."""
    document = laboratory()
    document["gauges"] += [gauge("E", t_ref=20), gauge("T", instrument="transducer")]
    api.write("imports", document)
    loads = ["piston + 3.2", "piston + 6.4", "piston + 12.8"]
    header = "reference pieces,reference temperature [°C],air density [kg/m3]"
    rows = [f"{load},20,1.2,{load},20" for load in loads]
    cells = "\n".join([f"{header},test pieces,test temperature [°C]", *rows])
    bench = {"reference": "P", "date": "2020-01-01", "mode": "gauge", "gravity.value": f"{G} m/s2"}
    typed = bench | {"gauge": "E", "holds": "observations", "model": "linear", "cells": cells}
    typed |= {"mass_sets.reference": "MS-R", "mass_sets.test": "MS-T"}
    site.open("/new/calibration").press("Show the fit", typed).press("Save")
    assert api.read("gauges/E")["current"]["a0"] == approx(P.a0, rel=1e-9, abs=0)

    rows = [f"{load},20,1.2,{p}" for load, p in zip(loads, (166.6, 323.4, 637.0), strict=True)]
    typed = bench | {"gauge": "T", "method": "transducer", "mass_set": "MS-R"}
    typed["cells"] = "\n".join([f"{header},reading [kPa]", *rows])
    page = site.open("/new/pressure-calibration").press("Show the errors", typed).press("Save")
    assert page.url.path == "/pressure-calibrations/T-2020-01-01"


def test_the_calculators_give_a_pressure_and_find_its_load_again(api, site):
    api.write("imports", laboratory())
    typed = {"gauge": "P", "mass_set": "MS-R", "pieces": "6.4", "mode": "absolute"}
    typed |= {"temperature": "20 °C", "gravity.value": "9.8 m/s2", "residual_pressure": "0 Pa"}
    page = site.open("/calculator").press("Calculate", typed)
    nominal = (0.2000131 + 6.4 * (1 + 7e-6)) * 9.8 / P.a0
    kpa = page.figures["Pressure"].split()[0]
    assert float(kpa) * 1e3 == approx(nominal / (1 + P.b1 * nominal), rel=1e-8)
    page = page.follow("Load for a pressure").press("Calculate", {"p": f"{float(kpa) + 0.01} kPa"})
    assert "piston + 6.4" in page.text


def test_a_dcc_is_shown_with_its_warnings_before_it_is_saved(api, site):
    api.write("gauges", gauge("R", t_ref=20, serial="0815"))
    content = document(piston=[A0, T_REF])
    page = site.open("/new/characterization")
    page = page.press("Show the value", {"gauge": "R", "from": "dcc"}, dcc=content)
    assert "49.0198000 mm²" in page.text
    assert api.read("gauges/R")["current"] is None
    page.press("Save")
    assert api.read("gauges/R")["current"]["a0"] == approx(49.0198e-6, rel=1e-12, abs=0)

    content = document(w1=[quantity("Conventional mass", 1.000001, r"\kilogram", 2e-6)])
    page = site.open("/new/mass-set/dcc")
    page = page.press("Show the pieces", {"id": "M", "density": "7.9 g/cm3"}, dcc=content)
    assert page.press("Save").rows()[0][2] == "1000.001000"


def test_a_scale_document_is_checked_and_then_imported(api, site):
    content = b"gauges: [{id: G, role: primary, medium: gas, range: [1 bar, 9 bar], t_ref: 20}]"
    page = site.open("/imports").press("Check it", document=content)
    assert api.read("gauges")["items"] == []
    assert page.press("Import it").rows() == [["gauges", "1", "0"]]
    assert api.read("gauges/G")["range"] == [1e5, 9e5]


def test_lists_are_paged(api, site):
    api.write("imports", {"gauges": [gauge(f"G{n:03}", "customer") for n in range(120)]})
    second = site.open("/gauges", search="G").follow("Next ›")
    pages = [second.follow("‹ Previous"), second, second.follow("Next ›")]
    assert [row[0] for page in pages for row in page.rows()] == [f"G{n:03}" for n in range(120)]


@pytest.mark.parametrize(
    "address",
    [
        "/scale?as_of=soon",
        "/gauges/C?as_of=31.02.2020",
        "/gauges/C?p=17+MPa",
        "/gauges/C/history?p=1+kg",
        "/gauges?cursor=-1",
        "/gauges?role=king",
        "/due?within_days=1e9",
        "/control-chart?of=S&to=S",
        "/what-if?run=1&0.way=other",
        "/what-if?run=1&0.gauge=P&0.shift=NaN",
        "/recalls/R?state=lost",
        "/recalls/R/notice?owner=Nobody",
        "/records/nothing/C",
        "/nowhere",
    ],
)
def test_a_wrong_address_gets_a_page_that_says_why(full, address):
    page = signed_in(full).open(address)
    assert page.status in (404, 409, 422)
    assert page.faults or page.html.xpath("//*[@role='alert']")
