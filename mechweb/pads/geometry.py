"""The shape of a layer of rubber, and the properties of its plan."""

from dataclasses import dataclass, replace
from math import pi, sqrt

from ..errors import DomainError, require_choice, require_positive

SHAPES = ("disc", "annulus", "rectangle", "strip", "ellipse", "hollow-ellipse")

# Further apart than this, two dimensions are not those of one part.
_EXTREME_RATIO = 1e6


@dataclass(frozen=True)
class Pad:
    """One layer of rubber, bonded between two rigid parallel plates, with free sides.

    Attributes:
        shape: One of `SHAPES`. A strip is a rectangle so long that its ends are ignored.
        length: Full size of the plan along x, in m; for a round pad, its diameter.
        width: Full size of the plan along y, in m; for a round pad, its diameter.
        height: Thickness of the rubber, in m.
        hole_ratio: Size of the hole over that of the outline, to which it is similar.

    Examples:
        >>> Pad.disc(diameter=0.04, height=0.01).shape_factor
        1.0
    """

    shape: str
    length: float
    width: float
    height: float
    hole_ratio: float = 0.0

    def __post_init__(self) -> None:
        require_choice(SHAPES, shape=self.shape)
        require_positive(length=self.length, width=self.width, height=self.height)
        if self.is_round and self.length != self.width:
            raise DomainError("width", "must equal the length of a round pad", "not-round")
        if self.shape in ("annulus", "hollow-ellipse"):
            if not 0 < self.hole_ratio < 1:
                raise DomainError("hole_ratio", "must lie between 0 and 1", "hole-ratio")
        elif self.hole_ratio != 0:
            raise DomainError("hole_ratio", f"a {self.shape} has no hole", "no-hole")
        for name, ratio in (("length", self.aspect), ("height", self.thinness)):
            if not 1 / _EXTREME_RATIO <= ratio <= _EXTREME_RATIO:
                raise DomainError(
                    name, "is out of all proportion to the other dimensions", "disproportion"
                )

    @classmethod
    def disc(cls, diameter: float, height: float) -> "Pad":
        """A solid round pad; sizes in m."""
        require_positive(diameter=diameter)
        return cls("disc", diameter, diameter, height)

    @classmethod
    def annulus(cls, diameter: float, hole_diameter: float, height: float) -> "Pad":
        """A round pad with a central hole, open to the air; sizes in m."""
        require_positive(diameter=diameter, hole_diameter=hole_diameter)
        if hole_diameter >= diameter:
            raise DomainError(
                "hole_diameter",
                "must be smaller than the diameter, or no rubber is left",
                "hole-too-wide",
                diameter=diameter,
                hole_diameter=hole_diameter,
            )
        return cls("annulus", diameter, diameter, height, hole_diameter / diameter)

    @classmethod
    def from_proportions(
        cls, shape: str, thinness: float, aspect: float = 1.0, hole_ratio: float = 0.0
    ) -> "Pad":
        """The pad of height 1 that has these properties. A strip is given a length of 1."""
        width = 2 * thinness / (1 - hole_ratio) if 0 < hole_ratio < 1 else thinness
        return cls(shape, 1.0 if shape == "strip" else aspect * width, width, 1.0, hole_ratio)

    @property
    def is_round(self) -> bool:
        """Whether every horizontal direction is alike."""
        return self.shape in ("disc", "annulus")

    @property
    def is_rectangular(self) -> bool:
        """Whether the plan has straight sides."""
        return self.shape in ("rectangle", "strip")

    @property
    def is_turned(self) -> bool:
        """Whether the long side lies along y. A strip is endless along x, whatever its length."""
        return self.width > self.length and self.shape != "strip"

    def turned(self) -> "Pad":
        """The same pad after a quarter turn about its vertical axis."""
        return replace(self, length=self.width, width=self.length)

    def upright(self) -> "Pad":
        """The same pad with its long side along x."""
        return self.turned() if self.is_turned else self

    @property
    def aspect(self) -> float:
        """Long side over short side."""
        return max(self.length / self.width, self.width / self.length)

    @property
    def thinness(self) -> float:
        """Narrowest span of rubber between two free sides, over the height."""
        span = self.length if self.is_turned else self.width
        return span * ((1 - self.hole_ratio) / 2 if self.hole_ratio else 1) / self.height

    @property
    def area(self) -> float:
        """Bonded area of one face, in m²."""
        fill = 1.0 if self.is_rectangular else pi / 4 * (1 - self.hole_ratio**2)
        return fill * self.length * self.width

    @property
    def second_moments(self) -> tuple[float, float]:
        """The integrals of x² and of y² over the plan, in m⁴."""
        spread = self.area * (1 / 12 if self.is_rectangular else (1 + self.hole_ratio**2) / 16)
        return spread * self.length**2, spread * self.width**2

    @property
    def perimeter(self) -> float:
        """Length of the free edges, that of the hole included, in m."""
        if self.shape == "strip":
            return 2 * self.length
        total = self.length + self.width
        if self.shape == "rectangle":
            return 2 * total
        # Ramanujan's second formula, within 0.05 % for any ellipse.
        flatness = 3 * ((self.length - self.width) / total) ** 2
        return pi / 2 * total * (1 + flatness / (10 + sqrt(4 - flatness))) * (1 + self.hole_ratio)

    @property
    def shape_factor(self) -> float:
        """Area of one bonded face over the area free to bulge. Equation `pad-shape-factor`."""
        return self.area / (self.perimeter * self.height)
