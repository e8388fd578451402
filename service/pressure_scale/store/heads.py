"""Reading the head from the event loop, as every request does, in one raw query.

Each reader has a connection of its own. Where it cannot answer at once it gives None, and the
caller goes the ordinary way, through a thread, which also explains any fault.
"""

import asyncio
import sqlite3
import threading
from typing import TYPE_CHECKING, Any

from sqlalchemy import Engine

from pressure_scale.store.database import is_sqlite

if TYPE_CHECKING:
    from psycopg import AsyncConnection
    from psycopg.pq.abc import PGconn, PGresult

QUERY = "SELECT revision, hash, access_version FROM head"
PATIENCE = 2.0
Row = tuple[Any, ...] | None


class SqliteHead:
    def __init__(self, engine: Engine) -> None:
        (file,), options = engine.dialect.create_connect_args(engine.url)
        settings: dict[str, Any] = {**options, "timeout": 0, "check_same_thread": False}
        self._connection: sqlite3.Connection = sqlite3.connect(file, **settings)
        self._busy = threading.Lock()

    async def read(self) -> Row:
        if not self._busy.acquire(blocking=False):
            return None
        try:
            rows: list[Row] = self._connection.execute(QUERY).fetchall()
        except sqlite3.Error:
            return None
        finally:
            self._busy.release()
        return rows[0] if rows else None

    def close(self) -> None:
        with self._busy:
            self._connection.close()


class PostgresqlHead:
    """Serves the first event loop that asks. Requests that wait together share one query."""

    def __init__(self, engine: Engine) -> None:
        self._options = engine.dialect.create_connect_args(engine.url)[1]
        self._connection: AsyncConnection | None = None
        self._loop: asyncio.AbstractEventLoop | None = None
        self._turn = asyncio.Lock()
        self._sent = 0
        self._row: Row = None

    async def read(self) -> Row:
        loop = asyncio.get_running_loop()
        self._loop = self._loop or loop
        if loop is not self._loop:
            return None
        sent_before = self._sent
        async with self._turn:
            # Only a query sent after a request came is sure to see all that was written before it.
            if self._sent == sent_before:
                self._sent, self._row = self._sent + 1, None
                self._row = await self._query()
            return self._row

    async def _query(self) -> Row:
        """Straight through libpq, as a cursor would cost as much as the rest of the request."""
        import psycopg

        row = None
        try:
            async with asyncio.timeout(PATIENCE):
                if self._connection is None:
                    self._connection = await psycopg.AsyncConnection.connect(**self._options)
                    self._connection.pgconn.send_prepare(b"head", QUERY.encode())
                    await _result(self._connection.pgconn)
                self._connection.pgconn.send_query_prepared(b"head", None)
                result = await _result(self._connection.pgconn)
            if result is not None and result.ntuples == 1:
                revision, hash, access = (result.get_value(0, at) or b"" for at in range(3))
                row = int(revision), hash.decode(), int(access)
        except (psycopg.Error, TimeoutError):
            pass
        finally:
            # Also when cancelled: a result that comes late must not answer the next request.
            if row is None:
                self.close()
        return row

    def close(self) -> None:
        if self._connection is not None:
            self._connection.pgconn.finish()
            self._connection = None


async def _result(connection: "PGconn") -> "PGresult | None":
    """That of the one query which was sent."""
    loop, readable, socket = asyncio.get_running_loop(), asyncio.Event(), connection.socket
    last = None
    while True:
        while connection.is_busy():
            readable.clear()
            loop.add_reader(socket, readable.set)
            try:
                await readable.wait()
            finally:
                loop.remove_reader(socket)
            connection.consume_input()
        if (result := connection.get_result()) is None:
            return last
        last = result


def head_reader(engine: Engine) -> SqliteHead | PostgresqlHead:
    return SqliteHead(engine) if is_sqlite(engine) else PostgresqlHead(engine)
