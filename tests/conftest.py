import gc
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import settings

from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support import postgresql, story
from tests.support.api import api_for, shipped_document

pytest.register_assert_rewrite("tests.oracle.comparison", "tests.support.agreement")
pytest.register_assert_rewrite("tests.support.walking")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# As the command sets it.
gc.set_threshold(50_000)


def pytest_addoption(parser):
    parser.addoption(
        "--postgresql",
        action="store_true",
        help="Run the API tests on PostgreSQL too, and fail where it is not installed.",
    )
    parser.addoption(
        "--walks", type=int, default=1, help="How many seeds of the random walk through the pages."
    )


def pytest_generate_tests(metafunc):
    """The store's tests run on both databases, and with --postgresql so do the API's."""
    folder = metafunc.definition.path.relative_to(Path(__file__).parent).parts[0]
    on_both = ("store", "api") if metafunc.config.getoption("postgresql") else ("store",)
    if "database_url" in metafunc.fixturenames and folder in on_both:
        metafunc.parametrize("database_url", ["sqlite", "postgresql"], indirect=True)
    if "walk" in metafunc.fixturenames:
        metafunc.parametrize("walk", range(metafunc.config.getoption("walks")))


@pytest.fixture(scope="session")
def needs_postgresql(pytestconfig):
    if postgresql.programs() is None:
        (pytest.fail if pytestconfig.getoption("postgresql") else pytest.skip)(
            "PostgreSQL's server is not installed."
        )


@pytest.fixture(scope="session")
def cluster(needs_postgresql):
    with postgresql.cluster() as cluster:
        yield cluster


@pytest.fixture
def database_url(request, tmp_path):
    if getattr(request, "param", "sqlite") == "postgresql":
        return request.getfixturevalue("cluster").new_url()
    return f"sqlite:///{tmp_path / 'laboratory.db'}"


@pytest.fixture
def lab(database_url):
    lab = open_laboratory(database_url)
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


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    """An admin's client on the laboratory of `story`, for reading only."""
    url = f"sqlite:///{tmp_path_factory.mktemp('story') / 'story.db'}"
    with closing(open_laboratory(url)) as lab, api_for(lab) as api:
        story.tell(api, lab)
        yield api


@pytest.fixture
def whole(original, database_url):
    """The same, on a copy of its own."""
    backups.move(original.app.state.lab.engine, database_url)
    with closing(open_laboratory(database_url)) as lab, api_for(lab) as api:
        yield api
