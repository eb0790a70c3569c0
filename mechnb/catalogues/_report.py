"""The bearings that were read, and an account of how."""

from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby
from typing import Any, NamedTuple

from mechnb._tabular import html_rows
from mechnb.bearings import Bearing
from mechnb.catalogues._columns import Chosen
from mechnb.catalogues._fields import FIELDS, QUANTITY, unit_named
from mechnb.catalogues._kinds import Kind
from mechnb.catalogues._options import Options
from mechnb.catalogues._table import Column, Table

_KINDS = {
    "ball": "deep-groove ball",
    "cylindrical": "cylindrical roller",
    "tapered": "tapered roller",
}


class Unrated(NamedTuple):
    """A bearing that the file lists and that cannot be rated."""

    row: int
    designation: str
    kind: str
    reason: str


class _Report(str):
    """Lines of "label: text", which a notebook shows as a table."""

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        rows = html_rows(map(escape, line.split(": ", 1)) for line in self.split("\n"))
        return f'<table class="mechnb"><tbody>{rows}</tbody></table>'


class Catalogue(list[Bearing]):
    """A list of the bearings in a file that can be rated.

    ``unrated`` names the others. ``report`` says which columns, units and kinds were read, and
    what was not: print it, or end a notebook's cell with it.
    """

    unrated: tuple[Unrated, ...] = ()
    report: str = ""


def some(items: Iterable[object], most: int = 8) -> str:
    texts = [*map(str, items)]
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


def left_out(unrated: Sequence[Unrated], line: str) -> list[str]:
    """A sentence for each reason."""
    names: dict[str, list[str]] = {}
    for each in unrated:
        names.setdefault(each.reason, []).append(f"{each.designation} ({line} {each.row})")
    return [f"{some(named)}: {reason}" for reason, named in names.items()]


def _column(column: Column, table: Table, options: Options) -> str:
    name = f"“{column.heading}”" if column.heading else f"column {column.place + 1}"
    if column.field not in QUANTITY:
        return name
    cells = (row.at(column.place) for row in table.rows)
    own = any(isinstance(cell, str) and cell[:1].isdigit() and cell[-1].isalpha() for cell in cells)
    unit = unit_named(options.unit_for(column.field, column.unit))[1]
    if not unit:
        return f"{name}, in each cell's own unit"
    how = " (as given)" if options.unit_of(column.field) else "" if column.unit else " (assumed)"
    return f"{name}, in {unit}{how}{' where a cell has no unit' if own else ''}"


def _columns(columns: list[Column], table: Table, options: Options) -> str:
    """Each is tried where those before it are blank, but of like speeds the lowest is taken."""
    groups = groupby(columns, lambda c: c.rank if c.field == "speed_limit" else c.place)
    texts = [[_column(column, table, options) for column in group] for _, group in groups]
    return "; or else ".join("the lowest of " * (len(t) > 1) + " and ".join(t) for t in texts)


def report(
    name: str,
    table: Table,
    chosen: Chosen,
    options: Options,
    kinds: list[Kind],
    notes: list[tuple[str, str]],
) -> str:
    sheet = f", sheet “{table.grid.sheet}”" if table.grid.sheet else ""
    lines = [("Read", f"{len(kinds)} bearing{'s' * (len(kinds) != 1)} from {name}{sheet}")]
    for (kind, source), count in Counter(kinds).items():
        how = f"from the {source}" if source else "assumed, since nothing tells the kind"
        lines.append(("Kind", f"{count} {_KINDS[kind]}, {how}"))
    for field, label in FIELDS.items():
        if field in chosen:
            label = label if len(label) == 1 else label[0].upper() + label[1:]
            lines.append((label, _columns(chosen[field], table, options)))
    if "speed_limit" not in chosen:
        lines.append(("Speed limit", "none read, so each is estimated"))
    used = {column.place for field in FIELDS for column in chosen.get(field, [])}
    ignored = [f"“{c.heading}”" for c in table.columns if c.heading and c.place not in used]
    lines.append(("Columns ignored", ", ".join(ignored) or "none"))
    return _Report("\n".join(f"{label}: {text}" for label, text in (*lines, *notes)))
