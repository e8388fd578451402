"""A certificate as PDF/A-3b, with its DCC attached.

Users' text reaches Typst as JSON data and never as markup, so it prints as typed.
"""

import json
import math
import os
from collections.abc import Iterator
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
    Party,
    Plot,
    Quantity,
    Section,
)

if TYPE_CHECKING:
    import typst

FONT_FOLDER = "PRESSURE_SCALE_FONTS"
_FONT_PACKAGES = ("fontpkg_noto_sans", "fontpkg_noto_sans_thai", "noto_cjk_sans_jp_regular")


def write_pdf(certificate: Certificate, dcc: bytes) -> bytes:
    """The same certificate gives the same bytes."""
    import typst

    data = _document(certificate)
    try:
        return _compile(
            (files(__package__) / "certificate.typ").read_bytes(),
            {"certificate": json.dumps(data), "dcc": dcc.decode()},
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


def _document(certificate: Certificate) -> dict[str, Any]:
    item, findings = certificate.item, certificate.findings
    facts = {
        "Item": "\n".join(filter(None, [item.kind, item.name, item.description])),
        "Identification": item.id,
        "Serial number": item.serial,
        "Customer": "\n".join([certificate.customer.name, *_address(certificate.customer)]),
        "Order": certificate.order,
        "Method": findings.method,
        "Calibration": certificate.calibration,
        "Place of calibration": certificate.location or "The laboratory's premises",
        "Date of receipt": certificate.received,
        "Date of calibration": certificate.calibrated,
        "Conformity": findings.conformity and findings.conformity.verdict,
    }
    chain, outside = certificate.chain, OUTSIDE_SCOPE if findings.outside_scope else None
    traceability = Section(
        "Traceability",
        "",
        (TRACEABILITY,),
        table=(
            Labels("Standard", tuple(link.gauge for link in chain)),
            Labels("Record", tuple(link.record for link in chain)),
            Labels("Date", tuple(str(link.date) for link in chain)),
            Labels("Value from", tuple(link.basis for link in chain)),
        ),
    )
    sections = [
        *([certificate.amends.difference] if certificate.amends else []),
        Section("Method", "", findings.procedure),
        findings.conditions,
        *findings.results,
        traceability,
        *([Section("Remarks", "", certificate.remarks)] if certificate.remarks else []),
    ]
    return {
        "id": certificate.id,
        "issued": str(certificate.issued.date()),
        "laboratory": certificate.laboratory.name,
        "address": _address(certificate.laboratory),
        "accreditation": "\n".join(filter(None, [certificate.accreditation, outside])) or None,
        "authorized_by": certificate.authorized_by,
        "replacement": certificate.replacement,
        "facts": [(name, str(value)) for name, value in facts.items() if value],
        "statements": [certificate.coverage, SCOPE],
        "sections": [_section(section) for section in sections],
    }


def _address(party: Party) -> list[str]:
    contact = " · ".join(filter(None, [party.phone, party.email]))
    return [line for line in (party.address, contact) if line]


def _section(section: Section) -> dict[str, Any]:
    return {
        "title": section.title,
        "text": section.text,
        "equations": [equation.typst for equation in section.equations],
        "legend": [(symbol.typst, meaning) for symbol, meaning in section.legend],
        "quantities": [_figure(quantity) for quantity in section.quantities],
        "table": [column for part in section.table for column in _columns(part)],
        "notes": section.notes,
        "plot": _plot(section.plot) if section.plot else None,
    }


def _figure(quantity: Quantity) -> dict[str, str]:
    """One value, a value with its uncertainty, or the two ends of a span."""
    unit = quantity.unit
    number = " to ".join(unit.show(value) for value in quantity.values)
    if quantity.uncertainties:
        number = f"({number} ± {unit.show(quantity.uncertainties[0])})"
    return {"name": quantity.name, "symbol": quantity.symbol, "value": f"{number} {unit.symbol}"}


def _columns(part: Quantity | Labels) -> Iterator[dict[str, Any]]:
    if isinstance(part, Labels):
        yield {"name": part.name, "symbol": None, "unit": "", "cells": part.values}
        return
    for name, symbol, values in (
        (part.name, part.symbol, part.values),
        ("Expanded uncertainty", f"U({part.symbol})", part.uncertainties),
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
        return [(fraction(tick, ticks), f"{tick:.10g}".replace("-", "−")) for tick in ticks]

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
    return [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]
