"""The hyperbolic notch in closed form: Debongnie's results, and plane elasticity's."""

from dataclasses import dataclass
from math import asinh, atan, cos, log, pi, sin, sqrt, tan

from ..errors import DomainError, require_positive
from ..numerics.quadrature import integrate
from .beam import BeamCompliances, Integrals
from .geometry import Notch

FIT_LIMIT = 0.5
"""Greatest h0/a for which the fitted factors were made."""

ASYMPTOTE_LIMIT = 1.0
"""Greatest h0/a for which the asymptotic forms are given: one of them vanishes at 4/e."""


@dataclass(frozen=True)
class Hyperbola:
    """The flank h = h0 cosh φ, x = A sinh φ.

    Attributes:
        scale: The length A, in m.
        end_parameter: The value φ* of φ at x = ℓ.
        asymptote_angle: Angle α between each asymptote and the bar's axis, in rad.
    """

    scale: float
    end_parameter: float
    asymptote_angle: float


def hyperbola(notch: Notch) -> Hyperbola:
    """The parameters of a hyperbolic notch's flank.

    Examples:
        >>> round(hyperbola(Notch("hyperbolic", 1e-6, 1.0, 1.0)).asymptote_angle, 4)
        0.7854
    """
    if notch.profile != "hyperbolic":
        raise DomainError("profile", "must be hyperbolic", "not-hyperbolic")
    scale = notch.flank.knee
    return Hyperbola(
        scale, asinh(notch.half_length / scale), atan(notch.neck_thickness / (2 * scale))
    )


@dataclass(frozen=True)
class CorrectionFactors:
    """Ratios of the asymptotic compliances of a hyperbolic notch to the exact ones.

    Attributes:
        k1: For bending and torsion.
        k2: For extension, transverse bending and shear.
        k3: For the bending part of the lateral translation.
        k4: For the bending part of the transverse translation.
    """

    k1: float
    k2: float
    k3: float
    k4: float


def correction_factors(thickness_ratio: float) -> CorrectionFactors:
    """Debongnie's exact factors K1 to K4, for a ratio h0/a.

    Examples:
        >>> round(correction_factors(0.5).k3, 6)
        1.510747
    """
    require_positive(thickness_ratio=thickness_ratio)
    eta = thickness_ratio
    root, k1, logarithm = sqrt(1 + eta), 1 + eta / 2, log(4 / eta)
    phi = asinh(2 * root / eta)
    return CorrectionFactors(
        k1=k1,
        k2=logarithm * root / phi,
        k3=(logarithm - 1) * root**3 / (phi - root / k1),
        k4=root**3 / (root * k1 - eta**2 * phi / 4),
    )


def fitted_factors(thickness_ratio: float) -> CorrectionFactors:
    """Debongnie's short forms of the factors, within 0.94 % for h0/a up to 0.5.

    Examples:
        >>> round(fitted_factors(0.5).k3, 6)
        1.510563
    """
    require_positive(thickness_ratio=thickness_ratio)
    eta = thickness_ratio
    return CorrectionFactors(
        k1=1 + eta / 2,
        k2=1 + 0.11 * sin(pi * eta),
        k3=(1 + 2.29 * eta) / (1 + 0.84 * eta),
        k4=1 + 0.63 * eta,
    )


def asymptotic_compliances(
    notch: Notch,
    width: float,
    young: float,
    poisson: float,
    factors: CorrectionFactors | None = None,
) -> BeamCompliances:
    """Beam compliances of a hyperbolic notch as h0/a tends to zero, divided by any factors.

    Args:
        notch: A hyperbolic notch, with h0/a at most 1.
        width: Width of the bar, in m.
        young: Young's modulus, in Pa.
        poisson: Poisson's ratio.
        factors: `fitted_factors` gives the corrected forms, `correction_factors` the exact ones.

    Examples:
        >>> notch = Notch("hyperbolic", 0.5e-3, 5e-3, 10e-3)
        >>> round(asymptotic_compliances(notch, 0.01, 200e9, 0.3).bending, 5)
        0.048
    """
    hyperbola(notch)
    if notch.thickness_ratio > ASYMPTOTE_LIMIT:
        reason = "must not exceed the depth of the notch for the asymptotic forms to have a meaning"
        raise DomainError("neck_thickness", reason, "no-asymptote")
    k = factors or CorrectionFactors(1.0, 1.0, 1.0, 1.0)
    h0, a, l = notch.neck_thickness, notch.notch_depth, notch.half_length
    logarithm = log(4 * a / h0)
    return Integrals(
        bending=l / (a * h0**2) / k.k1,
        axial=l / a * logarithm / k.k2,
        lateral=(l / a) ** 3 * (logarithm - 1) / 4 / k.k3,
        transverse=l**3 / (2 * a) / k.k4,
    ).compliances(width, young, poisson)


@dataclass(frozen=True)
class DeepNotch:
    """Bending, in exact plane stress, of a plate between two hyperbolas that never end.

    Attributes:
        compliance: In rad/(N·m).
        concentration: Stress at the root of the notch over 6M/(b h0²).
    """

    compliance: float
    concentration: float


def deep_notch(notch: Notch, width: float, young: float) -> DeepNotch:
    """The limit that a hyperbolic notch of any ℓ/a reaches as its neck grows thin.

    Args:
        notch: A hyperbolic notch.
        width: Width of the bar, in m.
        young: Young's modulus, in Pa.

    Examples:
        >>> round(deep_notch(Notch("hyperbolic", 1e-6, 1.0, 1.0), 1.0, 1.0).concentration, 4)
        1.3333
    """
    require_positive(width=width, young=young)
    alpha = hyperbola(notch).asymptote_angle
    if alpha < 0.1:  # the closed form is a difference of near-equal terms
        wedge = integrate(lambda v: 4 * v * sin(2 * v), 0, alpha, order=5)
    else:
        wedge = sin(2 * alpha) - 2 * alpha * cos(2 * alpha)
    return DeepNotch(
        compliance=32 * sin(alpha) ** 2 / (young * width * notch.neck_thickness**2 * wedge),
        concentration=8 * sin(alpha) ** 2 * tan(alpha) / (3 * wedge),
    )
