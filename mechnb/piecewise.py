"""Functions of position made of polynomial pieces: the diagrams of beams and shafts."""

import math
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple, overload

from mechnb._numbers import as_number
from mechnb._polynomials import (
    Polynomial,
    evaluate,
    evaluate_many,
    shifted,
    sum_of_squares,
    turning_points,
)
from mechnb._positions import SAME_PLACE, merged, on_length, stretch_on_length
from mechnb.validate import whole

__all__ = ["Extreme", "Piecewise", "Resultant"]


class Extreme(NamedTuple):
    """An extreme value and where it lies. Of equal extremes, the leftmost."""

    x: float
    value: float


def _mapped(values_at: Callable[[Iterable[Any]], list[float]], x: Any) -> Any:
    """A number for a number, an array or a Series for one, and a list for any other sequence."""
    if getattr(x, "ndim", 0) and hasattr(x, "dtype"):
        x = as_number("x", x, "m")
        if hasattr(x, "iloc"):
            return type(x)(values_at(x.tolist()), index=x.index)
        return sys.modules["numpy"].array(values_at(x.ravel().tolist())).reshape(x.shape)
    if isinstance(x, Iterable) and not isinstance(x, str) and getattr(x, "ndim", None) != 0:
        return values_at(x)
    return values_at([x])[0]


def _rising_within(xs: list[Any], length: float) -> bool:
    try:
        total = sum(xs)  # a plain float only if no item is of another library, and NaN if any is
    except TypeError:
        return False
    return (
        type(total) is float and total >= 0 and xs == sorted(xs) and 0 <= xs[0] <= xs[-1] <= length
    )


def _first_best(candidates: Iterable[Extreme], key: Callable[[float], float]) -> Extreme:
    listed = list(candidates)
    best = max(key(value) for _, value in listed)
    noise = 1e-12 * max(abs(value) for _, value in listed)
    return next(each for each in listed if key(each.value) >= best - noise)


@dataclass(frozen=True, repr=False)
class Piecewise:
    """A function of position, called like one. Solving a beam or a shaft makes these.

    At a jump its value is that just to the right, except at the right end.
    """

    knots: Sequence[float]
    """Where the pieces meet, both ends included."""
    _pieces: Sequence[Polynomial]  # each in powers of the distance from its own left knot

    def __repr__(self) -> str:
        return f"<Piecewise: {len(self._pieces)} pieces from 0 to {self.knots[-1]:g} m>"

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: Iterable[float]) -> list[float]: ...
    def __call__(self, x: Any) -> Any:
        numpy = sys.modules.get("numpy")
        if numpy and type(x) is numpy.ndarray and x.dtype == float and x.size > 8:
            values = self._vectorised(numpy, x)
            if values is not None:
                return values
        return _mapped(self._values, x)

    def _vectorised(self, numpy: Any, x: Any) -> Any:
        """What ``_values`` gives, in the caller's numpy; None if a position needs its checks."""
        knots, pieces, length = self.knots, self._pieces, self.knots[-1]
        size, tolerance = max(map(len, pieces)), SAME_PLACE * length
        # A row for each piece: its left knot, then its coefficients. Positions off the beam, and
        # NaN, fall before the first border or after the last, on rows of NaN.
        outside, zeros = [math.nan] * (size + 1), (0.0,) * size
        borders, cells = [], outside.copy()
        for knot, piece in zip(knots, pieces, strict=False):
            borders.append(knot - tolerance if knot else 0.0)
            cells.append(knot)
            cells += piece
            cells += zeros[len(piece) :]
        borders.append(math.nextafter(length, math.inf))
        table = numpy.array(cells + outside).reshape(-1, size + 1).T
        left, *coefficients, values = table.take(numpy.array(borders).searchsorted(x, "right"), 1)
        t = x - left
        for coefficient in reversed(coefficients):
            values = values * t + coefficient
        return None if math.isnan(numpy.vdot(values, values)) else values

    def _values(self, positions: Iterable[Any]) -> list[float]:
        xs, knots, pieces, length = list(positions), self.knots, self._pieces, self.knots[-1]
        count, tolerance = len(pieces), SAME_PLACE * length
        values = []
        if len(xs) > 4 * count and _rising_within(xs, length):
            # The usual case, and several times faster: take the positions a piece at a time.
            cuts = [0, *(bisect_left(xs, knot - tolerance) for knot in knots[1:-1]), len(xs)]
            for (low, high), left, piece in zip(pairwise(cuts), knots, pieces, strict=False):
                values += evaluate_many(piece, xs[low:high], left)
            return values
        for x in xs:
            if type(x) is not float or not 0 <= x <= length:
                x = max(on_length("x", x, length), 0.0)
            index = bisect_right(knots, x + tolerance, 0, count) - 1
            values.append(evaluate(pieces[index], x - knots[index]))
        return values

    def just_left(self, x: float) -> float:
        """The value just to the left of ``x``; at the left end, the value there."""
        x = on_length("x", x, self.knots[-1])
        before = x - SAME_PLACE * self.knots[-1]
        index = max(bisect_right(self.knots, before, 0, len(self._pieces)) - 1, 0)
        return evaluate(self._pieces[index], x - self.knots[index])

    def _candidates(self, start: float, end: float | None) -> Iterator[Extreme]:
        """Both sides of every knot, and every turning point, from ``start`` to ``end``."""
        length = self.knots[-1]
        start, end = stretch_on_length(start, end, length)
        found = False
        for (left, right), piece in zip(pairwise(self.knots), self._pieces, strict=True):
            low, high = max(left, start), min(right, end)
            if high - low > SAME_PLACE * length:
                found = True
                local = shifted(piece, low - left)
                yield Extreme(low, local[0])
                for t in turning_points(local, high - low):
                    yield Extreme(low + t, evaluate(local, t))
                yield Extreme(high, evaluate(local, high - low))
        if not found:
            yield Extreme(start, self(start))

    def maximum(self, start: float = 0.0, end: float | None = None) -> Extreme:
        """The greatest value, over the whole length or from ``start`` to ``end``."""
        return _first_best(self._candidates(start, end), lambda value: value)

    def minimum(self, start: float = 0.0, end: float | None = None) -> Extreme:
        """The least value."""
        return _first_best(self._candidates(start, end), lambda value: -value)

    def peak(self, start: float = 0.0, end: float | None = None) -> Extreme:
        """The value farthest from zero, with its sign."""
        return _first_best(self._candidates(start, end), abs)

    def outline(self, points: int = 60) -> list[tuple[float, float]]:
        """Points to draw: about ``points`` along the curves, and two at a jump, one over the other."""
        whole(plain=True, points=points)
        result = []
        for (left, right), piece in zip(pairwise(self.knots), self._pieces, strict=True):
            width = right - left
            steps = math.ceil(points * width / self.knots[-1] + 1e-6) if len(piece) > 2 else 1
            for step in range(steps):
                t = width * step / steps
                result.append((left + t, evaluate(piece, t)))
            result.append((right, evaluate(piece, width)))
        return result

    def _on(self, knots: Sequence[float]) -> list[Polynomial]:
        """The pieces, cut again at finer ``knots``."""
        pieces = []
        for left, right in pairwise(knots):
            index = bisect_right(self.knots, (left + right) / 2) - 1
            pieces.append(shifted(self._pieces[index], left - self.knots[index]))
        return pieces


@dataclass(frozen=True, repr=False)
class Resultant:
    """The root of the sum of the squares of several diagrams, such as the moments in two planes."""

    _parts: Sequence[Piecewise]
    _weight: Piecewise | None = None  # constant on each of its pieces; multiplies the result

    def __repr__(self) -> str:
        return f"<Resultant of {len(self._parts)} diagrams>"

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: Iterable[float]) -> list[float]: ...
    def __call__(self, x: Any) -> Any:
        return _mapped(self._values, x)

    def _values(self, positions: Iterable[Any]) -> list[float]:
        listed = list(positions)
        values = list(map(math.hypot, *(part._values(listed) for part in self._parts)))
        if self._weight is None:
            return values
        return [v * w for v, w in zip(values, self._weight._values(listed), strict=True)]

    def just_left(self, x: float) -> float:
        """The value just to the left of ``x``."""
        weight = self._weight.just_left(x) if self._weight else 1.0
        return weight * math.hypot(*(part.just_left(x) for part in self._parts))

    @cached_property
    def _square(self) -> Piecewise:
        every = [*self._parts, *([self._weight] if self._weight else [])]
        knots = merged((x for part in every for x in part.knots), every[0].knots[-1])
        rows = zip(*(part._on(knots) for part in self._parts), strict=True)
        pieces = [sum_of_squares(row) for row in rows]
        if self._weight:
            weights = self._weight._on(knots)
            pieces = [[c * w[0] ** 2 for c in p] for p, w in zip(pieces, weights, strict=True)]
        return Piecewise(knots, pieces)

    def peak(self, start: float = 0.0, end: float | None = None) -> Extreme:
        """The greatest value, over the whole length or from ``start`` to ``end``."""
        x, square = self._square.maximum(start, end)
        return Extreme(x, math.sqrt(max(square, 0.0)))

    def outline(self, points: int = 60) -> list[tuple[float, float]]:
        """Points to draw, as :meth:`Piecewise.outline` gives them."""
        return [(x, math.sqrt(max(square, 0.0))) for x, square in self._square.outline(points)]
