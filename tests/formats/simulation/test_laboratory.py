import json
from pathlib import Path

import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.documents import read_document, write_document
from pressure_scale.formats.simulation import simulate
from tests.support.server import run

SHIPPED = Path(__file__).parents[3] / "scale_definitions" / "simulated-laboratory.yaml"


def longest_chain(document):
    depth = {entry["gauge"]: 0 for entry in document["characterizations"]}
    for entry in document["calibrations"]:
        depth[entry["gauge"]] = 1 + max(depth[c["reference"]] for c in entry["crossfloats"])
    return max(depth.values())


def test_the_shipped_laboratory_is_what_the_generator_makes():
    """`pressure-scale simulate scale_definitions/simulated-laboratory.yaml` remakes it."""
    assert read_document(SHIPPED.read_bytes()) == read_document(write_document(simulate(), "yaml"))


def test_the_seed_decides_the_laboratory():
    assert simulate(100, seed=7) == simulate(100, seed=7)
    assert simulate(100, seed=7)["calibrations"] != simulate(100, seed=8)["calibrations"]


@pytest.mark.parametrize(
    ("size", "years", "depth"), [(100, 3, 3), (777, 15, 4), (900, 5, 12), (900, 100, 4)]
)
def test_size_age_and_depth_are_set_separately(size, years, depth):
    document = simulate(size, years=years, depth=depth)
    calibrations = document["calibrations"]
    assert len({entry["id"] for entry in calibrations}) == len(calibrations) == size
    assert longest_chain(document) == depth
    assert calibrations[0]["date"].startswith(str(2026 - years))
    assert "2025" < calibrations[-1]["date"] < "2026-07"


def test_everything_is_marked_as_simulated():
    document = simulate()
    entries = [entry for part in document.values() if isinstance(part, list) for entry in part]
    assert all(entry["id"].startswith("SIM-") for entry in entries)
    assert all(gauge["owner"].startswith("Simulated") for gauge in document["gauges"])


@pytest.mark.parametrize("argument", [{"calibrations": 10}, {"years": 0}, {"depth": 1}])
def test_an_impossible_laboratory_is_refused(argument):
    with pytest.raises(InvalidError, match=next(iter(argument))):
        simulate(**argument)


def test_the_command_writes_the_document(tmp_path):
    file = tmp_path / "laboratory.json"
    assert run("simulate", file, "--calibrations", 100, "--seed", 3).returncode == 0
    assert json.loads(file.read_bytes()) == simulate(100, seed=3)
