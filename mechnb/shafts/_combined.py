"""The ideal stress along a shaft that also carries an axial force."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from mechnb._positions import SAME_PLACE, merged, stretch_on_length
from mechnb.piecewise import Extreme, Piecewise, Resultant


@dataclass(frozen=True, repr=False, kw_only=True)
class IdealStress(Resultant):
    """√((σ_b + |N| / A)² + 4 τ²), whose parts and weight are those of the bending stress σ_b.

    N / A and τ are constant between their knots, so there it is greatest where σ_b is.
    """

    direct: Piecewise
    twisting: Resultant
    """2 τ, on the same knots."""

    def _with(self, bending: float, x: float) -> float:
        return math.hypot(bending + self.direct(x), self.twisting(x))

    def _values(self, positions: Iterable[Any]) -> list[float]:
        listed = list(positions)
        return list(map(self._with, super()._values(listed), listed))

    def just_left(self, x: float) -> float:
        """The value just to the left of ``x``."""
        normal = super().just_left(x) + self.direct.just_left(x)
        return math.hypot(normal, self.twisting.just_left(x))

    def peak(self, start: float = 0.0, end: float | None = None) -> Extreme:
        """The greatest value, over the whole length or from ``start`` to ``end``."""
        length = self.direct.knots[-1]
        start, end = stretch_on_length(start, end, length)
        found = [Extreme(start, self(start))]
        for left, right in pairwise(self.direct.knots):
            low, high = max(left, start), min(right, end)
            if high - low > SAME_PLACE * length:
                x, bending = super().peak(low, high)
                found.append(Extreme(x, self._with(bending, (low + high) / 2)))
        return max(found, key=lambda each: each.value)

    def outline(self, points: int = 60) -> list[tuple[float, float]]:
        """Points to draw: each twice, so that a jump has both its sides."""
        places = merged((x for x, _ in super().outline(points)), self.direct.knots[-1])
        return [(x, value) for x in places for value in (self.just_left(x), self(x))]
