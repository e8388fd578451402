"""How long a real service takes to refuse a request beyond each limit, sending it included."""

import io
import tempfile
import zipfile
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

import httpx
import orjson

from benchmarks.faults.ledger import Ledger
from benchmarks.faults.load import client_of
from pressure_scale.formats import limits
from pressure_scale.formats.limits import MIB
from pressure_scale.formats.tables import template
from tests.support.entries import calibration
from tests.support.server import serving

REPEATS = 3
HEADER = b"p [Pa],area [m2]\n"


class Case(NamedTuple):
    name: str
    cause: str
    """Words that the refusal must hold."""
    path: str
    body: dict[str, Any] | None = None
    """As httpx's arguments."""


def _workbook(rows: bytes) -> bytes:
    data, end = io.BytesIO(), b"</sheetData>"
    with (
        zipfile.ZipFile(io.BytesIO(template("points", "xlsx"))) as source,
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(end, rows + end))
    return data.getvalue()


def _documents() -> Iterator[Case]:
    parts = [b" " * MIB] * (limits.DOCUMENT_BYTES // MIB + 1)
    length = {"Content-Length": str(len(parts) * MIB)}
    yield Case("An import of 257 MiB", "256 MiB", "imports", {"content": parts, "headers": length})
    yield Case("Another body of 18 MiB, in chunks", "17 MiB", "gauges", {"content": parts[:18]})
    aliases = [f"l{n + 1}: &l{n + 1} [{', '.join([f'*l{n}'] * 10)}]\n" for n in range(20)]
    for name, cause, content in [
        ("JSON, 1 million levels", "32 deep", '{"a":' * 1_000_000),
        ("YAML, 1 million levels", "32 deep", "a:\n" + "- " * 1_000_000),
        ("YAML, aliases for 1e20 values", "100,000 values", "".join(["l0: &l0 x\n", *aliases])),
    ]:
        yield Case(name, cause, "imports", {"content": content})
    entry = calibration("C", "2020-01-01", "S")
    entry["crossfloats"][0]["points"] *= 30_000
    yield Case("210,000 points", "20000 items", "calibrations", {"content": orjson.dumps(entry)})
    points = [{"p": 1e5 + step, "value": 1e-4, "u": 1e-9} for step in range(200)]
    participants = [{"name": f"Simulated {number}", "points": points} for number in range(100)]
    entry = {"reference": "weighted-mean", "participants": participants}
    yield Case("A comparison of 20,000 results", "2,500 results", "comparisons", {"json": entry})


def _tables() -> Iterator[Case]:
    room, row = limits.TABLE_BYTES - len(HEADER) - 4, b"<row><c><v>1</v></c><c><v>2</v></c></row>"
    for name, cause, file in [
        ("CSV, 4 million rows", "25,000 rows", HEADER + b"1,2\n" * (room // 4)),
        ("CSV, 16 MiB of blank rows", "25,000 rows", HEADER + b"\n" * room),
        ("CSV, 1 million columns", "256 columns", HEADER[:-1] + b",x" * 1_000_000 + b"\n1,2"),
        ("xlsx, 100,000 rows", "25,000 rows", _workbook(row * 100_000)),
        ("xlsx, 100 MiB unpacked", "32 MiB", _workbook(b" " * 100 * MIB)),
    ]:
        yield Case(name, cause, "fits", {"files": {"file": file}})


def _certificates() -> Iterator[Case]:
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(20))
    declared = f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]>'
    for name, cause, content in [
        ("XML, entities for 1e20 letters", "entities are not read", f"{declared}<a>&e20;</a>"),
        ("XML, 4 million elements", "200,000 elements", f"<a>{'<b/>' * 4_000_000}</a>"),
        ("XML, over 16 MiB", "16 MiB", " " * (limits.DCC_BYTES + 1)),
        ("XML, 100,000 levels", "depth", "<a>" * 100_000 + "</a>" * 100_000),
    ]:
        yield Case(name, cause, "dcc/characterizations?gauge=C", {"content": content})


def _queries() -> Iterator[Case]:
    pressures = "&".join(["p=5e5"] * 5000)
    yield Case("5,000 pressures", "1000 pressures", f"gauges/C/uncertainty?{pressures}")
    yield Case("A billion draws", "1,000,000", "gauges/C/monte-carlo?draws=1000000000")


def cases() -> Iterator[Case]:
    for some in (_documents, _tables, _certificates, _queries):
        yield from some()


def ask(client: httpx.Client, case: Case) -> httpx.Response:
    return client.request("POST" if case.body else "GET", f"/v1/{case.path}", **case.body or {})


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as server,
        client_of(server) as client,
    ):
        Ledger().begin(client)
        for case in cases():
            responses = [ask(client, case) for _ in range(REPEATS)]
            if any(case.cause not in one.text for one in responses):
                raise SystemExit(f"{case.name} was answered with {responses[-1].text[:300]}")
            seconds = median(one.elapsed.total_seconds() for one in responses)
            print(f"{case.name:36} {responses[-1].status_code} {seconds:5.2f} s", flush=True)


if __name__ == "__main__":
    main()
