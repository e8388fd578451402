"""A gauge at a later date."""

import datetime

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.context import Context
from pressure_scale.metrology.gls import COVERAGE
from pressure_scale.operations.gauges.uncertainties import Given, value_now
from pressure_scale.operations.stability.histories import one_pressure
from pressure_scale.scale.stability import outlook as outlooks
from pressure_scale.scale.stability.outlook import Outlook
from pressure_scale.schemas.quantities import Stability
from pressure_scale.schemas.stability import Forecast

ASSUMED_TOLERANCE = 2.0
"""In units of the gauge's expanded uncertainty."""


def get_forecast(
    context: Context,
    id: str,
    p: Given | None = None,
    date: datetime.date | None = None,
    stability: Stability | None = None,
    tolerance: float | None = None,
) -> Forecast:
    """From what was measured up to the day that is asked about; by default, for a year after it."""
    gauge, scale = context.gauge(id), context.scale
    asked, now = one_pressure(p, gauge), value_now(context, gauge)
    date = date or outlooks.months_later(context.as_of, 12)
    if date < context.as_of:
        raise InvalidError(f"It is before {context.as_of}. To look back, set `as_of`.", "date")
    with at("stability"):
        outlook = outlooks.outlook(scale, id, asked, context.as_of, stability)
    then, years, u_now = outlook.applied(now, date), outlook.years(date), now.u(asked)
    stated = tolerance or gauge.tolerance
    tolerance = stated or ASSUMED_TOLERANCE * COVERAGE * u_now
    warnings = warnings_on(outlook, date)
    if outlook.ageing.years_within(tolerance, u_now) == 0:
        warnings.append("The uncertainty alone exceeds the tolerance, so no interval can keep it.")
    return Forecast(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        p=asked,
        date=date,
        stability=outlook.basis,
        since=outlook.since,
        rate=outlook.ageing.rate,
        u_rate=outlook.ageing.u_rate,
        area=then.at(asked),
        shift=outlook.ageing.shift(years),
        u_stability=outlook.ageing.u(years),
        u_rel=then.u(asked),
        U_rel=COVERAGE * then.u(asked),
        tolerance=tolerance,
        tolerance_assumed=stated is None,
        tolerance_passed_on=outlook.passes_on(tolerance, u_now),
        recommended_interval=outlook.interval(tolerance, u_now),
        warnings=warnings,
    )


def warnings_on(outlook: Outlook, date: datetime.date) -> list[str]:
    warnings = []
    if outlook.basis == "fitted" and outlook.years(date) > outlook.trusted_years:
        warnings.append("The forecast reaches further ahead than the history reaches back.")
    if outlook.scattered:
        warnings.append(
            f"The history scatters about its line by {outlook.ageing.scatter * 1e6:.2f} ppm more "
            "than its uncertainties explain. That is part of the stability from the first day."
        )
    if outlook.stepped:
        warnings.append(
            "The history shows a step, which a line describes badly. Record it as a drift of "
            "profile step, and it will be left out of the rate."
        )
    return warnings
