"""From a grid of cells to bearings."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from mechnb.bearings import Bearing, Factors
from mechnb.catalogues._files import Grid, grids
from mechnb.catalogues._headings import REQUIRED, is_unit_row, meaning, plain, unit_size
from mechnb.numerals import split_number
from mechnb.validate import InputError, one_of, require

_KINDS = {
    "ball": ("ball", "deep groove", "deep groove ball", "bille", "billes", "rigide billes"),
    "cylindrical": ("cylindrical", "cylindrical roller", "cylindrique", "rouleaux cylindriques"),
    "tapered": ("tapered", "tapered roller", "conique", "rouleaux coniques"),
}
_FILLERS = ("bearing", "bearings", "single", "row", "roulement", "roulements", "a")
_TEXT = ("designation", "kind")
_EMPTY = ("", "-", "–", "—", "n/a", "na")


class _Column(NamedTuple):
    place: int
    heading: str
    field: str
    unit: str


def read_bearings(path: str | Path, decimal_mark: str | None = None) -> list[Bearing]:
    """The bearings in a file of up to 2 MB and 10 000 rows, for ``mechnb.bearings.select``.

    Without a type column they are all taken as deep-groove ball bearings. The decimal mark is
    found from the numbers. Where one such as 1,500 leaves it open, give it as "." or ",".
    Any fault raises ``InputError`` with the row and the cause; no faulty row is passed over.
    """
    one_of((None, ".", ","), decimal_mark=decimal_mark)
    path = Path(path)
    try:
        return _read(*_table(path), decimal_mark)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def _columns(row: list[str | float]) -> list[_Column]:
    known = ((place, str(cell), meaning(cell)) for place, cell in enumerate(row) if cell != "")
    return [_Column(place, heading, *means) for place, heading, means in known if means]


def _table(path: Path) -> tuple[Grid, int, list[_Column]]:
    """The grid and row that look most like the headings, and their columns."""
    found = []
    for grid in grids(path):
        tops = [(index, _columns(row)) for index, row in enumerate(grid.rows[:50])]
        if tops:
            found.append((grid, *max(tops, key=lambda top: len(top[1]))))
    found.sort(key=lambda each: -len(each[2]))
    if not found or len(found[0][2]) < 3:
        raise InputError(f"no row has the headings, which must name {', '.join(REQUIRED.values())}")
    if len(sheets := [g.sheet for g, _, named in found if g.sheet and len(named) >= 6]) > 1:
        raise InputError(f"the sheets {sheets} each hold a table; put all the bearings on one")
    return found[0]


def _check_columns(columns: list[_Column], row: int) -> list[_Column]:
    """Give any column headed d the diameter that is left, and refuse a missing or doubled one."""
    left = [f for f in ("bore", "outside_diameter") if all(c.field != f for c in columns)]
    named = [c._replace(field=left.pop(0)) if c.field == "d" and left else c for c in columns]
    fields = [column.field for column in named]
    if missing := [name for field, name in REQUIRED.items() if field not in fields]:
        raise InputError(f"row {row}: no heading names the {' or the '.join(missing)}")
    if twice := [c.heading for c in named if fields.count(c.field) > 1 or c.field == "d"]:
        raise InputError(f"row {row}: the headings {twice} name the same thing; keep one")
    return named


def _decimal_mark(texts: list[str], separator: str) -> str | None:
    """The mark that the numbers show to be decimal, if they agree."""
    pattern = r"(?<![\d.,])(?:\d+([.,])(?:\d\d?|\d{4,})|(?:0|\d{4,})([.,])\d+)(?![\d.,])"
    marks = {one or other for text in texts for one, other in re.findall(pattern, text)}
    if len(marks) == 1:
        return str(marks.pop())
    commas = any("," in text for text in texts)
    return "." if not commas and separator in (",", "") else None


def _number(cell: str | float, column: _Column, mark: str | None) -> float:
    if isinstance(cell, float):
        return cell * unit_size(column.field, column.unit)
    if not mark and re.match(r"[1-9]\d{0,2}[.,]\d{3}(?![\d.,])", cell):
        raise InputError(f"{cell} may have decimals or thousands; give decimal_mark='.' or ','")
    value, unit = split_number(cell[:80], mark)
    return value * unit_size(column.field, unit or column.unit)


def _kind(written: str) -> str:
    """The kind that a cell names, or its own text for ``Bearing`` to refuse."""
    words = [word for word in plain(written).replace("-", " ").split() if word not in _FILLERS]
    return next((kind for kind, names in _KINDS.items() if " ".join(words) in names), written)


def _bearing(
    row: list[str | float], columns: list[_Column], mark: str | None, alike: bool
) -> Bearing:
    values: dict[str, Any] = {}
    for column in columns:
        cell = row[column.place] if column.place < len(row) else ""
        try:
            if str(cell).lower() in _EMPTY:
                if column.field in (*REQUIRED, "kind"):
                    raise InputError("it is empty, or a formula whose result was never saved")
            elif column.field in _TEXT:
                values[column.field] = cell if isinstance(cell, str) else f"{cell:.15g}"
            else:
                values[column.field] = _number(cell, column, mark)
        except InputError as error:
            raise InputError(f"under {column.heading!r}, {error}") from None
    if alike:  # of two columns headed d, the smaller is the bore
        sizes = sorted((values["bore"], values["outside_diameter"]))
        values["bore"], values["outside_diameter"] = sizes
    kind, e, y = _kind(values.pop("kind", "ball")), values.pop("e", 0), values.pop("y", 0)
    if kind == "tapered" and min(e, y) <= 0:
        raise InputError("a tapered roller bearing needs values above zero under e and Y")
    return Bearing(**values, kind=kind, factors=Factors(e, 0.4, y) if kind == "tapered" else None)


def _with_units(columns: list[_Column], number: int, units: list[str | float]) -> list[_Column]:
    """The columns with the units that the row under their headings gives them."""
    found = []
    for column in columns:
        below = str(units[column.place]).strip("-") if column.place < len(units) else ""
        try:
            if column.unit and below and column.field not in _TEXT:
                same = unit_size(column.field, column.unit) == unit_size(column.field, below)
                require(same, "the unit", below, "the same as the heading's")
        except InputError as error:
            raise InputError(f"row {number}: under {column.heading!r}, {error}") from None
        found.append(column._replace(unit=column.unit or below))
    return found


def _read(grid: Grid, top: int, columns: list[_Column], mark: str | None) -> list[Bearing]:
    if grid.ends_in_quotes:
        raise InputError(f"row {len(grid.rows)}: a quotation mark is opened and never closed")
    alike = sum(column.field == "d" for column in columns) == 2
    columns, headings = _check_columns(columns, top + 1), grid.rows[top]
    rows = [
        (number, row)
        for number, row in enumerate(grid.rows[top + 1 :], top + 2)
        if any(cell != "" for cell in row) and row != headings and not str(row[0]).startswith("# ")
    ]
    if rows and is_unit_row(rows[0][1]):
        columns = _with_units(columns, *rows.pop(0))
    if not rows:
        raise InputError(f"there is no bearing under the headings in row {top + 1}")
    places = {column.place for column in columns if column.field not in _TEXT}
    texts = [c for _, row in rows for i, c in enumerate(row) if i in places and isinstance(c, str)]
    mark = mark or _decimal_mark(texts, grid.separator)
    width = max(place for place, cell in enumerate(headings) if cell != "") + 1
    usual = max(len(headings), min(len(row) for _, row in rows))
    bearings = []
    for number, row in rows:
        try:
            if grid.separator == "," and (len(row) > usual or any(row[width:])):
                raise InputError("it has more cells than headings; has a comma split a number?")
            bearings.append(_bearing(row, columns, mark, alike))
        except InputError as error:
            raise InputError(f"row {number}: {error}") from None
    return bearings
