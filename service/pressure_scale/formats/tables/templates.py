"""Tables to download and fill in. Their rows are simulated examples, to be typed over."""

from pressure_scale.formats.spreadsheets import Cell, SpreadsheetFormat, write_rows
from pressure_scale.formats.tables.headings import Layout
from pressure_scale.formats.tables.layouts import MASS_SET, OBSERVATIONS, POINTS, READINGS
from pressure_scale.schemas.tables import TableKind

_NOTE = "Simulated example"
_UNITS = {"u_rel": "ppm", "humidity": "%"}
_EXAMPLES: dict[TableKind, tuple[Layout, dict[str, list[Cell]]]] = {
    "points": (
        POINTS,
        {
            "p": [100, 200, 300, 400, 500, 600],
            "area": [83.97291, 83.97299, 83.97296, 83.97304, 83.97303, 83.97312],
            "u_rel": [None] * 6,
            "excluded": [None] * 6,
        },
    ),
    "observations": (
        OBSERVATIONS,
        {
            "reference_pieces": ["piston + 1", "piston + 1 + 2", "piston + 1 + 2 + 3"],
            "reference_trim": [120, 245, 365],
            "reference_temperature": [22.5, 22.5, 22.6],
            "reference_residual_pressure": [None] * 3,
            "test_pieces": ["piston + 1", "piston + 1 + 2", "piston + 1 + 2 + 3"],
            "test_trim": [0, 0, 0],
            "test_temperature": [22.6, 22.7, 22.7],
            "test_residual_pressure": [None] * 3,
            "air_temperature": [22.4, 22.4, 22.5],
            "air_pressure": [1002.1, 1002.0, 1002.0],
            "humidity": [45, 45, 46],
            "dp": [0, 0, 0],
            "excluded": [None] * 3,
        },
    ),
    "readings": (
        READINGS,
        {
            "reading": [0.001, 606.954, 1190.571, 1774.175],
            "reference_pieces": [None, "piston + 1", "piston + 1 + 2", "piston + 1 + 2 + 3"],
            "reference_temperature": [None, 22.5, 22.5, 22.6],
            "reference_residual_pressure": [None] * 4,
            "air_density": [None, 1.18, 1.18, 1.18],
            "excluded": [None] * 4,
        },
    ),
    "mass-set": (
        MASS_SET,
        {
            "piece": ["piston", "1", "2", "3"],
            "mass": [200.0012, 4999.9871, 5000.0108, 4999.9954],
            "u_mass": [0.4, 5, 5, 5],
            "density": [7800, 7920, 7920, 7920],
            "u_density": [45, 25, 25, 25],
            "always_loaded": ["yes", "no", "no", "no"],
        },
    ),
}


def template(kind: TableKind, format: SpreadsheetFormat) -> bytes:
    layout, columns = _EXAMPLES[kind]
    header = [
        f"{name} [{_UNITS[name]}]" if name in _UNITS else layout.by_name[name].heading
        for name in columns
    ]
    rows = [[*row, _NOTE] for row in zip(*columns.values(), strict=True)]
    return write_rows([*header, "note"], rows, format, sheet=kind)
