"""The axes of a plot: their extent and their ticks, by the rules of the front end's `frame.ts`."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil, floor, log10

from ..views.reader import Json


@dataclass(frozen=True)
class Scale:
    """From values between `low` and `high` to pixels between `start` and `end`."""

    low: float
    high: float
    start: float
    end: float
    log: bool

    def __call__(self, value: float) -> float:
        if self.log:
            part = log10(value / self.low) / log10(self.high / self.low)
        else:
            part = (value - self.low) / (self.high - self.low)
        return self.start + part * (self.end - self.start)

    def holds(self, value: float) -> bool:
        """Whether the value has a place on this axis, in view or not."""
        return value > 0 or not self.log

    def ticks(self, spacing: float) -> list[float]:
        """Round values in view, about so many pixels apart."""
        low, high = sorted((self.low, self.high))
        count = max(3, abs(self.end - self.start) / spacing)
        if not self.log or high / low < 3:
            step = round_step(high - low, count)
            ranks = range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)
            return [rank * step for rank in ranks]
        decades = log10(high / low)
        powers = range(floor(log10(low)), ceil(log10(high)) + 1)
        kept = (power for power in powers if power % ceil(decades / count) == 0)
        values = (
            m * 10.0**power for power in kept for m in ((1, 2, 5) if decades <= 2.1 else (1,))
        )
        return [value for value in values if low <= value <= high]


def round_step(span: float, count: float) -> float:
    """The step of 1, 2 or 5 times a power of ten that cuts a span into about so many parts.

    Examples:
        >>> round_step(950, 5)
        200.0
    """
    power = 10.0 ** floor(log10(span / count))
    return power * min((1, 2, 5, 10), key=lambda m: abs(log10(m * power * count / span)))


def _coordinates(mark: Json, index: int) -> Iterable[float]:
    if mark["kind"] == "rule":
        return [mark["value"]] * (mark["axis"] == "xy"[index])
    points = [mark[key] for key in ("at", "start", "end") if key in mark]
    return (point[index] for point in mark.get("points", points))


def _extent(plot: Json, index: int, pixels: float) -> tuple[float, float]:
    axis = plot["xy"[index]]
    values = axis["domain"] or [x for mark in plot["marks"] for x in _coordinates(mark, index)]
    values = [value for value in values if value > 0 or not axis["log"]]
    low, high = min(values, default=0), max(values, default=0)
    if low == high == 0:
        return (0.1, 10) if axis["log"] else (-1, 1)
    if low == high:
        low, high = low - abs(low) / 2, high + abs(high) / 2
    elif axis["domain"]:
        return values[0], values[1]
    if plot["to_scale"] or axis["log"]:
        return low, high
    step = round_step(high - low, pixels / 30)
    return floor(low / step + 1e-9) * step, ceil(high / step - 1e-9) * step


def scales_of(plot: Json, frame: tuple[float, float, float, float]) -> tuple[Scale, Scale]:
    """The two axes of a plot's view, in a frame given as left, top, right and bottom."""
    left, top, right, bottom = frame
    sizes = (right - left, bottom - top)
    extents = [_extent(plot, index, size) for index, size in enumerate(sizes)]
    if plot["to_scale"]:
        pairs = list(zip(extents, sizes, strict=True))
        per_pixel = 1.04 * max((high - low) / size for (low, high), size in pairs)
        extents = [
            ((low + high - per_pixel * size) / 2, (low + high + per_pixel * size) / 2)
            for (low, high), size in pairs
        ]

    def scale(axis: Json, extent: tuple[float, float], start: float, end: float) -> Scale:
        return Scale(*extent, *((end, start) if axis["reverse"] else (start, end)), axis["log"])

    return scale(plot["x"], extents[0], left, right), scale(plot["y"], extents[1], bottom, top)
