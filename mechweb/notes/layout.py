"""A plot as strokes, dots and words, which SVG and TikZ then draw alike."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import hypot
from typing import Literal

from ..language import Language
from ..units.formatting import format_number
from ..views.reader import Json
from .document import Dot, Picture, Point, Stroke, Words, length_of, with_symbols
from .scales import Scale, scales_of

NARROW, WIDE = 300, 640

_Item = Stroke | Dot | Words
_SIDES: dict[str, tuple[float, float, Literal["start", "middle", "end"]]] = {
    "centre": (0, 0, "middle"),
    "above": (0, -11, "middle"),
    "below": (0, 12, "middle"),
    "left": (-6, 0, "end"),
    "right": (6, 0, "start"),
}
_CHARACTER, _LINE = 6.3, 16  # pixels, at the 12 of a picture's text
_BLEED = 20  # strokes are cut this far outside the frame: TeX cannot hold large coordinates


def lay_out(plot: Json, language: Language) -> Picture:
    """A plot's view, with its axes and its legend."""
    width, height = WIDE if plot["wide"] else NARROW, plot["height"]
    frame = (10, 16, width - 10, height - 12) if plot["bare"] else (52, 26, width - 16, height - 36)
    x, y = scales_of(plot, frame)
    items = [] if plot["bare"] else list(_axes(plot, x, y, frame, language))
    for mark in plot["marks"]:
        for item in _mark(mark, x, y):
            if isinstance(item, Stroke):
                item = replace(item, points=_cut(item.points, frame, closed=item.opacity > 0))
                items += [item] * (len(item.points) > 1)
            elif 0 <= item.at[0] <= width and 0 <= item.at[1] <= height:
                items.append(item)
    legend, rows = _legend(plot["marks"], width, height)
    return Picture(plot["title"], width, height + rows * _LINE + 2, frame, [*items, *legend])


def _axes(
    plot: Json, x: Scale, y: Scale, frame: Sequence[float], language: Language
) -> Iterator[_Item]:
    left, top, right, bottom = frame

    def number(value: float) -> list[str]:
        text = format_number(value, language, 6, trim=True)
        return [text.replace("\u00a0×\u00a0", "·").removeprefix("1·")]

    def name(axis: Json) -> str:
        return f"{axis['label']} ({axis['unit']})".strip() if axis["unit"] else str(axis["label"])

    for value in x.ticks(60):
        yield Stroke([(x(value), top), (x(value), bottom + 3)], "line", 0.7)
        yield Words((x(value), bottom + 12), number(value), "middle")
    for value in y.ticks(38):
        yield Stroke([(left - 3, y(value)), (right, y(value))], "line", 0.7)
        yield Words((left - 6, y(value)), number(value), "end")
    yield Words((right, bottom + 28), with_symbols(name(plot["x"])), "end")
    yield Words((4, 9), with_symbols(name(plot["y"])), "start")


def _styled(mark: Json, points: Sequence[Point]) -> list[_Item]:
    tone = mark["tone"]
    match mark["kind"]:
        case "dots":
            return [Dot(point, tone, mark["hollow"]) for point in points]
        case "shape":
            return [Stroke(points, tone, 1.2 * mark["outlined"], False, mark["opacity"] or 1e-3)]
        case "rule":
            return [Stroke(points, tone, 1, dashed=True)]
    return [Stroke(points, tone, 1.1 if mark["thin"] else 2, mark["dashed"])]


def _mark(mark: Json, x: Scale, y: Scale) -> list[_Item]:
    given = mark.get("points", [mark[key] for key in ("at", "start", "end") if key in mark])
    points = [(x(a), y(b)) for a, b in given if x.holds(a) and y.holds(b)]
    if mark["kind"] == "label":
        right, down, anchor = _SIDES[mark["side"]]
        line = with_symbols(mark["text"])
        return [Words((a + right, b + down), line, anchor, mark["tone"]) for a, b in points]
    if mark["kind"] == "arrow":
        return _arrow(points, mark["tone"], mark["both_ends"])
    if mark["kind"] == "rule":
        value = mark["value"]
        if mark["axis"] == "x" and x.holds(value):
            points = [(x(value), y.start), (x(value), y.end)]
        elif mark["axis"] == "y" and y.holds(value):
            points = [(x.start, y(value)), (x.end, y(value))]
    items = _styled(mark, points)
    return [replace(item, clipped=True) if isinstance(item, Stroke) else item for item in items]


def _arrow(ends: Sequence[Point], tone: str, both_ends: bool) -> list[_Item]:
    if len(set(ends)) < 2:
        return []
    items: list[_Item] = [Stroke(ends, tone, 0.9 if both_ends else 1.5)]
    for tail, tip in (ends, ends[::-1])[: 1 + both_ends]:
        scale = (6 if both_ends else 8) / hypot(tip[0] - tail[0], tip[1] - tail[1])
        u, v = (tail[0] - tip[0]) * scale, (tail[1] - tip[1]) * scale
        barbs = [(tip[0] + u - side * v, tip[1] + v + side * u) for side in (-0.35, 0.35)]
        items.append(Stroke([tip, *barbs], tone, 0.5, opacity=1))
    return items


def _cut(points: Sequence[Point], frame: Sequence[float], closed: bool) -> Sequence[Point]:
    """Sutherland and Hodgman's clipping. What lay outside runs along the cut, out of view."""
    for index, edge in enumerate(frame):
        axis, outwards = index % 2, -1 if index < 2 else 1
        limit = edge + outwards * _BLEED
        kept: list[Point] = []
        for rank, point in enumerate(points):
            before = points[rank - 1] if rank or closed else point
            inside = (point[axis] - limit) * outwards <= 0
            if inside != ((before[axis] - limit) * outwards <= 0):
                part = (limit - before[axis]) / (point[axis] - before[axis])
                across = before[1 - axis] + part * (point[1 - axis] - before[1 - axis])
                kept.append((across, limit) if axis else (limit, across))
            if inside:
                kept.append(point)
        points = kept
    return points


def _legend(marks: Sequence[Json], width: int, top: int) -> tuple[list[_Item], int]:
    rows: list[list[tuple[Json, int]]] = []
    for mark in marks:
        if mark.get("label"):
            size = 32 + round(_CHARACTER * length_of(with_symbols(mark["label"])))
            if not rows or sum(taken for _, taken in rows[-1]) + size > width:
                rows.append([])
            rows[-1].append((mark, size))
    items: list[_Item] = []
    for rank, row in enumerate(rows):
        x, y = max(0, (width - sum(size for _, size in row)) / 2), top + (rank + 0.6) * _LINE
        for mark, size in row:
            swatches = {
                "dots": [(x + 8, y)],
                "shape": [(x, y - 4), (x + 16, y - 4), (x + 16, y + 4), (x, y + 4)],
            }
            items += _styled(mark, swatches.get(mark["kind"], [(x, y), (x + 16, y)]))
            items.append(Words((x + 20, y), with_symbols(mark["label"]), "start"))
            x += size
    return items, len(rows)
