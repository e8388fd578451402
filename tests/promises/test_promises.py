"""The two promises, held against what each release has left in `releases`.

1. A program written against a release keeps working in every later one.
2. Data stored by a release opens whole in every later one.
"""

import gzip
import json
from contextlib import closing
from importlib.metadata import version

import pytest

from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.server import create_app
from tests.promises import descriptions, interfaces
from tests.promises.answers import answer_to, differences
from tests.promises.freeze import RELEASES
from tests.support import story
from tests.support.api import TOKEN, Api
from tests.support.entries import change

# These belong to one writing of a record. In a new report, rounding orders items that are as bad.
OF_WRITING = {"revision", "impact"}
RESULTS = ("/v1/gauges", "/v1/characterizations", "/v1/calibrations", "/v1/pressure-calibrations")
RESULTS += ("/v1/mass-sets", "/v1/checks", "/v1/comparisons", "/v1/uses", "/v1/export")


@pytest.fixture(params=sorted(RELEASES.iterdir()), ids=lambda folder: folder.name)
def release(request):
    return request.param


def unpacked(release, name):
    return gzip.decompress((release / f"{name}.gz").read_bytes())


def frozen(release, name):
    return json.loads(unpacked(release, f"{name}.json"))


def changed_answers(api, release, starts="/", ignored=()):
    asked = {url: old for url, old in frozen(release, "answers").items() if url.startswith(starts)}
    assert asked
    return [
        one
        for url, old in asked.items()
        for one in differences(old, answer_to(api, url), url, ignored)
    ]


def test_this_version_is_frozen_and_the_next_will_hold_every_kind(original):
    assert (RELEASES / version("pressure-scale")).is_dir(), "Run python -m tests.promises.freeze"
    assert story.kinds_lacking(original) == set()


def test_its_routes_and_fields_are_still_there(release, original):
    assert list(descriptions.breaks(frozen(release, "openapi"), original.app.openapi())) == []


def test_its_client_methods_and_arguments_are_still_there(release):
    assert list(interfaces.breaks(frozen(release, "client"), interfaces.client())) == []


def test_its_commands_and_flags_are_still_there(release):
    assert list(interfaces.breaks(frozen(release, "terminal"), interfaces.terminal())) == []


def test_its_requests_still_give_its_results(release, api):
    for route, body in frozen(release, "writes"):
        assert api.post(f"/v1/{route}", json=body).status_code == 201, route
    assert changed_answers(api, release, RESULTS, OF_WRITING) == []
    assert changed_answers(api, release, "/v1/changes/", {*OF_WRITING, "items"}) == []


def test_its_document_imports_to_its_results(release, api):
    api.post("/v1/imports", content=(release / "scale.yaml").read_bytes()).raise_for_status()
    assert changed_answers(api, release, RESULTS, OF_WRITING) == []


@pytest.mark.parametrize("way", ["opened", "restored to PostgreSQL"])
def test_its_database_opens_whole_and_takes_more(release, way, request, tmp_path):
    file = tmp_path / "laboratory.db"
    file.write_bytes(unpacked(release, "laboratory.db"))
    url = f"sqlite:///{file}"
    if way != "opened":
        url = request.getfixturevalue("cluster").new_url()
        backups.restore(file, url)
    headers = {"Authorization": f"Bearer {TOKEN}"}
    with closing(open_laboratory(url)) as lab, Api(create_app(lab), headers=headers) as api:
        assert changed_answers(api, release) == []
        report = api.write("changes", change("P", "2025-01-01", shift="2 ppm", since="2010-01-01"))
        shifts = {item["calibration"]: item["shift"] for item in report["items"]}
        assert shifts["RIVAL-2017"] == pytest.approx(2e-6, rel=1e-6)
        assert api.read("verification")["faults"] == []
