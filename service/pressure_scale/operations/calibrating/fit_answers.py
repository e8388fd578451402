"""The parts of a fit's answer that calibrations and tables share."""

from typing import Any

from pressure_scale.metrology.fit import Candidate, Fit
from pressure_scale.schemas.calibrations import FitCandidate


def fit_summary(fit: Fit) -> dict[str, Any]:
    """The fields of a `FitSummary`."""
    return {
        "model": fit.options.model,
        "n": fit.n,
        "dof": fit.dof,
        "s_rel": fit.s_rel,
        "chi2": fit.chi2,
        "chi2_probability": fit.chi2_probability,
    }


def fit_candidates(tried: list[Candidate]) -> list[FitCandidate]:
    return [
        FitCandidate(
            model=one.fit.options.model,
            a0=one.fit.area.a0,
            b1=one.fit.area.b1,
            b2=one.fit.area.b2,
            s_rel=one.fit.s_rel,
            dof=one.fit.dof,
            probability=one.probability,
            supported=one.supported,
        )
        for one in tried
    ]
