"""What every chapter must have, beyond passing nbval."""

import ast
import copy
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from itertools import pairwise

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from mechnb.chapters._rooms import room_of
from mechnb.publishing.notebooks import tidy
from mechnb.publishing.prose import answers, quantities, unsupported
from mechnb.units import factor, rounds_to
from tests.chapters.changes import kind
from tests.support import CHAPTERS, NOTEBOOKS, ROOT


@cache
def read(path):
    """The tests share it, so one that changes it takes a copy."""
    return nbformat.read(path, as_version=4)


@pytest.fixture(params=NOTEBOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def chapter(request):
    return read(request.param)


each_chapter = pytest.mark.parametrize(
    "chapter", CHAPTERS, indirect=True, ids=lambda path: path.stem
)


def source(chapter, cell_type):
    return "\n".join(cell.source for cell in chapter.cells if cell.cell_type == cell_type)


def outputs(chapter):
    return [output for cell in chapter.cells for output in cell.get("outputs", [])]


@each_chapter
def test_it_has_the_shape_of_a_chapter(chapter):
    prose, code = source(chapter, "markdown"), source(chapter, "code")
    assert len(re.findall(r"^# ", prose, re.M)) == 1
    assert "figure(" in code
    assert "explore(" in code
    assert "Predict" in prose
    shown = "".join(each.get("data", {}).get("text/html", "") for each in outputs(chapter))
    assert (prose + shown).count("<summary>Worked solution</summary>") >= 3
    assert "design decision" in prose
    assert prose.count("<details>") == prose.count("</details>")


@each_chapter
def test_each_answer_box_wants_what_its_worked_solution_finds(chapter):
    assert "ask(" in source(chapter, "code")
    for cell, following in pairwise(chapter.cells):
        for answer in () if "problems." in cell.source else answers(cell):
            written = [n for n, unit in quantities(following.source) if unit == answer.unit]
            value = abs(answer.value) / factor(answer.unit)
            assert any(rounds_to(value, number, 0.002) for number in written), answer


def test_it_reads_the_same_in_jupyterlab_and_in_the_book(chapter):
    assert not re.search(r"```\{|:::|\{[a-z:]+\}`|\\\(|\\\[", source(chapter, "markdown"))


def test_nothing_is_hidden_from_nbval(chapter):
    assert "nbval" not in nbformat.writes(chapter).lower()
    assert all(cell.execution_count for cell in chapter.cells if cell.cell_type == "code")


def test_it_was_saved_by_refresh(chapter):
    tidied = copy.deepcopy(chapter)
    tidy(tidied)
    assert tidied == chapter, "run: python run.py refresh NOTEBOOK"


def test_its_figures_are_light_described_and_legible(chapter):
    for output in outputs(chapter):
        assert output.get("name") != "stderr"
        if picture := output.get("data", {}).get("image/png"):
            assert len(picture) < 100_000
            assert output.metadata["image/png"]["alt"]
            assert output.metadata.get("text_faults", []) == []


def test_no_number_in_its_prose_can_go_stale(chapter):
    assert unsupported(chapter) == {}


@pytest.mark.parametrize(
    ("prose", "loose"),
    [
        ("It runs at **88.6 m/s** on 300 mm, see II.3.", []),
        ("It runs at 87.3 m/s.", ["87.3 m/s"]),
        ("It weighs 88.6 N, a factor of 1.7.", ["88.6 N", "1.7"]),
        (r"So $v = 90.1\ \text{m/s}$.", ["90.1 m/s"]),
    ],
)
def test_a_stale_number_is_noticed(prose, loose):
    printed = new_output("execute_result", {"text/plain": "Wheel | Rim (m/s)\nNew | 88.64"})
    cells = [new_markdown_cell(prose), new_code_cell("d = 300 * mm", outputs=[printed])]
    assert [x for found in unsupported(new_notebook(cells=cells)).values() for x in found] == loose


def test_changing_a_formula_makes_nbval_fail(tmp_path):
    """The change is one that no assertion in the chapter sees: only its saved outputs differ."""
    shutil.copytree(ROOT / "mechnb", tmp_path / "mechnb")
    shutil.copy(ROOT / "notebooks/1-ox-mill/01-power.ipynb", tmp_path)
    formulas = tmp_path / "mechnb/rotation.py"
    text = formulas.read_text(encoding="utf-8")
    formulas.write_text(
        text.replace("return power / speed", "return 1.01 * power / speed"), "utf-8"
    )
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "01-power.ipynb"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 1
    assert "Cell outputs differ" in done.stdout


@each_chapter
def test_it_shows_no_wall_of_code(chapter):
    lengths = {cell.source: len(cell.source.splitlines()) for cell in chapter.cells}
    shown = [cell.source for cell in chapter.cells if kind(cell) in ("shown", "inputs", "task")]
    assert [text for text in shown if lengths[text] > 16] == []


@each_chapter
def test_no_cell_leans_on_one_that_the_book_leaves_out(chapter):
    left_out = set()
    for cell in filter(kind, chapter.cells):
        names = [node for node in ast.walk(ast.parse(cell.source)) if isinstance(node, ast.Name)]
        assigned = {name.id for name in names if isinstance(name.ctx, ast.Store)}
        if kind(cell) == "claims":
            left_out |= assigned
        else:
            left_out -= assigned
            assert not left_out & {name.id for name in names}, cell.source


def test_no_cell_shows_a_bare_python_value(chapter):
    results = [each.data for each in outputs(chapter) if each.output_type == "execute_result"]
    assert [data["text/plain"] for data in results if len(data) == 1] == []


@pytest.mark.parametrize("page", ["coverage.md", "teaching.md"])
def test_the_books_maps_leave_no_chapter_out(page):
    text = (ROOT / "book" / page).read_text(encoding="utf-8")
    assert [path.name for path in CHAPTERS if f"{path.parent.name}/{path.name}" not in text] == []


@each_chapter
def test_its_checks_cannot_stop_a_reader(chapter):
    for cell in filter(kind, chapter.cells):
        tree = ast.parse(cell.source)
        assert not any(isinstance(node, ast.Assert) for node in ast.walk(tree)), cell.source
        if kind(cell) in ("claims", "solution"):
            assert [ast.unparse(node)[:14] for node in tree.body] == ["with claims():"], cell.source
        else:
            assert not re.search(r"\b(confirm|affirm)\(", cell.source), cell.source
    assert all(" " in words for words in _verdicts(chapter)), "say what the text says, in words"


def _verdicts(chapter):
    calls = (
        node for node in ast.walk(ast.parse(source(chapter, "code"))) if isinstance(node, ast.Call)
    )
    return [ast.unparse(call.args[1]) for call in calls if ast.unparse(call.func) == "affirm"]


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_it_uses_its_own_room_and_draws_its_sketches_there(path):
    chapter = nbformat.read(path, as_version=4)
    used = re.findall(r"from (mechnb\.chapters\S*) import", source(chapter, "code"))
    assert {".".join(name.split(".")[:4]) for name in used} == {room_of(path)}
    for cell in chapter.cells:
        if kind(cell) == "sketch":
            (statement,) = ast.parse(cell.source).body
            assert ast.unparse(statement).startswith("figure(sketches."), cell.source
        elif kind(cell):
            assert not re.search(r"\b(Arrow|Shape|Label)\(", cell.source), cell.source
