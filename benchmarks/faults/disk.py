"""The database's disk fills up, and space is freed again. The disk is a small one in memory."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx

from benchmarks.faults.ledger import Ledger, Write, require
from benchmarks.faults.load import QUERY, client_of, require_clear
from tests.support.server import serving

SIZE = 128 * 2**20
REFUSALS = 10
MOST_WRITES = 500


class NoSmallDiskError(Exception):
    """Mounting one takes root, on Linux."""


@contextmanager
def small_disk() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="pressure-scale-disk-") as folder:
        command = ["mount", "-t", "tmpfs", "-o", f"size={SIZE}", "tmpfs", folder]
        if not shutil.which("mount") or subprocess.run(command, capture_output=True).returncode:
            raise NoSmallDiskError("A small disk cannot be mounted. That takes root, on Linux.")
        try:
            yield Path(folder)
        finally:
            subprocess.run(["umount", "--lazy", folder], check=True)


@contextmanager
def filled(disk: Path, spare: int = 0) -> Iterator[None]:
    usage, filler = shutil.disk_usage(disk), disk / "filler"
    if not (disk.is_mount() and usage.total == SIZE):
        raise ValueError(f"{disk} is not a disk made by small_disk.")
    try:
        with filler.open("wb") as file:
            os.posix_fallocate(file.fileno(), 0, usage.free - spare)
        yield
    finally:
        filler.unlink()


def study(url: str, folder: Path, disk: Path, count: int = 10) -> dict[str, object]:
    """The database must lie on `disk`. Each time, a little more room is left on it."""
    ledger, refused = Ledger(), []
    with serving(folder, database_url=url) as server, client_of(server) as client:
        ledger.begin(client)
        for number in range(count):
            with filled(disk, spare=number * 12_288):
                refused += _write_until_refused(client, ledger)
                require(client.get(QUERY).is_success, "A full disk stops reading.")
                ledger.check(client)
            require(not any(one.stored for one in refused[-REFUSALS:]), "A refused write is there.")
            ledger.send_again(client)
        ledger.check(client)
    return {"times full": count, "writes": len(ledger.writes), "answered 507": len(refused)}


def _write_until_refused(client: httpx.Client, ledger: Ledger) -> list[Write]:
    """A database has some room in the files that it holds already."""
    refused = []
    for _ in range(MOST_WRITES):
        require_clear((write := ledger.draw()).send(client), 507, "disk is full")
        refused += [] if write.acknowledged else [write]
        if len(refused) == REFUSALS:
            break
    require(len(refused) == REFUSALS, "The disk did not fill up.")
    return refused
