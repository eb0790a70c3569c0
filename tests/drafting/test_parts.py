"""The solids and sheets of shafts and wheels."""

import math
import random
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest

from mechnb import InputError
from mechnb.drafting import (
    Bore,
    Groove,
    Keyseat,
    Step,
    SteppedShaft,
    Thread,
    Undercut,
    gear_drawing,
    shaft_drawing,
    turned_drawing,
)
from mechnb.drafting._board import Board, clashes
from mechnb.drafting._marks import Line, extent
from mechnb.drafting._symbols import finish_mark
from mechnb.solids.fitting import volume
from mechnb.units import mm
from tests.drafting.samples import BEVEL, BUSH, PINION_SHAFT, PULLEY, SHAFT, WHEEL
from tests.support import ROOT


@cache
def drawn(part):
    return shaft_drawing(part) if isinstance(part, SteppedShaft) else turned_drawing(part)


def random_shaft(seed):
    draw = random.Random(seed)
    count, diameter = draw.randint(2, 7), draw.choice([12, 20, 30, 50])
    top, steps = draw.randrange(count), []
    for n in range(count):
        d = (diameter + 5 * (count - abs(n - top))) * mm
        length = round(d / mm * draw.uniform(0.7, 2.2)) * mm
        kinds = [
            {"features": [Keyseat(0.1 * length, 0.8 * length)], "runout": 0.02 * mm},
            {"features": [Groove(length / 2, 1.3 * mm, d - mm)], "roughness": 0.8e-6},
            {"undercut": Undercut(2 * mm, 0.3 * mm), "roughness": 0.8e-6},
            {"fillet": mm, "chamfer": mm},
        ]
        datum = {0: "A", count - 1: "B"}.get(n, "")
        steps.append(
            Step(d, length, draw.choice(["", "k6", "f7"]), datum=datum, **draw.choice(kinds))
        )
    return SteppedShaft(f"Shaft {seed}", steps)


PARTS = [
    SHAFT,
    PINION_SHAFT,
    WHEEL,
    BEVEL,
    PULLEY,
    replace(BUSH, fits=tuple(BUSH.fits)),
    *map(random_shaft, range(12)),
]


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.name)
def test_no_text_meets_anything_and_no_chain_of_lengths_is_closed(part):
    sheet = drawn(part)
    assert sheet.clashes() == []
    assert sheet.closed_up is None or sheet.closed_up.clashes() == []
    left, bottom, right, top = extent(sheet.marks)
    assert min(left, bottom, sheet.size[0] - right, sheet.size[1] - top) >= 5
    if isinstance(part, SteppedShaft):
        overall = next(d for d in sheet.dimensions if math.isclose(d.size, part.length / mm))
        lengths = [d for d in sheet.dimensions if not d.upright and d.level >= overall.level]
        groups = []
        for ends in ({round(x, 4) for x in d.span} for d in lengths):
            assert not any(ends <= group for group in groups)
            joined = [group for group in groups if group & ends]
            groups = [group for group in groups if group not in joined] + [ends.union(*joined)]
        shoulders = {round(overall.span[0] + z / mm * sheet.scale, 4) for z in part.stations}
        assert any(shoulders <= group for group in groups)  # yet every shoulder is placed


def test_a_line_through_a_finish_sign_is_a_clash_and_the_board_avoids_it():
    line = Line([(-20, 2), (4, 2)], "dimension")
    on_it, above = (finish_mark((0, y), 1.6e-6) for y in (0, 2))
    assert clashes([line, *on_it]) == ["a finish sign lies on a line"]
    assert clashes([line, *above]) == []
    assert Board([line]).place([(0, on_it), (100, above)]) == above


def test_a_shaft_says_its_fits_thread_and_finish():
    wanted = {
        "Ø25 k6",
        "+0.015",
        "+0.002",
        "8 N9",
        "−0.036",
        "M20×1.5-6g-LH",
        "Ra 0.8",
        "A-B",
        "26",
    }
    assert wanted <= set(drawn(SHAFT).texts)


def test_a_toleranced_length_is_dimensioned_directly():
    steps = [Step(d * mm, n * mm) for d, n in ((20, 21), (32, 11), (30, 43))]
    steps.insert(1, Step(24 * mm, 27 * mm, length_deviations=(0.1 * mm, 0.2 * mm)))
    sizes = shaft_drawing(SteppedShaft("Spindle", steps)).dimensions
    found = {round(d.size): d.deviations for d in sizes if not d.upright}
    assert found == {21: None, 27: ("+0.2", "+0.1"), 43: None, 102: None}


def test_a_gear_gives_its_span_and_its_keyway():
    span = 2 * math.cos(math.radians(20)) * (6.5 * math.pi + 60 * 0.0149044)  # over 7 teeth
    assert {f"{span:.3f}", "Ø124 h11", "Ø30 H7", "33.3", "8 JS9"} <= set(gear_drawing(WHEEL).texts)


def test_volumes_agree_with_closed_forms():
    steps = [Step(0.02, 0.03, features=[Groove(0.01, 0.002, 0.018)]), Step(0.03, 0.04)]
    turned = math.pi / 4 * (20**2 * 28 + 18**2 * 2 + 30**2 * 40)
    chamfers = math.pi * (10 - 1 / 3) + math.pi * (15 - 1 / 3)  # by Pappus
    assert volume(SteppedShaft("Shaft", steps).solid) / mm**3 == pytest.approx(
        turned - chamfers, 4e-4
    )
    bush = math.pi * (24**2 * 5 + 18**2 * 30 - 14**2 * 35 - (18 - 1 / 3))
    assert volume(BUSH.solid) / mm**3 == pytest.approx(bush, 4e-4)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Step(25, 40), "in metres"),
        (lambda: Step(0.025, 0.04, "H7"), "small letters"),
        (lambda: Step(0.025, 0.04, roughness=0.8), "0.8e-6"),
        (lambda: Step(0.025, 0.04, features=[Keyseat(0.02, 0.03)]), "within its step"),
        (lambda: Step(0.02, 0.04, "k6", thread=Thread(mm)), "on a thread"),
        (lambda: SteppedShaft("Shaft", [Step(0.02, 0.04, runout=1e-5)]), "datums"),
        (
            lambda: SteppedShaft("Shaft", [Step(0.02, 0.04, fillet=0.003), Step(0.022, 0.04)]),
            "shoulder",
        ),
        (lambda: replace(WHEEL, bore=Bore(0.048)), "keyway"),
        (lambda: shaft_drawing(SHAFT, paper="A4", scale=5), "do not fit on A4"),
    ],
)
def test_an_impossible_part_is_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_a_part_is_drawn_with_no_other_package():
    program = (
        "from mechnb.drafting import *; shaft_drawing(SteppedShaft('S', [Step(.02, .1)])).svg()"
    )
    assert subprocess.run([sys.executable, "-S", "-c", program], cwd=ROOT).returncode == 0
