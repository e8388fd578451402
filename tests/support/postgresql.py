"""A throwaway PostgreSQL cluster on a loopback port."""

import os
import shutil
import socket
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import psycopg

AS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
# PostgreSQL refuses to run as root.
USER = "postgres" if AS_ROOT else None


def programs():
    """The folder of the server's programs, if it is installed."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    return Path(found).resolve().parent if found else None


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Cluster:
    def __init__(self, folder, durable):
        self.folder, self.data, self.port = folder, folder / "data", free_port()
        self.url = f"postgresql://laboratory@127.0.0.1:{self.port}/postgres"
        self._run("initdb", "-U", "laboratory", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
        with (self.data / "postgresql.conf").open("a") as settings:
            settings.write(
                f"port = {self.port}\nlisten_addresses = '127.0.0.1'\n"
                f"unix_socket_directories = ''\nfsync = {'on' if durable else 'off'}\n"
            )

    def _run(self, program, *arguments, check=True):
        command = [programs() / program, "-D", self.data, *arguments]
        subprocess.run(command, cwd=self.folder, user=USER, capture_output=True, check=check)

    def start(self):
        self._run("pg_ctl", "start", "-w", "-l", self.folder / "log")

    def stop(self, mode="fast"):
        """`immediate` is a crash: the next start recovers from the log."""
        self._run("pg_ctl", "stop", "-w", "-m", mode, check=False)

    def new_url(self):
        """An empty laboratory. A schema is made far quicker than a database."""
        name = f"lab_{uuid.uuid4().hex}"
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(f"CREATE SCHEMA {name}")
        return f"{self.url}?options=-csearch_path%3D{name}"


@contextmanager
def cluster(durable=False, within=None):
    with tempfile.TemporaryDirectory(prefix="pressure-scale-", dir=within) as folder:
        if AS_ROOT:
            shutil.chown(folder, USER)
        made = Cluster(Path(folder), durable)
        try:
            made.start()
            yield made
        finally:
            made.stop("immediate")
