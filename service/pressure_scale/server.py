"""The whole server: the API, with the pages behind it."""

from fastapi import FastAPI

from pressure_scale.api.app import create_api
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.web.app import add_pages


def create_app(lab: Laboratory) -> FastAPI:
    app = create_api(lab)
    add_pages(app)
    return app
