"""Gears, pulleys and couplings: from power and speed to the load on the shaft.

Angles about the shaft run from +y towards +z, and so does a positive speed. Power is positive where
it enters the shaft and negative where it leaves.
"""

from dataclasses import dataclass
from math import cos, pi, radians, sin, tan

from ..errors import DomainError, require_finite, require_positive
from .model import Load

STANDARD_PRESSURE_ANGLE = radians(20)


def drive_torque(power: float, speed: float) -> float:
    """Torque that carries a power, in N·m. Equation `shaft-drive-torque`.

    Args:
        power: In W.
        speed: In rad/s.

    Examples:
        >>> drive_torque(15e3, 150)
        100.0
    """
    require_finite(power=power, speed=speed)
    if speed == 0:
        raise DomainError("speed", "a shaft at rest carries no power", "no-speed")
    return power / speed


@dataclass(frozen=True)
class Coupling:
    """A flexible coupling, which passes torque alone.

    Attributes:
        x: Position, in m.
        power: In W.
    """

    x: float
    power: float

    def load(self, speed: float) -> Load:
        """The couple on a shaft that turns at `speed`, in rad/s."""
        return Load(self.x, mx=drive_torque(self.power, speed))


@dataclass(frozen=True)
class Gear:
    """An external spur or helical gear, meshing without friction.

    Attributes:
        x: Position of the middle of the teeth, in m.
        power: In W.
        diameter: Pitch diameter, in m.
        angle: Direction of the mating gear, in rad.
        pressure_angle: In the plane normal to the teeth, in rad.
        helix_angle: Positive for a right-hand helix, negative for a left-hand one, in rad.

    Examples:
        >>> tooth = Gear(x=0.1, power=15e3, diameter=0.1).load(speed=150)
        >>> round(tooth.fy), round(tooth.fz)
        (-728, 2000)
    """

    x: float
    power: float
    diameter: float
    angle: float = 0.0
    pressure_angle: float = STANDARD_PRESSURE_ANGLE
    helix_angle: float = 0.0

    def forces(self, speed: float) -> tuple[float, float, float]:
        """Tangential, radial (towards the axis) and axial force on the teeth, in N."""
        require_positive(diameter=self.diameter)
        if not 0 <= self.pressure_angle <= pi / 4:
            raise DomainError("pressure_angle", "must lie from 0° to 45°", "pressure-angle")
        if not abs(self.helix_angle) <= pi / 3:
            raise DomainError("helix_angle", "must lie from -60° to 60°", "helix-angle")
        tangential = 2 * drive_torque(self.power, speed) / self.diameter
        radial = abs(tangential) * tan(self.pressure_angle) / cos(self.helix_angle)
        return tangential, radial, -tangential * tan(self.helix_angle)

    def load(self, speed: float) -> Load:
        """The force at the pitch point, for a shaft that turns at `speed`, in rad/s."""
        tangential, radial, axial = self.forces(speed)
        y, z = _turn(self.diameter / 2, 0.0, self.angle)
        fy, fz = _turn(-radial, tangential, self.angle)
        return Load(self.x, y, z, axial, fy, fz)


@dataclass(frozen=True)
class Pulley:
    """A belt pulley.

    Attributes:
        x: Position, in m.
        power: In W.
        diameter: Pitch diameter, in m.
        tension_ratio: Tension of the tight strand over that of the slack one; infinite for a chain.
        angle: Direction of the other pulley, in rad.
        wrap_angle: Arc that the belt touches, in rad; π when the strands are parallel.
    """

    x: float
    power: float
    diameter: float
    tension_ratio: float
    angle: float = 0.0
    wrap_angle: float = pi

    def pull(self, speed: float) -> float:
        """Force towards the other pulley, in N. Equation `shaft-belt-pull`."""
        require_positive(diameter=self.diameter)
        if not self.tension_ratio > 1:
            raise DomainError("tension_ratio", "must be above 1", "tension-ratio")
        if not 0 < self.wrap_angle < 2 * pi:
            raise DomainError("wrap_angle", "must lie between 0° and 360°", "wrap-angle")
        difference = 2 * abs(drive_torque(self.power, speed)) / self.diameter
        return difference * (1 + 2 / (self.tension_ratio - 1)) * sin(self.wrap_angle / 2)

    def load(self, speed: float) -> Load:
        """Both strands' action at the centre, for a shaft that turns at `speed`, in rad/s."""
        pull, torque = self.pull(speed), drive_torque(self.power, speed)
        sideways = -2 * torque / self.diameter * _turn(1.0, 0.0, self.wrap_angle / 2)[0]
        fy, fz = _turn(pull, sideways, self.angle)
        return Load(self.x, fy=fy, fz=fz, mx=torque)


def _turn(radial: float, tangential: float, angle: float) -> tuple[float, float]:
    require_finite(angle=angle)
    c, s = round(cos(angle), 15), round(sin(angle), 15)  # so that a right angle gives a true zero
    return radial * c - tangential * s, radial * s + tangential * c
