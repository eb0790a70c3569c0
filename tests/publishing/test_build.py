"""The build, on a one-chapter book with its own copy of the package."""

import os
import shutil
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from mechnb.publishing import PublishingError
from mechnb.publishing.command import main
from mechnb.publishing.notebooks import refresh_outputs, tidy
from tests.support import ROOT

EXPLORER = (
    "from mechnb.display import explore\nfrom mechnb.explorers.oxen import team\nexplore(team)"
)


def write_chapter(path, prose, code):
    notebook = new_notebook(cells=[new_markdown_cell(prose), new_code_cell(code)])
    tidy(notebook)
    nbformat.write(notebook, path)


@pytest.fixture
def book(tmp_path):
    shutil.copytree(ROOT / "mechnb", tmp_path / "mechnb")
    shutil.copytree(ROOT / "book", tmp_path / "book")
    for path in (ROOT / "_config.yml", *ROOT.glob("LICENSE*")):
        shutil.copy(path, tmp_path)
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: chapter\n")
    return tmp_path


def build(book, *options):
    return subprocess.run(
        [sys.executable, "-m", "mechnb.publishing", "book", ".", "--still", *options],
        cwd=book,
        env=os.environ | {"PYTHONPATH": str(book), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )


def test_a_still_build_has_pictures_and_a_changed_formula_reaches_them(book):
    write_chapter(book / "chapter.ipynb", "# Oxen", EXPLORER)
    page = book / "_build/html/chapter.html"
    assert "The book is built" in build(book).stdout
    html = page.read_text(encoding="utf-8")
    assert "3528 N·m" in html
    assert "A still picture" in html
    assert "page.js" not in html
    assert not list(book.glob("_build/html/**/pyodide-*.js"))

    formulas = book / "mechnb/draught.py"
    text = formulas.read_text(encoding="utf-8")
    formulas.write_text(text.replace("return animals *", "return 2 * animals *"), encoding="utf-8")
    again = build(book)
    assert again.returncode == 0, again.stderr
    assert "7056 N·m" in page.read_text(encoding="utf-8")


def test_a_still_build_takes_an_explorer_that_a_cell_defines(book):
    """The PDF is made from a still build, and the chapter on Python has such an explorer."""
    own = """from mechnb.display import explore
from mechnb.drawing import Curve, Drawing, Panel
from mechnb.explorers import Outcome, Reading, Slider, explorer
@explorer("Mine", x=Slider("Length", "m", 1, 3, 1, 2))
def mine(x):
    line = Drawing([[Panel([Curve([(0, 0), (x, x)], "blue")])]], alt="A line.")
    return Outcome(line, [Reading("Area", x * x, "m²")])
explore(mine)"""
    write_chapter(book / "chapter.ipynb", "# Mine", own)
    done = build(book)
    assert done.returncode == 0, done.stderr
    assert "<b>4 m²</b>" in (book / "_build/html/chapter.html").read_text("utf-8")


def test_only_the_teachers_edition_solves_an_unsolved_problem(book):
    code = "from mechnb.chapters.ox_mill.power.problems import huller\n"
    write_chapter(
        book / "chapter.ipynb", "# Oxen", f"{code}from mechnb.display import ask\nask(huller)"
    )
    assert build(book, "--teacher").returncode == build(book).returncode == 0
    students, teachers = (
        (book / f"_build/{edition}/chapter.html").read_text("utf-8")
        for edition in ("html", "teacher")
    )
    assert "<summary>Hint</summary>" in students
    assert ("43.77" in students, "43.77" in teachers) == (False, True)  # 550 W at 4π rad/s


def test_a_rebuild_writes_another_page_only_if_its_sidebar_changes(book):
    (book / "_toc.yml").write_text(
        "format: jb-book\nroot: chapter\noptions: {numbered: 1}\nchapters:\n- file: a\n- file: b\n"
    )
    write_chapter(book / "chapter.ipynb", "# Oxen", "")
    (book / "b.md").write_text("# Belts\n")
    changed, other = book / "_build/html/a.html", book / "_build/html/b.html"
    times = []
    for text in "# Axles\n\nOne.", "# Axles\n\nTwo.", "# Arbors\n\nThree.":
        (book / "a.md").write_text(text)
        assert build(book, "--stored").returncode == 0
        assert text.split()[-1] in changed.read_text("utf-8")
        times.append(other.stat().st_mtime_ns)
    assert times[0] == times[1]
    assert "Arbors" in other.read_text("utf-8")
    icons = (book / "_build/html/_static/scripts/fontawesome.js").read_text("utf-8")
    assert ('"magnifying-glass":[' in icons, "bicycle:[" in icons) == (True, False)


def test_a_warning_fails_the_build_every_time(book):
    write_chapter(book / "chapter.ipynb", "# Oxen\n\n### A level is skipped", "")
    for done in (build(book, "--stored"), build(book, "--stored")):
        assert done.returncode == 1
        assert "Non-consecutive header" in done.stderr


def test_refresh_leaves_a_failing_notebook_as_it_was(tmp_path):
    path = tmp_path / "mine.ipynb"
    write_chapter(path, "# Mine", "1 / 0")
    before = path.read_bytes()
    with pytest.raises(PublishingError, match="ZeroDivisionError"):
        refresh_outputs(path)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("command", "content", "message"),
    [
        ("refresh", "{}", "cannot be read as a notebook"),
        ("refresh", "[]", "cannot be read as a notebook"),
        ("book", "my own work", "is a file"),
    ],
)
def test_a_wrong_file_is_named_and_left_alone(tmp_path, capsys, command, content, message):
    (path := tmp_path / "mine.ipynb").write_text(content)
    assert main([command, str(path)]) == 1
    assert f"mine.ipynb {message}" in capsys.readouterr().err
    assert path.read_text() == content
