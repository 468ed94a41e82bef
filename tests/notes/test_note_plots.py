"""A note's plots put each point where its axes say."""

import pytest
from pytest import approx

from mechweb.declaration import Arrow, Axis, Dots, Line, Plot, Rule, Shape
from mechweb.notes.document import Dot, Stroke, Words
from mechweb.notes.layout import lay_out
from mechweb.units.quantities import LENGTH
from mechweb.views.plots import plot_view
from mechweb.views.reader import Reader


def items_of(kind, x, y, *marks, **options):
    picture = lay_out(plot_view(Plot("", x, y, marks, **options), Reader("fr")), "fr")
    return [item for item in picture.items if isinstance(item, kind)]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("reverse", [False, True])
def test_a_point_lies_at_the_ticks_that_bear_its_coordinates(log, reverse):
    x, y = Axis("x", LENGTH, (1e-4, 2e-3), log, reverse), Axis("y", domain=(-30, 30))
    *labels, dot = items_of(Words | Dot, x, y, Dots([(5e-4, -20), (5e-4, 1e9)]))
    places = {label.line[0]: label.at for label in labels}
    assert dot.at == approx((places["0,5"][0], places["−20"][1]))
    assert (places["0,5"][0] > places["1"][0]) == reverse
    assert places["−20"][1] > places["20"][1]
    assert "x (mm)" in places


def test_a_drawing_to_scale_keeps_a_square_square():
    square = Shape([(0, 0), (3, 0), (3, 3), (0, 3)])
    (stroke,) = items_of(Stroke, Axis(), Axis(), square, to_scale=True, bare=True, wide=True)
    a, b, c, _ = stroke.points
    assert b[0] - a[0] == approx(b[1] - c[1])


def test_a_curve_that_leaves_the_frame_keeps_its_slope_and_stays_within_reach_of_tex():
    unit = Axis(domain=(0, 1))
    near, far = items_of(
        Stroke, unit, unit, Line([(0, 0), (0.5, 1)]), Line([(0, 0), (5e5, 1e6)]), bare=True
    )
    slopes = [(p[1][1] - p[0][1]) / (p[1][0] - p[0][0]) for p in (near.points, far.points)]
    assert slopes[0] == approx(slopes[1])
    assert max(abs(value) for point in far.points for value in point) < 400


@pytest.mark.parametrize("log", [False, True])
def test_marks_with_no_extent_are_still_drawn(log):
    marks = Dots([(2, 2)]), Arrow((2, 2), (2, 2)), Line([]), Rule("y", 2)
    assert len(items_of(Dot, Axis(log=log), Axis(log=log), *marks)) == 1
