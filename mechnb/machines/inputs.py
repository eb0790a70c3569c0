"""A machine's inputs, each with its unit, its origin and its check."""

from collections.abc import Callable
from dataclasses import Field, dataclass, field, fields
from functools import cache
from typing import Annotated, Any, Literal, TypeVar

from mechnb._arguments import Argument, judged_call
from mechnb._plausible import rule_near
from mechnb.validate import InputError, between, positive, require

__all__ = ["Input", "Origin", "check_inputs", "describe", "fraction", "given"]

Origin = Literal["printed", "deduced", "assumed"]
"""Printed in the thesis, deduced from what it prints, or assumed by this book."""

_T = TypeVar("_T")


@dataclass(frozen=True)
class Input:
    """How an input is shown, and where its default comes from."""

    label: str
    unit: str
    origin: Origin
    evidence: str


def fraction(*, plain: bool = False, **values: Any) -> None:
    """Refuse anything that is not above zero and at most one."""
    positive(plain=plain, **values)
    between(0, 1, plain=plain, **values)


def instance_of(kind: type, allowed: str) -> Callable[..., None]:
    """The check of an input that is no number. ``allowed`` names the ``kind`` in an error."""

    def check(*, plain: bool = False, **values: Any) -> None:
        for name, value in values.items():
            require(isinstance(value, kind), name, value, allowed)

    return check


def given(
    default: _T,
    label: str,
    unit: str,
    origin: Origin,
    evidence: str,
    check: Callable[..., None] = positive,
) -> _T:
    """Declare a field of a machine. ``check`` is called like those of :mod:`mechnb.validate`."""
    metadata = {"input": Input(label, unit, origin, evidence), "check": check}
    return field(default=default, metadata=metadata)


@cache
def _fields(kind: type) -> dict[str, Field[Any]]:
    """The inputs of this kind of machine. Their defaults are checked here, once."""
    for each in fields(kind):
        each.metadata["check"](plain=True, **{each.name: each.default})
    return {each.name: each for each in fields(kind)}


@cache
def _argument(kind: type, name: str) -> Argument:
    each, full_name = _fields(kind)[name], f"machines.{kind.__name__}.{name}"
    if each.type not in (float, int) or not isinstance(each.default, float | int):
        return Argument(full_name, Any)
    try:
        unit, rule = rule_near(full_name, each.default, each.metadata["input"].unit)
    except InputError:  # a unit that mechnb.units does not know
        return Argument(full_name, each.type)
    return Argument(full_name, Annotated[each.type, unit], rule)


def check_inputs(machine: Any) -> None:
    """Run the check of every field, and suspect the unit of one that is far from its default."""
    kind: Any = type(machine)
    changed = {
        name: value
        for name, each in _fields(kind).items()
        if (value := getattr(machine, name)) is not each.default
    }

    def check(values: dict[str, Any]) -> None:
        for name, value in values.items():
            _fields(kind)[name].metadata["check"](plain=True, **{name: value})
            object.__setattr__(machine, name, value)

    judged_call(check, changed, {name: _argument(kind, name) for name in changed})


def describe(machine: Any) -> dict[str, Input]:
    """The description of each input, by name."""
    return {each.name: each.metadata["input"] for each in fields(machine)}
