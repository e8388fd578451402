import datetime

import pytest
from sqlalchemy import select, update

from pressure_scale.journal.throttle import MOST_FAILURES
from pressure_scale.operations.administration.first_token import (
    demo_token,
    first_token,
    set_admin_token,
)
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.server import create_app
from pressure_scale.store import tables
from pressure_scale.store.tokens import announce_access
from tests.support.api import TOKEN, Api
from tests.support.entries import gauge

BENCH = {"id": "bench", "name": "Bench 2", "role": "technician"}


def ask(api, secret):
    return api.get("/v1/caller", headers={"Authorization": f"Bearer {secret}"})


@pytest.fixture
def other(database_url, api):
    """A second service on the same database."""
    lab = open_laboratory(database_url)
    with Api(create_app(lab)) as other:
        yield other
    lab.close()


def test_a_secret_is_shown_once_and_never_stored(api, lab):
    made, again = api.post("/v1/tokens", json=BENCH), api.post("/v1/tokens", json=BENCH)
    secret = made.json()["secret"]
    assert (made.status_code, again.status_code, again.json()["secret"]) == (201, 200, None)
    assert ask(api, secret).json() == {"name": "Bench 2", "role": "technician", "owner": None}
    assert "taken" in api.refused("tokens", {**BENCH, "role": "admin"}, 409)
    with lab.engine.connect() as connection:
        assert secret not in str(connection.execute(select(tables.tokens)).all())
    assert secret not in str(api.read("tokens"))


def test_a_dry_run_neither_makes_nor_revokes_a_token(api):
    assert api.write("tokens", BENCH, dry_run=True)["secret"] is None
    secret = api.write("tokens", BENCH)["secret"]
    assert api.delete("/v1/tokens/bench?dry_run=true").json()["status"] == "revoked"
    assert ask(api, secret).status_code == 200


def test_a_revoked_token_stops_at_once_in_every_process(api, other):
    secret = api.write("tokens", BENCH)["secret"]
    assert ask(other, secret).status_code == 200
    revoked = api.delete("/v1/tokens/bench", params={"reason": "Sold"}).json()
    assert (revoked["revoked_by"], revoked["revoked_reason"]) == ("admin", "Sold")
    assert "revoked" in ask(other, secret).json()["detail"]


def test_a_token_stops_when_it_expires(api, lab):
    tomorrow = datetime.date.today() + datetime.timedelta(days=2)
    secret = api.write("tokens", {**BENCH, "expires": str(tomorrow)})["secret"]
    assert ask(api, secret).status_code == 200
    with lab.engine.begin() as connection:
        past = {"expires": "2020-05-01T00:00:00.000+00:00"}
        connection.execute(update(tables.tokens).filter_by(id="bench").values(past))
        announce_access(connection)
    assert ask(api, secret).json()["detail"] == "This token expired on 2020-05-01."
    assert api.read("tokens")["items"][-1]["status"] == "expired"


def test_a_token_that_would_mislead_is_refused(api):
    assert "owner" in api.refused("tokens", {**BENCH, "role": "customer"})
    assert "sees every gauge" in api.refused("tokens", {**BENCH, "owner": "Example Ltd"})
    assert "passed" in api.refused("tokens", {**BENCH, "expires": "2001-01-01"})
    assert "time zone" in api.refused("tokens", {**BENCH, "expires": "2101-01-01T10:00"})


def test_a_misspelt_owner_gets_a_warning(api):
    api.write("gauges", gauge("C", "customer", owner="Example Ltd"))
    customer = {"name": "Buyer", "role": "customer"}
    assert api.write("tokens", {**customer, "owner": "Example Ltd"})["warnings"] == []
    assert "No gauge" in api.write("tokens", {**customer, "owner": "Example"})["warnings"][0]


def test_a_changed_admin_setting_revokes_the_old_token_and_says_so(api, lab):
    new = "another-admin-token-0123456789"
    assert set_admin_token(lab, TOKEN) == []
    assert "still valid" in set_admin_token(lab, "")[0]
    assert "is revoked" in set_admin_token(lab, new)[0]
    assert (ask(api, TOKEN).status_code, ask(api, new).status_code) == (401, 200)
    set_admin_token(lab, TOKEN)
    assert (ask(api, TOKEN).status_code, ask(api, new).status_code) == (200, 401)


def test_a_restart_does_not_bring_back_a_token_that_an_admin_revoked(api, lab):
    api.delete(f"/v1/tokens/{api.read('tokens')['items'][0]['id']}")
    assert "no longer" in set_admin_token(lab, TOKEN)[0]
    assert first_token(lab) is None
    assert ask(api, TOKEN).status_code == 401


def test_each_start_of_the_demo_replaces_its_token(api, lab):
    old, new = demo_token(lab), demo_token(lab)
    assert (ask(api, old).status_code, ask(api, new).status_code) == (401, 200)
    assert len(api.read("tokens")["items"]) == 2


def test_guessing_is_limited_across_processes_and_locks_nobody_out(api, other):
    services = [api, other] * MOST_FAILURES
    answers = [ask(service, f"guess-{n}") for n, service in enumerate(services)]
    assert [one.status_code for one in answers] == [401] * MOST_FAILURES + [429] * MOST_FAILURES
    assert int(answers[-1].headers["retry-after"]) > 0
    assert ask(api, TOKEN).status_code == 200


def test_a_program_that_repeats_one_stale_token_keeps_being_told_why(api):
    assert {ask(api, "stale").status_code for _ in range(2 * MOST_FAILURES)} == {401}
