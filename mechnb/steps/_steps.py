"""The lines of a worked calculation."""

from html import escape
from typing import NamedTuple

from mechnb._tabular import html_rows
from mechnb.steps._dimensions import in_radians, needs_radians, require_consistent
from mechnb.steps._notations import LATEX, PLAIN, Plain
from mechnb.steps._rounding import extra_digits
from mechnb.steps._terms import Node, Term
from mechnb.steps._writing import Writer
from mechnb.units import factor
from mechnb.validate import finite, require, whole


class Line(NamedTuple):
    """A given, which has no ``formula``; a step; or a remark, which has only ``words``."""

    label: str
    result: Node | None = None
    formula: Node | None = None
    words: str = ""

    def sides(self, notation: Plain) -> list[str]:
        """What stands between the equals signs, from the symbol to the result."""
        assert self.result
        sides = [notation.symbol(self.result.symbol)]
        if formula := self.formula:
            radians = needs_radians(formula, self.result.unit)
            sides.append(Writer(notation).write(formula))
            sides.append(Writer(notation, True, radians, extra_digits(formula)).write(formula))
            if radians and in_radians(self.result.unit) != self.result.unit:
                sides.append(Writer(notation, True, radians).write(self.result))
        result = Writer(notation, True).write(self.result)
        return [*(side for side in dict.fromkeys(sides) if side != result), result]

    def __str__(self) -> str:
        return f"{self.label}: {' = '.join(self.sides(PLAIN)) if self.result else self.words}"


def _words(text: str) -> str:
    """HTML in which MathJax finds no formula, since its marks stand in elements of their own."""
    return escape(text).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def _typeset(line: Line) -> str:
    """Each side is a formula of its own, so that a narrow screen can break the line between them."""
    if not line.result:
        return _words(line.words)
    symbol, *sides, result = line.sides(LATEX)
    pieces = [f"= {side}" for side in [*sides, rf"\boxed{{{result}}}" if sides else result]]
    pieces = [f"{symbol} {pieces[0]}", *(f"{{}}{piece}" for piece in pieces[1:])]
    return " ".join(rf'<span class="math">\(\displaystyle {escape(x)}\)</span>' for x in pieces)


class Steps:
    """A calculation that grows line by line. As the last line of a cell, it shows itself typeset.

    A symbol is written as in ``F``, ``σ_max`` or ``S'_e``. Its value is in SI, and is shown in
    ``unit`` to ``digits`` significant figures.
    """

    def __init__(self) -> None:
        self._lines: list[Line] = []

    def given(
        self, symbol: str, label: str, value: float, unit: str = "", digits: int = 4
    ) -> float:
        """Record a datum, a table's value or a choice. The result stands for it in formulas."""
        result = _named(symbol, value, unit, digits)
        self._lines.append(Line(label, result))
        return Term(result)

    def step(
        self, symbol: str, label: str, formula: float, unit: str = "", digits: int = 4
    ) -> float:
        """Record a result of arithmetic on earlier givens and steps, and give it back for later ones.

        Degrees and rpm are put in as radians and rad/s where a calculator needs them so.
        A call to the package returns a plain number, which has no formula: record it with :meth:`given`.
        """
        result = _named(symbol, formula, unit, digits)
        made = (
            "arithmetic on what given and step returned, with sqrt and the like from mechnb.steps."
            " To record a plain number, such as the result of a call to the package, use given"
        )
        require(isinstance(formula, Term), f"the formula for {symbol}", formula, made)
        assert isinstance(formula, Term)
        require_consistent(symbol, formula.node, unit)
        self._lines.append(Line(label, result, formula.node))
        return Term(result)

    def remark(self, label: str, text: str) -> None:
        """Record something that is no number, such as the part chosen or a verdict."""
        self._lines.append(Line(label, words=text))

    def __copy__(self) -> "Steps":
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _lines=list(self._lines))
        return twin

    def __repr__(self) -> str:
        return "\n".join(map(str, self._lines))

    def _repr_html_(self) -> str:
        rows = html_rows((_words(line.label), _typeset(line)) for line in self._lines)
        return f'<table class="mechnb mechnb-steps"><tbody>{rows}</tbody></table>'


def _named(symbol: str, value: float, unit: str, digits: int) -> Node:
    require(isinstance(symbol, str) and bool(symbol.strip()), "symbol", symbol, 'text, such as "F"')
    require(isinstance(unit, str), "unit", unit, 'text, such as "mm"')
    finite(plain=True, **{symbol: value})
    whole(plain=True, digits=digits)
    factor(unit)
    return Node("symbol", float(value), (), symbol, unit, int(digits))
