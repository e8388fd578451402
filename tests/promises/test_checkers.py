"""The checks of the promises find what breaks a program, and let additions pass."""

from typing import Literal

import pytest
from fastapi import FastAPI
from pydantic import Field, create_model

from tests.promises import descriptions, interfaces
from tests.promises.answers import differences

MODE = Literal["gauge", "absolute"]
SENT = {"p": (float | str, ...), "mode": (MODE, "gauge"), "name": (str, Field("", max_length=9))}
GIVEN = {"area": (float, ...), "mode": (MODE, ...)}


def description(sent=(), given=(), path="/areas"):
    def model(name, usual, changed):
        return create_model(name, **{k: v for k, v in (usual | dict(changed)).items() if v})

    def add(entry: model("Entry", SENT, sent)) -> list[model("Answer", GIVEN, given)]: ...

    app = FastAPI()
    app.post(path)(add)
    return app.openapi()


@pytest.mark.parametrize(
    ("changed", "told"),
    [
        ({"path": "/area"}, "POST /areas is gone"),
        ({"sent": {"mode": None}}, "body.mode is gone"),
        ({"sent": {"k": (float, ...)}}, "body.k is now required"),
        ({"sent": {"p": (float, ...)}}, "body.p no longer takes string"),
        ({"sent": {"mode": (MODE, "absolute")}}, "body.mode has another default"),
        ({"sent": {"mode": (Literal["gauge"], "gauge")}}, "body.mode has lost 'absolute'"),
        ({"sent": {"name": (str, Field("", max_length=8))}}, "body.name has a narrower maxLength"),
        ({"given": {"area": None}}, "200[].area is gone"),
        ({"given": {"area": (float | None, ...)}}, "200[].area may now be null"),
        ({"given": {"area": (str, ...)}}, "200[].area may now be string"),
    ],
)
def test_a_break_of_the_api_is_named(changed, told):
    (found,) = descriptions.breaks(description(), description(**changed))
    assert found.endswith(told)


def test_additions_to_the_api_pass():
    sent = {"k": (float, 2.0), "p": (float | str | None, None), "name": (str, "")}
    assert list(descriptions.breaks(description(), description(sent, {"u": (float, ...)}))) == []


def test_a_break_of_the_client_or_the_terminal_is_named():
    old, new = (interfaces.client() | interfaces.terminal() for _ in range(2))
    del new["Client.get_gauge"]["parameters"]["as_of"], new["pressure-scale token add"]
    new["Client.get_ratio"]["parameters"]["of"]["position"] = 1
    new["pressure-scale serve"]["parameters"]["--port"]["default"] = "80"
    new["pressure-scale verify"]["parameters"]["--hash"]["required"] = True
    assert sorted(interfaces.breaks(old, new)) == [
        "Client.get_gauge has lost as_of",
        "Client.get_ratio has moved of",
        "pressure-scale serve has another default for --port",
        "pressure-scale token add is gone",
        "pressure-scale verify now requires --hash",
    ]


def test_an_area_that_moves_by_a_thousandth_of_a_ppm_is_a_difference():
    old = {"items": [{"a0": 1e-3}]}
    assert list(differences(old, {"items": [{"a0": 1e-3, "new": 1}]}, "")) == []
    assert len(list(differences(old, {"items": [{"a0": 1.000000001e-3}]}, ""))) == 1
