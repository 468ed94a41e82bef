"""A round cross-section, and the cohesion torsor that it carries."""

from dataclasses import dataclass
from math import hypot, pi

from ..errors import DomainError, require_positive


def require_round(diameter: float, bore: float, row: str = "") -> None:
    """Refuse a section with no material. `row` is the path of the table's row, with its dot."""
    require_positive(**{row + "diameter": diameter})
    if not bore >= 0:
        raise DomainError(row + "bore", f"must be zero or positive, not {bore!r}", "negative-bore")
    if bore >= diameter:
        raise DomainError(
            row + "bore",
            "must be smaller than the diameter",
            "bore-too-wide",
            bore=bore,
            diameter=diameter,
        )


@dataclass(frozen=True)
class Section:
    """A solid or hollow round section.

    Attributes:
        diameter: Outside diameter, in m.
        bore: Inside diameter, in m.

    Examples:
        >>> round(Section(0.04).second_moment * 1e12)
        125664
    """

    diameter: float
    bore: float = 0.0

    def __post_init__(self) -> None:
        require_round(self.diameter, self.bore)

    @property
    def area(self) -> float:
        """Area S, in m². Equation `shaft-section-properties`."""
        return pi * (self.diameter - self.bore) * (self.diameter + self.bore) / 4

    @property
    def second_moment(self) -> float:
        """Second moment of area I about a diameter, in m⁴."""
        return self.area * (self.diameter**2 + self.bore**2) / 16

    @property
    def polar_moment(self) -> float:
        """Polar moment of area, in m⁴."""
        return 2 * self.second_moment

    @property
    def bending_modulus(self) -> float:
        """Section modulus W, the bending moment over its largest stress, in m³."""
        return self.polar_moment / self.diameter

    def shear_area(self, poisson: float) -> float:
        """Area that gives Timoshenko's beam its stiffness in shear, in m² (Cowper's factor)."""
        m2 = (self.bore / self.diameter) ** 2
        wall = (1 + m2) ** 2
        factor = 6 * (1 + poisson) * wall / ((7 + 6 * poisson) * wall + (20 + 12 * poisson) * m2)
        return factor * self.area


@dataclass(frozen=True)
class Torsor:
    """Cohesion torsor: what the part at larger x exerts on the other, at the section's centre.

    Attributes:
        axial_force: N, positive in tension, in N.
        shear_y: Ty, in N.
        shear_z: Tz, in N.
        torque: Mt, in N·m.
        moment_y: Mfy, in N·m.
        moment_z: Mfz, in N·m.
    """

    axial_force: float = 0.0
    shear_y: float = 0.0
    shear_z: float = 0.0
    torque: float = 0.0
    moment_y: float = 0.0
    moment_z: float = 0.0

    @property
    def shear_force(self) -> float:
        """Resultant shear force T, in N."""
        return hypot(self.shear_y, self.shear_z)

    @property
    def bending_moment(self) -> float:
        """Resultant bending moment Mf, in N·m."""
        return hypot(self.moment_y, self.moment_z)
