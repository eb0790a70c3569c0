"""Numbered variants of exercises: a sheet for each student, and the teacher's answer key."""

from collections.abc import Sequence
from difflib import get_close_matches
from html import escape
from importlib import import_module
from pathlib import Path
from string import ascii_uppercase

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Font

from mechnb._released import lasting_name
from mechnb._xml import line_for_xml
from mechnb.chapters._rooms import modules_of_kind
from mechnb.exercises import Exercise, Problem
from mechnb.publishing import PublishingError, moodle
from mechnb.units import factor, standard_gravity
from mechnb.validate import between, whole

KEY = "answer-key.xlsx"
MOODLE = "moodle.xml"
MOST = 2000

_COLUMNS = {
    "Sheet": 9, "Exercise": 12, "Title": 30, "Quantity": 34, "Answer": 12, "Unit": 9,
    "Tolerance (%)": 17, "Statement": 120,
}  # fmt: skip
_STYLE = """body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 11pt/1.5 sans-serif }
section + section { break-before: page } article { break-inside: avoid } h2 { font-size: 1.1em }
li { margin: .6em 0 } .blank { display: inline-block; width: 11em; border-bottom: 1px solid }"""
_BLANK = '<span class="blank"></span>'


def every_exercise() -> dict[str, Exercise]:
    """The book's exercises by name, which is ``group.exercise``."""
    found = {}
    groups: dict[str, str] = {}  # by room. Its problems are a group apart, so old sheets stay.
    for module in [*modules_of_kind("exercises"), *modules_of_kind("problems")]:
        for value in vars(import_module(lasting_name(module))).values():
            if isinstance(value, Exercise):
                path, _, name = value.address.partition(":")
                words = [x for x in path.split(".")[2:] if x not in ("exercises", "problems")]
                room = value.solve.__module__.rpartition(".")[0]
                group = groups.setdefault(room, "_".join(words))
                group += "_problems" * isinstance(value, Problem)
                found[f"{group}.{name}"] = value
    return dict(sorted(found.items(), key=lambda item: item[0].partition(".")[0]))


def chosen(names: Sequence[str]) -> list[Exercise]:
    """The exercises with these names, or in these groups, each once."""
    every = every_exercise()
    picked: dict[str, Exercise] = {}
    for name in names:
        matches = {key: value for key, value in every.items() if name in (key, key.split(".")[0])}
        if not matches:
            near = get_close_matches(name, {*every, *(key.split(".")[0] for key in every)}, 1)
            hint = f" Did you mean {near[0]}?" if near else ""
            raise PublishingError(f"There is no exercise {name!r}.{hint} --list shows them all.")
        picked |= matches
    return list(picked.values())


def _page(title: str, body: str) -> str:
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style>{body}</html>\n"
    )


def _sheet(
    title: str, number: int, exercises: Sequence[Exercise]
) -> tuple[str, list[list[str | float]]]:
    """One student's sheet as HTML, and its rows of the key."""
    parts = [f"<section><h1>{escape(title)}</h1><p><b>Sheet {number}</b>. Name: {_BLANK}</p>"]
    parts.append(f"<p>Unless an exercise says otherwise, take g = {standard_gravity:.2f} m/s².</p>")
    rows: list[list[str | float]] = []
    for place, exercise in enumerate(exercises, 1):
        givens = exercise.variant(number)
        statement = exercise.statement(**givens)
        parts.append(f"<article><h2>{place}. {escape(exercise.title)}</h2>")
        parts.append(f"<p>{escape(statement)}</p><ul>")
        for label, value, unit, tolerance in exercise.answers(**givens):
            parts.append(f"<li>{escape(label)}: {_BLANK} {escape(unit)}</li>")
            shown = float(f"{value / factor(unit):.6g}")
            rows.append(
                [number, place, exercise.title, label, shown, unit, 100 * tolerance, statement]
            )
        parts.append("</ul></article>")
    return "".join([*parts, "</section>"]), rows


def _save_key(path: Path, title: str, rows: list[list[str | float]]) -> None:
    book = Workbook(write_only=True)
    book.properties.title = title
    table = book.create_sheet("Answers")
    for letter, width in zip(ascii_uppercase, _COLUMNS.values(), strict=False):
        table.column_dimensions[letter].width = width
    table.freeze_panes = "A2"
    table.auto_filter.ref = f"A1:{ascii_uppercase[len(_COLUMNS) - 1]}{len(rows) + 1}"
    # On paper: one page wide, which leaves no room for the statements.
    table.print_area = f"A1:{ascii_uppercase[len(_COLUMNS) - 2]}{len(rows) + 1}"
    table.print_title_rows = "1:1"
    table.print_options.gridLines = True
    table.sheet_properties.pageSetUpPr.fitToPage = True
    table.page_setup.fitToHeight = 0

    def text(value: str) -> Cell:
        cell = WriteOnlyCell(table, value)
        cell.data_type = "s"  # even if it starts with "="
        return cell

    headings = [text(heading) for heading in _COLUMNS]
    for heading in headings:
        heading.font = Font(name="Calibri", size=11, bold=True)
    table.append(headings)
    for row in rows:
        table.append([text(value) if isinstance(value, str) and value else value for value in row])
    book.save(path)


def write(folder: Path, exercises: Sequence[Exercise], count: int, first: int, title: str) -> None:
    """Write ``sheets/`` (one file each, and all in one to print) and beside it the key and the
    same variants for Moodle.
    """
    between(1, MOST, count=count)
    whole(first=first)
    title = line_for_xml(title)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise PublishingError(f"{folder} is in use, and nothing is overwritten. Name a new folder.")
    made = {number: _sheet(title, number, exercises) for number in range(first, first + count)}
    pages = {f"sheet-{number:03}.html": body for number, (body, _) in made.items()}
    pages["all-to-print.html"] = "".join(pages.values())
    questions = moodle.quiz(title, exercises, made)
    (folder / "sheets").mkdir(parents=True)
    (folder / MOODLE).write_bytes(questions)
    for name, body in pages.items():
        (folder / "sheets" / name).write_text(_page(title, body), encoding="utf-8")
    _save_key(folder / KEY, title, [row for _, rows in made.values() for row in rows])
