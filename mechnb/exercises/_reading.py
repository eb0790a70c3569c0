"""Turn what a student typed into an SI value, or ask what was meant.

The answer's unit and label may settle what an entry means. How near it comes to the answer never does.
"""

import re

from mechnb._unit_kinds import ANGLE, LENGTH, NUMBER, TEMPERATURE, TIME, Dimension
from mechnb.exercises._model import Answer
from mechnb.exercises._typed_numbers import DIGITS, plain, split_size
from mechnb.exercises._typed_units import read_unit
from mechnb.exercises._typed_words import is_what_is_counted, without_opening
from mechnb.exercises._unit_names import Unit, look_up, unit_of
from mechnb.validate import InputError

LONGEST = 60
"""The most characters that an answer may have."""

# Units that are written one after another, as in 1 h 27, and the other words for them there.
_LADDERS: dict[Dimension, dict[str, str]] = {
    TIME: {"h": "", "min": "' m", "s": '"'},
    ANGLE: {"°": "", "arcmin": "' min mn minute minutes", "arcsec": '" s sec second seconds'},
    LENGTH: {"ft": "'", "in": '"'},
}
_STEP = re.compile(r"""([^\W\d]+|[°'"])\.?,? ?(?:(?:and|et) )?""")
_RISE = re.compile(r"\b(rise|drop|fall|difference|change|increase|above)\b", re.IGNORECASE)


def _rung(word: str, ladder: dict[str, str]) -> int | None:
    for index, (symbol, others) in enumerate(ladder.items()):
        if word.lower() in others.split() or look_up(word) == unit_of(symbol):
            return index
    return None


def _in_parts(size: float, rest: str, kind: Dimension, decimal_mark: str | None) -> float | None:
    """A quantity such as 1 h 27, 15°57' or 5 ft 3 in, given its first number and what follows."""
    ladder = _LADDERS[kind]
    parts: list[tuple[float, int]] = []
    while True:
        step = _STEP.match(rest)
        rung = _rung(step[1], ladder) if step else None
        if parts and not rest:
            rung = parts[-1][1] + 1
        if rung is None or rung == len(ladder) or (parts and rung <= parts[-1][1]):
            return None
        parts.append((size, rung))
        rest = rest[step.end() :] if step else ""
        if not rest:
            break
        if not re.match("[0-9]", rest) or (step and step[0].isalpha() and kind == LENGTH):
            return None  # ft2 is an area
        if re.fullmatch("1/[24]|3/4", rest):  # 1 h 1/2 is an hour and a half
            parts[-1] = size + split_size(rest, decimal_mark)[0], rung
            return _total(parts, kind)
        size, rest = split_size(rest, decimal_mark)
        if kind == ANGLE and rung == 0 and not rest:  # the French write 37°2 for 37.2°
            raise InputError("Are those minutes, or decimals of a degree? Write 15°30' or 15.3°.")
    if len(parts) == 1 and step and step[1] not in "'\"":
        return None
    return _total(parts, kind)


def _total(parts: list[tuple[float, int]], kind: Dimension) -> float:
    if any(not number.is_integer() for number, _ in parts[:-1]):
        raise InputError("Only the last part may have decimals. Give one number, then its unit.")
    if any(number >= (12 if kind == LENGTH else 60) for number, _ in parts[1:]):
        limit = "Inches after feet must be below 12."
        raise InputError(limit if kind == LENGTH else "Minutes and seconds must be below 60.")
    symbols = list(_LADDERS[kind])
    return sum(number * unit_of(symbols[rung]).factor for number, rung in parts)


def _written_out(text: str, answer: Answer, wanted: Dimension) -> str:
    """The time 1:26:48, the ratio 8:3 and the French length 3 m 60, each in a plainer form."""
    if wanted == LENGTH and (metres := re.fullmatch("([0-9]+) ?m ?([0-9]{2,3})", text)):
        return f"{metres[1]}{metres[2]} {'cm' if len(metres[2]) == 2 else 'mm'}"
    if wanted == TIME and re.fullmatch("[0-9]+:[0-9]{2}:[0-9.,]+", text):
        return "{} h {} min {} s".format(*text.split(":"))
    if wanted == TIME and re.match("[0-9]+:[0-9]", text):
        raise InputError(
            "Is that hours and minutes, or minutes and seconds? Write 1 h 5 or 1 min 5."
        )
    if not answer.unit and re.fullmatch(f"{DIGITS} ?: ?{DIGITS}", text):
        return text.replace(":", "/")
    return text


def _zero(unit: Unit, text: str, answer: Answer) -> float:
    """The Celsius temperature at which a scale starts. A rise, which is asked in K, has none."""
    if unit.dimension != TEMPERATURE or answer.unit != "°C" or _RISE.search(answer.label):
        return 0.0
    if unit == unit_of("°F"):
        return -32 * unit.factor
    return -273.15 if "k" in text.lower() else 0.0


def asked_unit(answer: Answer) -> Unit:
    return read_unit(plain(answer.unit))


def read_quantity(text: str, answer: Answer, decimal_mark: str | None = None) -> tuple[float, Unit]:
    """The SI value that ``text`` gives, and its unit. A bare number is in the answer's unit."""
    if len(text) > LONGEST:
        raise InputError(f"That is over {LONGEST} characters. Give one number, then its unit.")
    unit = asked_unit(answer)
    wanted = unit.dimension
    text = without_opening(plain(text), answer, wanted)
    sign = -1 if text.startswith("-") else 1
    text = _written_out(re.sub("^[-+] ?", "", text), answer, wanted)
    size, rest = split_size(text, decimal_mark)
    if wanted in _LADDERS and (total := _in_parts(size, rest, wanted, decimal_mark)) is not None:
        return sign * total, unit
    if not rest:
        if answer.unit == "°" and "π" in re.sub(r"/ ?(π|\(.*?\))", "", text):
            unit = unit_of("rad")  # nobody means π/3 degrees
    elif is_what_is_counted(rest, answer, wanted):
        unit = Unit(1.0, NUMBER)
    else:
        unit = read_unit(rest, wanted)
    return sign * size * unit.factor + _zero(unit, rest, answer), unit
