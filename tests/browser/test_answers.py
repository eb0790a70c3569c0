"""The reader's decimal mark, on a book of two short pages and in JupyterLab."""

import json
import shutil
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from mechnb.publishing.notebooks import tidy
from tests.browser.harness import ALL_LIVE, hosted, jupyterlab, run_chapter, wait
from tests.support import ROOT

pytestmark = pytest.mark.browser

KEY = "mechnb.decimal-mark"
QUESTION = "Does 2,646 mean 2646 or 2.646?"
RIGHT = "✓ Torque. Right."  # it is 2646 N·m
REFUSE = "Object.defineProperty(window, '%s', { get() { throw new DOMException('Denied'); } });"


def write_chapter(path):
    imports = "from mechnb.display import ask\nfrom mechnb.exercises.oxen import smaller_yard"
    cells = [new_code_cell(code) for code in (imports, "ask(smaller_yard)", "ask(smaller_yard)")]
    notebook = new_notebook(cells=[new_markdown_cell(f"# Page {path.stem}"), *cells])
    tidy(notebook)
    nbformat.write(notebook, path)


@pytest.fixture(scope="module")
def pages(chromium, tmp_path_factory):
    book = tmp_path_factory.mktemp("book")
    shutil.copytree(ROOT / "book", book / "book")
    shutil.copy(ROOT / "_config.yml", book)
    (book / "_toc.yml").write_text("format: jb-book\nroot: one\nchapters:\n- file: two\n")
    for name in ("one", "two"):
        write_chapter(book / f"{name}.ipynb")
    command = [sys.executable, "-m", "mechnb.publishing", "book", str(book)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
    return book / "_build" / "html"


def visit(page, address):
    page.goto(address)
    wait(page, ALL_LIVE)
    return page.locator(".mechnb-exercise").all()


def answer(form, text="2,646 kN.m"):
    form.get_by_label("Torque").fill(text)
    form.get_by_label("Torque").press("Enter")


def chooser(form):
    return form.get_by_label("Your decimal mark")


def test_the_mark_is_asked_once_and_holds_for_the_whole_book(new_page, pages):
    page = new_page(viewport={"width": 360, "height": 740})
    with hosted(pages) as host:
        first, second = visit(page, host + "one.html")
        answer(first, "T ≈ 2,65.10³ newton-mètres")
        expect(first).to_contain_text(RIGHT)
        expect(chooser(first)).to_be_hidden()

        answer(first)
        expect(first).to_contain_text(QUESTION)
        first.get_by_role("button", name="Check").focus()
        page.keyboard.press("Tab")
        page.keyboard.press("c")
        expect(first).to_contain_text(RIGHT)
        expect(chooser(first)).to_be_focused()
        expect(chooser(second)).to_have_value(",")
        expect(second.locator("output")).to_be_empty()
        assert first.evaluate("form => form.scrollWidth <= form.clientWidth")
        assert json.loads(page.evaluate(f"localStorage['{KEY}']")) == {"version": 1, "mark": ","}

        tab = page.context.new_page()
        elsewhere = visit(tab, host + "two.html")[1]
        answer(elsewhere)
        expect(elsewhere).to_contain_text(RIGHT)
        chooser(elsewhere).select_option(".")
        expect(first).to_contain_text("2,646 was read as 2646")

        first, _ = visit(page, host + "one.html")
        answer(first, "2,646")
        expect(first).to_contain_text(RIGHT)
        chooser(first).select_option("")
        expect(first).to_contain_text(QUESTION)
    assert page.errors == []


@pytest.mark.parametrize(
    ("script", "kept"),
    [
        (f"""localStorage['{KEY}'] ??= '{{"version": 2, "mark": ","}}'""", True),
        (f"localStorage['{KEY}'] ??= '{{'", True),
        (REFUSE % "localStorage", True),
        (REFUSE % "localStorage" + REFUSE % "sessionStorage", False),
    ],
    ids=["another version", "damaged", "no localStorage", "no storage"],
)
def test_the_choice_works_from_a_folder_whatever_the_store(new_page, pages, script, kept):
    page = new_page()
    page.add_init_script(script)
    first, second = visit(page, (pages / "one.html").as_uri())
    answer(first)
    expect(first).to_contain_text(QUESTION)
    chooser(first).select_option(",")
    answer(second)
    expect(second).to_contain_text(RIGHT)
    assert ("only until you leave" in first.inner_text()) != kept
    page.reload()
    expect(chooser(first)).to_have_value("," if kept else "")


def test_one_choice_serves_a_whole_notebook(new_page, tmp_path):
    write_chapter(tmp_path / "one.ipynb")
    with jupyterlab(tmp_path) as (address, token):
        page = new_page()
        run_chapter(page, address, token, "one.ipynb")
        forms = page.locator(".mechnb-answers")
        expect(forms).to_have_count(2)
        first, second = forms.all()
        expect(first).not_to_contain_text("Two oxen")  # the statement is shown above the boxes
        expect(chooser(first)).to_be_hidden()
        answer(first)
        expect(first).to_contain_text(QUESTION)
        chooser(first).select_option(label="Comma: 3,5")
        expect(first).to_contain_text(RIGHT)
        answer(second)
        expect(second).to_contain_text(RIGHT)
