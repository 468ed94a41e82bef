"""How far the free sides of a compressed pad swell, as the energy method estimates it."""

from math import exp, log, sqrt

from .geometry import Pad
from .thin_layer import phi


def mean_bulge(pad: Pad) -> tuple[float, float]:
    """Displacements of the outer side and of the hole's side, over the compressive strain, in m.

    They are means over the height, in the section across the width, for incompressible rubber,
    and positive away from the centre. The split of the flow between length and width, and between
    hole and outside, is the one that stores least energy in a parabolic bulge.
    """
    a, b, ratio = pad.length / (2 * pad.height), pad.width / (2 * pad.height), pad.hole_ratio
    drag = 4 if pad.is_rectangular else 3
    share = 1.0 if pad.shape == "strip" else (2.4 + drag * a**2) / (4.8 + drag * (a**2 + b**2))
    outflow = share * pad.width / 2
    if not ratio:
        return outflow, 0.0
    # The square of the radius that stays still, over that of the outer radius.
    still = (1 - ratio**2) / (0.4 * (ratio**-2 - 1) / b**2 - 2 * log(ratio))
    return outflow * (1 - still), outflow * (ratio - still / ratio)


def bulge_profile(pad: Pad, level: float) -> float:
    """Bulge over its mean, at a `level` from −1 on the lower plate to 1 on the upper one.

    This is Rocard's series summed: a parabola for a thin pad, and flat along most of a tall one.
    """
    x = sqrt(24 if pad.shape == "disc" else 12) / pad.thinness
    if x < 1e-3:
        return 1.5 * (1 - level**2)
    # 1 − cosh(x·level)/cosh(x), written so that it cannot overflow.
    return (1 - exp(-x * (1 - level))) * (1 - exp(-x * (1 + level))) / (1 + exp(-2 * x)) / phi(x)
