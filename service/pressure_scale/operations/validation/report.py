"""Running the published cases on this installation, and setting the results beside the print."""

import csv
import platform
from contextlib import closing
from functools import cache
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from pressure_scale.formats.documents import read_document
from pressure_scale.journal.access import Caller
from pressure_scale.journal.context import Context, Writing
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.documents.exchange import import_document
from pressure_scale.operations.validation.cases import CASES, Case
from pressure_scale.schemas.validation import ValidatedCase, ValidatedFigure, Validation
from pressure_scale.shipped import shipped

HERE = Path(__file__).parent
SCALES = ("nist-gas-scale", "apmp-s4-laboratories", "euramet-cg3-example")
LIBRARIES = ("pressure-scale", "numpy", "scipy", "CoolProp")
# The size of each unit that the publications use, in SI.
UNITS = {
    "1": 1.0,
    "ppm": 1e-6,
    "kPa": 1e3,
    "m2": 1.0,
    "cm2": 1e-4,
    "mm2": 1e-6,
    "1/Pa": 1.0,
    "1/kPa": 1e-3,
    "1/MPa": 1e-6,
    "mm4": 1e-12,
    "mm4/MPa": 1e-18,
    "mm4/MPa2": 1e-24,
}


@cache
def validate() -> Validation:
    """In a database of its own. A process's code does not change, so it runs once in each."""
    caller = Caller("validation", "admin")
    documents = [shipped("scale_definitions") / f"{name}.yaml" for name in SCALES]
    with (HERE / "published.csv").open(encoding="utf-8", newline="") as file:
        published = list(csv.DictReader(file))
    with (
        TemporaryDirectory() as folder,
        closing(open_laboratory(f"sqlite:///{folder}/cases.db")) as lab,
    ):
        for path in (*documents, HERE / "inputs.yaml", HERE / "comparisons.yaml"):
            import_document(Writing(lab, caller), read_document(path.read_bytes()))
        context = Context(lab, caller, lab.snapshot().state)
        cases = [run_case(case, context, published) for case in CASES]
    versions = {name: version(name) for name in LIBRARIES}
    return Validation(
        ok=all(case.ok for case in cases),
        versions={**versions, "Python": platform.python_version()},
        platform=platform.platform(),
        cases=cases,
    )


def run_case(case: Case, context: Context, published: list[dict[str, str]]) -> ValidatedCase:
    computed = dict(case.compute(context))
    figures = []
    for row in published:
        if row["case"] == case.id:
            value = computed[row["name"].partition(" (")[0]] / UNITS[row["unit"]]
            printed, tolerance = float(row["published"]), float(row["tolerance"])
            figures.append(
                ValidatedFigure(
                    name=row["name"],
                    unit=row["unit"],
                    published=printed,
                    computed=value,
                    tolerance=tolerance,
                    ok=abs(value - printed) <= tolerance,
                )
            )
    ok = bool(figures) and all(figure.ok for figure in figures)
    return ValidatedCase(id=case.id, title=case.title, source=case.source, ok=ok, figures=figures)
