"""The pieces of HTML that a note's sections share. All that a user types is escaped here."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from mechnb._tabular import html_rows
from mechnb.checks import Check, comparison_text, verdict_text


def marked_up(text: str) -> str:
    """Escaped, with ``R_{B}`` as a subscript."""
    return re.sub(r"_\{([^{}]*)\}", r"<sub>\1</sub>", escape(text))


def two_columns(rows: Iterable[tuple[str, str]]) -> str:
    """A label, and beside it HTML."""
    body = html_rows((marked_up(label), html) for label, html in rows)
    return f'<table class="mechnb"><tbody>{body}</tbody></table>'


def text_rows(rows: Iterable[tuple[str, str, str]]) -> str:
    return two_columns(
        (label, f"{marked_up(working)}<b>{marked_up(result)}</b>")
        for label, working, result in rows
    )


def check_row(check: Check, place: str = "") -> tuple[str, str, str]:
    return check.name + place, f"{comparison_text(check)}: ", verdict_text(check)


def grid(caption: str, rows: Sequence[Sequence[str]]) -> str:
    """A table whose first row holds the headings."""
    first, *others = (map(marked_up, row) for row in rows)
    head, body = html_rows([first], "th"), html_rows(others)
    title = f"<caption>{marked_up(caption)}</caption>" if caption else ""
    return f'<table class="mechnb grid">{title}<thead>{head}</thead><tbody>{body}</tbody></table>'
