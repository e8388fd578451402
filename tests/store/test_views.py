"""The views for reporting tools say what the API says, for old rows and for new ones."""

import gzip
from contextlib import closing

import pytest
from sqlalchemy.exc import DBAPIError

from pressure_scale.errors import UnavailableError
from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.promises.freeze import RELEASES
from tests.support.api import api_for
from tests.support.entries import calibration, change, gauge

VIEWS = ("gauges", "calibrations", "crossfloats", "certificates", "changes")
ASSET = {
    "manufacturer": "Simulated",
    "model": 2465,
    "asset_number": "DL 04/117",
    "site": "Room 2",
    "part_of": "Balance 3",
}


def rows(api, view):
    with api.app.state.lab.engine.connect() as connection:
        return [dict(row) for row in connection.exec_driver_sql(f"SELECT * FROM {view}").mappings()]


def same(number):
    return None if number is None else pytest.approx(number, rel=1e-14, abs=0)


def by_id(api, view):
    found = rows(api, view)
    assert len({row["id"] for row in found}) == len(found) > 0
    return {row["id"]: row for row in found}


def withdraw(api, id, record, **more):
    dated = {"date": "2025-01-01", "reason": "Simulated"}
    api.write("changes", {"id": id, "kind": "withdrawal", "record": record, **dated, **more})


@pytest.fixture
def grown(database_url, tmp_path):
    """The laboratory that release 0.1.0 stored, with more written since."""
    file = tmp_path / "released.db"
    file.write_bytes(gzip.decompress((RELEASES / "0.1.0" / "laboratory.db.gz").read_bytes()))
    backups.restore(file, database_url)
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as api:
        api.write("imports", {"gauges": [gauge("N", serial="007", **ASSET), gauge("GONE")]})
        for year in (2021, 2022, 2023):
            api.write("calibrations", calibration("N", f"{year}-01-01", "S"))
        api.write("certificates", {"id": "N-1", "calibration": "N-2021"})
        api.write("certificates", {"id": "N-2", "amends": "N-1", "reason": "Simulated"})
        for owner in ("First Ltd", "Müller & Söhne"):
            api.write(
                "changes", change("N", "2025-01-01", "gauge-update", id=None, set={"owner": owner})
            )
        withdraw(api, "w1", "gauges/GONE")
        withdraw(api, "w2", "calibrations/N-2022")
        heir = calibration("N", "2023-02-01", "S", id="HEIR")
        withdraw(api, "w3", "calibrations/N-2023", replacement=heir)
        withdraw(api, "w4", "changes/w3")
        yield api


def test_the_views_agree_with_the_api(grown):
    for id, row in by_id(grown, "gauges").items():
        answer = grown.read(f"gauges/{id}")
        for name in ("role", "owner", "serial", "name", "medium", "instrument", "t_ref", *ASSET):
            assert row[name] == answer[name]
        assert [row["range_low"], row["range_high"]] == pytest.approx(answer["range"], rel=1e-14)
        assert bool(row["withdrawn"]) == (answer["status"] == "withdrawn") == (id == "GONE")

    calibrations, crossfloats = by_id(grown, "calibrations"), rows(grown, "crossfloats")
    assert calibrations.keys() == {one["id"] for one in grown.read("calibrations")["items"]}
    assert {id for id, row in calibrations.items() if row["withdrawn"]} == {
        "S-2020",
        "N-2022",
        "HEIR",
    }
    for id, row in calibrations.items():
        answer = grown.read(f"calibrations/{id}")
        assert (row["gauge"], str(row["date"])) == (answer["gauge"], answer["date"])
        assert row["model"] == answer["fit"]["model"]
        for name in ("a0", "b1", "b2", "tare"):
            assert row[name] == same(answer["issued"][name])
        names = ("number", "reference", "mode", "transfers", "points")
        assert [
            [one[name] for name in names] for one in crossfloats if one["calibration"] == id
        ] == [
            [
                n,
                one["reference"],
                one["mode"],
                one["transfers"],
                len(one["points"] or one["observations"] or ()),
            ]
            for n, one in enumerate(answer["crossfloats"])
        ]

    certificates = by_id(grown, "certificates")
    assert certificates["N-1"]["amended_by"] == "N-2"
    for answer in grown.read("certificates")["items"]:
        row = certificates.pop(answer["id"])
        for name in (
            "gauge",
            "kind",
            "calibration",
            "authorized_by",
            "reason",
            "amends",
            "amended_by",
        ):
            assert row[name] == answer[name]
        assert bool(row["void"]) == (answer["state"] == "void")
        assert row["void_reason"] == (answer["voided"] or {}).get("reason")
        assert row["a0"] == same((answer["result"] or {}).get("a0"))
    assert not certificates

    changes = by_id(grown, "changes")
    for answer in grown.read("changes")["items"]:
        row = changes.pop(answer["id"])
        for name in ("kind", "gauge", "reason", "replacement", "revision"):
            assert row[name] == answer[name]
        assert row["shift"] == same(answer["entry"].get("shift"))
        assert bool(row["withdrawn"]) == (answer["withdrawn_by"] is not None)
    assert not changes


def test_nothing_is_written_through_a_view(small, lab):
    for view in VIEWS:
        with (
            pytest.raises((UnavailableError, DBAPIError), match="view"),
            lab.engine.begin() as connection,
        ):
            connection.exec_driver_sql(f"DELETE FROM {view}")
    assert small.read("verification")["ok"]
