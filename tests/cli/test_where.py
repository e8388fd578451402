import pytest

from pressure_scale.cli.terminal import database_url, is_remote
from pressure_scale.errors import InvalidError, NotFoundError

URL, USUAL, NAMED = "http://127.0.0.1:8000", "sqlite:///usual.db", "sqlite:///named.db"


def test_a_database_named_by_a_flag_wins_over_a_service_in_the_environment(monkeypatch):
    monkeypatch.setenv("PRESSURE_SCALE_URL", URL)
    monkeypatch.setenv("PRESSURE_SCALE_DATABASE_URL", USUAL)
    assert [is_remote(URL, database, False) for database in (None, USUAL, NAMED)] == [1, 1, 0]


def test_two_flags_that_name_two_laboratories_are_refused(monkeypatch):
    monkeypatch.delenv("PRESSURE_SCALE_URL", raising=False)
    with pytest.raises(InvalidError, match="either"):
        is_remote(URL, NAMED, False)


def test_a_mistyped_file_is_not_taken_for_an_empty_laboratory(tmp_path):
    url = f"sqlite:///{tmp_path / 'mistyped.db'}"
    with pytest.raises(NotFoundError, match="mistyped"):
        database_url(url)
    assert database_url(url, create=True) == url
