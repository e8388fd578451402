"""The commands on the scale itself. Expected values are NIST's, from Olson, Driver and Bowers."""

import json
import shlex

import pytest
from pytest import approx
from typer.testing import CliRunner

from pressure_scale.cli.main import app_with_commands
from pressure_scale.shipped import shipped
from tests.support import server

NIST = shipped("scale_definitions") / "nist-gas-scale.yaml"


def invoke(line, database):
    arguments = [*shlex.split(line), "--database", database]
    result = CliRunner(env={"PRESSURE_SCALE_URL": None}).invoke(app_with_commands(), arguments)
    assert result.exit_code == 0, result.exception
    return " ".join(result.stdout.split())


@pytest.fixture
def run(database_url):
    assert "gauges 13 0" in invoke(f"import '{NIST}'", database_url)
    return lambda line: invoke(line, database_url)


def test_a_gauge_is_read_as_a_table_and_as_json(run):
    (point,) = json.loads(run("uncertainty PG13 7MPa --json"))["points"]
    assert point["u_rel"] == approx(9.0e-6, abs=0.1e-6)
    assert f"{point['u_rel'] * 1e6:.2f}" in run("uncertainty PG13 7MPa")
    assert "characterizations/PG38" in run("budget PG13 7MPa")
    assert "PG38" in run("trace PG13").partition("PG13")[2]
    assert "PG13" in run("trace PG38 --downstream")


def test_a_what_if_stores_nothing_until_it_is_committed(run):
    """PG28 rests on both primaries alike, so it takes half the shift of one."""

    def area():
        return json.loads(run("uncertainty PG28 100kPa --json"))["points"][0]["area"]

    before = area()
    assert "Nothing was stored" in run("what-if PG38 --shift 6ppm")
    assert area() == before
    assert "Recorded as R1" in run("what-if PG38 --shift 6ppm --id R1 --reason Simulated --commit")
    assert area() / before - 1 == approx(3e-6, abs=1e-9)
    assert "PG28" in run("impact R1")
    assert "all agree" in run("verify")


@pytest.mark.parametrize("name", ["scale.yaml", "scale.json"])
def test_an_export_imports_to_the_same_results(run, tmp_path, name):
    other = f"sqlite:///{tmp_path / 'other.db'}"
    run(f"export '{tmp_path / name}'")
    invoke(f"import '{tmp_path / name}'", other)
    assert invoke("gauges --json", other) == run("gauges --json")


def test_a_refusal_is_one_line_with_no_traceback(run, database_url):
    done = server.run("uncertainty", "PG13", "17MPa", database_url=database_url)
    assert done.returncode == 1
    assert done.stderr.startswith("Error: p: 17 MPa is outside PG13's range")
    assert done.stderr.count("\n") == 1
