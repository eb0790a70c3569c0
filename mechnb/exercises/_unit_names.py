"""The units that a student may type: their symbols, sizes and names in English and French.

The book's own symbols take their sizes from :mod:`mechnb.units`. The others are defined from them.
"""

import unicodedata
from typing import NamedTuple

from mechnb import units
from mechnb._unit_kinds import DIMENSIONS, KINDS, Dimension

_GALLON = 231 * units.inch**3  # the US one
_SIZES = {
    "yd": 3 * units.foot, "thou": units.inch / 1e3, "µin": units.inch / 1e6,
    "dL": 1e-4, "cL": 1e-5, "gal": _GALLON, "gpm": _GALLON / units.minute,
    "t": 1e3, "lbm": units.lbf / units.standard_gravity,
    "ms": 1e-3, "day": 24 * units.hour, "kHz": 1e3,
    "arcmin": units.deg / 60, "arcsec": units.deg / 3600, "rps": units.rev,
    "fpm": units.foot / units.minute, "fps": units.foot, "mph": 5280 * units.foot / units.hour,
    "tf": 1e3 * units.kgf, "kip": 1e3 * units.lbf,
    "Wh": units.hour, "cal": 4.1868, "Btu": 1055.05585262,
    "hPa": 100.0, "hbar": 100 * units.bar, "kbar": 1e3 * units.bar,
    "ksi": 1e3 * units.psi, "Mpsi": 1e6 * units.psi, "reyn": units.psi,
    "mW": 1e-3, "MW": 1e6, "°F": 5 / 9,
}  # fmt: skip

# Names take a prefix and a plural. Abbreviations are taken as they stand.
_NAMES = {
    "m": "metre meter", "µm": "micron", "in": "inch pouce", "ft": "foot pied", "yd": "yard",
    "L": "litre liter", "gal": "gallon", "g": "gram gramme", "kg": "kilo", "t": "tonne",
    "s": "second seconde", "min": "minute", "h": "hour heure", "day": "day jour", "Hz": "hertz",
    "rad": "radian", "°": "degree degre", "arcmin": "arcminute", "arcsec": "arcsecond",
    "rev": "revolution turn tour", "%": "percent pourcent", "N": "newton", "lbm": "pound",
    "J": "joule", "cal": "calorie", "Wh": "watthour wattheure", "Pa": "pascal", "bar": "bar",
    "W": "watt", "hp": "horsepower", "K": "kelvin", "reyn": "reyn",
    "cP": "centipoise", "cSt": "centistoke",
}  # fmt: skip
_ABBREVIATIONS = {
    "mm": "mms", "cm": "cms", "km": "kms", "µm": "um μm", "in": "ins inches", "ft": "feet",
    "yd": "yds", "µin": "uin μin microinches", "mL": "cc", "kg": "kgs", "lbm": "lb lbs",
    "s": "sec secs", "min": "mn mins", "h": "hr hrs", "rad": "rd rds rads", "°": "deg degs",
    "rev": "r tr trs revs", "rpm": "tpm rpms", "rps": "tps", "fpm": "sfm sfpm", "%": "pct",
    "kgf": "kp kgp", "kip": "kips", "ksi": "kpsi", "hbar": "hb hbars", "MPa": "mpa",
    "ch": "cv ps cheval chevaux", "°C": "c celsius centigrade", "°F": "f fahrenheit",
}  # fmt: skip
_PREFIXES = {
    "": 1.0, "nano": 1e-9, "micro": 1e-6, "milli": 1e-3, "centi": 1e-2, "deci": 0.1,
    "deca": 10.0, "deka": 10.0, "hecto": 100.0, "kilo": 1e3, "mega": 1e6, "giga": 1e9,
}  # fmt: skip


def _by_word(table: dict[str, str]) -> dict[str, str]:
    return {word: symbol for symbol, words in table.items() for word in words.split()}


_NAMED = _by_word(_NAMES)
# Letter case is forgiven wherever that leaves one meaning.
_ANY_CASE = {each.lower(): each for each in DIMENSIONS if each.lower() != "mw"}
_ANY_CASE |= _by_word(_ABBREVIATIONS)


class Unit(NamedTuple):
    factor: float
    dimension: Dimension

    @property
    def kind(self) -> str:
        return KINDS.get(self.dimension, ("another kind of quantity",))[0]


def unit_of(symbol: str) -> Unit:
    return Unit(_SIZES.get(symbol) or units.factor(symbol), DIMENSIONS[symbol])


def folded(text: str) -> str:
    """``text`` in lower case, without its accents."""
    letters = unicodedata.normalize("NFD", text.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def look_up(word: str) -> Unit | None:
    """The unit that a symbol, an abbreviation or a name stands for.

    >>> look_up("Décanewtons") == look_up("daN")
    True
    """
    if word in DIMENSIONS:
        return unit_of(word)
    word = folded(word)
    if word in _ANY_CASE:
        return unit_of(_ANY_CASE[word])
    for prefix, size in _PREFIXES.items():
        name = word.removeprefix(prefix)
        symbol = _NAMED.get(name) or _NAMED.get(name.removesuffix("s"))
        if symbol and word.startswith(prefix):
            return Unit(size * unit_of(symbol).factor, DIMENSIONS[symbol])
    return None
