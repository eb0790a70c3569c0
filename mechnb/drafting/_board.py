"""A view as it is drawn, which finds each annotation a place where no text meets anything."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from operator import itemgetter

from mechnb.drafting._marks import (
    Box,
    Hatch,
    Line,
    Mark,
    Point,
    Sign,
    Text,
    around,
    lettering,
    strokes,
)

Segment = tuple[Point, Point]
_CELL = 12.0
_ENOUGH = 200  # options to weigh, once one of them is clear
_CLASH, _OVERLAP, _CROSSING, _NEAR = 1000.0, 40.0, 12.0, 14.0  # costs, in millimetres of leader


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (math.floor(each / _CELL) for each in box)
    return product(range(left, right + 1), range(bottom, top + 1))


def meet(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def grown(box: Box, by: float) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def _side(segment: Segment, point: Point) -> float:
    (a, b), (c, d) = segment
    return (c - a) * (point[1] - b) - (d - b) * (point[0] - a)


def _enters(segment: Segment, box: Box) -> bool:
    ((a, b), (c, d)), (left, bottom, right, top) = segment, box
    if a <= left >= c or a >= right <= c or b <= bottom >= d or b >= top <= d:
        return False
    sides = [(c - a) * (y - b) - (d - b) * (x - a) for x in (left, right) for y in (bottom, top)]
    return min(sides) <= 0 <= max(sides)


def cross(one: Segment, other: Segment) -> bool:
    return (
        _side(one, other[0]) * _side(one, other[1]) < -1e-6
        and _side(other, one[0]) * _side(other, one[1]) < -1e-6
    )


def off_line(point: Point, a: Point, b: Point) -> float:
    u, v = b[0] - a[0], b[1] - a[1]
    share = min(max(((point[0] - a[0]) * u + (point[1] - a[1]) * v) / (u * u + v * v or 1), 0), 1)
    return math.dist(point, (a[0] + share * u, a[1] + share * v))


def _run_together(one: Segment, other: Segment) -> bool:
    """Whether two level lines, or two upright ones, would be read as one."""
    (a, b), (c, d) = one, other
    for k in (0, 1):
        if abs(a[k] - c[k]) < 1.2 and abs(a[k] - b[k]) + abs(c[k] - d[k]) < 0.1:
            first, second = sorted((a[1 - k], b[1 - k])), sorted((c[1 - k], d[1 - k]))
            return min(first[1], second[1]) - max(first[0], second[0]) > 1
    return False


def _taken_apart(marks: Iterable[Mark]) -> tuple[list[Text], list[Segment]]:
    texts: list[Text] = []
    segments: list[Segment] = []
    for mark in strokes(marks):
        if isinstance(mark, Text):
            texts += [mark] if mark.text else []
        elif not isinstance(mark, Hatch):
            segments += pairwise(mark.points)
        elif mark.angles:
            segments += mark.rulings()
        else:
            segments += [pair for loop in mark.loops for pair in pairwise([*loop, loop[0]])]
    return texts, segments


def _frames(marks: Iterable[Mark]) -> list[Box]:
    """The insides of tolerance frames, datum boxes and finish signs, which nothing may enter."""
    boxes = []
    for mark in marks:
        if isinstance(mark, Sign):
            boxes.append(around(mark.points[:3]))
        elif isinstance(mark, Line) and mark.kind == "note" and mark.points[0] == mark.points[-1]:
            boxes.append(around(mark.points))
    return [grown(box, -0.6) for box in boxes]


class Board:
    """``crowded`` counts the annotations that found no clear place. ``spent`` adds up all their costs."""

    def __init__(self, marks: Iterable[Mark] = ()) -> None:
        self.marks: list[Mark] = []
        self.crowded, self.spent = 0, 0.0
        self._texts: list[Box] = []
        self._segments: dict[tuple[int, int], list[tuple[Segment, Box]]] = defaultdict(list)
        self._known: dict[Segment | Box, float] = {}
        self.add(*marks)

    def add(self, *marks: Mark) -> None:
        self.marks += marks
        texts, segments = _taken_apart(marks)
        self._texts += [text.box for text in texts]
        self._known.clear()
        for segment in segments:
            for cell in _cells(box := around(segment)):
                self._segments[cell].append((segment, box))

    def _near(self, box: Box) -> set[Segment]:
        left, bottom, right, top = box
        return {
            segment
            for cell in _cells(box)
            for segment, (a, b, c, d) in self._segments.get(cell, ())
            if a < right and left < c and b < top and bottom < d
        }

    def _texts_in(self, box: Box) -> list[Box]:
        left, bottom, right, top = box
        return [
            text
            for text in self._texts
            if text[0] < right and left < text[2] and text[1] < top and bottom < text[3]
        ]

    def taken(self, box: Box) -> bool:
        return bool(self._texts_in(box)) or any(
            _enters(segment, box) for segment in self._near(box)
        )

    def _text_cost(self, box: Box) -> float:
        if box not in self._known:
            wide = grown(box, 2.2)  # texts that are nearer would be read as one
            clear = not self.taken(grown(box, 0.7))
            self._known[box] = _NEAR * bool(self._texts_in(wide)) if clear else _CLASH
        return self._known[box]

    def _line_cost(self, segment: Segment) -> float:
        if segment not in self._known:
            (a, b), (c, d) = segment
            box = min(a, c) - 1.2, min(b, d) - 1.2, max(a, c) + 1.2, max(b, d) + 1.2
            if any(_enters(segment, grown(text, 0.5)) for text in self._texts_in(box)):
                self._known[segment] = _CLASH
            else:
                self._known[segment] = sum(
                    _CROSSING * cross(segment, other) + _OVERLAP * _run_together(segment, other)
                    for other in self._near(box)
                )
        return self._known[segment]

    def _cost(self, marks: Sequence[Mark], enough: float) -> float:
        """How much these marks would be in the way. Counting stops at ``enough``."""
        boxes = [text.box for text in lettering(marks)]
        cost, lines = sum(map(self._text_cost, boxes)), list[Segment]()
        if (
            cost >= enough
            or (cost := cost + _CLASH * any(map(self.taken, _frames(marks)))) >= enough
        ):
            return cost
        drawn = list(strokes(marks))
        for line in (mark for mark in drawn if isinstance(mark, Line)):
            lines += pairwise(line.points)
            if (cost := cost + sum(map(self._line_cost, pairwise(line.points)))) >= enough:
                return cost
        heads = [grown(around(mark.loops[0]), 0.15) for mark in drawn if isinstance(mark, Hatch)]
        own = [grown(box, 0.15) for box in boxes]
        clash = any(meet(head, box) for head in heads for box in (*own, *self._texts))
        return cost + _CLASH * (clash or any(_enters(line, box) for box in own for line in lines))

    def place(self, options: Iterable[tuple[float, Iterable[Mark]]]) -> Sequence[Mark]:
        """Draw the best option. Each comes with a cost of its own, for being far or unusual."""
        least, best, tried = _CLASH, list[Mark](), []
        for rank, (own, offered) in enumerate(sorted(options, key=itemgetter(0))):
            if least < _CLASH and (own >= least or rank > _ENOUGH):
                break
            tried.append((own, marks := list(offered)))
            if (cost := own + self._cost(marks, least - own)) < least:
                least, best = cost, marks
        if least >= _CLASH:  # none is clear, so it matters how badly each one clashes
            least = math.inf
            for own, marks in tried:
                if (cost := own + self._cost(marks, least - own)) < least:
                    least, best = cost, marks
        self.crowded += least >= _CLASH
        self.spent += least
        self.add(*best)
        self._texts += _frames(best)
        return best


def clashes(marks: Iterable[Mark]) -> list[str]:
    """Each text or finish sign that lies on a line, on hatching or on another text."""
    drawn = list(strokes(marks))
    board = Board(mark for mark in drawn if not isinstance(mark, Text | Sign))
    found = []
    for sign in (mark for mark in drawn if isinstance(mark, Sign)):
        if any(map(board.taken, _frames([sign]))):
            found.append("a finish sign lies on a line")
        board.add(sign)
    for text in (mark for mark in drawn if isinstance(mark, Text) and mark.text):
        if board.taken(grown(text.box, 0.1)):
            found.append(f"{text.text!r} lies on a line or on other text")
        board.add(text)
    return found
