"""Tables to download and fill in. Their rows are simulated examples, to be typed over."""

from pressure_scale.formats.spreadsheets import Cell, SpreadsheetFormat, write_rows
from pressure_scale.formats.tables.headings import Layout
from pressure_scale.formats.tables.layouts import (
    GAUGES,
    HISTORY,
    MASS_SET,
    OBSERVATIONS,
    POINTS,
    READINGS,
)
from pressure_scale.schemas.assets import AssetFields
from pressure_scale.schemas.tables import TableKind

_NOTE = "Simulated example"
_HEADINGS = {
    "u_rel": "u_rel [ppm]",
    "humidity": "humidity [%]",
    "u": "U (k=2) [ppm]",
    "calibration_interval": "calibration_interval [months]",
}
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
            "reading": [0.001, 50.586, 99.227, 147.862],
            "series": [None] * 4,
            "reference_pieces": [None, "piston + 1", "piston + 1 + 2", "piston + 1 + 2 + 3"],
            "reference_temperature": [None, 22.5, 22.5, 22.6],
            "reference_residual_pressure": [None] * 4,
            "air_density": [None, 1.18, 1.18, 1.18],
            "excluded": [None] * 4,
        },
    ),
    "gauges": (
        GAUGES,
        {
            "id": ["P1", "S1", "C1"],
            "role": ["primary", "secondary", "customer"],
            "medium": ["gas"] * 3,
            "low": [20, 50, 50],
            "high": [1000, 1000, 600],
            "t_ref": [23, 23, 20],
            "thermal_expansion": [8.75e-6, 9.1e-6, 9.1e-6],
            "u_thermal_expansion": [3e-8, 2e-7, 5e-7],
            "name": [None] * 3,
            **{name: [None] * 3 for name in ("serial", *AssetFields.model_fields)},
            "calibration_interval": [60, 24, 12],
            "owner": ["Example Laboratory", "Example Laboratory", "Example Ltd"],
            "date": ["2020-01-10", None, None],
            "a0": [1007.9497, None, None],
            "b1": [8.97e-6, None, None],
            "c2": [3, None, None],
            "c4": [1.12e-6, None, None],
            "expression_k": [1, None, None],
        },
    ),
    "history": (
        HISTORY,
        {
            "gauge": ["S1", "C1", "C1"],
            "date": ["2020-03-02", "2021-05-11", "2023-05-09"],
            "reference": ["P1", "S1", "S1"],
            "a0": [83.97291, 196.1102, 196.1109],
            "b1": [4.2e-6, None, None],
            "u": [14, 25, 25],
            "certificate": ["2020/004", "2021/017", "2023/021"],
            "certificate_date": ["2020-03-04", "2021-05-12", "2023-05-12"],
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
    header = [_HEADINGS.get(name) or layout.by_name[name].heading for name in columns]
    rows = [[*row, _NOTE] for row in zip(*columns.values(), strict=True)]
    return write_rows([*header, "note"], rows, format, sheet=kind)
