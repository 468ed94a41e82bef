"""Plots in a reader's units and language, ready for the front end to draw."""

from collections.abc import Sequence
from math import isfinite

from ..declaration import Axis, Mark, Plot, Point
from ..units.model import Unit
from .reader import Json, Reader


def _shown(value: float, unit: Unit) -> float:
    return float(f"{unit.from_si(value):.7g}")


def _path(points: Sequence[Point], x_unit: Unit, y_unit: Unit) -> list[Point]:
    """`_shown` for each coordinate, without the two calls that cost more than the work."""
    x_zero, x_factor, y_zero, y_factor = x_unit.offset, x_unit.factor, y_unit.offset, y_unit.factor
    return [
        (float(f"{(x - x_zero) / x_factor:.7g}"), float(f"{(y - y_zero) / y_factor:.7g}"))
        for x, y in points
        if isfinite(x + y)
    ]


def plot_view(plot: Plot, reader: Reader) -> Json:
    """One plot. Points that are not finite are left out."""
    x_unit, y_unit = (axis.quantity.unit_for(reader.system) for axis in (plot.x, plot.y))

    def axis_view(axis: Axis, unit: Unit) -> Json:
        return {
            "label": reader.say(axis.label),
            "unit": unit.label(reader.language),
            "domain": axis.domain and [_shown(end, unit) for end in axis.domain],
            "log": axis.log,
            "reverse": axis.reverse,
        }

    def point(at: Point) -> Point:
        return _shown(at[0], x_unit), _shown(at[1], y_unit)

    def mark_view(mark: Mark) -> Json:
        view = {"kind": type(mark).__name__.lower(), **vars(mark)}
        for key, value in view.items():
            if key == "points":
                view[key] = _path(value, x_unit, y_unit)
            elif key in ("at", "start", "end"):
                view[key] = point(value)
            elif key in ("label", "text"):
                view[key] = reader.say(value)
            elif key == "value":
                view[key] = _shown(value, x_unit if view["axis"] == "x" else y_unit)
        return view

    return vars(plot) | {
        "title": reader.say(plot.title),
        "x": axis_view(plot.x, x_unit),
        "y": axis_view(plot.y, y_unit),
        "marks": [mark_view(mark) for mark in plot.marks],
    }
