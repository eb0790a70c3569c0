"""What a catalogue's columns can hold, and in which units."""

import re
import unicodedata
from functools import lru_cache

from mechnb.units import factor

REQUIRED = {
    "designation": "designation", "bore": "bore d", "outside_diameter": "outside diameter D",
    "width": "width B", "dynamic_rating": "dynamic rating C", "static_rating": "static rating C0",
}  # fmt: skip
FIELDS = {**REQUIRED, "speed_limit": "speed limit", "kind": "type", "e": "e", "y": "Y"}
QUANTITY = {
    **dict.fromkeys(("bore", "outside_diameter", "width", "d"), "length"),
    **dict.fromkeys(("dynamic_rating", "static_rating"), "force"),
    "speed_limit": "speed",
}
USUAL = {"length": "mm", "speed": "rpm"}
_SPELLINGS = {
    "length": {
        "mm": "millimetre millimetres millimeter millimeters",
        "cm": "centimetre centimetres centimeter centimeters",
        "m": "metre metres meter meters",
        "in": 'in. inch inches " pouce pouces po',
    },
    "force": {
        "N": "newton newtons",
        "kN": "kilonewton kilonewtons",
        "daN": "decanewton decanewtons",
        "lbf": "lbf. lb lb. lbs lbs.",
        "kgf": "kg kp",
    },
    "speed": {
        "rpm": "r.p.m. tr/min tr/mn t/min t/mn trs/min tours/min tours/minute tpm r/min rev/min "
        "1/min /min min-1 mn-1 tr.min-1",
        "1000 rpm": "krpm x1000rpm rpmx1000 1000tr/min x1000tr/min x1000min-1 1000/min",
        "rad/s": "rad.s-1",
    },
}
UNITS = {quantity: tuple(units) for quantity, units in _SPELLINGS.items()}
_UNITS = {
    spelling: (quantity, unit)
    for quantity, units in _SPELLINGS.items()
    for unit, others in units.items()
    for spelling in (unit.lower().replace(" ", ""), *others.split())
}
_SIGNS = str.maketrans("⁻−–×·″”", '---x.""')


def plain(text: str) -> str:
    """In lower case, without accents."""
    letters = unicodedata.normalize("NFKD", text.translate(_SIGNS).lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def words_of(text: str) -> list[str]:
    """Plain words, from prose, snake_case or CamelCase."""
    return re.findall("[a-z0-9]+", plain(re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", text)))


def is_empty(cell: str | float) -> bool:
    return isinstance(cell, str) and (
        not cell.strip("-–—:") or cell.lower() in ("n/a", "na", "nan", "null", "none", "#n/a")
    )


@lru_cache(1000)
def unit_named(written: str) -> tuple[str, str]:
    """The quantity and our name of a unit, however it is spelt; two blanks if it is none."""
    bare = re.sub(r"^(?:in|en) (?=.)", "", plain(written).strip("()[]{} "))
    return _UNITS.get(re.sub(r"[ ^]", "", bare), ("", ""))


def size_of(unit: str) -> float:
    """The SI value of one of ``UNITS``."""
    return 1000 * factor("rpm") if unit == "1000 rpm" else factor(unit)
