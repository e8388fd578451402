import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import update
from standardwebhooks import Webhook, WebhookVerificationError

from pressure_scale.operations.administration.delivery import MOST_ATTEMPTS, deliver_due
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.store import tables
from pressure_scale.store.journal import now
from tests.support.entries import calibration, change, characterization, gauge
from tests.support.receiver import receiving

SMALL = change("P", "2020-01-01", id="R", shift="0.1 ppm")


@pytest.fixture
def receiver(api):
    """P ── S, and a webhook `lims` that posts to this receiver."""
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S")],
            "characterizations": [characterization("P")],
            "calibrations": [calibration("S", "2015-01-01", "P")],
        },
    )
    with receiving() as receiver:
        receiver.secret = api.write("webhooks", {"id": "lims", "url": receiver.url})["secret"]
        yield receiver


def received(receiver, field="id"):
    return [json.loads(body)[field] for _, body in receiver.calls.queue]


def delivery(api):
    return api.read("webhooks/lims/deliveries")["items"][0]


def make_due(lab, **fields):
    with lab.engine.begin() as connection:
        connection.execute(update(tables.outbox).values(due=now(), **fields))


def test_a_change_is_posted_with_a_signature_that_a_standard_library_accepts(api, lab, receiver):
    api.write("changes", SMALL)
    assert (deliver_due(lab), deliver_due(lab)) == (1, 0)
    headers, body = receiver.calls.get_nowait()
    assert Webhook(receiver.secret).verify(body, headers) == api.read("events", after=1)["items"][0]
    with pytest.raises(WebhookVerificationError):
        Webhook(receiver.secret).verify(body.replace(b'"R"', b'"Q"'), headers)
    assert receiver.secret not in str(api.read("webhooks"))


def test_dry_runs_refusals_and_writes_that_move_nothing_send_nothing(api, lab, receiver):
    api.write("changes", SMALL, dry_run=True)
    api.refused("imports", {"changes": [SMALL, change("Q", "2021-01-01", shift=1e-6)]})
    api.write("gauges", gauge("T"))
    assert deliver_due(lab) == 0


def test_a_back_dated_record_is_sent_like_a_change(api, lab, receiver):
    api.write("characterizations", characterization("P", "2012-01-01", a0=1.0000001e-3))
    deliver_due(lab)
    assert received(receiver) == ["P-2012"]


def test_a_recall_is_announced_from_its_opening_to_its_close(api, lab, receiver):
    api.write("changes", {**SMALL, "shift": "50 ppm"})
    api.write("recalls/R/steps", {"state": "accepted", "items": "all", "reason": "Never used"})
    api.write("recalls/R/closure", {"reason": "Done"})
    deliver_due(lab)
    kinds = ["changes", "recalls", "recall-steps", "recall-closures"]
    assert received(receiver, "kind") == kinds
    events = api.read("events", after=1)["items"]
    assert [event["kind"] for event in events] == kinds
    assert [event["subject"] for event in events] == ["P", "changes/R", "recalls/R", "recalls/R"]


def test_a_webhook_that_names_kinds_gets_only_those(api, lab, receiver):
    api.delete("/v1/webhooks/lims")
    api.write("webhooks", {"url": receiver.url, "kinds": ["gauges"]})
    api.write("imports", {"gauges": [gauge("T")], "changes": [SMALL]})
    deliver_due(lab)
    assert received(receiver) == ["T"]
    assert "no kind" in api.refused("webhooks", {"url": receiver.url, "kinds": ["gauge"]})


@pytest.mark.parametrize("status", [500, 307])
def test_a_failed_delivery_is_tried_again_later_under_the_same_id(api, lab, receiver, status):
    receiver.statuses.append(status)
    api.write("changes", SMALL)
    make_due(lab, attempts=10)
    assert (deliver_due(lab), deliver_due(lab), received(receiver)) == (0, 0, ["R"])
    assert delivery(api)["error"] == f"The receiver answered {status}."
    make_due(lab)
    assert (deliver_due(lab), delivery(api)["status"]) == (1, "delivered")
    assert len({headers["webhook-id"] for headers, _ in receiver.calls.queue}) == 1


def test_what_was_given_up_is_kept_and_can_be_sent_again(api, lab, receiver):
    receiver.statuses.append(503)
    api.write("changes", SMALL)
    make_due(lab, attempts=MOST_ATTEMPTS - 1)
    deliver_due(lab)
    api.write("webhooks/lims/retries", None, dry_run=True)
    assert delivery(api)["status"] == "failed"
    assert api.write("webhooks/lims/retries", None)["pending"] == 1
    assert deliver_due(lab) == 1


def test_a_removed_webhook_is_sent_nothing_more(api, lab, receiver):
    api.write("changes", SMALL)
    assert api.delete("/v1/webhooks/lims").json()["pending"] == 0
    api.write("changes", {**SMALL, "id": "R2"})
    assert deliver_due(lab) == 0


def test_two_processes_send_each_event_once(api, lab, receiver, database_url):
    ids = [f"R{number}" for number in range(8)]
    api.write("imports", {"changes": [{**SMALL, "id": id, "shift": 1e-8} for id in ids]})
    with closing(open_laboratory(database_url)) as other, ThreadPoolExecutor() as pool:
        while sum(pool.map(deliver_due, [lab, other])):
            pass
    assert sorted(received(receiver)) == ids


def test_a_target_is_a_plain_http_address(api):
    assert "url" in api.refused("webhooks", {"url": "lims/events"})
    with receiving() as receiver:
        with_password = receiver.url.replace("//", "//user:word@")
        assert "password" in api.refused("webhooks", {"url": with_password})
