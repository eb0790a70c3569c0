"""Units as students type them. Text is only ever looked up, never evaluated.

Some words have two meanings: a pound is a mass or a force, a degree an angle or a step of
temperature. The kind of quantity that was asked for chooses between them. Its value never does.
"""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import product

from mechnb._unit_kinds import FORCE, FREQUENCY, LENGTH, NUMBER, ROTATION, STRESS, TIME, Dimension
from mechnb.exercises._unit_names import Unit, folded, look_up, unit_of
from mechnb.validate import InputError

_MOST_TERMS = 6
_PHRASES = (
    (r"\b(?:per|pour)[ -]cent\b", "%"),
    (r"(?:°|\bdeg(?:rees?|r[eé]s?|s)?)[ ._]?(c|f|celsius|centigrades?|fahrenheit)\b", r"\1"),
    (r"(?:°|\bdeg(?:rees?|r[eé]s?|s)?)[ ._]?(?:k|kelvins?)\b", "K"),
    (r"\bcentigrades\b", "°C"),
    (r"\b(?:kilo(?:gram(?:me)?)?s?|kg)[ _-](?:force|poids|f)\b", "kgf"),
    (r"\b(?:pounds?|lbs?)[ _-](?:force|f)\b", "lbf"),
    (r"\b(?:tonnes?|t)[ -]force\b", "tf"),
    (r"\bcheva(?:l|ux)[ -]vapeur\b", "ch"),
    (r"\bhorse[ -]power\b", "hp"),
    (r"\br\.p\.m\b|\btours?[ -]minutes?$", "rpm"),
    (r"\bp\.s\.i\b", "psi"),
    (r"\b(micro|milli|centi|d[eé]ca|hecto|kilo|m[eé]ga|giga)[ -](?=[^\W\d]{3})(?!p[ae]r\b)", r"\1"),
    (r"\b(?:per|par)\b", "/"),
    (r"\b(?:square|sq)[ .]+(\w+)|(\w+) (?:squared|carr[eé]s?)\b", r"\1\g<2>2"),
    (r"\b(?:cubic|cu)[ .]+(\w+)|(\w+) (?:cubed|cubes?)\b", r"\1\g<2>3"),
    (r"\^(?=[-0-9])|^1 ?(?=/)", ""),
    (r"(?<=\D)-(?=\D)", " "),
)
_QUESTIONS = {
    "mN": "Does mN mean millinewtons, or metres times newtons? Write N or N·m.",
    "mw|Mw": "Does that mean milliwatts or megawatts? Write mW or MW.",
    "(?i:mils?)": "Does mil mean a millimetre, or a thousandth of an inch? Write mm or thou.",
    "(?i:tons?)": "Is that the metric, the short or the long ton? Write t, kg, kN or lb.",
}
_OTHER_MEANINGS = {"lbm": ("lbf",), "°": ("K",), "t": ("rev", "tf"), "kg": ("kgf",)}


def _product(powers: Iterable[tuple[Unit, int]]) -> Unit:
    size, dimension = 1.0, tuple(NUMBER)
    for unit, power in powers:
        size *= unit.factor**power
        dimension = tuple(a + power * b for a, b in zip(dimension, unit.dimension, strict=True))
    return Unit(size, dimension)


def _meanings(word: str) -> list[Unit]:
    """What a word may stand for, the usual meaning first."""
    unit = look_up(word)
    if unit is None or word.lower() == "lbm":
        return [unit] if unit else []
    others = (others for symbol, others in _OTHER_MEANINGS.items() if unit_of(symbol) == unit)
    return [unit, *map(unit_of, next(others, ()))]


def _readings(word: str, power: int) -> list[Unit]:
    """What a word and its power may stand for. Nm, kgm, mPas and ms-1 are each two units."""
    for pattern, question in _QUESTIONS.items():
        if re.fullmatch(pattern, word):
            raise InputError(question)
    alone = [_product([(unit, power)]) for unit in _meanings(word)]
    joined = []
    for cut in range(1, len(word)):
        for first, last in product(_meanings(word[:cut]), _meanings(word[cut:])):
            kinds = {first.dimension, last.dimension}
            per_time = power < 0 and last.dimension == TIME and word[cut:] != "ms"
            if per_time or (not alone and kinds in ({FORCE, LENGTH}, {STRESS, TIME})):
                joined.append(_product([(first, 1), (last, power)]))
    if not alone and not joined:
        raise InputError(f"“{word}” is not a unit known here. Try one such as mm, N·m, MPa or rpm.")
    return alone + joined


def _terms(text: str) -> list[list[Unit]]:
    """The readings of each term. All that follows a slash divides."""
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    found: list[list[Unit]] = []
    for index, group in enumerate(text.split("/")):
        terms = re.findall(r"[^\s·.*()\[\]]+", group)
        if index and not terms:
            raise InputError("A unit is missing after the slash.")
        for term in terms:
            match = re.fullmatch(r"([^\d^+-]+)(-?[1-4])?", term)
            if not match or len(found) == _MOST_TERMS:
                raise InputError(f"“{term}” is not a unit. Give one number, then its unit.")
            readings = _readings(match[1], int(match[2] or 1))
            found.append([_product([(unit, -1 if index else 1)]) for unit in readings])
    if text and (not found or text.endswith(("*", "·"))):
        raise InputError("That is unfinished. Give one number, then its unit.")
    return found


def _in_turns(unit: Unit, text: str) -> Unit:
    """A frequency as a speed of rotation. Hz and min⁻¹ count turns, but s⁻¹ may count radians."""
    if unit.factor == 1 and not re.search("hz|hertz", folded(text)):
        raise InputError("Is that turns or radians each second? Write rev/s or rad/s.")
    return Unit(unit.factor * math.tau, ROTATION)


@lru_cache(maxsize=1024)
def read_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """The SI value and dimension of a unit, in the meaning that is ``wanted`` if it has one.

    ``text`` must have been through :func:`~mechnb.exercises._typed_numbers.plain`.

    >>> read_unit("kg/mm^2", STRESS).factor
    9806650.0
    """
    terms = _terms(text)
    readings = [_product((unit, 1) for unit in choice) for choice in product(*terms)]
    usual = readings[0]
    if wanted == FORCE and usual in (unit_of("kg"), unit_of("t")):
        # In kg/mm² it can only be a force. Alone, it may be the very mistake that is being tested.
        raise InputError("That is a mass, and the answer is a force. Do you mean kgf or tf?")
    if usual.dimension == wanted:
        return usual
    if (usual.dimension, wanted) == (FREQUENCY, ROTATION):
        return _in_turns(usual, text)
    fitting = [unit for unit in readings if unit.dimension == wanted]
    if not fitting and wanted == FREQUENCY:
        turning = (unit for unit in readings if unit.dimension == ROTATION)
        fitting = [Unit(unit.factor / math.tau, FREQUENCY) for unit in turning]
    if any(not math.isclose(unit.factor, fitting[0].factor) for unit in fitting):
        raise InputError(f"“{text}” can be read in two ways. Put · or / between its units.")
    return fitting[0] if fitting else usual
