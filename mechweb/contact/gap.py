"""The gap between two unloaded bodies near the point where they touch."""

from dataclasses import dataclass
from math import atan2, cos, hypot, isinf, isnan, pi, sin

from ..errors import DomainError, require_finite

# Below this A/B, the rounding of an angle such as 180° could pass for a curvature.
_LINE_RATIO = 1e-14


@dataclass(frozen=True)
class Gap:
    """The gap A x² + B y², with A ≤ B.

    Attributes:
        a: Coefficient A along the major axis of the contact, in 1/m.
        b: Coefficient B along its minor axis, in 1/m.
        major_axis_angle: From plane a of body 1 to the major axis, in rad, in [0, π).
    """

    a: float
    b: float
    major_axis_angle: float


def require_radii(**radii: float) -> None:
    """Refuse any of the named radii that is zero or not a number."""
    for name, radius in radii.items():
        if radius == 0 or isnan(radius):
            raise DomainError(name, f"cannot be {radius!r}; a flat is math.inf", "zero-radius")


def relative_curvature(radius_1: float, radius_2: float) -> float:
    """1/R1 + 1/R2, without the cancellation of a ball in a close groove."""
    if isinf(radius_1) or isinf(radius_2):
        return 1 / radius_1 + 1 / radius_2
    return (radius_1 + radius_2) / radius_1 / radius_2


def gap_between(
    radius_1a: float, radius_1b: float, radius_2a: float, radius_2b: float, angle: float = 0.0
) -> Gap:
    """Coefficients of the gap between two bodies that touch at one point.

    Equations `hertz-gap-coefficients` and `hertz-gap-product`. A radius is positive where the
    body is convex, negative where it is concave, and `math.inf` where it is flat.

    Args:
        radius_1a: Principal radius of body 1 in its plane a, in m.
        radius_1b: Its other principal radius, in m.
        radius_2a: Principal radius of body 2 in its plane a, in m.
        radius_2b: Its other principal radius, in m.
        angle: From plane a of body 1 to plane a of body 2, in rad.

    Raises:
        InputError: The bodies would overlap, or touch along a line or over a surface.

    Examples:
        >>> gap = gap_between(-5e-3, 3.5e-3, -4e-3, 3.25e-3, angle=pi / 2)
        >>> round(gap.a, 4), round(gap.b, 4)
        (17.8571, 53.8462)
    """
    radii = {
        "radius_1a": radius_1a,
        "radius_1b": radius_1b,
        "radius_2a": radius_2a,
        "radius_2b": radius_2b,
    }
    require_radii(**radii)
    require_finite(angle=angle)
    # Pair the planes that are nearest to each other: the term in sin² then stays small.
    sine, cosine = sin(angle), cos(angle)
    if abs(sine) > abs(cosine):
        radius_2a, radius_2b, sine, cosine = radius_2b, radius_2a, -cosine, sine
    along_a = relative_curvature(radius_1a, radius_2a)
    along_b = relative_curvature(radius_1b, radius_2b)
    spread_1 = relative_curvature(radius_1a, -radius_1b)
    spread_2 = relative_curvature(radius_2a, -radius_2b)
    direct = along_a - along_b - 2 * spread_2 * sine**2
    cross = 2 * spread_2 * sine * cosine
    b = (along_a + along_b + hypot(direct, cross)) / 4
    product = (along_a * along_b + spread_1 * spread_2 * sine**2) / 4

    tightest_hollow = min(radii, key=lambda name: 1 / radii[name])
    noise = _LINE_RATIO * b * b
    if along_a + along_b < 0 or product < -noise:
        reason, radius = "the bodies would overlap around the point", abs(radii[tightest_hollow])
        raise DomainError(tightest_hollow, reason, "overlap", radius=radius)
    if b <= _LINE_RATIO * abs(spread_1):
        raise DomainError(tightest_hollow, "the surfaces match and leave no gap", "no-gap")
    if product <= noise:
        raise DomainError(tightest_hollow, "the bodies touch along a line", "line-contact")
    return Gap(min(product / b, b), b, (atan2(cross, direct) / 2 + pi / 2) % pi)
