"""For a note: the values of the symbols of `notch-hinge` that are neither inputs nor results."""

from collections.abc import Mapping, Sequence
from math import atan, sin, sqrt, tan

from ... import hinges
from ...declaration import Values
from ...hinges import Notch
from ...hinges.beam import lateral_stress_arm, profile_integrals
from ...hinges.solid import free_torsion_compliance, transition_width
from ...language import Text
from ...messages import Amount, Phrase
from ...units.quantities import (
    ANGLE,
    ANGULAR_STIFFNESS,
    AREA,
    COMPLIANCE,
    COUPLING_COMPLIANCE,
    LENGTH,
    MODULUS,
    MOMENT,
    PER_AREA,
    RATIO,
    STRESS,
)
from ..common.symbols import Symbols, amounts, finite

SYMBOLS_AT: dict[str, Phrase] = {
    "hinge-corrected": Text("In bending, in rad/(N·m)", "En flexion, en rad/(N·m)")
}


def _profile(notch: Notch) -> Symbols:
    integrals, eta = profile_integrals(notch), notch.thickness_ratio
    a, length = notch.notch_depth, notch.half_length
    c, g = 1 + eta / 2, eta * (1 + eta / 4)
    drift = hinges.rotation_drift(notch, 1.0)
    lengths = {
        "H": notch.bar_thickness,
        "rhop": length**2 / (2 * a),
        "rhoc": (length**2 + a**2) / (2 * a),
        "rhoe": length**2 / a,
        "rhof": a,
        "Lx": 2 * drift.centre,
        "Ly": drift.neck,
    }
    return amounts(LENGTH, **lengths) | {
        "eta": Amount(eta),
        "J1": Amount(integrals.bending, PER_AREA),
        "J2": Amount(integrals.axial),
        "J3": Amount(integrals.lateral),
        "J4": Amount(integrals.transverse, AREA),
        "m": Amount(sqrt(2 / eta)),
        "c": Amount(c, digits=6),
        "g": Amount(g),
        "Y": Amount((2 * c**2 + 1) / (c * g**2) + 6 * c / g**2.5 * atan((c + 1) / sqrt(g))),
        "t1": Amount(2 * atan(a / length), ANGLE),
    }


def _fitted(notch: Notch, values: Values, outputs: Mapping[str, float]) -> Symbols:
    alpha = outputs["asymptote_angle"]
    concentration = hinges.deep_notch(notch, values["width"], values["young"]).concentration
    return {
        "Kinf": Amount(concentration),
        "D": Amount(8 * sin(alpha) ** 2 * tan(alpha) / (3 * concentration)),
        "C0": Amount(outputs["asymptotic_compliance_bending"]),
        "Cc": Amount(outputs["corrected_compliance_bending"]),
        "Kc": Amount(outputs["k1"]),
    }


def _elasticity(
    notch: Notch, values: Values, outputs: Mapping[str, float], shear: float
) -> Symbols:
    width, forces = values["width"], (values["axial_force"], values["lateral_force"])
    lateral = outputs["compliance_lateral"] / outputs["plane_stress_compliance_lateral"]
    found = {
        "ey": Amount(lateral - 1, RATIO),
        "b0": Amount(transition_width(notch), LENGTH),
        "ksv": Amount(1 / free_torsion_compliance(notch, width, shear), ANGULAR_STIFFNESS),
        "sF": Amount(hinges.peak_stress(notch, width, 0.0, *forces), STRESS),
        "xq": Amount(lateral_stress_arm(notch), LENGTH),
    }
    if "bending_moment" not in outputs:
        found["hinge-peak-stress/M"] = Amount(0.0, MOMENT)
    if notch.profile == "leaf":  # its stress is nominal
        found |= dict.fromkeys(("KM", "KN", "KQ"), Amount(1.0))
    return found


def symbols(
    notch: Notch, values: Values, outputs: Mapping[str, float], matrix: Sequence[Sequence[float]]
) -> Symbols:
    """By key. The matrix is empty for a notch outside the plane-stress table."""
    shear = values["young"] / (2 * (1 + values["poisson"]))
    found = _profile(notch) | {"G": Amount(shear, MODULUS)}
    if values["radius"] is not None:
        found |= {"a": Amount(notch.notch_depth, LENGTH), "l": Amount(notch.half_length, LENGTH)}
    if "deep_notch_compliance" in outputs:
        found |= _fitted(notch, values, outputs)
    if matrix:
        found |= _elasticity(notch, values, outputs, shear) | {
            "S22": Amount(matrix[1][1], COMPLIANCE),
            "S33": Amount(matrix[2][2], COMPLIANCE),
            "S26": Amount(matrix[1][5], COUPLING_COMPLIANCE),
            "S35": Amount(matrix[2][4], COUPLING_COMPLIANCE),
        }
    return finite(found)
