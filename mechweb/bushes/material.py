"""Zahorski's incompressible rubber: its stress in the standard tests, and its stability."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from ..errors import require_choice, require_finite, require_positive
from ..numerics.grids import geometric_grid
from ..numerics.roots import find_root

Test = Literal["uniaxial", "equibiaxial", "pure_shear"]

#: In each test the principal stretches are λ, λ^(n − 1) and, across the free faces, λ^(−n).
THINNING: dict[Test, float] = {"uniaxial": 0.5, "equibiaxial": 2.0, "pure_shear": 1.0}


@dataclass(frozen=True)
class Rubber:
    """The constants, in Pa, of the energy W = C1 (I1 − 3) + C2 (I2 − 3) + C3 (I1² − 9).

    Equation `rubber-energy`. With C3 = 0 it is Mooney's; with C2 = 0 too, neo-Hookean.

    Attributes:
        c1: C1. The C10 of finite-element codes is C1 + 6 C3.
        c2: C2, their C01.
        c3: C3, their C20. The rubber stiffens in shear if it is positive, softens if negative.
    """

    c1: float
    c2: float = 0.0
    c3: float = 0.0

    def __post_init__(self) -> None:
        require_finite(**vars(self))

    @property
    def shear_modulus(self) -> float:
        """Modulus at small strain, G, in Pa. Equation `rubber-shear-modulus`."""
        return 2 * (self.c1 + self.c2 + 6 * self.c3)

    @property
    def c10(self) -> float:
        """C10 of the same energy as a polynomial, in Pa. Equation `rubber-polynomial-constants`."""
        return self.c1 + 6 * self.c3

    def energy_slope(self, first_invariant: float) -> float:
        """W1, the derivative of the energy with respect to I1, in Pa."""
        return self.c1 + 2 * self.c3 * first_invariant


def nominal_stress(rubber: Rubber, test: Test, stretch: float) -> float:
    """Force over the initial section of a test piece, in Pa. Equation `rubber-test-stress`.

    Args:
        rubber: The material.
        test: `uniaxial`, `equibiaxial` or `pure_shear`.
        stretch: Length over initial length in the direction of the force; below 1 in compression.

    Examples:
        >>> nominal_stress(Rubber(0.2e6), "uniaxial", 2.0)
        700000.0
    """
    _require_test(test, stretch)
    pulled, lateral, free = _squared_stretches(test, stretch)
    slope = rubber.energy_slope(pulled + lateral + free)
    return 2 * (pulled - free) / stretch * (slope + rubber.c2 * lateral)


def stability_margin(rubber: Rubber, squared_stretches: tuple[float, float, float]) -> float:
    """Positive, in Pa, where any further stretching takes work (Drucker's condition).

    It is the least eigenvalue of the energy's Hessian in two of the logarithmic strains, over 4.
    """
    x, y, z = squared_stretches
    slope, c2, c3 = rubber.energy_slope(x + y + z), rubber.c2, rubber.c3
    shared = slope * z + c2 / z
    xx = shared + slope * x + c2 / x + 2 * c3 * (x - z) ** 2
    yy = shared + slope * y + c2 / y + 2 * c3 * (y - z) ** 2
    xy = shared + 2 * c3 * (x - z) * (y - z)
    return (xx + yy) / 2 - abs(complex((xx - yy) / 2, xy))


def stability_limit(rubber: Rubber, test: Test, stretch: float) -> float | None:
    """The stretch at which a test first turns unstable on its way from 1 to `stretch`, if it does.

    Examples:
        >>> stability_limit(Rubber(0.4e6, 0.1e6), "uniaxial", 7) is None
        True
        >>> round(stability_limit(Rubber(0.46e6, 0.1e6, -0.01e6), "uniaxial", 7), 2)
        3.46
    """
    _require_test(test, stretch)

    def margin(at: float) -> float:
        return stability_margin(rubber, _squared_stretches(test, at))

    if margin(1) <= 0:
        return 1.0
    if stretch == 1 or min(rubber.c1, rubber.c2, rubber.c3) >= 0:  # the energy is then convex
        return None
    for before, after in pairwise(geometric_grid(1, stretch, 120)):
        if margin(after) <= 0:
            return find_root(margin, before, after)
    return None


def _require_test(test: Test, stretch: float) -> None:
    require_choice(THINNING, test=test)
    require_positive(stretch=stretch)


def _squared_stretches(test: Test, stretch: float) -> tuple[float, float, float]:
    pulled, free = stretch * stretch, stretch ** (-2 * THINNING[test])
    return pulled, 1 / (pulled * free), free
