"""Choices among standard sizes, which must not hang on how a student rounds."""

import math
from collections.abc import Callable
from typing import TypeVar

from mechnb.validate import require

_Choice = TypeVar("_Choice")


def clear_choice(choose: Callable[[float], _Choice], value: float, margin: float = 0.01) -> _Choice:
    """What ``choose`` takes for ``value``, if an error of ``margin`` either way takes the same.

    Otherwise two right workings could end on different sizes, so the problem is refused, and a
    variant is drawn again.
    """
    below, above = choose(value * (1 - margin)), choose(value * (1 + margin))
    allowed = f"over {100 * margin:g} % from where the choice changes"
    require(below == above, "the value that decides", value, allowed)
    return above


def rounded_up(least: float, step: float = 1) -> float:
    """The first multiple of ``step`` above ``least``, as a clear choice."""
    return clear_choice(lambda value: step * math.ceil(value / step), least)
