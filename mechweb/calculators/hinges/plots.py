"""The drawing and the charts of `notch-hinge`."""

from itertools import pairwise

from ... import hinges
from ...declaration import (
    Arrow,
    Axis,
    Label,
    Line,
    Mark,
    Plot,
    Point,
    Rule,
    Shape,
    Tone,
    Values,
)
from ...hinges import Concentrations, Notch
from ...hinges.plane import NOMINAL, is_too_stubby
from ...language import Text
from ...messages import Amount, Message
from ...numerics.grids import linear_grid
from ...units.quantities import (
    LENGTH,
    STRESS,
)
from ..common.drawing import drawing
from ..common.safety import allowable_stress
from .form import PROFILE_NAMES, rivals_of

TONES: dict[str, Tone] = {
    "hyperbolic": "blue",
    "parabolic": "green",
    "circular": "orange",
    "elliptic": "purple",
    "corner-filleted": "red",
    "leaf": "muted",
}


def _sections(notch: Notch, count: int = 24) -> list[Point]:
    """Abscissa and thickness from one end of the notch to the other."""
    half = notch.outline(count)
    if notch.flat:
        half[:2] = [(x, notch.neck_thickness) for x in linear_grid(0, notch.flat, 9)]
    return [(-x, h) for x, h in half[:0:-1]] + half


def _stresses(
    notch: Notch, width: float, loads: tuple[float, float, float], kt: Concentrations
) -> list[Point]:
    moment, axial, lateral = loads
    return [
        (
            x,
            (6 * abs(kt.bending * moment - kt.lateral * lateral * x) / h + kt.axial * abs(axial))
            / (width * h),
        )
        for x, h in _sections(notch)
    ]


def _drawing(notch: Notch, stresses: list[Point]) -> Plot:
    l, top = notch.half_length, notch.bar_thickness / 2
    end, gap = l + 0.7 * max(top, l / 3), 0.12 * max(top, l / 2)
    sections = _sections(notch)
    upper = [(-end, top), *((x, h / 2) for x, h in sections), (end, top)]
    marks: list[Mark] = [Shape(upper + [(x, -y) for x, y in reversed(upper)], tone="muted")]
    peak = max(stress for _, stress in stresses)
    for ((x1, h1), (x2, h2)), ((_, s1), (_, s2)) in zip(
        pairwise(sections), pairwise(stresses), strict=True
    ):
        slab = [(x1, h1 / 2), (x2, h2 / 2), (x2, -h2 / 2), (x1, -h1 / 2)]
        if (shade := (s1 + s2) / (2 * peak)) > 0.02:  # any less does not show
            marks.append(Shape(slab, tone="orange", opacity=round(shade, 2), outlined=False))
    length = Message(Text("2ℓ = {size}", "2ℓ = {size}"), size=Amount(2 * l, LENGTH))
    marks.append(Arrow((-l, -top - gap), (l, -top - gap), "muted", both_ends=True))
    marks.append(Label((0, -top - gap), length, "below", "muted"))
    title = Text("To scale, shaded by stress", "À l'échelle, teinté selon la contrainte")
    return drawing(title, marks, height=200)


def _profiles_plot(notch: Notch) -> Plot:
    marks = [
        Line(
            [(x, h / 2) for x, h in rival.outline(24)],
            PROFILE_NAMES[name],
            TONES[name],
            thin=name != notch.profile,
        )
        for name, rival in rivals_of(notch).items()
        if rival
    ]
    y = Axis("h/2", LENGTH, domain=(0, notch.bar_thickness / 2))
    return Plot(
        Text("Profiles compared", "Profils comparés"), Axis("x", LENGTH), y, marks, height=200
    )


def plots(notch: Notch, values: Values, outputs: dict[str, float]) -> list[Plot]:
    """The part, the stress along its neck, and its rivals."""
    width = values["width"]
    if outputs.get("peak_stress"):
        loads = outputs.get("bending_moment", 0.0), values["axial_force"], values["lateral_force"]
        axis = Axis("σ", STRESS)
    else:  # the shape alone, under a moment whose nominal stress is 1
        loads, axis = (width * notch.neck_thickness**2 / 6, 0.0, 0.0), Axis("σ b h_0^2 / 6M")
    beam = _stresses(notch, width, loads, NOMINAL)
    marks: list[Mark] = [Line(beam, Text("Beam theory", "RDM"), "muted", dashed=True)]
    if not is_too_stubby(notch) and (kt := hinges.concentration_factors(notch)):
        marks.append(
            Line(
                _stresses(notch, width, loads, kt),
                Text("With K_t", "Avec K_t"),
                "orange",
            )
        )
    if "safety_factor" in outputs and outputs["safety_factor"] < 3 * values["required_safety"]:
        marks.append(Rule("y", allowable_stress(values), Text("Allowable", "Admissible"), "red"))
    title = Text("Stress along the neck", "Contrainte le long du col")
    stress = Plot(title, Axis("x", LENGTH), axis, marks, height=200)
    return [_drawing(notch, beam), stress, _profiles_plot(notch)]
