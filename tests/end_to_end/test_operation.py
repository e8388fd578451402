"""The real service as an operator runs it."""

import http.client
import json
import re
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest
from standardwebhooks import Webhook

from pressure_scale.client import Client
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.entries import gauge
from tests.support.receiver import receiving
from tests.support.server import run, serving


def log_lines(server):
    return [json.loads(line) for line in server.log.read_text().splitlines() if line[:1] == "{"]


def connection_to(server):
    return closing(http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=60))


def test_a_webhook_is_retried_by_itself_and_no_secret_reaches_the_log(tmp_path):
    with receiving() as receiver, serving(tmp_path, "--log-level", "debug") as server:
        receiver.statuses.append(503)
        with Client(server.url, server.token) as client:
            target = {"url": f"{receiver.url}?key=the-receivers-key", "kinds": ["gauges"]}
            signing = client.add_webhook(target).secret
            token = client.add_token({"name": "Bench", "role": "technician"}).secret
        with Client(server.url, token) as client:
            client.add_gauge(gauge("G"))
        headers, body = [receiver.calls.get(timeout=60) for _ in range(2)][-1]
        assert Webhook(signing).verify(body, headers)["id"] == "G"
        # A token pasted into the wrong place, and a mistyped one.
        for path in (f"/v1/gauges/{token}", f"/v1/gauges/{server.token}", f"/v1/gauges?t={token}"):
            with connection_to(server) as connection:
                connection.request("GET", path, headers={"Authorization": "Bearer mistyped-token"})
                assert connection.getresponse().status == 401
    text = server.log.read_text()
    for secret in (server.token, token, signing, "the-receivers-key", "mistyped-token"):
        assert secret not in text
    (write,) = (line for line in log_lines(server) if line.get("caller") == "Bench")
    assert (write["method"], write["path"], write["status"]) == ("POST", "/v1/gauges", 201)
    assert "The receiver answered 503." in text


def test_a_stop_finishes_the_write_in_hand_and_leaves_one_file(tmp_path):
    body = json.dumps(gauge("G")).encode()
    with serving(tmp_path) as server, connection_to(server) as connection:
        connection.putrequest("POST", "/v1/gauges")
        connection.putheader("Authorization", f"Bearer {server.token}")
        connection.putheader("Content-Length", len(body))
        connection.putheader("X-Request-ID", "job-1042")
        connection.putheader("Expect", "100-continue")
        connection.endheaders()
        assert connection.sock.recv(12, socket.MSG_PEEK) == b"HTTP/1.1 100"
        server.process.terminate()
        time.sleep(0.5)
        connection.send(body)
        assert connection.getresponse().status == 201
        assert server.process.wait(60) == 0
    *_, write, last = log_lines(server)
    assert (write["request_id"], last["message"]) == ("job-1042", "Stopped.")
    assert [file.name for file in tmp_path.glob("*.db*")] == ["pressure-scale.db"]


def test_processes_that_start_together_migrate_once_and_make_one_token(cluster, tmp_path):
    url = cluster.new_url()
    with ExitStack() as stack, ThreadPoolExecutor() as pool:
        starts = [serving(tmp_path, admin_token=None, database_url=url) for _ in range(2)]
        servers = list(pool.map(stack.enter_context, starts))
        (token,) = re.findall(r"this once: (\S+)", "".join(s.log.read_text() for s in servers))
        one, other = (stack.enter_context(Client(server.url, token)) for server in servers)
        for number, (writer, reader) in enumerate([(one, other), (other, one)] * 10, 1):
            writer.add_gauge(gauge(f"G{number}"))
            assert reader.get_gauge(f"G{number}").revision == number


@pytest.mark.parametrize("database_url", ["sqlite", "postgresql"], indirect=True)
def test_many_that_open_an_empty_database_at_once_all_succeed(database_url):
    """In one process too, as tests and embedding programs do."""

    def opened(_):
        with closing(open_laboratory(database_url)) as lab:
            return lab.snapshot().head.revision

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(opened, range(6))) == [0] * 6


def test_one_command_moves_a_laboratory_to_postgresql(nist, database_url, cluster):
    target, held = cluster.new_url(), nist.read("verification")
    moved = run("move", target, "--json", database_url=database_url)
    assert json.loads(moved.stdout) == {"revision": held["revision"], "hash": held["hash"]}
    assert json.loads(run("verify", "--json", database_url=target).stdout) == held
