"""Rows of the measurement equation as answers."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import TypedDict

from pressure_scale.metrology.budget import coverage_factor
from pressure_scale.metrology.equation_budget import EquationRow, combined
from pressure_scale.operations.gauges.uncertainties import finite
from pressure_scale.schemas.budgets import BudgetRow


class BudgetFields(TypedDict):
    dof: float | None
    k95: float
    budget: list[BudgetRow]


def budget_rows(rows: Sequence[EquationRow]) -> list[BudgetRow]:
    u, _ = combined(rows)
    return [
        BudgetRow(
            **asdict(row) | {"dof": finite(row.dof)},
            contribution=row.contribution,
            share=(row.contribution / u) ** 2 if u else 0.0,
        )
        for row in sorted(rows, key=lambda row: -row.contribution)
    ]


def budgeted(rows: Sequence[EquationRow]) -> BudgetFields:
    _, dof = combined(rows)
    return {"dof": finite(dof), "k95": coverage_factor(dof), "budget": budget_rows(rows)}
