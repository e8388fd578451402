"""Comparisons with other laboratories. They change no gauge's value."""

from dataclasses import dataclass

import numpy as np
from msgspec.structs import asdict

from pressure_scale.errors import InvalidError, TooLargeError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.comparison import compare, discrepant
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.comparisons import ComparedValues, Participant, StoredComparison
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.comparisons import (
    WEIGHTED_MEAN,
    Comparison,
    ComparisonEntry,
    ComparisonSummary,
    Equivalence,
    ParticipantResult,
    ReferencePoint,
)

GROSS = 0.01
"""A relative difference that suggests a wrong unit rather than a wrong measurement."""
GROSS_U = 0.001
MOST_RESULTS = 2500
"""Each one that is discrepant takes a fit of all the others at its pressure."""


@dataclass(frozen=True, slots=True)
class _Result:
    """One laboratory's value at one pressure, at the common temperature."""

    name: str
    place: str
    value: float
    u_own: float
    expansion_effect: float
    """Of the transfer standard's thermal expansion, which is one error for all."""
    excluded: str | None


def _laboratories(entry: StoredComparison) -> dict[str, ComparedValues]:
    """By their place in the entry."""
    places: dict[str, ComparedValues] = {
        f"participants[{i}]": x for i, x in enumerate(entry.participants)
    }
    if entry.reference_value is not None:
        places["reference_value"] = entry.reference_value
    return places


def _check_names(entry: StoredComparison) -> None:
    taken = {WEIGHTED_MEAN}
    for place, one in _laboratories(entry).items():
        if one.name in taken:
            raise InvalidError(f"The name {quoted(one.name)} is taken.", f"{place}.name")
        taken.add(one.name)
    if entry.reference_value is not None and entry.reference != entry.reference_value.name:
        raise InvalidError("It must be the name of the `reference_value`.", "reference")
    if entry.reference not in taken:
        raise InvalidError(
            f"{quoted(entry.reference)} is neither {WEIGHTED_MEAN} nor a participant.", "reference"
        )
    if len(taken) < 3:
        raise InvalidError("Give two, or one and a `reference_value`.", "participants")


def _warming(entry: StoredComparison, results: ComparedValues) -> float:
    """From the temperature at which the results are stated to the common one."""
    if results.t_ref is None:
        return 0.0
    if entry.t_ref is None:
        if any(one.t_ref != results.t_ref for one in _laboratories(entry).values()):
            raise InvalidError("Not all state this one, so the comparison needs its own `t_ref`.")
        return 0.0
    if entry.t_ref != results.t_ref and entry.thermal_expansion is None:
        raise InvalidError("It is not the comparison's, which so needs a `thermal_expansion`.")
    return entry.t_ref - results.t_ref


def _by_pressure(entry: StoredComparison) -> dict[float, list[_Result]]:
    expansion = entry.thermal_expansion
    alpha, u_alpha = (expansion.value, expansion.standard) if expansion else (0.0, 0.0)
    found: dict[float, list[_Result]] = {}
    for where, one in _laboratories(entry).items():
        with at(f"{where}.t_ref"):
            warming = _warming(entry, one)
        factor, participant = 1 + alpha * warming, isinstance(one, Participant)
        for index, point in enumerate(one.points):
            place, others = f"{where}.points[{index}]", found.setdefault(_nominal(point.p), [])
            if others and others[-1].name == one.name:
                raise InvalidError("This pressure is given twice. Give one mean.", f"{place}.p")
            if not point.standard >= 1e-12 * point.value and (participant or point.u != 0):
                raise InvalidError("It needs an uncertainty above zero.", f"{place}.u")
            u_own = np.hypot(point.standard, participant * entry.u_transfer * point.value)
            excluded = point.excluded or (one.excluded if isinstance(one, Participant) else None)
            effect = point.value * u_alpha * warming
            others.append(
                _Result(one.name, place, point.value * factor, u_own * factor, effect, excluded)
            )
    return dict(sorted(found.items()))


def _nominal(p: float) -> float:
    """Equal pressures stay equal, whatever rounding their units brought."""
    return float(f"{p:.9g}")


def _at_pressure(
    reference: str, p: float, results: list[_Result]
) -> tuple[ReferencePoint, dict[str, Equivalence]]:
    mean = reference == WEIGHTED_MEAN
    included = [
        index
        for index, one in enumerate(results)
        if (one.excluded is None if mean else one.name == reference)
    ]
    if len(included) < 1 + mean:
        lack = "A weighted mean needs two results" if mean else f"{reference} has no result"
        raise InvalidError(
            f"{lack} at {format_pressure(p)}. All must state the same nominal pressures.",
            f"{results[0].place}.p",
        )
    values = np.array([one.value for one in results])
    effects = np.column_stack(
        [np.diag([one.u_own for one in results]), [one.expansion_effect for one in results]]
    )
    found = compare(values, effects, included)
    point = ReferencePoint(
        p=p,
        value=found.reference,
        u=found.u_reference,
        chi2=found.chi_squared if mean else None,
        dof=found.dof if mean else None,
        chi2_probability=found.p_value if mean else None,
        consistent=found.consistent,
        discrepant=[results[index].name for index in discrepant(values, effects, included)],
    )
    return point, {
        one.name: Equivalence(
            p=p,
            value=one.value,
            u=np.hypot(one.u_own, one.expansion_effect),
            d_rel=degree.d / found.reference,
            u_rel=degree.u / found.reference,
            en=degree.en,
            correlation=degree.correlation,
            excluded=one.excluded,
        )
        for one, degree in zip(results, found.equivalences, strict=True)
    }


def _evaluate(entry: StoredComparison) -> tuple[list[ReferencePoint], list[ParticipantResult]]:
    rows = {p: _at_pressure(entry.reference, p, found) for p, found in _by_pressure(entry).items()}
    participants = []
    for one in entry.participants:
        points = [rows[_nominal(point.p)][1][one.name] for point in one.points]
        consistent = all(abs(point.en) <= 1 for point in points)
        participants.append(ParticipantResult(name=one.name, points=points, consistent=consistent))
    return [point for point, _ in rows.values()], participants


def _admit(draft: Draft, entry: StoredComparison) -> Admitted:
    if sum(len(one.points) for one in entry.participants) > MOST_RESULTS:
        raise TooLargeError(
            f"A comparison may hold {MOST_RESULTS:,} results. Split it by pressure.", "participants"
        )
    _check_names(entry)
    references, participants = _evaluate(entry)
    warnings = [
        f"{one.name} is more than 1 % from the reference value. Check the units."
        for one in participants
        if any(abs(point.d_rel) > GROSS for point in one.points)
    ]
    warnings += [
        f"{one.name} states an uncertainty of over 0.1 %. A bare `u` has the unit of its value: "
        'write a relative one as "2 ppm".'
        for one in _laboratories(entry).values()
        if any(point.standard > GROSS_U * point.value for point in one.points)
    ]
    if failed := [format_pressure(point.p) for point in references if not point.consistent]:
        warnings.append(
            f"The results fail the χ² test at {', '.join(failed)}, so their weighted mean is "
            "doubtful there."
        )
    return Admitted(date=entry.date, warnings=warnings)


COMPARISONS: Kind[StoredComparison] = Kind(
    name="comparisons",
    schema=ComparisonEntry,
    stored_type=StoredComparison,
    admit=_admit,
    links=lambda entry, _: Links(entry.date),
    withdrawable=True,
)


def comparison_answer(context: Context, record: Record[StoredComparison]) -> Comparison:
    references, participants = _evaluate(record.entry)
    return Comparison(
        **{**asdict(record.entry), "participants": participants},
        **recorded(context, record),
        withdrawn=is_withdrawn(context.state, record),
        reference_points=references,
    )


def add_comparison(writing: Writing, entry: ComparisonEntry) -> Outcome[Comparison]:
    return writing.add(COMPARISONS, entry, comparison_answer)


def get_comparison(context: Context, id: str) -> Comparison:
    return comparison_answer(context, context.record("comparisons", id))


def list_comparisons(context: Context, paging: Paging) -> Page[ComparisonSummary]:
    def summary(record: Record[StoredComparison]) -> ComparisonSummary:
        entry = record.entry
        return ComparisonSummary(
            id=record.id,
            date=entry.date,
            reference=entry.reference,
            participants=[one.name for one in entry.participants],
            withdrawn=is_withdrawn(context.state, record),
        )

    return paging.page(context.records("comparisons"), summary)
