"""Rocard's formulas of 1937, with their slips corrected but their approximations kept.

They are for comparison: `pad_stiffness` is the one to design with.
"""

from dataclasses import dataclass
from math import sqrt

from ..errors import DomainError, require_positive
from .estimate import MODES, section_property
from .geometry import Pad
from .stiffness import crossed
from .thin_layer import phi


@dataclass(frozen=True)
class PartialStiffness:
    """The attributes of `Stiffness`, with `None` for a motion that a formula does not treat."""

    compression: float | None = None
    tilt_lengthwise: float | None = None
    tilt_crosswise: float | None = None
    shear_lengthwise: float | None = None
    shear_crosswise: float | None = None
    torsion: float | None = None


def _stiffness(pad: Pad, shear_modulus: float, moduli: dict[str, float]) -> PartialStiffness:
    """From apparent moduli over G, named as if the length were the long side."""
    require_positive(shear_modulus=shear_modulus)
    named = {crossed(mode) if pad.is_turned else mode: value for mode, value in moduli.items()}
    return PartialStiffness(
        **{
            mode: shear_modulus * modulus * section_property(pad, mode) / pad.height
            for mode, modulus in named.items()
        }
    )


def blend(pad: Pad) -> float:
    """Rocard's passage from 1 for a tall pad to 6/5 for a thin one."""
    a, b = _half_sizes(pad)
    square = pad.thinness**2 if pad.is_rectangular else a * b * (1 - pad.hole_ratio) ** 2
    return (1 + 1.2 * square) / (1 + square)


def oval_factors(pad: Pad) -> tuple[float, float]:
    """His factors for a round or elliptic plan: on the stretching term, then on the bulging one."""
    (a, b), ratio = _half_sizes(pad), pad.hole_ratio
    return (
        (1 + ratio**2 / 3) * (1 + (a**2 + b**2) / (a + b) ** 2),
        (1 - ratio) ** 2 * (3 - 4 * ratio + 3 * ratio**2) / (3 * (1 + ratio) ** 2),
    )


def _half_sizes(pad: Pad) -> tuple[float, float]:
    return pad.length / (2 * pad.height), pad.width / (2 * pad.height)


def rocard_stiffness(pad: Pad, shear_modulus: float) -> PartialStiffness:
    """Rocard's practical formulas, and the elementary ones for shear and torsion.

    Equations `rocard-disc`, `rocard-strip`, `rocard-ellipse`, `rocard-ring`,
    `rocard-hollow-ellipse`, `rocard-long-block`, `rocard-thin-block`, `pad-simple-shear` and
    `pad-simple-torsion`. A rectangle is taken for a strip. He treats the tilt of blocks only.

    Args:
        pad: The layer.
        shear_modulus: G, in Pa.

    Examples:
        >>> round(rocard_stiffness(Pad.disc(0.04, 0.01), 0.8e6).compression / 1e4)
        95
    """
    moduli = {mode: 1.0 for mode in MODES if mode.startswith(("shear", "torsion"))}
    if pad.is_rectangular:
        square = pad.thinness**2
        moduli["compression"] = 4 * blend(pad) + square
        moduli["tilt_crosswise"] = 4 + square / 5
        moduli["tilt_lengthwise"] = 4 + square
    else:
        (a, b), (stretch, hollow) = _half_sizes(pad), oval_factors(pad)
        moduli["compression"] = 2 * stretch * blend(pad) + 6 * hollow * (a * b / (a + b)) ** 2
    return _stiffness(pad, shear_modulus, moduli)


def _series_moduli(pad: Pad) -> dict[str, float]:
    if pad.shape == "disc":
        return {"compression": 3 / phi(2 * sqrt(6) / pad.thinness)}
    if not pad.is_rectangular:
        return {}
    compression = 4 / phi(sqrt(12) / pad.thinness)
    return {
        "compression": compression,
        "tilt_lengthwise": compression,
        "tilt_crosswise": 4 / phi(sqrt(60) / pad.thinness),
    }


def rocard_series(pad: Pad, shear_modulus: float) -> PartialStiffness:
    """Rocard's Fourier series for the disc and the blocks, summed in closed form.

    Equations `rocard-disc-series`, `rocard-strip-series`, `rocard-long-block-series` and
    `rocard-thin-block-series`. For a disc or a strip they are upper bounds.

    Args:
        pad: The layer.
        shear_modulus: G, in Pa.
    """
    return _stiffness(pad, shear_modulus, _series_moduli(pad))


def relative_error(formula: float, stiffness: float) -> float:
    """By how much a formula overstates a stiffness. Equation `pad-rocard-error`."""
    return formula / stiffness - 1


_HAND_CONSTANTS = {
    ("disc", "compression"): (0.0947, -0.336, 0.497),
    ("strip", "compression"): (0.0665, -0.251, 0.236),
    ("strip", "tilt_crosswise"): (0.0308, -0.100, 0.0624),
}


def hand_stiffness(pad: Pad, shear_modulus: float) -> PartialStiffness:
    """Rocard's series with a three-constant correction, for a pocket calculator.

    Equations `pad-hand-disc`, `pad-hand-strip` and `pad-hand-tilt`: within 0.3 % of finite
    elements for incompressible rubber, when radius or width over height is 0.05 to 100.

    Args:
        pad: A disc or a strip.
        shear_modulus: G, in Pa.
    """
    if pad.shape not in ("disc", "strip"):
        raise DomainError("shape", "must be a disc or a strip", "no-hand-formula")
    x = pad.thinness / 2 if pad.shape == "disc" else pad.thinness
    series = _series_moduli(pad)
    moduli = {
        mode: series[mode] / (1 + p * x / (1 + q * x + s * x * x))
        for (shape, mode), (p, q, s) in _HAND_CONSTANTS.items()
        if shape == pad.shape
    }
    return _stiffness(pad, shear_modulus, moduli)
