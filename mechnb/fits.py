"""Limits and fits to ISO 286, from its tables, for sizes up to 500 mm.

A class is a letter and a grade: capitals for a hole, as in H7, and small letters for a shaft, as in
g6. Every letter from a to zc is known, and the grades 1 to 18. A size on the border of two ranges
belongs to the lower. Every function here reads a table, and so takes plain numbers only.
"""

import re
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb._lookup import in_mm
from mechnb.tables import read_table
from mechnb.validate import between, require, whole

__all__ = ["Fit", "Limits", "deviations", "fit", "standard_tolerance"]

_LOOSE = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
LETTERS = (*_LOOSE, "js", *"jkmnprstuvxyz", "za", "zb", "zc")


class Limits(NamedTuple):
    """The least and the greatest that something may be (m)."""

    lower: q.Length
    upper: q.Length

    @property
    def middle(self) -> float:
        return (self.lower + self.upper) / 2

    @property
    def width(self) -> float:
        """The tolerance: upper less lower."""
        return self.upper - self.lower


@dataclass(frozen=True)
class Fit:
    """The deviations of a hole and a shaft from their common ``size``, all in m."""

    size: q.Length
    hole: Limits
    shaft: Limits

    @property
    def clearance(self) -> Limits:
        """The hole's diameter less the shaft's (m). A negative clearance is an interference."""
        return Limits(self.hole.lower - self.shaft.upper, self.hole.upper - self.shaft.lower)

    @property
    def kind(self) -> Literal["clearance", "transition", "interference"]:
        """Always loose, either way, or always tight. A limit of exactly zero counts as always."""
        if self.clearance.lower >= 0:
            return "clearance"
        return "interference" if self.clearance.upper <= 0 else "transition"


def _millimetres(size: float) -> float:
    rounded = in_mm(size=size)
    require(rounded <= 500, "size", size, "at most 0.5 m, where the tables of fits end")
    return rounded


@cache
def _borders(table: str) -> list[float]:
    return read_table(table).column("up_to_mm")


def _row(table: str, size_mm: float) -> Mapping[str, str]:
    return read_table(table).rows[bisect_left(_borders(table), size_mm)]


def _tolerance_um(size_mm: float, grade: int) -> float:
    require(grade < 14 or size_mm > 1, "grade", grade, "at most 13 for a size up to 1 mm")
    return float(_row("iso286_grades", size_mm)[f"IT{grade}_um"])


@checked
def standard_tolerance(size: q.Length, grade: q.Count) -> q.Length:
    """The width IT (m) of every zone of this ``grade`` at this ``size`` (m).

    Takes plain numbers only. Not dimensionally homogeneous.

    >>> from mechnb.units import mm
    >>> round(standard_tolerance(2 * mm, 14) / mm, 3)  # the design handout, 13.1
    0.25
    """
    whole(plain=True, grade=grade)
    between(1, 18, plain=True, grade=grade)
    return _tolerance_um(_millimetres(size), int(grade)) / 1e6


def _parse(name: str, text: str) -> tuple[str, int]:
    match = re.fullmatch(r"([A-Za-z]{1,2}) ?(1[0-8]|[1-9])", text) if type(text) is str else None
    known = match is not None and match[1].lower() in LETTERS
    known = known and not re.match("[a-z][A-Z]", text)
    allowed = f"a letter among {', '.join(LETTERS)} and a grade from 1 to 18, as in H7 or g6"
    require(known, name, text, allowed)
    assert match
    return match[1].upper() if match[1][0].isupper() else match[1], int(match[2])


def _tight_hole_um(size_mm: float, letter: str, grade: int, shaft: float) -> float | None:
    """The upper deviation of a hole K to ZC, from the lower deviation of its namesake ``shaft``."""
    if size_mm <= 3:
        return None if letter == "N" and grade > 8 and size_mm <= 1 else -shaft
    if grade > (8 if letter in "KMN" else 7):
        return {"K": None, "N": 0.0}.get(letter, -shaft)
    if grade < 3:
        return None
    if (letter, grade) == ("M", 6) and 250 < size_mm <= 315:
        return -9.0  # the standard's one exception to the rule below
    # The step between grades makes, say, P7/h6 the same fit as H7/p6.
    return -shaft + _tolerance_um(size_mm, grade) - _tolerance_um(size_mm, grade - 1)


def _zone_um(size_mm: float, letter: str, grade: int) -> tuple[float, float] | None:
    """The lower and upper deviations, or None where the standard defines no such class."""
    width, small = _tolerance_um(size_mm, grade), letter.lower()
    if small == "js" or (letter, grade) == ("J", 9):
        return -width / 2, width / 2
    column = f"{letter}{grade}_um" if small == "j" else f"{small}_um"
    entry = _row("iso286_deviations", size_mm).get(column)
    if not entry or (small in ("a", "b") and size_mm <= 1):
        return None
    value = float(entry)
    if small in _LOOSE:
        return (value - width, value) if letter == small else (-value, width - value)
    if letter == small:
        value = 0.0 if letter == "k" and not 4 <= grade <= 7 else value
        return value, value + width
    upper = value if letter == "J" else _tight_hole_um(size_mm, letter, grade, value)
    return None if upper is None else (upper - width, upper)


def _deviations(size: float, name: str, text: str) -> Limits:
    size_mm = _millimetres(size)
    zone = _zone_um(size_mm, *_parse(name, text))
    require(zone is not None, name, text, f"a class that ISO 286 tabulates at {size_mm:g} mm")
    assert zone
    # Adding zero turns −0.0 into 0.0.
    return Limits(*(round(limit, 3) / 1e6 + 0.0 for limit in zone))


@checked
def deviations(size: q.Length, tolerance_class: str) -> Limits:
    """How far a hole or a shaft of this class may lie from its nominal ``size``, in m.

    js and JS are exactly ± IT / 2, with no rounding. The J9 of older tables of keyways is read as
    JS9, which today's tables give in its place.

    Takes plain numbers only. Not dimensionally homogeneous.

    >>> from mechnb.units import mm
    >>> [round(x / mm, 3) for x in deviations(2 * mm, "js14")]  # the design handout, 13.1
    [-0.125, 0.125]
    """
    return _deviations(size, "tolerance_class", tolerance_class)


@checked
def fit(size: q.Length, hole: str, shaft: str) -> Fit:
    """The fit of a ``hole`` and a ``shaft``, each given by its class, at the nominal ``size`` (m).

    Takes plain numbers only. Not dimensionally homogeneous.

    >>> from mechnb.units import mm
    >>> [round(x * 1e6) for x in fit(25 * mm, "H7", "g6").clearance]  # in µm, as published
    [7, 41]
    """
    require(_parse("hole", hole)[0].isupper(), "hole", hole, "in capitals, as in H7")
    require(_parse("shaft", shaft)[0].islower(), "shaft", shaft, "in small letters, as in g6")
    return Fit(size, _deviations(size, "hole", hole), _deviations(size, "shaft", shaft))
