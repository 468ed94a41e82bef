"""The pressure's share of a pad's apparent modulus, exact as the layer becomes thin."""

from math import log, pi, tanh

from .geometry import Pad


def phi(x: float) -> float:
    """1 − tanh(x)/x, to which every Fourier series of the chapter sums. Equation `pad-phi`."""
    if x > 0.03:
        return 1 - tanh(x) / x
    square = x * x  # the difference above would lose its digits
    return square * (1 / 3 - square * (2 / 15 - square * (17 / 315 - square * 62 / 2835)))


def compression_term(pad: Pad) -> float:
    """Mean pressure over G Δh/h, for incompressible rubber.

    Equations `pad-thin-ellipse`, `pad-thin-ring` and `pad-thin-rectangle`. For a hollow ellipse,
    the product of the first two is an estimate only.
    """
    if pad.shape == "strip":
        return (pad.width / pad.height) ** 2
    narrow = min(pad.length, pad.width) / pad.height
    aspect, ratio = pad.aspect, pad.hole_ratio
    if pad.shape == "rectangle":
        # The sum of 1/m⁵ over odd m, less the little that the tanh takes from its first terms.
        ends = 1.0045237627951396 - sum((1 - tanh(m * pi * aspect / 2)) / m**5 for m in (1, 3, 5))
        return narrow**2 * (1 - 192 / pi**5 * ends / aspect)
    venting = (1 + ratio**2) * phi(-log(ratio)) if ratio else 1.0
    return 0.75 * narrow**2 / (1 + aspect**-2) * venting


def tilt_term(pad: Pad, lengthwise: bool) -> float:
    """Moment of the pressure over G I θ/h, for incompressible rubber.

    Exact for a strip, an ellipse and an annulus (equation `pad-thin-tilt`). For a rectangle it
    joins the limits of the long and the thin block; for a hollow ellipse it is an estimate.
    """
    along, across = (pad.length, pad.width) if lengthwise else (pad.width, pad.length)
    along, across = (along / pad.height) ** 2, (across / pad.height) ** 2
    if pad.shape == "strip":
        return across if lengthwise else along / 5
    if pad.shape == "rectangle":
        return along * across / (along + 5 * across)
    venting = (1 - pad.hole_ratio**2) ** 2 / (1 + pad.hole_ratio**2)
    return along * across / (2 * (along + 3 * across)) * venting
