"""Code cells that are edited and run on the built page."""

import json
import re

import nbformat
import pytest
from playwright.sync_api import expect

from mechnb.publishing.notebooks import execute
from tests.browser.cells import SHOWN
from tests.browser.harness import ALL_LIVE, IDLE, wait

pytestmark = pytest.mark.browser

OXEN = "notebooks/1-ox-mill/01-power.html"
WORK = "mechnb.work.1:notebooks/1-ox-mill/01-power"
INPUT = "mill = OxMill()"


def cell_with(page, text):
    """The cell whose code in the book holds ``text``."""
    return page.locator(".mechnb-cell", has=page.locator(".cell_input pre", has_text=text)).first


def press(cell, name):
    cell.get_by_role("button", name=name, exact=True).click()


def run(cell, code=None):
    if code is not None:
        cell.get_by_role("textbox").fill(code)
    press(cell, "Run")
    wait(cell.page, IDLE)
    return cell.locator("output").first


@pytest.fixture
def oxen(new_page, site):
    page = new_page(offline=True)
    page.goto((site / OXEN).as_uri())
    return page


def test_later_results_follow_an_edit_and_a_reset_brings_the_book_back(oxen):
    book = oxen.evaluate(SHOWN)
    assert not [url for url in oxen.requested if re.search("sympy|library|chapter-", url)]
    inputs = cell_with(oxen, INPUT)
    run(inputs, "mill = OxMill(radius=3)")
    expect(cell_with(oxen, "draught.pull(").locator("output")).to_contain_text(
        "2646 N·m"
    )  # 882 N × 3 m
    expect(oxen.locator(".mechnb-follower .mechnb-figure").first).to_contain_text("3 m")
    expect(oxen.locator(".mechnb-follower:has(.mechnb-model)")).to_contain_text("Stale")
    expect(oxen.locator(".mechnb-work")).to_contain_text("The text still quotes")
    press(inputs, "Reset")
    assert oxen.evaluate(SHOWN) == book
    assert oxen.evaluate(f"JSON.parse(localStorage['{WORK}']).cells") == {}
    assert oxen.errors == []


def test_errors_endless_loops_and_runaway_output(oxen):
    cell, later = cell_with(oxen, "draught.pull("), cell_with(oxen, "paces = {")
    output = run(cell, "x = 1\ntorque = mill.torque / 0")
    expect(output).to_contain_text("Line 2: torque = mill.torque / 0")
    expect(output).to_contain_text("ZeroDivisionError")
    expect(later).to_contain_text("uses torque, which comes from an earlier cell that stops")
    expect(run(cell, "import numpy as np")).to_contain_text("needs numpy")
    expect(run(cell, "print('<img src=x>')")).to_have_text("<img src=x>")
    assert len(run(cell, "while True:\n    print('again')").inner_text()) < 12_000
    expect(cell).to_contain_text("cut short")

    cell.get_by_role("textbox").fill("while True:\n    pass")
    press(cell, "Run")
    press(cell, "Stop")
    expect(cell).to_contain_text("Stopped.")
    assert "pass" not in oxen.evaluate(
        f"Object.values(JSON.parse(localStorage['{WORK}']).cells)[0].ran"
    )
    wait(oxen, ALL_LIVE)  # the sliders' Python is another
    expect(run(cell, "mill.oxen + 40")).to_have_text("42")
    assert oxen.errors == []


def test_work_survives_a_reload_and_is_never_run_unasked(oxen):
    run(cell_with(oxen, INPUT), "mill = OxMill(radius=3)")
    draft = cell_with(oxen, "draught.pull(")
    draft.get_by_role("textbox").fill("torque = 1 / 0")  # and never run
    oxen.locator(".mechnb-exercise input:enabled").first.fill("2646 N·m")
    oxen.requested.clear()
    oxen.goto(oxen.url + "?code=print(1)#code=print(1)")
    wait(oxen, ALL_LIVE)
    expect(draft.get_by_role("textbox")).to_have_value("torque = 1 / 0")
    expect(oxen.locator(".mechnb-exercise input").first).to_have_value("2646 N·m")
    assert not [url for url in oxen.requested if "sympy" in url]
    expect(run(cell_with(oxen, "tasks.output_shaft"), "round(torque)")).to_have_text("2646")

    oxen.once("dialog", lambda dialog: dialog.accept())
    press(oxen.locator(".mechnb-work"), "Clear my work")
    oxen.reload()
    expect(draft.get_by_role("textbox")).to_have_value(re.compile("draught.pull"))
    expect(oxen.locator(".mechnb-exercise input").first).to_have_value("")


def test_a_store_of_version_1_opens_and_nothing_in_it_is_lost(oxen):
    code = cell_with(oxen, INPUT).get_by_role("textbox").input_value()
    work = {
        "version": 1,
        "cells": {
            f"1:{code}": {"text": "mill = OxMill(oxen=4)", "ran": None},
            "1:a cell of another edition": {"text": "<b>mine</b>", "ran": None},
        },
        "answers": {"mechnb.exercises.oxen:smaller_yard": ["1", "2"]},
    }
    oxen.evaluate("([key, text]) => localStorage.setItem(key, text)", [WORK, json.dumps(work)])
    oxen.reload()
    expect(cell_with(oxen, INPUT).get_by_role("textbox")).to_have_value("mill = OxMill(oxen=4)")
    expect(oxen.locator(".mechnb-exercise input").nth(1)).to_have_value("2")
    expect(oxen.locator(".mechnb-work + details pre")).to_have_text("<b>mine</b>")

    oxen.evaluate("(key) => localStorage.setItem(key, '{broken')", WORK)
    oxen.reload()
    cell_with(oxen, INPUT).get_by_role("textbox").fill("mill = 1")
    assert oxen.evaluate("(key) => localStorage[key + ':unread']", WORK) == "{broken"


def test_the_downloaded_notebook_runs_with_the_edits(oxen, tmp_path):
    cell_with(oxen, INPUT).get_by_role("textbox").fill("mill = OxMill(radius=3)")
    with oxen.expect_download() as saving:
        press(oxen.locator(".mechnb-work"), "Download notebook")
    saving.value.save_as(path := tmp_path / saving.value.suggested_filename)
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert path.name == "01-power.ipynb"
    ran = [cell for cell in execute(notebook, path).cells if "draught.pull(" in cell.source]
    assert "2646 N·m" in ran[0].outputs[0].data["text/plain"]


def test_an_exercise_in_python_an_explorer_of_ones_own_and_a_file(oxen):
    cell = cell_with(oxen, "tasks.output_shaft")
    mine = "tasks.output_shaft.check(lambda n, F, r, v, k: ({} * F * r / k, k * v / r))"
    expect(run(cell, mine.format(2))).to_contain_text("It fails for a single ox")
    expect(run(cell, mine.format("n"))).to_have_text("✓ Right in all 4 cases.")
    own = """from mechnb.explorers import Outcome, Reading, Slider, explorer
@explorer("Mine", radius=Slider("Radius", "m", 2.5, 4, 0.5, 4))
def mine(radius):
    other = replace(mill, radius=radius)
    return Outcome(sketches.plan(other), [Reading("Torque", other.torque, "N·m")])
explore(mine)"""
    run(cell, own)
    cell.get_by_label("Radius (m), typed").fill("3")
    expect(cell.locator("form output")).to_contain_text("2646 N·m")
    run(cell, "with open('mine.txt', 'w') as file:\n    file.write('kept')")
    with oxen.expect_download() as saving:
        cell.get_by_role("link", name="Download mine.txt").click()
    assert saving.value.path().read_text() == "kept"
    assert oxen.errors == []


def test_the_keyboard_can_edit_run_and_leave_a_cell(oxen):
    cell = cell_with(oxen, "tasks.output_shaft")
    box = cell.get_by_role("textbox")
    box.fill("")
    box.press_sequentially("if True:\nprint(6 * 7)")
    box.press("Shift+Enter")
    expect(cell.locator("output")).to_have_text("42")
    box.press("Escape")
    box.press("Tab")
    expect(cell.get_by_role("button", name="Run")).to_be_focused()


def test_what_the_first_run_downloads_is_light(site):
    ours = site / "_static/mechnb"
    largest = max(path.stat().st_size for path in ours.glob("python/chapter-*.js"))
    shared = [*ours.glob("sympy-*.js"), *ours.glob("python/library-*.js")]
    assert largest + sum(path.stat().st_size for path in shared) < 8e6
