"""From one layer to a mount: laminated stacks, deflections, and the isolation of a mass."""

from dataclasses import dataclass
from math import hypot, inf, pi, sqrt

from ..errors import DomainError, require_finite, require_not_negative, require_positive
from .geometry import Pad
from .stiffness import Stiffness

_GRAVITY = 9.80665


@dataclass(frozen=True)
class Deflection:
    """A mount under a force, along its axis or across it.

    Attributes:
        deflection: Travel of one end plate relative to the other, in m.
        strain: That travel over the total thickness of rubber.
        mean_stress: The force over the bonded area, in Pa.
    """

    deflection: float
    strain: float
    mean_stress: float


def stack_stiffness(layer: Stiffness, layers: int, pitch: float) -> Stiffness:
    """Stiffnesses of equal layers bonded to rigid shims, with no axial load.

    Equations `pad-stack` and `pad-stack-shear`. The shims are free to tilt, so a tall stack bends
    as it shears.

    Args:
        layer: The stiffnesses of one layer.
        layers: How many there are.
        pitch: Thickness of one layer and one shim, in m.
    """
    require_positive(layers=layers, pitch=pitch)
    if layers != int(layers):
        raise DomainError("layers", f"must be a whole number, not {layers!r}", "not-whole")
    levers = layers * (layers**2 - 1) * pitch**2 / 12
    return Stiffness(
        compression=layer.compression / layers,
        tilt_lengthwise=layer.tilt_lengthwise / layers,
        tilt_crosswise=layer.tilt_crosswise / layers,
        shear_lengthwise=1 / (layers / layer.shear_lengthwise + levers / layer.tilt_lengthwise),
        shear_crosswise=1 / (layers / layer.shear_crosswise + levers / layer.tilt_crosswise),
        torsion=layer.torsion / layers,
    )


def deflect(pad: Pad, layers: int, stiffness: float, force: float) -> Deflection:
    """Linear response of a mount. Equations `pad-deflection` and `pad-shear-deflection`.

    Args:
        pad: One layer.
        layers: How many the mount has.
        stiffness: Of the whole mount, in the direction of the force, in N/m.
        force: In N.
    """
    require_positive(layers=layers, stiffness=stiffness)
    require_finite(force=force)
    travel = force / stiffness
    return Deflection(travel, travel / (layers * pad.height), force / pad.area)


def weight_on_mount(mass: float, mounts: int) -> float:
    """Force on each of several mounts that share a mass in kg equally, in N.

    Equation `pad-weight`, under standard gravity.
    """
    require_positive(mass=mass, mounts=mounts)
    return mass * _GRAVITY / mounts


def natural_frequency(stiffness: float, mass: float) -> float:
    """Frequency at which a rigid mass bounces on its mounts, in Hz.

    Equation `pad-natural-frequency`. Holds when the centre of mass lies over the centre of
    stiffness, on a rigid floor.

    Args:
        stiffness: Dynamic stiffness of all the mounts together, in N/m.
        mass: The whole suspended mass, in kg.

    Examples:
        >>> round(natural_frequency(stiffness=4e5, mass=100), 1)
        10.1
    """
    require_positive(stiffness=stiffness, mass=mass)
    return sqrt(stiffness / mass) / (2 * pi)


def transmissibility(frequency_ratio: float, loss_factor: float) -> float:
    """Force that reaches the floor over the force that shakes the mass.

    Equation `pad-transmissibility`, for damping that does not depend on frequency. It is
    infinite at the resonance of an undamped mount.

    Args:
        frequency_ratio: Frequency of the excitation over the natural frequency.
        loss_factor: The rubber's tan δ.

    Examples:
        >>> transmissibility(frequency_ratio=3, loss_factor=0)
        0.125
    """
    require_not_negative(frequency_ratio=frequency_ratio, loss_factor=loss_factor)
    response = hypot(1 - frequency_ratio * frequency_ratio, loss_factor)
    return hypot(1, loss_factor) / response if response else inf
