"""Finishing touches to a page's text, which would clutter the notebooks if they were typed there."""

import re

from docutils import nodes

from mechnb.display._equations import PROVED
from mechnb.units import factor
from mechnb.validate import InputError

_AFTER_NUMBER = re.compile(r"(?<=\d) (?=(\d{3}\b|[^\s.,;:)?]+))")
_STOP = re.compile(r"[.,;:?)]+")
_BETWEEN_TAGS = re.compile(r"(?<=>)[^<]+")


def _belongs(word: str) -> bool:
    """Whether a word that follows a number is its unit, or its next three digits."""
    if word.isdigit():
        return len(word) == 3
    try:
        factor(word)
    except InputError:
        return False
    return word != "in"  # nearly always the English word


def unbroken(text: str) -> str:
    """The text with no-break spaces inside each quantity, so that a line never ends in one."""
    return _AFTER_NUMBER.sub(lambda found: "\u00a0" if _belongs(found[1]) else " ", text)


def _keep_stop(formula: nodes.math) -> None:
    """Tie the stop or comma after a formula to it, so that no line starts with one."""
    parent = formula.parent
    place = parent.index(formula)
    after = parent.children[place + 1 : place + 2]
    if after and isinstance(after[0], nodes.Text) and (stop := _STOP.match(after[0])):
        tied = nodes.inline("", "", formula, nodes.Text(stop[0]), classes=["mechnb-tied"])
        parent[place : place + 2] = [tied, nodes.Text(after[0][stop.end() :])]


def polish(page: nodes.document) -> None:
    """Keep quantities whole, and make one quiet line of a cell's run of proofs."""
    for block in list(page.findall(nodes.literal_block)):
        lines = block.astext().splitlines()
        if set(lines) == {PROVED}:
            said = PROVED if len(lines) == 1 else "✓ Each pair of expressions is identical."
            block.parent.replace(block, nodes.paragraph("", said, classes=["mechnb-proved"]))
    for formula in list(page.findall(nodes.math)):
        _keep_stop(formula)
    for raw in list(page.findall(nodes.raw)):
        if 'class="mechnb-exercise"' in (html := raw.astext()):
            raw.children = [nodes.Text(_BETWEEN_TAGS.sub(lambda found: unbroken(found[0]), html))]
    for text in list(page.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            text.parent.replace(text, nodes.Text(unbroken(text)))
