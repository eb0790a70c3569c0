"""Whether a formula's units agree, and whether its turns and degrees must be put in as radians."""

from functools import cache

from mechnb._unit_kinds import DIMENSIONS
from mechnb.steps._terms import Node
from mechnb.units import _powers
from mechnb.validate import InputError

Dimension = tuple[float, ...]
"""The powers of kg, m, s and K. An angle is a pure number here."""

_NONE = (0.0, 0.0, 0.0, 0.0)
OF_SYMBOL = {symbol: (kg, m, s, K) for symbol, (m, kg, s, _, K) in DIMENSIONS.items()}
_TURNS = {"°", "rev", "Mrev", "rpm"}
_ALIKE = {"+", "-", "minus", "abs", "min", "max"}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
TRIGONOMETRIC = {"sin", "cos", "tan"}
_INVERSE = {"asin", "acos", "atan"}


def _sum(*scaled: tuple[float, Dimension]) -> Dimension:
    return tuple(sum(times * each[i] for times, each in scaled) for i in range(4))


def _same(one: Dimension, other: Dimension) -> bool:
    return all(abs(a - b) < 1e-6 for a, b in zip(one, other, strict=True))


@cache
def _of_unit(unit: str) -> Dimension:
    return _sum(*((power, OF_SYMBOL[symbol]) for symbol, power in _powers(unit)))


def _named(dimension: Dimension) -> str:
    for unit in ("m", "N", "N·m", "Pa", "W", "m/s", "N/m", "m²", "m³", "m⁴"):
        if _same(dimension, _of_unit(unit)):
            return f"in {unit}"
    powers = zip(("kg", "m", "s", "K"), dimension, strict=True)
    text = "·".join(name if p == 1 else f"{name}^{p:.3g}" for name, p in powers if abs(p) > 1e-6)
    return f"in {text}" if text else "a pure number"


def _of(node: Node) -> Dimension:
    if not node.parts:
        return _of_unit(node.unit)
    first, *others = found = [_of(part) for part in node.parts if not _is_zero(part, node)] or [
        _NONE
    ]
    if node.kind in _ALIKE:
        for other in others:
            if not _same(first, other):
                raise InputError(f"it joins a term {_named(first)} to one {_named(other)}")
        return first
    if node.kind in "*/":
        return _sum((1, first), (1 if node.kind == "*" else -1, others[0]))
    if node.kind in _ROOTS:
        return _sum((_ROOTS[node.kind], first))
    if not _same(found[-1], _NONE):
        what = "an exponent" if node.kind == "^" else f"the argument of {node.kind}"
        raise InputError(f"{what} is {_named(found[-1])}, and must be a pure number")
    return _sum((node.parts[1].value, first)) if node.kind == "^" else _NONE


def _is_zero(part: Node, whole: Node) -> bool:
    """A bare 0 suits any unit, as in ``sum(...)`` and ``maximum(x, 0)``."""
    return whole.kind in _ALIKE and part.kind == "number" and part.value == 0


def require_consistent(symbol: str, node: Node, unit: str) -> None:
    advice = 'Make each quantity a given with its unit. In an empirical rule, use unit("mm")'
    try:
        found = _of(node)
    except InputError as error:
        raise InputError(f"The formula for {symbol} is unsound: {error}. {advice}") from None
    if not _same(found, _of_unit(unit)):
        raise InputError(
            f"The formula for {symbol} gives a result that is {_named(found)}, "
            f"which cannot be written {f'in {unit}' if unit else 'without a unit'}. {advice}"
        )


def _turns_of(unit: str) -> float:
    return sum(power for symbol, power in _powers(unit) if symbol in _TURNS)


def _turns(node: Node, of_an_arc: float) -> float:
    """The power to which turns or degrees stand in a formula. NaN if they do not agree in it."""
    if not node.parts:
        return _turns_of(node.unit)
    if node.kind in TRIGONOMETRIC:
        return 0
    found = [_turns(part, of_an_arc) for part in node.parts if not _is_zero(part, node)] or [0]
    if node.kind in _ALIKE:
        return found[0] if all(each == found[0] for each in found) else float("nan")
    if node.kind in "*/":
        return found[0] + (found[1] if node.kind == "*" else -found[1])
    if node.kind in _ROOTS:
        return found[0] * _ROOTS[node.kind]
    if found[-1] != 0:
        return float("nan")
    if node.kind == "^":
        return found[0] * node.parts[1].value
    return of_an_arc if node.kind in _INVERSE else 0


def needs_radians(node: Node, unit: str) -> bool:
    """Whether a calculator would go wrong on the rpm and degrees as they are written.

    It would in P / ω, and would not in a ratio of speeds.
    """
    return not any(abs(_turns(node, arc) - _turns_of(unit)) < 1e-6 for arc in (0, 1))


def in_radians(unit: str) -> str:
    """``unit`` with radians in the place of turns and degrees."""
    if unit == "rpm":
        return "rad/s"
    for turn in ("Mrev", "rev", "°") if _turns_of(unit) and "°C" not in unit else ():
        unit = unit.replace(turn, "rad")
    return unit
