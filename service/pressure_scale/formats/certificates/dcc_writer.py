"""A certificate as PTB's Digital Calibration Certificate, version 3.3.0."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from importlib.metadata import version

from lxml import etree

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.content import (
    OUTSIDE_SCOPE,
    PA,
    SCOPE,
    TRACEABILITY,
    VOCABULARY,
    Certificate,
    Findings,
    Judgement,
    Labels,
    Link,
    Part,
    Party,
    Quantity,
    Section,
    Unit,
    term,
)
from pressure_scale.formats.certificates.customer_units import (
    conversion_factor,
    in_customer_unit,
)
from pressure_scale.formats.certificates.language import (
    printed_in,
    say,
    style,
)

DCC = "https://ptb.de/dcc"
SI = "https://ptb.de/si"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_UNKNOWN_COUNTRY = "ZZ"
"""The schema demands a country, and ISO 3166 leaves this code to its users."""
_STAGES = {"as-found": "asFound", "as-left": "asLeft"}

Element = etree._Element
Child = Element | str | None


def write_dcc(certificate: Certificate) -> bytes:
    root = etree.Element(
        f"{{{DCC}}}digitalCalibrationCertificate",
        {f"{{{_XSI}}}schemaLocation": f"{DCC} {DCC}/v3.3.0/dcc.xsd", "schemaVersion": "3.3.0"},
        nsmap={"dcc": DCC, "si": SI, "xsi": _XSI},
    )
    with printed_in(*certificate.style):
        root.append(_administration(certificate))
        root.append(
            _dcc("measurementResults", *(_measurement(*pair) for pair in _items(certificate)))
        )
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _items(certificate: Certificate) -> list[tuple[str, Part]]:
    """Each part, with the XML id by which its results refer to it."""
    items = list(dict.fromkeys(part.item.id for part in certificate.parts))
    return [
        (f"item{items.index(part.item.id) + 1}" if items[1:] else "item", part)
        for part in certificate.parts
    ]


def _as_left(certificate: Certificate) -> list[tuple[str, Part]]:
    """One part for each item. Software takes statements on an item for its present state."""
    return [(id, part) for id, part in _items(certificate) if part.stage != "as-found"]


def _element(tag: str, parts: Iterable[Child], attributes: dict[str, str]) -> Element:
    element = etree.Element(tag, attributes)
    for part in parts:
        if isinstance(part, str):
            try:
                element.text = part
            except ValueError:
                raise InvalidError(f"{part!a} holds a control character. Remove it.") from None
        elif part is not None:
            element.append(part)
    return element


def _dcc(tag: str, *parts: Child, **attributes: str) -> Element:
    return _element(f"{{{DCC}}}{tag}", parts, attributes)


def _si(tag: str, *parts: Child) -> Element:
    return _element(f"{{{SI}}}{tag}", parts, {})


def _optional(tag: str, value: object) -> Element | None:
    """The schema allows neither an empty string nor spaces around one."""
    text = "" if value is None else str(value).strip()
    return _dcc(tag, text) if text else None


def _text(tag: str, *paragraphs: str) -> Element:
    """Our own words, in the certificate's language."""
    language = style().language
    return _dcc(tag, *(_dcc("content", paragraph, lang=language) for paragraph in paragraphs))


def _typed(tag: str, *paragraphs: str) -> Element:
    """A user's words, in whatever language."""
    return _dcc(tag, *(_dcc("content", paragraph) for paragraph in paragraphs))


def _identification(issuer: str, value: str | None, name: str) -> Element | None:
    text = _optional("value", value)
    if text is None:
        return None
    return _dcc("identification", _dcc("issuer", issuer), text, _text("name", name))


def _contact(tag: str, party: Party) -> Element:
    return _dcc(
        tag,
        _typed("name", party.name),
        _optional("eMail", party.email),
        _optional("phone", party.phone),
        _dcc(
            "location",
            _optional("countryCode", party.country),
            _typed("further", party.address or say("Address not recorded")),
        ),
    )


def _software(tag: str) -> Element:
    """PTB's Schematron rules want a letter before the release's number."""
    release = _dcc("release", f"v{version('pressure-scale')}")
    return _dcc(tag, _dcc("software", _typed("name", "pressure-scale"), release))


def _administration(certificate: Certificate) -> Element:
    vocabulary = _dcc(
        "refTypeDefinition",
        _text("name", say("Terms for pressure balances, as listed in pressure-scale's manual")),
        _dcc("namespace", VOCABULARY),
        _dcc("link", "urn:pressure-scale:dcc:1"),
    )
    return _dcc(
        "administrativeData",
        _software("dccSoftware"),
        _dcc("refTypeDefinitions", vocabulary),
        _core(certificate),
        _dcc(
            "items",
            _typed("name", certificate.instrument) if certificate.instrument else None,
            *(_item(id, part, certificate.description) for id, part in _as_left(certificate)),
        ),
        _dcc("calibrationLaboratory", _contact("contact", certificate.laboratory)),
        _dcc(
            "respPersons",
            _dcc(
                "respPerson",
                _dcc("person", _typed("name", certificate.authorized_by)),
                _dcc("mainSigner", "true"),
            ),
        ),
        _contact("customer", certificate.customer),
        _dcc("statements", *_statements(certificate)),
    )


def _item(id: str, part: Part, description: str | None) -> Element:
    item = part.item
    return _dcc(
        "item",
        _typed("name", item.name or item.id),
        _typed("description", *filter(None, [item.kind, description])),
        _dcc("manufacturer", _typed("name", item.manufacturer)) if item.manufacturer else None,
        _optional("model", item.model),
        _dcc(
            "identifications",
            _identification("calibrationLaboratory", item.id, say("Identification")),
            _identification("manufacturer", item.serial, say("Serial number")),
            _identification("owner", item.asset_number, say("Asset number")),
        ),
        id=id,
    )


def _core(certificate: Certificate) -> Element:
    dates = [part.calibrated for part in certificate.parts]
    core = _dcc(
        "coreData",
        _dcc("countryCodeISO3166_1", certificate.laboratory.country or _UNKNOWN_COUNTRY),
        _dcc("usedLangCodeISO639_1", style().language),
        _dcc("mandatoryLangCodeISO639_1", style().language),
        _dcc("uniqueIdentifier", certificate.number),
        _dcc(
            "identifications",
            *(
                _identification("calibrationLaboratory", part.calibration, say("Calibration"))
                for part in certificate.parts
            ),
            _identification("customer", certificate.order, say("Order")),
        ),
        _optional("receiptDate", certificate.received),
        _dcc("beginPerformanceDate", str(min(dates))),
        _dcc("endPerformanceDate", str(max(dates))),
        _dcc("performanceLocation", "other" if certificate.location else "laboratory"),
        _dcc("issueDate", str(certificate.issued.date())),
    )
    if (old := certificate.amends) and old.certificate:
        # The schema's word for an amendment that is complete in itself is "substituted".
        change = _dcc("typeOfChange", "substituted")
        replaced = _dcc("replacedUniqueIdentifier", old.certificate)
        core.append(_dcc("reportAmendedSubstituted", change, replaced))
    # A certificate on paper has no hash to be referred to by.
    if old and old.certificate and old.sha256:
        core.append(
            _dcc(
                "previousReport",
                _text("referral", say("The certificate that this one replaces")),
                _dcc("referralID", old.certificate),
                _dcc("procedure", "SHA-256"),
                _dcc("value", old.sha256),
            )
        )
    return core


def _statements(certificate: Certificate) -> list[Element]:
    typed = [
        (say("Amendment"), certificate.replacement),
        (say("Accreditation"), certificate.accreditation),
        (say("Place of calibration"), certificate.location),
        (say("Unit of pressure"), conversion_factor()),
        *((say("Remark"), remark) for remark in certificate.remarks),
    ]
    return [
        _dcc("statement", _dcc("norm", "JCGM 100"), _text("declaration", certificate.coverage)),
        _dcc("statement", _dcc("traceable", "true"), _text("declaration", say(TRACEABILITY))),
        _dcc("statement", _text("declaration", say(SCOPE))),
        *(
            one
            for id, part in _as_left(certificate)
            for one in _statements_on_results(id, part.findings)
        ),
        *(
            _dcc(
                "statement",
                _text("name", say("As found")),
                _text("declaration", verdict.declaration),
                _dcc("conformity", verdict.status),
                refId=id,
                refType=term("conformityAsFound"),
            )
            for id, part in _items(certificate)
            if part.stage == "as-found" and (verdict := part.findings.conformity)
        ),
        *(
            _dcc("statement", _text("name", name), _typed("declaration", text))
            for name, text in typed
            if text
        ),
    ]


def _statements_on_results(item: str, findings: Findings) -> Iterator[Element]:
    if findings.calibrated_range:
        ends = zip(
            (say("Lower limit"), say("Upper limit")),
            ("Min", "Max"),
            findings.calibrated_range,
            strict=True,
        )
        limits = (
            Quantity(name, "p", f"basic_validityRange{end}", PA, (p,)) for name, end, p in ends
        )
        yield _dcc(
            "statement",
            _text("declaration", say("The range of pressure in which the item was calibrated.")),
            _dcc("data", *(_quantity(one, findings.k, as_list=False) for one in limits)),
            refId=item,
            refType="basic_validityRange",
        )
    if findings.outside_scope:
        yield _dcc(
            "statement",
            _text("declaration", say(OUTSIDE_SCOPE)),
            refId=item,
            refType=term("outsideScope"),
        )
    if findings.conformity:
        yield _dcc(
            "statement",
            _text("declaration", findings.conformity.declaration),
            _dcc("conformity", findings.conformity.status),
            refId=item,
            refType="basic_conformity",
        )


def _conformity(judgement: Judgement, unit: Unit, k: Decimal) -> Element:
    tolerances, accepted = judgement.tolerances, judgement.acceptance_limits
    limits = [
        _quantity(Quantity(name, "", f"basic_{ref_type}", unit, values), k, as_list=True)
        for name, ref_type, values in (
            (
                say("Lower tolerance limit"),
                "toleranceLimitLower",
                tuple(-one for one in tolerances),
            ),
            (say("Upper tolerance limit"), "toleranceLimitUpper", tolerances),
            (
                say("Lower acceptance limit"),
                "acceptanceLimitLower",
                tuple(-one for one in accepted),
            ),
            (say("Upper acceptance limit"), "acceptanceLimitUpper", accepted),
        )
    ]
    conformity = _dcc(
        "metaData",
        _text("declaration", say("Conformity")),
        _dcc("conformityXMLList", " ".join(judgement.statuses)),
        _dcc("data", *limits),
        refType="basic_conformity",
    )
    return _dcc("measurementMetaData", conformity)


def _measurement(item: str, part: Part) -> Element:
    findings, k = part.findings, part.findings.k
    method = _dcc(
        "usedMethod",
        _text("name", findings.method),
        _text("description", *findings.procedure),
        *(_dcc("norm", norm) for norm in findings.norms),
    )
    sections = list(findings.results)
    if findings.unrounded:
        advice = say("The stated result with all its digits, so that rounding adds no error.")
        title = say("Coefficients for further calculation")
        sections.append(Section(title, term("unrounded"), (advice,), quantities=findings.unrounded))
    if part.difference:
        sections.append(part.difference)
    name = f"{say('Calibration')} {part.calibration}, {part.calibrated}"
    stage = {"refType": term(_STAGES[part.stage])} if part.stage else {}
    return _dcc(
        "measurementResult",
        _text("name", f"{name}, {part.stage_in_words}" if part.stage else name),
        _dcc("usedMethods", method),
        _software("usedSoftware"),
        _dcc("measuringEquipments", *map(_standard, part.chain)),
        _dcc("influenceConditions", _section("influenceCondition", findings.conditions, k)),
        _dcc("results", *(_section("result", section, k) for section in sections)),
        refId=item,
        **stage,
    )


def _standard(link: Link) -> Element:
    return _dcc(
        "measuringEquipment",
        _typed("name", link.gauge),
        _typed("description", f"{link.date}: {link.basis}"),
        _dcc(
            "identifications", _identification("calibrationLaboratory", link.record, say("Record"))
        ),
        refType="basic_normalUsed",
    )


def _section(tag: str, section: Section, k: Decimal) -> Element:
    legend = [f"${symbol.latex}$: {say(meaning)}" for symbol, meaning in section.legend]
    data = _dcc(
        "data",
        _text("text", *section.text) if section.text else None,
        *(_dcc("formula", _dcc("latex", equation.latex)) for equation in section.equations),
        _text("text", *legend) if legend else None,
        *(_quantity(quantity, k, len(quantity.values) > 1) for quantity in section.quantities),
        _dcc("list", *(_column(part, k) for part in section.table)) if section.table else None,
        _text("text", *section.notes) if section.notes else None,
    )
    return _dcc(tag, _text("name", section.title), data, refType=section.ref_type)


def _column(part: Quantity | Labels, k: Decimal) -> Element:
    if isinstance(part, Labels):
        return _dcc("quantity", _text("name", part.name), _typed("noQuantity", *part.values))
    return _quantity(part, k, as_list=True)


def _quantity(quantity: Quantity, k: Decimal, as_list: bool) -> Element:
    value = _number(quantity, k, as_list)
    if other := in_customer_unit(quantity):
        value = _si("hybrid", value, _number(other, k, as_list))
    judged = _conformity(quantity.judgement, quantity.unit, k) if quantity.judgement else None
    return _dcc("quantity", _text("name", quantity.name), value, judged, refType=quantity.ref_type)


def _number(quantity: Quantity, k: Decimal, as_list: bool) -> Element:
    def si(tag: str, *parts: Child) -> Element:
        return _si(f"{tag}XMLList" if as_list else tag, *parts)

    uncertainty = None
    if quantity.uncertainties:
        expanded = si(
            "expandedMU",
            si("valueExpandedMU", " ".join(map(str, quantity.uncertainties))),
            si("coverageFactor", str(quantity.k or k)),
            si("coverageProbability", "0.95"),
        )
        uncertainty = si("measurementUncertaintyUnivariate", expanded)
    return _si(
        "realListXMLList" if as_list else "real",
        si("value", " ".join(map(str, quantity.values))),
        si("unit", quantity.unit.dsi),
        uncertainty,
    )
