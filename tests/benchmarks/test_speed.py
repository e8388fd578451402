"""The benchmarks' numbers are tested here, and never their times."""

from types import SimpleNamespace

import pytest

from benchmarks.coverage import normalized_errors
from benchmarks.workload import Shape, Workload


@pytest.fixture
def service(api):
    def ask(path, body=None):
        return api.request("POST" if body else "GET", path, json=body).raise_for_status().json()

    return SimpleNamespace(ask=ask)


def test_the_service_and_the_peers_give_the_same_numbers_and_a_difference_stops_the_run(
    api, service
):
    workload = Workload(Shape(calibrations=150, depth=5, years=12))
    assert workload.time_peers().keys() == {"GTC", "uncertainties", "numpy"}
    api.write("imports", workload.document)
    workload.check(service)
    workload.after = workload.after._replace(a0=workload.after.a0 * (1 + 1e-8))
    with pytest.raises(SystemExit, match="shifts differ"):
        workload.check(service)


def test_a_simulated_laboratory_is_within_its_uncertainty_of_the_truth():
    errors = [abs(error) for _, each in normalized_errors(0, offsets=False) for error in each]
    assert 1 < max(errors) < 4
