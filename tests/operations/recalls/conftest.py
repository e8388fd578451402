import pytest

from tests.support import recalls


@pytest.fixture
def chain(api):
    api.write("imports", recalls.chain())
    return api


@pytest.fixture
def case(chain):
    """P rises by 15 ppm: the ratios are 2.5 for S, 1.5 for A and C, 0.5 for B, 0.07 for D."""
    chain.write("changes", recalls.shift(15))
    return chain
