"""The letter that tells an owner which of their results have moved, as plain text."""

import datetime
from collections.abc import Iterator, Mapping, Sequence

from pressure_scale.metrology.units import format_pressure
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.schemas.recalls import Notice, Recall, RecallItem
from pressure_scale.schemas.values import Result

ADVICE = {
    "recall": "Please stop using the issued result, and review the work that relied on it.",
    "notify": "Please judge whether this matters for your work.",
    "none": "No action is needed for this result.",
}
AMENDED_IN_VAIN = "An amendment that included the change no longer holds. Please use these figures."
MOVED_AGAIN = "These figures include later changes. Please judge your work by them."
SIGNS = (
    "Areas are A(p) = A0 (1 + b1 p + b2 p²) − tare/p. Where the area is larger than was issued, "
    "the pressures that were worked out with it were too high by the same part. U is the "
    "expanded uncertainty, with k = 2."
)


def write_notice(
    recall: Recall,
    sender: str | None,
    owner: str | None,
    items: Sequence[RecallItem],
    gauges: Mapping[str, StoredGauge],
    date: datetime.date,
) -> Notice:
    # An owner who never heard of a shift need not hear that it is gone.
    items = [item for item in items if item.verdict != "none" or item.told] or items
    retraction = any(item.verdict == "none" and item.told for item in items)
    subject, opening = _opening(recall, items, retraction)
    head = {"From": sender, "To": owner, "Date": date, "Subject": subject}
    paragraphs = [
        "\n".join(f"{name}: {value}" for name, value in head.items() if value),
        opening,
        f"The cause: {recall.reason}",
        *_fate_of_the_cause(recall),
        *(
            "\n   ".join([f"{number}. {_title(item, gauges[item.gauge])}", *_lines(recall, item)])
            for number, item in enumerate(items, 1)
        ),
        SIGNS,
        f"Please confirm that you have received this notice, and quote {recall.id}.",
    ]
    text = "\n\n".join(paragraphs) + "\n"
    return Notice(owner=owner, subject=subject, text=text, retraction=retraction)


def _fate_of_the_cause(recall: Recall) -> Iterator[str]:
    if recall.withdrawn_causes:
        part = "That change" if recall.cause_withdrawn else "Part of that change"
        yield f"{part} has since been {recall.fate}."


def _opening(recall: Recall, items: Sequence[RecallItem], retraction: bool) -> tuple[str, str]:
    """The letter's subject, and its first paragraph."""

    def results(count: int) -> str:
        return (
            "One result that we issued to you is"
            if count == 1
            else (f"{count} results that we issued to you are")
        )

    change = f"a change in our pressure scale, dated {recall.date}"
    if affected := sum(item.verdict != "none" for item in items):
        subject = f"Notice {recall.id}: a correction to results that we issued"
        taken_back = " For the others below, we retract our earlier notice." * retraction
        if recall.cause_withdrawn and not recall.corrected_by:
            change = "changes in our pressure scale that remain when the cause below is taken out"
        return subject, f"{results(affected)} affected by {change}.{taken_back}"
    unaffected = f"{results(len(items))} no longer affected by {change}."
    if retraction:
        return f"Retraction of notice {recall.id}", f"We retract our earlier notice. {unaffected}"
    return f"Notice {recall.id}: no action is needed", unaffected


def _title(item: RecallItem, gauge: StoredGauge) -> str:
    if item.job is not None:
        return f"Job {item.job} of {item.date}, made with {item.gauge}"
    marks = ", ".join(filter(None, [gauge.name, gauge.serial and f"serial {gauge.serial}"]))
    return f"Calibration {item.calibration} of {item.date}, of {item.gauge}" + (
        f" ({marks})" if marks else ""
    )


def _lines(recall: Recall, item: RecallItem) -> Iterator[str]:
    if item.certificates:
        yield f"Certificate: {item.by_number(item.certificates)}"
    if item.amendments:
        yield f"Amendment:   {item.by_number(item.amendments)}"
    elif item.state == "amended" and (named := item.steps[-1].reference):
        yield f"Amendment:   {item.by_number(named)}"
    if item.issued is not None:
        yield f"Issued:    {_area(item.issued)}"
    if item.corrected is not None:
        yield f"Corrected: {_area(item.corrected)}"
    if item.replacement is not None:
        yield f"This result has been withdrawn, and replaced by {item.replacement}."
    elif item.error is None:
        lost = "has been withdrawn" if item.status == "withdrawn" else "is no longer traceable"
        yield f"This result {lost}, and there is no corrected one."
    if item.error is not None and item.U_corrected is not None:
        what = "area" if item.issued else "reference's area"
        p = format_pressure(float(f"{item.error_p:.4g}"))
        yield (
            f"At {p} the {what} differs from the issued one by {item.error * 1e6:+.2f} ppm. "
            f"U was {item.U_issued * 1e6:.2f} ppm, and is now {item.U_corrected * 1e6:.2f} ppm."
        )
    if item.earlier_case is not None:
        since = item.error_since_settled
        moved = "" if since is None else f" It has moved by {since * 1e6:+.2f} ppm since."
        yield f"This result was dealt with before, in our case {item.earlier_case}.{moved}"
    if (beyond := item.exceedance) is not None:
        yield (
            f"The probability that the error exceeds your tolerance of {beyond.tolerance * 1e6:.4g}"
            f" ppm is {_percent(beyond.probability)}."
        )
    if item.verdict == "none":
        yield AMENDED_IN_VAIN if item.state == "amended" else ADVICE["none"]
        return
    if item.moved_since:
        yield MOVED_AGAIN
    # A verdict is today's once a cause is withdrawn or corrected. Until then it is the opening's.
    if recall.withdrawn_causes or not item.moved_since:
        yield ADVICE[item.verdict]


def _area(result: Result) -> str:
    terms = [f"A0 = {result.a0 * 1e6:#.9g} mm²"]
    # A refit leaves rounding noise in a term that is zero.
    for name, value, unit, least in (
        ("b1", result.b1, "/Pa", 1e-19),
        ("b2", result.b2, "/Pa²", 1e-28),
        ("tare", result.tare, "N", 1e-10),
    ):
        if abs(value) > least:
            terms.append(f"{name} = {value:.6g} {unit}")
    return ", ".join(terms)


def _percent(probability: float) -> str:
    if probability < 0.001:
        return "below 0.1 %"
    return "above 99.9 %" if probability > 0.999 else f"{100 * probability:.1f} %"
