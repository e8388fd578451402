import math

import numpy as np
import pytest

from pressure_scale.metrology.budget import budget, coverage_factor, effective_dof
from pressure_scale.metrology.sources import Source, Sources


def test_effective_degrees_of_freedom_follow_the_gum():
    """JCGM 100, G.4.1: 0.25 %, 0.57 % and 0.82 % with 9, 4 and 14 give 19.0, and t = 2.09."""
    dof = effective_dof([(0.25, 9), (0.57, 4), (0.82, 14)])
    assert dof == pytest.approx(19.0, abs=0.05)
    assert coverage_factor(dof) == pytest.approx(2.09, abs=0.005)


def test_type_b_alone_has_the_normal_coverage_factor():
    assert coverage_factor(effective_dof([(1.0, math.inf)])) == pytest.approx(1.960, abs=5e-4)


def test_the_shapes_of_one_fit_share_a_row_and_its_degrees_of_freedom():
    sources = Sources.of(
        (Source(key, "calibrations/C", "type A", 8), np.array([0, size, 0, 0]))
        for key, size in (("level", 3e-6), ("slope", 4e-6))
    )
    whole = budget(sources, 1e6)
    assert [row.u_rel for row in whole.rows] == pytest.approx([5e-6])
    assert whole.dof == pytest.approx(8)
