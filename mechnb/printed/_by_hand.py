"""The marks that hand calculation leaves on a printed figure."""

import math
from dataclasses import replace

from mechnb.printed._row import Row
from mechnb.units import factor


def cut(value: float, step: float) -> float:
    """The value rounded down to a whole number of steps."""
    return math.floor(value / step) * step


def rounded(row: Row, retraced: float, note: str) -> Row:
    """The row of a figure that differs by the source's rounding."""
    return replace(row, status="rounding", note=note, retraced=retraced)


def cut_short(row: Row, note: str = "The last digit is cut off, not rounded.") -> Row:
    """The row of a figure whose further digits were dropped."""
    step = factor(row.unit) / 10 ** len(row.printed.partition(".")[2])
    return rounded(row, cut(row.recomputed, step), note)


def allowing(row: Row, *allowances: float) -> Row:
    """The row as it is if it holds, or else with the first of these allowances that it needs."""
    tries = (replace(row, allowance=allowance) for allowance in (0.0, *allowances))
    return next((each for each in tries if each.holds), row)
