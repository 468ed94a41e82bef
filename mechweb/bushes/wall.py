"""The wall as layers in series: where it is weakest, and integrals across it.

Positions are depths t = ln(r/a), in which thin and thick walls are equally smooth.
"""

from collections.abc import Callable
from functools import cached_property, lru_cache
from heapq import heapify, heappop, heappush
from itertools import pairwise
from math import exp, log1p

from ..errors import DomainError, require_choice
from ..numerics.grids import linear_grid
from ..numerics.quadrature import gauss_legendre
from ..numerics.roots import find_maximum
from .geometry import Bush
from .layer import Layer, Mode
from .material import Rubber

Panel = tuple[float, float]

_ORDER = 8
_TOLERANCE = 1e-10
# Within rounding of the limit load the tolerance cannot be met, so the work is bounded too.
_MAX_BISECTIONS = 48
_MAX_CACHED_PANELS = 1000


class Wall:
    """A bush of one rubber, loaded in one mode.

    Attributes:
        depth: ln(b/a).
        inner: The layer on the inner sleeve.
        outer: The layer on the outer sleeve.
        scan: Depths close enough to part the extremes of any property of the layers.
    """

    def __init__(self, bush: Bush, rubber: Rubber, mode: Mode) -> None:
        require_choice(("axial", "torsion"), mode=mode)
        self.bush, self.rubber, self.mode = bush, rubber, mode
        self.depth = log1p((bush.outer_diameter - bush.inner_diameter) / bush.inner_diameter)
        self.inner, self.outer = self.layer(0), self.layer(self.depth)
        self.scan = [self.depth * s**3 for s in linear_grid(0, 1, 25)]
        self._panels: dict[Panel, list[tuple[float, Layer]]] = {}
        self._require_stable()

    def layer(self, depth: float) -> Layer:
        """The layer at a depth."""
        return Layer(self.bush, self.rubber, self.mode, self.bush.inner_diameter / 2 * exp(depth))

    @cached_property
    def critical(self) -> tuple[float, float] | None:
        """Depth and load at which a layer first reaches the peak of its law, if the law has one."""
        if self.rubber.c3 >= 0:
            return None
        depth, share = find_maximum(lambda t: self.layer(t).nonlinearity(1), self.scan)
        return (depth, 1 / share) if share > 0 else None

    def most_stretched(self, load: float) -> tuple[float, float]:
        """Depth and value of the largest principal stretch under a load."""

        def stretch(depth: float) -> float:
            layer = self.layer(depth)
            return layer.largest_stretch(layer.strain(load))

        return find_maximum(stretch, self.scan, 1e-5)

    def nodes(self, panels: list[Panel]) -> list[tuple[float, Layer]]:
        """The Gauss points of some panels, each as its weight and its layer."""
        return [node for panel in panels for node in self._panel_nodes(panel)]

    def mesh(self, integrand: Callable[[Layer], float]) -> list[Panel]:
        """Panels, in order, on which a positive integrand is resolved: the worst is halved in turn.

        Near the limit load, the compliance has a spike that no fixed rule would follow.
        """

        def integral(panel: Panel) -> float:
            return sum(weight * integrand(layer) for weight, layer in self._panel_nodes(panel))

        def halved(low: float, high: float, whole: float) -> tuple[float, Panel, float, float]:
            middle = (low + high) / 2
            left, right = integral((low, middle)), integral((middle, high))
            return -abs(left + right - whole), (low, high), left, right

        cuts = sorted({0.0, self.critical[0] if self.critical else 0.0, self.depth})
        queue = [halved(*panel, integral(panel)) for panel in pairwise(cuts)]
        heapify(queue)
        allowed = _TOLERANCE * sum(left + right for *_, left, right in queue)
        for _ in range(_MAX_BISECTIONS):
            if -queue[0][0] <= allowed:
                break
            _, (low, high), left, right = heappop(queue)
            heappush(queue, halved(low, (low + high) / 2, left))
            heappush(queue, halved((low + high) / 2, high, right))
        return sorted(
            half for _, (low, high), *_ in queue for half in pairwise((low, (low + high) / 2, high))
        )

    def _panel_nodes(self, panel: Panel) -> list[tuple[float, Layer]]:
        nodes = self._panels.get(panel)
        if nodes is None:
            if len(self._panels) >= _MAX_CACHED_PANELS:
                self._panels.clear()
            low, width = panel[0], panel[1] - panel[0]
            nodes = [(w * width, self.layer(low + x * width)) for x, w in gauss_legendre(_ORDER)]
            self._panels[panel] = nodes
        return nodes

    def _require_stable(self) -> None:
        rubber = self.rubber
        if (modulus := rubber.shear_modulus) <= 0:
            reason = (
                f"the shear modulus 2 (c1 + c2 + 6 c3) is {modulus:.4g} Pa; it must be positive"
            )
            raise DomainError(self._culprit(1, 3), reason, "negative-modulus", modulus=modulus)
        if min(rubber.c1, rubber.c2, rubber.c3) >= 0:
            return
        depth, deficit = find_maximum(lambda t: -self.layer(t).alpha, self.scan)
        if deficit >= 0:
            layer = self.layer(depth)
            squares = layer.fit_squared_stretches
            raise DomainError(
                self._culprit(squares[1 if self.mode == "axial" else 2], sum(squares)),
                f"once fitted, this rubber has no shear stiffness at r = {layer.radius:.4g} m",
                "unstable-when-fitted",
                radius=layer.radius,
            )

    def _culprit(self, c2_weight: float, first_invariant: float) -> str:
        """The constant that takes most away from a shear stiffness."""
        rubber = self.rubber
        terms = {
            "c1": rubber.c1,
            "c2": rubber.c2 * c2_weight,
            "c3": 2 * rubber.c3 * first_invariant,
        }
        return min(terms, key=terms.__getitem__)


@lru_cache(maxsize=4)
def wall_of(bush: Bush, rubber: Rubber, mode: Mode) -> Wall:
    """A shared `Wall`, so that a result, its curve and its profile build their layers once."""
    return Wall(bush, rubber, mode)
