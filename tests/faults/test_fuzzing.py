"""Short, seeded runs of what `python -m benchmarks.fuzzing` runs at length."""

from benchmarks.fuzzing import generated, near_misses
from pressure_scale.journal.context import Paging


def test_schemathesis_finds_no_failure_in_any_operation():
    run = generated.study("--seed=1", "--max-examples=1", "--phases=examples,fuzzing")
    assert run.returncode == 0, run.stdout + run.stderr


def test_requests_that_are_nearly_sound_are_stored_or_refused():
    statuses, faults = near_misses.study(range(1), writes=15)
    assert faults == []
    assert statuses[201] > 5
    assert statuses[422] > 5


def test_a_planted_failure_is_found(api, monkeypatch):
    visit = near_misses.Visit(api, seed=1)
    monkeypatch.setattr(Paging, "page", lambda *_: 1 / 0)
    for _ in range(5):
        visit.read("/v1/gauges")
    assert "ZeroDivisionError" in visit.faults[0]
