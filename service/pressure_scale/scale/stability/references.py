"""Whether the references of one calibration agree with each other."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pressure_scale.metrology.diagnostics import NEGLIGIBLE, offset_of
from pressure_scale.metrology.gls import constants, frozen, size
from pressure_scale.metrology.sources import NO_SOURCES
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.scale import Scale


class Offset(NamedTuple):
    """The area that one reference gives, over that of the others, less 1."""

    reference: str
    others: list[str]
    value: float
    u: float


def offsets(scale: Scale, calibration: Calibration) -> Iterator[Offset]:
    """How far each reference of a calibration lies from the others.

    What the references share cancels. The calibration's components count once, as any of them may
    belong to one reference alone.
    """
    uses = calibration.references
    response = scale.response(calibration) if len(uses) > 1 else None
    if response is None or response.reported:
        return
    values = [scale.required(use.gauge, calibration.position, use.absolute) for use in uses]
    points = response.points
    gauges = ["" if one.reference is None else uses[one.reference].gauge for one in points.series]
    against = np.repeat(gauges, [len(one.p) for one in points.series])
    fit = response.fits([value.curve for value in values]).area
    named = [gauge for gauge in dict.fromkeys(gauges) if gauge]
    # Of two references, each is the mirror of the other.
    for gauge in named[: 1 if len(named) == 2 else None] if len(named) > 1 else ():
        if (found := offset_of(fit, against == gauge)) is None:
            continue
        weights, type_a = found
        sources = NO_SOURCES
        for one, rows in zip(points.series, points.rows, strict=True):
            if one.reference is not None:
                sources += frozen(values[one.reference].sources, one.p, weights[rows])
            for effect in one.effects:
                moved = weights[rows] @ (effect.relative + effect.inverse / one.p)
                sources += constants([effect.source], np.array([moved]))
        components = float(np.mean(response.components.u(points.p)))
        u = float(np.linalg.norm([size(sources), type_a, components, NEGLIGIBLE]))
        others = [other for other in named if other != gauge]
        yield Offset(gauge, others, float(weights @ fit.residuals), u)
