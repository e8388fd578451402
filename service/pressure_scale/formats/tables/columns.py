"""Which columns of a table are read, and why each of the others is left out."""

import re
from collections import defaultdict
from dataclasses import replace

from pressure_scale.formats.tables import vocabulary
from pressure_scale.formats.tables.cells import is_number, letters, text_of
from pressure_scale.formats.tables.found import SKIPPED, Found
from pressure_scale.formats.tables.headings import COVERAGE, LONGEST, Heading, splits
from pressure_scale.formats.tables.vocabulary import words
from pressure_scale.metrology.numerals import quoted
from pressure_scale.schemas.table_readings import SKIP

UNKNOWN = "Its heading is not known."
LABEL = "It numbers or describes the rows."
NOTES = "It holds notes."
HOW_TO_SET = "Set the column on the page, or with `columns`."


def sort_columns(found: Found) -> None:
    """Give each column that has no heading a reason in `found.unread`, or a fault."""
    header, unknown = found.header, []
    _settle_repeats(found)
    for index in range(found.width):
        if index in found.headings or index in found.unread:
            continue
        if header.chosen.get(index) == SKIP:
            found.unread[index] = SKIPPED
        elif not _holds_units(found, index):
            found.unread[index] = _why_unread(found, index)
            unknown += [index] if found.unread[index] == UNKNOWN else []
    refused = [i for i in unknown if found.layout.strict and _may_be_a_correction(found, i)]
    for index in refused:
        found.fault(
            f"A table of {found.layout.kind} has no such column. Its columns are "
            f"{', '.join(found.layout.by_name)}. Say what this one is, or skip it. {HOW_TO_SET}",
            *found.place(index),
        )
    if unknown:
        found.warnings.append(f"Not read: {', '.join(found.place(i)[-1] for i in unknown)}.")
    if earlier := sorted(header.chosen.keys() - header.asked):
        settings = (f"{found.place(i)[-1]} as {quoted(header.chosen[i])}" for i in earlier)
        found.warnings.append(f"Set as it was for this header before: {', '.join(settings)}.")
    _settle_coverage(found)


def _may_be_a_correction(found: Found, index: int) -> bool:
    """Whether it holds numbers. With no heading, only a column among those that are read counts."""
    numbers = [cell for cell in found.column(index).values() if is_number(cell)]
    if found.title(index) or not numbers:
        return bool(numbers)
    return any(found.headings.keys() & range(index)) and index < max(found.headings)


def _why_unread(found: Found, index: int) -> str:
    title, cells = found.title(index)[:LONGEST], found.column(index).values()
    if not cells:
        return "It is empty."
    if title.startswith("#"):
        return 'Its heading starts with "#".'
    said = set(words(title))
    if said and said <= vocabulary.LABELS:
        return LABEL
    # "Trim (see note)" holds no notes.
    if said & vocabulary.NOTES and (said <= vocabulary.NOTES or not all(map(is_number, cells))):
        return NOTES
    if "nominal" in said:
        names = (name for name, unit, marked in splits(title) if marked or " " not in unit)
        actual = found.layout.heading(re.sub(r"(?i)nom(?:inal|\.|\b)", "", title).strip(" _"))
        given = actual and any(one.column is actual.column for one in found.headings.values())
        if given or ((not actual or not found.layout.strict) and any(map(_is_nominal, names))):
            return "It holds nominal values."
    return UNKNOWN


def _is_nominal(name: str) -> bool:
    said = set(words(name))
    return "nominal" in said and said <= vocabulary.NOMINALS


def _holds_units(found: Found, index: int) -> bool:
    """Tie a column of units to the columns of numbers that it serves."""
    said = words(found.title(index)[:LONGEST])
    units = {text_of(cell) for cell in found.column(index).values()}
    if (said and "unit" not in said) or not units or len(units) > 20:
        return False
    fitting = {
        i: heading
        for i, heading in found.headings.items()
        if heading.column.dimensions
        and i not in found.unit_columns
        and any(map(heading.column.has_unit, units))
    }
    named = found.layout.heading(" ".join(word for word in said if word != "unit"))
    if named:
        served = [i for i, heading in fitting.items() if heading.column is named.column]
    else:
        bare = [i for i, heading in fitting.items() if not heading.unit]
        served = [i for i in bare if i < index] or bare or [i for i in fitting if i == index - 1]
    for i in served:
        heading = found.headings[i]
        if heading.set_by == "heading" or not heading.unit:
            found.unit_columns[i] = index
    return index in found.unit_columns.values()


def _settle_repeats(found: Found) -> None:
    """Two columns of one meaning are two series, or else a fault."""
    by_name: dict[str, list[int]] = defaultdict(list)
    for index, heading in sorted(found.headings.items()):
        by_name[heading.column.name].append(index)
    repeated = [indices for indices in by_name.values() if len(indices) > 1]
    for indices in repeated:
        group = [found.headings[index] for index in indices]
        actual = [i for i in indices if "nominal" not in words(found.headings[i].text)]
        if len(actual) == 1 and all(one.set_by == "heading" for one in group):
            for index in set(indices) - set(actual):
                found.leave_column(index, "It holds nominal values.")
        elif _are_series(found, group):
            labels = len({one.series for one in group} - {""}) == len(group)
            for number, index in enumerate(() if labels else indices, 1):
                found.headings[index] = replace(found.headings[index], series=str(number))
        else:
            for index in indices[1:]:
                found.fault(
                    f"This and {quoted(group[0].text)} both give {group[0].column.name}. "
                    f"Skip one of them. {HOW_TO_SET}",
                    *found.place(index),
                )
                found.leave_column(index, f"Column {letters(indices[0])} has the same meaning.")
    _check_series(found)


def _check_series(found: Found) -> None:
    """Each series needs all the required columns. One series alone needs no label."""
    series = sorted({heading.series for heading in found.headings.values()} - {""})
    whole = len(series) > 1
    for label in series if whole else ():
        own = {one.column.name for one in found.headings.values() if one.series in ("", label)}
        if missing := found.layout.missing(own):
            whole = False
            cause = f"The series {quoted(label)} also needs {found.layout.describe(missing)}."
            found.fault(f"{cause} {HOW_TO_SET}", f"Row {found.header.line.number}")
    if not whole:
        for index, heading in found.headings.items():
            found.headings[index] = replace(heading, series="")


def _are_series(found: Found, group: list[Heading]) -> bool:
    labelled = len({heading.series for heading in group} - {""}) == len(group)
    chosen = all(heading.set_by != "heading" for heading in group)
    return group[0].column.name in found.layout.side_by_side and (labelled or chosen)


def _settle_coverage(found: Found) -> None:
    """Tell standard from expanded uncertainties. The column k divides those left as expanded."""
    open_ = {i: h for i, h in found.headings.items() if h.column.uncertainty and h.k is None}
    open_ = {index: heading for index, heading in open_.items() if found.column(index)}
    capital = {index for index, heading in open_.items() if heading.coverage == "expanded"}
    k_column = next((i for i, h in found.headings.items() if h.column.name == "k"), None)
    if k_column is not None:
        if not capital and len({heading.column.name for heading in open_.values()}) > 1:
            found.fault(
                "Write U in the headings of the uncertainties with this k.", *found.place(k_column)
            )
        for index, heading in open_.items():
            divided = index in capital or not capital
            found.headings[index] = replace(heading, coverage="expanded" if divided else "standard")
        return
    noted = {float(k.replace(",", ".")) for n in found.notes.values() for k in COVERAGE.findall(n)}
    hinted = noted - {1.0} or any(map(_EXPANDED.search, found.notes.values()))
    for index, heading in open_.items():
        title, where = quoted(heading.text), found.place(index)
        lost = index in capital and _case_is_lost(found, heading)
        if heading.coverage == "standard" or lost:
            found.headings[index] = replace(heading, coverage="standard")
            if lost or (hinted and heading.set_by == "heading"):
                found.warnings.append(_read_as_standard(title))
        elif len(noted) == 1:
            found.headings[index] = replace(heading, k=(k := min(noted)))
            found.warnings.append(f"{title} is read with k = {k:g}, as a note in the table says.")
        elif index in capital or hinted:
            found.headings[index] = replace(heading, k=1.0)
            found.fault(
                'An expanded uncertainty needs its coverage factor. Add "(k=2)" to the '
                "heading, or write u for a standard uncertainty.",
                *where,
            )
        else:
            found.headings[index] = replace(heading, coverage="standard")
            found.warnings.append(_read_as_standard(title))


_EXPANDED = re.compile(r"expanded|erweitert|coverage|\b95(?:[.,][0-9]+)? ?%", re.IGNORECASE)


def _read_as_standard(title: str) -> str:
    return (
        f'{title} is read as a standard uncertainty. If it is expanded, add "(k=2)" to the heading.'
    )


def _case_is_lost(found: Found, heading: Heading) -> bool:
    """Whether U is capital only because every heading is."""
    if len(words(heading.name)) < 2 or "expanded" in heading.name.lower():
        return False
    names = [other.name for other in found.headings.values()]
    return any(names == list(map(case, names)) for case in (str.upper, str.title))
