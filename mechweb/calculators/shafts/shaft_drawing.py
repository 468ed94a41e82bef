"""The shaft in the (x, y) plane, to scale, with its supports, loads and notches."""

from dataclasses import replace
from math import copysign, pi

from ...declaration import Arrow, Dots, Label, Line, Mark, Plot, Point, Shape, Tone, Values
from ...language import Text
from ...messages import Amount, Phrase
from ...numerics.grids import linear_grid
from ...shafts import Load, Support
from ...units.quantities import LENGTH
from ..common.drawing import box, circle, drawing, ellipse
from .shaft_study import Study
from .shaft_tables import ROW_LABELS, SUPPORT_KINDS

_WHEEL_TONES: dict[str, Tone] = {"gears": "green", "pulleys": "purple", "couplings": "gold"}
_WIDTH = 620  # pixels across a wide drawing


class _Sketch:
    """Marks in the order of drawing. Symbols are sized in `unit`, a fiftieth of the drawing."""

    def __init__(self, study: Study) -> None:
        self.shaft = study.shaft
        self.thickest = max(segment.diameter for segment in self.shaft.segments) / 2
        self.unit = max(self.shaft.layout.length, 7 * self.thickest) / 50
        self.marks: list[Mark] = []
        self._named: set[Text] = set()

    def once(self, label: Text) -> Phrase:
        """A label for the legend, the first time only."""
        known = label in self._named
        self._named.add(label)
        return "" if known else label

    def radius(self, x: float) -> float:
        return max(self.shaft.at(x, "left").section.diameter, self.shaft.at(x).section.diameter) / 2

    def body(self) -> None:
        steps = self.shaft.layout.steps
        for left, right, segment in zip(steps, steps[1:], self.shaft.segments, strict=False):
            radius, hole = segment.diameter / 2, segment.bore / 2
            self.marks.append(Shape(box(left, right, -radius, radius), opacity=0.22))
            if hole:
                self.marks.append(
                    Shape(box(left, right, -hole, hole), tone="paper", opacity=0.9, outlined=False)
                )
        self.marks.append(Line([(0, 0), (steps[-1], 0)], tone="muted", thin=True, dashed=True))

    def support(self, number: int, support: Support) -> None:
        x, u, top = support.x, self.unit, -self.radius(support.x)
        base, label = top - 1.2 * u, self.once(SUPPORT_KINDS[support.kind])
        if support.kind == "fixed":
            wall = box(x - 0.3 * u, x + 0.3 * u, base, -base)
            self.marks.append(Shape(wall, label, "ink", opacity=0.5))
        else:
            floats = support.kind == "floating"

            triangle = [(x, top), (x - 0.7 * u, base), (x + 0.7 * u, base)]
            self.marks.append(Shape(triangle, label, "ink", opacity=0.08 if floats else 0.85))
            base -= 0.3 * u * floats
            self.marks.append(Line([(x - u, base), (x + u, base)], tone="ink", thin=True))
        self.marks.append(Label((x, base), number, "below"))

    def wheel(self, table: str, row: Values) -> float:
        """Draw a gear, pulley or coupling, cut short if it would dwarf the shaft; its radius."""
        x, u = row["x"], self.unit
        label, tone = ROW_LABELS[table], _WHEEL_TONES[table]
        hub = self.radius(x)
        radius: float = (
            min(row["diameter"] / 2, hub + 2.5 * u) if "diameter" in row else hub + 0.7 * u
        )
        outline = box(x - 0.6 * u, x + 0.6 * u, -radius, radius)
        self.marks.append(Shape(outline, self.once(label), tone, opacity=0.3))
        return radius

    def load(self, load: Load, y: float, name: Phrase) -> None:
        """Arrows of one length, that give directions: the values are in the tables."""
        x, u = load.x, self.unit
        noise = 1e-9 * (abs(load.fx) + abs(load.fy) + abs(load.fz))
        if y:
            self.marks.append(Line([(x, 0), (x, y)], tone="orange", thin=True))
        top = max(y, self.radius(x))
        if abs(load.fy) > noise:
            # Above its point, whichever way it acts, so that it never hides a support.
            near = y if abs(y) > self.radius(x) else top
            near += copysign(0.5 * u, near) if near == y and abs(load.fz) > noise else 0.0
            ends = (x, near), (x, near + copysign(2.2 * u, near))
            self.marks.append(Arrow(*(ends if load.fy * near > 0 else ends[::-1]), "orange"))
            top = max(top, ends[1][1])
        if abs(load.fx) > noise:
            self.marks.append(Arrow((x, y), (x + copysign(2.2 * u, load.fx), y), "orange"))
        if abs(load.fz) > noise:
            self._through_the_page((x, y), load.fz > 0)
        if load.mx:
            self._couple((x, 0), 0.5 * u, self.radius(x) + 0.6 * u, load.mx < 0)
        if load.mz:
            self._couple((x, 0), 1.3 * u, 1.3 * u, load.mz > 0)
        if load.my:
            self._couple((x, 0), 1.5 * u, 0.5 * u, load.my > 0)
        if name:
            self.marks.append(Label((x, top + 0.5 * u), name, "above", "orange"))

    def _through_the_page(self, at: Point, towards_reader: bool) -> None:
        (x, y), r = at, 0.45 * self.unit
        ring = circle(at, r, 17)
        self.marks += [Shape(ring, tone="paper", opacity=1), Line(ring, tone="orange", thin=True)]
        if towards_reader:
            self.marks.append(Dots([at], tone="orange"))
        else:
            for rise in (0.7 * r, -0.7 * r):
                stroke = [(x - 0.7 * r, y - rise), (x + 0.7 * r, y + rise)]
                self.marks.append(Line(stroke, tone="orange", thin=True))

    def _couple(self, at: Point, width: float, height: float, anticlockwise: bool) -> None:
        """An arc whose right-hand side is the one nearest the reader."""
        arc = ellipse(at, width, height, 17, -0.8 * pi, 0.8 * pi)[:: 1 if anticlockwise else -1]
        self.marks += [Line(arc, tone="orange", thin=True), Arrow(arc[-2], arc[-1], "orange")]

    def spread(self, row: Values) -> None:
        low, high = self.thickest, self.thickest + 1.4 * self.unit
        band = box(row["start"], row["end"], low, high)
        label = self.once(ROW_LABELS["distributed_loads"])
        self.marks.append(Shape(band, label, "orange", opacity=0.12))
        count = 2 + round((row["end"] - row["start"]) / (3 * self.unit))
        for x in linear_grid(row["start"], row["end"], count) if row["qy"] else ():
            ends = (x, low), (x, high)
            self.marks.append(Arrow(*(ends if row["qy"] > 0 else ends[::-1]), "orange"))
        if row["qz"]:
            self._through_the_page(
                ((row["start"] + row["end"]) / 2, (low + high) / 2), row["qz"] > 0
            )


def shaft_drawing(study: Study) -> Plot:
    """The live drawing beside the tables."""
    sketch, values = _Sketch(study), study.values
    marks, u, length = sketch.marks, sketch.unit, study.shaft.layout.length
    sketch.body()
    for row in values["distributed_loads"]:
        sketch.spread(row)
    for number, support in enumerate(study.shaft.supports, 1):
        sketch.support(number, support)
    for notch in study.strength.notches:
        top = notch.section.diameter / 2
        margin = 0.15 * u if notch.start == notch.end else 0.0
        outline = box(notch.start - margin, notch.end + margin, top - 0.3 * u, top + margin)
        marks.append(Shape(outline, sketch.once(ROW_LABELS["notches"]), "muted", opacity=0.7))
    for (table, index), load in study.loads.items():
        if table == "loads":
            reach = sketch.thickest + 4 * u
            sketch.load(load, min(max(load.y, -reach), reach), index + 1)
        else:
            row = values[table][index]
            radius = sketch.wheel(table, row)
            if table == "pulleys":  # its pull alone: the wheel says that there is a torque
                load = replace(load, mx=0.0)
            sketch.load(load, 2 * load.y / row["diameter"] * radius if load.y else 0.0, "")
    if (critical := study.strength.critical).stress:
        radius = critical.section.diameter / 2
        cut = [(critical.x, -radius), (critical.x, radius)]
        marks.append(Line(cut, Text("Critical section", "Section critique"), "red"))

    heights = [y for mark in marks for _, y in _points(mark)]
    level = min(heights) - 2.2 * u
    marks += [
        Arrow((0, level), (length, level), "muted", both_ends=True),
        Label((length / 2, level), Amount(length, LENGTH), "below", "muted"),
    ]
    height = round(30 + _WIDTH * (max(heights) - level) / (54 * u))
    title = Text(
        "The shaft: x to the right, y up, z towards you",
        "L'arbre : x vers la droite, y vers le haut, z vers vous",
    )
    return drawing(title, marks, wide=True, height=min(height, 220))


def _points(mark: Mark) -> list[Point]:
    if isinstance(mark, Arrow):
        return [mark.start, mark.end]
    return [mark.at] if isinstance(mark, Label) else list(getattr(mark, "points", ()))
