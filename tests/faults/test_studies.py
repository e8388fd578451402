"""Each study of faults, at a small size. A study raises an error where a promise is broken."""

import tempfile

import pytest

from benchmarks.faults import disk
from benchmarks.faults.__main__ import run


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    if request.param == "postgresql":
        request.getfixturevalue("needs_postgresql")
    return request.param


@pytest.fixture
def small_disk():
    try:
        with disk.small_disk() as folder:
            yield folder
    except disk.NoSmallDiskError as error:
        pytest.skip(str(error))


def test_kills_lose_nothing_that_was_acknowledged_and_leave_nothing_half_applied(database):
    assert run("kills", database, count=2)["writes left without an answer"] >= 2


def test_eight_writers_on_two_processes_end_as_a_full_rebuild_does(database):
    assert run("writers", database, count=2)["writes"] == 1 + 8 * 2


def test_a_full_disk_is_named_and_writing_goes_on_once_there_is_room(database, small_disk):
    assert run("disk", database, count=1)["answered 507"] == disk.REFUSALS


def test_a_full_disk_of_temporary_files_is_told_from_the_databases(api, small_disk, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(small_disk))
    table = {"file": b"p [Pa],area [m2]\n1e5,1e-4\n2e5,1e-4\n3e5,1e-4\n" + b" " * 2_000_000}
    with disk.filled(small_disk):
        upload, backup = api.post("/v1/fits", files=table), api.get("/v1/backup")
    assert (upload.status_code, backup.status_code) == (507, 507)
    assert "temporary files" in upload.json()["detail"]
    assert f"no room for the backup at {small_disk}" in backup.json()["detail"]
    assert api.post("/v1/fits", files=table).is_success
    assert api.get("/v1/backup").is_success


def test_the_service_outlives_a_restart_and_a_crash_of_postgresql(needs_postgresql):
    assert run("restarts", "postgresql", count=2)["answered 503"] > 0
