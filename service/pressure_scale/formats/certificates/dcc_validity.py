"""Where and for how long a DCC's area holds: its range, its medium and its expiry."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress

from pressure_scale.formats.certificates.dcc_reader import Reading
from pressure_scale.formats.certificates.dcc_writer import DCC, Element
from pressure_scale.metrology.units import Dimension

LEAST_PRESSURE = 1e-3
"""In Pa. It stands for a range that starts at 0."""

_RANGE = re.compile(
    r"validityrange|(calibrat\w*|validity) range|(kalibrier|g(ü|u\u0308)ltigkeits)bereich"
)
_AMBIENT = re.compile(r"ambient|atmosph|barometr|air ?pressure|luftdruck|umgebung")
_UPPER = re.compile("max|upper|ober")
_ABOUT_MEDIUM = re.compile("medium|fluid|flüssigkeit")
_MEDIA = {
    "gas": re.compile(r"\b(gas|nitrogen|stickstoff|helium|argon|pneumati\w+)\b"),
    "liquid": re.compile(r"\b(liquid|oil|\w*öl|sebacate?|dehs|water|wasser|hydrauli\w+)\b"),
}


def area_tables(readings: Sequence[Reading]) -> Iterator[tuple[Reading, Reading]]:
    """Each column of areas among the results, after the column of its pressures."""
    lists = [r for r in readings if r.is_result and r.dimension and not r.is_single]
    pressures = {r.element.getparent(): r for r in lists[::-1] if r.dimension is Dimension.PRESSURE}
    for areas in lists:
        column = pressures.get(areas.element.getparent())
        if areas.dimension is Dimension.AREA and column is not None:
            yield column, areas


def calibrated_range(readings: Sequence[Reading]) -> tuple[float, float] | None:
    """As it is stated, or else the pressures of the tables of areas."""
    pressures = (r for r in readings if r.dimension is Dimension.PRESSURE)
    stated = [r for r in pressures if _RANGE.search(r.words) and not _AMBIENT.search(r.words)]
    limits = [abs(p) for reading in stated for p in reading.values]
    if len(limits) == 1:
        limits = [0.0, *limits] if _UPPER.search(stated[0].own_words) else []
    limits = limits or [abs(p) for column, _ in area_tables(readings) for p in column.values]
    if not limits:
        return None
    low = max(min(limits), LEAST_PRESSURE)
    return low, max(*limits, math.nextafter(low, math.inf))


def medium_of(root: Element) -> str | None:
    """`gas` or `liquid`, if the items and the conditions that name a medium agree on one."""
    texts = [_text(item) for item in root.iter(f"{{{DCC}}}item")]
    for condition in root.iter(f"{{{DCC}}}influenceCondition"):
        if _ABOUT_MEDIUM.search(text := _text(condition)):
            texts.append(text)
    found = [name for name, words in _MEDIA.items() if any(map(words.search, texts))]
    return found[0] if len(found) == 1 else None


def expiry_of(root: Element) -> datetime.date | None:
    """The date of a statement on recalibration."""
    for statement in root.iter(f"{{{DCC}}}statement"):
        if "basic_recalibration" in statement.get("refType", "").split():
            with suppress(ValueError):
                text = statement.findtext(f"{{{DCC}}}date") or ""
                return datetime.date.fromisoformat(text.strip()[:10])
    return None


def _text(element: Element) -> str:
    text = " ".join(one.text or "" for one in element.iter(f"{{{DCC}}}content"))
    return unicodedata.normalize("NFC", text).casefold()
