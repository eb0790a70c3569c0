import json
import math
import random
import re
from xml.etree import ElementTree

import pytest
from mechnb.explorers.saw_critical_speeds import whirl
from mechnb.explorers.saw_fatigue import notches
from mechnb.explorers.saw_oil_film import bearings
from mechnb.explorers.saw_review import margin_chart

from mechnb import InputError
from mechnb._browser import respond
from mechnb.drawing import Curve, Label, Shape, Symbol, to_svg
from mechnb.drawing._layout import lay_out
from mechnb.explorers import Choice, bevel, fits, intersections, mill_shafts, oxen, saw
from mechnb.explorers._html import result_html
from tests.support import NOTEBOOKS, ROOT, explorers

EXPLORERS = explorers()
each_explorer = pytest.mark.parametrize("explorer", EXPLORERS.values(), ids=EXPLORERS)


def ends(control):
    return control.options if isinstance(control, Choice) else (control.minimum, control.maximum)


def anywhere(control, chance):
    if isinstance(control, Choice) or chance.random() < 0.25:
        return chance.choice(ends(control))
    value = chance.uniform(control.minimum, control.maximum)
    return round(value) if control.whole else value


def marks_of(panel, kind):
    return [mark for mark in panel.marks if isinstance(mark, kind)]


def settings_to_try(explorer):
    controls, chance = explorer.controls, random.Random(1981)
    yield from ({name: value} for name, control in controls.items() for value in ends(control))
    for _ in range(40):
        yield {name: anywhere(control, chance) for name, control in controls.items()}


@each_explorer
def test_any_setting_gives_a_finite_drawing_or_a_message(explorer):
    drawn = 0
    for settings in settings_to_try(explorer):
        html = result_html(explorer, settings)
        assert not re.search(r"\b(nan|inf)\b", html), settings
        if "mechnb-message" in html:
            assert " must " in html, html
            assert not re.search("_|drawn position", html), html  # it must speak of the controls
        else:
            assert ElementTree.fromstring(f"<p>{html}</p>").findall(".//{*}svg"), settings
            drawn += 1
    assert drawn > 20


@each_explorer
def test_no_point_or_label_leaves_its_panel(explorer):
    for settings in settings_to_try(explorer):
        try:
            columns = explorer.run(**settings).drawing.columns
        except InputError:
            continue
        for frame in (frame for column in columns for frame in lay_out(column, 380)[0]):
            for mark in marks_of(frame.panel, Symbol | Label):
                for scale, value in zip((frame.x, frame.y), mark.at, strict=True):
                    assert -1 < scale.pixel(value) < scale.pixels + 1, (settings, mark)


@each_explorer
def test_every_control_does_something(explorer):
    for name, control in explorer.controls.items():
        assert any(
            len({result_html(explorer, others | {name: value}) for value in ends(control)}) > 1
            for others in settings_to_try(explorer)
        ), name


@each_explorer
def test_the_browser_reaches_it_and_a_chapter_shows_it(explorer):
    typed = {name: str(control.default) for name, control in explorer.controls.items()}
    assert to_svg(explorer.run().drawing)[0] in respond(explorer.address, json.dumps(typed))
    assert any(explorer.address in path.read_text(encoding="utf-8") for path in NOTEBOOKS)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("9", "Radius of the track is 9 m; it must be from 2.5 to 4 m"),
        ("", "it must be a number"),
        ("nan", "it must be a finite number"),
        ("<b>1+2</b>", "&lt;b&gt;1+2"),
    ],
)
def test_typed_text_stays_text(typed, message):
    assert message in result_html(oxen.team, {"radius": typed})


def test_an_unknown_control_is_refused():
    with pytest.raises(InputError, match="'radios'"):
        oxen.team.run(radios=3)


def test_the_wheel_crosses_its_limit_at_5093_rpm():
    under, over = (saw.wheel.run(wheel_speed=speed) for speed in (5092, 5093))
    assert (under.checks[0].passes, under.note) == (True, "")
    assert not over.checks[0].passes
    assert "burst" in over.note
    assert "margin 0.99999" in result_html(saw.wheel, {"wheel_speed": 5093})


@pytest.mark.parametrize(
    ("explorer", "settings", "message"),
    [
        (intersections.tube_joint, {"branch": 70}, "is 70 mm; .* main tube, 60.3 mm"),
        (mill_shafts.layout, {"span": 300, "bevel": 40, "gap": 180}, "less than 180 mm"),
        (bevel.cones, {"wheel_teeth": 18, "face_width": 50}, "is 50 mm; .* 44.55 mm"),
        (fits.zones, {"shaft": "j", "shaft_grade": 10}, "no j10 at 25 mm; .* from 5 to 7"),
        (
            fits.zones,
            {"shaft": "t", "size": 20},
            "no t6 at 20 mm; the size or the letter must be another",
        ),
    ],
)
def test_a_refusal_says_what_to_move_in_the_units_of_the_sliders(explorer, settings, message):
    with pytest.raises(InputError, match=message):
        explorer.run(**settings)


def test_a_failing_margin_is_not_written_as_one():
    chart = margin_chart({"close": 0.9996, "broken": 0, "idle": math.inf})
    assert [label.text for label in marks_of(chart, Label)] == ["0.9996", "0", "∞"]


def test_each_film_is_drawn_against_its_own_requirement():
    outcome = bearings.run()
    lines = marks_of(outcome.drawing.columns[1][0], Curve)
    required = [check.demand * 1e6 for check in outcome.checks[:2]]
    assert [line.points[0][1] for line in lines] == pytest.approx(required)


def test_the_stiffest_spindle_keeps_its_whirl_and_its_band_in_view():
    (panel,) = whirl.run(diameter=200, overhang=25, stiffness=40).drawing.columns[0]
    assert all(curve.points[0][1] < panel.y.limits[1] for curve in marks_of(panel, Curve))
    (band,), (left, _) = marks_of(panel, Shape), marks_of(panel, Label)[-1].at
    assert band.points[0][0] < left < panel.x.limits[1]


def test_a_saw_that_fails_above_the_band_is_told_why():
    inside, above = (whirl.run(stiffness=1, wheel_speed=speed) for speed in (5000, 7000))
    assert not inside.checks[0].passes and not above.checks[0].passes
    assert inside.note == "" and "above the band" in above.note


def test_the_load_line_reaches_a_section_that_fails():
    outcome = notches.run(overload=15)
    haigh = outcome.drawing.columns[0][0]
    assert outcome.checks[0].capacity < 1
    assert marks_of(haigh, Curve)[-1].points[-1] == marks_of(haigh, Symbol)[0].at


def test_the_teaching_guide_has_a_use_for_every_explorer():
    guide = (ROOT / "book/teaching.md").read_text(encoding="utf-8")
    assert [each.title for each in EXPLORERS.values() if f"| {each.title} |" not in guide] == []
