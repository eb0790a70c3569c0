"""Choices among standard sizes, which on a sheet must not hang on how a student rounds."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from mechnb.validate import require

_Choice = TypeVar("_Choice")
_REFUSING = ContextVar("refusing close calls", default=False)


@contextmanager
def refusing_close_calls() -> Iterator[None]:
    """While a variant is drawn, ``clear_choice`` refuses what two right workings could differ on."""
    token = _REFUSING.set(True)
    try:
        yield
    finally:
        _REFUSING.reset(token)


def clear_choice(choose: Callable[[float], _Choice], value: float, margin: float = 0.01) -> _Choice:
    """What ``choose`` takes for ``value``. It is a close call if an error of ``margin`` changes that."""
    if _REFUSING.get():
        below, above = choose(value * (1 - margin)), choose(value * (1 + margin))
        allowed = f"over {100 * margin:g} % from where the choice changes"
        require(below == above, "the value that decides", value, allowed)
    return choose(value)


def rounded_up(least: float, step: float = 1) -> float:
    """The first multiple of ``step`` that reaches ``least``, as a clear choice."""
    return clear_choice(lambda value: step * math.ceil(value / step - 1e-9), least)
