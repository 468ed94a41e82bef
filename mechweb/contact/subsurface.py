"""Stresses on the axis of a contact, and their peaks."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import hypot, sqrt

from ..errors import require_not_negative, require_poisson, require_positive
from ..numerics.grids import linear_grid
from ..numerics.roots import find_maximum


@dataclass(frozen=True)
class AxisStress:
    """Principal stresses at a point of the axis, in Pa, positive in tension.

    Attributes:
        sigma_x: Along the major axis of the ellipse, or along the cylinders.
        sigma_y: Across the contact.
        sigma_z: Along the load.
    """

    sigma_x: float
    sigma_y: float
    sigma_z: float

    @property
    def shear(self) -> float:
        """Largest shear stress, in Pa. Equation `hertz-equivalent-stresses`."""
        stresses = self.sigma_x, self.sigma_y, self.sigma_z
        return (max(stresses) - min(stresses)) / 2

    @property
    def von_mises(self) -> float:
        """Von Mises stress, in Pa. Equation `hertz-equivalent-stresses`."""
        x, y, z = self.sigma_x, self.sigma_y, self.sigma_z
        return hypot(x - y, y - z, z - x) / sqrt(2)


@dataclass(frozen=True)
class StressPeaks:
    """The highest stresses on the axis of one body.

    Attributes:
        max_shear: In Pa.
        max_shear_depth: In m; 0 when the peak is at the surface.
        max_von_mises: In Pa.
        max_von_mises_depth: In m; 0 when the peak is at the surface.
    """

    max_shear: float
    max_shear_depth: float
    max_von_mises: float
    max_von_mises_depth: float

    def safety_factor(self, yield_strength: float) -> float:
        """Yield strength, in Pa, over the peak von Mises stress. Equation `hertz-first-yield`."""
        require_positive(yield_strength=yield_strength)
        return yield_strength / self.max_von_mises


def require_point_in_body(depth: float, poisson: float) -> None:
    """Refuse a point above the surface, or an impossible material."""
    require_poisson(poisson=poisson)
    require_not_negative(depth=depth)


def find_peaks(stress_at: Callable[[float], AxisStress], half_width: float) -> StressPeaks:
    """Search the axis, from the surface down, for both peaks."""
    stress_at = cache(stress_at)
    # The deepest peak, that of a line contact, is at 0.79 half-widths.
    depths = linear_grid(0.0, 1.2 * half_width, 13)
    shear_depth, shear = find_maximum(lambda z: stress_at(z).shear, depths, 1e-7)
    von_mises_depth, von_mises = find_maximum(lambda z: stress_at(z).von_mises, depths, 1e-7)
    return StressPeaks(shear, shear_depth, von_mises, von_mises_depth)
