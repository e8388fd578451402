"""The commands on stability, checks and comparisons, and through them the client."""

import json
import shlex

import pytest
import yaml
from typer.testing import CliRunner

import pressure_scale.cli.commands.changes
import pressure_scale.cli.commands.checks
import pressure_scale.cli.commands.stability
import pressure_scale.cli.commands.values  # noqa: F401
from pressure_scale.cli.terminal import app
from tests.operations.stability.test_comparisons import comparison, laboratory
from tests.operations.stability.test_histories import weighing
from tests.support.stability import check, recalibrated, triplets


@pytest.fixture
def run(api, database_url):
    def run(line):
        arguments = [*shlex.split(line), "--database", database_url]
        result = CliRunner(env={"PRESSURE_SCALE_URL": None}).invoke(app, arguments)
        assert result.exit_code == 0, result.exception
        return " ".join(result.stdout.split())

    return run


def test_a_drifting_gauge_shows_in_every_command(api, run):
    recalibrated(api, [0, 4, 8])
    assert "It drifts by +1.00 ppm a year" in run("stability S 500kPa")
    assert "Drift rebased: -1.00" in run("stability P --to S")
    assert "+4.00" in run("forecast S --as-of 2021-01-01 --date 2024-01-01")
    assert "2022-01-01 default-interval overdue" in run("due --role secondary")
    assert "calibrations/S-2020: It drifts" in run("alarms")
    assert "It may be" in run("blame S-2020")
    proposed = run("calibration S-2020").partition("pressure-scale")[2]
    assert "A drift of S, reaching back to 2016-01-01" in run(proposed)
    assert json.loads(run("stability S --json"))["finding"] == "drift"


def test_the_line_that_a_failed_check_prints_tries_its_drift(api, run, tmp_path):
    triplets(api)
    api.write("checks", check("AB", "2016-01-01", "A", "B", 20))
    file = tmp_path / "check.yaml"
    file.write_text(yaml.safe_dump(check("AC", "2016-01-02", "A", "C", 20)))
    shown = run(f"check --file {file}")
    assert "A most likely moved" in shown
    assert "A drift of A, reaching back to 2015-01-01" in run(shown.partition("pressure-scale")[2])
    assert "not consistent" in run("check AB")
    assert "AC A C 3.33 not consistent" in run("checks C")
    assert "A B P +20.00 3.00 3.33" in run("closure A B P")
    assert len(json.loads(run("closure --json"))["items"]) == 2
    assert "too short" in run("control-chart A B")


def test_a_comparison_keeps_its_names_as_typed(run, tmp_path):
    file = tmp_path / "comparison.json"
    entry = comparison(laboratory("[red]Å", 5, 3), laboratory("B", 0, 4), reference="B")
    file.write_text(json.dumps(entry))
    assert "[red]Å 100 kPa +5.00 5.00 0.50" in run(f"comparison --file {file}")
    assert "C B [red]Å, B" in run("comparisons")


def test_a_mass_sets_pieces_are_listed_with_their_drift(api, run):
    api.write("mass-sets", {"id": "M", **weighing("2012-01-01", 0)})
    api.write("mass-sets/M/values", weighing("2016-01-01", 4))
    assert "1 2 -1.00 0.18 change" in run("mass-set-stability M")
