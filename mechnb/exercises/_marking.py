"""Read a typed answer, and say what may have gone wrong if it is not the right one."""

import math
import re
from typing import NamedTuple

from mechnb.exercises._model import Answer
from mechnb.exercises._typed_units import Unit, read_unit
from mechnb.numerals import read_number, split_number
from mechnb.units import rpm, standard_gravity
from mechnb.validate import InputError

LONGEST = 60
"""The most characters that an answer may have."""

_DEGREE = str.maketrans({"º": "°", "˚": "°", "′": "'", "’": "'", "″": '"', "”": '"'})
_MINUTES = re.compile(r"""° *([0-9.,]+) *'(?: *([0-9.,]+) *(?:"|''))?""")
_PER_MINUTE = re.compile(r"[1rt]? */ *mi?n|mi?n\^?(-1|⁻¹)|r\.p\.m\.?", re.IGNORECASE)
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


def read_quantity(text: str, default_unit: str = "") -> tuple[float, Unit]:
    """The SI value that ``text`` gives, and its unit. A bare number is in ``default_unit``."""
    if len(text) > LONGEST:
        raise InputError(f"That is over {LONGEST} characters. Give one number, then its unit.")
    number, rest = split_number(text.translate(_DEGREE))
    if angle := _MINUTES.fullmatch(rest):
        minutes, seconds = (read_number(part or "0") for part in angle.groups())
        if max(minutes, seconds) >= 60:
            raise InputError("The minutes and seconds of an angle must be below 60.")
        number, rest = number + math.copysign(minutes / 60 + seconds / 3600, number), "°"
    if default_unit in ("rpm", "rad/s") and _PER_MINUTE.fullmatch(rest):
        rest = "rpm"  # makers write min⁻¹, and leave the turns understood
    unit = read_unit(rest or default_unit)
    return number * unit.factor, unit


def _hint(ratio: float, tolerance: float) -> str:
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


def mark(answer: Answer, typed: str) -> Marking:
    """Mark what a student typed. The message never gives the answer away."""
    if len(typed) <= LONGEST and not typed.strip():
        return Marking(False, "No answer yet.")
    try:
        value, unit = read_quantity(typed, answer.unit)
    except InputError as error:
        return Marking(False, str(error))
    wanted = read_unit(answer.unit)
    if unit.dimension != wanted.dimension:
        hint = f"That is {unit.kind}, and the answer is {wanted.kind}"
        return Marking(False, f"Not yet. {hint}{f', in {answer.unit}' if answer.unit else ''}.")
    if abs(value - answer.value) <= (answer.tolerance + 1e-9) * abs(answer.value):
        return Marking(True, "Right.")
    ratio = value / answer.value if answer.value else math.inf
    return Marking(False, f"Not yet. {_hint(ratio, max(answer.tolerance, 0.01))}")
