"""What lies beyond a limit is refused, in words that name the limit."""

from benchmarks import limits
from benchmarks.faults.ledger import Ledger


def test_each_request_beyond_a_limit_is_refused_and_stores_nothing(api):
    (ledger := Ledger()).begin(api)
    for case in limits.cases():
        assert case.cause in limits.ask(api, case).json()["detail"], case.name
    ledger.check(api)
