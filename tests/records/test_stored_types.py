"""Stored records have types of their own, so history does not depend on today's input schemas."""

import gzip
import json
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from typing import get_args

import msgspec
import pytest
from pydantic import BaseModel

import pressure_scale
from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.scale.measurements import crossfloats
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.shipped import shipped
from tests.promises.answers import all_answers, differences
from tests.promises.freeze import RELEASES
from tests.support import bench, story
from tests.support.api import api_for
from tests.support.entries import gauge

ROOT = Path(__file__).parents[2]
# Each would refuse a record of the story, or give it another meaning.
EDITS = {
    "changes.py": [("    reason: Text\n", "    reason: Text = Field(min_length=500)\n")],
    "calibrations.py": [('Field(\n        "mean"', 'Field(\n        "single"')],
    "crossfloats.py": [('mode: BenchMode = Field("gauge"', 'mode: BenchMode = Field("absolute"')],
    "quantities.py": [("Dimension.AREA, 1e-8, 0.5", "Dimension.AREA, 0.4, 0.5")],
    "mass_sets.py": [('"kg/m³")] = 1.2', '"kg/m³")] = 1.1')],
}
# No user sends these. The operation works them out, and the kind keeps them among its results.
AMONG_RESULTS = {"recall-steps": ("pending", "returned")}
READER = """
import json, sys
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.schemas.changes import Change
from tests.promises.answers import all_answers
from tests.support.api import api_for
from tests.support.entries import change

for url in sys.argv[1:]:
    with api_for(open_laboratory(url)) as api:
        assert "500 characters" in api.refused("changes", change("P", "2025-01-01", shift=0.0))
        assert Change.model_validate_json(api.get("/v1/changes/D").content).entry.reason
        print(json.dumps(all_answers(api)))
"""


def released_database(folder):
    file = folder / "released.db"
    file.write_bytes(gzip.decompress((RELEASES / "0.1.0" / "laboratory.db.gz").read_bytes()))
    return f"sqlite:///{file}"


def test_stricter_schemas_and_other_defaults_leave_history_as_it_reads(original, tmp_path):
    """A copy of the package with edited schemas reads a database of each version."""
    package = tmp_path / "edited" / "pressure_scale"
    shutil.copytree(Path(pressure_scale.__file__).parent, package)
    shutil.copytree(shipped("migrations"), package / "migrations")
    for name, edits in EDITS.items():
        text = (file := package / "schemas" / name).read_text(encoding="utf-8")
        for old, new in edits:
            assert old in text
            text = text.replace(old, new, 1)
        file.write_text(text, encoding="utf-8")
    urls, before = [released_database(tmp_path), f"sqlite:///{tmp_path / 'today.db'}"], []
    backups.move(original.app.state.lab.engine, urls[1])
    for url in urls:
        with closing(open_laboratory(url)) as lab, api_for(lab) as api:
            before.append(all_answers(api))

    environment = os.environ | {"PYTHONPATH": str(package.parent)}
    command = [sys.executable, "-c", READER, *urls]
    ran = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr[-3000:]
    for old, line in zip(before, ran.stdout.splitlines(), strict=True):
        assert list(differences(old, json.loads(line), "")) == []


def models_in(annotation, base):
    if isinstance(annotation, type) and not get_args(annotation):
        return [annotation] if issubclass(annotation, base) else []
    return [model for part in get_args(annotation) for model in models_in(part, base)]


def unstored(schemas, stored_types, place):
    """The fields of input schemas that the stored types lack, or have a default for."""
    fields = [field for one in stored_types for field in msgspec.structs.fields(one)]
    for field in fields:
        if field.default not in (None, msgspec.NODEFAULT):
            yield f"{place}.{field.name} has a default"
    for name, given in {pair for one in schemas for pair in one.model_fields.items()}:
        twins = [field.type for field in fields if field.name == name]
        if not twins and name not in ("id", "kind"):
            yield f"{place}.{name} is not stored"
        below = [model for twin in twins for model in models_in(twin, msgspec.Struct)]
        yield from unstored(models_in(given.annotation, BaseModel), below, f"{place}.{name}")


@pytest.mark.parametrize("name", CATALOG)
def test_every_field_of_an_entry_is_stored_and_no_stored_field_has_a_default(name):
    kind = CATALOG[name]
    schemas = models_in(kind.schema, BaseModel)
    assert schemas
    faults = unstored(schemas, models_in(kind.stored_type, msgspec.Struct), name)
    assert sorted(faults) == [f"{name}.{one} is not stored" for one in AMONG_RESULTS.get(name, ())]


def test_a_default_is_written_out(original):
    stored = original.read("audit/calibrations/S-2020")["entry"]
    assert (stored["type_a"], stored["tare"], stored["weighted"]) == ("mean", "none", False)


def test_a_new_calibration_is_validated_once_and_reduced_once(api, monkeypatch):
    document = story._document()
    api.write("imports", {name: document[name] for name in ("gauges", "mass_sets")})
    api.write("characterizations", bench.P.characterization())
    calls = []

    def counting(function, label):
        return lambda *given, **named: calls.append(label) or function(*given, **named)

    reduce = counting(crossfloats.reduce_observations, "reduced")
    monkeypatch.setattr(crossfloats, "reduce_observations", reduce)
    checked = counting(Crossfloat._check_observed, "validated")
    monkeypatch.setattr(Crossfloat, "_check_observed", checked)
    assert api.write("calibrations", story._observed())["status"] == "current"
    assert calls == ["validated", "reduced"]


def test_a_released_database_keeps_its_rows_and_hashes_and_its_chain_goes_on(tmp_path):
    url, columns = released_database(tmp_path), "seq, entry, derived"
    with closing(sqlite3.connect(tmp_path / "released.db")) as old:
        hashes = old.execute("SELECT hash FROM revisions ORDER BY revision").fetchall()
        rows = old.execute(f"SELECT {columns} FROM records ORDER BY seq").fetchall()
    with closing(open_laboratory(url)) as lab, api_for(lab) as api:
        # The same requests again find what the release stored, defaults and all.
        assert api.post("/v1/imports", json=story._document()).status_code == 200
        api.write("gauges", gauge("NEW"))
        assert api.read("verification", hash=hashes[-1][0])["faults"] == []
    with closing(sqlite3.connect(tmp_path / "released.db")) as new:
        chain = new.execute("SELECT hash, hash_version FROM revisions ORDER BY revision").fetchall()
        assert chain[:-1] == [(hash, 1) for (hash,) in hashes]
        assert chain[-1][1] == 2
        assert new.execute(f"SELECT {columns} FROM records ORDER BY seq").fetchall()[:-1] == rows


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE revisions SET author_id = 'somebody' WHERE revision = 2",
        "UPDATE revisions SET hash_version = 2 WHERE revision = 2",
        "UPDATE records SET version = 2 WHERE revision = 2",
    ],
)
def test_the_old_hashes_guard_the_new_columns_too(tmp_path, edit):
    with closing(open_laboratory(released_database(tmp_path))) as lab, api_for(lab) as api:
        with lab.engine.begin() as connection:
            connection.exec_driver_sql(edit)
        assert "Revision 2 does not match" in api.read("verification")["faults"][0]
