"""A laboratory entered from spreadsheets alone."""

import pytest

from pressure_scale.formats.spreadsheets import write_rows
from pressure_scale.formats.tables import template
from tests.support.api import shipped_document
from tests.support.uploads import upload

WEIGHTS = (
    "Weight;True mass [kg];U (k=2) [ppm];Density [kg/m³];U(density) k=2 [kg/m³];Always loaded\n"
    "piston;10;5,2;7920;40;yes\n" + "".join(f"W{n};10;5,2;7920;40;\n" for n in range(1, 10))
).encode("cp1252")


def gauges(api, data):
    return api.post("/v1/uploads/gauges", files={"file": data})


def test_uploaded_observations_give_the_result_of_the_same_document(api):
    document = shipped_document("euramet-cg3-example")
    api.write("imports", document)
    (entry,) = document["calibrations"]
    (crossfloat,) = entry.pop("crossfloats")
    rows = [
        [
            float(one["air_density"]),
            one["reference_pressure"],
            " + ".join(["piston", *one["test"]["pieces"]]),
            one["test"]["trim"],
            float(one["test"]["temperature"]),
        ]
        for one in crossfloat.pop("observations")
    ]
    header = ["Air density [kg/m3]", "p ref", "Test load", "Test trim", "t test [°C]"]
    mass_set = {"id": "MS", "date": "2011-03-01", "air_density_at_weighing": 0.8}
    assert upload(api, WEIGHTS, mass_set, "mass-sets").status_code == 201
    fields = entry | crossfloat | {"id": "again", "mass_sets": {"test": "MS"}}
    found = upload(api, write_rows(header, rows, "xlsx"), fields).json()["issued"]
    wanted = api.read(f"calibrations/{entry['id']}")["issued"]
    assert found.pop("uncertainty") == pytest.approx(wanted.pop("uncertainty"), rel=1e-9, abs=0)
    assert found == pytest.approx(wanted, rel=1e-12, abs=0)

    rows[5][2] = "piston + W12"
    refused = upload(api, write_rows(header, rows, "csv"), fields | {"id": "faulty"}).json()
    assert refused["detail"].startswith("Row 7, test")
    assert '"W12"' in refused["detail"]


def test_a_set_weighed_again_takes_its_new_values_from_a_table(api):
    upload(api, WEIGHTS, {"id": "MS", "date": "2020-01-01"}, "mass-sets")
    heavier = WEIGHTS.replace(b"piston;10", b"piston;10,00001")
    assert upload(api, heavier, {"date": "2021-01-01"}, "mass-sets/MS/values").status_code == 201
    assert api.read("mass-sets/MS")["current"]["pieces"][0]["true_mass"] == 10.00001
    other = upload(api, heavier, {"basis": "conventional"}, "mass-sets/MS/values").json()
    assert other["detail"] == 'basis: The entry says "conventional", and the table "true-mass".'


def test_the_templates_make_a_laboratory(api):
    created = gauges(api, template("gauges", "xlsx")).json()["created"]
    assert created == {"gauges": 3, "characterizations": 1}
    primary = api.read("gauges/P1")["current"]
    assert (primary["a0"], primary["uncertainty"]["c2"]) == (1.0079497e-3, pytest.approx(3e-6))
    mass_set = {"id": "MS", "date": "2020-01-10", "basis": "true-mass"}
    assert upload(api, template("mass-set", "csv"), mass_set, "mass-sets").status_code == 201
    on_p1 = {"reference": "P1", "date": "2021-01-01", "mode": "gauge", "gravity": 9.80665}

    crossfloat = {
        "gauge": "C1",
        "model": "constant",
        "mass_sets": {"reference": "MS", "test": "MS"},
    }
    answer = upload(api, template("observations", "csv"), on_p1 | crossfloat)
    assert answer.status_code == 201, answer.text

    transducer = {"id": "T1", "role": "customer", "medium": "gas", "instrument": "transducer"}
    api.write("gauges", transducer | {"range": [0, 2e5], "t_ref": 23})
    entry = on_p1 | {"gauge": "T1", "method": "transducer", "mass_set": "MS"}
    answer = upload(api, template("readings", "csv"), entry, "pressure-calibrations")
    assert answer.status_code == 201, answer.text
    assert max(abs(point["error"]) for point in answer.json()["issued"]["points"]) < 10


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("secondary", "working", "Row 3 (S1), role: "),
        ("2020-01-10", "", 'Row 2, column R ("date"): A stated area needs the date'),
        ("1007.9497", "0.001", "Row 2 (P1-2020-01-10), a0: "),
    ],
)
def test_one_faulty_gauge_refuses_the_whole_inventory(api, old, new, message):
    data = template("gauges", "csv").replace(old.encode(), new.encode())
    assert gauges(api, data).json()["detail"].startswith(message)
    assert api.read("gauges")["items"] == []
