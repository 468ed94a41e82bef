"""A rubber known by its shear modulus or by its hardness."""

from ...declaration import POSITIVE, Bounds, Number
from ...hardness import HARDNESS_RANGE, HARDNESS_UNCERTAINTY, ModulusEstimate
from ...language import Text
from ...messages import Amount, Message, Phrase
from ...units.quantities import NUMBER, RATIO, RUBBER_STRESS

SHEAR_MODULUS = Number(
    "shear_modulus",
    Text("Shear modulus", "Module de Coulomb"),
    RUBBER_STRESS,
    "G",
    POSITIVE,
    optional=True,
)
HARDNESS = Number(
    "hardness",
    Text("Hardness, Shore A", "Dureté Shore A"),
    NUMBER,
    "H",
    Bounds(0, 100, open_low=True, open_high=True),
    optional=True,
)

_ODD_HARDNESS = Text(
    "Outside {low} to {high} Shore A, the modulus from hardness is unchecked and may be further "
    "off.",
    "En dehors de {low} à {high} Shore A, le module déduit de la dureté n'est pas vérifié et peut "
    "s'écarter davantage.",
)


def hardness_warnings(estimate: ModulusEstimate, uncertain: Text) -> list[Phrase]:
    """How loosely a hardness fixes the modulus; `uncertain` says so, and what follows from it."""
    low, high = (Amount(value, RUBBER_STRESS, 2) for value in (estimate.low, estimate.high))
    share = Amount(HARDNESS_UNCERTAINTY, RATIO)
    warnings: list[Phrase] = [Message(uncertain, low=low, high=high, share=share)]
    if not estimate.in_range:
        softest, hardest = map(Amount, HARDNESS_RANGE)
        warnings.append(Message(_ODD_HARDNESS, low=softest, high=hardest))
    return warnings
