"""An impact report: one row for each calibration that a write reached."""

from dataclasses import dataclass
from itertools import takewhile
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.lazy import lazy
from pressure_scale.scale.assessment import VERDICTS

STATUSES = ("moved", "untraceable", "withdrawn")
# Reports are stored in this layout, so it must stay as it is.
ROW = np.dtype(
    [
        ("seq", "<i8"),
        ("via", "<i8"),
        ("depth", "<i4"),
        ("status", "i1"),
        ("verdict", "i1"),
        ("shift", "<f8"),
        ("ratio", "<f8"),
        ("p", "<f8"),
        ("growth", "<f8"),
    ]
)
Rows = NDArray[Any]


@dataclass(frozen=True, eq=False)
class Report:
    """`seq` is the calibration's, and `via` that of the moved calibration above it, or 0."""

    rows: Rows

    @classmethod
    def from_bytes(cls, data: bytes) -> "Report":
        return cls(np.frombuffer(data, ROW))

    def to_bytes(self) -> bytes:
        return self.rows.tobytes()

    def __len__(self) -> int:
        return len(self.rows)

    @lazy
    def summary(self) -> dict[str, int]:
        counts = np.bincount(self.rows["verdict"], minlength=len(VERDICTS)).tolist()
        untraceable = int((self.rows["status"] == STATUSES.index("untraceable")).sum())
        by_verdict = dict(zip(VERDICTS, counts, strict=True))
        return {"calibrations": len(self), **by_verdict, "untraceable": untraceable}

    def worst(self, count: int) -> Rows:
        """The first rows by verdict, then ratio, then order of writing."""
        rows = self.rows
        ratio = np.nan_to_num(rows["ratio"], nan=1e300)
        # Within a verdict, a key that rises with the ratio and stays below the next verdict.
        severity = rows["verdict"] + ratio / (2 + 2 * ratio)
        if count < len(rows):
            kept = severity >= np.partition(severity, -count)[-count]
            rows, ratio = rows[kept], ratio[kept]
        return rows[np.lexsort((rows["seq"], -ratio, -rows["verdict"]))[:count]]

    @lazy
    def _routes(self) -> "nx.DiGraph[int]":
        """The edges that carried a shift, as the graph had them then, each pointing upwards."""
        rows = self.rows
        carriers = rows[np.isin(rows["seq"], rows["via"]) & (rows["via"] > 0)]
        routes: nx.DiGraph[int] = nx.DiGraph()
        routes.add_nodes_from(np.unique(rows["via"]).tolist())
        routes.add_edges_from(carriers[["seq", "via"]].tolist())
        return routes

    def path_up(self, seq: int, via: int) -> list[int]:
        """The calibration of a row, then each one that carried the shift to it, nearest first."""
        above = nx.dfs_preorder_nodes(self._routes, via) if via else ()
        return [seq, *takewhile(lambda one: one != seq, above)]
