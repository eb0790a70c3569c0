"""Positions along a beam or a shaft, where two that differ only by rounding are one."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Any

from mechnb._numbers import unboxed
from mechnb.validate import finite, require, smaller

SAME_PLACE = 1e-9
"""Two positions closer than this fraction of the whole length are one position."""


def merged(positions: Iterable[float], length: float, closest: float = SAME_PLACE) -> list[float]:
    """The distinct positions in rising order, from exactly 0 to exactly ``length``.

    Positions within the fraction ``closest`` of the length count as one.
    """
    tolerance = closest * length
    knots = [0.0]
    for x in sorted(positions):
        if x - knots[-1] > tolerance and length - x > tolerance:
            knots.append(float(x))
    return [*knots, length]


def knot_index(knots: Sequence[float], x: float) -> int:
    """The index of the knot nearest to ``x``."""
    right = bisect_left(knots, x, 1, len(knots) - 1)
    return right if knots[right] - x < x - knots[right - 1] else right - 1


def on_length(name: str, x: Any, length: float) -> float:
    """``x`` as a float, refused unless it lies from 0 to ``length``."""
    if type(x) is float and 0 <= x <= length:
        return x
    x = unboxed(x)
    finite(plain=True, **{name: x})
    if not -SAME_PLACE * length <= x <= (1 + SAME_PLACE) * length:
        allowed = f"on the beam, from 0 to {length:.10g} m"
        if 10 * length < x <= 1000 * length * (1 + SAME_PLACE):
            allowed += f". If you meant {x:g} mm, write {x:g} * mm (from mechnb.units)"
        require(False, name, x, allowed)
    return float(x)


def stretch_on_length(start: float, end: float | None, length: float) -> tuple[float, float]:
    """Both ends of a stretch, which runs on to ``length`` if it has no ``end``."""
    start = on_length("start", start, length)
    end = length if end is None else on_length("end", end, length)
    smaller(start=start, end=end)
    return start, end


def all_on_length(name: str, items: Iterable[Any], length: float) -> None:
    """Refuse any item whose ``x``, or else whose ``start`` or ``end``, is not from 0 to ``length``."""
    for index, item in enumerate(items):
        if not hasattr(item, "x"):
            on_length(f"{name}[{index}].start", item.start, length)
            on_length(f"{name}[{index}].end", item.end, length)
            wide = item.end - item.start > 2 * SAME_PLACE * length
            require(
                wide, f"{name}[{index}].end", item.end, "clear of its start (or use a Force)", "m"
            )
        elif not 0 <= item.x <= length:
            on_length(f"{name}[{index}].x", item.x, length)
