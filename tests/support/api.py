"""The API in the test's own process."""

from contextlib import contextmanager
from functools import cache

from fastapi.testclient import TestClient

from pressure_scale.formats.documents import read_document
from pressure_scale.operations.administration.first_token import set_admin_token
from pressure_scale.server import create_app
from pressure_scale.shipped import shipped
from tests.support.server import TOKEN


class Api(TestClient):
    def read(self, route, **params):
        response = self.get(f"/v1/{route}", params=params or None)
        assert response.status_code == 200, response.text
        return response.json()

    def write(self, route, body, **params):
        response = self.post(f"/v1/{route}", json=body, params=params or None)
        assert response.status_code in (200, 201), response.text
        return response.json()

    def refused(self, route, body, status=422):
        """The problem's detail."""
        response = self.post(f"/v1/{route}", json=body)
        assert response.status_code == status, response.text
        assert response.headers["content-type"] == "application/problem+json"
        return response.json()["detail"]

    def as_role(self, role, owner=None):
        """Another client of the same service, with a new token."""
        token = self.write("tokens", {"name": f"A {role}", "role": role, "owner": owner})
        return Api(self.app, headers={"Authorization": f"Bearer {token['secret']}"})


@contextmanager
def api_for(lab):
    set_admin_token(lab, TOKEN)
    with Api(create_app(lab), headers={"Authorization": f"Bearer {TOKEN}"}) as api:
        yield api


def shipped_document(name):
    return read_document(_shipped_bytes(name))


@cache
def _shipped_bytes(name):
    return (shipped("scale_definitions") / f"{name}.yaml").read_bytes()
