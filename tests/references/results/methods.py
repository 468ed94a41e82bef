"""For each calculator, how its cases are drawn and how they are solved without the core."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tests.references.results import bushes, contact, elasticity, fatigue, pads, section, shaft


class Method(NamedTuple):
    """`draw` takes a seed and gives inputs; `solve` takes those and gives results."""

    draw: Callable[[int], dict]
    solve: Callable[..., dict]
    count: int


METHODS = {
    "hertz-point": Method(contact.draw_point, contact.solve_point, 12),
    "hertz-line": Method(contact.draw_line, contact.solve_line, 12),
    "bolted-block": Method(elasticity.draw_block, elasticity.solve_block, 12),
    "confined-cylinder": Method(elasticity.draw_plug, elasticity.solve_plug, 12),
    "shaft-section": Method(section.draw, section.solve, 40),
    "shaft": Method(shaft.draw, shaft.solve, 8),
    "shaft-fatigue": Method(fatigue.draw, fatigue.solve, 40),
    "rubber-pad": Method(pads.draw, pads.solve, len(pads.DISCS)),
    "bush-axial": Method(partial(bushes.draw, "force"), partial(bushes.solve, "force"), 8),
    "bush-torsion": Method(partial(bushes.draw, "torque"), partial(bushes.solve, "torque"), 8),
}


def solved_case(calculator, seed):
    method = METHODS[calculator]
    inputs = method.draw(seed)
    expected = {name: float(value) for name, value in method.solve(**inputs).items()}
    return {"inputs": inputs, "expected": expected}
