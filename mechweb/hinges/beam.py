"""A notch hinge as a beam of varying section."""

from dataclasses import dataclass
from functools import lru_cache
from math import pi, sqrt

from ..errors import require_finite, require_poisson, require_positive
from ..numerics.quadrature import gauss_legendre
from ..numerics.roots import find_maximum
from .geometry import Notch

SHEAR_FACTOR = 6 / 5  # of a rectangle


@dataclass(frozen=True)
class Compliances:
    """The six compliances of a hinge, for loads applied at the centre of the neck.

    The axis x runs along the bar, y across the neck's thickness, z across the width.

    Attributes:
        axial: Along x, in m/N.
        lateral: Along y, in m/N.
        lateral_transverse: Along z, in m/N.
        torsion: About x, in rad/(N·m).
        bending_transverse: About y, in rad/(N·m).
        bending: About z, the hinge's own axis, in rad/(N·m).
    """

    axial: float
    lateral: float
    lateral_transverse: float
    torsion: float
    bending_transverse: float
    bending: float

    def matrix(self, offset: float = 0.0) -> tuple[tuple[float, ...], ...]:
        """The 6×6 matrix from (Fx, Fy, Fz, Mx, My, Mz) to (u, v, w, θx, θy, θz), in SI units.

        Args:
            offset: Abscissa, in m, of the point of the moving block where the loads act and the
                motion is read. The fixed block is on the negative side. At 0, the centre of the
                neck, the matrix is diagonal.
        """
        require_finite(offset=offset)
        about_z, about_y = self.bending, self.bending_transverse
        yz, zy = offset * about_z, 0.0 - offset * about_y
        return (
            (self.axial, 0.0, 0.0, 0.0, 0.0, 0.0),
            (0.0, self.lateral + offset * yz, 0.0, 0.0, 0.0, yz),
            (0.0, 0.0, self.lateral_transverse - offset * zy, 0.0, zy, 0.0),
            (0.0, 0.0, 0.0, self.torsion, 0.0, 0.0),
            (0.0, 0.0, zy, 0.0, about_y, 0.0),
            (0.0, yz, 0.0, 0.0, 0.0, about_z),
        )


@dataclass(frozen=True)
class BeamCompliances(Compliances):
    """The compliances of beam theory, with the two parts of each translation.

    Attributes:
        lateral_bending: Part of `lateral` due to bending, in m/N.
        lateral_transverse_bending: Part of `lateral_transverse` due to bending, in m/N.
        shear: Part due to shear, the same in both, in m/N.
    """

    lateral_bending: float
    lateral_transverse_bending: float
    shear: float


@dataclass(frozen=True)
class Integrals:
    """All that beam theory asks of a profile: four integrals from −ℓ to ℓ."""

    bending: float  # of 1/h³
    axial: float  # of 1/h
    lateral: float  # of x²/h³
    transverse: float  # of x²/h

    def compliances(self, width: float, young: float, poisson: float) -> BeamCompliances:
        """The compliances of a bar of this profile."""
        require_positive(width=width, young=young)
        require_poisson(poisson=poisson)
        b, E, G = width, young, young / (2 * (1 + poisson))
        in_plane = 12 * self.lateral / (E * b)
        transverse = 12 * self.transverse / (E * b**3)
        shear = SHEAR_FACTOR * self.axial / (G * b)
        return BeamCompliances(
            axial=self.axial / (E * b),
            lateral=in_plane + shear,
            lateral_transverse=transverse + shear,
            torsion=3 * self.bending / (G * b),
            bending_transverse=12 * self.axial / (E * b**3),
            bending=12 * self.bending / (E * b),
            lateral_bending=in_plane,
            lateral_transverse_bending=transverse,
            shear=shear,
        )


@lru_cache(maxsize=16)
def profile_integrals(notch: Notch) -> Integrals:
    """The four integrals, to rounding error."""
    h0, flat = notch.neck_thickness, notch.flat
    bending, axial = flat / h0**3, flat / h0
    lateral, transverse = bending * flat**2 / 3, axial * flat**2 / 3
    for panel in notch.flank.panels():
        for _, x, h, dx in notch.flank.slices(*panel):
            axial += dx / h
            bending += dx / h**3
            transverse += x * x * dx / h
            lateral += x * x * dx / h**3
    return Integrals(2 * bending, 2 * axial, 2 * lateral, 2 * transverse)


def beam_compliances(notch: Notch, width: float, young: float, poisson: float) -> BeamCompliances:
    """The six compliances by beam theory, integrated exactly along the profile.

    Beam theory is too stiff for a short notch and far too soft in torsion for a wide one:
    `plane_stress` and `solid_compliances` correct it.

    Args:
        notch: The profile and its dimensions.
        width: Width b of the bar, along the hinge's axis, in m.
        young: Young's modulus, in Pa.
        poisson: Poisson's ratio.

    Examples:
        >>> notch = Notch("hyperbolic", 0.5e-3, 5e-3, 10e-3)
        >>> round(beam_compliances(notch, 0.01, 200e9, 0.3).bending, 5)
        0.04571
    """
    return profile_integrals(notch).compliances(width, young, poisson)


def paros_weisbord_compliance(
    neck_thickness: float, radius: float, width: float, young: float
) -> float:
    """Bending compliance of a thin circular neck after Paros and Weisbord, in rad/(N·m).

    Args:
        neck_thickness: Least thickness, in m, small beside the radius.
        radius: Radius of each cut, in m.
        width: Width of the bar, in m.
        young: Young's modulus, in Pa.

    Examples:
        >>> round(paros_weisbord_compliance(0.5e-3, 5e-3, 0.01, 200e9), 4)
        0.0894
    """
    require_positive(neck_thickness=neck_thickness, radius=radius, width=width, young=young)
    return 9 * pi * sqrt(radius / neck_thickness) / (2 * young * width * neck_thickness**2)


def lateral_stress_arm(notch: Notch) -> float:
    """Greatest x (h0/h)², in m: a lateral force Q stresses the beam as a moment Q × arm would."""
    flank = notch.flank

    def arm(t: float) -> float:
        x, h, _ = flank.point(t)
        return x * (notch.neck_thickness / h) ** 2

    return find_maximum(arm, [0.0, min(2 * flank.knee, flank.end)], tolerance=1e-6)[1]


@dataclass(frozen=True)
class Drift:
    """How far a hinge turned by a pure moment departs from a pin joint.

    Attributes:
        centre: Motion along the bar, away from the fixed block, of the point of the moving block
            that began at the centre of the neck, in m. It grows as the square of the angle.
        neck: Sideways motion of the material at the middle of the neck, in m. It grows as the
            angle, and the moving block does not share it.
    """

    centre: float
    neck: float


def rotation_drift(notch: Notch, angle: float) -> Drift:
    """Drift of the centre of rotation by beam theory, to the second order in the angle.

    Args:
        notch: The profile and its dimensions.
        angle: Rotation of one block relative to the other, in rad.

    Examples:
        >>> round(rotation_drift(Notch("leaf", 0.1, 1.0, 6.0), 0.1).centre, 6)
        0.01
    """
    require_finite(angle=angle)
    first_moment, spread = _rotation_lengths(notch)
    return Drift(centre=spread * angle**2 / 2, neck=first_moment * angle)


@lru_cache(maxsize=16)
def _rotation_lengths(notch: Notch) -> tuple[float, float]:
    """The integrals of x f′ over half the notch and of f (1 − f) over all of it.

    f(x) is the share of the rotation reached at x. By parts, the second is 4 ∫ x (f − ½) f′ over
    half the notch, which has no cancellation.
    """
    flank, flat, nodes = notch.flank, notch.flat, gauss_legendre(6)
    total = profile_integrals(notch).bending
    reached = flat / notch.neck_thickness**3 / total  # f − ½ at the start of a panel
    first_moment, spread = reached * flat / 2, reached**2 * flat / 3
    for low, high in flank.panels():
        before = reached
        for t, x, h, dx in flank.slices(low, high, 8):
            share = dx / h**3 / total
            within = 0.0
            for node, weight in nodes:  # `slices`, whose generator would double the time here
                _, thick, rate = flank.point(low + node * (t - low))
                within += weight * rate / thick**3
            within *= (t - low) / total
            first_moment += x * share
            spread += x * (before + within) * share
            reached += share
    return first_moment, 4 * spread
