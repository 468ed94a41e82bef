"""Bending of a stepped shaft on any number of supports, by the three-moment equation.

A round section bends alike in every plane, so both planes are solved at once in complex numbers:
forces and deflections are y + iz, and moments are Mz − iMy. Every integral is exact, the work grows
in proportion to the number of pieces, and a very short piece costs no accuracy.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..numerics.tridiagonal import solve_tridiagonal


@dataclass(slots=True)
class Piece:
    """A length with one section and one distributed load, and its state at its left end.

    Attributes:
        start: Position of the left end, in m.
        length: In m.
        bending_compliance: 1/EI.
        shear_compliance: 1/(G × shear area); zero for Euler and Bernoulli's beam.
        distributed: Load for each metre.
    """

    start: float
    length: float
    bending_compliance: float
    shear_compliance: float
    distributed: complex
    shear: complex = 0j
    moment: complex = 0j
    slope: complex = 0j
    deflection: complex = 0j

    def shear_at(self, s: float) -> complex:
        """Shear force at the distance `s` from the left end."""
        return self.shear - self.distributed * s

    def moment_at(self, s: float) -> complex:
        """Bending moment at the distance `s` from the left end."""
        return self.moment - s * (self.shear - self.distributed * s / 2)

    def slope_at(self, s: float) -> complex:
        """Tilt of the section at the distance `s` from the left end."""
        mean_moment = self.moment - s * (self.shear / 2 - self.distributed * s / 6)
        return self.slope + self.bending_compliance * s * mean_moment

    def deflection_at(self, s: float) -> complex:
        """Deflection at the distance `s` from the left end."""
        bent = self.moment / 2 - s * (self.shear / 6 - self.distributed * s / 24)
        sheared = self.shear_compliance * (self.shear - self.distributed * s / 2)
        return self.deflection + s * (self.slope + sheared + self.bending_compliance * s * bent)


def bend(
    pieces: Sequence[Piece],
    forces: Sequence[complex],
    couples: Sequence[complex],
    supports: Sequence[tuple[int, bool]],
) -> None:
    """Fill in the state of every piece.

    Args:
        pieces: From left to right; piece k runs from station k to station k + 1.
        forces: Applied at each station.
        couples: Applied at each station.
        supports: In order, each one's station and whether it is fixed: two, or one that is fixed.
    """
    first, last = supports[0][0], supports[-1][0]
    left, right = pieces[:first], pieces[last:]
    spans = [pieces[a:b] for (a, _), (b, _) in pairwise(supports)]

    left_moment = _load_from_left(left, forces[:first], couples[:first])
    right_moment = _load_from_right(right, forces[last + 1 :], couples[last + 1 :]) + couples[last]
    for span, ((a, _), (b, _)) in zip(spans, pairwise(supports), strict=True):
        _add_end_moments(span, 0j, -_load_from_left(span, [0j, *forces[a + 1 : b]], couples[a:b]))
    fixed = [is_fixed for _, is_fixed in supports]
    if spans:
        _restore_continuity(spans, fixed, left_moment, right_moment)

    for span in spans:
        drift, _ = _integrate(span)
        _move(span, span[0].start, 0j, -drift / _length(span))
    if left:
        drift, tilt = _integrate(left)
        slope = 0j if fixed[0] else pieces[first].slope
        _move(left, left[-1].start + left[-1].length, -drift, slope - tilt)
    if right:
        _integrate(right)
        if not fixed[-1]:
            before = pieces[last - 1]
            _move(right, right[0].start, 0j, before.slope_at(before.length))


def _load_from_left(
    pieces: Sequence[Piece], forces: Sequence[complex], couples: Sequence[complex]
) -> complex:
    """Statics from a free left end. Returns the moment that reaches the right end."""
    shear = moment = 0j
    for piece, force, couple in zip(pieces, forces, couples, strict=True):
        piece.shear, piece.moment = shear - force, moment - couple
        shear, moment = piece.shear_at(piece.length), piece.moment_at(piece.length)
    return moment


def _load_from_right(
    pieces: Sequence[Piece], forces: Sequence[complex], couples: Sequence[complex]
) -> complex:
    """Statics from a free right end. Returns the moment that reaches the left end."""
    shear = moment = 0j
    for piece, force, couple in zip(pieces[::-1], forces[::-1], couples[::-1], strict=True):
        resultant = piece.distributed * piece.length
        shear += force + resultant
        moment += couple + (shear - resultant / 2) * piece.length
        piece.shear, piece.moment = shear, moment
    return moment


def _length(span: Sequence[Piece]) -> float:
    return span[-1].start + span[-1].length - span[0].start


def _add_end_moments(span: Sequence[Piece], left: complex, right: complex) -> None:
    gradient = (right - left) / _length(span)
    for piece in span:
        piece.shear -= gradient
        piece.moment += left + gradient * (piece.start - span[0].start)


def _restore_continuity(
    spans: Sequence[Sequence[Piece]], fixed: Sequence[bool], left: complex, right: complex
) -> None:
    """Add to the simply supported spans the end moments that make their slopes meet.

    Two spans share one unknown moment over a bearing, and have one each at a fixed support.
    """
    rows, gaps, first_unknowns = [[0.0, 0.0, 0.0]], [0j], []
    for index, span in enumerate(spans):
        if index and fixed[index]:
            rows.append([0.0, 0.0, 0.0])
            gaps.append(0j)
        first_unknowns.append(len(rows) - 1)
        a, b, c, left_gap, right_gap = _flexibilities(span)
        rows[-1][1] += a
        rows[-1][2] = b
        gaps[-1] -= left_gap
        rows.append([b, c, 0.0])
        gaps.append(-right_gap)
    for end, overhang_moment in ((0, left), (-1, right)):
        if not fixed[end]:
            rows[end], gaps[end] = [0.0, 1.0, 0.0], overhang_moment
    moments = solve_tridiagonal(rows, gaps)
    for span, unknown in zip(spans, first_unknowns, strict=True):
        _add_end_moments(span, moments[unknown], moments[unknown + 1])


def _flexibilities(span: Sequence[Piece]) -> tuple[float, float, float, complex, complex]:
    """End rotations under unit end moments (a, b, c), then under the loads, left and right."""
    length = _length(span)
    a = b = c = 0.0
    left = right = 0j
    for piece in span:
        for share, weight in ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6)):  # Simpson: exact on cubics
            s = share * piece.length
            xi = (piece.start - span[0].start + s) / length
            bending = weight * piece.length * piece.bending_compliance
            shearing = weight * piece.length * piece.shear_compliance / length
            a += bending * (1 - xi) ** 2 + shearing / length
            b += bending * xi * (1 - xi) - shearing / length
            c += bending * xi**2 + shearing / length
            curved, slid = bending * piece.moment_at(s), shearing * piece.shear_at(s)
            left += curved * (1 - xi) + slid
            right += curved * xi - slid
    return a, b, c, left, right


def _integrate(pieces: Sequence[Piece]) -> tuple[complex, complex]:
    """Integrate from a left end held level. Returns the right end's deflection and slope."""
    deflection = slope = 0j
    for piece in pieces:
        piece.deflection, piece.slope = deflection, slope
        deflection, slope = piece.deflection_at(piece.length), piece.slope_at(piece.length)
    return deflection, slope


def _move(pieces: Sequence[Piece], pivot: float, shift: complex, tilt: complex) -> None:
    for piece in pieces:
        piece.deflection += shift + tilt * (piece.start - pivot)
        piece.slope += tilt
