"""What holds for every route."""

import re

import pytest

from tests.support.entries import change, gauge


def test_the_same_request_again_gives_the_same_record(api):
    first = api.post("/v1/gauges", json=gauge("P"))
    again = api.post("/v1/gauges", json=gauge("P", range=["100 kPa", "1 MPa"]))
    assert (first.status_code, again.status_code) == (201, 200)
    assert again.json() == first.json()
    assert "id" in api.refused("gauges", gauge("P", t_ref=20), 409)


def test_a_record_without_an_id_is_given_one(api):
    entry = {name: value for name, value in gauge("P").items() if name != "id"}
    ids = {api.write("gauges", entry)["id"] for _ in range(2)}
    assert ids == {item["id"] for item in api.read("gauges")["items"]}
    assert len(ids) == 2


def test_a_dry_run_tells_the_revision_that_it_saw(nist):
    entry = change("PG38", "2023-01-01", shift="5 ppm")
    seen = nist.write("changes", entry, dry_run=True)["revision"]
    assert nist.write("changes", entry, expected_revision=seen)["revision"] == seen + 1


def test_a_mistyped_dry_run_does_not_write(api):
    assert "dry_run" in api.refused("gauges?dryrun=true", gauge("P"))
    assert api.read("gauges")["items"] == []


def test_pages_of_a_report_join_up_worst_first(nist):
    whole = nist.write("changes", change("PG38", "2023-01-01", shift="9 ppm", id="R"))
    items, cursor = [], "0"
    while cursor is not None:
        page = nist.read("changes/R", limit=3, cursor=cursor)
        items, cursor = items + page["items"], page["next"]
    assert items == whole["items"]
    assert [item["ratio"] for item in items] == sorted((i["ratio"] for i in items), reverse=True)


def test_one_entry_may_be_yaml_and_may_not_repeat_a_key(api):
    text = "id: 010\nrole: primary\nmedium: gas\nrange: [20 kPa, 1 MPa]\nt_ref: 23\n"
    assert api.post("/v1/gauges", content=text).json()["id"] == "010"
    assert api.post("/v1/gauges", content=text + "t_ref: 20\n").status_code == 422


@pytest.mark.parametrize(
    ("route", "status", "named"),
    [
        ("gauges/PG99", 404, "PG99"),
        ("gauges?revision=99", 404, "revision 99"),
        ("gauges?limit=1001", 422, "limit"),
        ("gauges?cursor=x", 422, "cursor"),
        ("gauges/PG13?as_of=1.2.2020", 422, "as_of"),
        ("gauges/PG13/uncertainty?p=17MPa", 422, "360 kPa to 7 MPa"),
        ("gauges/PG13/uncertainty?p=500psig&mode=absolute", 422, "mode"),
        ("gauges/PG13/uncertainty?p=1MPa&as_of=2001-01-01", 422, "2006-03-01"),
        ("nothing", 404, "/v1/nothing"),
    ],
)
def test_a_refused_read_is_a_problem_that_names_the_cause(nist, route, status, named):
    response = nist.get(f"/v1/{route}")
    assert response.status_code == response.json()["status"] == status
    assert response.headers["content-type"] == "application/problem+json"
    assert named in response.json()["detail"]


def test_the_api_documentation_loads_nothing_from_elsewhere(api):
    links = re.findall(r'(?:src|href)="([^"]+)"', api.get("/docs").text)
    assert links
    assert all(link.startswith("/") and api.get(link).status_code == 200 for link in links)


def test_the_examples_in_the_description_can_be_posted(api):
    schemas = api.get("/openapi.json").json()["components"]["schemas"]
    api.write("gauges", gauge("S1"))
    for route in ("gauges", "characterizations", "calibrations"):
        (example,) = schemas[f"{route.removesuffix('s').title()}Entry"]["examples"]
        assert api.post(f"/v1/{route}", json=example).status_code == 201
