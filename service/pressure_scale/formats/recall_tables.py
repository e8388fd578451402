"""A recall case's items as a spreadsheet."""

from collections.abc import Iterable

from pressure_scale.formats.spreadsheets import Cell, SpreadsheetFormat, write_rows
from pressure_scale.schemas.recalls import RecallItem
from pressure_scale.schemas.values import Result

COEFFICIENTS = ("A0 / m²", "b1 / (1/Pa)", "b2 / (1/Pa²)", "tare / N")
HEADER = (
    *("Owner", "Item", "Certificates", "Gauge", "Job", "Date", "Verdict", "Status"),
    *("State", "By", "At", "Reason", "Reference"),
    *("Shift / ppm", "Ratio", "Worst pressure / Pa", "Error / ppm"),
    *("U issued (k = 2) / ppm", "U corrected (k = 2) / ppm"),
    *("Tolerance / ppm", "Probability of exceeding it"),
    *(f"{which} {name}" for which in ("Issued", "Corrected") for name in COEFFICIENTS),
    *("Reference value assumed", "Moved since", "Path"),
    *("Amendments", "Earlier case", "Error since settled / ppm", "Needs work"),
)


def write_items(items: Iterable[RecallItem], format: SpreadsheetFormat) -> bytes:
    return write_rows(HEADER, map(_row, items), format, "Recall")


def _ppm(relative: float | None) -> float | None:
    return None if relative is None else round(relative * 1e6, 4)


def _coefficients(result: Result | None) -> list[Cell]:
    return [result.a0, result.b1, result.b2, result.tare] if result else [None] * 4


def _row(item: RecallItem) -> list[Cell]:
    last, beyond = item.steps[-1] if item.steps else None, item.exceedance
    return [
        *(item.owner, item.item, item.by_number(item.certificates), item.gauge, item.job),
        *(item.date, item.verdict, item.status, item.state),
        *((last.by, last.at, last.reason, item.by_number(last.reference)) if last else [None] * 4),
        *(_ppm(item.shift), item.ratio, item.p),
        *map(_ppm, (item.error, item.U_issued, item.U_corrected)),
        *((_ppm(beyond.tolerance), beyond.probability) if beyond else (None, None)),
        *_coefficients(item.issued),
        *_coefficients(item.corrected),
        *(item.assumed, item.moved_since, " > ".join(item.path)),
        *(item.by_number(item.amendments), item.earlier_case),
        *(_ppm(item.error_since_settled), item.needs_work),
    ]
