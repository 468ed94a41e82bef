"""The wall under a known load, and the load that gives a known motion."""

from functools import cached_property, lru_cache
from math import copysign, inf

from .layer import Layer
from .wall import Wall


class LoadedWall:
    """Integrals through the wall at one load, which must not exceed the limit.

    Attributes:
        panels: The mesh, fine enough for the compliance, the least smooth of the integrands.
        motion: Of the inner sleeve, in m or rad.
        tangent_stiffness: Derivative of the load with respect to the motion.
    """

    def __init__(self, wall: Wall, load: float) -> None:
        self.wall, self.load = wall, load
        self.panels = wall.mesh(lambda layer: layer.lever * layer.compliance(layer.strain(load)))
        self._states = [(w, layer, layer.strain(load)) for w, layer in wall.nodes(self.panels)]
        self.motion = sum(w * layer.lever * strain for w, layer, strain in self._states)
        self.tangent_stiffness = 1 / sum(
            w * layer.lever * layer.compliance(strain) for w, layer, strain in self._states
        )

    @cached_property
    def pressures(self) -> tuple[float, float]:
        """On the two sleeves. Equation `bush-pressures`."""
        wall, load = self.wall, self.load
        a, b = wall.inner.radius, wall.outer.radius

        def size(layer: Layer) -> float:
            # The stretches, not the compliance, set how fast the stresses of a severe fit vary.
            hoop, axial = layer.stress_differences(layer.strain(load))
            return abs(complex(hoop, axial)) + wall.rubber.shear_modulus

        end_force = drop = 0.0
        for weight, layer in wall.nodes(wall.mesh(size)):
            hoop, axial = layer.stress_differences(layer.strain(load))
            r = layer.radius
            end_force += weight * (2 * r * r * axial + (b - r) * (b + r) * hoop)
            drop += weight * hoop
        inner = end_force / ((b - a) * (b + a))
        return inner, inner - drop


def motions(wall: Wall, loads: list[float]) -> list[float]:
    """The motion at each load, on the mesh of the largest, whose strain is least smooth."""
    largest = max(map(abs, loads), default=0.0)
    nodes = wall.nodes(wall.mesh(lambda layer: layer.lever * layer.strain(largest)))
    return [sum(w * layer.lever * layer.strain(load) for w, layer in nodes) for load in loads]


@lru_cache(maxsize=4)
def limit_motion(wall: Wall) -> float:
    """The motion at the limit load; infinite if there is none."""
    return motions(wall, [wall.critical[1]])[0] if wall.critical else inf


def load_for_motion(wall: Wall, motion: float) -> float:
    """The load at a motion within the limit, by Newton's method.

    The curve bends one way only, so from the linear estimate the steps never overshoot.
    """
    limit = wall.critical[1] if wall.critical else inf
    load = min(LoadedWall(wall, 0).tangent_stiffness * abs(motion), limit * (1 - 1e-10))
    for _ in range(100):
        state = LoadedWall(wall, load)
        step = (abs(motion) - state.motion) * state.tangent_stiffness
        previous, load = load, min(load + step, limit)
        if abs(load - previous) <= 1e-10 * load:
            return copysign(load, motion)
    raise ArithmeticError("the load did not converge")
