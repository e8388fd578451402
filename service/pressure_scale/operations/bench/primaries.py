"""A primary standard's value, worked out and ready to be recorded as a characterization."""

import math

from pressure_scale.errors import at
from pressure_scale.metrology.equation_budget import EquationRow
from pressure_scale.metrology.primaries import (
    Estimate,
    Material,
    area_from_diameters,
    distortion_from_elasticity,
    from_models,
    mean_diameter,
)
from pressure_scale.metrology.terms import Input
from pressure_scale.operations.bench.budgets import budget_rows
from pressure_scale.records import values
from pressure_scale.records.base import as_stored
from pressure_scale.scale.measurements import conditions
from pressure_scale.schemas.budgets import BudgetRow
from pressure_scale.schemas.primaries import MaterialEntry, PrimaryRequest, PrimaryValue
from pressure_scale.schemas.quantities import Measured
from pressure_scale.schemas.values import Uncertainty

NOTHING = Estimate(0.0, ())


def evaluate_primary(request: PrimaryRequest) -> PrimaryValue:
    a0 = b1 = NOTHING
    if (dimensions := request.dimensions) is not None:
        with at("dimensions"):
            a0 = area_from_diameters(
                mean_diameter([_input(one) for one in dimensions.piston_diameters]),
                mean_diameter([_input(one) for one in dimensions.cylinder_diameters]),
                dimensions.correlation,
            )
    if request.a0_models is not None:
        a0 = from_models(request.a0_models, "m2", a0.parts)
    if (elasticity := request.elasticity) is not None:
        with at("elasticity"):
            b1 = distortion_from_elasticity(
                2 * math.sqrt(a0.value / math.pi),
                _input(elasticity.cylinder_outer_diameter),
                _material(elasticity.material),
                _material(elasticity.piston_material) if elasticity.piston_material else None,
                _input(elasticity.piston_bore),
            )
    if request.b1_models is not None:
        b1 = from_models(request.b1_models, "1/Pa", b1.parts)
    warnings = []
    if b1 is NOTHING:
        warnings.append("b1 is taken as exactly 0. Give elasticity or b1_models.")
    if request.a0_models is None:
        warnings.append("u(A0) is of the diameters alone, without form errors or a flow model.")
    return PrimaryValue(
        a0=a0.value,
        b1=b1.value,
        uncertainty=Uncertainty(c1=0, c2=a0.u / a0.value, c3=0, p_ave=0, c4=b1.u, exact=True),
        a0_budget=_budget(a0),
        b1_budget=_budget(b1),
        warnings=warnings,
    )


def _input(entry: Measured | None) -> Input:
    return conditions.given(as_stored(entry, values.Measured) if entry else None)


def _material(entry: MaterialEntry) -> Material:
    return Material(_input(entry.youngs_modulus), _input(entry.poisson_ratio))


def _budget(estimate: Estimate) -> list[BudgetRow]:
    rows = []
    for part in estimate.parts:
        value, u, distribution = part.given.value, part.given.u, part.given.distribution
        rows.append(
            EquationRow(part.name, "request", part.unit, value, u, distribution, part.sensitivity)
        )
    return budget_rows(rows)
