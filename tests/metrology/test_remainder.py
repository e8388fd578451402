"""What is left of a whole uncertainty. The expected values are the definition, by hand."""

import numpy as np
import pytest

from pressure_scale.metrology.remainder import remainder
from pressure_scale.metrology.sources import Source, Sources

LOW, HIGH = 1e6, 50e6
P = np.geomspace(LOW, HIGH, 2000)


def sources(*shapes):
    labels = tuple(Source(str(index), "", "") for index in range(len(shapes)))
    return Sources(labels, np.array(shapes, float).reshape(-1, 4))


def terms(c1=0.0, c2=0.0, c4=0.0):
    return sources([c1, 0, 0, 0], [0, c2, 0, 0], [0, 0, c4, 0])


def left(whole, known):
    return sources(*remainder(whole, known, LOW, HIGH)).u(P)


def test_terms_are_taken_out_exactly():
    found = left(terms(5, 13e-6, 5e-13), terms(3, 5e-6, 4e-13))
    assert found == pytest.approx(np.sqrt((4 / P) ** 2 + 12e-6**2 + (3e-13 * P) ** 2), rel=1e-9)


@pytest.mark.parametrize(
    ("whole", "known", "most"),
    [
        (terms(c2=15e-6), terms(1, 5e-6, 2e-14), 1.005),
        (terms(c2=15e-6), terms(5, 5e-6, 2e-13), 1.0095 + 0.001),
        (sources([10, 9e-6, 0, 0]), terms(c2=5e-6), 1.0048 + 0.001),
        (terms(c2=15e-6), terms(c2=5e-6, c4=3.5e-13), 1.15),
    ],
    ids=["small terms", "large terms", "a linear sum", "used up at one end"],
)
def test_other_shapes_add_up_to_the_whole_and_never_to_less(whole, known, most):
    """A linear program gives 1.0095 and 1.0048 as the least that any one source can reach."""
    ratio = np.hypot(left(whole, known), known.u(P)) / np.maximum(whole.u(P), known.u(P))
    assert ratio.min() > 0.999
    assert ratio.max() < most


@pytest.mark.parametrize("known", [terms(c2=5e-6), terms(1, 6e-6)])
def test_nothing_is_left_of_a_whole_that_is_no_larger(known):
    assert remainder(terms(c2=5e-6), known, LOW, HIGH).shape == (0, 4)
