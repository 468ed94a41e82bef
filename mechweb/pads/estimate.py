"""Closed-form estimates of the six stiffnesses, which the finite-element table then corrects."""

from .geometry import Pad
from .thin_layer import compression_term, tilt_term

#: The motions that squeeze the rubber, and so feel its bulk modulus.
SQUEEZING_MODES = ("compression", "tilt_lengthwise", "tilt_crosswise")
MODES = (*SQUEEZING_MODES, "shear_lengthwise", "shear_crosswise", "torsion")


def section_property(pad: Pad, mode: str) -> float:
    """The area, second moment or polar moment of the plan that resists a motion."""
    if mode == "torsion":
        return sum(pad.second_moments)
    if mode.startswith("tilt"):
        return pad.second_moments[mode == "tilt_crosswise"]
    return pad.area


def free_modulus(pad: Pad) -> float:
    """Apparent modulus over G of an unbonded pad: in plane strain for a strip."""
    return 4.0 if pad.shape == "strip" else 3.0


def bending_shares(pad: Pad) -> list[float]:
    """Bending over shear compliance of a beam whose ends stay parallel: lengthwise, crosswise."""
    young = free_modulus(pad)
    return [pad.area * pad.height**2 / (12 * young * moment) for moment in pad.second_moments]


def estimated_modulus(pad: Pad, mode: str) -> float:
    """Stiffness × height over G × `section_property`, for incompressible rubber.

    Each form is that of a beam when the pad is tall, and that of a layer when it is thin.
    """
    young = free_modulus(pad)
    if mode == "compression":
        return young + compression_term(pad)
    if mode.startswith("tilt"):
        return young + tilt_term(pad, mode == "tilt_lengthwise")
    along, across = pad.second_moments
    bending = bending_shares(pad)
    if mode != "torsion":
        return 1 / (1 + bending[mode == "shear_crosswise"])
    # The plates stop the warping that lowers a bar's torsion constant below its polar moment.
    warping_loss = ((along - across) / (along + across)) ** 2
    return 1 - warping_loss * sum(bending) / (1 + sum(bending))


def is_exact_in_the_limit(pad: Pad, mode: str, thin: bool) -> bool:
    """Whether `estimated_modulus` becomes exact as the pad gets ever thinner, or ever taller."""
    if pad.shape == "rectangle":
        return not mode.startswith("tilt" if thin else "torsion")
    return not (thin and pad.shape == "hollow-ellipse" and mode in SQUEEZING_MODES)
