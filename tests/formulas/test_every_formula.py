"""What every public function of the formulas floor must do. Its doctest supplies the arguments.

A docstring opts out of a test by saying, for its readers too, "Takes plain numbers only" or
"Not dimensionally homogeneous" (a table, or an empirical rule in fixed units).
"""

import dataclasses
import doctest
import inspect
import math
import sys
import typing
from functools import cache

import numpy as np
import pint
import pytest
import sympy

import mechnb.quantities
from mechnb import InputError
from mechnb.reference import formulas as reference

FORMULAS = {
    f"{module.__name__}.{name}": function
    for module in reference.element_modules()
    for name, function in reference.formulas(module).items()
    if inspect.isfunction(function)
}
UNITS = pint.UnitRegistry()


def formulas(unless=None):
    names = [
        name
        for name, function in FORMULAS.items()
        if not unless or unless not in " ".join((function.__doc__ or "").split())
    ]
    return pytest.mark.parametrize("function", [FORMULAS[name] for name in names], ids=names)


@cache
def example(function):
    """The arguments of the first call in the function's doctest."""
    calls = []

    def spy(*args, **kwargs):
        calls.append(inspect.signature(function).bind(*args, **kwargs))
        return function(*args, **kwargs)

    names = {**vars(sys.modules[function.__module__]), function.__name__: spy}
    test = doctest.DocTestParser().get_doctest(function.__doc__ or "", names, "example", None, 0)
    doctest.DocTestRunner(verbose=False).run(test, out=lambda text: None)
    assert calls, f"{function.__name__} needs a doctest that calls it"
    calls[0].apply_defaults()
    return dict(calls[0].arguments)


def hints(thing):
    return typing.get_type_hints(thing, include_extras=True)


def unit_of(hint):
    """The unit in an annotation, looking inside unions and sequences."""
    if typing.get_origin(hint) is typing.Annotated:
        return hint.__metadata__[0]
    return next(filter(None, map(unit_of, typing.get_args(hint))), None)


def rescaled(value, hint, dimension):
    """The value as it would read if the base unit of ``dimension`` were 1.7 times smaller."""
    if dataclasses.is_dataclass(value) or hasattr(value, "_fields"):
        fields = hints(type(value)).items()
        return type(value)(**{k: rescaled(getattr(value, k), h, dimension) for k, h in fields})
    if isinstance(value, list | tuple):
        inner = typing.get_args(hint) if typing.get_origin(hint) in (tuple, list) else ()
        inner = inner if len(inner) == len(value) and ... not in inner else [hint] * len(value)
        return type(value)(rescaled(v, h, dimension) for v, h in zip(value, inner, strict=True))
    if not isinstance(value, float | np.ndarray) and not (type(value) is int and unit_of(hint)):
        return value
    assert unit_of(hint), f"{value} is annotated {hint}, which states no unit"
    power = UNITS(unit_of(hint) + " * m / m").dimensionality[dimension]
    return value * 1.7**power if power else value


def flat(value):
    if dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    if isinstance(value, list | tuple | np.ndarray):
        return [leaf for item in value for leaf in flat(item)]
    return [value]


def check_dimensions(function):
    arguments, annotations = example(function), hints(function)
    result = function(**arguments)
    assert any(flat(result)), "an example whose result is zero shows nothing"
    for dimension in ("[length]", "[mass]", "[time]"):
        changed = {k: rescaled(v, annotations[k], dimension) for k, v in arguments.items()}
        expected = flat(rescaled(result, annotations["return"], dimension))
        assert flat(function(**changed)) == pytest.approx(expected, rel=1e-6, abs=0), dimension


@formulas(unless="Not dimensionally homogeneous")
def test_a_change_of_base_units_changes_nothing(function):
    check_dimensions(function)


def test_that_check_catches_a_wrong_dimension():
    def stress(moment: mechnb.quantities.Moment, d: mechnb.quantities.Length):
        """>>> _ = stress(1.0, 2.0)"""
        return moment / d**2

    stress.__annotations__["return"] = mechnb.quantities.Stress
    stress.__module__ = "math"
    with pytest.raises(AssertionError, match="length"):
        check_dimensions(stress)


def numeric(function):
    """The names of the example's arguments that are quantities."""
    return [
        name
        for name, value in example(function).items()
        if isinstance(value, int | float) and unit_of(hints(function)[name])
    ]


@formulas(unless="Takes plain numbers only")
def test_arrays_and_symbols_give_what_floats_give(function):
    arguments = example(function)
    expected = flat(function(**arguments))
    for name in numeric(function):
        swept = function(**arguments | {name: np.array([arguments[name]] * 2)})
        if dataclasses.is_dataclass(swept):
            swept = dataclasses.astuple(swept)
        for part, value in zip(
            swept if isinstance(swept, tuple) else [swept], expected, strict=True
        ):
            assert part == pytest.approx(value, rel=1e-12, abs=0), name
    symbols = {name: sympy.Symbol(name, real=True) for name in numeric(function)}
    values = {symbol: arguments[name] for name, symbol in symbols.items()}
    derived = [float(sympy.S(x).subs(values)) for x in flat(function(**arguments | symbols))]
    assert derived == pytest.approx(expected, rel=1e-9, abs=0)


@formulas()
def test_what_is_no_number_is_refused_by_name(function):
    arguments = example(function)
    for name in numeric(function):
        for bad in (math.nan, math.inf, "3"):
            with pytest.raises(InputError, match=name):
                function(**arguments | {name: bad})


def lists(function):
    """The example's arguments that are lists."""
    return {name: value for name, value in example(function).items() if isinstance(value, list)}


@pytest.mark.parametrize("name", [name for name, each in FORMULAS.items() if lists(each)])
def test_a_list_may_be_any_iterable_but_not_a_lone_item(name):
    function = FORMULAS[name]
    arguments = example(function)
    for key, items in lists(function).items():
        assert function(**arguments | {key: iter(items)}) == function(**arguments)
        with pytest.raises(InputError, match=f"^{key} is"):
            function(**arguments | {key: items[0]})
