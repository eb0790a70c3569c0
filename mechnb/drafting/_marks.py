"""What a sheet is made of. Places are in millimetres on the paper, with y upward."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mechnb.drafting._lettering import number, width_of

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
LETTERS, SMALL = 3.5, 2.5
ARROW = 3.0


class Pen(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()


# The 0.5 mm group of lines. Each kind is a layer of a DXF file.
PENS = {
    "outline": Pen(0.5),
    "thin": Pen(0.25),
    "hidden": Pen(0.25, (3, 0.75)),
    "centre": Pen(0.25, (6, 0.75, 0.25, 0.75)),
    "cutting": Pen(0.5),
    "hatching": Pen(0.25),
    "dimension": Pen(0.25),
    "note": Pen(0.25),
    "table": Pen(0.25),
    "frame": Pen(0.7),
}


class Line(NamedTuple):
    """Straight strokes through points. ``kind`` is "outline", "thin", "hidden", "centre" or "note"."""

    points: Sequence[Point]
    kind: str = "outline"


class Sign(Line):
    """The sign of a machined surface, whose first three points are its triangle."""


class Arc(NamedTuple):
    """A circle, or the part of it from ``start`` anticlockwise to ``end`` (rad)."""

    centre: Point
    radius: float
    kind: str = "outline"
    start: float = 0.0
    end: float = math.tau

    @property
    def points(self) -> list[Point]:
        sweep, (x, y) = self.end - self.start, self.centre
        steps = max(math.ceil(sweep * math.sqrt(self.radius) * 2.5), 4)
        angles = (self.start + sweep * n / steps for n in range(steps + 1))
        return [(x + self.radius * math.cos(a), y + self.radius * math.sin(a)) for a in angles]


class Hatch(NamedTuple):
    """What lies inside an odd number of ``loops``, ruled at each of ``angles`` (rad), or filled if none."""

    loops: Sequence[Sequence[Point]]
    angles: tuple[float, ...] = (math.pi / 4,)
    spacing: float = 2.0
    kind: str = "hatching"

    def rulings(self) -> Iterator[tuple[Point, Point]]:
        for angle in self.angles:
            cos, sin = math.cos(angle), math.sin(angle)
            crossings: dict[int, list[float]] = {}
            for loop in self.loops:
                turned = [(x * cos + y * sin, (y * cos - x * sin) / self.spacing) for x, y in loop]
                for (u, v), (s, t) in pairwise([*turned, turned[0]]):
                    for n in range(math.ceil(min(v, t)), math.ceil(max(v, t))):
                        crossings.setdefault(n, []).append(u + (s - u) * (n - v) / (t - v))
            for n, found in crossings.items():
                v = n * self.spacing
                ends = [(u * cos - v * sin, u * sin + v * cos) for u in sorted(found)]
                yield from zip(ends[::2], ends[1::2], strict=True)


class Text(NamedTuple):
    """One line. ``at`` is on its baseline, a share ``align`` of the way along. ``upright`` reads upward."""

    at: Point
    text: str
    height: float = LETTERS
    align: float = 0.0
    upright: bool = False
    kind: str = "note"

    @property
    def width(self) -> float:
        return width_of(self.text, self.height)

    @property
    def start(self) -> Point:
        (x, y), back = self.at, self.align * self.width
        return (x, y - back) if self.upright else (x - back, y)

    @property
    def box(self) -> Box:
        (x, y), below = self.start, 0.15 * self.height
        if self.upright:
            return x - self.height, y, x + below, y + self.width
        return x, y - below, x + self.width, y + self.height


class Dimension(NamedTuple):
    """The distance between two points, across the paper or ``upright``, in a view at ``scale``.

    Its line lies at ``level``. ``form`` is its text, with <> for the measured size. ``place`` is
    where the text's middle lies along the line, if not halfway.
    """

    start: Point
    end: Point
    level: float
    scale: float = 1.0
    form: str = "<>"
    upright: bool = False
    place: float | None = None
    places: int = 2
    deviations: tuple[str, str] | None = None  # the upper and the lower, written one over the other

    @property
    def span(self) -> tuple[float, float]:
        start, end = self.start[self.upright], self.end[self.upright]
        return (start, end) if start <= end else (end, start)

    @property
    def size(self) -> float:
        """On the part, in mm."""
        return abs(self.end[self.upright] - self.start[self.upright]) / self.scale

    @property
    def label(self) -> Text:
        along = sum(self.span) / 2 if self.place is None else self.place
        at = (self.level - 1.1, along) if self.upright else (along, self.level + 1.1)
        text = self.form.replace("<>", number(self.size, self.places))
        if self.deviations:
            text += " " + max(self.deviations, key=len)
        return Text(at, text, LETTERS, 0.5, self.upright, "dimension")

    def lettered(self) -> Iterator[Text]:
        label = self.label
        if not self.deviations:
            yield label
            return
        size = label._replace(at=label.start, text=label.text.rpartition(" ")[0], align=0)
        yield size
        for text, up in zip(self.deviations, (3.2, 0), strict=True):
            (x, y), on = size.at, size.width + 1 + (text == "0") * width_of("+", SMALL)
            at = (x - up, y + on) if self.upright else (x + on, y + up)
            yield size._replace(at=at, text=text, height=SMALL)

    def strokes(self) -> Iterator["Line | Hatch | Text"]:
        def point(along: float, off: float) -> Point:
            return (off, along) if self.upright else (along, off)

        for end in (self.start, self.end):
            along, off = end[self.upright], end[not self.upright]
            if abs(self.level - off) > 1e-6:
                past = self.level + math.copysign(1.5, self.level - off)
                yield Line([end, point(along, past)], "dimension")
        (low, high), label = self.span, self.label
        inside = high - low >= 2 * ARROW + 1
        tail, middle = 0 if inside else ARROW + 1.5, label.at[self.upright]
        reach = (
            min(low - tail, middle - label.width / 2),
            max(high + tail, middle + label.width / 2),
        )
        yield Line([point(each, self.level) for each in reach], "dimension")
        for tip, sense in ((low, 1), (high, -1)):
            behind = tip + (sense if inside else -sense)
            yield arrowhead(point(tip, self.level), point(behind, self.level), "dimension")
        yield from self.lettered()


Stroke = Line | Arc | Hatch | Text
Mark = Stroke | Dimension


def arrowhead(tip: Point, behind: Point, kind: str = "note", length: float = ARROW) -> Hatch:
    far = math.dist(tip, behind)
    u, v = (behind[0] - tip[0]) * length / far, (behind[1] - tip[1]) * length / far
    wings = [(tip[0] + u - side * v, tip[1] + v + side * u) for side in (0.16, -0.16)]
    return Hatch([[tip, *wings]], (), kind=kind)


def rectangle(box: Box, kind: str) -> Line:
    left, bottom, right, top = box
    return Line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], kind)


def strokes(marks: Iterable[Mark]) -> Iterator[Stroke]:
    """The marks, with each dimension taken apart."""
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from mark.strokes()
        else:
            yield mark


def lettering(marks: Iterable[Mark]) -> Iterator[Text]:
    """The texts among the marks' strokes."""
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from mark.lettered()
        elif isinstance(mark, Text):
            yield mark


def around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _corners(mark: Stroke) -> Sequence[Point]:
    if isinstance(mark, Text):
        left, bottom, right, top = mark.box
        return (left, bottom), (right, top)
    return [p for loop in mark.loops for p in loop] if isinstance(mark, Hatch) else mark.points


def extent(marks: Iterable[Mark]) -> Box:
    return around([point for mark in strokes(marks) for point in _corners(mark)])


def moved(marks: Iterable[Mark], right: float, up: float) -> list[Mark]:
    def point(at: Point) -> Point:
        return at[0] + right, at[1] + up

    def one(mark: Mark) -> Mark:
        if isinstance(mark, Line):
            return mark._replace(points=tuple(map(point, mark.points)))
        if isinstance(mark, Arc):
            return mark._replace(centre=point(mark.centre))
        if isinstance(mark, Hatch):
            return mark._replace(loops=tuple(tuple(map(point, loop)) for loop in mark.loops))
        if isinstance(mark, Text):
            return mark._replace(at=point(mark.at))
        along, off = (up, right) if mark.upright else (right, up)
        place = None if mark.place is None else mark.place + along
        ends = point(mark.start), point(mark.end)
        return mark._replace(start=ends[0], end=ends[1], level=mark.level + off, place=place)

    return [one(mark) for mark in marks]
