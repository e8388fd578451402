"""What is expected of a gauge after its last calibration."""

import calendar
import datetime
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import CONSTANT, term
from pressure_scale.metrology.forecast import Ageing
from pressure_scale.metrology.numerals import counted
from pressure_scale.metrology.sources import Source, Sources
from pressure_scale.metrology.trend import SIGNIFICANT
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.gauges import gauge_series, growth
from pressure_scale.scale.stability.series import DAYS_A_YEAR, sample_of, years_of
from pressure_scale.scale.time import end_of
from pressure_scale.scale.value import Value

LEAST_DATES = 3
"""A line through two values cannot be tested, so nothing is foretold from it."""
LONGEST_INTERVAL = 5.0
"""The longest interval between calibrations that is proposed, in years."""

Basis = Literal["fitted", "rated"]


@dataclass(frozen=True, slots=True)
class Outlook:
    gauge: str
    since: datetime.date
    ageing: Ageing
    basis: Basis
    trusted_years: float
    """How far ahead it is fair to look: for a fitted drift, no further than the history is long."""
    stepped: bool = False
    scattered: bool = False
    """Whether the history fails a χ² test about its line."""

    def years(self, day: datetime.date) -> float:
        return max((day - self.since).days, 0) / DAYS_A_YEAR

    def on(self, day: datetime.date) -> tuple[float, Sources]:
        """The factor by which the area is expected to have grown, and stability as a source."""
        origin, years = f"gauges/{self.gauge}", self.years(day)
        name = f"stability ({self.basis})"
        row = Source(f"{origin}/stability", origin, name), term(CONSTANT, self.ageing.u(years))
        return 1 + self.ageing.shift(years), Sources.of([row])

    def applied(self, value: Value, day: datetime.date) -> Value:
        return value.times(*self.on(day))

    def passes_on(self, tolerance: float, u_value: float) -> datetime.date | None:
        years = self.ageing.years_within(tolerance, u_value)
        return None if years is None else self.since + datetime.timedelta(int(years * DAYS_A_YEAR))

    def interval(self, tolerance: float, u_value: float) -> int:
        """The calibration interval that keeps the gauge within a tolerance, in whole months."""
        years = self.ageing.years_within(tolerance, u_value)
        # Whole calendar years are up to a day short of whole mean years.
        longest = min(self.trusted_years, LONGEST_INTERVAL) + 1 / DAYS_A_YEAR
        return int(12 * (longest if years is None else min(years, longest)))


def _last_known(scale: Scale, gauge: str, day: datetime.date) -> datetime.date:
    """The date of the gauge's value or, if later, the end of a recorded gradual drift.

    The value already holds such a drift, which must not be counted again.
    """
    history = scale.history(gauge)
    in_force = history.in_force_at(end_of(day))
    assert in_force is not None
    today = day.toordinal()
    ends = [
        min(one.until, today) for one in history.drifts if not one.is_step and one.since < today
    ]
    return datetime.date.fromordinal(max([in_force.determination.day, *ends]))


def _rated(scale: Scale, gauge: str, day: datetime.date) -> Outlook:
    u_rate = scale.gauge(gauge).u_stability
    if u_rate is None:
        raise InvalidError(f"{gauge} has no `rated_stability`.")
    return Outlook(
        gauge, _last_known(scale, gauge, day), Ageing(0.0, u_rate), "rated", LONGEST_INTERVAL
    )


def _fitted(scale: Scale, gauge: str, p: float, day: datetime.date) -> Outlook:
    """The outlook from a line through the history, without recorded steps, which do not recur."""
    series = gauge_series(scale, gauge, p, end_of(day))
    entries = series.counted
    dates = len({one.date for one in entries})
    if dates < LEAST_DATES:
        raise InvalidError(
            f"{gauge}'s history is too short to foretell a drift: it has values of "
            f"{counted(dates, 'date')}, and needs {LEAST_DATES}."
        )
    steps = [one for one in scale.history(gauge).drifts if one.is_step]
    values = [one.rebased / growth(steps, entries[0].date, one.date) for one in entries]
    years = years_of(entries)
    stepped = series.unexplained is not None and series.unexplained.finding == "step"
    sample, since = sample_of(values), _last_known(scale, gauge, day)
    scattered = sample.fit(np.ones(len(years)), years).p_value < SIGNIFICANT
    ageing = Ageing.fitted(years, sample)
    return Outlook(gauge, since, ageing, "fitted", float(years[-1]), stepped, scattered)


def outlook(
    scale: Scale, gauge: str, p: float, day: datetime.date, basis: Basis | None = None
) -> Outlook:
    """The outlook of a gauge that has a value on `day`: by default from its history, if it can."""
    if basis is not None:
        return _fitted(scale, gauge, p, day) if basis == "fitted" else _rated(scale, gauge, day)
    try:
        return _fitted(scale, gauge, p, day)
    except InvalidError as short:
        if scale.gauge(gauge).u_stability is None:
            raise InvalidError(f"{short.cause} It has no `rated_stability` either.") from None
        return _rated(scale, gauge, day)


def months_later(day: datetime.date, months: int) -> datetime.date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))
