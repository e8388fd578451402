"""The fields for a value from outside the scale, in the forms in which certificates print it."""

from pressure_scale.web import fields
from pressure_scale.web.fields import sized
from pressure_scale.web.forms import Field, Section

TABLE_ROWS = 12


def scan(need: bool = False) -> Field:
    hint = "PDF, PNG, JPEG or TIFF."
    return Field("scan", "Scan of the certificate", hint=hint, kind="file", required=need)


def uncertainty() -> list[Section]:
    """One section for each way in which it may be printed."""
    formula, k, *terms = fields.expression("uncertainty")
    plus_minus = [
        sized("a0.U", "U of A0", "12 ppm", "Or as an area."),
        Field("a0.k", "k of A0", "2"),
        sized("b1.U", "U of b1", "1e-7 /MPa", "Or in % of b1."),
        Field("b1.k", "k of b1", "2"),
    ]
    rows = [
        field
        for row in range(TABLE_ROWS)
        for field in (
            sized(f"uncertainty_table.points.{row}.p", f"Pressure {row + 1}", f"{row + 1} MPa"),
            sized(f"uncertainty_table.points.{row}.U", f"U {row + 1}", "40 ppm"),
        )
    ]
    return [
        Section("Its uncertainty", [formula, k], "In the one form that the certificate prints."),
        Section("Or that formula term by term", terms, folded=True),
        Section("Or A0 ± U and b1 ± U", plus_minus, folded=True),
        Section(
            "Or a table of U by pressure",
            [*rows, Field("uncertainty_table.k", "k of the table", "2")],
            "Each U as a share, a pressure or an area.",
            folded=True,
        ),
    ]


def validity() -> list[Field]:
    return [
        sized("range.0", "Calibrated from", "1 MPa", "Extrapolated outside this range."),
        sized("range.1", "Calibrated up to", "50 MPa"),
        Field("valid_until", "Valid until", hint="If the certificate expires.", kind="date"),
    ]


def correlation() -> list[Field]:
    return [
        Field("correlation_group", "Correlation group", hint="Shared by values that err alike."),
        Field("correlation", "The group's share", "0.8", "Of the variance. 1 if left blank."),
    ]


DOF = Field("dof", "Degrees of freedom", "6", "If not those that k implies for 95 %.")
