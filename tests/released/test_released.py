"""What users wrote and printed with a release still works. The records beside this never change."""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pytest

from mechnb.publishing.sheets import every_exercise
from tests.support import ROOT

HERE = Path(__file__).parent
SHEETS = json.loads((HERE / "sheets.json").read_text("utf-8"))


def test_the_released_notebooks_imports_work():
    """imports.txt has every import from the package in the notebooks of the first release."""
    done = subprocess.run(
        [sys.executable, "-"], cwd=ROOT, input=(HERE / "imports.txt").read_bytes()
    )
    assert done.returncode == 0


def test_the_two_private_names_that_a_released_notebook_imports_remain():
    """The chapter on gear rating checks its text with them."""
    from mechnb.machines.ox_mill.redesign import Design
    from mechnb.machines.ox_mill.redesign._gearing import spur_pinion
    from mechnb.machines.ox_mill.redesign._layout import layout

    assert spur_pinion(layout(Design())).gear.teeth == 20


def test_a_module_that_was_split_is_whole_under_its_old_name():
    from mechnb.chapters.ox_mill.intermediate_shaft import printed as second
    from mechnb.chapters.ox_mill.shaft_sizing import printed as first
    from mechnb.chapters.saw.wheel.exercises import label
    from mechnb.printed import mill_shafts

    assert mill_shafts.rows() == first.rows() + second.rows()
    names = {}
    exec("from mechnb.exercises.saw import *", names)
    assert names["label"] is label
    assert names["plain_bar"].address == "mechnb.exercises.saw:plain_bar"


@pytest.mark.parametrize("name", SHEETS)
def test_sheets_1_to_40_keep_their_givens(name):
    exercise = every_exercise()[name]
    defaults = {key: given.default for key, given in exercise.givens.items()}
    sheets = [
        sorted((key, float(value)) for key, value in (defaults | exercise.variant(number)).items())
        for number in range(1, 41)
    ]
    assert hashlib.sha256(json.dumps([sheets]).encode()).hexdigest()[:16] == SHEETS[name]
