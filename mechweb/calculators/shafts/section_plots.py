"""The views of a section: where it is most stressed, and the stress round its surface."""

from math import cos, hypot, pi, sin

from ...declaration import Arrow, Axis, Dots, Label, Line, Mark, Plot, Point, Shape
from ...language import Text
from ...numerics.grids import linear_grid
from ...shafts import Section, StressField, StressPoint, Torsor
from ...units.quantities import ANGLE, STRESS
from ..common.drawing import circle, drawing, hole

_POINTS = 73


def _seen(y: float, z: float) -> Point:
    """Looking at the cut face of the left part, x points at the reader: y is up and z is left."""
    return -z, y


def _drawing(section: Section, torsor: Torsor, point: StressPoint) -> Plot:
    radius = section.diameter / 2
    marks: list[Mark] = [Shape(circle((0, 0), radius, _POINTS))]
    if section.bore:
        marks += hole(circle((0, 0), section.bore / 2, _POINTS))
    marks += [
        Arrow((0, 0), _seen(1.3 * radius, 0), "muted"),
        Arrow((0, 0), _seen(0, 1.3 * radius), "muted"),
        Label(_seen(1.3 * radius, 0), "y", "right", "muted"),
        Label(_seen(0, 1.3 * radius), "z", "above", "muted"),
    ]
    if moment := torsor.bending_moment:
        y, z = (1.2 * radius * part / moment for part in (torsor.moment_y, torsor.moment_z))
        label = Text("Axis of bending", "Axe de flexion")
        marks.append(Line([_seen(y, z), _seen(-y, -z)], label, "purple", dashed=True, thin=True))
    if force := torsor.shear_force:
        tip = _seen(*(0.55 * radius * part / force for part in (torsor.shear_y, torsor.shear_z)))
        marks += [Arrow((0, 0), tip, "green"), Label(tip, "T", "right", "green")]
    worst = _seen(point.radius * cos(point.angle), point.radius * sin(point.angle))
    marks += [
        Dots([worst], Text("Worst point", "Point critique"), "orange"),
        Label(worst, "M", "right" if worst[0] > 0 else "left", "orange"),
    ]
    return drawing(Text("The section", "La section"), marks, height=190)


def _round_the_section(
    section: Section, field: StressField, point: StressPoint, uniform: bool
) -> Plot:
    rho = 2 * point.radius / section.diameter
    stresses = [(angle, field.at(rho, angle)) for angle in linear_grid(0, 2 * pi, _POINTS)]
    marks: list[Mark] = [
        Line([(angle, s[0]) for angle, s in stresses], "σ", thin=True),
        Line(
            [(angle, hypot(*s[1:])) for angle, s in stresses], "τ", "green", thin=True, dashed=True
        ),
        Line([(angle, field.equivalent(s, "tresca")) for angle, s in stresses], "σ_T", "orange"),
        Dots(
            [(point.angle, point.equivalent)],
            Text("With T/S", "Avec T/S") if uniform else "",
            "orange",
        ),
    ]
    title = Text("Stresses on the circle through M", "Contraintes sur le cercle passant par M")
    return Plot(title, Axis("θ", ANGLE, (0, 2 * pi)), Axis("σ", STRESS), marks, height=190)


def section_plots(
    section: Section, torsor: Torsor, field: StressField, point: StressPoint, uniform: bool
) -> list[Plot]:
    """The drawing and the chart. The curves are the real stresses, even for the hand method."""
    return [_drawing(section, torsor, point), _round_the_section(section, field, point, uniform)]
