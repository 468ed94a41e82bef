"""Failure criteria: the simple tension that is as severe as a given state of stress.

Each takes the three principal stresses, in Pa and in any order, and returns Pa.
"""

from math import hypot, inf, sqrt

from ..errors import require_poisson, require_positive
from .tensors import Triple


def rankine(stresses: Triple) -> float:
    """Equivalent stress by the largest principal stress, for brittle materials.

    Equation `criterion-rankine`. Takes the strength to be the same in tension and compression.

    Examples:
        >>> rankine((80.0, 0.0, -120.0))
        120.0
    """
    return max(abs(stress) for stress in stresses)


def saint_venant(stresses: Triple, poisson: float) -> float:
    """Equivalent stress by the largest principal strain, for brittle materials.

    Equation `criterion-saint-venant`.

    Examples:
        >>> saint_venant((120.0, 80.0, 0.0), 0.25)
        100.0
    """
    require_poisson(poisson=poisson)
    a, b, c = stresses
    return max(abs(a - poisson * (b + c)), abs(b - poisson * (a + c)), abs(c - poisson * (a + b)))


def tresca(stresses: Triple) -> float:
    """Equivalent stress by the largest shear stress, for ductile materials.

    Equation `criterion-tresca`.

    Examples:
        >>> tresca((120.0, 80.0, 0.0))
        120.0
    """
    return max(stresses) - min(stresses)


def von_mises(stresses: Triple) -> float:
    """Equivalent stress by the energy of distortion, for ductile materials.

    Equation `criterion-von-mises`.

    Examples:
        >>> round(von_mises((100.0, 0.0, -100.0)), 1)
        173.2
    """
    a, b, c = stresses
    return hypot(a - b, b - c, c - a) / sqrt(2)


def beltrami(stresses: Triple, poisson: float) -> float:
    """Equivalent stress by the whole strain energy; von Mises's when Poisson's ratio is 0.5.

    Equation `criterion-beltrami`.

    Examples:
        >>> round(beltrami((100.0, 0.0, -100.0), 0.3), 1)
        161.2
    """
    require_poisson(poisson=poisson)
    # As a sum of two squares, which rounding cannot make negative.
    return hypot(
        sqrt((1 - 2 * poisson) / 3) * sum(stresses),
        sqrt(2 * (1 + poisson) / 3) * von_mises(stresses),
    )


def safety_factor(strength: float, equivalent_stress: float) -> float:
    """By how much all the loads may be multiplied; infinite if the equivalent stress is zero.

    Equation `safety-factor`.

    Examples:
        >>> safety_factor(500e6, 200e6), safety_factor(500e6, 0.0)
        (2.5, inf)
    """
    require_positive(strength=strength)
    return strength / equivalent_stress if equivalent_stress else inf
