"""Parallel cylinders, which touch over a strip."""

from dataclasses import dataclass
from math import hypot, pi, sqrt

from ..errors import DomainError, require_finite, require_positive
from .gap import relative_curvature, require_radii
from .subsurface import AxisStress, StressPeaks, find_peaks, require_point_in_body


@dataclass(frozen=True)
class LineContact:
    """A loaded strip, in plane strain. x runs along it, y across, z into a body.

    Attributes:
        force: Normal force, in N.
        relative_radius: R, in m.
        half_width: b, in m.
        area: In m².
        mean_pressure: In Pa.
        max_pressure: p0, in Pa.
    """

    force: float
    relative_radius: float
    half_width: float
    area: float
    mean_pressure: float
    max_pressure: float

    def pressure(self, y: float) -> float:
        """Pressure at y in m from the middle, in Pa. Equation `hertz-line-pressure`."""
        require_finite(y=y)
        return self.max_pressure * sqrt(max(1 - (y / self.half_width) ** 2, 0.0))

    def axis_stress(self, depth: float, poisson: float) -> AxisStress:
        """Stresses at a depth in m, in the body that has this Poisson's ratio.

        Equation `hertz-line-stresses`.
        """
        require_point_in_body(depth, poisson)
        z = depth / self.half_width
        b_z = hypot(1, z)
        sigma_z = -self.max_pressure / b_z
        sigma_y = sigma_z / (b_z + z) ** 2
        return AxisStress(poisson * (sigma_y + sigma_z), sigma_y, sigma_z)

    def stress_peaks(self, poisson: float) -> StressPeaks:
        """Peak shear and von Mises stresses on the axis of the body with this Poisson's ratio."""
        return find_peaks(lambda depth: self.axis_stress(depth, poisson), self.half_width)

    def first_yield_force(self, safety_factor: float) -> float:
        """Force that multiplies the stresses by this factor, in N.

        Equation `hertz-line-first-yield`.
        """
        require_positive(safety_factor=safety_factor)
        return self.force * safety_factor**2


def line_contact(
    force: float, length: float, radius_1: float, radius_2: float, contact_modulus: float
) -> LineContact:
    """Width and pressure of the strip on which two parallel cylinders touch.

    Equations `hertz-line-half-width` and `hertz-line-pressure`. Holds while the strip is narrow
    beside both radii and beside its length, away from its ends.

    Args:
        force: Normal force, in N.
        length: Of the strip, in m.
        radius_1: In m: positive if convex, negative if concave, `math.inf` if flat.
        radius_2: Likewise.
        contact_modulus: E* from `combined_modulus`, in Pa.

    Examples:
        >>> round(line_contact(1e3, 0.01, 0.02, 0.02, 115e9).half_width * 1e6)
        105
    """
    require_positive(force=force, length=length, contact_modulus=contact_modulus)
    require_radii(radius_1=radius_1, radius_2=radius_2)
    curvature = relative_curvature(radius_1, radius_2)
    hollow = "radius_1" if 1 / radius_1 < 1 / radius_2 else "radius_2"
    if curvature < 0:
        radius = abs(radius_1 if hollow == "radius_1" else radius_2)
        reason = "the bodies would overlap beside the line"
        raise DomainError(hollow, reason, "overlap", radius=radius)
    if curvature == 0:
        raise DomainError(hollow, "the surfaces match and leave no gap", "no-gap")
    half_width = sqrt(4 * force / (pi * length * curvature * contact_modulus))
    area = 2 * half_width * length
    return LineContact(
        force, 1 / curvature, half_width, area, force / area, 4 * force / (pi * area)
    )
