"""Which weight of a DCC a quantity belongs to, and whether it is a nominal value or an error."""

import re
from collections import defaultdict

from pressure_scale.formats.certificates.dcc_reader import Dcc, DccItem, Reading, labels
from pressure_scale.formats.certificates.dcc_writer import Element
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.units import Dimension, find_unit

_NOMINAL = re.compile("nominal|nennwert")
_ERROR = re.compile("error|erreur|deviation|difference|correc|korrekt|abweichung|écart|desviaci")
_MASS_IN_TEXT = re.compile(r"(?<![\w.,])([0-9]{1,6}(?:[.,][0-9]{1,2})?)\s?([mk]?g)\b")


def is_error(reading: Reading) -> bool:
    return bool(_ERROR.search(reading.own_words))


def is_nominal(reading: Reading) -> bool:
    """A "deviation from nominal value" is none, nor is anything that has an uncertainty."""
    named = _NOMINAL.search(reading.own_words) and not is_error(reading)
    return bool(named) and not reading.has_uncertainty


class Weights:
    """Tells a quantity's item by its refId, or else by the marking or nominal value near it."""

    def __init__(self, dcc: Dcc) -> None:
        self._dcc = dcc
        self._by_id = {item.xml_id: item for item in dcc.items}
        self._of_group: dict[Element, set[DccItem] | None] = {}

    def item_of(self, reading: Reading) -> DccItem | None:
        if len(self._dcc.items) == 1:
            return self._dcc.items[0]
        if item := self._referred(reading):
            return item
        for group in reading.groups:
            if group not in self._of_group:
                self._of_group[group] = self._candidates(group)
            if (found := self._of_group[group]) is not None:
                return next(iter(found)) if len(found) == 1 else None
        return None

    def _referred(self, reading: Reading) -> DccItem | None:
        return next((self._by_id[id] for id in reading.references if id in self._by_id), None)

    def _candidates(self, group: Element) -> set[DccItem] | None:
        """The items that fit all that a group says of its weight. None if it says nothing."""
        texts = labels(group)
        clues = [self._by_mark[text] for text in texts if text in self._by_mark]
        # A marking such as "2" would be found in any name, so only one with a letter is looked for.
        words = {word for text in texts for word in re.findall(r"[\w*.-]+", text)}
        clues += [self._by_mark[w] for w in words if w in self._by_mark and not w[0].isdigit()]
        nominals = self._nominals[group] or {mass for text in texts for mass in _masses_in(text)}
        if self._by_nominal:
            clues += [self._by_nominal.get(mass, set()) for mass in nominals]
        return set.intersection(*clues) if clues else None

    @lazy
    def _nominal_readings(self) -> list[Reading]:
        masses = (r for r in self._dcc.readings if r.dimension is Dimension.MASS)
        return [reading for reading in masses if reading.is_single and is_nominal(reading)]

    @lazy
    def _nominals(self) -> dict[Element, set[float]]:
        """The nominal masses that each group holds."""
        held = defaultdict(set)
        for reading in self._nominal_readings:
            for group in reading.groups:
                held[group].add(reading.value)
        return held

    @lazy
    def _by_mark(self) -> dict[str, set[DccItem]]:
        items = defaultdict(set)
        for item in self._dcc.items:
            for mark in (item.name, *item.identifications):
                items[mark].add(item)
        return dict(items)

    @lazy
    def _by_nominal(self) -> dict[float, set[DccItem]]:
        """Empty unless every item's nominal mass is known, as any other item might be meant."""
        masses = {item: _masses_in(item.name) for item in self._dcc.items}
        for reading in self._nominal_readings:
            if item := self._referred(reading):
                masses[item] = {reading.value}
        if any(len(own) != 1 for own in masses.values()):
            return {}
        items = defaultdict(set)
        for item, (mass,) in masses.items():
            items[mass].add(item)
        return dict(items)


def _masses_in(text: str) -> set[float]:
    return {
        find_unit(unit, Dimension.MASS).to_si(numeral.replace(",", "."))
        for numeral, unit in _MASS_IN_TEXT.findall(text)
    }
