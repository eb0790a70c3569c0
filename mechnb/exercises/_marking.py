"""Mark a typed answer, and say what may have gone wrong if it is not the right one."""

import math
from typing import NamedTuple

from mechnb.exercises._model import Answer
from mechnb.exercises._reading import LONGEST, asked_unit, read_quantity
from mechnb.exercises._typed_numbers import plain, thousands_note
from mechnb.units import rpm, standard_gravity
from mechnb.validate import InputError, require

_SLIPS = (
    (1 / rpm, "Did you use rpm where rad/s is needed, or the reverse?"),
    (2, "Did you use a diameter for a radius, or the reverse?"),
    (4, "Did you square a diameter for a radius, or the reverse?"),
    (8, "Did you cube a diameter for a radius, or the reverse?"),
    (16, "Did you raise a diameter to the fourth power for a radius, or the reverse?"),
    (standard_gravity, "Did you mix a mass with a weight, or kgf with N?"),
    (180 / math.pi, "Did you use degrees where radians are needed, or the reverse?"),
    (math.tau, "Did you mix turns with radians?"),
    (60, "Did you mix minutes with seconds, or hours with minutes?"),
)


class Marking(NamedTuple):
    right: bool
    message: str


def likely_slip(ratio: float, tolerance: float) -> str:
    """What a reply that is ``ratio`` times the answer suggests."""
    size = abs(ratio)
    if not 1e-30 < size < 1e30:
        return "Check your method against the chapter."
    if ratio < 0 and abs(size - 1) <= tolerance:
        return "The size is right: check the sign."
    side, times = ("large", size) if size > 1 else ("small", 1 / size)
    decade = 10 ** max(round(math.log10(times)), 1)
    slips = [(decade, "Check your units: a power of ten has slipped."), *_SLIPS]
    slip, question = min(slips, key=lambda each: abs(times / each[0] - 1))
    sign = " Check the sign too." if ratio < 0 else ""
    if abs(times / slip - 1) <= tolerance:
        return f"Yours is {slip:.4g} times too {side}. {question}{sign}"
    if times < 1.05:
        return f"You are close, but a little too {side}. Did you round early?{sign}"
    return f"Yours is too {side}. Check your method against the chapter.{sign}"


def mark(answer: Answer, typed: str, decimal_mark: str | None = None) -> Marking:
    """Mark what a student typed. The message never gives the answer away.

    ``decimal_mark`` is the student's own, "." or ",". It settles an entry such as 3,609, which
    otherwise draws a question.

    >>> mark(Answer("Radius", 3.609, "m"), "r ≈ 3,609 mètres", decimal_mark=",").right
    True
    """
    require(decimal_mark in (None, ".", ","), "decimal_mark", decimal_mark, "'.', ',' or None")
    if len(typed) <= LONGEST and not typed.strip():
        return Marking(False, "No answer yet.")
    try:
        value, unit = read_quantity(typed, answer, decimal_mark)
    except InputError as error:
        return Marking(False, str(error))
    wanted = asked_unit(answer)
    if unit.dimension != wanted.dimension:
        hint = f"That is {unit.kind}, and the answer is {wanted.kind}"
        return Marking(False, f"Not yet. {hint}{f', in {answer.unit}' if answer.unit else ''}.")
    if abs(value - answer.value) <= (answer.tolerance + 1e-9) * abs(answer.value):
        return Marking(True, "Right.")
    ratio = value / answer.value if answer.value else math.inf
    hints = (
        thousands_note(plain(typed), decimal_mark),
        likely_slip(ratio, max(answer.tolerance, 0.01)),
    )
    return Marking(False, " ".join(["Not yet.", *filter(None, hints)]))
