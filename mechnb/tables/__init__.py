"""Standard tables, kept beside this module as CSV. Each file's opening comments state its origin."""

import csv
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise, starmap
from operator import lt
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from mechnb.validate import InputError, between, one_of, require

__all__ = ["Table", "interpolate", "read_table", "table_names"]

_FOLDER = Path(__file__).parent


class Table(NamedTuple):
    """Rows of text by column heading. A heading ends in its unit, as in ``bore_mm``."""

    origin: str
    rows: tuple[Mapping[str, str], ...]

    def column(self, heading: str) -> list[float]:
        one_of(self.rows[0], heading=heading)
        try:
            return [float(row[heading]) for row in self.rows]
        except ValueError:
            raise InputError(f"heading is {heading!r}; it must head a column of numbers") from None


def table_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.csv"))


@cache
def read_table(name: str) -> Table:
    one_of(table_names(), name=name)
    lines = (_FOLDER / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    origin = " ".join(line[1:].strip() for line in lines if line.startswith("#"))
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return Table(origin, tuple(map(MappingProxyType, rows)))


def interpolate(xs: Sequence[float], ys: Sequence[float], /, **value: float) -> float:
    """Read ``ys`` along straight lines at one named value of the rising ``xs``, never beyond them.

    >>> interpolate([10, 20], [1.0, 3.0], speed=12.5)
    1.5
    >>> interpolate([10, 20], [1.0, 3.0], speed=21)
    Traceback (most recent call last):
    mechnb.validate.InputError: speed is 21; it must be from 10 to 20
    """
    require(len(xs) > 1 and all(starmap(lt, pairwise(xs))), "xs", xs, "two or more, rising")
    require(len(ys) == len(xs), "ys", ys, f"{len(xs)} long, as xs is")
    between(xs[0], xs[-1], plain=True, **value)
    (x,) = value.values()
    i = bisect_right(xs, x, 1, len(xs) - 1)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])
