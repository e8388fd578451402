"""How often a transducer's stated U holds the truth at each step, by each evaluation.

The simulated transducer of 1 MPa has hysteresis, a bowed characteristic, and scatter that grows
with pressure. Each calibration goes through the service's own admission and result.
"""

import argparse
from dataclasses import dataclass
from typing import Any

import numpy as np

from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.operations.calibrating.pressure_results import issued_result
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.schemas.pressure_calibrations import PressureResult

TOP, AREA, GRAVITY, AIR, DENSITY = 1e6, 1e-4, 9.8, 1.2, 8000.0
STEPS = 5
U_REFERENCE = 10e-6
PIECE = TOP / STEPS * AREA / GRAVITY / (1 - AIR / DENSITY)
"""The mass that makes one step, in kg."""
EVALUATIONS = ("pooled", "scatter", "series")
CALLER = Caller("study", "admin")


@dataclass(frozen=True)
class Transducer:
    """In Pa. The bow and the hysteresis loop are widest in the middle of the range."""

    bow: float
    hysteresis: float
    scatter: tuple[float, float]
    """At zero, and at the top."""

    def error(self, p: float, direction: int = 0) -> float:
        """The true error: rising (1), falling (−1), or the mean of both (0)."""
        return 4 * p / TOP * (1 - p / TOP) * (self.bow - direction * self.hysteresis / 2)

    def reading(self, p: float, direction: int, rng: np.random.Generator) -> float:
        scatter = float(np.interp(p, (0, TOP), self.scatter))
        return float(round(p + self.error(p, direction) + rng.normal(0, scatter)))


TRANSDUCERS = {
    "Bow 300 Pa, hysteresis 60 Pa, scatter 2 to 20 Pa": Transducer(300, 60, (2, 20)),
    "Scatter alone, 2 to 60 Pa": Transducer(0, 0, (2, 60)),
}


def _add(draft: Draft, kind: str, **fields: Any) -> Any:
    return draft.add(CATALOG[kind], CATALOG[kind].adapter.validate_python(fields))


def laboratory() -> State:
    draft = Draft(CATALOG, State(CATALOG), CALLER, dry_run=True)
    common = {"medium": "gas", "t_ref": 20}
    _add(draft, "gauges", id="R", role="primary", range=[TOP / STEPS, TOP], **common)
    _add(
        draft, "gauges", id="T", role="customer", instrument="transducer", range=[0, TOP], **common
    )
    uncertainty = {"c2": U_REFERENCE, "k": 1}
    _add(draft, "characterizations", gauge="R", date="2020-01-01", a0=AREA, uncertainty=uncertainty)
    pieces = [{"id": f"w{n}", "mass": PIECE, "density": DENSITY} for n in range(STEPS)]
    _add(draft, "mass-sets", id="M", date="2020-01-01", basis="true-mass", pieces=pieces)
    return draft.state


def observations(transducer: Transducer, series: int, rng: np.random.Generator) -> list[Any]:
    truth, made = 1 + rng.normal(0, U_REFERENCE), []
    for direction in [1, -1] * (series // 2) + [1] * (series % 2):
        for step in range(STEPS + 1)[::direction]:
            reading = transducer.reading(step * TOP / STEPS * truth, direction, rng)
            load = {"pieces": [f"w{n}" for n in range(step)], "temperature": 20}
            loaded = {"reference": load, "air_density": AIR} if step else {}
            made.append({"reading": reading, **loaded})
    return made


def evaluated(state: State, readings: list[Any], evaluation: str) -> PressureResult:
    draft = Draft(CATALOG, state, CALLER, dry_run=True)
    bench = {"reference": "R", "mass_set": "M", "mode": "gauge", "gravity": GRAVITY}
    entry = {"gauge": "T", "date": "2020-06-01", "method": "transducer", "resolution": 1}
    record = _add(
        draft,
        "pressure-calibrations",
        **entry,
        **bench,
        evaluation=evaluation,
        observations=readings,
    )
    calibration = calibration_of(draft.scale, record)
    assert calibration is not None
    return issued_result(draft.state, record, calibration)


def study(transducer: Transducer, series: int, runs: int) -> dict[str, np.ndarray]:
    """By evaluation and step: the share of intervals that hold the true mean error, and mean U."""
    state, rng = laboratory(), np.random.default_rng(series)
    found: dict[str, list[Any]] = {evaluation: [] for evaluation in EVALUATIONS}
    for _ in range(runs):
        readings = observations(transducer, series, rng)
        for evaluation, rows in found.items():
            steps = evaluated(state, readings, evaluation).steps
            held = [(abs(one.error - transducer.error(one.p)) <= one.U, one.U) for one in steps]
            rows.append(np.reshape(held, (STEPS + 1, -1, 2)).mean(axis=1))
    return {evaluation: np.mean(rows, axis=0) for evaluation, rows in found.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=400, help="Calibrations for each row.")
    runs = parser.parse_args().runs
    pressures = " | ".join(f"{step * TOP / STEPS / 1e3:g} kPa" for step in range(STEPS + 1))
    for name, transducer in TRANSDUCERS.items():
        print(f"\n{name}\n\n| Series | Evaluation | {pressures} |\n{'|---' * (STEPS + 3)}|")
        for series in (3, 6):
            for evaluation, steps in study(transducer, series, runs).items():
                cells = " | ".join(f"{100 * share:.0f} % ({u:.0f})" for share, u in steps)
                print(f"| {series} | `{evaluation}` | {cells} |", flush=True)


if __name__ == "__main__":
    main()
