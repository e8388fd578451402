"""Warning where a gauge is extrapolated with no uncertainty in its slope."""

import numpy as np

from pressure_scale.metrology.curves import LINEAR
from pressure_scale.metrology.response import Response
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.value import Value


def lacks_slope(response: Response, value: Value, gauge: Gauge) -> bool:
    """Whether nothing in the uncertainty stands for the gauge's own unknown distortion."""
    shapes = value.sources.shapes
    if response.options.model == "constant" and response.distortion_points is None:
        shapes = response.fixed.shapes
    return bool(np.abs(shapes[:, LINEAR]).sum() * gauge.high < 1e-9)


def slope_warning(gauge: Gauge) -> str:
    return (
        f"{gauge.id} is extrapolated with no uncertainty in its slope, so its uncertainty there "
        "is too small. Give b1 with an uncertainty, or add a component with c3."
    )
