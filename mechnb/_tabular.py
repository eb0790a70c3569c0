"""Tables for readers: SI values written out in their columns' units, and rows as HTML."""

from collections.abc import Iterable, Sequence
from typing import Any

from mechnb.units import factor, format_number, format_quantity
from mechnb.validate import require


def _cell(value: Any, unit: str, digits: int) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, tuple):
        return format_quantity(value[0], value[1], digits).replace(" ", "\u00a0")
    return format_number(value / factor(unit), digits)


def written_rows(
    columns: Sequence[str | tuple[str, str]], rows: Iterable[Sequence[Any]], digits: int
) -> list[list[str]]:
    """The headings, and then each row."""
    pairs = [(column, "") if isinstance(column, str) else column for column in columns]
    written = [[f"{name} ({unit})" if unit else name for name, unit in pairs]]
    for row in rows:
        require(
            len(row) == len(pairs), "a row", row, f"{len(pairs)} items long, as the columns are"
        )
        written.append([_cell(x, unit, digits) for x, (_, unit) in zip(row, pairs, strict=True)])
    return written


def html_rows(rows: Iterable[Iterable[str]], tag: str = "td") -> str:
    """Cells of HTML, set to the left, which a notebook would otherwise set to the right."""
    cells = ("".join(f'<{tag} style="text-align:left">{x}</{tag}>' for x in row) for row in rows)
    return "".join(f"<tr>{row}</tr>" for row in cells)
