"""The textbook's stress concentration factors: Pilkey's polynomial fits to Peterson's charts.

Factors and loads are in the order tension, bending, torsion.
"""

from math import sqrt

FittedFactors = tuple[float, float, float]
OptionalFactors = tuple[float | None, float | None, float | None]

HOLE_RATIO_LIMIT = 0.3
HOLE_BORE_LIMIT = 0.8
KEYWAY_RADIUS_RANGE = (0.005, 0.04)
USUAL_KEYWAY_RADIUS = 0.02

# For each load, pieces of the range of q = h/r: (lowest q, highest q, rows). Row i holds a, b, c
# in C_i = a + b √q + c q, and Kt = Σ C_i (2h/D)^i.
# fmt: off
_FITS = {
    "shoulder": (
        ((0.1, 2, ((0.926, 1.157, -0.099), (0.012, -3.036, 0.961),
                   (-0.302, 3.977, -1.744), (0.365, -2.098, 0.878))),
         (2, 20, ((1.200, 0.860, -0.022), (-1.805, -0.346, -0.038),
                  (2.198, -0.486, 0.165), (-0.593, -0.028, -0.106)))),
        ((0.1, 2, ((0.947, 1.206, -0.131), (0.022, -3.405, 0.915),
                   (0.869, 1.777, -0.555), (-0.810, 0.422, -0.260))),
         (2, 20, ((1.232, 0.832, -0.008), (-3.813, 0.968, -0.260),
                  (7.423, -4.868, 0.869), (-3.839, 3.070, -0.600)))),
        ((0.25, 4, ((0.905, 0.783, -0.075), (-0.437, -1.969, 0.553),
                    (1.557, 1.073, -0.578), (-1.061, 0.171, 0.086))),),
    ),
    "groove": (
        ((0.1, 2, ((0.890, 2.208, -0.094), (-0.923, -6.678, 1.638),
                   (2.893, 6.448, -2.516), (-1.912, -1.944, 0.963))),
         (2, 50, ((1.037, 1.967, 0.002), (-2.679, -2.980, -0.053),
                  (3.090, 2.124, 0.165), (-0.424, -1.153, -0.106)))),
        ((0.25, 2, ((0.594, 2.958, -0.520), (0.422, -10.545, 2.692),
                    (0.501, 14.375, -4.486), (-0.613, -6.573, 2.177))),
         (2, 50, ((0.965, 1.926, 0.000), (-2.773, -4.414, -0.017),
                  (4.785, 4.681, 0.096), (-1.995, -2.241, -0.074)))),
        ((0.25, 2, ((0.966, 1.056, -0.022), (-0.192, -4.037, 0.674),
                    (0.808, 5.321, -1.231), (-0.567, -2.364, 0.566))),
         (2, 50, ((1.089, 0.924, 0.018), (-1.504, -2.141, -0.047),
                  (2.486, 2.289, 0.091), (-1.056, -1.104, -0.059)))),
    ),
}
# fmt: on


def revolved_fit(notch: str, diameter_ratio: float, radius_ratio: float) -> OptionalFactors:
    """A shoulder or a groove in a solid shaft, from D/d and r/d; None outside a fit's range."""
    q, x = (diameter_ratio - 1) / (2 * radius_ratio), 1 - 1 / diameter_ratio
    rows = (revolved_coefficients(notch, load, q) for load in range(3))
    axial, bending, torsion = (_polynomial(x, *row) if row else None for row in rows)
    return axial, bending, torsion


def revolved_coefficients(notch: str, load: int, depth_over_radius: float) -> list[float]:
    """The four C of one load's fit; none outside its range."""
    for low, high, rows in _FITS[notch][load]:
        if within(depth_over_radius, low, high):
            return [_polynomial(sqrt(depth_over_radius), *row) for row in rows]
    return []


def hole_fit(hole_ratio: float, bore_ratio: float) -> FittedFactors:
    """A hole right through the shaft; both ratios are to the outer diameter.

    The fit in torsion gives the peak normal stress. The edge of the hole is in simple tension,
    so the peak shear stress, which is returned, is half of it.
    """
    y, w = hole_ratio, bore_ratio
    axial = (
        _polynomial(w, 0.427, -6.770, 22.698, -16.670),
        _polynomial(w, 11.357, 15.665, -60.929, 41.501),
    )
    bending = (
        _polynomial(w, -6.250, -0.585, 3.115),
        _polynomial(w, 41.000, -1.071, -6.746),
        _polynomial(w, -45.000, 1.389, 13.889),
    )
    torsion = (
        _polynomial(w, -6.055, 3.184, -3.461),
        _polynomial(w, 32.764, -30.121, 39.887),
        _polynomial(sqrt(w), -38.330, 51.542, -27.483),
    )
    return _polynomial(y, 3, *axial), _polynomial(y, 3, *bending), _polynomial(y, 4, *torsion) / 2


def keyway_fit(radius_ratio: float) -> tuple[None, float, float]:
    """The fillet of an empty end-milled keyway, d/4 wide and d/8 deep; tension has no chart."""
    u = 0.1 / radius_ratio
    return None, _polynomial(u, 1.426, 0.1643, -0.0019), _polynomial(u, 1.953, 0.1434, -0.0021)


def within(value: float, low: float, high: float) -> bool:
    """Whether a ratio is in a range, allowing for the rounding of the division that made it."""
    return low * (1 - 1e-5) <= value <= high * (1 + 1e-5)


def _polynomial(x: float, *coefficients: float) -> float:
    return sum(coefficient * x**power for power, coefficient in enumerate(coefficients))
