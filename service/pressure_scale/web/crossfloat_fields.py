"""The fields that calibrations and checks share."""

from collections.abc import Mapping

from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import unspent_id
from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice

HOLDS = {"points": "Areas or ratios", "observations": "Raw observations"}
RAW = ("holds", "observations")
DATE = Field("date", "Date", hint="Unless the table has dates.", kind="date")
HEAD = fields.measured("reference_above_test", "Reference above test", "12 cm", "1 mm")
EQUILIBRIUM = fields.sized("u_equilibrium", "u(equilibrium)", "0.05 Pa")
NAMING = Section(
    "Id and note", [fields.own_id("GAUGE-DATE if left blank."), fields.NOTE], folded=True
)


def heading(holds: Mapping[str, str], *more: Field) -> Section:
    return Section(
        "",
        [
            fields.gauge(),
            fields.gauge("reference", "Reference", "Unless the table names it.", need=False),
            DATE,
            choice("holds", "What you have", holds, default="points"),
            choice(
                "mode",
                "Mode",
                fields.BENCH_MODES,
                hint="Gauge if blank. Raw observations must state it.",
            ),
            *more,
        ],
    )


MEASUREMENTS = [
    *fields.table("CSV, xlsx, xls or ods, with the units in its header.", "holds", *HOLDS),
    Section(
        "The bench",
        [
            fields.mass_set("mass_sets.reference", "Mass set on the reference"),
            fields.mass_set("mass_sets.test", "Mass set on the gauge"),
            *fields.gravity(),
            *HEAD,
        ],
        when=RAW,
    ),
    *fields.fluid(*RAW),
    fields.surroundings(EQUILIBRIUM, when=RAW),
    Section(
        "The reference's value that the areas were worked out with",
        fields.area("reference_used.", need=False),
        "If left blank, its value on that date is assumed. Ratios need none.",
        folded=True,
        when=("holds", "points"),
    ),
]


def _component(index: int, title: str, note: str = "") -> Section:
    name = f"components.{index}"
    shared = Field(f"{name}.correlation_group", "Correlation group", hint="If others share it.")
    listed = [Field(f"{name}.name", "Name", "type B"), *fields.expression(name), shared]
    return Section(title, listed, note, folded=True)


COMPONENTS = [
    _component(0, "A further uncertainty", "What neither the scatter nor the reference holds."),
    _component(1, "A second further uncertainty"),
]


def named(state: State, kind: str, upload: Upload, suffix: str = "") -> Upload:
    """With an id that is the same each time, saving twice writes once."""
    entry = upload.fields
    if "date" in entry and entry["gauge"].isascii() and " " not in entry["gauge"]:
        usual = f"{entry['gauge'][:80]}-{entry['date']}{suffix}"
        entry.setdefault("id", unspent_id(state, kind, usual))
    for component in entry.get("components", ()):
        component.setdefault("name", "type B")
    return upload
