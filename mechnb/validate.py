"""Input checks. Each takes keyword arguments, so that its error can name the one at fault.

A value may be a number, a numpy array or pandas Series (every element is checked) or a sympy
expression (checked only if it holds no symbol). With ``plain=True`` only a number will do.

A keyword that has "the" or "a" among its words, such as ``half_the_diameter``, is no argument's name
but a description, and the error writes it with spaces.
"""

import math
import re
from collections.abc import Callable, Collection, Iterable
from typing import Any, TypeVar, get_args

__all__ = [
    "InputError",
    "UnitWarning",
    "between",
    "finite",
    "non_negative",
    "one_of",
    "positive",
    "require",
    "smaller",
    "whole",
]

_T = TypeVar("_T")
_PLAIN, _HUGE = (float, int), 1e308
_RELATIONS = {
    (1, False): "more than", (1, True): "at least", (-1, False): "less than", (-1, True): "at most",
}  # fmt: skip
_ROUNDING = 1e-12  # a value may pass a limit by this share of it, and still count as on it


class InputError(ValueError):
    """An impossible input. A design that merely fails is no error: see :mod:`mechnb.checks`."""


class UnitWarning(UserWarning):
    """An input that is possible, but so unlikely that it is probably not in SI."""


def _in_words(name: str) -> str:
    return name.replace("_", " ") if re.match(r"(\w+_)?(the|a)_", name) else name


def _shown(value: object, unit: str = "") -> str:
    text = f"{value:.10g}" if isinstance(value, float) else " ".join(repr(value).split())
    return f"{text:.80} {unit}".rstrip()


def require(holds: bool, name: str, value: object, allowed: str, unit: str = "") -> None:
    """Raise the package's standard message unless ``holds``.

    A formula's own argument needs no ``unit``, since its annotation supplies one.

    >>> require(False, "kind", "glued", "'pin' or 'fixed'")
    Traceback (most recent call last):
    mechnb.validate.InputError: kind is 'glued'; it must be 'pin' or 'fixed'
    """
    if not holds:
        raise InputError(f"{_in_words(name)} is {_shown(value, unit)}; it must be {allowed}")


def _numbers(name: str, value: Any, plain: bool) -> list[float]:
    """The numbers in ``value``: none for a symbolic expression."""
    if not plain:
        if getattr(value, "free_symbols", None):
            return []
        if getattr(value, "ndim", 0) and (hasattr(value, "flat") or hasattr(value, "iloc")):
            items = value.flat if hasattr(value, "flat") else value.to_numpy().flat
            return [x for item in items for x in _numbers(name, item, plain=True)]
    if not isinstance(value, str | bytes | bool) and not getattr(value, "ndim", 0):
        try:
            return [float(value)]
        except (TypeError, ValueError, OverflowError):
            pass
    kinds = "a number" if plain else "a number, a numpy array or a sympy expression"
    raise InputError(f"{name} is {value!r:.80}; it must be {kinds}")


def _each(values: dict[str, Any], test: Callable[[float], bool], allowed: str, plain: bool) -> None:
    for name, value in values.items():
        if type(value) in _PLAIN and -_HUGE < value < _HUGE and test(value):
            continue
        for number in _numbers(name, value, plain):
            if not (math.isfinite(number) and test(number)):
                require(False, name, number, allowed)


def finite(*, plain: bool = False, **values: Any) -> None:
    """Refuse NaN, infinity and anything that is not a number."""
    _each(values, math.isfinite, "a finite number", plain)


def positive(*, plain: bool = False, **values: Any) -> None:
    """Refuse zero and below.

    >>> positive(diameter=-0.3)
    Traceback (most recent call last):
    mechnb.validate.InputError: diameter is -0.3; it must be a finite number above zero
    """
    for value in values.values():
        if type(value) not in _PLAIN or not 0 < value < _HUGE:
            _each(values, lambda x: x > 0, "a finite number above zero", plain)
            return


def non_negative(*, plain: bool = False, **values: Any) -> None:
    """Refuse anything below zero."""
    for value in values.values():
        if type(value) not in _PLAIN or not 0 <= value < _HUGE:
            _each(values, lambda x: x >= 0, "a finite number, zero or above", plain)
            return


def between(
    low: float, high: float, /, *, plain: bool = False, remedy: Any = "", **values: Any
) -> None:
    """Refuse anything outside ``low`` to ``high``; the limits pass, however they were rounded."""
    least, most = low - _ROUNDING * abs(low), high + _ROUNDING * abs(high)
    for value in values.values():
        if not (type(value) is float and least <= value <= most and math.isfinite(value)):
            allowed = f"from {low:g} to {high:g}{remedy and f'. {remedy}'}"
            _each(values, lambda x: least <= x <= most, allowed, plain)
            return


def whole(least: int = 1, /, *, plain: bool = False, **values: Any) -> None:
    """Refuse a count that has a fraction or is below ``least``."""
    _each(values, lambda x: x >= least and x % 1 == 0, f"a whole number, {least} or more", plain)


def acute(*, or_zero: bool = False, **angles: Any) -> None:
    """Refuse an angle unless it lies between zero and a right angle."""
    allowed = f"{'zero or above' if or_zero else 'above zero'}, and below a right angle, in radians"
    _each(angles, lambda x: (x >= 0 if or_zero else x > 0) and x < math.pi / 2, allowed, False)


def _compare(pair: dict[str, Any], sense: int, or_equal: bool, unit: str, remedy: str) -> None:
    """Refuse the first value unless it is above (``sense`` 1) or below (−1) the second."""
    (name, value), (other, limit) = pair.items()
    if type(value) in _PLAIN and type(limit) in _PLAIN:
        low, high = (limit, value) if sense > 0 else (value, limit)
        if -_HUGE < low < high < _HUGE:
            return
    finite(**pair)
    room = sense * (value - limit)
    if or_equal and not getattr(limit, "free_symbols", None):
        room = room + _ROUNDING * abs(limit)
    for index, each in enumerate(_numbers(name, room, plain=False)):
        if not (each >= 0 if or_equal else each > 0):
            if getattr(room, "ndim", 0):  # show the pair at fault, and not the whole arrays
                value, limit = (_numbers(name, x + 0 * room, False)[index] for x in (value, limit))
            relation = _RELATIONS[sense, bool(or_equal)]
            allowed = f"{relation} {_in_words(other)}, which is {_shown(limit, unit)}"
            require(False, name, value, allowed + (remedy and f". {remedy}"), unit)


def smaller(*, or_equal: bool = False, unit: Any = "", remedy: Any = "", **pair: Any) -> None:
    """Refuse a pair of finite values unless the first is smaller than the second.

    Give the ``unit`` and a ``remedy`` if the first is derived, and is none of the caller's arguments.

    >>> smaller(bore=0.03, diameter=0.02)
    Traceback (most recent call last):
    mechnb.validate.InputError: bore is 0.03; it must be less than diameter, which is 0.02
    """
    _compare(pair, -1, or_equal, unit, remedy)


def larger(*, or_equal: bool = False, unit: Any = "", remedy: Any = "", **pair: Any) -> None:
    """The reverse of :func:`smaller`, so that the error can start with the argument at fault."""
    _compare(pair, 1, or_equal, unit, remedy)


def one_of(options: Collection[object], /, **values: object) -> None:
    """Refuse anything that is not among ``options``."""
    for name, value in values.items():
        try:
            known = not getattr(value, "ndim", 0) and value in tuple(options)
        except TypeError:  # pandas's NA is neither equal nor unequal
            known = False
        if not known:
            require(False, name, value, "one of " + ", ".join(map(repr, options)))


def listed(name: str, given: Iterable[_T], kind: Any = object, least: int = 0) -> tuple[_T, ...]:
    """The items of a list or any other iterable: ``least`` or more, each of the class or union ``kind``."""
    try:
        iterator = iter(given)
    except TypeError:
        raise InputError(f"{name} is {given!r:.80}; it must be a list") from None
    items = tuple(iterator)
    if len(items) < least:
        require(False, name, list(items), f"a list of {least} or more")
    for index, item in enumerate(items):
        if not isinstance(item, kind):
            kinds = " or ".join(each.__name__ for each in get_args(kind) or [kind])
            require(False, f"{name}[{index}]", item, f"of type {kinds}")
    return items


def freeze(owner: object, name: str, kind: Any, least: int = 0) -> None:
    """Check a frozen dataclass's list as :func:`listed` does, and keep it as a tuple."""
    object.__setattr__(owner, name, listed(name, getattr(owner, name), kind, least))
