"""What an uploaded list of gauges, or a table of old calibrations, comes to."""

from pressure_scale.cli import display
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.moving_in import HistoryImported

MOST_ROWS = 20


def show_rows(answer: Imported) -> None:
    if answer.updates:
        display.table(
            ["Row>", "Gauge", "Field", "On record", "In the list"],
            (
                [
                    one.row,
                    one.gauge,
                    one.field,
                    "" if one.before is None else str(one.before),
                    str(one.after),
                ]
                for one in answer.updates
            ),
        )
    elif isinstance(answer, HistoryImported):
        display.table(
            ["Row>", "Calibration", "Against", "A0 / mm²>", "U / ppm>", "Own part>", "Certificate"],
            (
                [
                    *(one.row, one.id, ", ".join(one.references), f"{one.a0 * 1e6:#.9g}"),
                    *(f"{one.U * 1e6:.2f}", f"{one.U_own * 1e6:.2f}", one.certificate or ""),
                ]
                for one in answer.calibrations[:MOST_ROWS]
            ),
        )
        if len(answer.calibrations) > MOST_ROWS:
            display.say(f"These are the first {MOST_ROWS} rows.")
