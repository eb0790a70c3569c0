"""Balloons round a view, or names beside it, on leaders that do not cross."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations, repeat

from scipy.optimize import linear_sum_assignment

from mechnb.drafting._board import Board, Segment, cross, grown, off_line
from mechnb.drafting._marks import LETTERS, Arc, Box, Hatch, Line, Mark, Point, Text

RADIUS = 4.0
MARGIN = 10.0  # from the view to the balloons' centres
Spots = Mapping[str, Sequence[Point]]


def _spaced(low: float, high: float, gap: float) -> list[float]:
    count = int((high - low) / gap)
    return [(low + high) / 2 + (n - count / 2) * gap for n in range(count + 1)]


def _length(spot: Point, slot: Point) -> float:
    """A leader that is level or upright counts as longer, since it could pass for an edge."""
    short, long = sorted(abs(a - b) for a, b in zip(spot, slot, strict=True))
    return math.dist(spot, slot) + 6 * (short < 0.1 * long)


def _uncrossed(leaders: dict[str, Segment]) -> dict[str, Segment]:
    """Two that cross swap their ends. That shortens them, so the swapping comes to an end."""
    while pair := next(
        (p for p in combinations(leaders, 2) if cross(leaders[p[0]], leaders[p[1]])), None
    ):
        (a, b), (c, d) = (leaders[name] for name in pair)
        leaders[pair[0]], leaders[pair[1]] = (a, d), (c, b)
    return leaders


def _clearest(spots: Sequence[Point], slot: Point, others: Sequence[Segment]) -> Point:
    """The spot that is nearest to its slot, if coming near to another leader counts as distance."""
    least, best = math.inf, spots[0]
    for spot in sorted(spots, key=lambda p: math.dist(p, slot))[:40]:
        if (length := math.dist(spot, slot)) >= least:
            break
        gaps = (min(off_line(spot, *other), off_line(other[0], spot, slot)) for other in others)
        if (cost := length + 15 * sum(max(2.5 - gap, 0) for gap in gaps)) < least:
            least, best = cost, spot
    return best


def _matched(spots: Spots, slots: Sequence[Point]) -> dict[str, Segment]:
    """A spot and a slot for each name."""
    if not spots:
        return {}
    names = sorted(spots, key=lambda name: len(spots[name]))
    chosen: dict[str, Point] = {}
    for name in names:
        chosen[name] = min(
            spots[name],
            key=lambda p: (
                min(map(math.dist, repeat(p), slots))
                + sum(6 * max(7 - math.dist(p, other), 0) for other in chosen.values())
            ),
        )

    def ends() -> dict[str, Segment]:
        costs = [[_length(chosen[name], slot) for slot in slots] for name in names]
        given = linear_sum_assignment(costs)[1]
        return _uncrossed(
            {name: (chosen[name], slots[n]) for name, n in zip(names, given, strict=True)}
        )

    for _ in range(2):  # move each dot off the other leaders, and its leader off the other dots
        leaders = ends()
        for name in names:
            slot, others = leaders[name][1], [pair for n, pair in leaders.items() if n != name]
            chosen[name] = _clearest(spots[name], slot, others)
            leaders[name] = chosen[name], slot
    return ends()


def _leader(spot: Point, *onward: Point) -> list[Mark]:
    return [Line([spot, *onward], "note"), Hatch([Arc(spot, 0.6).points[:-1]], (), kind="note")]


def enlargement(width: float) -> float:
    """A wide view has balloons with larger lettering, so that they can be read when it is reduced."""
    return (10 if width > 640 else 7 if width > 450 else 5 if width > 320 else LETTERS) / LETTERS


def balloons(
    spots: Spots, numbers: Mapping[str, int], box: Box, others: Sequence[Mark]
) -> list[Mark]:
    """Each part's number, clear of ``others``, on a rectangle round the view that grows to hold them all."""
    larger = enlargement(box[2] - box[0])
    board, margin, radius, gap = Board(others), MARGIN * larger, RADIUS * larger, 10 * larger
    while True:
        left, bottom, right, top = grown(box, margin)
        slots = [(x, y) for x in _spaced(left + 8, right - 8, gap) for y in (bottom, top)]
        slots += [(x, y) for y in _spaced(bottom + 8, top - 8, gap) for x in (left, right)]
        slots = [slot for slot in slots if not board.taken(grown((*slot, *slot), radius + 0.5))]
        if len(slots) >= 1.15 * len(spots):
            break
        margin += 4
    marks: list[Mark] = []
    for name, (spot, (x, y)) in _matched(spots, slots).items():
        share = radius / math.dist(spot, (x, y))
        marks += _leader(spot, (x + (spot[0] - x) * share, y + (spot[1] - y) * share))
        marks += [
            Arc((x, y), radius, "note"),
            Text((x, y - larger * LETTERS / 2), str(numbers[name]), larger * LETTERS, align=0.5),
        ]
    return marks


def labels(spots: Spots, texts: Mapping[str, str], box: Box) -> list[Mark]:
    """Each part's name, in a column on either side of the view."""
    left, bottom, right, top = grown(box, 7)
    more = max(6.5 * (len(spots) // 2 + 1) - (top - bottom), 0) / 2
    slots = [(x, y) for y in _spaced(bottom - more, top + more, 6.5) for x in (left, right)]
    marks: list[Mark] = []
    for name, (spot, (x, y)) in _matched(spots, slots).items():
        side = 1 if x == right else -1
        marks += _leader(spot, (x, y), (x + 3 * side, y))
        marks.append(Text((x + 4 * side, y - LETTERS / 2), texts[name], align=(1 - side) / 2))
    return marks
