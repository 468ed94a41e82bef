"""The bush drawn to scale: free, fitted, and under load."""

from collections.abc import Sequence
from math import cos, pi, sin

from ...bushes import Bush, WallPoint
from ...bushes.layer import Mode
from ...declaration import Label, Line, Mark, Plot, Point, Shape
from ...language import Text
from ...numerics.grids import linear_grid
from ..common.drawing import box, circle, drawing

_STATES = (Text("Free", "Libre"), Text("Fitted", "Emmanché"), Text("Loaded", "Chargé"))
_SLEEVE = 0.12  # drawn thickness of a sleeve, over the outer radius


def _half_section(edge: Sequence[Point], length: float, level: float, sleeves: bool) -> list[Mark]:
    """Rubber above an axis at height `level`; `edge` gives (axial shift, radius) through it."""

    def line_at(z: float) -> list[Point]:
        return [(z + shift, level + radius) for shift, radius in edge]

    half = length / 2
    marks: list[Mark] = [
        Line([(-1.1 * half, level), (1.1 * half, level)], tone="muted", dashed=True, thin=True),
        Shape(line_at(-half) + line_at(half)[::-1]),
        *(Line(line_at(z), thin=True) for z in linear_grid(-half, half, 7)[1:-1]),
    ]
    if sleeves:
        thickness = _SLEEVE * edge[-1][1]
        for (shift, radius), rise in (
            (edge[0], -min(thickness, edge[0][1])),
            (edge[-1], thickness),
        ):
            left, right, y = shift - 1.06 * half, shift + 1.06 * half, level + radius
            marks.append(Shape(box(left, right, y, y + rise), tone="muted", opacity=0.5))
    return marks


def _end_view(profile: Sequence[WallPoint], level: float) -> list[Mark]:
    """Lines that were radial before the torque, seen along the axis."""

    def at(radius: float, angle: float) -> Point:
        return radius * cos(angle), level + radius * sin(angle)

    inner, outer = (circle((0, level), point.radius, 49) for point in (profile[0], profile[-1]))
    return [
        Shape(outer + inner[::-1], outlined=False),
        *(
            Line([at(point.radius, start + point.motion) for point in profile], thin=True)
            for start in linear_grid(0, 2 * pi, 9)[1:]
        ),
        *(Line(sleeve, tone="muted") for sleeve in (inner, outer)),
    ]


def section_plot(bush: Bush, mode: Mode, profile: Sequence[WallPoint]) -> Plot:
    """Three views, one under the other, at one scale."""
    c, d = bush.free_inner_diameter / 2, bush.free_outer_diameter / 2
    a, b, length = profile[0].radius, profile[-1].radius, bush.fitted_length
    pitch = 1.35 * max(b, d)
    marks = _half_section([(0, c), (0, d)], bush.free_length, 0, sleeves=False)
    marks += _half_section([(0, a), (0, b)], length, -pitch, sleeves=True)
    if mode == "axial":
        edge = [(point.motion, point.radius) for point in profile]
        marks += _half_section(edge, length, -2 * pitch, sleeves=True)
    else:
        marks += _end_view(profile, -2 * pitch)
    shift = profile[0].motion if mode == "axial" else 0
    left = min(shift, 0) - 0.56 * max(length, bush.free_length, 2 * b)
    for row, state in enumerate(_STATES):
        marks.append(Label((left, (a + b) / 2 - row * pitch), state, "left", "muted"))
    # An empty label keeps room for the words, which the frame does not measure.
    marks.append(Label((left - max(-0.75 * left, pitch), 0), ""))
    title = Text("Section, to scale", "Coupe, à l'échelle")
    return drawing(title, marks)
