"""Old calibrations, one on each row, with what their certificates printed."""

import datetime
import re
from dataclasses import dataclass

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables.choices import NO_CHOICES, Choices
from pressure_scale.formats.tables.finding import open_table
from pressure_scale.formats.tables.layouts import HISTORY
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark
from pressure_scale.metrology.units import Dimension

# A sum or a root, and not the sign of a number or of its exponent.
_FORMULA = re.compile(r"(?i)[^e\s'] *\+|sqrt|√")


@dataclass(frozen=True, slots=True)
class OldResult:
    """A row as it was read. Its gauges are still named as the table names them."""

    row: int
    id: str | None
    gauge: str | None
    asset_number: str | None
    date: datetime.date
    references: str
    low: float | None
    high: float | None
    reported: Entry
    crossfloat: Entry
    """The mode and the reference's value that was used, where the row has them."""


@dataclass(frozen=True)
class HistoryTable:
    results: list[OldResult]
    table: Table
    refusal: InvalidError | None
    """The faults of the other rows, to be refused together with those of recording these."""
    unread_gauges: set[str]
    """The gauges that those other rows name."""


def read_history(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
) -> HistoryTable:
    results: list[OldResult] = []
    named: dict[int, str | None] = {}

    def read(record: Record) -> None:
        named[record.row] = record.text("gauge") or record.text("asset_number")
        results.append(_result(record))
        del named[record.row]

    try:
        with open_table(data, (HISTORY,), sheet, decimal, choices) as table:
            table.each(read)
    except InvalidError as refusal:
        if not results:
            raise
        return HistoryTable(results, table, refusal, set(filter(None, named.values())))
    return HistoryTable(results, table, None, set())


def _result(record: Record) -> OldResult:
    gauge, asset_number = record.text("gauge"), record.text("asset_number")
    if gauge is None and asset_number is None:
        column = "gauge" if "gauge" in record.indices else "asset_number"
        raise record.refusal(column, "The gauge is missing.")
    if (date := record.date()) is None:
        raise record.refusal("date", "The date of the calibration is missing.")
    if (references := record.text("reference")) is None:
        raise record.refusal(
            "reference",
            "The reference is missing. A result of another laboratory is no calibration of this "
            "scale: add it as a characterization, and skip this row.",
        )
    a0, issued = record.positive("a0"), record.date("certificate_date")
    b1, b2 = record.value("b1"), record.value("b2")
    reported = given(
        a0=a0,
        b1=0.0 if b2 and b1 is None else b1,
        b2=b2,
        uncertainty=_uncertainty(record, a0),
        certificate=record.text("certificate"),
        certificate_date=issued and issued.isoformat(),
    )
    mode, used = record.text("mode"), None
    if record.cell("reference_a0") is not None or record.cell("reference_b1") is not None:
        used = given(a0=record.positive("reference_a0"), b1=record.value("reference_b1"))
    return OldResult(
        record.row,
        record.text("calibration"),
        gauge,
        asset_number,
        date,
        references,
        record.value("low"),
        record.value("high"),
        reported,
        given(mode=mode and mode.lower().replace(" ", "-"), reference_used=used),
    )


def _uncertainty(record: Record, a0: float) -> Entry:
    """As an expression with the table's own k. U(A0) is its c2, and U(b1) its c4."""
    heading, cell = record.table.headings["u"], record.cell("u")
    if cell is None:
        raise record.refusal("u", "The uncertainty that the certificate printed is missing.")
    k = heading.k or (record.positive("k") if heading.coverage == "expanded" else 1.0)
    of_b1 = record.value("u_b1")
    if isinstance(cell, str) and _FORMULA.search(cell):
        if of_b1 is not None:
            raise record.refusal("u_b1", "U is a formula here, so it holds this term already.")
        return {"formula": record.text("u"), "k": k}
    u = record.number("u")
    assert u is not None
    relative = u.value / a0 if u.dimension is Dimension.AREA else u.value
    return given(c2=relative * k, c4=of_b1 and of_b1 * k, k=k)
