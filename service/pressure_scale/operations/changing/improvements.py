"""The reverse of a what-if: which sources limit a gauge, and who gains if one is improved."""

from collections.abc import Collection, Iterator, Sequence
from statistics import median

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Context, Paging
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.sources import Source
from pressure_scale.operations.gauges.uncertainties import Given, pressures, value_now
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.gauge_status import in_service
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.improvements import (
    DEFAULT_FACTOR,
    Gain,
    GaugeGain,
    Improvement,
    LimitingSource,
)
from pressure_scale.schemas.quantities import Mode

# A source that has cancelled leaves rounding noise, and no share.
LEAST_SHARE = 1e-12


def _gain(p: Sequence[float], variances: Array, rows: list[int], factor: float) -> Gain:
    """u′ = u √(1 − share (1 − factor²)), as the sources are independent."""
    total = variances.sum(axis=1)
    shares = variances[:, rows].sum(axis=1) / np.where(total > 0, total, 1.0)
    best = int(shares.argmax())
    share, u = min(float(shares[best]), 1.0), float(np.sqrt(total[best]))
    left = (1 - share * (1 - factor**2)) ** 0.5
    return Gain(p=p[best], share=share, u_rel=u, u_improved=u * left, gain=1 - left)


def list_limiting_sources(
    context: Context,
    id: str,
    paging: Paging,
    p: Sequence[Given] = (),
    mode: Mode = "gauge",
    factor: float = DEFAULT_FACTOR,
) -> Page[LimitingSource]:
    """The rows of its budget, by the largest share that each has at any of the pressures."""
    gauge = context.gauge(id)
    asked, sources = pressures(p, mode, gauge), value_now(context, gauge, mode).sources
    variances = sources.at(asked) ** 2
    by_name: dict[tuple[str, str], list[int]] = {}
    for row, source in enumerate(sources.labels):
        by_name.setdefault((source.origin, source.name), []).append(row)
    found = [
        LimitingSource(origin=origin, source=name, **dict(_gain(asked, variances, rows, factor)))
        for (origin, name), rows in by_name.items()
    ]
    ranked = sorted((one for one in found if one.share > LEAST_SHARE), key=lambda one: -one.share)
    return paging.page(ranked, lambda one: one)


def _named(
    context: Context, gauge: Gauge, mode: Mode, origin: str, name: str | None
) -> list[Source]:
    labels = value_now(context, gauge, mode).sources.labels
    own = [source for source in labels if source.origin == origin]
    if not own:
        raise InvalidError(
            f"{gauge.id} has no source from {quoted(origin)}. Name one of its budget, as KIND/ID.",
            "origin",
        )
    if named := [source for source in own if name in (None, source.name)]:
        return named
    names = ", ".join(dict.fromkeys(source.name for source in own))
    raise InvalidError(
        f"{origin} has no source {quoted(name or '')}. These are: {names}.", "source"
    )


def _gains(
    context: Context, keys: Collection[str], mode: Mode, factor: float
) -> Iterator[GaugeGain]:
    """A shared source can enter by any record, so every gauge is looked at."""
    scale, day = context.scale, end_of(context.as_of)
    for gauge in in_service(scale, day):
        if (value := scale.value(gauge.id, day, mode == "absolute")) is None:
            continue
        sources = value.sources
        if rows := [sources.rows[key] for key in keys if key in sources.rows]:
            p = pressures((), mode, gauge)
            gain = _gain(p, sources.at(p) ** 2, rows, factor)
            if gain.share > LEAST_SHARE:
                yield GaugeGain(gauge=gauge.id, role=gauge.role, owner=gauge.owner, **dict(gain))


def get_improvement(
    context: Context,
    id: str,
    origin: str,
    paging: Paging,
    source: str | None = None,
    mode: Mode = "gauge",
    factor: float = DEFAULT_FACTOR,
) -> Improvement:
    """Scale a row of a gauge's budget, or all the rows of one record, wherever they enter."""
    improved = _named(context, context.gauge(id), mode, origin, source)
    gains = _gains(context, [one.key for one in improved], mode, factor)
    ranked = sorted(gains, key=lambda one: (-one.gain, one.gauge))
    return Improvement(
        **dict(paging.page(ranked, lambda one: one)),
        origin=origin,
        sources=list(dict.fromkeys(one.name for one in improved)),
        factor=factor,
        gauges=len(ranked),
        median_gain=median(one.gain for one in ranked) if ranked else 0.0,
    )
