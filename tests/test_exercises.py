import json
import math
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest

from mechnb import units
from mechnb.exercises import Problem, mark, standard_parts
from mechnb.publishing.prose import quantities
from mechnb.units import format_quantity
from mechnb.validate import InputError
from tests.support import NOTEBOOKS, ROOT, exercises

EXERCISES = exercises()
each_exercise = pytest.mark.parametrize("exercise", EXERCISES.values(), ids=EXERCISES)
GRAVITY = re.compile(r"Take g = ([\d.]+) m/s²\.")
# In a process of its own, since modules bind the constant as they are imported.
UNDER_OTHER_GRAVITY = """
import inspect, json, sys
from mechnb import units
units.standard_gravity = float(sys.argv[1])
from mechnb.machines.ox_mill import OxMill
inspect.unwrap(OxMill.__init__).__kwdefaults__["gravity"] = units.standard_gravity
from tests.support import exercises
print(json.dumps({name: [a.value for a in each.answers()] for name, each in exercises().items()}))
"""


@each_exercise
def test_every_variant_is_sound_and_its_own_answers_are_marked_right(exercise):
    variants = [exercise.variant(number) for number in range(1, 21)]
    assert len({str(givens) for givens in variants}) >= 8
    for givens in [{}, *variants]:
        answers = exercise.answers(**givens)
        assert [a.label for a in answers] == [a.label for a in exercise.answers()]
        for answer in answers:
            assert math.isfinite(answer.value)
            assert 0 <= answer.tolerance <= 0.05
            assert mark(answer, format_quantity(answer.value, answer.unit, 9)).right, answer


@cache
def asked_in_chapters():
    texts = (path.read_text(encoding="utf-8") for path in NOTEBOOKS)
    return {found for text in texts for found in re.findall(r'data-exercise=\\"(.+?)\\"', text)}


@each_exercise
def test_every_quantity_in_the_statement_is_a_given_and_a_chapter_asks_it(exercise):
    assert set(re.findall(r"\{(\w+)\}", exercise.template)) == set(exercise.givens)
    assert [pair for pair in quantities(GRAVITY.sub("", exercise.template)) if pair[1]] == []
    assert exercise.address in asked_in_chapters()


def unchanged_under(gravity, tolerance):
    """The exercises whose answers stay the same, within ``tolerance``, under another gravity."""
    command = [sys.executable, "-c", UNDER_OTHER_GRAVITY, str(gravity)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
    return {
        name
        for name, values in json.loads(done.stdout).items()
        if values == pytest.approx([a.value for a in EXERCISES[name].answers()], tolerance, 0)
    }


def test_an_exercise_states_the_gravity_that_its_answers_depend_on():
    found = {name: GRAVITY.search(each.template) for name, each in EXERCISES.items()}
    stated = {name: match[1] for name, match in found.items() if match}
    written = {  # a problem may put the stated figure in its working
        name: match[1]
        for name, each in EXERCISES.items()
        if isinstance(each, Problem)
        and (match := re.search(r"\bg = ([\d.]+) m/s²", repr(each.solution())))
    }
    depending = set(EXERCISES) - unchanged_under(9.0, 1e-9)
    made_a_given = {name for name, each in EXERCISES.items() if "g = {" in each.template}
    assert set(stated) == depending | (set(written) - made_a_given)
    assert all(written[name] == stated[name] for name in set(stated) - depending)
    for gravity in set(stated.values()):
        names = {name for name in stated if stated[name] == gravity}
        assert names <= unchanged_under(gravity, 5e-4)  # which tells 9.8 from 9.81


@pytest.mark.parametrize(
    ("name", "givens"),
    [
        ("beams:choose_depth", {"width": 20, "load": 2850, "sag": 1}),  # 99.9 mm
        ("saw:safe_pulley", {"driver": 170}),  # 100.1 mm
        ("saw_review:larger_wheel", {"diameter": 385}),  # 121.0 mm
        ("saw_belts:safe_drive", {"driven": 80, "force": 130}),  # 2.99 belts
        ("saw_welds:placing", {"height": 75, "force": 3.5, "stand_off": 210}),  # 3.98 mm
        ("saw_machining:step", {"start": 40, "speed": 25.1}),  # 199.7 rpm
        ("helical:milling", {"teeth": 26, "angle": 25}),  # 34.9 virtual teeth
        ("helical:fixed_centres", {"distance": 110, "face": 50}),  # an overlap of 1.007
        ("standard_parts:hanger", {"load": 2, "safety": 7}),  # 58.3 mm², and M10 has 58.0 mm²
        ("tooth_strength:larger_or_harder", {"wheel": 85, "torque": 180}),  # 5.99 mm
        ("trains:casing", {"distance": 138, "ratio": 2.5}),  # 49/20 is just 2 % low
        ("worm:how_many_starts", {"power": 600, "heat": 220, "diameter": 40}),  # 219.4 W
    ],
)
def test_a_close_call_has_an_answer_but_is_never_drawn(name, givens):
    exercise = EXERCISES[f"mechnb.exercises.{name}"]
    assert len(exercise.answers(**givens)) == len(exercise.answers())
    fixed = {
        key: given._replace(default=givens.get(key, given.default), vary=None)
        for key, given in exercise.givens.items()
    }
    with pytest.raises(InputError, match="must allow a problem"):
        replace(exercise, givens=fixed).variant(1)


def test_the_hanger_takes_only_the_threads_that_it_names():
    hanger = standard_parts.hanger
    for number in range(1, 101):
        thread = hanger.answers(**hanger.variant(number))[1]
        assert re.search(rf"M{thread.value / units.mm:g}\b", hanger.template)
    with pytest.raises(InputError, match="M64"):
        hanger.answers(load=3000)
