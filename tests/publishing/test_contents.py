"""What is in the book, and what a change makes it run again."""

import shutil
import subprocess
import sys
from functools import cache

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from mechnb.publishing import contents, dependencies
from mechnb.publishing.copies import copy_sources
from mechnb.reference import errata
from tests.support import NOTEBOOKS, OXEN, ROOT


def test_stray_notebooks_are_not_in_the_book(tmp_path, monkeypatch):
    copy_sources(tmp_path)
    shutil.copy(tmp_path / OXEN, tmp_path / OXEN.replace(".ipynb", "-old.ipynb"))
    (tmp_path / OXEN).with_name("Untitled.ipynb").write_text("")
    assert contents.notebooks(tmp_path) == [tmp_path / path.relative_to(ROOT) for path in NOTEBOOKS]
    monkeypatch.chdir(tmp_path / "notebooks/6-reference")
    links = {entry.link for entry in errata._entries.__wrapped__()}
    assert [link for link in links if "01-power" in link] == ["../1-ox-mill/01-power.ipynb"]


def test_nor_are_they_tested(tmp_path):
    copy_sources(tmp_path)
    shutil.copy(ROOT / "conftest.py", tmp_path)
    (tmp_path / "tests").mkdir()
    shutil.copy(ROOT / "tests/support.py", tmp_path / "tests")
    (tmp_path / OXEN).with_name("Untitled.ipynb").write_text("")
    command = [sys.executable, "-m", "pytest", "--nbval", "--co", "-q", "notebooks/1-ox-mill"]
    listed = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert "01-power" in listed and "Untitled" not in listed


@cache
def needs(path):
    return set(dependencies.files_of(path, nbformat.read(path, 4)))


def rerun_by(name):
    changed = ROOT / "mechnb" / name
    assert changed.exists()
    return [path.stem for path in NOTEBOOKS if changed in needs(path)]


def test_a_change_reruns_the_chapters_that_it_can_reach():
    assert rerun_by("chapters/saw/wheel/sketches.py") == ["01-wheel"]
    assert rerun_by("chapters/ox_mill/power/exercises.py") == ["01-power"]
    assert rerun_by("chapters/saw/belts/printed.py") == ["02-belts", "01-errata"]
    assert "03-spindle" in rerun_by("chapters/saw/shared/_controls.py")
    assert len(rerun_by("rotation.py")) == len(rerun_by("tables/threads.csv")) == len(NOTEBOOKS)


@pytest.mark.parametrize(
    ("code", "reached"),
    [
        ("from mechnb.exercises import oxen", True),
        ("from mechnb.explorers.oxen import team", True),
        ("import mechnb.chapters.ox_mill.power.printed as rows", True),
        ("from mechnb.chapters import ox_mill", True),
        ("%run other.ipynb", True),
        ("from mechnb.exercises import saw", False),
        ("from mechnb import beams", False),
    ],
)
def test_a_teachers_own_notebook_follows_the_rooms_that_it_uses(tmp_path, code, reached):
    (data := tmp_path / "bearings.csv").touch()
    files = dependencies.files_of(
        tmp_path / "mine.ipynb", new_notebook(cells=[new_code_cell(code)])
    )
    assert (ROOT / "mechnb/chapters/ox_mill/power/explorers.py" in files) == reached
    assert data in files
