import inspect
import re
import subprocess
import sys
import typing

import httpx
import networkx as nx
import pytest

import pressure_scale.client
from pressure_scale.client import (
    Client,
    ClientError,
    ConflictError,
    ForbiddenError,
    InvalidError,
    NotFoundError,
    UnauthenticatedError,
    base,
)
from pressure_scale.schemas.gauges import GaugeEntry
from tests.support.entries import gauge

PAGING = {"limit", "cursor"}


@pytest.fixture(scope="module")
def operations(server):
    paths = httpx.get(f"{server.url}/openapi.json", timeout=60).json()["paths"]
    return {
        operation["operationId"]: (method.upper(), path, operation)
        for path, methods in paths.items()
        for method, operation in methods.items()
        if path.startswith("/v1/")
    }


def methods():
    names = {name for name in dir(Client) if not name.startswith("_")} - {"close"}
    return {name: getattr(Client, name) for name in names}


def accepted(method):
    """The names of a method's parameters, with those of its options."""
    hints, names = typing.get_type_hints(method), set()
    for name, parameter in inspect.signature(method).parameters.items():
        if parameter.kind is parameter.VAR_KEYWORD:
            names |= typing.get_type_hints(typing.get_args(hints[name])[0]).keys()
        else:
            names.add(name)
    return names


def test_every_operation_has_a_method_of_its_name_and_no_method_lacks_one(operations):
    assert methods().keys() == operations.keys()


def test_every_method_is_typed_and_returns_the_answer_of_its_operation(operations):
    for name, (_, _, operation) in operations.items():
        method = getattr(Client, name)
        hints = typing.get_type_hints(method)
        assert hints.keys() >= {*inspect.signature(method).parameters, "return"} - {"self"}, name
        answers = operation["responses"]
        content = answers.get("201", answers.get("200", {})).get("content", {})
        schema = content.get("application/json", {}).get("schema", {}).get("$ref")
        # The graph comes as an object of networkx, and has a test of its own.
        if schema and name != "get_graph":
            (returned,) = typing.get_args(hints["return"]) or [hints["return"]]
            paged = typing.get_origin(hints["return"]) is not None
            assert paged or returned.__name__ in schema, name


def test_every_method_takes_the_parameters_of_its_operation(operations):
    """What `as_of` and `revision` have no bearing on need not take them."""
    lacking = {}
    for name, (_, _, operation) in operations.items():
        wanted = {one["name"] for one in operation.get("parameters", ()) if one["in"] == "query"}
        taken = accepted(getattr(Client, name))
        taken |= {each.removesuffix("s") for each in taken}
        if missing := wanted - taken - PAGING - {"as_of", "revision"}:
            lacking[name] = missing
    assert lacking == {}


def request_of(name):
    """What a method sends, given any values for its required parameters."""

    class Sent(Exception):
        pass

    def stop(request):
        raise Sent(request)

    with Client("http://127.0.0.1", transport=httpx.MockTransport(stop)) as client:
        method, arguments = getattr(client, name), {}
        hints = typing.get_type_hints(method)
        for one in inspect.signature(method).parameters.values():
            if one.default is one.empty and "VAR" not in one.kind.name:
                hint = hints[one.name]
                arguments[one.name] = (
                    {} if "Mapping" in str(hint) else b"x" if hint is bytes else "x"
                )
        with pytest.raises(Sent) as sent:
            next(method(**arguments))
    return sent.value.args[0]


def test_every_method_calls_the_route_of_its_operation(operations):
    for name, (verb, path, _) in operations.items():
        request = request_of(name)
        assert (request.method, request.url.path) == (verb, re.sub(r"\{\w+\}", "x", path)), name


def test_every_write_of_records_carries_a_key_and_no_other_write_does(operations):
    for name, (verb, path, operation) in operations.items():
        names = {one["name"] for one in operation.get("parameters", ())}
        if verb == "POST" and "dry_run" in names:
            records = not path.startswith(("/v1/tokens", "/v1/webhooks"))
            assert ("Idempotency-Key" in request_of(name).headers) == records, name


def test_the_public_names_are_these():
    assert pressure_scale.client.__all__ == [
        "Client",
        "ClientError",
        "ConflictError",
        "ForbiddenError",
        "InvalidError",
        "NotFoundError",
        "ServiceError",
        "UnauthenticatedError",
        "UnavailableError",
        "UnreachableError",
    ]
    errors = [getattr(pressure_scale.client, name) for name in pressure_scale.client.__all__[1:]]
    assert all(issubclass(error, ClientError) for error in errors)


def test_importing_the_client_loads_no_server_code():
    heavy = "{'numpy', 'fastapi', 'sqlalchemy', 'networkx'}"
    code = f"import sys, pressure_scale.client; sys.exit(sorted({heavy} & set(sys.modules)) or 0)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_list_runs_through_all_its_pages(client, monkeypatch):
    monkeypatch.setattr(base, "PAGE", 3)
    ids = [f"paged-{number}" for number in range(10)]
    client.import_document({"gauges": [gauge(id, owner="Pages & Söhne") for id in ids]})
    assert [one.id for one in client.list_gauges(owner="Pages & Söhne")] == ids


def test_a_typed_entry_is_sent_as_it_was_given(client):
    entry = GaugeEntry(**gauge("typed", range=["1 bar", "10 bar"]))
    assert client.add_gauge(entry).range == (1e5, 1e6)


def test_problems_are_raised_by_their_kind_with_their_detail(client, server):
    with pytest.raises(NotFoundError, match='There is no "X"'):
        client.get_gauge("X")
    with pytest.raises(ConflictError):
        client.add_gauge(gauge("P"))
    with pytest.raises(InvalidError, match="outside P's range") as caught:
        client.get_uncertainty("P", "5 MPa")
    assert caught.value.status == 422
    with Client(server.url, "unknown") as stranger, pytest.raises(UnauthenticatedError):
        stranger.get_gauge("P")
    secret = client.add_token({"name": "reader", "role": "viewer"}).secret
    with Client(server.url, secret) as viewer, pytest.raises(ForbiddenError):
        viewer.add_gauge(gauge("Q"))


@pytest.mark.parametrize("id", ["P/budget", "../export", "..", "P?x=1", ""])
def test_an_id_cannot_name_another_route(client, id):
    with pytest.raises(NotFoundError):
        client.get_gauge(id)


@pytest.mark.parametrize("given", [("localhost:8000",), ("http://127.0.0.1", "tökén")])
def test_a_mistyped_url_or_token_is_named(given):
    with pytest.raises(ClientError, match=r"URL must look like|Copy it again"):
        Client(*given)


def test_the_graph_comes_as_networkx_or_as_graphml(client):
    graph = client.get_graph(as_of="2016-01-01")
    assert type(graph) is nx.DiGraph
    assert graph.edges["P", "S"]["calibration"] == "S-2015"
    assert graph.nodes["P"]["a0"] == 1e-3
    assert not client.get_graph(as_of="2014-01-01").edges
    assert nx.parse_graphml(client.get_graph("graphml")).has_edge("P", "S")
