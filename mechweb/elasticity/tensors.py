"""Symmetric tensors of stress or strain, and their principal axes."""

from dataclasses import dataclass
from math import copysign, hypot
from sys import float_info

from ..errors import require_finite

Triple = tuple[float, float, float]


@dataclass(frozen=True)
class Tensor:
    """A symmetric 3 × 3 tensor: a stress in Pa, or a strain.

    The shear terms of a strain are the tensor's own, half the change of a right angle.
    """

    xx: float = 0.0
    yy: float = 0.0
    zz: float = 0.0
    xy: float = 0.0
    xz: float = 0.0
    yz: float = 0.0

    def __post_init__(self) -> None:
        require_finite(**vars(self))

    @property
    def trace(self) -> float:
        """Sum of the diagonal terms, the same in every frame."""
        return self.xx + self.yy + self.zz

    @property
    def rows(self) -> tuple[Triple, Triple, Triple]:
        """The full matrix."""
        return (
            (self.xx, self.xy, self.xz),
            (self.xy, self.yy, self.yz),
            (self.xz, self.yz, self.zz),
        )


@dataclass(frozen=True)
class Principal:
    """The principal values of a tensor and their directions.

    Attributes:
        values: From the largest to the smallest, with their signs.
        directions: A unit vector for each value; together, a right-handed frame. Where values
            repeat, the frame is one of infinitely many.
    """

    values: Triple
    directions: tuple[Triple, Triple, Triple]


def principal(tensor: Tensor) -> Principal:
    """Principal values and directions, by Jacobi's rotations.

    The closed-form roots of the characteristic cubic lose half their digits when two are close;
    rotations keep all of them, and keep the directions orthogonal.

    Examples:
        >>> principal(Tensor(xx=60e6, xy=40e6)).values
        (80000000.0, 0.0, -20000000.0)
    """
    matrix = [[float(term) for term in row] for row in tensor.rows]
    axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
    size = max(abs(term) for row in matrix for term in row)
    negligible = float_info.epsilon**2 * size
    while True:  # each rotation removes a third or more of the squared shear terms
        i, j = max((0, 1), (0, 2), (1, 2), key=lambda pair: abs(matrix[pair[0]][pair[1]]))
        if not abs(matrix[i][j]) > negligible:
            break
        _rotate(matrix, axes, i, j)
    first, second, third = sorted(range(3), key=lambda index: -matrix[index][index])
    a, b = _pointing_forward(axes[first]), _pointing_forward(axes[second])
    c = (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])
    values = (matrix[first][first], matrix[second][second], matrix[third][third])
    return Principal(values, (a, b, c))


def _rotate(matrix: list[list[float]], axes: list[list[float]], i: int, j: int) -> None:
    """Turn axes i and j about the third, by the smaller angle that cancels their shear."""
    shear, half_gap = matrix[i][j], matrix[i][i] / 2 - matrix[j][j] / 2
    tangent = shear / (half_gap + copysign(hypot(half_gap, shear), half_gap))
    cosine = 1 / hypot(1, tangent)
    sine = tangent * cosine
    matrix[i][i] += tangent * shear
    matrix[j][j] -= tangent * shear
    matrix[i][j] = matrix[j][i] = 0.0
    k = 3 - i - j
    along_i, along_j = matrix[i][k], matrix[j][k]
    matrix[i][k] = matrix[k][i] = cosine * along_i + sine * along_j
    matrix[j][k] = matrix[k][j] = cosine * along_j - sine * along_i
    pairs = list(zip(axes[i], axes[j], strict=True))
    axes[i] = [cosine * u + sine * v for u, v in pairs]
    axes[j] = [cosine * v - sine * u for u, v in pairs]


def _pointing_forward(axis: list[float]) -> Triple:
    """Of the two senses of an axis, the one whose largest component is positive."""
    sense = copysign(1, max(axis, key=abs))
    return sense * axis[0], sense * axis[1], sense * axis[2]
