"""A stated value in answers and in exports."""

from typing import Any

import numpy as np
from msgspec.structs import asdict

from pressure_scale.operations.gauges.papers import dof_of
from pressure_scale.records.base import Record, fields_of
from pressure_scale.records.papers import Paper
from pressure_scale.records.values import Measured
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.measurements.papers import (
    StatedEntry,
    paper_of,
    paper_sources,
    value_of,
)
from pressure_scale.schemas import papers

SHOWN_PRESSURES = 5


def plain_fields(entry: StatedEntry, stored: Paper | None) -> dict[str, Any]:
    """The entry with A0 and b1 as numbers, and the whole uncertainty in the published form."""
    return asdict(entry) | {
        "a0": value_of(entry.a0),
        "b1": None if entry.b1 is None else value_of(entry.b1),
        "uncertainty": paper_of(entry, stored).in_quadrature,
    }


def paper_answer(entry: StatedEntry, stored: Paper | None, gauge: Gauge) -> papers.Paper:
    paper, table = paper_of(entry, stored), entry.uncertainty_table
    printed = {row.p: row.U for row in table.points} if table else {}
    pressures = sorted(printed) or _spread(*(paper.range or (gauge.low, gauge.high)))
    k = paper.in_quadrature.k
    expanded = (k * paper_sources(paper.expressions).u(pressures)).tolist()
    return papers.Paper(
        a0=_measured(entry.a0),
        b1=_measured(entry.b1),
        uncertainty=entry.uncertainty,
        k=k,
        dof=min((one.dof for one in paper.expressions if one.dof), default=None),
        range=paper.range,
        valid_until=paper.valid_until,
        points=[
            papers.PaperPoint(p=p, U_rel=taken, printed=printed.get(p))
            for p, taken in zip(pressures, expanded, strict=True)
        ],
    )


def _measured(stated: float | Measured | None) -> Measured:
    return stated if isinstance(stated, Measured) else Measured(value=value_of(stated))


def _spread(low: float, high: float) -> list[float]:
    """The limits, and a few round pressures between them."""
    between = {float(f"{p:.0e}") for p in np.geomspace(low, high, SHOWN_PRESSURES)[1:-1]}
    return sorted({low, high, *(p for p in between if low < p < high)})


def exported(record: Record) -> dict[str, Any]:
    """A k that implied nothing when it was written says so, to mean the same when imported."""
    fields = fields_of(record.entry)
    stated = fields.get("uncertainty")
    if stated and record.results.paper is None and dof_of(stated["k"]):
        fields["dof"] = "infinite"
    return fields
