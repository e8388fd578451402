"""A certificate as PDF/A-3b, with its DCC attached.

Users' text reaches Typst as JSON data and never as markup, so it prints as typed.
"""

import json
import math
import os
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.content import (
    OUTSIDE_SCOPE,
    SCOPE,
    TRACEABILITY,
    Certificate,
    Labels,
    Part,
    Party,
    Plot,
    Quantity,
    Section,
)
from pressure_scale.formats.certificates.customer_units import (
    conversion_factor,
    in_customer_unit,
    in_si,
)
from pressure_scale.formats.certificates.language import (
    country_name,
    numeral,
    printed_in,
    say,
)
from pressure_scale.formats.certificates.logos import as_svg
from pressure_scale.formats.certificates.verdicts import verdict_in_words
from pressure_scale.schemas.numbering import file_stem

if TYPE_CHECKING:
    import typst

FONT_FOLDER = "PRESSURE_SCALE_FONTS"
_ROOM_BESIDE = 6
"""The most columns that a table may have, for one more to fit in."""
_FONT_PACKAGES = ("fontpkg_noto_sans", "fontpkg_noto_sans_thai", "noto_cjk_sans_jp_regular")


def write_pdf(certificate: Certificate, dcc: bytes | None) -> bytes:
    """The same certificate gives the same bytes. Without its DCC, it is marked as a draft."""
    import typst

    with printed_in(*certificate.style):
        data = _document(certificate, draft=dcc is None)
    source = (files(__package__) / "certificate.typ").read_bytes()
    try:
        return _compile(
            source,
            {"certificate": json.dumps(data), "dcc": (dcc or b"").decode()},
            int(certificate.issued.timestamp()),
        )
    except typst.TypstError as error:
        for text in _texts(data):
            for character in text:
                if not character.isascii() and not _printable(character, _font_folder()):
                    raise InvalidError(
                        f'No installed font has U+{ord(character):04X} in "{text}". Put a font '
                        f"for its script in a folder, and name that folder in {FONT_FOLDER}."
                    ) from error
        raise


def _compile(source: bytes, inputs: dict[str, str], timestamp: int) -> bytes:
    import typst

    pdf: bytes = typst.compile(
        source,
        font_paths=_fonts(_font_folder()),
        sys_inputs=inputs,
        pdf_standards="a-3b",
        timestamp=timestamp,
    )
    return pdf


def _font_folder() -> str | None:
    return os.environ.get(FONT_FOLDER) or None


@cache
def _fonts(folder: str | None) -> "typst.Fonts":
    """The system's fonts stay out, so that every host prints alike."""
    import typst

    folders = [str(files(package)) for package in _FONT_PACKAGES]
    return typst.Fonts(
        include_system_fonts=False, font_paths=[*folders, folder] if folder else folders
    )


@cache
def _printable(character: str, folder: str | None) -> bool:
    import typst

    try:
        _compile(b"#sys.inputs.text", {"text": character}, 0)
    except typst.TypstError:
        return False
    return True


def _texts(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from _texts(part)


def _document(certificate: Certificate, draft: bool) -> dict[str, Any]:
    parts = certificate.parts
    outside = say(OUTSIDE_SCOPE) if any(part.findings.outside_scope for part in parts) else None
    chapters: list[tuple[str | None, list[Section]]] = [
        (say("Results for {item}", item=part.name) if parts[1:] else None, _sections(part))
        for part in parts
    ]
    if certificate.remarks:
        chapters.append((None, [Section(say("Remarks"), "", certificate.remarks)]))
    return {
        "file": file_stem(certificate.number),
        "draft": draft,
        "paper": {"a4": "a4", "letter": "us-letter"}[certificate.paper],
        "logo": as_svg(certificate.logo) if certificate.logo else None,
        "language": certificate.style.language,
        "words": _words(certificate) | (_draft_words(certificate) if draft else {}),
        "issued": "–" if draft else str(certificate.issued.date()),
        "laboratory": certificate.laboratory.name,
        "address": _address(certificate.laboratory),
        "accreditation": "\n".join(filter(None, [certificate.accreditation, outside])) or None,
        "authorized_by": "–" if draft else certificate.authorized_by,
        "replacement": certificate.replacement,
        "facts": _facts(certificate),
        "statements": list(filter(None, [certificate.coverage, conversion_factor(), say(SCOPE)])),
        "chapters": [(title, list(map(_section, sections))) for title, sections in chapters],
    }


def _facts(certificate: Certificate) -> list[tuple[str, list[str]]]:
    """The rows of the cover. A row has one value, or one for each part where they differ."""
    parts, customer = certificate.parts, certificate.customer

    def each(value: Callable[[Part], object]) -> list[object]:
        values = list(map(value, parts))
        return values if len(set(values)) > 1 else values[:1]

    def lines(*texts: str | None) -> str:
        return "\n".join(filter(None, texts))

    def verdict(part: Part) -> str | None:
        conformity = part.findings.conformity
        return verdict_in_words(conformity.verdict) if conformity else None

    rows: list[tuple[str, Sequence[object]]] = [
        (say("Instrument"), [certificate.instrument]),
        (say("Item"), each(lambda part: lines(part.item.kind, part.item.name))),
        (say("Description"), [certificate.description]),
        (say("Identification"), each(lambda part: part.item.id)),
        (say("Manufacturer"), each(lambda part: part.item.manufacturer)),
        (say("Model"), each(lambda part: part.item.model)),
        (say("Serial number"), each(lambda part: part.item.serial)),
        (say("Asset number"), each(lambda part: part.item.asset_number)),
        (say("Customer"), [lines(customer.name, *_address(customer))]),
        (say("Order"), [certificate.order]),
        (say("Method"), each(lambda part: part.findings.method)),
        (say("State of the item"), each(lambda part: part.stage_in_words)),
        (say("Calibration"), each(lambda part: part.calibration)),
        (say("Place of calibration"), [certificate.location or say("The laboratory's premises")]),
        (say("Date of receipt"), [certificate.received]),
        (say("Date of calibration"), each(lambda part: part.calibrated)),
        (say("Conformity"), each(verdict)),
    ]
    return [(name, [str(one or "–") for one in values]) for name, values in rows if any(values)]


def _sections(part: Part) -> list[Section]:
    chain, findings = part.chain, part.findings
    traceability = Section(
        say("Traceability"),
        "",
        (say(TRACEABILITY),),
        table=(
            Labels(say("Standard"), tuple(link.gauge for link in chain)),
            Labels(say("Record"), tuple(link.record for link in chain)),
            Labels(say("Date"), tuple(str(link.date) for link in chain)),
            Labels(say("Value from"), tuple(link.basis for link in chain)),
        ),
    )
    return [
        *filter(None, [part.difference]),
        Section(say("Method"), "", findings.procedure),
        findings.conditions,
        *findings.results,
        traceability,
    ]


def _draft_words(certificate: Certificate) -> dict[str, str]:
    notice = say("Draft of {date}. It is not a certificate.", date=certificate.issued.date())
    return {"draft": say("DRAFT"), "number": notice, "header": say("DRAFT"), "footer": notice}


def _words(certificate: Certificate) -> dict[str, str]:
    """The layout's own wording. Only the layout knows the numbers of the pages."""
    number, issued = certificate.number, certificate.issued.date()
    return {
        "title": say("Calibration Certificate"),
        "number": say("No. {number}", number=number),
        "header": say("Calibration certificate {number}", number=number),
        "footer": say("Certificate {number}, issued {date}", number=number, date=issued),
        "page": say("Page {page} of {pages}", page="{page}", pages="{pages}"),
        "end": say("End of certificate."),
        "pages": say("Number of pages"),
        "issued": say("Date of issue"),
        "authorized_by": say("Authorized by"),
        "dcc": say("This certificate as a Digital Calibration Certificate (DCC)"),
    }


def _address(party: Party) -> list[str]:
    contact = " · ".join(filter(None, [party.phone, party.email]))
    country = party.country and country_name(party.country)
    if country and (party.address or "").casefold().rstrip().endswith(country.casefold()):
        country = None
    return [line for line in (party.address, country, contact) if line]


def _section(section: Section) -> dict[str, Any]:
    return {
        "title": section.title,
        "text": section.text,
        "equations": [equation.typst for equation in section.equations],
        "legend": [(symbol.typst, say(meaning)) for symbol, meaning in section.legend],
        "quantities": [_figure(quantity) for quantity in section.quantities],
        "tables": [
            [column for part in table for column in _columns(part)]
            for table in _tables(section.table)
        ],
        "notes": section.notes,
        "plot": _plot(section.plot) if section.plot else None,
    }


def _tables(table: Sequence[Quantity | Labels]) -> list[list[Quantity | Labels]]:
    """The customer's unit gets a column beside a single column of pressures, or else a table."""
    si = [part if isinstance(part, Labels) else in_si(part) for part in table]
    others = [None if isinstance(part, Labels) else in_customer_unit(part) for part in table]
    pairs, count = list(zip(si, others, strict=True)), sum(map(bool, others))
    if count > 1 or (count and sum(len(list(_columns(part))) for part in si) > _ROOM_BESIDE):
        return [si, [other or part for part, other in pairs]]
    return [[part for pair in pairs for part in pair if part]] if table else []


def _figure(quantity: Quantity) -> dict[str, str]:
    stated = filter(None, [in_si(quantity), in_customer_unit(quantity)])
    value = "\n".join(map(_figure_in_words, stated))
    return {"name": quantity.name, "symbol": quantity.symbol, "value": value}


def _figure_in_words(quantity: Quantity) -> str:
    """One value, a value with its uncertainty, or the two ends of a span."""
    unit = quantity.unit
    number, *others = map(unit.show, quantity.values)
    if others:
        number = say("{low} to {high}", low=number, high=others[-1])
    if quantity.uncertainties:
        number = f"({number} ± {unit.show(quantity.uncertainties[0])})"
    return f"{number} {unit.symbol}"


def _columns(part: Quantity | Labels) -> Iterator[dict[str, Any]]:
    if isinstance(part, Labels):
        yield {"name": part.name, "symbol": None, "unit": "", "cells": part.values}
        return
    for name, symbol, values in (
        (part.name, part.symbol, part.values),
        (say("Expanded uncertainty"), f"U({part.symbol})", part.uncertainties),
    ):
        if values:
            cells = [part.unit.show(value) for value in values]
            unit = part.unit.symbol.removeprefix("× ")
            yield {"name": name, "symbol": symbol, "unit": unit, "cells": cells}


def _plot(plot: Plot) -> dict[str, Any]:
    """The plot with its coordinates as fractions of the frame."""
    rows = [*plot.points, *plot.line, *plot.band, *plot.bars]
    across = _ticks([row[0] for row in rows])
    up = _ticks([y for row in rows for y in row[1:]])

    def fraction(value: float, ticks: list[float]) -> float:
        return round((value - ticks[0]) / (ticks[-1] - ticks[0]), 5)

    def placed(row: tuple[float, ...]) -> list[float]:
        return [fraction(row[0], across), *(fraction(y, up) for y in row[1:])]

    def labelled(ticks: list[float]) -> list[tuple[float, str]]:
        return [
            (fraction(tick, ticks), numeral(f"{tick:.10g}").replace("-", "−")) for tick in ticks
        ]

    return {
        "caption": plot.caption,
        "x_label": plot.x_label,
        "y_label": plot.y_label,
        "x_ticks": labelled(across),
        "y_ticks": labelled(up),
        **{
            name: [placed(row) for row in getattr(plot, name)]
            for name in ("points", "line", "band", "bars")
        },
    }


def _ticks(values: list[float]) -> list[float]:
    """Round numbers, at most about eight, that enclose the values."""
    low, high = min(values), max(values)
    if high - low <= 1e-8 * max(abs(low), abs(high)):
        margin = abs(low) / 10 or 1.0
        low, high = low - margin, high + margin
    decade = 10.0 ** math.floor(math.log10((high - low) / 7))
    step = next(decade * n for n in (1, 2, 5, 10, 20) if (high - low) / (decade * n) <= 7)
    # A reading a hair below 0 sits on the frame, and does not earn a whole further step.
    first, last = math.floor(low / step + 0.01), math.ceil(high / step - 0.01)
    return [n * step for n in range(first, last + 1)]
