"""From a panel's units to pixels: limits that take in every mark, and round ticks."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from mechnb.drawing._marks import Axis
from mechnb.units import format_number
from mechnb.validate import finite, positive, smaller

Extent = tuple[float, float, float]
"""A value, and how many pixels its mark reaches below and above it (as signed offsets)."""


class Scale(NamedTuple):
    """``low`` to ``high`` spread over ``pixels``. On a log axis they are the logarithms."""

    low: float
    high: float
    pixels: float
    log: bool

    @property
    def limits(self) -> tuple[float, float]:
        return (10**self.low, 10**self.high) if self.log else (self.low, self.high)

    @property
    def gain(self) -> float:
        return self.pixels / (self.high - self.low)

    def pixel(self, value: float) -> float:
        return ((math.log10(value) if self.log else value) - self.low) * self.gain

    def with_gain(self, gain: float) -> "Scale":
        middle, half = (self.low + self.high) / 2, self.pixels / gain / 2
        return self._replace(low=middle - half, high=middle + half)


def fit(axis: Axis, extents: Sequence[Extent], pixels: float) -> Scale:
    """The axis's own limits, or the tightest that hold all ``extents``."""
    if axis.limits:
        smaller(lower_limit=axis.limits[0], upper_limit=axis.limits[1])
        extents = [(limit, 0, 0) for limit in axis.limits]
    finite(a_drawn_position=sum(value for value, _, _ in extents))
    if axis.log:
        positive(a_position_on_a_log_axis=min((value for value, _, _ in extents), default=1))
        extents = [(math.log10(value), below, above) for value, below, above in extents]
    low = min((value for value, _, _ in extents), default=0.0)
    high = max((value for value, _, _ in extents), default=0.0)
    if high - low <= 1e-12 * abs(high):
        half = abs(high) / 2 or 1.0
        return Scale(low - half, high + half, pixels, axis.log)
    most = 0.4 * pixels  # so that long labels cannot squeeze the picture to nothing
    for _ in range(0 if axis.limits else 5):
        unit = (high - low) / pixels
        low = min(value + max(below, -most) * unit for value, below, _ in extents)
        high = max(value + min(above, most) * unit for value, _, above in extents)
    return Scale(low, high, pixels, axis.log)


def _as_power(value: float) -> str:
    mark, decade = f"{value:.0e}".split("e")
    power = "10" + str(int(decade)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return power if mark == "1" else f"{mark}×{power}"


def ticks(axis: Axis, scale: Scale, spacing: float) -> dict[float, str]:
    """Round values at least ``spacing`` pixels apart, with their text."""
    if not (axis.label or axis.ticks or axis.grid):
        return {}
    low, high = scale.limits
    if scale.log:  # a limit comes back from its logarithm a little changed
        low, high = low * (1 - 1e-9), high * (1 + 1e-9)
    if axis.ticks is not None:
        return {value: text for value, text in axis.ticks.items() if low <= value <= high}
    if scale.log and scale.high - scale.low >= 1:
        marks = (1, 2, 5) if 0.3 * scale.gain >= spacing else (1,)
        stride = math.ceil(spacing / scale.gain)
        decades = range(math.floor(scale.low), math.floor(scale.high + 1e-9) + 1, stride)
        values = [mark * 10.0**decade for decade in decades for mark in marks]
        values = [value for value in values if low <= value <= high]
        if axis.label and max(values) >= 1e6:  # written out, these would not fit
            return {value: _as_power(value) for value in values}
    else:
        least = (high - low) * min(spacing / scale.pixels, 0.2)
        decade = 10.0 ** math.floor(math.log10(least))
        step = decade * next(m for m in (1, 2, 5, 10) if m * decade >= least * (1 - 1e-9))
        first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
        values = [index * step for index in range(first, last + 1)]
    return {value: format_number(value, 6) if axis.label else "" for value in values}
