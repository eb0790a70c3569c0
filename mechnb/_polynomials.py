"""Polynomials as coefficients in rising powers. Written out because the browser has no numpy."""

from collections.abc import Sequence
from itertools import pairwise

Polynomial = Sequence[float]


def evaluate(polynomial: Polynomial, t: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * t + coefficient
    return value


def evaluate_many(polynomial: Polynomial, xs: Sequence[float], origin: float) -> list[float]:
    """``evaluate`` at each x − ``origin``, with the commonest degrees written out for speed."""
    if len(polynomial) == 1:
        return [polynomial[0]] * len(xs)
    if len(polynomial) == 2:
        a, b = polynomial
        return [b * (x - origin) + a for x in xs]
    if len(polynomial) <= 4:
        a, b, c, d = (*polynomial, 0.0)[:4]
        return [((d * (t := x - origin) + c) * t + b) * t + a for x in xs]
    return [evaluate(polynomial, x - origin) for x in xs]


def trimmed(polynomial: Polynomial) -> Polynomial:
    """Without its zero leading coefficients."""
    size = len(polynomial)
    while size > 1 and polynomial[size - 1] == 0:
        size -= 1
    return polynomial[:size]


def derivative(polynomial: Polynomial) -> Polynomial:
    return [power * c for power, c in enumerate(polynomial)][1:]


def shifted(polynomial: Polynomial, by: float) -> Polynomial:
    """The coefficients of p(t + by)."""
    if not by:
        return polynomial
    result = list(polynomial)
    for lowest in range(len(result) - 1):
        for power in range(len(result) - 2, lowest - 1, -1):
            result[power] += by * result[power + 1]
    return result


def sum_of_squares(polynomials: Sequence[Polynomial]) -> Polynomial:
    result = [0.0] * (2 * max(map(len, polynomials)) - 1)
    for polynomial in polynomials:
        for i, a in enumerate(polynomial):
            for j, b in enumerate(polynomial):
                result[i + j] += a * b
    return trimmed(result)


def turning_points(polynomial: Polynomial, end: float) -> list[float]:
    """Where the slope changes sign between 0 and ``end``, in rising order.

    The slope is monotonic between its own turning points, so each such stretch holds one
    root at most, and none can be missed.
    """
    if len(polynomial) < 3:
        return []
    slope = derivative(polynomial)
    if abs(slope[0]) > evaluate([0.0, *map(abs, slope[1:])], end):
        return []  # the other terms together cannot cancel the first
    stops = [(t, evaluate(slope, t)) for t in (0.0, *turning_points(slope, end), end)]
    return [
        _root(slope, low, high, rising=after > 0)
        for (low, before), (high, after) in pairwise(stops)
        if before < 0 < after or after < 0 < before
    ]


def _root(polynomial: Polynomial, low: float, high: float, rising: bool) -> float:
    """The one root in a bracket: Newton's method, with bisection whenever it would leave."""
    slope = derivative(polynomial)
    tolerance = 1e-14 * high
    t = (low + high) / 2
    for _ in range(100):
        value, gradient = evaluate(polynomial, t), evaluate(slope, t)
        low, high = (low, t) if (value > 0) == rising else (t, high)
        step = value / gradient if gradient else high - low
        if value == 0 or abs(step) <= tolerance:
            break
        t = t - step if low < t - step < high else (low + high) / 2
    return t
