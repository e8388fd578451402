from contextlib import closing

import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import gauge

CUT_SHORT = [
    "DELETE FROM records WHERE revision = 5",
    "DELETE FROM revisions WHERE revision = 5",
]
TAMPERINGS = {
    "Revision 2 does not match": [
        "UPDATE records SET entry = replace(entry, '0.001', '0.001000001') WHERE revision = 2"
    ],
    "Revision 3 does not match": ["UPDATE revisions SET author = 'another' WHERE revision = 3"],
    "Revision 4 does not match": ["DELETE FROM reports"],
    "Revision 5 does not match": ["UPDATE records SET entry = '{' WHERE revision = 5"],
    "Revision 1 does not match": ["INSERT INTO files VALUES ('added.pdf', 1, 'added')"],
    "Revision 1 has lost 1": ["DELETE FROM records WHERE id = 'P'"],
    "Revision 2 was removed": [statement.replace("5", "2") for statement in CUT_SHORT],
    "Revision 5 was removed": CUT_SHORT,
}


def tamper(lab, *statements):
    with lab.engine.begin() as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


@pytest.mark.parametrize("fault", TAMPERINGS)
def test_verify_names_the_revision_that_was_tampered_with(small, lab, database_url, fault):
    tamper(lab, *TAMPERINGS[fault])
    with closing(open_laboratory(database_url)) as restarted, api_for(restarted) as api:
        for service in (small, api):
            verification = service.read("verification")
            assert not verification["ok"]
            assert fault in verification["faults"][0]


def test_a_kept_hash_shows_a_journal_that_was_cut_short_with_care(small, lab):
    hashes = {item["revision"]: item["hash"] for item in small.read("audit")["items"]}
    tamper(lab, *CUT_SHORT, f"UPDATE head SET revision = 4, hash = '{hashes[4]}'")
    assert small.read("verification", hash=hashes[3])["ok"]
    assert "cut short" in small.read("verification", hash=hashes[5])["faults"][0]


def test_no_result_is_given_from_a_journal_with_a_hole(small, lab, database_url):
    tamper(lab, "DELETE FROM reports", "DELETE FROM records WHERE id = 'R'")
    with closing(open_laboratory(database_url)) as restarted, api_for(restarted) as api:
        assert "damaged" in api.get("/v1/gauges/S").json()["detail"]
        assert "damaged" in api.refused("gauges", gauge("U"), 503)
        assert api.get("/readyz").status_code == 503
