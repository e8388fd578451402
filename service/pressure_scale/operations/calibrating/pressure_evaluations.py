"""Settling how the readings of a transducer are evaluated, once, when they are recorded."""

from itertools import pairwise

from msgspec.structs import replace

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.steps import series_from_order, steps_of
from pressure_scale.metrology.units import format_pressure
from pressure_scale.records.pressure_calibrations import Evaluation, StoredPressureCalibration
from pressure_scale.scale.measurements.indicated import Indicated

Steps = list[list[int]]


def evaluation_of(indicated: Indicated) -> tuple[Evaluation, list[str]]:
    """As the entry chooses, or else the fullest that its readings allow. Also gives warnings."""
    entry, usual = indicated.entry, indicated.evaluation
    if entry.method == "balance":
        return usual, []
    if entry.evaluation == "pooled":
        return replace(usual, kind="pooled"), []
    kept = {index: one for index, one in enumerate(entry.observations) if not one.excluded}
    steps = steps_of(
        {index: float(indicated.pressures[index]) for index in kept},
        {index: one.reference and frozenset(one.reference.pieces) for index, one in kept.items()},
    )
    if entry.evaluation != "scatter":
        series = _stated_series(entry, steps) or series_from_order(
            steps, len(entry.observations) - len(kept)
        )
        if series:
            evaluation = replace(usual, kind="series", steps=steps, series=series)
            return evaluation, _warnings_on_series(indicated, steps, series)
        if entry.evaluation == "series":
            raise InvalidError(
                "The readings do not go up and down through the same steps. Give each its series,"
                " or leave this out.",
                "evaluation",
            )
    loaded = [step for step in steps if kept[step[0]].reference]
    repeated = sum(len(step) > 1 for step in loaded)
    if entry.evaluation == "scatter" and not repeated:
        raise InvalidError("No pressure was applied twice, so none has a scatter.", "evaluation")
    if entry.evaluation == "scatter" or 2 * repeated >= len(loaded):
        return replace(usual, kind="scatter", steps=steps), _warnings_on_scatter(steps)
    return replace(usual, kind="pooled"), [
        "Most pressures were applied only once, so all points share the scatter about the"
        " polynomial. That counts non-linearity as scatter, and leaves hysteresis out. Add a"
        " falling series to have each step evaluated by itself."
    ]


def _stated_series(entry: StoredPressureCalibration, steps: Steps) -> dict[int, int] | None:
    observations = entry.observations
    if all(observations[index].series is None for step in steps for index in step):
        return None
    series = {}
    for step in steps:
        seen = set()
        for index in step:
            number, place = observations[index].series, f"observations[{index}].series"
            if number is None:
                raise InvalidError("Give every observation its series, or none.", place)
            if number in seen:
                raise InvalidError(
                    f"Series {number} has a reading at this pressure already. Series 1, 3 and 5"
                    " rise, and 2, 4 and 6 fall. Correct the number, or exclude one reading.",
                    place,
                )
            seen.add(number)
            series[index] = number
    if min(series.values()) > 1:
        raise InvalidError("No reading is of series 1, the first rising one.", "observations")
    return series


def _warnings_on_series(indicated: Indicated, steps: Steps, series: dict[int, int]) -> list[str]:
    warnings, p = [], indicated.pressures
    members = {
        number: sorted(index for index in indicated.loaded if series[index] == number)
        for number in sorted({series[index] for index in indicated.loaded})
    }
    for number, indices in members.items():
        listed_together = len(indices) > 2 and indices[-1] - indices[0] < len(steps)
        rises = all(abs(p[one]) < abs(p[later]) for one, later in pairwise(indices))
        if listed_together and rises and number % 2 == 0:
            warnings.append(
                f"Series {number} is listed by rising pressure, and counts as falling. Rising"
                " series have the numbers 1, 3 and 5."
            )
    unmeasured = {
        "hysteresis": not any({n, n + 1} <= members.keys() for n in (1, 3, 5)),
        "repeatability": not any({n, n + 2} <= members.keys() for n in (1, 2)),
    }
    if lacking := [name for name, lacks in unmeasured.items() if lacks]:
        warnings.append(
            f"These series do not show the {' or the '.join(lacking)}, so U leaves that out."
            " Series 1 to 3 would show both hysteresis and repeatability."
        )
    # In a single cycle, the turning point is often read once.
    lone = [step[0] for step in (steps[1:] if len(members) > 2 else steps[1:-1]) if len(step) == 1]
    if lone and len(members) > 1:
        pressures = ", ".join(format_pressure(float(p[index])) for index in lone[:5])
        warnings.append(
            f"Only one series has a reading at {pressures}, so U has neither hysteresis nor"
            " repeatability there."
        )
    return warnings


def _warnings_on_scatter(steps: Steps) -> list[str]:
    if min(map(len, steps)) > 2:
        return []
    return [
        "Some pressures have fewer than three readings, so their scatter is poorly known, and k"
        " may be large. If the readings are rising and falling series, give each its series."
    ]
