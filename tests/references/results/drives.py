"""A gear and a pulley as point forces, from the geometry of a tooth and of two strands."""

from math import cos, pi, sin

import numpy as np
from scipy.linalg import null_space
from scipy.spatial.transform import Rotation

from tests.references.results.draws import between

AXIS = np.array([1.0, 0, 0])
HANDS = {"spur": 0, "right-hand": 1, "left-hand": -1}


def draw(rng, places, teeth):
    """Power enters by one wheel and leaves by the other."""
    power, roles = between(rng, 3e3, 2e4), rng.sample(("input", "output"), 2)
    gear, pulley = (
        {
            "x": rng.choice(places),
            "power": power,
            "role": role,
            "diameter": between(rng, 0.08, 0.2),
            "angle": between(rng, 0, 2 * pi),
        }
        for role in roles
    )
    gear |= {"teeth": teeth, "pressure_angle": between(rng, 0.25, 0.45)}
    if HANDS[teeth]:
        gear["helix_angle"] = between(rng, 0.1, 0.6)
    pulley |= {"tension_ratio": between(rng, 2, 6), "wrap_angle": between(rng, 2, 4)}
    speed = rng.choice((-1, 1)) * between(rng, 50, 150)
    return {"speed": speed, "gears": [gear], "pulleys": [pulley]}


def _rim(angle):
    """The outward and forward unit vectors at an angle from y towards z."""
    return Rotation.from_rotvec(angle * AXIS).apply(np.eye(3)[1:])


def _scaled_to_power(wheel, speed, forces):
    """Forces at points of the rim, scaled so that their work is the wheel's power."""
    work = sum(force @ np.cross(speed * AXIS, point) for point, force in forces)
    scale = (1 if wheel["role"] == "input" else -1) * wheel["power"] / work
    if scale < 0:  # a tooth cannot pull, nor a strand push
        return []
    names = ("y", "z", "fx", "fy", "fz")
    return [
        {"x": wheel["x"], "mx": 0, "my": 0, "mz": 0}
        | dict(zip(names, [*point[1:], *scale * force], strict=True))
        for point, force in forces
    ]


def _tooth(gear, flank):
    outward, forward = _rim(gear["angle"])
    helix, pressure = HANDS[gear["teeth"]] * gear.get("helix_angle", 0), gear["pressure_angle"]
    along = cos(helix) * AXIS + sin(helix) * forward
    up = cos(pressure) * outward + flank * sin(pressure) * np.cross(along, outward)
    (normal,) = null_space([along, up]).T
    return [(gear["diameter"] / 2 * outward, -np.sign(normal @ outward) * normal)]


def _strands(pulley, tight):
    forces = []
    for side in (1, -1):
        outward, forward = _rim(pulley["angle"] + pi + side * pulley["wrap_angle"] / 2)
        tension = pulley["tension_ratio"] if side == tight else 1
        forces.append((pulley["diameter"] / 2 * outward, side * tension * forward))
    return forces


def point_loads(speed, gears, pulleys):
    """Of a wheel's two flanks or strands, only one can bear for a given flow of power."""
    return [
        load
        for wheels, forces in ((gears, _tooth), (pulleys, _strands))
        for wheel in wheels
        for side in (1, -1)
        for load in _scaled_to_power(wheel, speed, forces(wheel, side))
    ]
