"""Helpers for derivations in sympy."""

from typing import Any

import sympy
from sympy.functions.elementary.trigonometric import (
    InverseTrigonometricFunction,
    TrigonometricFunction,
)
from sympy.printing.latex import LatexPrinter

from mechnb.display._output import Output

PROVED = "✓ The two expressions are identical."
_STYLE = {"fold_func_brackets": True, "inv_trig_style": "full"}  # sin α and arctan, as in the text


class _Printer(LatexPrinter):  # type: ignore[misc]
    """Writes the positive terms of a sum first, and drops brackets only after sin and its kin."""

    def _print_Function(self, expr: Any, exp: Any = None) -> Any:
        # Without its brackets, F(θ) would read as a product.
        bare = isinstance(expr, TrigonometricFunction | InverseTrigonometricFunction)
        printer = _Printer(_STYLE | {"fold_func_brackets": bare})
        return LatexPrinter._print_Function(printer, expr, exp)

    def _as_ordered_terms(self, expr: Any, order: Any = None) -> list[Any]:
        terms = super()._as_ordered_terms(expr, order)
        return sorted(
            terms, key=lambda term: (bool(term.is_Order), term.could_extract_minus_sign())
        )


def _turned(expression: Any) -> Any:
    """F (L − a), as a person would write it, where sympy has −F (−L + a)."""
    if expression.is_Add and not expression.getO():
        return sympy.Add(*map(_turned, expression.args), evaluate=False)
    if not expression.is_Mul:
        return expression
    number, product = expression.as_coeff_Mul()
    factors = []
    for factor in sympy.Mul.make_args(product):
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer:
            minuses = [term.could_extract_minus_sign() for term in base.as_ordered_terms()]
            if (2 * sum(minuses), minuses[0]) > (len(minuses), False):
                factor, number = (-base) ** power, number * (-1) ** power
        factors.append(factor)
    if len(factors) == 1 and factors[0].is_Add:
        return expression  # sympy would multiply the number into the bracket
    return sympy.Mul(number, *factors)


def _latex(side: Any) -> str:
    if isinstance(side, str):
        return side
    return str(_Printer(_STYLE).doprint(_turned(side) if isinstance(side, sympy.Expr) else side))


def equation(*lines: Any) -> Output:
    """Typeset ``equation("M(x)", moment)``, or several lines given as such tuples.

    The sides of a line are joined by equals signs. A string is taken as LaTeX.
    """
    rows = lines if isinstance(lines[0], tuple) else (lines,)
    body = r" \\[4pt] ".join(
        f"{_latex(left)} &= " + " = ".join(map(_latex, rest)) for left, *rest in rows
    )
    if body.startswith("["):  # or LaTeX would take it for an option of the environment
        body = "{}" + body
    text = "\n".join(" = ".join(map(str, row)) for row in rows)
    return Output(text, {"text/latex": rf"$$\begin{{aligned}}{body}\end{{aligned}}$$"})


def prove_equal(derived: Any, formula: Any) -> None:
    """Stop the notebook unless two expressions are identical for all values of their symbols."""
    difference = sympy.nsimplify(derived - formula, rational=True)
    if difference != 0 and (difference := sympy.simplify(difference)) != 0:
        raise AssertionError(f"{derived} and {formula} differ by {difference}")
    print(PROVED)
