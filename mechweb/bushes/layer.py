"""One thin cylindrical layer of a fitted bush, and its answer to a load."""

from math import asin, asinh, hypot, pi, sin, sinh, sqrt
from typing import Literal

from .geometry import Bush
from .material import Rubber

Mode = Literal["axial", "torsion"]

# At the peak of the shear law the slope vanishes; stopping just short keeps its inverse finite.
_NEARLY_ONE = 1 - 1e-15


class Layer:
    """The layer at one radius, whose shear stress is τ = αγ + βγ³.

    Attributes:
        radius: r, in m.
        q2: Q², the squared ratio of free to fitted radius.
        alpha: α, in Pa. Equations `bush-axial-law` and `bush-torsion-law`.
        beta: β, in Pa.
        section: Load over shear stress: an area in axial shear, times the radius in torsion.
        lever: Motion of the inner sleeve for a unit of γ over a unit of ln r.
    """

    __slots__ = (
        "_axial",
        "_rubber",
        "_stretch2",
        "_w0",
        "alpha",
        "beta",
        "lever",
        "q2",
        "radius",
        "section",
    )

    def __init__(self, bush: Bush, rubber: Rubber, mode: Mode, radius: float) -> None:
        self._rubber, self._axial, self.radius = rubber, mode == "axial", radius
        self.q2 = q2 = bush.squared_radius_ratio(radius)
        self._stretch2 = stretch2 = bush.axial_stretch**2
        radial2 = q2 / stretch2
        self._w0 = rubber.energy_slope(radial2 + 1 / q2 + stretch2)
        self.beta = 4 * rubber.c3 * radial2 * radial2
        area = 2 * pi * radius * bush.fitted_length
        if self._axial:
            self.alpha = 2 * radial2 * (self._w0 + rubber.c2 / q2)
            self.section, self.lever = area, radius
        else:
            self.alpha = 2 * radial2 * (self._w0 + rubber.c2 * stretch2)
            self.section, self.lever = area * radius, 1.0

    @property
    def fit_squared_stretches(self) -> tuple[float, float, float]:
        """Radial, hoop and axial, before any load."""
        return self.q2 / self._stretch2, 1 / self.q2, self._stretch2

    def nonlinearity(self, load: float) -> float:
        """The x of the root formulas: if β < 0, the load over the most this layer carries."""
        return 1.5 * abs(load) / (self.section * self.alpha) * sqrt(3 * abs(self.beta) / self.alpha)

    def strain(self, load: float) -> float:
        """γ: the root of the cubic that starts from zero, in a form that stays exact as β → 0.

        Equations `bush-root-stiffening` and `bush-root-softening`.
        """
        linear, x = load / (self.section * self.alpha), self.nonlinearity(load)
        if x < 1e-8:
            return linear
        if self.beta > 0:
            return linear * 3 * sinh(asinh(x) / 3) / x
        return linear * 3 * sin(asin(min(x, _NEARLY_ONE)) / 3) / x

    def compliance(self, strain: float) -> float:
        """Derivative of the strain with respect to the load."""
        return 1 / (self.section * (self.alpha + 3 * self.beta * strain * strain))

    def stress_differences(self, strain: float) -> tuple[float, float]:
        """σθθ − σrr and σzz − σrr, in Pa, which the unknown pressure does not enter."""
        radial2, hoop2, axial2 = self.fit_squared_stretches
        c2, strain2 = self._rubber.c2, strain * strain
        w1 = self._w0 + 2 * self._rubber.c3 * radial2 * strain2
        hoop = 2 * (w1 + c2 * axial2) * (hoop2 - radial2)
        axial = 2 * (w1 + c2 * hoop2) * (axial2 - radial2)
        along_shear = (self.alpha + self.beta * strain2) * strain2
        if self._axial:
            return hoop + 2 * c2 * strain2 / axial2, axial + along_shear
        return hoop + along_shear, axial + 2 * c2 * self.q2 * strain2

    def largest_stretch(self, strain: float) -> float:
        """The largest principal stretch, of the fit and the shear together."""
        radial2, hoop2, axial2 = self.fit_squared_stretches
        sheared2, across2 = (axial2, hoop2) if self._axial else (hoop2, axial2)
        sheared2 += radial2 * strain * strain
        in_plane = (radial2 + sheared2) / 2 + hypot((radial2 - sheared2) / 2, radial2 * strain)
        return sqrt(max(in_plane, across2))
