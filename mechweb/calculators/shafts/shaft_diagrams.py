"""The charts along a shaft: equivalent stress, the six components of the torsor, displacements."""

from math import hypot

from ...declaration import Axis, Dots, Line, Mark, Plot, Point, Rule, Shape
from ...language import Text
from ...messages import Phrase
from ...shafts import State
from ...units.model import Quantity
from ...units.quantities import ANGLE, FORCE, LENGTH, MOMENT, STRESS
from ..common.safety import allowable_stress
from .shaft_study import Study

SLOPE = ANGLE.shown_in("mrad", "mrad")
COMPONENTS = {
    "axial_force": (Text("Axial force", "Effort normal"), FORCE, "N"),
    "torque": (Text("Torque", "Moment de torsion"), MOMENT, "M_t"),
    "shear_y": (Text("Shear force along y", "Effort tranchant suivant y"), FORCE, "T_y"),
    "moment_z": (
        Text("Bending moment about z", "Moment fléchissant autour de z"),
        MOMENT,
        "M_{fz}",
    ),
    "shear_z": (Text("Shear force along z", "Effort tranchant suivant z"), FORCE, "T_z"),
    "moment_y": (
        Text("Bending moment about y", "Moment fléchissant autour de y"),
        MOMENT,
        "M_{fy}",
    ),
}


def _along(study: Study) -> Axis:
    return Axis("x", LENGTH, (0, study.shaft.layout.length))


def _area(points: list[Point]) -> list[Point]:
    return [(points[0][0], 0.0), *points, (points[-1][0], 0.0)]


def shaft_charts(study: Study) -> list[Plot]:
    """The equivalent stress, then the diagrams."""
    states = study.shaft.diagram(60)
    return [_stress_plot(study, states), *_diagrams(study, states)]


def _stress_plot(study: Study, states: list[State]) -> Plot:
    """The equivalent stress of each section, with the peak at each notch."""
    strength, values = study.strength, study.values
    curve = [(s.x, strength.nominal_stress(s.section, s.torsor)) for s in states]
    marks: list[Mark] = [
        Shape(_area(curve), outlined=False),
        Line(curve, Text("Nominal", "Nominale")),
    ]
    for index, check in enumerate(strength.by_notch):
        label: Phrase = "" if index else Text("At a notch", "Sur entaille")
        marks.append(Line([(check.x, 0), (check.x, check.stress)], tone="orange", thin=True))
        marks.append(Dots([(check.x, check.stress)], label, "orange", hollow=True))
    critical = strength.critical
    marks.append(
        Dots([(critical.x, critical.stress)], Text("Critical section", "Section critique"), "red")
    )
    if values["yield_strength"]:
        marks.append(Rule("y", allowable_stress(values), Text("Allowable", "Admissible"), "ink"))
    title = Text("Equivalent stress along the shaft", "Contrainte équivalente le long de l'arbre")
    return Plot(title, _along(study), Axis("σ_{eq}", STRESS), marks, wide=True, height=170)


def _diagrams(study: Study, states: list[State]) -> list[Plot]:
    """The six diagrams of the torsor, then deflection, slope and twist."""

    def chart(title: Text, symbol: str, quantity: Quantity, marks: list[Mark]) -> Plot:
        return Plot(title, _along(study), Axis(symbol, quantity), marks, main=False, height=160)

    def in_both_planes(name: str, symbols: tuple[str, str, str]) -> list[Mark]:
        parts = [(s.x, getattr(s, f"{name}_y"), getattr(s, f"{name}_z")) for s in states]
        return [
            Line([(x, y) for x, y, _ in parts], symbols[0], thin=True),
            Line([(x, z) for x, _, z in parts], symbols[1], "green", thin=True, dashed=True),
            Line([(x, hypot(y, z)) for x, y, z in parts], symbols[2], "orange"),
        ]

    plots = []
    for name, (title, quantity, symbol) in COMPONENTS.items():
        curve = [(state.x, getattr(state.torsor, name)) for state in states]
        plots.append(
            chart(title, symbol, quantity, [Shape(_area(curve), outlined=False), Line(curve)])
        )
    twist = Line([(state.x, state.twist) for state in states])
    return [
        *plots,
        chart(
            Text("Deflection", "Flèche"), "f", LENGTH, in_both_planes("deflection", ("v", "w", "f"))
        ),
        chart(Text("Slope", "Pente"), "φ", SLOPE, in_both_planes("slope", ("φ_v", "φ_w", "φ"))),
        chart(Text("Twist", "Angle de torsion"), "χ", ANGLE, [twist]),
    ]
