"""Finding the row of a standard table, with errors that list what the table holds."""

from collections.abc import Mapping, Sequence

from mechnb.tables import read_table
from mechnb.units import mm
from mechnb.validate import InputError, one_of, positive

Rows = Sequence[Mapping[str, str]]


def in_mm(**size: float) -> float:
    """One named size in mm, rounded so that a size on a table's boundary falls on it."""
    positive(plain=True, **size)
    (value,) = size.values()
    return round(float(value) / mm, 6)


def rows_where(table: str, **wanted: str) -> Rows:
    """The rows that have the wanted words in the columns named."""
    rows: Rows = read_table(table).rows
    for column, word in wanted.items():
        one_of(dict.fromkeys(row[column] for row in rows), **{column: word})
        rows = [row for row in rows if row[column] == word]
    return rows


def row_at(rows: Rows, column: str, **size: float) -> Mapping[str, str]:
    """The row that lists exactly this size."""
    wanted = in_mm(**size)
    for row in rows:
        if float(row[column]) == wanted:
            return row
    listed = ", ".join(row[column] for row in rows)
    raise InputError(f"{next(iter(size))} is {wanted:g} mm; it must be one of {listed} mm")


def row_over(rows: Rows, **size: float) -> Mapping[str, str]:
    """The row whose range holds the size. A range owns its upper end, and the first both ends."""
    wanted = in_mm(**size)
    for row in rows:
        low, high = float(row["over_mm"]), float(row["up_to_mm"])
        if low < wanted <= high or (wanted == low and row is rows[0]):
            return row
    ends = [row[column] for row in rows for column in ("over_mm", "up_to_mm")]
    ends = [end for end in ends if ends.count(end) == 1]
    listed = ", ".join(f"{a} to {b}" for a, b in zip(ends[::2], ends[1::2], strict=True))
    raise InputError(f"{next(iter(size))} is {wanted:g} mm; it must be within {listed} mm")


def lengths(row: Mapping[str, str], *names: str) -> list[float]:
    return [float(row[f"{name}_mm"]) * mm for name in names]
