import pytest

from pressure_scale.formats.fit_plot import draw_fit
from pressure_scale.metrology.curves import Area


def draw(**options):
    return draw_fit([1e6, 2e6, 3e6], [8.40001e-6, 8.4e-6, 8.40002e-6], Area(8.4e-6), **options)


@pytest.mark.parametrize(("format", "mark"), [("svg", b"<svg"), ("png", b"PNG"), ("pdf", b"%PDF")])
def test_the_same_fit_gives_the_same_picture(format, mark):
    picture = draw(format=format)
    assert mark in picture[:300]
    assert picture == draw(format=format)


def test_the_legend_names_excluded_points_only_where_there_are_any():
    assert b"Excluded" in draw(excluded=[False, True, False])
    assert b"Excluded" not in draw()
