import hashlib
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from pressure_scale.errors import InvalidError, UnavailableError
from pressure_scale.journal import laboratory
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.store.tables import metadata
from tests.support.api import api_for
from tests.support.entries import change, gauge


def test_the_migrations_make_the_tables_that_the_code_expects(lab):
    with lab.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_database_from_a_newer_release_is_refused(lab, database_url):
    with lab.engine.begin() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(UnavailableError, match="newer release"):
        open_laboratory(database_url)


def test_a_refused_file_is_untouched_to_the_byte(tmp_path):
    file = tmp_path / "newer.db"
    with closing(open_laboratory(f"sqlite:///{file}")) as lab, lab.engine.begin() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    before = hashlib.sha256(file.read_bytes()).digest()
    with pytest.raises(UnavailableError):
        open_laboratory(f"sqlite:///{file}")
    assert hashlib.sha256(file.read_bytes()).digest() == before


def test_a_kind_of_record_from_a_newer_release_is_refused(small, lab, database_url):
    with lab.engine.begin() as connection:
        connection.exec_driver_sql("UPDATE records SET kind = 'novelties' WHERE id = 'T'")
    with closing(open_laboratory(database_url)) as older:
        assert "newer release" in older.snapshot().fault


@pytest.mark.parametrize("url", ["laboratory.db", "sqlite://", "oracle:///x"])
def test_a_url_that_would_not_keep_records_is_refused(url):
    with pytest.raises(InvalidError, match="sqlite:///FILE"):
        open_laboratory(url)


def test_a_file_that_is_no_database_is_named_as_such(tmp_path):
    (tmp_path / "notes.db").write_text("These are notes, and no database. " * 10)
    with pytest.raises(UnavailableError, match="not a database"):
        open_laboratory(f"sqlite:///{tmp_path / 'notes.db'}")


def test_a_write_through_one_process_is_seen_by_the_next_read_of_another(small, database_url):
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as other:
        for number, (writer, reader) in enumerate([(small, other), (other, small)] * 3):
            writer.write("gauges", gauge(f"N{number}"))
            assert reader.read(f"gauges/N{number}")["revision"] == 6 + number


def test_a_commit_is_refused_if_another_process_wrote_since_its_dry_run(small, database_url):
    entry = change("P", "2021-01-01", shift="0.1 ppm")
    seen = small.write("changes", entry, dry_run=True)["revision"]
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as other:
        other.write("gauges", gauge("N"))
    refused = small.post("/v1/changes", json=entry, params={"expected_revision": seen})
    assert (refused.status_code, len(small.read("changes")["items"])) == (409, 1)
    assert small.write("changes", entry, expected_revision=seen + 1)["revision"] == seen + 2


def test_readers_are_answered_while_more_writers_wait_than_there_are_usual_threads(small, lab):
    waiting, entered = 45, threading.Semaphore(0)
    turn = lab.turn

    def counted_turn():
        entered.release()
        return turn()

    with ThreadPoolExecutor(waiting + 1) as pool:
        with turn():
            lab.turn = counted_turn
            writes = [pool.submit(small.write, "gauges", gauge(f"W{n}")) for n in range(waiting)]
            assert all(entered.acquire(timeout=60) for _ in writes)
            assert len(pool.submit(small.read, "audit").result(60)["items"]) == 6
        assert sorted(write.result()["revision"] for write in writes) == [*range(6, 6 + waiting)]


def test_a_writer_beyond_the_queue_is_told_to_come_back(database_url, monkeypatch):
    monkeypatch.setattr(laboratory, "MOST_WAITING_WRITERS", 1)
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as api:
        with lab.turn():
            assert "try again" in api.refused("gauges", gauge("G"), 503)
        assert api.write("gauges", gauge("G"))["revision"] == 1
