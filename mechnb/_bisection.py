"""Bisection, for the formulas that have no closed form. The browser has no scipy."""

import math
from collections.abc import Callable


def narrowed(
    too_low: Callable[[float], bool],
    low: float,
    high: float,
    *,
    halvings: float = math.inf,
    tolerance: float = 0.0,
) -> tuple[float, float]:
    """A bracket round the value at which ``too_low`` turns false.

    It is halved so many times, or until its width is the share ``tolerance`` of its upper end.

    >>> narrowed(lambda x: x * x < 2, 1.0, 2.0, halvings=3)
    (1.375, 1.5)
    """
    while halvings and high - low > tolerance * high:
        middle, halvings = (low + high) / 2, halvings - 1
        if too_low(middle):
            low = middle
        else:
            high = middle
    return low, high
