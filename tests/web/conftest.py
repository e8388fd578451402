from contextlib import closing

import pytest

from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.pages import signed_in
from tests.support.stability import triplets


@pytest.fixture
def site(api):
    """A manager's pages."""
    return signed_in(api, "manager")


@pytest.fixture
def three(api, site):
    triplets(api)
    return site


@pytest.fixture(scope="module")
def full(original, tmp_path_factory):
    """A copy of the laboratory of `story`. Its tests sign in, and leave the records as they are."""
    url = f"sqlite:///{tmp_path_factory.mktemp('pages') / 'laboratory.db'}"
    backups.move(original.app.state.lab.engine, url)
    with closing(open_laboratory(url)) as lab, api_for(lab) as api:
        yield api
