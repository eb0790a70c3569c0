"""An exercise in Python: the student's function or expression, tried on cases that they do not see."""

import inspect
import math
import traceback
from collections.abc import Callable, Sequence
from copy import deepcopy
from dataclasses import dataclass
from html import escape
from typing import Any

from mechnb.exercises._marking import likely_slip
from mechnb.validate import require


class Case:
    """SI arguments by name. ``name`` completes "It fails for ...", and ``hint`` says where to look."""

    def __init__(self, name: str, /, hint: str = "", **arguments: Any) -> None:
        self.name, self.hint, self.arguments = name, hint, arguments


@dataclass(frozen=True, repr=False)
class Verdict:
    """What :meth:`Task.check` found. ``right`` is None if there was nothing to try yet."""

    right: bool | None
    message: str

    def __repr__(self) -> str:
        return {True: "✓ ", False: "✗ ", None: ""}[self.right] + self.message

    def _repr_html_(self) -> str:
        kind = {True: "passes", False: "fails", None: "waits"}[self.right]
        return f'<p class="mechnb-{kind}">{escape(repr(self))}</p>'


def _short(value: Any) -> str:
    if isinstance(value, list | tuple):
        text = ", ".join(map(_short, value[:8])) + ", …" * (len(value) > 8)
        return f"[{text}]" if isinstance(value, list) else f"({text})"
    text = f"{value:.6g}" if isinstance(value, float) else " ".join(repr(value).split())
    return text if len(text) <= 60 else f"{text[:60]}…"


def _fault(found: Any, wanted: Any, tolerance: float, guess: bool) -> str | None:
    """What is wrong with ``found``, in words that do not give ``wanted`` away.

    With ``guess``, a ratio such as 2 or 1000 suggests its usual cause.
    """
    if isinstance(wanted, list | tuple):
        several = isinstance(found, list | tuple) or getattr(found, "ndim", 0) == 1
        if not several or len(found) != len(wanted):
            return f"It should give {len(wanted)} value{'s' * (len(wanted) != 1)}, in a tuple or a list."
        faults = (_fault(*pair, tolerance, guess) for pair in zip(found, wanted, strict=True))
        return next(
            (f"Look at value {i}. {text}" for i, text in enumerate(faults, 1) if text), None
        )
    if isinstance(wanted, str | bool):
        return None if not getattr(found, "ndim", 0) and found == wanted else "That is not right."
    try:
        if isinstance(found, str):
            raise TypeError
        number = float(found)
    except (TypeError, ValueError, OverflowError):
        return "It should give one real number." + " Is a return missing?" * (found is None)
    if number == wanted or math.isclose(
        number, wanted, rel_tol=tolerance, abs_tol=1e-9 * (not wanted)
    ):
        return None
    if guess:
        return likely_slip(number / wanted if wanted else math.inf, 0.01)
    return (
        "That is too large."
        if number > wanted
        else "That is too small."
        if number < wanted
        else "That is no number."
    )


def _stopped(error: Exception, answer: Any) -> str:
    own = getattr(getattr(answer, "__code__", None), "co_filename", None)
    lines = [at.lineno for at in traceback.extract_tb(error.__traceback__) if at.filename == own]
    place = f" at line {lines[-1]}" if lines else ""
    return f"stops{place} with {type(error).__name__}: {error!s:.300}."


@dataclass(frozen=True)
class Task:
    """The cases, and the function that gives the right result for each."""

    cases: Sequence[Case]
    solve: Callable[..., Any]
    tolerance: float

    def check(self, answer: Any) -> Verdict:
        """Try a function, or a sympy expression in symbols named as the arguments, on every case."""
        names = list(inspect.signature(self.solve).parameters)
        if isinstance(answer, list | tuple) or hasattr(answer, "free_symbols"):
            parts = answer if isinstance(answer, list | tuple) else [answer]
            symbols = {each for part in parts for each in getattr(part, "free_symbols", ())}
            if strangers := sorted({str(each) for each in symbols} - set(names)):
                left, allowed = ", ".join(strangers), ", ".join(names)
                return Verdict(
                    False, f"Your expression still holds {left}. Give it in {allowed} alone."
                )
            answer = _as_function(answer, names)
        elif answer is None or answer is ...:
            return _NOT_YET
        elif not callable(answer):
            return Verdict(
                False, "Give check your function itself, with no brackets after its name."
            )
        faults, blanks = [], 0
        for case in self.cases:
            values = [case.arguments[name] for name in names]
            try:
                found = answer(*deepcopy(values))
            except Exception as error:
                outcome = _stopped(error, answer)
            else:
                blanks += found is None or found is ...
                wanted = self.solve(*deepcopy(values))
                if not (fault := _fault(found, wanted, self.tolerance, guess=not case.hint)):
                    continue
                outcome = f"gives {_short(found)}. {fault}"
            shown = ", ".join(f"{n} = {_short(x)}" for n, x in zip(names, values, strict=True))
            faults.append(f"It fails for {case.name} ({shown}), where it {outcome} {case.hint}")
        total = len(self.cases)
        if blanks == total:
            return _NOT_YET
        if faults:
            return Verdict(
                False, f"Right in {total - len(faults)} of {total} cases. {faults[0]}".strip()
            )
        return Verdict(True, f"Right in all {total} cases.")


_NOT_YET = Verdict(
    None, "Nothing to check yet. Write your code in place of the dots, and run the cell."
)


def _as_function(expression: Any, names: list[str]) -> Callable[..., Any]:
    def value(part: Any, given: dict[str, Any]) -> Any:
        if isinstance(part, list | tuple):
            return tuple(value(each, given) for each in part)
        if not hasattr(part, "free_symbols"):
            return part
        result = part.doit().subs({each: given[str(each)] for each in part.free_symbols}).evalf()
        return float(result) if getattr(result, "is_real", False) else result

    return lambda *values: value(expression, dict(zip(names, values, strict=True)))


def task(*cases: Case, tolerance: float = 1e-3) -> Callable[[Callable[..., Any]], Task]:
    """Make the function under this decorator the right answer to an exercise in Python.

    It gives a number, a word, a truth value, or a tuple of these.

    >>> @task(Case("a shaft", d=0.04), Case("a pin", d=0.005))
    ... def area(d):
    ...     return math.pi * d**2 / 4
    >>> area.check(lambda diameter: 0.7854 * diameter**2)
    ✓ Right in all 2 cases.
    """

    def decorate(solve: Callable[..., Any]) -> Task:
        names = set(inspect.signature(solve).parameters)
        require(bool(cases), "cases", cases, "one or more")
        for case in cases:
            given = set(case.arguments)
            require(
                given == names, f"the case of {case.name}", given, f"a value for each of {names}"
            )
        return Task(cases, solve, tolerance)

    return decorate
