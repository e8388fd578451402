import socket

import pytest

from pressure_scale.client import Client, ClientError, InvalidError, UnreachableError, base
from tests.client.proxy import proxy_to
from tests.support.entries import calibration, change, gauge


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    monkeypatch.setattr(base, "FIRST_PAUSE", 0.001)


@pytest.fixture
def proxy(server):
    with proxy_to(server.url) as proxy:
        yield proxy


@pytest.fixture
def unlucky(server, proxy):
    with Client(proxy.url, server.token) as client:
        yield client


def unnamed(entry):
    return {name: value for name, value in entry.items() if name != "id"}


TABLE = b"p / kPa,ratio\n200,1\n400,1\n600,1\n"
UPLOAD = {
    "gauge": "S",
    "date": "2018-01-01",
    "model": "constant",
    "crossfloats": [{"reference": "P"}],
}
WRITES = {
    "with an id": lambda client: client.add_gauge(gauge("named")),
    "without an id": lambda client: client.add_calibration(
        unnamed(calibration("S", "2016-01-01", "P"))
    ),
    "a certificate": lambda client: client.add_certificate({"calibration": "S-2015"}),
    "a document": lambda client: client.import_document({"gauges": [unnamed(gauge("x"))] * 2}),
    "a table": lambda client: client.upload_calibration(TABLE, UPLOAD),
}


@pytest.mark.parametrize("write", WRITES)
def test_a_write_whose_answers_are_lost_is_stored_once(client, unlucky, proxy, write):
    before = client.verify().revision
    proxy.faults += ["drop", "cut", 502]
    answer = WRITES[write](unlucky)
    assert proxy.statuses == [201, 200, 200, 200]
    assert answer.revision == client.verify().revision == before + 1


def test_a_repeated_shift_moves_the_scale_once(client, unlucky, proxy):
    before = client.get_gauge("P")
    proxy.faults.append("drop")
    revision = client.verify().revision
    unlucky.add_change(change("P", "2020-01-01", shift=5e-6), expected_revision=revision)
    assert client.get_gauge("P").current.a0 / before.current.a0 - 1 == pytest.approx(5e-6)


def test_two_calls_are_two_writes(client):
    first, second = (client.add_gauge(unnamed(gauge("x"))) for _ in range(2))
    assert first.id != second.id


def test_a_key_holds_for_one_request_alone(api):
    def post(entry):
        return api.post("/v1/gauges", json=unnamed(entry), headers={"Idempotency-Key": "k"})

    statuses = [post(entry).status_code for entry in (gauge("x"), gauge("x"), gauge("x", t_ref=20))]
    assert statuses == [201, 200, 409]


def test_a_write_that_cannot_be_recognized_again_is_not_repeated(unlucky, proxy):
    proxy.faults.append("drop")
    with pytest.raises(UnreachableError, match="may have been carried out") as caught:
        unlucky.add_token({"name": "once", "role": "viewer"})
    assert (proxy.statuses, caught.value.arrived) == ([201], True)


def test_a_read_is_tried_four_times(unlucky, proxy):
    proxy.faults += ["drop"] * 3
    assert unlucky.get_gauge("P").id == "P"
    proxy.faults += ["drop"] * 4
    with pytest.raises(UnreachableError):
        unlucky.get_gauge("P")
    assert len(proxy.statuses) == 8


def test_a_refusal_is_not_repeated(unlucky, proxy):
    with pytest.raises(InvalidError):
        unlucky.add_gauge({"id": "half"})
    assert proxy.statuses == [422]


def test_a_service_that_is_down_has_received_nothing():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{held.getsockname()[1]}"
        with Client(url) as client, pytest.raises(UnreachableError, match=url) as caught:
            client.add_gauge(gauge("x"))
    assert not caught.value.arrived


def test_an_answer_from_something_else_is_a_client_error(unlucky, proxy):
    proxy.faults.append(200)
    with pytest.raises(ClientError, match="not a pressure-scale service"):
        unlucky.get_gauge("P")
