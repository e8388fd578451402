"""The list of gauges: uploaded, uploaded again, filtered and exported. All are simulated."""

import csv
import io

import openpyxl
import pytest

from pressure_scale.schemas.gauges import GaugeEntry
from tests.support.entries import calibration, change, gauge
from tests.support.pages import signed_in
from tests.support.uploads import upload_table

HEADER = "Asset no.,Role,Medium,p min [bar],p max [bar],t ref [°C],Make,Model,Location,Interval\n"
LIST = HEADER + "DL 04/117,customer,gas,1,10,23,Simulated,2465,Room 2,2 years\n"
WHOLE = gauge(
    "W",
    thermal_expansion={"value": 9.1e-6, "U": 3e-7, "k": 2},
    piston_volume={"value": "0.3 cm3", "limits": "0.01 cm3"},
    circumference="35.1 mm",
    instrument="piston-gauge",
    absolute_mode_u="2.3 ppm",
    tolerance="17 ppm",
    rated_stability={"U": "10 ppm", "k": 2, "years": 2},
    calibration_interval=3,
    range=["1.7 psi", "145 psi"],
    **dict.fromkeys(("name", "manufacturer", "model", "site", "part_of"), "=1+1"),
    **{"serial": "007", "owner": "Müller & Söhne", "asset_number": "-17"},
)


def taken(api, table, status=201, **params):
    response = upload_table(api, "gauges", table, **params)
    assert response.status_code == status, response.text
    return response.json()


def exported(api, name, **params):
    response = api.get(f"/v1/exports/{name}", params=params)
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_a_list_without_ids_names_its_gauges_after_their_asset_numbers(api):
    taken(api, LIST)
    answer = api.read("gauges/DL-04-117")
    names = ("asset_number", "manufacturer", "model", "site", "calibration_interval")
    assert [answer[name] for name in names] == ["DL 04/117", "Simulated", "2465", "Room 2", 24]
    assert "Give it an id of its own" in taken(api, LIST.replace("04/", "04 "), 422)["detail"]


@pytest.mark.parametrize(
    ("heading", "cell", "months"),
    [
        ("Interval", "12", 12),
        ("Cal. interval (years)", "1.5", 18),
        ("Calibration interval [months]", "3", 3),
        ("Interval", "2", None),
        ("Interval", "365", None),
        ("Interval", "yearly", None),
    ],
)
def test_an_interval_is_never_guessed(api, heading, cell, months):
    taken(api, LIST.replace("Interval", heading).replace("2 years", cell), 201 if months else 422)
    found = [one["calibration_interval"] for one in api.read("gauges")["items"]]
    assert found == ([months] if months else [])


def test_uploading_again_updates_what_differs_and_keeps_the_rest(inventory):
    shown = taken(inventory, LIST, 200, dry_run=True)["updates"]
    assert [(one["gauge"], one["field"], one["after"]) for one in shown] == [
        ("C", "calibration_interval", 24),
        ("C", "manufacturer", "Simulated"),
        ("C", "model", "2465"),
        ("C", "site", "Room 2"),
    ]
    assert inventory.read("gauges/C")["site"] is None
    assert "takes a manager" in taken(inventory.as_role("technician"), LIST, 403)["detail"]
    assert taken(inventory, LIST)["updates"] == shown
    again = taken(inventory, LIST.replace("Room 2", ""), 200)
    assert (again["updates"], again["unchanged"]) == ([], {"gauges": 1})
    answer = inventory.read("gauges/C")
    assert (answer["site"], answer["owner"]) == ("Room 2", "Simulated Ltd")


def test_a_list_cannot_move_a_result_and_tells_all_its_faults(inventory):
    inventory.write("calibrations", calibration("C", "2020-01-01", "P"))
    rows = "A 1,customer,gas,1,10,20,,,,\nA/1,customer,gas,1,10,20,,,,\n"
    errors = taken(inventory, LIST.replace(",23,", ",20,") + rows, 422)["errors"]
    assert [one["row"] for one in errors] == [2, 4]
    assert "t_ref" in errors[0]["place"]
    assert "Row 3 is A-1 too" in errors[1]["detail"]


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_an_export_holds_every_field_and_comes_back_as_it_is(inventory, format):
    assert WHOLE.keys() == GaugeEntry.model_fields.keys()
    inventory.write("gauges", WHOLE)
    table = inventory.get("/v1/exports/gauges", params={"format": format}).content
    answer = taken(inventory, table, 200)
    assert (answer["updates"], answer["unchanged"], answer["warnings"]) == ([], {"gauges": 5}, [])


def test_the_table_takes_every_field(api):
    before = api.write("gauges", WHOLE)
    taken(api, api.get("/v1/exports/gauges").content.replace(b"\nW,", b"\nTWIN,"))
    after = api.read("gauges/TWIN")
    assert after["piston_volume"]["u"] == pytest.approx(1e-8 / 3**0.5)
    assert (after["thermal_expansion"]["u"], after["circumference"]["value"]) == (1.5e-7, 0.0351)
    assert after["range"] == pytest.approx(before["range"], rel=1e-12)
    for name in WHOLE.keys() - {
        "id",
        "range",
        "piston_volume",
        "thermal_expansion",
        "circumference",
    }:
        assert after[name] == before[name], name


@pytest.fixture
def calibrated(inventory):
    for date in ("2020-01-01", "2022-01-01"):
        inventory.write("calibrations", calibration("C", date, "P", ratio=0.05, c2=12e-6))
    inventory.write("gauges", gauge("E", "customer", owner="Other Ltd"))
    inventory.write("calibrations", calibration("E", "2021-01-01", "P"))
    return inventory


@pytest.mark.parametrize(
    ("filters", "gauges", "calibrations"),
    [
        ({"asset_number": "DL 04/117"}, ["C"], ["C-2020", "C-2022"]),
        ({"owner": "Other Ltd"}, ["D", "E"], ["E-2021"]),
        ({"since": "2020-01-01", "until": "2021-01-01"}, ["E"], ["C-2020", "E-2021"]),
        ({"since": "2021-01-02"}, ["C"], ["C-2022"]),
    ],
)
def test_lists_exports_and_pages_choose_alike(calibrated, filters, gauges, calibrations):
    site = signed_in(calibrated)
    for name, key, ids in (("gauges", "id", gauges), ("calibrations", "calibration", calibrations)):
        assert [one["id"] for one in calibrated.read(name, **filters)["items"]] == ids
        assert [row[key] for row in exported(calibrated, name, **filters)] == ids
        page = site.open(f"/{name}", **filters)
        assert sorted(row[0].split()[0].removesuffix("DL") for row in page.rows()) == ids
        link = next(one for one in page.links if "format=csv" in one)
        assert len(site.get(link).text.splitlines()) == 1 + len(ids)


def test_an_export_has_the_issued_and_the_current_results(calibrated):
    calibrated.write("changes", change("P", "2024-01-01", shift="10 ppm"))
    customer = calibrated.as_role("customer", "Simulated Ltd")
    content = customer.get("/v1/exports/calibrations", params={"format": "xlsx"}).content
    header, first, _ = openpyxl.load_workbook(io.BytesIO(content)).active.values
    row = dict(zip(header, first, strict=True))
    assert (row["gauge"], row["asset_number"], row["reference"]) == ("C", "DL 04/117", "P")
    names = ("issued_a0 [mm2]", "current_a0 [mm2]", "shift [ppm]", "issued_U (k=2) [ppm]")
    assert [row[name] for name in names] == pytest.approx([50, 50.0005, 10, 26], rel=1e-10)
    [own] = exported(customer, "gauges")
    assert float(own["current_a0 [mm2]"]) == pytest.approx(50.0005, rel=1e-10)
    assert own["last_calibrated"] == "2022-01-01"


def test_the_page_shows_what_differs_before_it_updates(inventory):
    site = signed_in(inventory, "manager")
    shown = site.open("/new/gauges").press("Show the gauges", table=LIST.encode())
    assert ["2", "C", "site", "–", "Room 2"] in shown.rows()
    assert inventory.read("gauges/C")["site"] is None
    shown.press("Save")
    assert "Room 2" in site.open("/gauges/C").text


def test_the_parts_of_an_instrument_name_each_other(api):
    owners = {"A": "Simulated Ltd", "B": "Other Ltd"}
    gauges = [gauge(id, owner=owner, part_of="Balance 1") for id, owner in owners.items()]
    pieces = [{"id": "1", "mass": 1, "density": 7920}]
    weights = {"id": "M", "date": "2020-01-01", "basis": "true-mass", "pieces": pieces}
    weights |= {"part_of": "Balance 1", "owner": "Simulated Ltd"}
    api.write("imports", {"gauges": gauges, "mass_sets": [weights]})
    site = signed_in(api)
    assert "Balance 1, with M" in site.open("/gauges/A").text
    assert "Balance 1, with" not in site.open("/gauges/B").text
    assert "Balance 1, with A" in site.open("/mass-sets/M").text
