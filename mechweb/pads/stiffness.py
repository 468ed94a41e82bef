"""The stiffnesses of a bonded pad: a closed form times a factor from finite elements."""

from dataclasses import dataclass
from math import exp, log, sqrt
from typing import Any

from ..errors import DomainError, require_choice, require_positive
from ..numerics.tables import interpolate, load_table
from .estimate import MODES, estimated_modulus, is_exact_in_the_limit, section_property
from .geometry import Pad

#: The ratio K/G down to which the stiffnesses are checked against finite elements.
LOWEST_CHECKED_BULK_RATIO = 200.0
_LOWEST_BULK_RATIO = 20.0


@dataclass(frozen=True)
class Stiffness:
    """The six stiffnesses of a mount, about the middle of its height, where they are uncoupled.

    Attributes:
        compression: Force over the approach of the plates, in N/m.
        tilt_lengthwise: Pure moment over the angle between the plates, in N·m/rad, when they
            slope along the length.
        tilt_crosswise: The same when they slope along the width.
        shear_lengthwise: Force over the sliding of parallel plates along the length, in N/m.
        shear_crosswise: The same along the width.
        torsion: Torque over the twist about the vertical axis, in N·m/rad.
    """

    compression: float
    tilt_lengthwise: float
    tilt_crosswise: float
    shear_lengthwise: float
    shear_crosswise: float
    torsion: float


def crossed(mode: str) -> str:
    """The name that a motion takes when length and width are exchanged."""
    kind, _, direction = mode.partition("_")
    return {"lengthwise": f"{kind}_crosswise", "crosswise": f"{kind}_lengthwise"}.get(
        direction, mode
    )


def _table(pad: Pad) -> Any:
    return load_table("mechweb.pads", "factors.json")[pad.shape]


def table_ranges(pad: Pad) -> dict[str, tuple[float, float]]:
    """The tabulated range of those of `thinness`, `aspect` and `hole_ratio` that the shape has."""
    return {name: (nodes[0], nodes[-1]) for name, nodes in _table(pad)["axes"].items()}


def beyond_table(pad: Pad) -> dict[str, tuple[float, float]]:
    """The proportions of a pad that the table does not cover, each with the range it does.

    Examples:
        >>> beyond_table(Pad.disc(diameter=0.2, height=0.001))
        {'thinness': (0.1, 100.0)}
    """
    return {
        name: (low, high)
        for name, (low, high) in table_ranges(pad).items()
        if not low * (1 - 1e-9) <= getattr(pad, name) <= high * (1 + 1e-9)
    }


def _coordinate(name: str, value: float) -> float:
    return log(value / (1 - value) if name == "hole_ratio" else value)


class _Lookup:
    """A pad's place in its table, or the nearest place if it lies outside."""

    def __init__(self, pad: Pad) -> None:
        self.pad = pad.upright()
        self.is_turned = pad.is_turned
        self.table = _table(pad)
        axes = self.table["axes"].items()
        self.axes = [[_coordinate(name, node) for node in nodes] for name, nodes in axes]
        self.point = [
            _coordinate(name, min(max(getattr(pad, name), nodes[0]), nodes[-1]))
            for name, nodes in axes
        ]

    def stiffness(self, mode: str, shear_modulus: float, bulk_modulus: float | None) -> float:
        pad = self.pad
        if self.is_turned or (pad.is_round and mode.endswith("lengthwise")):
            mode = crossed(mode)
        if mode not in self.table["modes"]:
            return self._exact(mode, shear_modulus, bulk_modulus)
        entry = self.table["modes"][mode]
        log_factor = interpolate(self.axes, entry["log_factor"], self.point)
        excess = log(pad.thinness) - self.point[-1]
        if is_exact_in_the_limit(pad, mode, thin=excess > 0):
            # Past the table, what is left is an edge effect, which fades as the edge's share does.
            log_factor *= exp(-abs(excess))
        modulus = shear_modulus * exp(log_factor) * estimated_modulus(pad, mode)
        if bulk_modulus is not None and "unevenness" in entry:
            softening = modulus / (bulk_modulus + 4 / 3 * shear_modulus)
            modulus /= 1 + softening * self._unevenness(entry, softening)
        return modulus * section_property(pad, mode) / pad.height

    def _unevenness(self, entry: Any, softening: float) -> float:
        """The c of equation `pad-bulk`: the pressure evens out as the rubber gives in volume."""
        level = 1 - 1 / (1 + sqrt(softening))
        levelling = interpolate(
            [*self.axes[:-1], self.table["levels"]], entry["levelling"], [*self.point[:-1], level]
        )
        return levelling * interpolate(self.axes, entry["unevenness"], self.point)

    def _exact(self, mode: str, shear_modulus: float, bulk_modulus: float | None) -> float:
        """The motions that need no table of their own."""
        pad = self.pad
        simple_shear = shear_modulus * section_property(pad, mode) / pad.height
        if pad.is_round or mode == "shear_lengthwise":
            return simple_shear
        # Each slice of a long strip is compressed, or sheared, in proportion to its abscissa.
        slice_mode = "shear_crosswise" if mode == "torsion" else "compression"
        slices = self.stiffness(slice_mode, shear_modulus, bulk_modulus) * pad.length**2 / 12
        if mode == "torsion":
            return slices + shear_modulus * pad.second_moments[1] / pad.height
        return slices


def _require_rubber(shear_modulus: float, bulk_modulus: float | None) -> None:
    require_positive(shear_modulus=shear_modulus)
    if bulk_modulus is None:
        return
    require_positive(bulk_modulus=bulk_modulus)
    if bulk_modulus < _LOWEST_BULK_RATIO * shear_modulus:
        raise DomainError(
            "bulk_modulus",
            f"must be at least {_LOWEST_BULK_RATIO:g} times the shear modulus, as in solid rubber",
            "not-rubber",
            least=_LOWEST_BULK_RATIO * shear_modulus,
        )


def mode_stiffness(
    pad: Pad, mode: str, shear_modulus: float, bulk_modulus: float | None = None
) -> float:
    """One attribute of `pad_stiffness`, by its name, without the cost of the five others."""
    _require_rubber(shear_modulus, bulk_modulus)
    require_choice(MODES, mode=mode)
    return _Lookup(pad).stiffness(mode, shear_modulus, bulk_modulus)


def pad_stiffness(pad: Pad, shear_modulus: float, bulk_modulus: float | None = None) -> Stiffness:
    """Small-strain stiffnesses of one bonded layer.

    Equations `pad-stiffness` and `pad-bulk`. Within 1 % of finite elements (2 % for a hollow
    ellipse) unless `beyond_table` names a proportion or K/G is under 200. Beyond the table, the
    closed form starts from the factor of the nearest tabulated pad.

    Args:
        pad: The layer.
        shear_modulus: G, in Pa.
        bulk_modulus: K, in Pa. Without it, the rubber is incompressible.

    Examples:
        >>> pad = Pad.disc(diameter=0.04, height=0.01)
        >>> round(pad_stiffness(pad, shear_modulus=0.8e6).compression / 1e4)
        89
    """
    _require_rubber(shear_modulus, bulk_modulus)
    lookup = _Lookup(pad)
    return Stiffness(*(lookup.stiffness(mode, shear_modulus, bulk_modulus) for mode in MODES))
