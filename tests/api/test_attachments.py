"""The scan of a certificate, kept with the value that was taken from it."""

from contextlib import closing

import pytest

from pressure_scale.formats.limits import SCAN_BYTES
from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import characterization, gauge

SCAN = b"%PDF-1.4 simulated \x00\xff"
RECORD = "characterizations/R-2010"


@pytest.fixture
def one(api):
    api.write("gauges", gauge("R", owner="Example Ltd"))
    api.write("characterizations", characterization("R"))
    return api


def attach(api, content=SCAN, record=RECORD, **params):
    return api.post("/v1/attachments", content=content, params={"record": record, **params})


def listed(api, record=RECORD):
    return [item["id"] for item in api.read("attachments", record=record)["items"]]


def test_a_scan_comes_back_whole_as_a_download_whatever_it_is_called(one):
    name = '../"Schein"\r\n<b>ü.html'
    assert attach(one, name=name, dry_run=True).status_code == 200
    assert listed(one) == []
    assert [attach(one, name=name).status_code for _ in range(2)] == [201, 200]
    assert one.read("attachments/R-2010-scan-1")["name"] == name
    served = one.get("/v1/attachments/R-2010-scan-1/file")
    assert (served.content, served.headers["content-type"]) == (SCAN, "application/pdf")
    assert served.headers["content-disposition"] == 'attachment; filename="Schein_b.pdf"'
    assert served.headers["x-content-type-options"] == "nosniff"
    assert "sandbox" in served.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("content", "record", "status", "cause"),
    [
        (b"<svg></svg>", RECORD, 422, "not a PDF, PNG, JPEG or TIFF"),
        (b"", RECORD, 422, "not a PDF"),
        (None, RECORD, 413, "up to 16 MiB"),
        (SCAN, "characterizations/none", 422, 'There is no "none"'),
        (SCAN, "R-2010", 422, "KIND/ID"),
    ],
)
def test_what_cannot_be_kept_is_refused(one, content, record, status, cause):
    response = attach(one, SCAN.ljust(SCAN_BYTES + 1) if content is None else content, record)
    assert (response.status_code, cause in response.json()["detail"]) == (status, True)
    assert one.read("attachments")["items"] == []


def test_even_the_gauges_owner_is_not_given_it(one):
    attach(one)
    owner = one.as_role("customer", "Example Ltd")
    assert owner.get("/v1/attachments/R-2010-scan-1/file").status_code == 403


def test_a_removed_scan_is_not_served_and_can_be_attached_again(one):
    attach(one)
    assert one.write("attachments/R-2010-scan-1/removal", {"reason": "Wrong file"})["removed"]
    assert (listed(one), one.get("/v1/attachments/R-2010-scan-1/file").status_code) == ([], 404)
    attach(one)
    assert listed(one) == ["R-2010-scan-2"]


def test_a_corrected_value_keeps_its_scan_and_so_does_a_copy_of_the_database(one, tmp_path):
    attach(one)
    withdrawal = {"kind": "withdrawal", "record": RECORD, "date": "2020-01-01", "reason": "Typo"}
    one.write("changes", withdrawal | {"replacement": characterization("R", c2=6e-6, id="right")})
    assert listed(one, "characterizations/right") == ["R-2010-scan-1"]
    backups.move(one.app.state.lab.engine, url := f"sqlite:///{tmp_path / 'copy.db'}")
    with closing(open_laboratory(url)) as lab, api_for(lab) as copy:
        assert copy.get("/v1/attachments/R-2010-scan-1/file").content == SCAN
        assert copy.read("verification")["ok"]
