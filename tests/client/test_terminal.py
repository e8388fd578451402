import json
import threading

import pytest

from pressure_scale.cli import progress
from pressure_scale.cli.local import local_client
from pressure_scale.client import NotFoundError
from pressure_scale.journal.draft import Draft
from tests.support.entries import gauge
from tests.support.server import run


def test_commands_work_on_a_remote_service(server, client, tmp_path):
    arguments = ("certificate", "issue", "S-2015", "--id", "remote", "--to", tmp_path, "--json")
    done = run(*arguments, cwd=tmp_path, url=server.url, token=server.token)
    assert json.loads(done.stdout)["id"] == "remote"
    assert (tmp_path / "remote.pdf").read_bytes() == client.get_certificate_pdf("remote")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["remote.pdf", "remote.xml"]


def test_a_refusal_ends_a_command_with_its_message(server, tmp_path):
    done = run("certificate", "get", "none", cwd=tmp_path, url=server.url, token=server.token)
    assert done.returncode == 1
    assert done.stderr.endswith('Error: There is no "none" among the certificates.\n')


def test_a_long_import_shows_how_far_it_is(database_url, monkeypatch, capsys):
    """The import is held at its third entry until that has been shown."""
    shown, add, line = threading.Event(), Draft.add, progress.WatchedClient._line

    def held(draft, kind, entry):
        assert entry.id != "G2" or shown.wait(60)
        return add(draft, kind, entry)

    def noticed(*arguments):
        if "2 of 4" in (text := line(*arguments)):
            shown.set()
        return text

    monkeypatch.setattr(Draft, "add", held)
    monkeypatch.setattr(progress.WatchedClient, "_line", noticed)
    monkeypatch.setattr(progress, "PATIENCE", 0.05)
    monkeypatch.setattr(progress, "LINES_APART", 0.05)
    with local_client(database_url) as client:
        client.import_document({"gauges": [gauge(f"G{number}") for number in range(4)]})
        with pytest.raises(NotFoundError):
            client.get_progress("unknown")
    printed = capsys.readouterr()
    assert "Recording entries: 2 of 4 (50%)" in printed.err
    assert printed.out == ""
