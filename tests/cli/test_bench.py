"""The bench's commands, and through them the client, on a real database."""

import json

import pytest
from typer.testing import CliRunner

import pressure_scale.cli.commands.bench
import pressure_scale.cli.commands.validate  # noqa: F401
from pressure_scale.cli.terminal import app
from tests.operations.bench.test_pressure_calibrations import transducer
from tests.support.bench import Bench, G, P, S, laboratory
from tests.support.entries import gauge

USE = ["--mass-set", "MS-T", "--temperature", "23", "--mode", "gauge", "--gravity", str(G)]


def invoke(*arguments):
    result = CliRunner(env={"PRESSURE_SCALE_URL": None}).invoke(app, [*map(str, arguments)])
    assert result.exit_code == 0, result.exception
    return result.stdout


@pytest.fixture
def run(api, database_url):
    document = laboratory() | {"calibrations": [Bench().calibration(P, S)]}
    document["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    api.write("imports", document | {"pressure_calibrations": [transducer()]})
    return lambda *arguments: invoke(*arguments, "--database", database_url)


def test_a_load_from_the_terminal_makes_its_pressure(run, tmp_path):
    conditions = tmp_path / "bench.yaml"
    conditions.write_text("air_density: 1.17\nu_temperature: 0.1\n")
    options = [*USE, "--conditions", conditions]
    load = json.loads(run("load", "S", "500 kPa", *options, "--json"))
    shown = run("pressure", "S", *load["pieces"], "--trim", load["trim"], *options)
    assert "p = 500 kPa" in shown
    assert "temperature of S" in shown
    assert "net of its part in the area" in shown


def test_records_from_the_bench_are_shown_as_tables(run):
    assert "MS-C" in run("mass-sets")
    assert "200.01310" in run("mass-sets", "MS-T")
    assert "84.0005040" in run("observations", "S-2015")
    assert "masses of MS-R" in run("observations", "S-2015", "--row", 2)
    assert "transducer" in run("pressure-calibrations")
    assert "+23" in run("pressure-calibrations", "X")


def test_a_primary_needs_no_laboratory(tmp_path):
    file = tmp_path / "primary.yaml"
    file.write_text("a0_models: [1000.000 mm2, 1000.006 mm2]\nb1_models: [8e-12, 10e-12]\n")
    assert "A0 = 1000.00300 mm², u = 3.00 ppm" in invoke("primary", file)


def test_validate_prints_published_beside_computed():
    lines = [line.split() for line in invoke("validate").splitlines()]
    (row,) = (line for line in lines if line[:4] == ["type", "B", "ppm", "4.22"])
    assert float(row[4]) == pytest.approx(4.22, abs=0.01)
    assert not any("FAILS" in line for line in lines)
