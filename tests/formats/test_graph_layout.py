"""The layout that stands in for Graphviz."""

import random
from itertools import combinations

import numpy as np
import pytest

from pressure_scale.formats.graph_shapes import Edge
from pressure_scale.formats.layered_layout import ARROW_LENGTH, lay_out_in_rows

BOX = (100, 60)


def random_graph(seed):
    """With circles, checks, long lines, several lines between two boxes, and loners."""
    chance = random.Random(seed)
    keys = [f"G{number}" for number in range(chance.randint(2, 25))]
    sizes = {key: (chance.randint(50, 220), chance.choice([29, 59, 89])) for key in keys}
    edges = [
        Edge(*chance.sample(keys, 2), chance.random() < 0.8) for _ in range(len(keys) * 3 // 2)
    ]
    return sizes, list(dict.fromkeys(edges))


def along(curve):
    """Points on a chain of cubic Bézier curves."""
    t = np.linspace(0, 1, 21)[:, None]
    weights = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    return np.vstack([weights @ curve[start : start + 4] for start in range(0, len(curve) - 1, 3)])


def outside(points, centre, size):
    """How far each point is outside a box. It is negative inside."""
    return (np.abs(np.subtract(points, centre)) - np.divide(size, 2)).max(axis=-1)


@pytest.mark.parametrize("seed", range(25))
def test_boxes_are_apart_and_each_line_joins_its_two_and_crosses_none(seed):
    sizes, edges = random_graph(seed)
    layout = lay_out_in_rows(sizes, edges)
    boxes = {key: (layout.centres[key], size) for key, size in sizes.items()}
    whole = (layout.width / 2, layout.height / 2), (layout.width, layout.height)
    for (centre, size), (other, its_size) in combinations(boxes.values(), 2):
        assert outside(centre, other, np.add(size, its_size)) > 0
    for centre, size in boxes.values():
        assert outside(centre, whole[0], np.subtract(whole[1], size)) < 0.01
    assert list(layout.curves) == edges
    for edge, curve in layout.curves.items():
        assert outside(curve[0], *boxes[edge.above]) == pytest.approx(0, abs=0.01)
        short = ARROW_LENGTH if edge.ranks else 0
        assert outside(curve[-1], *boxes[edge.below]) == pytest.approx(short, abs=0.01)
        points = along(curve)
        assert outside(points, *whole).max() < 0.01
        assert min(outside(points, *box).min() for box in boxes.values()) > -0.01


def test_a_gauge_is_below_its_references_and_a_check_moves_nothing():
    """P ── A ── B ── C, and Q ── C. A is checked against Q."""
    edges = [Edge(*pair) for pair in ("PA", "AB", "BC", "QC")] + [Edge("A", "Q", ranks=False)]
    centres = lay_out_in_rows(dict.fromkeys("CBAQP", BOX), edges, "PQ").centres
    p, q, a, b, c = (centres[key][1] for key in "PQABC")
    assert p == q < a < b < c


def test_of_two_standards_calibrated_against_each_other_the_one_nearer_the_primary_is_above():
    """P ── A ⇄ B"""
    edges = [Edge(*pair) for pair in ("BA", "AB", "PA")]
    centres = lay_out_in_rows(dict.fromkeys("BAP", BOX), edges, "P").centres
    assert centres["P"][1] < centres["A"][1] < centres["B"][1]


def test_a_check_does_not_hide_the_calibration_between_the_same_gauges():
    edges = [Edge("A", "B"), Edge("A", "B", ranks=False)]
    calibration, check = lay_out_in_rows(dict.fromkeys("AB", BOX), edges).curves.values()
    assert abs(calibration[0][0] - check[0][0]) > 5
    assert abs(calibration[-1][0] - check[-1][0]) > 5


def test_rows_are_ordered_so_that_lines_need_not_cross():
    """W ── A ── X ── B ── Y ── C ── Z, with A, B and C in the upper row."""
    edges = [Edge(*pair) for pair in ("BX", "BY", "CZ", "CY", "AX", "AW")]
    centres = lay_out_in_rows(dict.fromkeys("BCAXZWY", BOX), edges).centres
    order = "".join(sorted(centres, key=lambda key: centres[key][::-1]))
    assert order in ("ABCWXYZ", "CBAZYXW")


def test_boxes_without_lines_share_one_row():
    layout = lay_out_in_rows(dict.fromkeys("AB", BOX), [])
    assert layout.centres == {"A": (50, 30), "B": (164, 30)}
    assert (layout.width, layout.height) == (214, 60)
