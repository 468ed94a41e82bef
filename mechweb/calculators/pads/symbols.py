"""For a note: the values of the symbols of `rubber-pad` that are neither inputs nor results."""

from collections.abc import Mapping
from math import sqrt
from typing import Any

from ...declaration import Values
from ...language import Text
from ...messages import Amount, Phrase
from ...pads import Pad, pad_stiffness, rocard_series, rocard_stiffness, weight_on_mount
from ...pads.estimate import bending_shares, estimated_modulus, free_modulus, section_property
from ...pads.rocard import blend, oval_factors
from ...pads.thin_layer import compression_term, tilt_term
from ...units.quantities import (
    ACCELERATION,
    ANGULAR_STIFFNESS,
    AREA,
    LENGTH,
    RATIO,
    RUBBER_STRESS,
    SECOND_MOMENT,
    STIFFNESS,
)
from ..common.symbols import Symbols, amounts, finite

_CROSSWISE = Text("Crosswise", "En travers")
_COMPRESSION = Text("In compression", "En compression")
_ONE_LAYER = Text("One layer", "Une couche")
_MOTIONS: dict[str, Phrase] = {
    **dict.fromkeys(("pad-tilt-stiffness", "pad-shear-stiffness", "pad-stack-shear"), _CROSSWISE),
    **dict.fromkeys(("pad-bulk", "pad-stack", "pad-rocard-error"), _COMPRESSION),
}
_ROCARD = (
    "disc", "disc-series", "strip", "strip-series", "ellipse", "ring", "hollow-ellipse",
)  # fmt: skip


def symbols_at(layers: int) -> dict[str, Phrase]:
    """By equation: the motion that its values are for, or that they are a single layer's."""
    if layers == 1:
        return _MOTIONS
    return _MOTIONS | {f"rocard-{name}": _ONE_LAYER for name in _ROCARD}


def _plan(pad: Pad) -> Symbols:
    along, across = pad.second_moments
    upright = pad.upright()
    lengths = {"P": pad.perimeter, "a": pad.length / 2, "b": pad.width / 2}
    lengths |= {"R": pad.width / 2} if pad.is_round else {"l": upright.length, "e": upright.width}
    moments = {"I1": along, "I2": across, "I": across, "Ip": along + across}
    return {
        **amounts(LENGTH, **lengths),
        **amounts(SECOND_MOMENT, **moments),
        "lam": Amount(pad.hole_ratio),
    }


def _closed_forms(pad: Pad, modulus: float) -> Symbols:
    """Those of one incompressible layer."""
    layer, young = pad_stiffness(pad, modulus), free_modulus(pad)
    found = {
        "E0": Amount(young * modulus, RUBBER_STRESS),
        "Ep": Amount(modulus * compression_term(pad), RUBBER_STRESS),
        "Et": Amount(modulus * tilt_term(pad, lengthwise=False), RUBBER_STRESS),
        "beta": Amount(sum(bending_shares(pad))),
        "kinf": Amount(layer.compression, STIFFNESS),
    }
    for equation, key, mode, quantity in (
        ("pad-stiffness", "kc", "compression", STIFFNESS),
        ("pad-tilt-stiffness", "kt", "tilt_crosswise", ANGULAR_STIFFNESS),
        ("pad-shear-stiffness", "ks", "shear_crosswise", STIFFNESS),
        ("pad-torsion-stiffness", "kz", "torsion", ANGULAR_STIFFNESS),
    ):
        stiffness = getattr(layer, mode)
        estimate = modulus * estimated_modulus(pad, mode) * section_property(pad, mode) / pad.height
        found[f"{equation}/{key}"] = Amount(stiffness, quantity)
        if estimate:
            found[f"{equation}/f"] = Amount(stiffness / estimate)
    return found


def _rocard_ratios(pad: Pad) -> dict[str, float]:
    slimness = pad.thinness if pad.is_rectangular else pad.width / (2 * pad.height)
    stretch, hollow = oval_factors(pad)
    return {
        "s": slimness,
        "B": blend(pad),
        "C": stretch,
        "NN": hollow,
        "rocard-disc-series/x": sqrt(6) / slimness,
        "rocard-strip-series/x": sqrt(12) / slimness,
        "rocard-thin-block-series/x": sqrt(12) / slimness,
        "rocard-long-block-series/x": sqrt(60) / slimness,
    }


def _rocard(pad: Pad, modulus: float) -> Symbols:
    upright = pad.upright()
    practical, series = rocard_stiffness(upright, modulus), rocard_series(upright, modulus)
    stiffnesses = {
        "kR": (practical.compression, STIFFNESS),
        "kS": (series.compression, STIFFNESS),
        "pad-simple-shear/ks": (practical.shear_crosswise, STIFFNESS),
        "pad-simple-torsion/kz": (practical.torsion, ANGULAR_STIFFNESS),
        "rocard-long-block/kt": (practical.tilt_crosswise, ANGULAR_STIFFNESS),
        "rocard-thin-block/kt": (practical.tilt_lengthwise, ANGULAR_STIFFNESS),
        "rocard-long-block-series/kt": (series.tilt_crosswise, ANGULAR_STIFFNESS),
        "rocard-thin-block-series/kt": (series.tilt_lengthwise, ANGULAR_STIFFNESS),
    }
    return {key: Amount(value) for key, value in _rocard_ratios(pad).items()} | {
        key: Amount(value, quantity) for key, (value, quantity) in stiffnesses.items() if value
    }


def _mount(pad: Pad, modulus: float, bulk: float | None, outputs: Mapping[str, Any]) -> Symbols:
    layer, name = pad_stiffness(pad, modulus, bulk), "compression_stiffness"
    shears = outputs["shear_stiffness_lengthwise"], outputs["shear_stiffness_crosswise"]
    stiffnesses = {
        **dict.fromkeys(("k1", "k"), layer.compression),
        **dict.fromkeys(("kn", "kk"), outputs[name]),
        "pad-stack-shear/ks": layer.shear_crosswise,
        "ksn": shears[1],
        "ksm": min(shears),
    }
    found = amounts(STIFFNESS, **stiffnesses)
    found["pad-stack-shear/kt"] = Amount(layer.tilt_crosswise, ANGULAR_STIFFNESS)
    if name in outputs["rocard"]:
        found["kf"] = Amount(outputs["rocard"][name], STIFFNESS)
        found["err"] = Amount(outputs["rocard_error"][name], RATIO)
    if bulk is not None:
        found["J"] = Amount(pad.area, AREA)
        rigid = pad_stiffness(pad, modulus).compression
        softening = rigid / layer.compression - 1
        if softening > 1e-10:  # below this, the difference has lost its digits
            confined = (bulk + 4 / 3 * modulus) * pad.area / pad.height
            found["c"] = Amount(softening * confined / rigid)
    return found


def symbols(pad: Pad, modulus: float, values: Values, outputs: Mapping[str, Any]) -> Symbols:
    """By key. An equation that serves several motions takes the one that `symbols_at` names."""
    found = _plan(pad) | _closed_forms(pad, modulus) | _rocard(pad, modulus)
    found |= _mount(pad, modulus, values["bulk_modulus"], outputs)
    found["g"] = Amount(weight_on_mount(1, 1), ACCELERATION, 6)
    if values["shear_modulus"] is None:
        moduli = {"G": modulus, "E": 3 * modulus, "MPa": 1e6}
        found |= amounts(RUBBER_STRESS, **moduli)
    return finite(found)
