"""The benchmark's figures as Markdown, each beside its target."""

import os
import platform
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from benchmarks.jobs import Figures
from benchmarks.peers import PEERS
from benchmarks.workload import BARE, Shape

MOST_GROWTH = 12
GROWING = (
    "what-if", "commit", "query", "calibration", "import", "start",
    "import memory", "start memory", "memory",
)  # fmt: skip
LABELS = {
    **{peer.name: f"What-if on {peer.name}" for peer in PEERS},
    BARE: "What-if in bare numpy",
    "what-if": "What-if",
    "first what-if": "First what-if after a start",
    "commit": "The change committed",
    "empty route": "An empty route",
    "query": "A gauge's uncertainty",
    "calibration": "One new calibration",
    "import": "Import",
    "start": "Start to first answer",
    "import memory": "Peak memory, import",
    "start memory": "Peak memory, start",
    "memory": "Peak memory, all jobs after the start",
    "p99 beside import": "Queries beside an import, 99th percentile",
    "longest beside import": "Queries beside an import, longest",
    "p99 beside Monte Carlo": "Queries beside a Monte Carlo, 99th percentile",
    "longest beside Monte Carlo": "Queries beside a Monte Carlo, longest",
}


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    models = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "GTC", "uncertainties"))
    return (
        f"{os.cpu_count()} cores of {models[0] if models else platform.machine()}, "
        f"{platform.system()}, Python {platform.python_version()}, {libraries}."
    )


def _figure(name: str, value: float) -> str:
    if name.endswith("memory"):
        return f"{value / 1e6:.0f} MB"
    return f"{value:.3g} s" if value >= 0.9995 else f"{value * 1e3:.3g} ms"


def _judged(ratio: float, met: bool) -> str:
    return f"{ratio:.{0 if ratio >= 100 else 2 if ratio < 1 else 1}f}" + (
        "" if met else " (missed)"
    )


def _targets(by_size: Mapping[int, Figures]) -> Iterator[list[str]]:
    def row(
        label: str, job: str, ratio: Callable[[Figures], float], bound: str, sizes: int = 0
    ) -> Iterator[list[str]]:
        """`bound` is as `≥ 50`, and holds from `sizes` calibrations up."""
        if job not in first:
            return
        sign, limit = bound.split()
        cells = []
        for size, figures in by_size.items():
            value = ratio(figures)
            met = value >= float(limit) if sign == "≥" else value <= float(limit)
            cells.append(_judged(value, met or size < sizes))
        yield [label, bound + (f" from {sizes:,}" if sizes else ""), *cells]

    def peer(figures: Figures) -> float:
        return min(figures[library.name] for library in PEERS)

    first = next(iter(by_size.values()))
    yield from row(
        "Faster peer / what-if", "what-if", lambda f: peer(f) / f["what-if"], "≥ 50", 10_000
    )
    yield from row("Faster peer / commit", "commit", lambda f: peer(f) / f["commit"], "≥ 5")
    yield from row(
        "Uncertainty / empty route", "query", lambda f: f["query"] / f["empty route"], "≤ 2.5"
    )
    yield from row(
        "New calibration / that at the least size",
        "calibration",
        lambda f: f["calibration"] / first["calibration"],
        "≤ 2",
    )
    yield from row("Import / faster peer", "import", lambda f: f["import"] / peer(f), "≤ 3")
    yield from row("Start / import", "start", lambda f: f["start"] / f["import"], "≤ 0.2", 100_000)
    yield from row("Memory after start, GB", "start", lambda f: f["start memory"] / 1e9, "≤ 1")


def _tenfold(figures: Mapping[Shape, Figures]) -> Iterator[tuple[str, Figures, Figures]]:
    """The pairs of archives that differ by a factor of ten in one respect."""
    for respect in ("calibrations", "depth", "years"):
        for small in figures:
            size = getattr(small, respect)
            if (large := replace(small, **{respect: 10 * size})) in figures:
                yield f"{size:,} to {10 * size:,} {respect}", figures[small], figures[large]


def report(title: str, figures: Mapping[Shape, Figures], sizes: Sequence[Shape]) -> str:
    by_size = {shape.calibrations: figures[shape] for shape in sizes}
    columns = [f"{size:,}" for size in by_size]
    measured = [name for name in LABELS if name in figures[sizes[0]]]
    times = [[LABELS[n], *(_figure(n, each[n]) for each in by_size.values())] for n in measured]
    parts = [
        f"### {title}",
        table(["Calibrations", *columns], times),
        table(["Ratio", "Target", *columns], list(_targets(by_size))),
    ]
    if pairs := list(_tenfold(figures)):
        growth = {
            n: [large[n] / small[n] for _, small, large in pairs] for n in GROWING if n in measured
        }
        rows = [
            [LABELS[n], *(_judged(g, g <= MOST_GROWTH) for g in by)] for n, by in growth.items()
        ]
        parts.append(table([f"Growth (≤ {MOST_GROWTH})", *(pair[0] for pair in pairs)], rows))
    return "\n\n".join(parts)
