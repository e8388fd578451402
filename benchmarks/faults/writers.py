"""Eight writers on two processes of one database."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from benchmarks.faults.ledger import Ledger, read, require
from benchmarks.faults.load import QUERY, client_of
from tests.support.server import Server, serving

WRITERS = 8


def study(url: str, folder: Path, count: int = 50) -> dict[str, object]:
    """Each writer sends `count` writes, and looks for each through the other process."""
    ledger = Ledger()

    def write(own: Server, other: Server) -> None:
        with client_of(own) as writer, client_of(other) as reader:
            for _ in range(count):
                response = (one := ledger.draw()).send(writer)
                require(one.acknowledged, f"Refused: {response and response.text}")
                seen = read(reader, QUERY)["revision"]
                require(seen >= response.json()["revision"], "A read missed the write before it.")

    with serving(folder, database_url=url) as first, serving(folder, database_url=url) as second:
        with client_of(first) as client:
            ledger.begin(client)
        with ThreadPoolExecutor(WRITERS) as pool:
            list(pool.map(write, [first, second] * (WRITERS // 2), [second, first] * WRITERS))
        with serving(folder, database_url=url) as afresh:
            answers = []
            for server in (first, second, afresh):
                with client_of(server) as client:
                    ledger.check(client)
                    answers.append(_answers(client))
    require(answers[0] == answers[1] == answers[2], "The processes give different answers.")
    return {
        "writes": len(ledger.writes),
        "records": sum(len(write.records) for write in ledger.writes),
    }


def _answers(client: httpx.Client) -> list[object]:
    return [read(client, path) for path in ("/v1/export", "/v1/gauges/C/budget?p=1MPa", QUERY)]
