"""Mohr's circles, and the envelopes of the five criteria."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from ...declaration import Axis, Dots, Label, Line, Mark, Plot, Point, Shape, Tone
from ...elasticity import beltrami, rankine, saint_venant, tresca, von_mises
from ...elasticity.tensors import Triple
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import STRESS
from ..common.drawing import circle

PRINCIPAL_SYMBOLS = ("σ_I", "σ_{II}", "σ_{III}")


@dataclass(frozen=True)
class Criterion:
    """How a criterion is named and drawn; the brittle ones are dashed."""

    name: str
    symbol: str
    tone: Tone
    brittle: bool = False


CRITERIA = {
    "rankine": Criterion("Rankine", "R", "muted", brittle=True),
    "saint_venant": Criterion("Saint-Venant", "SV", "purple", brittle=True),
    "tresca": Criterion("Tresca", "T", "blue"),
    "beltrami": Criterion("Beltrami", "B", "green"),
    "von_mises": Criterion("von Mises", "vM", "orange"),
}


def equivalents(poisson: float | None) -> dict[str, Callable[[Triple], float]]:
    """The criteria that can be evaluated: two of them need Poisson's ratio."""
    if poisson is None:
        return {"rankine": rankine, "tresca": tresca, "von_mises": von_mises}
    return {
        "rankine": rankine,
        "saint_venant": lambda stresses: saint_venant(stresses, poisson),
        "tresca": tresca,
        "beltrami": lambda stresses: beltrami(stresses, poisson),
        "von_mises": von_mises,
    }


def mohr_plot(stresses: Triple) -> Plot:
    """The three circles; every facet's stress lies in the shaded part."""

    def through(high: float, low: float) -> list[Point]:
        return circle(((high + low) / 2, 0), (high - low) / 2, 61)

    first, second, third = stresses
    marks: list[Mark] = [Shape(through(first, third))]
    for high, low in ((first, second), (second, third)):
        marks.append(Shape(through(high, low), tone="paper", opacity=1, outlined=False))
        marks.append(Line(through(high, low), thin=True))
    margin = 0.18 * ((first - third) or abs(first) or 1e6)
    marks.append(Dots([(stress, 0) for stress in stresses], tone="ink"))
    marks.append(Label((first, 0), PRINCIPAL_SYMBOLS[0], "right"))
    if min(first - second, second - third) > margin / 2:
        side: Literal["left", "right"] = "left" if 2 * second > first + third else "right"
        marks.append(Label((second, 0), PRINCIPAL_SYMBOLS[1], side))
    marks.append(Label((third, 0), PRINCIPAL_SYMBOLS[2], "left"))
    title = Text("Mohr's circles", "Cercles de Mohr")
    across = Axis("σ", STRESS, (third - margin, first + margin))
    half_height = (first - third) / 2 or margin
    return Plot(
        title,
        across,
        Axis("τ", STRESS, (-half_height, half_height)),
        marks,
        to_scale=True,
        height=230,
    )


def envelope_lines(
    criteria: Mapping[str, Callable[[Triple], float]],
    strength: float,
    state: Callable[[float, float], Triple],
    reach: float,
) -> list[Mark]:
    """Where each criterion equals the strength, in a plane of states through the origin."""
    directions = circle((0, 0), 1, 121)
    lines: list[Mark] = []
    for key, equivalent in criteria.items():
        # An envelope that is open, along the hydrostatic axis, is closed beyond the frame.
        sizes = [strength / max(equivalent(state(*d)), strength / (4 * reach)) for d in directions]
        points = [(size * x, size * y) for size, (x, y) in zip(sizes, directions, strict=True)]
        style = CRITERIA[key]
        thin = key not in ("tresca", "von_mises")
        lines.append(Line(points, style.name, style.tone, dashed=style.brittle, thin=thin))
    return lines


def envelope_plot(stresses: Triple, poisson: float | None, strength: float | None) -> Plot:
    """The envelopes in a plane that holds both the origin and the state.

    The smallest principal stress keeps its ratio to the largest, so distances along the ray from
    the origin are in the ratio of the safety factor even for a triaxial state.
    """
    criteria = equivalents(poisson)
    least, middle, most = sorted(range(3), key=lambda index: abs(stresses[index]))
    across, up = sorted((middle, most))
    ratio = stresses[least] / stresses[most] if stresses[most] else 0.0
    limit = strength or max(criterion(stresses) for criterion in criteria.values()) or 1e6
    reach = max(1.5 * limit, 1.15 * abs(stresses[most]))

    def state(x: float, y: float) -> Triple:
        return x, y, ratio * (x if most == across else y)

    point = stresses[across], stresses[up]
    marks = envelope_lines(criteria, limit, state, reach)
    marks += [Line([(0, 0), point], tone="ink", thin=True), Dots([point], tone="ink")]
    title: Phrase = Message(
        Text("Envelopes at {limit}", "Enveloppes à {limit}"), limit=Amount(limit, STRESS)
    )
    if abs(ratio) > 1e-9:
        title = Message(
            Text("{title}, {least} = {ratio} {most}", "{title}, {least} = {ratio} {most}"),
            title=title,
            least=PRINCIPAL_SYMBOLS[least],
            ratio=Amount(ratio, digits=2),
            most=PRINCIPAL_SYMBOLS[most],
        )
    x, y = (Axis(PRINCIPAL_SYMBOLS[index], STRESS, (-reach, reach)) for index in (across, up))
    return Plot(title, x, y, marks, to_scale=True, height=230)
