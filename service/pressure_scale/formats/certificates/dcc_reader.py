"""Any laboratory's Digital Calibration Certificate of version 2.4 or 3, as its quantities."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

from lxml import etree

from pressure_scale.errors import InvalidError, TooLargeError, at
from pressure_scale.formats import limits
from pressure_scale.formats.certificates.dcc_writer import DCC, SI, Element
from pressure_scale.formats.certificates.dsi import DsiUnit, read_unit
from pressure_scale.formats.text import decode
from pressure_scale.metrology import units
from pressure_scale.metrology.budget import implied_dof
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import Dimension

_NAMESPACES = {"dcc": DCC, "si": SI}
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_DECLARED = re.compile(rb"""\A\s*<\?xml\s[^>]{0,60}encoding\s*=\s*["']([-\w.]{1,30})["']""")
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,40}\.?[0-9]{0,40}|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,3})?")
_NUMERIC = (f"{{{SI}}}real", f"{{{SI}}}constant", f"{{{SI}}}realListXMLList")
_UNCERTAINTIES = ("uncertainty", "standardUnc", "valueExpandedMU", "valueStandardMU")
ASSUMED_K = 2.0
_ASIDES = {"measurementMetaData", "influenceConditions", "usedMethods"}


def _first(element: Element, path: str) -> str:
    return (element.findtext(path, "", _NAMESPACES) or "").strip()


def _names(element: Element) -> list[str]:
    """An element's name in each of its languages, English first."""
    contents = element.findall("dcc:name/dcc:content", _NAMESPACES)
    contents.sort(key=lambda content: content.get("lang", "en") != "en")
    return [name for content in contents if (name := (content.text or "").strip())]


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _ids(element: Element) -> list[str]:
    return element.get("refId", "").split()


@dataclass(frozen=True, eq=False)
class Reading:
    """One quantity. Its numbers are read on demand, so that a fault elsewhere does no harm."""

    element: Element
    number: Element
    unit: DsiUnit | None

    @property
    def dimension(self) -> Dimension | None:
        return self.unit.dimension if self.unit else None

    @lazy
    def _owners(self) -> list[Element]:
        """The quantity, and the result, condition or statement that it is part of."""
        owners = [self.element]
        for parent in self.element.iterancestors():
            if _tag(parent) in ("result", "influenceCondition", "metaData", "statement"):
                return [*owners, parent]
        return owners

    @lazy
    def name(self) -> str:
        return next((name for owner in self._owners for name in _names(owner)), "unnamed")

    @lazy
    def own_words(self) -> str:
        """The quantity's names and `refType`s, to recognize it by."""
        return _words(self.element)

    @lazy
    def words(self) -> str:
        """The same, with those of what it is part of."""
        return " ".join(map(_words, self._owners))

    def has(self, ref_type: str) -> bool:
        return any(ref_type in owner.get("refType", "").split() for owner in self._owners)

    @lazy
    def is_result(self) -> bool:
        tags = {_tag(parent) for parent in self.element.iterancestors()}
        return "results" in tags and not tags & _ASIDES

    @property
    def is_single(self) -> bool:
        return len(self._texts("value")) == 1

    @lazy
    def subject(self) -> Element | None:
        """The item or the measurement that the quantity belongs to."""
        kinds = (f"{{{DCC}}}item", f"{{{DCC}}}measurementResult")
        return next(self.element.iterancestors(*kinds), None)

    @lazy
    def references(self) -> list[str]:
        """The XML ids that the quantity refers to, nearest first."""
        own = [self.subject.get("id", "")] if self.subject is not None else []
        chain = [self.element, *self.element.iterancestors()]
        return [*(id for element in chain for id in _ids(element)), *filter(None, own)]

    @property
    def groups(self) -> list[Element]:
        """The lists, the result and the measurement that hold the quantity, nearest first."""
        kinds = (f"{{{DCC}}}{tag}" for tag in ("list", "result", "measurementResult"))
        return list(self.element.iterancestors(*kinds))

    @property
    def has_uncertainty(self) -> bool:
        texts = [text for tag in _UNCERTAINTIES for text in self._texts(tag)]
        texts += self._relative._texts("value") if self._relative else []
        return any(re.search("^[0.]*[1-9]", text) for text in texts)

    @property
    def place(self) -> str:
        return f"Line {self.element.sourceline}, {quoted(self.name)}"

    @property
    def unit_text(self) -> str:
        return " ".join(dict.fromkeys(self._texts("unit")))

    @property
    def value(self) -> float:
        return self.values[0]

    @property
    def values(self) -> list[float]:
        """In SI units, with temperatures in °C."""
        with at(self.place):
            if self.unit is None:
                raise InvalidError(f"The unit {quoted(self.unit_text)} is not understood.")
            values = self._numbers("value", self.unit.unit)
            if not values:
                raise InvalidError("It has no value.")
            return values

    @property
    def u(self) -> float | None:
        return next(iter(self.uncertainties), None)

    @property
    def uncertainties(self) -> list[float]:
        """Standard uncertainties: one for each value, or none."""
        values = self.values
        assert self.unit is not None
        unit = replace(self.unit.unit, offset=0.0)
        with at(self.place):
            found = self._numbers("valueStandardMU", unit) or self._numbers("standardUnc", unit)
            if not found:
                found = self._numbers("valueExpandedMU", unit) or self._numbers("uncertainty", unit)
                # A constant's `uncertainty` is a standard one.
                if found and _tag(self.number) != "constant":
                    factors = self._numbers("coverageFactor", units.SI)
                    if not factors or min(factors) < 1:
                        raise InvalidError("Its uncertainty needs a coverage factor of 1 or more.")
                    pairs = zip(_spread(found, values), _spread(factors, values), strict=True)
                    found = [expanded / k for expanded, k in pairs]
            found = found or self._from_relative(values)
            if found and min(found) < 0:
                raise InvalidError("Its uncertainty is negative.")
            return _spread(found, values) if found else []

    @property
    def _relative(self) -> "Reading | None":
        """The `relativeUncertainty` beside the number, if the number has no uncertainty itself."""
        stated = self.element.find("dcc:relativeUncertainty/*", _NAMESPACES)
        if stated is None or any(self._texts(tag) for tag in _UNCERTAINTIES):
            return None
        return Reading(
            self.element, stated, read_unit(Reading(self.element, stated, None).unit_text)
        )

    @property
    def assumes_k(self) -> bool:
        """Whether its uncertainty is a relative one that comes with no coverage factor."""
        return self._relative is not None and not self._relative._texts("coverageFactor")

    def _from_relative(self, values: list[float]) -> list[float]:
        """A DCC's relative uncertainty is an expanded one."""
        if (relative := self._relative) is None:
            return []
        if relative.unit is None or relative.dimension is not Dimension.RELATIVE:
            raise InvalidError(f"Its relative uncertainty is in {quoted(relative.unit_text)}.")
        if self.dimension is Dimension.TEMPERATURE:
            raise InvalidError("Give a temperature's uncertainty in kelvin, and not relative.")
        shares = relative._numbers("value", relative.unit.unit)
        factors = relative._numbers("coverageFactor", units.SI) or [ASSUMED_K]
        if min(factors) < 1:
            raise InvalidError("Its uncertainty needs a coverage factor of 1 or more.")
        rows = zip(values, _spread(shares, values), _spread(factors, values), strict=True)
        return [abs(value) * share / k for value, share, k in rows]

    @property
    def dof(self) -> float:
        """The degrees of freedom that its coverage factor implies."""
        with at(self.place):
            factors = self._numbers("coverageFactor", units.SI)
            stated = self._numbers("coverageProbability", units.SI)
        probability = next((one for one in stated if 0.5 < one < 1), None)
        return implied_dof(max(factors, default=1.0), probability)

    def _texts(self, tag: str) -> list[str]:
        found = list(self.number.iter(f"{{{SI}}}{tag}", f"{{{SI}}}{tag}XMLList"))
        if len(found) > 1:
            raise InvalidError(f"It has more than one si:{tag}.", self.place)
        text = (found[0].text or "").strip() if found else ""
        return text.split() if found and _tag(found[0]) != tag else [text] if text else []

    def _numbers(self, tag: str, unit: units.Unit) -> list[float]:
        texts = self._texts(tag)
        for text in texts:
            if not _NUMBER.fullmatch(text):
                raise InvalidError(f"{quoted(text)} is not a number. A DCC writes it like 1.5e-3.")
        return [unit.to_si(text) for text in texts]


def labels(group: Element) -> list[str]:
    """The names of a list, result or measurement, and the texts that it holds as quantities."""
    texts = group.iterfind(".//dcc:noQuantity/dcc:content", _NAMESPACES)
    return [*_names(group), *((content.text or "").strip() for content in texts)]


def _words(element: Element) -> str:
    return " ".join([*_names(element), element.get("refType", "")]).casefold()


def _spread(numbers: list[float], values: list[float]) -> list[float]:
    """In a list, one uncertainty or coverage factor may stand for all."""
    if len(numbers) not in (1, len(values)):
        raise InvalidError(f"It has {len(values)} values, but {len(numbers)} uncertainties.")
    return numbers * (len(values) // len(numbers))


@dataclass(frozen=True)
class DccItem:
    xml_id: str
    name: str
    identifications: tuple[str, ...]


@dataclass(frozen=True)
class Dcc:
    id: str
    laboratory: str
    date: date
    """The day on which the calibration ended."""
    items: tuple[DccItem, ...]
    readings: tuple[Reading, ...]
    """All but those that describe the laboratory's own equipment."""
    root: Element

    def assumptions(self) -> list[str]:
        """Warnings of what reading its results takes for granted."""
        names = [quoted(one.name) for one in self.readings if one.is_result and one.assumes_k]
        if not names:
            return []
        return [
            f"The relative uncertainty of {listed(names)} has no coverage factor. It is taken as "
            f"expanded, with k = {ASSUMED_K:g}."
        ]

    def contents(self) -> str:
        """What the certificate holds, for a message."""
        results = [
            f"{quoted(reading.name)} in {reading.unit_text[:60] or 'no unit'}"
            for reading in self.readings
            if reading.is_result
        ]
        items = [quoted(item.name) for item in self.items]
        return (
            f"It is for {listed(items) or 'no item'}, and holds {listed(results) or 'no number'}."
        )


def listed(names: list[str], most: int = 8) -> str:
    names = list(dict.fromkeys(names))
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def read_dcc(data: bytes) -> Dcc:
    root = _parse(data)
    if root.tag != f"{{{DCC}}}digitalCalibrationCertificate":
        raise InvalidError(
            f"This is not a Digital Calibration Certificate: its root is {quoted(str(root.tag))}."
        )
    version = root.get("schemaVersion", "").strip()
    if not version.startswith(("2.4", "3.")):
        raise InvalidError(
            f"The DCC's schemaVersion is {quoted(version)}. Versions 2.4 and 3 can be read."
        )
    core = "dcc:administrativeData/dcc:coreData/dcc:"
    identifier = _first(root, f"{core}uniqueIdentifier")
    if not identifier:
        raise InvalidError("The DCC has no uniqueIdentifier.")
    ended = _first(root, f"{core}endPerformanceDate")
    try:
        day = date.fromisoformat(re.sub(r"(?<=^.{10})(Z|[-+]\d\d:\d\d)$", "", ended))
    except ValueError:
        raise InvalidError(
            f"{quoted(ended)} is not a date. A DCC writes it like 2024-03-01.", "endPerformanceDate"
        ) from None
    contact = root.find("*/dcc:calibrationLaboratory/dcc:contact", _NAMESPACES)
    return Dcc(
        identifier,
        next(iter(_names(contact) if contact is not None else []), "an unnamed laboratory"),
        day,
        tuple(map(_item, root.iter(f"{{{DCC}}}item"))),
        tuple(_readings(root)),
        root,
    )


def _parse(data: bytes) -> Element:
    if len(data) > limits.DCC_BYTES:
        raise TooLargeError(f"A DCC may have up to {limits.DCC_BYTES // limits.MIB} MiB.")
    if data.startswith(b"%PDF"):
        raise InvalidError("This is a PDF. Import the DCC, which is an XML file.")
    # The text is decoded here, so its declaration no longer holds. Line numbers stay as they are.
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), _text_of(data))
    if "<!DOCTYPE" in text:
        raise InvalidError("A DCC has no DOCTYPE, and entities are not read. Remove the DOCTYPE.")
    if text.count("<") > 2 * limits.DCC_ELEMENTS:
        raise TooLargeError(f"A DCC may have up to {limits.DCC_ELEMENTS:,} elements.")
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        encoding="utf-8",
    )
    try:
        return etree.fromstring(text.encode(errors="replace"), parser)
    except etree.XMLSyntaxError as error:
        raise InvalidError(f"This is not well-formed XML: {error.msg}") from None


def _text_of(data: bytes) -> str:
    """Editors save UTF-8 whatever the declaration says, so that counts only for other bytes."""
    with suppress(UnicodeDecodeError):
        data.decode()
        return decode(data)
    if declared := _DECLARED.match(data):
        with suppress(LookupError, UnicodeError):
            encoding = codecs.lookup(declared[1].decode()).name
            if not encoding.startswith("utf"):
                return data.decode(encoding)
    return decode(data)


def _item(element: Element) -> DccItem:
    values = element.findall("dcc:identifications/dcc:identification/dcc:value", _NAMESPACES)
    return DccItem(
        element.get("id", "").strip(),
        next(iter(_names(element)), "unnamed"),
        tuple(text for value in values if (text := (value.text or "").strip())),
    )


def _readings(root: Element) -> Iterator[Reading]:
    for element in root.iter(f"{{{DCC}}}quantity", f"{{{DCC}}}itemQuantity"):
        if next(element.iterancestors(f"{{{DCC}}}measuringEquipments"), None) is not None:
            continue
        # A hybrid states one value in several units, of which the first is SI.
        hybrid = element.find("si:hybrid", _NAMESPACES)
        number = next((element if hybrid is None else hybrid).iterchildren(*_NUMERIC), None)
        if number is not None:
            unit = read_unit(Reading(element, number, None).unit_text)
            yield Reading(element, number, unit)
        elif element.find("si:*", _NAMESPACES) is not None:
            # Nested lists and complex numbers are not read, but are known to be there.
            yield Reading(element, etree.Element("unread"), None)
