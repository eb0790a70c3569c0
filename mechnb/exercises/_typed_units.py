"""Units as students type them. Text is only ever looked up, never evaluated."""

import re
from typing import NamedTuple

from mechnb.units import factor
from mechnb.validate import InputError

Dimension = tuple[int, ...]
"""Powers of length, mass, time, angle and temperature."""

_NONE, _LENGTH, _FORCE = (0, 0, 0, 0, 0), (1, 0, 0, 0, 0), (1, 1, -2, 0, 0)
_KINDS: dict[Dimension, tuple[str, str]] = {
    _NONE: ("a pure number", "% 1"),
    _LENGTH: ("a length", "m km dm cm mm µm in ft"),
    (2, 0, 0, 0, 0): ("an area", ""),
    (3, 0, 0, 0, 0): ("a volume or a section modulus", "L mL"),
    (4, 0, 0, 0, 0): ("a second moment of area", ""),
    (0, 1, 0, 0, 0): ("a mass", "kg g"),
    (0, 0, 1, 0, 0): ("a time", "s min h"),
    (0, 0, -1, 0, 0): ("a frequency", "Hz"),
    (0, 0, 0, 1, 0): ("an angle", "rad mrad ° rev Mrev"),
    (0, 0, -1, 1, 0): ("a speed of rotation", "rpm"),
    (1, 0, -1, 0, 0): ("a speed", ""),
    _FORCE: ("a force", "N daN kN MN kgf lbf"),
    (0, 1, -2, 0, 0): ("a force per length", ""),
    (2, 1, -2, 0, 0): ("a moment or an energy", "J kJ kWh kcal"),
    (-1, 1, -2, 0, 0): ("a stress", "Pa mPa kPa MPa GPa bar psi"),
    (-1, 1, -1, 0, 0): ("a viscosity", "cP"),
    (2, 0, -1, 0, 0): ("a kinematic viscosity", "cSt"),
    (2, 1, -3, 0, 0): ("a power", "W kW hp ch"),
    (0, 0, 0, 0, 1): ("a temperature", "°C K"),
}
DIMENSIONS = {symbol: kind for kind, (_, symbols) in _KINDS.items() for symbol in symbols.split()}

_SPELLINGS = {
    "rev": "tr trs tour tours revs",
    "min": "mn minute minutes",
    "h": "hr hour hours heure heures",
    "s": "sec second seconds seconde secondes",
    "m": "metre metres meter meters mètre mètres",
    "mm": "millimetre millimetres millimeter millimeters millimètre millimètres",
    "°": "deg degree degrees degré degrés",
    "rad": "rd rds",
    "µm": "um μm micron microns",
    "in": "inch inches",
    "N": "newton newtons",
    "W": "watt watts",
    "ch": "cv",
    "bar": "bars",
    "MPa": "mpa",
}
# Letter case is forgiven wherever that leaves one meaning.
_ANY_CASE = {symbol.lower(): symbol for symbol in DIMENSIONS} | {
    spelling: symbol for symbol, spellings in _SPELLINGS.items() for spelling in spellings.split()
}
_RAISED = str.maketrans("⁻¹²³⁴", "-1234")


class Unit(NamedTuple):
    factor: float
    dimension: Dimension

    @property
    def kind(self) -> str:
        return _KINDS.get(self.dimension, ("another kind of quantity",))[0]


def _symbols(word: str) -> list[str]:
    """The symbol that a word spells, or the force and length of one such as Nm."""
    if word == "mN":
        raise InputError("Does mN mean millinewtons, or metres times newtons? Write N or N·m.")
    if word in DIMENSIONS:
        return [word]
    if word.lower() in _ANY_CASE:
        return [_ANY_CASE[word.lower()]]
    for cut in range(1, len(word)):
        pair = [_ANY_CASE.get(part.lower(), "") for part in (word[:cut], word[cut:])]
        if {DIMENSIONS.get(part) for part in pair} == {_FORCE, _LENGTH}:
            return pair
    raise InputError(f"“{word}” is not a unit known here. Try one such as mm, N·m, MPa or rpm.")


def read_unit(text: str) -> Unit:
    """The SI value and dimension of a unit. All that follows a slash divides."""
    size = 1.0
    dimension: Dimension = _NONE
    plain = re.sub(r"\*\*|\^", "", text.translate(_RAISED)).removeprefix("1/")
    groups = ("/" + plain if text.startswith("1/") else plain).split("/")
    for index, group in enumerate(groups):
        terms = re.findall(r"[^\s·⋅∙•.*×()]+", re.sub(r"(?<=\D)-(?=\D)", " ", group))
        if index and not terms:
            raise InputError("A unit is missing after the slash.")
        for term in terms:
            match = re.fullmatch(r"(\D+?)(-?[1-4])?", term)
            if not match:
                raise InputError(f"“{term}” is not a unit. Give one number, then its unit.")
            power = int(match[2] or 1) * (-1 if index else 1)
            for symbol in _symbols(match[1]):
                size *= factor(symbol) ** power
                pairs = zip(dimension, DIMENSIONS[symbol], strict=True)
                dimension = tuple(a + power * b for a, b in pairs)
    return Unit(size, dimension)
