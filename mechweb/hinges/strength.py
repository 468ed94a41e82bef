"""Peak stress in a notch hinge, and the angle that a material allows."""

from ..errors import require_finite, require_positive
from .beam import lateral_stress_arm
from .geometry import Notch
from .plane import NOMINAL, concentration_factors, plane_stress
from .solid import width_factor


def peak_stress(
    notch: Notch,
    width: float,
    moment: float = 0.0,
    axial_force: float = 0.0,
    lateral_force: float = 0.0,
) -> float:
    """Greatest stress on the surface of the notch in plane stress, in Pa.

    The peaks of the three loads are added. That of the lateral force lies to one side of the
    others, so the sum errs on the safe side. For a leaf the stress is nominal: it leaves out the
    square corners.

    Args:
        notch: The profile and its dimensions.
        width: Width of the bar, in m.
        moment: Bending moment at the centre of the neck, in N·m.
        axial_force: Along the bar, in N.
        lateral_force: Across the neck, through its centre, in N.

    Examples:
        >>> round(peak_stress(Notch("circular", 1e-3, 5e-3, 5e-3), 0.01, moment=0.5) / 1e6)
        312
    """
    require_positive(width=width)
    require_finite(moment=moment, axial_force=axial_force, lateral_force=lateral_force)
    kt, h0 = concentration_factors(notch) or NOMINAL, notch.neck_thickness
    bending = kt.bending * abs(moment)
    if lateral_force:
        bending += kt.lateral * abs(lateral_force) * lateral_stress_arm(notch)
    return 6 * bending / (width * h0**2) + kt.axial * abs(axial_force) / (width * h0)


def allowable_moment(
    notch: Notch,
    width: float,
    allowable_stress: float,
    axial_force: float = 0.0,
    lateral_force: float = 0.0,
) -> float:
    """Moment at which `peak_stress` reaches a limit, in N·m; zero if the forces alone reach it."""
    require_positive(allowable_stress=allowable_stress)
    spare = allowable_stress - peak_stress(notch, width, 0.0, axial_force, lateral_force)
    return max(spare, 0.0) / peak_stress(notch, width, moment=1.0)


def allowable_angle(
    notch: Notch,
    width: float,
    young: float,
    poisson: float,
    allowable_stress: float,
    axial_force: float = 0.0,
    lateral_force: float = 0.0,
) -> float:
    """Rotation, either way from rest, at which `peak_stress` reaches a limit, in rad.

    It is the allowable moment times the compliance at the hinge's real width, which is up to ν²
    less than in plane stress.

    Args:
        notch: The profile and its dimensions.
        width: Width of the bar, in m.
        young: Young's modulus, in Pa.
        poisson: Poisson's ratio.
        allowable_stress: The limit, in Pa.
        axial_force: Carried at the same time, in N.
        lateral_force: Likewise, in N. If the two forces alone reach the limit, the angle is zero.

    Examples:
        >>> notch = Notch("circular", 0.5e-3, 5e-3, 5e-3)
        >>> round(allowable_angle(notch, 0.01, 200e9, 0.3, 500e6), 4)
        0.0173
    """
    moment = allowable_moment(notch, width, allowable_stress, axial_force, lateral_force)
    compliance = plane_stress(notch, width, young, poisson).bending
    return moment * compliance * width_factor(notch, width, poisson)
