from contextlib import closing

import pytest

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.server import create_app
from tests.support.api import Api
from tests.support.entries import gauge
from tests.support.questions import questions


@pytest.fixture(params=["sqlite", "postgresql"])
def target(request, tmp_path):
    if request.param == "postgresql":
        return request.getfixturevalue("cluster").new_url()
    return f"sqlite:///{tmp_path / 'target.db'}"


@pytest.fixture(scope="module")
def answers(original):
    return {url: original.get(url).raise_for_status().content for url in questions(original.app)}


def test_a_backup_restores_to_the_same_answers_and_certificates(whole, answers, target, tmp_path):
    """To the byte, by every route that reads, and under the same token."""
    file = tmp_path / "Sicherung #1?.db"
    file.write_bytes(whole.get("/v1/backup").content)
    before = file.read_bytes()
    assert backups.restore(file, target).hash == whole.read("verification")["hash"]
    with (
        closing(open_laboratory(target)) as lab,
        Api(create_app(lab), headers=whole.headers) as api,
    ):
        assert [url for url, answer in answers.items() if api.get(url).content != answer] == []
    assert any(answer.startswith(b"%PDF") for answer in answers.values())
    assert file.read_bytes() == before


def test_a_backup_neither_waits_for_a_writer_nor_holds_half_of_its_work(small, lab, tmp_path):
    with lab.turn() as (connection, _):
        connection.exec_driver_sql(
            "INSERT INTO revisions VALUES (6, '', 'writer', NULL, 7, '', 2, NULL)"
        )
        assert backups.backup(lab.engine, tmp_path / "backup.db").revision == 5
    assert backups.restore(tmp_path / "backup.db", f"sqlite:///{tmp_path / 'new.db'}").revision == 5


def test_a_moved_laboratory_takes_new_records(small, lab, target):
    backups.move(lab.engine, target)
    with (
        closing(open_laboratory(target)) as moved,
        Api(create_app(moved), headers=small.headers) as api,
    ):
        assert api.write("gauges", gauge("N"))["revision"] == 6
        assert api.read("verification")["ok"]


def test_a_move_that_would_leave_a_write_behind_is_refused(small, lab, tmp_path, monkeypatch):
    def write_meanwhile(connection):
        small.write("gauges", gauge("N"))
        return []

    monkeypatch.setattr(backups, "chain_faults", write_meanwhile)
    with pytest.raises(ConflictError, match="Stop its service"):
        backups.move(lab.engine, f"sqlite:///{tmp_path / 'new.db'}")
    with closing(open_laboratory(f"sqlite:///{tmp_path / 'new.db'}")) as empty:
        assert empty.snapshot().state.seq == 0


def test_a_restore_never_overwrites_records(small, lab, database_url, tmp_path):
    backups.backup(lab.engine, tmp_path / "backup.db")
    small.write("gauges", gauge("N"))
    with pytest.raises(ConflictError, match="revision 6"):
        backups.restore(tmp_path / "backup.db", database_url)
    assert small.read("verification")["revision"] == 6


def test_a_damaged_or_foreign_file_restores_nothing(small, lab, tmp_path):
    file, url = tmp_path / "backup.db", f"sqlite:///{tmp_path / 'new.db'}"
    backups.backup(lab.engine, file)
    whole = file.read_bytes()
    cases = {
        "Revision 3 does not match": whole.replace(b"Yearly", b"Weekly"),
        "cannot be read as a backup": whole[: len(whole) // 2],
        "not a database": b"gauges: []\n" * 100,
        "holds no laboratory": b"",
    }
    for message, content in cases.items():
        file.write_bytes(content)
        with pytest.raises(InvalidError, match=message):
            backups.restore(file, url)
    with closing(open_laboratory(url)) as empty:
        assert empty.snapshot().state.seq == 0
