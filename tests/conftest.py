import pytest
from hypothesis import settings

from pressure_scale.operations.laboratory import Laboratory
from tests.support.api import api_for, shipped_document

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def database_url(tmp_path):
    return f"sqlite:///{tmp_path / 'laboratory.db'}"


@pytest.fixture
def lab(database_url):
    lab = Laboratory(database_url)
    yield lab
    lab.close()


@pytest.fixture
def api(lab):
    """An admin's HTTP client on an empty laboratory."""
    with api_for(lab) as api:
        yield api


@pytest.fixture
def nist(api):
    """The same, on NIST's scale."""
    api.write("imports", shipped_document("nist-gas-scale"))
    return api
