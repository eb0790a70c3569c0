"""Run a chapter after changing its inputs as a student might.

The inputs are the lines of its ``inputs`` cells. Each ends in what to try:

    module = 2.5 * mm  # try 1 to 6
    hole = "H7"  # try "H8", "H9" or "G7"
    mill = OxMill()  # try OxMill(radius=3) or OxMill(ox_mass=350)

A range replaces the first number of the value. A machine also has some other inputs scaled.
"""

import ast
import contextlib
import dataclasses
import inspect
import io
import random
import re
from functools import lru_cache
from typing import NamedTuple
from unittest.mock import patch

from mechnb import InputError
from mechnb.display import _claims

INPUT = re.compile(r"(\w+) = (.+?)  # (?:.*; )?try (.+)")
_SHOWS = {"ask", "explore", "figure"}
_NUMBER = r"-?\d[\d_]*(?:\.\d+)?"


class Run(NamedTuple):
    inputs: dict
    shown: list  # for each code cell, what its last line shows
    notices: list  # the output of each stale block, with the kind of its cell


def kind(cell):
    return cell.metadata.get("tags", ["shown"])[0] if cell.cell_type == "code" else None


def inputs(chapter):
    """Each input's name, its value as written, and what to try."""
    cells = (cell for cell in chapter.cells if kind(cell) == "inputs")
    lines = (line for cell in cells for line in cell.source.splitlines())
    return [match.groups() for match in map(INPUT.fullmatch, lines) if match]


def suggestions(value, advice, chance=None):
    """The values to try, as code. A range gives its two ends, or one value drawn by ``chance``."""
    if ends := re.fullmatch(rf"({_NUMBER}) to ({_NUMBER})", advice):
        numbers = low, high = [ast.literal_eval(end) for end in ends.groups()]
        if chance:
            drawn = float(f"{chance.uniform(low, high):.3g}")
            numbers = [drawn if "." in advice else round(drawn)]
        return [re.sub(rf"(?<!\w){_NUMBER}", str(number), value, count=1) for number in numbers]
    return [
        ast.unparse(each)
        for each in ast.parse(f"[{advice.replace(' or ', ', ')}]").body[0].value.elts
    ]


def drawn(chapter, chance):
    return {
        name: chance.choice(suggestions(value, advice, chance))
        for name, value, advice in inputs(chapter)
    }


def _scaled(machine, chance):
    """The machine with a quarter of its inputs changed by up to a fifth, where it allows that."""
    for field in dataclasses.fields(machine):
        if chance.random() < 0.25:
            value = getattr(machine, field.name)
            new = value * chance.uniform(0.8, 1.2)
            new = round(new) if isinstance(value, int) else float(f"{new:.3g}")
            with contextlib.suppress(InputError):
                machine = dataclasses.replace(machine, **{field.name: new})
    return machine


def _is_machine(value):
    fields = dataclasses.fields(value) if dataclasses.is_dataclass(value) else ()
    return bool(fields) and all("input" in field.metadata for field in fields)


def _is_the_packages(thing):
    return inspect.ismodule(thing) or str(getattr(thing, "address", "")).startswith("mechnb.")


def _takes_nothing(node, names):
    """Whether a line only hands a thing of the package to ``ask``, ``explore`` or ``figure``."""
    if not (isinstance(node.value, ast.Call) and getattr(node.value.func, "id", "") in _SHOWS):
        return False
    used = {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}
    return all(_is_the_packages(names.get(name)) for name in used - _SHOWS)


@lru_cache(maxsize=256)
def _statements(source, index):
    """A cell's statements, each with its compiled code."""

    def compiled(node):
        if isinstance(node, ast.Expr):
            return compile(ast.Expression(node.value), f"cell {index}", "eval")
        return compile(ast.Module([node], []), f"cell {index}", "exec")

    return [(node, compiled(node)) for node in ast.parse(source).body]


def run(chapter, changes, chance=None, fixed=None):
    """Run every cell in this process, with ``changes`` (code, by name) to the inputs.

    ``fixed`` keeps, from one run to the next, the figures and forms that no input can reach.
    """
    fixed = {} if fixed is None else fixed
    names, result = {}, Run({}, [], [])
    _claims._run.clear()
    shown = []
    with patch.object(_claims, "display", shown.append), contextlib.redirect_stdout(io.StringIO()):
        for index, cell in enumerate(chapter.cells):
            if not (tag := kind(cell)):
                continue
            last = None
            for node, code in _statements(cell.source, index):
                is_input = tag == "inputs" and isinstance(node, ast.Assign)
                name = ast.unparse(node.targets[0]) if is_input else None
                if name in changes:
                    names[name] = eval(changes[name], names)
                    if chance and _is_machine(names[name]):
                        names[name] = _scaled(names[name], chance)
                    result.inputs[name] = names[name]
                elif isinstance(node, ast.Expr):
                    place = index, node.lineno
                    last = fixed[place] if place in fixed else eval(code, names)
                    if _takes_nothing(node, names):
                        fixed[place] = last
                else:
                    exec(code, names)
            result.shown.append((cell, last))
            result.notices.extend((tag, output) for output in shown)
            shown.clear()
    return result


def seeded(chapter, seed, fixed=None):
    chance = random.Random(seed)
    return run(chapter, drawn(chapter, chance), chance, fixed)
