"""Annotations, each as the places that it might take, from which a board chooses.

An option's marks come from a generator, so that one that is never weighed costs nothing to offer.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product

from mechnb.drafting._lettering import number, width_of
from mechnb.drafting._marks import (
    ARROW,
    LETTERS,
    Dimension,
    Hatch,
    Line,
    Mark,
    Point,
    Sign,
    Text,
    arrowhead,
    rectangle,
)

Options = Iterator[tuple[float, Iterable[Mark]]]
Flag = Callable[
    [Point, int], list[Mark]
]  # what a leader ends in, toward the right (1) or left (−1)
ROW = 7.5  # between dimension lines
_BOX = 7.0


def spread(low: float, high: float, step: float = 2.5) -> list[float]:
    """Places between two ends, from the middle outward."""
    step = max(min(step, (high - low) / 4), (high - low) / 16, 1e-3)
    count = max(int((high - low) / 2 / step - 0.4), 0)
    return [(low + high) / 2 + n * step for n in sorted(range(-count, count + 1), key=abs)]


def text_places(dimension: Dimension, farthest: float = 18) -> Iterator[tuple[float, Dimension]]:
    """The dimension with its text between the arrows if there is room, or else beyond either."""
    return ((cost, dimension._replace(place=place)) for cost, place in middles(dimension, farthest))


def middles(dimension: Dimension, farthest: float = 18) -> Iterator[tuple[float, float]]:
    """The same places, as where the text's middle lies along the line."""
    (low, high), half = dimension.span, dimension.label.width / 2
    if high - low > 2 * half + 2:
        for place in spread(low + half + 1, high - half - 1):
            yield 3 * abs(2 * place - low - high) / (high - low), place
    clear = half + (ARROW + 1 if high - low < 2 * ARROW + 1 else 2)
    for more in range(0, int(farthest) + 1, 3):
        yield 5 + more, high + clear + more
        yield 6 + more, low - clear - more


def at_levels(
    dimension: Dimension, levels: Iterable[float], cost: float = 0
) -> Iterator[tuple[float, Iterator[Dimension]]]:
    def placed(level: float, place: float) -> Iterator[Dimension]:
        yield dimension._replace(level=level, place=place)

    for (rank, level), (own, place) in product(enumerate(levels), middles(dimension)):
        yield cost + 8 * rank + own, placed(level, place)


def rows(first: float, sense: int, count: int = 6) -> list[float]:
    return [first + sense * ROW * n for n in range(count)]


def words(text: str) -> Flag:
    def flag(at: Point, sense: int) -> list[Mark]:
        end = at[0] + sense * (width_of(text, LETTERS) + 2), at[1]
        return [Line([at, end], "note"), Text(((at[0] + end[0]) / 2, at[1] + 1.2), text, align=0.5)]

    return flag


def finish_mark(tip: Point, roughness: float | None) -> list[Mark]:
    """The sign of a machined surface, with its Ra (m), standing on its tip."""
    x, y = tip
    text = f"Ra {number(roughness * 1e6, 3)}" if roughness else ""
    bar = [(x + 7.2 + width_of(text, LETTERS), y + 10)] if text else []
    sign = Sign([(x + 2.6, y + 4.5), (x - 2.6, y + 4.5), tip, (x + 5.8, y + 10), *bar], "note")
    return [sign, Text((x + 6.4, y + 5.4), text)] if text else [sign]


def finish(roughness: float) -> Flag:
    def flag(at: Point, sense: int) -> list[Mark]:
        tip = at[0] + (5 if sense > 0 else -11), at[1]
        return [Line([at, (tip[0] + 3 * sense, at[1])], "note"), *finish_mark(tip, roughness)]

    return flag


def run_out(tolerance: float, datum: str) -> Flag:
    """A frame for circular run-out (m) about a datum axis."""
    cells = [number(tolerance * 1e3, 3), datum]

    def flag(at: Point, sense: int) -> list[Mark]:
        widths = [max(width_of(cell, LETTERS) + 3, _BOX) for cell in cells]
        x, y = at[0] + (3 if sense > 0 else -3 - _BOX - sum(widths)), at[1]
        tail, tip = (x + 1.9, y - 2.2), (x + 5.2, y + 2.4)
        marks: list[Mark] = [
            Line([at, (at[0] + 3 * sense, y)], "note"),
            rectangle((x, y - _BOX / 2, x + _BOX + sum(widths), y + _BOX / 2), "note"),
            Line([tail, tip], "note"),
            arrowhead(tip, tail),
        ]
        x += _BOX
        for cell, width in zip(cells, widths, strict=True):
            marks.append(Line([(x, y - _BOX / 2), (x, y + _BOX / 2)], "note"))
            marks.append(Text((x + width / 2, y - LETTERS / 2), cell, align=0.5))
            x += width
        return marks

    return flag


def leader(tip: Point, knee: Point, flag: Flag, sense: int) -> Iterator[Mark]:
    yield from (Line([tip, knee], "note"), arrowhead(tip, knee), *flag(knee, sense))


def leaders(
    flag: Flag, tips: Sequence[Point], directions: Sequence[float], cost: float = 0
) -> Options:
    """Leaders that leave one of ``tips`` in one of ``directions`` (degrees), and end in a flag."""
    lengths = (7, 11, 15, 20, 26, 33, 41, 50, 60, 72, 86)
    ways = [(math.cos(angle), math.sin(angle)) for angle in map(math.radians, directions)]
    for (rank, tip), (turn, (cos, sin)), length in product(
        enumerate(tips), enumerate(ways), lengths
    ):
        knee = tip[0] + length * cos, tip[1] + length * sin
        for sense in (1, -1) if abs(cos) < 0.1 else (1 if cos > 0 else -1,):
            yield cost + length + rank / 2 + turn, leader(tip, knee, flag, sense)


def datum_mark(foot: Point, direction: Point, letter: str, stem: float = 5) -> list[Mark]:
    """A datum's triangle and its boxed letter. In line with a diameter, it stands for the axis."""
    (x, y), (u, v) = foot, direction
    triangle = [(x - 1.7 * v, y - 1.7 * u), (x + 1.7 * v, y + 1.7 * u), (x + 3 * u, y + 3 * v)]
    a, b = x + (stem + _BOX / 2) * u, y + (stem + _BOX / 2) * v
    return [
        Hatch([triangle], (), kind="note"),
        Line([foot, (x + stem * u, y + stem * v)], "note"),
        rectangle((a - _BOX / 2, b - _BOX / 2, a + _BOX / 2, b + _BOX / 2), "note"),
        Text((a, b - LETTERS / 2), letter, align=0.5),
    ]


def cutting_plane(x: float, radius: float, letter: str) -> Options:
    """The ends of a cut across a shaft, with arrows that look to the right."""

    def marks(above: float, below: float, side: int) -> Iterator[Mark]:
        yield Line([(x, -radius - below), (x, radius + above)], "centre")
        for sense, gap in ((1, above), (-1, below)):
            near, far, y = (sense * (radius + gap + more) for more in (0, 5, 3))
            at = (x + 2, y - LETTERS / 2) if side else (x - 3.5, y + (1.6 if sense > 0 else -5.1))
            yield Line([(x, near), (x, far)], "cutting")
            yield Line([(x - 6, y), (x, y)], "note")
            yield arrowhead((x, y), (x - 6, y))
            yield Text(at, letter, align=0 if side else 0.5)

    for above, below, side in product((2, 6, 12, 20), (2, 6, 12), (0, 1)):
        yield above + below - side, marks(above, below, side)


def centre_cross(centre: Point, radius: float) -> list[Mark]:
    (x, y), reach = centre, radius + 2.5
    return [
        Line([(x - reach, y), (x + reach, y)], "centre"),
        Line([(x, y - reach), (x, y + reach)], "centre"),
    ]


def radial(flag: Flag, centre: Point, radius: float, directions: Sequence[float]) -> Options:
    """Leaders to a circle, each aimed at its centre."""
    for rank, degrees in enumerate(directions):
        angle = math.radians(degrees)
        tip = centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)
        yield from leaders(flag, [tip], [degrees], rank)
