"""The film of a finite bearing, read from the table of solutions of the Reynolds equation."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import mechnb.quantities as q
from mechnb._arguments import checked
from mechnb.journals._formulas import short_bearing_sommerfeld
from mechnb.tables import read_table
from mechnb.validate import between

ECCENTRICITIES = (0.001, 0.97)
LENGTH_RATIOS = (0.25, 2.0)


class Film(NamedTuple):
    """A film in Raimondi and Boyd's dimensionless terms, with N in rev/s."""

    sommerfeld: q.Ratio
    attitude: q.Angle
    """From the load's line to the thinnest film, in the sense of rotation (rad)."""
    friction: q.Ratio
    """f r / c, where f is the coefficient of friction. The ruptured film counts as full."""
    flow: q.Ratio
    """Q / (r c N L), where Q enters at the widest gap."""
    side_flow: q.Ratio
    """The part of that which leaves by the ends, also over r c N L."""
    peak_pressure: q.Ratio
    """The greatest pressure over the mean, which is the load over L d."""


def friction_variable(sommerfeld: float, eccentricity: float, attitude: float) -> float:
    """f r / c: the drag of plain shearing, and that of the pressure, on the journal."""
    shearing = 2 * math.pi**2 * sommerfeld / math.sqrt(1 - eccentricity**2)
    return shearing + eccentricity * math.sin(attitude) / 2


def _straightened(row: dict[str, float]) -> list[float]:
    """A row in terms that vary almost linearly, both along and across the table."""
    eccentricity = row["eccentricity"]
    short = short_bearing_sommerfeld(eccentricity, row["length_ratio"])
    return [
        math.log(row["sommerfeld"] / short),
        math.radians(row["attitude_deg"]),
        row["flow"],
        row["side_flow"] / eccentricity,
        math.log(row["peak_pressure"]),
    ]


@lru_cache(maxsize=1)
def _table() -> tuple[list[float], dict[float, list[list[float]]]]:
    rows = [{k: float(v) for k, v in row.items()} for row in read_table("journal_films").rows]
    blocks = groupby(rows, lambda row: row["length_ratio"])
    return (
        sorted({row["eccentricity"] for row in rows}),
        {ratio: [_straightened(row) for row in block] for ratio, block in blocks},
    )


def _blended(xs: Sequence[float], rows: Sequence[list[float]], x: float) -> list[float]:
    """Every column of ``rows``, read along straight lines at an ``x`` within the rising ``xs``."""
    i = bisect_right(xs, x, 1, len(xs) - 1)
    share = (x - xs[i - 1]) / (xs[i] - xs[i - 1])
    return [low + share * (high - low) for low, high in zip(rows[i - 1], rows[i], strict=True)]


@lru_cache(maxsize=32)
def _rows(length_ratio: float) -> list[list[float]]:
    """The straightened row at each eccentricity, for one length ratio."""
    blocks = _table()[1]
    return [
        _blended(list(blocks), rows, length_ratio) for rows in zip(*blocks.values(), strict=True)
    ]


@checked
def film(eccentricity: q.Ratio, length_ratio: q.Ratio) -> Film:
    """The film at an eccentricity ratio from 0.001 to 0.97, for L/d from 1/4 to 2.

    It is within 1 % of solving the Reynolds equation afresh. Takes plain numbers only.

    >>> round(film(eccentricity=0.6, length_ratio=1.0).sommerfeld, 3)  # Raimondi and Boyd
    0.121
    """
    between(*ECCENTRICITIES, plain=True, eccentricity=eccentricity)
    between(*LENGTH_RATIOS, plain=True, length_ratio=length_ratio)
    row = _blended(_table()[0], _rows(length_ratio), eccentricity)
    excess, attitude, flow, side, peak = row
    sommerfeld = math.exp(excess) * short_bearing_sommerfeld(eccentricity, length_ratio)
    friction = friction_variable(sommerfeld, eccentricity, attitude)
    return Film(sommerfeld, attitude, friction, flow, side * eccentricity, math.exp(peak))


def eccentricity_where(surplus: Callable[[float], float], lowest: float, highest: float) -> float:
    """The root of a ``surplus`` that rises from ``lowest`` to ``highest`` over the table's eccentricities.

    It is found by false position (Illinois), on a scale that makes the logarithm of S nearly straight.
    """
    old, new = (math.log(x / (1 - x)) for x in ECCENTRICITIES)
    old_gap, gap, eccentricity = lowest, highest, ECCENTRICITIES[1]
    while abs(gap) > 1e-11 and abs(new - old) > 1e-12:
        guess = new - gap * (new - old) / (gap - old_gap)
        eccentricity = round(1 / (1 + math.exp(-guess)), 15)
        next_gap = surplus(eccentricity)
        old, old_gap = (new, gap) if next_gap * gap < 0 else (old, old_gap / 2)
        new, gap = guess, next_gap
    return eccentricity


@checked
def eccentricity_at(sommerfeld: q.Ratio, length_ratio: q.Ratio) -> q.Ratio:
    """The eccentricity ratio at a Sommerfeld number, for L/d from 1/4 to 2: ``film`` read backwards.

    Takes plain numbers only.

    >>> round(eccentricity_at(sommerfeld=0.121, length_ratio=1.0), 2)  # Raimondi and Boyd
    0.6
    """
    most, least = (film(each, length_ratio).sommerfeld for each in ECCENTRICITIES)
    between(least, most, plain=True, sommerfeld=sommerfeld, remedy="Its speed is in rev/s")

    def surplus(eccentricity: float) -> float:
        return math.log(sommerfeld / film(eccentricity, length_ratio).sommerfeld)

    return eccentricity_where(surplus, *map(surplus, ECCENTRICITIES))
