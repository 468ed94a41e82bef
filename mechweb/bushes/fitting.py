"""A rubber's constants from its test data, by least squares on the nominal stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import hypot, sqrt
from typing import Literal

from ..errors import DomainError, require_choice, require_finite
from ..numerics.least_squares import least_squares
from ..numerics.tables import load_table
from .material import THINNING, Rubber, Test, nominal_stress, stability_limit

Model = Literal["neo_hookean", "mooney_rivlin", "zahorski"]

CONSTANT_COUNTS: dict[Model, int] = {"neo_hookean": 1, "mooney_rivlin": 2, "zahorski": 3}

_UNIT_RUBBERS = (Rubber(1, 0, 0), Rubber(0, 1, 0), Rubber(0, 0, 1))


@dataclass(frozen=True)
class Measurement:
    """One point of a test.

    Attributes:
        test: `uniaxial`, `equibiaxial` or `pure_shear`.
        stretch: Length over initial length.
        stress: Force over initial section, in Pa.
    """

    test: Test
    stretch: float
    stress: float

    @property
    def largest_stretch(self) -> float:
        """The largest principal stretch of the piece: in compression, it is across the force."""
        return max(self.stretch, float(self.stretch ** -THINNING[self.test]))


@dataclass(frozen=True)
class RubberFit:
    """The constants that suit some measurements best.

    Attributes:
        rubber: The constants. Nothing forces their shear modulus to be positive.
        residuals: Model less measurement at each point, in Pa.
        rms_residual: Their root mean square, in Pa.
        instabilities: The tests, measured or not, in which these constants turn unstable within
            the measured range of stretch, each with the stretch at which it happens.
    """

    rubber: Rubber
    residuals: tuple[float, ...]
    rms_residual: float
    instabilities: tuple[tuple[Test, float], ...]


def fit_rubber(data: Sequence[Measurement], model: Model = "zahorski") -> RubberFit:
    """Fit one, two or three constants, every point having the same weight.

    Equation `rubber-least-squares`. The stress is linear in the constants, so the best fit is
    unique and needs no starting guess.

    Args:
        data: The measurements, from any mix of tests. Keep to the stretches met in service.
        model: `neo_hookean` (C1), `mooney_rivlin` (C1, C2) or `zahorski` (C1, C2, C3).

    Raises:
        DomainError: The points are too few, or cannot tell the constants apart. Pure shear alone
            never separates C1 from C2.

    Examples:
        >>> round(fit_rubber([Measurement("uniaxial", 2.0, 0.7e6)], "neo_hookean").rubber.c1)
        200000
    """
    require_choice(CONSTANT_COUNTS, model=model)
    count = CONSTANT_COUNTS[model]
    for point in data:
        require_finite(stress=point.stress)
    distinct = len({(point.test, point.stretch) for point in data if point.stretch != 1})
    if distinct < count:
        reason = f"needs {count} distinct stretched points, and has {distinct}"
        raise DomainError("data", reason, "too-few-points", needed=count, found=distinct)
    columns = [
        [nominal_stress(unit, point.test, point.stretch) for point in data]
        for unit in _UNIT_RUBBERS[:count]
    ]
    constants = least_squares(columns, [point.stress for point in data])
    if constants is None:
        raise DomainError("data", "cannot tell the constants apart", "undetermined")
    rubber = Rubber(*constants)
    residuals = tuple(nominal_stress(rubber, p.test, p.stretch) - p.stress for p in data)
    stretches = [point.stretch for point in data]
    ends = (max(1, *stretches), min(1, *stretches))
    instabilities = []
    for test in THINNING:
        limits = (stability_limit(rubber, test, end) for end in ends)
        if limit := next(filter(None, limits), None):
            instabilities.append((test, limit))
    return RubberFit(rubber, residuals, hypot(*residuals) / sqrt(len(data)), tuple(instabilities))


def treloar_data() -> list[Measurement]:
    """Treloar's measurements of 1944 on vulcanised natural rubber, in the three tests."""
    tests = load_table(__package__, "treloar_1944.json")["tests"]
    return [
        Measurement(test, stretch, megapascals * 1e6)
        for test, points in tests.items()
        for stretch, megapascals in points
    ]
