"""The service's messages name fields as the API does. The pages say them in the forms' words."""

import re
from collections.abc import Mapping

LABELS = {
    "a0": "A0",
    "air_density": "Air density",
    "always_loaded": "Always loaded",
    "as_of": "On the date",
    "date": "Date",
    "detach": "Cut it from its chain",
    "mass_sets": "Mass sets",
    "mode": "Mode",
    "owner": "Owner",
    "rated_stability": "Rated stability",
    "reference_level": "Reference level",
    "reference_used": "The reference's value that the areas were worked out with",
    "reported": "Only the result",
    "shift": "Shift",
    "since": "Since",
    "surface_tension": "Surface tension",
    "t_ref": "Reference temperature",
    "thermal_expansion": "Thermal expansion",
    "use": "Calibration",
}
"""For a message that is shown away from the form that it is about."""
_PHRASES = {
    "Record it first, give a reason, or name it in `references`.": (
        "Record it first, or give a reason."
    ),
    "state it as `reference_used`": "state it under `reference_used`",
    "Set the column on the page, or with `columns`.": "Set the column below.",
    "confirm with `detach: true`": "tick `detach`",
    "either air_density or air.": "either `air_density`, or the air's temperature, pressure and "
    "humidity.",
    ", or at /v1/laboratory": "",
    "POST them to /v1/laboratory": "Set them in Settings",
}
"""Advice that only a program can follow as it stands."""
_ITEMS = {"components": "further uncertainty", "characterizations": "value"}
_QUOTED_NAME = re.compile(r"`([a-z][a-z0-9_.]*)`")
# Only known names are found without their quotes, since an id may look like a name.
_BARE_NAME = re.compile(rf"(?<![\w`'\"./-])({'|'.join(n for n in LABELS if '_' in n)})(?![\w`-])")
_FIRST_CROSSFLOAT = re.compile(r"\bcrossfloats\[0\](?:\.|, |: )")
_LISTED = re.compile(r"\b([a-z][a-z_]*s)\[(\d{1,9})\](\.(?=[a-z]))?")
_PLACE = re.compile(r"(?:Row \d+|[a-z][\w.\[\]]*)(?: \([^()]*\))?(?:, [a-z][\w.\[\]]*)*(?=: )")


def plain(text: str, labels: Mapping[str, str] | None = None, crossfloats: int = 1) -> str:
    """`crossfloats[0].points[8]` becomes "Point 9", and a field's name becomes its label.

    `labels` are those of the form at hand. Of several `crossfloats`, the first is named too.
    """
    known = {**LABELS, **(labels or {})}
    for phrase, reworded in _PHRASES.items():
        text = text.replace(phrase, reworded)
    if crossfloats == 1:
        text = _FIRST_CROSSFLOAT.sub("", text)
    begins_with_list = _LISTED.match(text)
    if place := _PLACE.match(text):
        # What follows a row is a column of the table, which no field's label names.
        text = _place(place[0], {} if text.startswith("Row") else known) + text[place.end() :]
    text = _LISTED.sub(_numbered, text)
    # A sentence that began with an id keeps that id's own spelling.
    if text[:1].islower() and (place or begins_with_list):
        text = text[0].upper() + text[1:]
    if "column" not in text and not text.startswith("Row"):
        text = _BARE_NAME.sub(r"`\1`", text)
    return _QUOTED_NAME.sub(lambda name: f"“{known.get(name[1]) or _spaced(name[1])}”", text)


def _place(place: str, labels: Mapping[str, str]) -> str:
    steps = _LISTED.sub(_numbered, place).split(", ")
    return ", ".join(
        labels.get(step) or (_spaced(step) if re.fullmatch(r"[a-z_.]+", step) else step)
        for step in steps
    )


def _numbered(found: re.Match[str]) -> str:
    item = _ITEMS.get(found[1]) or _spaced(found[1]).removesuffix("s")
    return f"{item} {int(found[2]) + 1}{', ' if found[3] else ''}"


def _spaced(name: str) -> str:
    return name if name in ("u_rel", "t_ref", "p_ave") else re.sub(r"[_.]", " ", name)
