"""For a note: the symbols of a fit that are neither inputs nor results, and their place."""

from collections.abc import Sequence
from math import log

from ...bushes import Measurement, RubberFit, nominal_stress
from ...bushes.material import THINNING
from ...language import Text
from ...units.quantities import NUMBER, RUBBER_STRESS, SQUARED_STRESS
from ..common.symbols import Symbols, amounts

FIT_PLACES = {
    "rubber-test-stress": Text(
        "Fitted model, at the end of the shortest test",
        "Modèle identifié, à la fin de l'essai le plus court",
    )
}


def fit_symbols(points: Sequence[Measurement], fit: RubberFit) -> Symbols:
    """The sum of squares, and the model's stresses where the shortest of the tests ends."""

    def reach(stretch: float) -> float:
        return abs(log(stretch))

    tests = ([p.stretch for p in points if p.test == test and p.stretch != 1] for test in THINNING)
    stretch = min((max(stretches, key=reach) for stretches in tests if stretches), key=reach)
    stresses = {}
    for letter, (test, thinning) in zip("ues", THINNING.items(), strict=True):
        first = stretch**2 + stretch ** (2 * thinning - 2) + stretch ** (-2 * thinning)
        stresses[f"P{letter}"] = nominal_stress(fit.rubber, test, stretch)
        stresses[f"W{letter}"] = fit.rubber.energy_slope(first)
    return (
        amounts(RUBBER_STRESS, **stresses)
        | amounts(NUMBER, stretch=stretch)
        | amounts(SQUARED_STRESS, Ssq=sum(residual * residual for residual in fit.residuals))
    )
