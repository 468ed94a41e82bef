"""Outlines, and the frame of a drawing to scale."""

from collections.abc import Sequence
from math import cos, pi, sin

from ...declaration import Axis, Line, Mark, Plot, Point, Shape
from ...messages import Phrase
from ...numerics.grids import linear_grid
from ...units.quantities import LENGTH


def drawing(
    title: Phrase,
    marks: Sequence[Mark],
    *,
    height: int = Plot.height,
    wide: bool = False,
    main: bool = True,
) -> Plot:
    """Lengths at one scale both ways, with no axes."""
    axis = Axis(quantity=LENGTH)
    return Plot(
        title, axis, axis, marks, to_scale=True, bare=True, wide=wide, main=main, height=height
    )


def box(left: float, right: float, low: float, high: float) -> list[Point]:
    """The four corners of a rectangle."""
    return [(left, low), (right, low), (right, high), (left, high)]


def ellipse(
    centre: Point, a: float, b: float, count: int, start: float = 0, end: float = 2 * pi
) -> list[Point]:
    """`count` points of the ellipse of semi-axes a and b, or of an arc of it, from +x to +y."""
    x, y = centre
    return [(x + a * cos(turn), y + b * sin(turn)) for turn in linear_grid(start, end, count)]


def circle(
    centre: Point, radius: float, count: int, start: float = 0, end: float = 2 * pi
) -> list[Point]:
    """The same for a circle."""
    return ellipse(centre, radius, radius, count, start, end)


def hole(outline: Sequence[Point]) -> list[Mark]:
    """Blank out what is already drawn within a closed outline."""
    return [Shape(outline, tone="paper", opacity=1), Line(outline, thin=True)]
