"""What a user says of a table's columns is remembered for its header."""

import json
from contextlib import closing

import pytest

from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import characterization, gauge
from tests.support.uploads import upload

TABLE = b"p [kPa],Wert,Extra\n200,250.001,1\n400,250.003,2\n"
ENTRY = {"gauge": "S", "reference": "P", "date": "2021-03-02", "model": "constant"}
COLUMNS = json.dumps({"Wert": "area [mm2]"})


@pytest.fixture
def scale(api):
    gauges = [gauge("P", "primary"), gauge("S")]
    api.write("imports", {"gauges": gauges, "characterizations": [characterization("P")]})
    return api


def fit(api, data=TABLE, **form):
    return api.post("/v1/fits", files={"file": data}, data=form)


def test_only_a_stored_upload_is_remembered_and_only_for_its_header(scale):
    assert fit(scale, columns=COLUMNS).status_code == 200
    assert upload(scale, TABLE, ENTRY, params={"dry_run": True}, columns=COLUMNS).status_code == 200
    assert upload(scale, TABLE, ENTRY | {"gauge": "X"}, columns=COLUMNS).status_code == 422
    assert fit(scale).json()["table"]["columns"][1]["meaning"] is None

    assert upload(scale, TABLE, ENTRY, columns=COLUMNS).status_code == 201
    again = fit(scale, b"A title\n" + TABLE.replace(b",", b";").replace(b"250", b"84")).json()
    assert again["a0"] == pytest.approx(84.002e-6, rel=1e-12)
    assert again["table"]["columns"][1]["set_by"] == "remembered"
    assert 'before: column B ("Wert") as "area [mm2]"' in " ".join(again["warnings"])
    assert fit(scale, TABLE.replace(b"Extra", b"Other")).status_code == 422


def test_a_setting_is_replaced_or_forgotten_by_a_later_upload(scale):
    upload(scale, TABLE, ENTRY, columns='{"B": "area [mm2]", "C": "u_rel [ppm]"}')
    later = upload(scale, TABLE, ENTRY | {"date": "2021-04-01"}, columns="{C: auto}")
    assert later.status_code == 201
    assert [one["setting"] for one in fit(scale).json()["table"]["columns"]] == [
        *(None, "area [mm2]", None)
    ]


def test_a_backup_carries_the_settings(scale, tmp_path):
    upload(scale, TABLE, ENTRY, columns=COLUMNS)
    file, target = tmp_path / "backup.db", f"sqlite:///{tmp_path / 'restored.db'}"
    file.write_bytes(scale.get("/v1/backup").content)
    backups.restore(file, target)
    with closing(open_laboratory(target)) as lab, api_for(lab) as restored:
        assert fit(restored).json()["n"] == 2
