"""Each study of faults, at a small size. A study raises an error where a promise is broken."""

import pytest

from benchmarks.faults import disk
from benchmarks.faults.__main__ import run


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    if request.param == "postgresql":
        request.getfixturevalue("needs_postgresql")
    return request.param


def test_kills_lose_nothing_that_was_acknowledged_and_leave_nothing_half_applied(database):
    assert run("kills", database, count=2)["writes left without an answer"] >= 2


def test_eight_writers_on_two_processes_end_as_a_full_rebuild_does(database):
    assert run("writers", database, count=2)["writes"] == 1 + 8 * 2


def test_a_full_disk_is_named_and_writing_goes_on_once_there_is_room(database):
    try:
        assert run("disk", database, count=1)["answered 507"] == disk.REFUSALS
    except disk.NoSmallDiskError as error:
        pytest.skip(str(error))


def test_the_service_outlives_a_restart_and_a_crash_of_postgresql(needs_postgresql):
    assert run("restarts", "postgresql", count=2)["answered 503"] > 0
