"""The commands for changes and recalls that the manual's examples do not run."""

import json

import openpyxl
import pytest

import pressure_scale.cli.commands.changes
import pressure_scale.cli.commands.recalls
import pressure_scale.cli.commands.uses  # noqa: F401
from pressure_scale.operations.recalls import amendments
from tests.cli.test_bench import invoke
from tests.support.entries import characterization
from tests.support.recalls import BRANDT, chain


@pytest.fixture
def run(api, database_url):
    api.write("imports", chain())
    return lambda *arguments: invoke(*arguments, "--database", database_url)


def test_changes_from_a_file_are_committed_as_one_and_their_case_is_worked(
    run, tmp_path, monkeypatch
):
    run("use", "add", "S", "2bar", "8bar", "--job", "[b]Job 7", "--date", "2018-01-01")
    assert "[b]Job 7" in run("use", "list", "--gauge", "S")
    file = tmp_path / "changes.yaml"
    file.write_text("changes: [{gauge: P, shift: 7 ppm}, {gauge: S, shift: 8 ppm}]")
    shown = run("what-if", "--file", file, "--commit", "--reason", "Simulated", "--id", "R")
    assert "+15.00" in shown
    assert "recall show R" in shown
    assert "R.2" in run("changes", "--gauge", "S")
    assert BRANDT in run("recall", "owners", "R")
    run("recall", "export", "R", tmp_path / "case.XLSX")
    with (tmp_path / "case.XLSX").open("rb") as saved:
        assert openpyxl.load_workbook(saved).active.max_row == 1 + 5
    monkeypatch.setattr(amendments, "MOST_ITEMS", 1)
    assert "B-2016-A1" in run("recall", "amend", "R", "--owner", "Acme")
    run("recall", "mark", "R", "recalibrated", "C-2016", "--reference", "Elsewhere, no. 12")
    (case,) = json.loads(run("recall", "list", "--json"))["items"]
    assert [case["states"][state] for state in ("open", "amended", "recalibrated")] == [2, 2, 1]
    assert "recalibrated" in run("recall", "steps", "R")


def test_a_replacement_comes_from_a_file(run, tmp_path):
    file = tmp_path / "right.json"
    file.write_text(json.dumps(characterization("P", a0=1.000005e-3, id="P-right")))
    wrong = ["withdraw", "characterizations/P-2010", "--reason", "Simulated"]
    shown = run(*wrong, "--replacement", file, "--dry-run")
    assert "replaced by characterizations/P-right" in shown
    assert "+5.00" in shown
    assert json.loads(run("changes", "--json"))["items"] == []
