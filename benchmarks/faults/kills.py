"""The service is killed, with no chance to clean up, while it writes to its database."""

import random
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx
import psycopg

from benchmarks.faults.ledger import Ledger, require
from benchmarks.faults.load import client_of, repeating, wait_until
from tests.support.server import Server, serving

WRITERS = 3
FULL_CHECK_EVERY = 20
LONGEST_DELAY = 0.01
_INSERTING = """SELECT count(*) FROM pg_locks
    WHERE relation = 'records'::regclass AND mode = 'RowExclusiveLock'"""


def study(url: str, folder: Path, count: int = 100) -> dict[str, object]:
    ledger, chance, cut_off = Ledger(), random.Random(1), Counter[bool]()
    for kills in range(count + 1):
        with serving(folder, database_url=url) as server, client_of(server) as client:
            if kills == 0:
                ledger.begin(client)
            unanswered = [write for write in ledger.writes if not write.acknowledged]
            (ledger.check_records if kills % FULL_CHECK_EVERY else ledger.check)(client)
            cut_off.update(write.stored for write in unanswered)
            ledger.send_again(client)
            if kills < count:
                _kill_while_writing(server, url, ledger, chance)
            else:
                ledger.check(client)
    return {
        "kills": count,
        "writes": len(ledger.writes),
        "records": sum(len(write.records) for write in ledger.writes),
        "writes left without an answer": cut_off.total(),
        "of those, found stored whole": cut_off[True],
        "of those, found absent": cut_off[False],
    }


def _kill_while_writing(server: Server, url: str, ledger: Ledger, chance: random.Random) -> None:
    def write(client: httpx.Client) -> bool:
        response = ledger.draw().send(client)
        require(response is None or response.is_success, f"Refused: {response and response.text}")
        return response is not None

    enough = len(ledger.writes) + WRITERS + chance.randint(1, 3)
    with repeating(server, *[write] * WRITERS):
        try:
            wait_until(lambda: len(ledger.writes) >= enough, "some writes to be acknowledged")
            with _watching(url) as is_writing:
                wait_until(is_writing, "a write to reach the database", pause=0)
                # At once it falls before the commit, and a little later it falls after.
                time.sleep(chance.choice([0, chance.uniform(0, LONGEST_DELAY)]))
                server.process.kill()
        finally:
            server.process.kill()


@contextmanager
def _watching(url: str) -> Iterator[Callable[[], bool]]:
    """Tells when SQLite writes to its log, or when PostgreSQL holds uncommitted records."""
    if url.startswith("sqlite"):
        log = Path(url.removeprefix("sqlite:///") + "-wal")
        before = log.stat().st_mtime_ns
        yield lambda: log.stat().st_mtime_ns != before
    else:
        with psycopg.connect(url, autocommit=True) as connection:
            yield lambda: connection.execute(_INSERTING).fetchone() != (0,)
