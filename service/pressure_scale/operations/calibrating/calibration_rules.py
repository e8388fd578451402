"""What a calibration must satisfy, and what earns it a warning."""

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.fit import Model, robust_tare
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.calibrating.crossfloats import is_assumed
from pressure_scale.operations.calibrating.old_certificates import check_printed
from pressure_scale.operations.gauges.expressions import (
    MOST_VARIATION,
    check_components,
)
from pressure_scale.operations.gauges.slopes import lacks_slope, slope_warning
from pressure_scale.records.crossfloats import Reported, StoredCalibration
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.measurements.areas import Measurements
from pressure_scale.scale.value import Value

# References cover the same range if their limits differ by less than this part of the whole.
SAME_RANGE = 0.1
# A tare can follow part of a blunder, so the areas that it explains must agree more closely.
MOST_LEFT_BY_A_TARE = 0.01


def check_entry(entry: StoredCalibration, gauge: Gauge) -> None:
    """Refuse choices that contradict each other."""
    transfers = {crossfloat.transfers for crossfloat in entry.crossfloats}
    if "area" not in transfers:
        raise InvalidError("At least one must transfer the area, to fix A0.", "crossfloats")
    if "distortion" in transfers and entry.b1 is not None:
        raise InvalidError("b1 is either given or comes from distortion crossfloats.", "b1")
    if entry.reported is not None:
        _check_reported(entry, entry.reported, "distortion" in transfers)
        check_printed(entry, entry.reported, gauge)
    check_components(entry.components, gauge)
    for index, crossfloat in enumerate(entry.crossfloats):
        if (crossfloat.range is None) != (entry.reported is None):
            raise InvalidError(
                "With a `reported` result each crossfloat gives its range, and otherwise its "
                "measurements.",
                f"crossfloats[{index}]",
            )


def _check_reported(entry: StoredCalibration, reported: Reported, distortion: bool) -> None:
    model = reported_model(entry, reported)
    if entry.weighted:
        raise InvalidError("A reported result has no points to weight.", "weighted")
    if entry.tare == "uncertainty":
        raise InvalidError("A reported result has no points to find a tare in.", "tare")
    if entry.b1 is not None and reported.b1 not in (None, entry.b1.value):
        raise InvalidError("It differs from the given b1.", "reported.b1")
    if distortion and (reported.b2 or reported.tare):
        raise InvalidError("With distortion crossfloats it must be a straight line.", "reported")
    for name, stated, wanted in (
        ("b1", reported.b1 if entry.b1 is None else None, model != "constant" and not entry.b1),
        ("b2", reported.b2, model == "quadratic"),
        ("tare", reported.tare, entry.tare == "fit"),
    ):
        if wanted and stated is None:
            raise InvalidError(f"The model has a {name}: state it, even if 0.", f"reported.{name}")
        if stated and not wanted and not (name == "b1" and distortion):
            raise InvalidError(f"The model has no {name}. Choose one that has.", f"reported.{name}")


def reported_model(entry: StoredCalibration, reported: Reported) -> Model:
    if entry.model != "auto":
        return entry.model
    if reported.b2:
        return "quadratic"
    return "linear" if reported.b1 or entry.b1 else "constant"


def check_points(measurements: Measurements) -> None:
    """Refuse points that cannot be fitted."""
    for index, reduced in enumerate(measurements.reduced):
        included = reduced.included
        if not included:
            raise InvalidError("All its points are excluded.", f"crossfloats[{index}]")
        for point in included if measurements.entry.weighted else ():
            if reduced.u_rel[point] is None:
                place = f"{measurements.place(index, point)}.u_rel"
                raise InvalidError("A weighted fit needs it for every point.", place)


def check_agreement(measurements: Measurements, response: Response, curves: list[Array]) -> None:
    """Refuse points that cannot be the same gauge's."""
    areas, tare = response.points.areas(curves), measurements.entry.tare
    if _agree(areas):
        return
    # An unweighed carrier makes the areas differ by its share of each load (cg-3, 5.3.1).
    without_tare = areas + robust_tare(response.points.p, areas) / response.points.p
    explained = _agree(without_tare, MOST_LEFT_BY_A_TARE)
    if tare == "fit":
        if explained:
            return
        areas = without_tare
    places = [
        measurements.place(index, point)
        for index, reduced in enumerate(measurements.reduced)
        if measurements.entry.crossfloats[index].transfers == "area"
        for point in reduced.included
    ]
    middle = float(np.median(areas))
    worst = int(np.abs(np.log(np.abs(areas / middle))).argmax())
    raise InvalidError(
        f"It gives an area of {areas[worst]:.6g} m², and the other points about {middle:.6g} m². "
        "Check it and its reference, or exclude it."
        + " If a part of the load, such as a carrier, is not weighed, choose `tare: fit`."
        * explained,
        places[worst],
    )


def _agree(areas: Array, variation: float = MOST_VARIATION) -> bool:
    return bool(0 < areas.max() <= areas.min() * (1 + variation))


def assumption(entry: StoredCalibration) -> list[str]:
    """The warning for areas whose reference value nobody stated."""
    assumed = sorted({str(one.reference) for one in entry.crossfloats if is_assumed(one)})
    if not assumed:
        return []
    return [
        f"The areas are assumed to rest on the value of {' and '.join(assumed)} as known on "
        f"{entry.date}. If another was used, state it as `reference_used`."
    ]


def warnings_on(
    measurements: Measurements, response: Response, value: Value, gauge: Gauge
) -> list[str]:
    warnings = assumption(measurements.entry)
    spans: dict[int | None, tuple[float, float]] = {}
    for series, (low, high) in zip(response.series, response.spans, strict=True):
        if not series.distortion:
            earlier = spans.get(series.reference, (low, high))
            spans[series.reference] = (min(low, earlier[0]), max(high, earlier[1]))
    lows, highs = zip(*spans.values(), strict=True)
    if max(max(lows) - min(lows), max(highs) - min(highs)) > SAME_RANGE * (max(highs) - min(lows)):
        warnings.append(
            "The references cover different ranges. Terms that the model cannot follow carry "
            "over by each one's share of the points, which can mislead at the ends of the range."
        )
    least, most = min(response.spans)[0], max(high for _, high in response.spans)
    for low, high in value.gaps:
        if low < most and high > least:
            limits = map(format_pressure, (max(low, least), min(high, most)))
            warnings.append(f"A reference is extrapolated from {' to '.join(limits)}.")
    beyond = value.gaps[0][1] > gauge.low * 1.02 or value.gaps[-1][0] < gauge.high * 0.98
    if beyond and lacks_slope(response, value, gauge):
        warnings.append(slope_warning(gauge))
    return warnings
