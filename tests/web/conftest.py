import pytest

from pressure_scale.operations.laboratory import Laboratory
from tests.support.api import api_for
from tests.support.pages import signed_in
from tests.support.stability import triplets
from tests.web.laboratory import fill


@pytest.fixture
def site(api):
    """A manager's pages."""
    return signed_in(api, "manager")


@pytest.fixture
def three(api, site):
    triplets(api)
    return site


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    """The API of a laboratory with a record of every kind. Its tests leave those as they are."""
    lab = Laboratory(f"sqlite:///{tmp_path_factory.mktemp('pages') / 'laboratory.db'}")
    with api_for(lab) as api:
        fill(api)
        yield api
    lab.close()
