"""Worked steps: what is written must give the result on a calculator."""

import copy
import math
import pickle
import re
from xml.etree import ElementTree

import numpy as np
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from mechnb import InputError, rotation, steps, units
from mechnb.steps import Steps, asin, atan, exp, maximum, pi, sin, sqrt, unit
from mechnb.steps._dimensions import OF_SYMBOL
from mechnb.steps._notations import LATEX, MATHML, PLAIN
from mechnb.units import deg, rpm


def last(work):
    return repr(work).splitlines()[-1].partition(": ")[2]


def calculator(text):
    """What the text of a formula without units comes to."""
    text = text.translate(
        {ord("×"): "*", ord("−"): "-", ord("^"): "**", ord("√"): "sqrt", 0x202F: None}
    )
    return eval(re.sub(r"\bsin ([\d.]+)", r"sin(\1)", text), vars(math))


def formulas(leaves):
    def grow(parts):
        return st.one_of(
            st.tuples(st.sampled_from("+-*/"), parts, parts).map(
                lambda x: f"({x[1]} {x[0]} {x[2]})"
            ),
            st.tuples(
                st.sampled_from(["(-{})", "({}**2)", "({}**-1)", "sqrt({}**2)", "sin({})"]), parts
            ).map(lambda x: x[0].format(x[1])),
        )

    return st.recursive(st.sampled_from(leaves), grow, max_leaves=6)


@given(formulas(["a", "b", "c", "3"]))
def test_the_numbers_as_written_give_the_result_in_every_notation(formula):
    work, values = Steps(), {"a": 1.25, "b": -2.5, "c": 7.0}
    terms = {name: work.given(name, "A given", value) for name, value in values.items()}
    try:
        expected = eval(f"a * {formula}", vars(math) | values)
    except ZeroDivisionError:
        assume(False)
    assert work.step("y", "A step", eval(f"a * {formula}", vars(steps) | terms)) == expected
    line = work._lines[-1]
    assert calculator(line.sides(PLAIN)[-2]) == pytest.approx(expected, 1e-4, 1e-9)
    for side in line.sides(MATHML):
        ElementTree.fromstring(side)
    for side in line.sides(LATEX):
        assert (side.count("{"), side.count(r"\left")) == (side.count("}"), side.count(r"\right"))


def test_turns_and_degrees_become_radians_only_where_they_must():
    work = Steps()
    P, n = work.given("P", "", 3000, "kW"), work.given("n", "", 1500 * rpm, "rpm")
    mu, wrap = work.given("μ", "", 0.3), work.given("θ", "", 180 * deg, "°")
    for formula, written_in, text in [
        (P / n, "N·m", "y = P / n = 3 kW / 157.1 rad/s = 19.1 N·m"),
        (mu * n, "rpm", "y = μ n = 0.3 × 1500 rpm = 450 rpm"),
        (exp(mu * wrap), "", "y = e^(μ θ) = e^(0.3 × 3.142 rad) = 2.566"),
        (sin(wrap / 6), "", "y = sin(θ / 6) = sin(180° / 6) = 0.5"),
        (wrap + atan(mu), "°", "y = θ + arctan(μ) = 180° + arctan(0.3) = 196.7°"),
        (pi - asin(mu), "°", "y = π − arcsin(μ) = π − arcsin(0.3) = 2.837 rad = 162.5°"),
    ]:
        work.step("y", "", formula, written_in)
        assert last(work) == text


def test_a_small_difference_gets_the_digits_that_it_needs():
    work = Steps()
    hole, shaft = work.given("D", "", 0.040025, "mm"), work.given("d", "", 0.039991, "mm")
    work.step("c", "", hole - shaft, "µm")
    assert last(work) == "c = D − d = 40.025 mm − 39.991 mm = 34 µm"


def test_an_empirical_rule_names_its_unit():
    work = Steps()
    d = work.given("d", "", 0.025, "mm")
    work.step("k", "", 1.24 * (d / unit("mm")) ** -0.107)
    assert last(work) == "k = 1.24 × (d / mm)^(−0.107) = 1.24 × 25^(−0.107) = 0.8787"


def test_a_step_that_cannot_be_right_is_refused():
    work = Steps()
    F, d = work.given("F", "", 10, "N"), work.given("d", "", 0.02, "mm")
    for formula, written_in, reason in [
        (F * d, "N", "in N·m, which cannot be written in N"),
        (F + d, "N", "joins a term in N to one in m"),
        (F * 0.02, "N·m", "a given with its unit"),
        (sin(d), "", "argument of sin is in m"),
        (math.sqrt(F), "", "arithmetic on what given and step returned"),
        (rotation.torque(3000, 150), "N·m", "a call to the package, use given"),
        (F / F, "N", "a result that is a pure number"),
        (F * math.inf, "N", "finite"),
    ]:
        with pytest.raises(InputError, match=reason):
            work.step("y", "", formula, written_in)
    with pytest.raises(InputError, match="no real value"):
        sqrt(-F)
    assert len(repr(work).splitlines()) == 2
    assert work.step("y", "", maximum(sum([F, -2 * F]), 0), "N") == 0


def test_a_result_serves_wherever_a_float_does():
    speed = Steps().given("ω", "", 150, "rad/s")
    assert type(rotation.torque(3000, speed)) is float
    assert list(speed * np.array([1, 2])) == [150, 300]
    assert (speed * sympy.Symbol("x")).subs("x", 2) == 300.0
    assert pickle.loads(pickle.dumps(speed)).node == copy.deepcopy(speed).node == speed.node


def test_what_a_student_types_stays_text():
    work = Steps()
    x = work.given(r"<b>\href{x}_</b>", "<img src=x> $1$", 2)
    work.step("y", r"\(z\)", x * x)
    html = work._repr_html_()
    assert not re.search(r"<img|<b>|\\href|\$1\$|\\\(z", html)
    assert "<b>" not in "".join(work._lines[-1].sides(MATHML))


def test_every_unit_has_a_dimension():
    assert OF_SYMBOL.keys() >= units._SYMBOLS.keys()
