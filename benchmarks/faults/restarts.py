"""PostgreSQL stops under load, in turn cleanly and by a crash, and starts again."""

import time
from pathlib import Path

import httpx

from benchmarks.faults.ledger import Ledger, require
from benchmarks.faults.load import QUERY, client_of, repeating, require_clear, wait_until
from tests.support.postgresql import Cluster
from tests.support.server import serving

WRITERS, READERS = 4, 2
PAUSE = 0.1


def study(cluster: Cluster, folder: Path, count: int = 20) -> dict[str, object]:
    ledger, recoveries = Ledger(), []
    answers: list[httpx.Response] = []

    def note(response: httpx.Response | None) -> bool:
        require_clear(response, 503, "database")
        answers.append(response)
        time.sleep(PAUSE)
        return True

    def wait_for(status: int, number: int) -> None:
        start = len(answers)
        wait_until(
            lambda: sum(one.status_code == status for one in answers[start:]) >= number,
            f"{number} answers of {status}",
        )

    jobs = [lambda client: note(ledger.draw().send(client))] * WRITERS
    jobs += [lambda client: note(client.get(QUERY))] * READERS
    with serving(folder, database_url=cluster.new_url()) as server, client_of(server) as client:
        ledger.begin(client)
        with repeating(server, *jobs):
            for number in range(count):
                wait_for(201, WRITERS)
                cluster.stop("immediate" if number % 2 else "fast")
                wait_for(503, WRITERS + READERS)
                require(client.get("/healthz").is_success, "The process seems dead.")
                require(client.get("/readyz").status_code == 503, "The service seems ready.")
                cluster.start()
                recoveries.append(wait_until(lambda: client.get(QUERY).is_success, "an answer"))
            wait_for(201, WRITERS)
        ledger.check(client)
        stored_anyway = sum(write.stored and not write.acknowledged for write in ledger.writes)
        ledger.send_again(client)
        ledger.check(client)
    refused = [one.elapsed.total_seconds() for one in answers if not one.is_success]
    return {
        "restarts": count,
        "requests": len(answers),
        "answered 503": len(refused),
        "writes answered 503, and found stored whole": stored_anyway,
        "slowest 503, s": round(max(refused), 2),
        "longest from PostgreSQL's start to an answer, s": round(max(recoveries), 2),
    }
