"""A history's findings in words."""

from pressure_scale.metrology.numerals import counted, ppm, with_u
from pressure_scale.scale.stability.series import Series


def summary(series: Series) -> str:
    trend, entries = series.rebased, series.counted
    if trend is None:
        return (
            f"The history is too short to tell: it has {counted(len(entries), 'value')}, and a "
            "drift needs values of two dates or more."
        )
    rate, step = with_u(trend.rate.value, trend.rate.u, " a year"), trend.step
    jump = (
        f"{with_u(step.value, step.u)} between {entries[trend.first_after_step - 1].date} and "
        f"{entries[trend.first_after_step].date}"
    )
    sentences = [
        {
            "steady": f"No significant drift or step: the rate is {rate}.",
            "change": f"It changed by {jump}.",
            "drift": f"It drifts by {rate}.",
            "step": f"It stepped by {jump}.",
            "scatter": "The values scatter more than their uncertainties allow, in no clear way.",
        }[trend.finding]
    ]
    if len({one.date for one in entries}) == 2:
        sentences.append("Two dates are too short a history to tell a drift from a step.")
    if trend.from_scatter:
        sentences.append("The values state no uncertainty of their own, so their scatter is used.")
    if (rest := series.unexplained) is not None and rest is not trend and trend.finding != "steady":
        explained = rest.finding == "steady"
        sentences.append(
            f"Recorded drifts {'explain' if explained else 'do not explain all of'} this."
        )
    apparent, real = series.apparent_change, series.real_change.value - 1
    if abs(apparent - real) >= 5e-9:
        sentences.append(
            f"As issued it changed by {ppm(apparent)}, of which {ppm(apparent - real)} is only "
            "a change in knowledge."
        )
    return " ".join(sentences)
