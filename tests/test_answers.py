"""What the answer boxes read, what they ask about, and what they must never take for right."""

import math
import re

import ipywidgets
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from mechnb import InputError, units
from mechnb._unit_kinds import DIMENSIONS
from mechnb.display._answer_boxes import _mark_chooser, build_boxes
from mechnb.exercises import Answer, exercise, mark
from mechnb.exercises._html import ASKS_FOR_MARK, result_html
from mechnb.exercises._reading import read_quantity
from mechnb.exercises._unit_names import _SIZES, unit_of
from mechnb.numerals import read_number
from tests.support import exercises

ANSWERS = [answer for each in exercises().values() for answer in each.answers()]
MARKS = st.sampled_from([None, ".", ","])


@exercise("A yard", "How wide is it?")
def yard():
    return [Answer("Radius", 3.609, "m")]


def read(typed, unit="", decimal_mark=None):
    return read_quantity(typed, Answer("Size", 1, unit), decimal_mark)[0]


def answer_for(written, label="Result"):
    number, _, unit = written.partition(" ")
    return Answer(label, float(number) * units.factor(unit), unit, 0.001)


def each_entry(table):
    """One case for each entry of a table whose values are entries with " | " between them."""
    return [(key, typed) for key, entries in table.items() for typed in entries.split(" | ")]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("42,8 mm", 0.0428),
        ("4.28 cm", 0.0428),
        ("1 500 N", 1500),
        ("1\u00a0500\u202fN", 1500),
        ("−1,500.5N", -1500.5),
        ("1.500,5 N", 1500.5),
        ("1,500,000 Pa", 1.5e6),
        ("0,500 m", 0.5),
        (",5 m", 0.5),
        ("1500,250 m", 1500.25),
        ("5556 tr/min", 5556 * math.pi / 30),
        ("5556 RPM", 5556 * math.pi / 30),
        ("3 Nm", 3),
        ("3 m.N", 3),
        ("3 N-m", 3),
        ("3 N∙m", 3),
        ("3 newton metres", 3),
        ("3 daN m", 30),
        ("3 kNm", 3000),
        ("3 Nmm", 0.003),
        ("12 daN", 120),
        ("75 kgf", 735.49875),
        ("1,5 ch", 1103.248125),
        ("2e-3 m", 0.002),
        ("2 × 10^-3 m", 0.002),
        ("2x10⁻³ m", 0.002),
        ("10 N/mm2", 1e7),
        ("10 N/mm^2", 1e7),
        ("10 mpa", 1e7),
        ("10 m.s-1", 10),
        ("10 1/s", 10),
        ("5 um", 5e-6),
        ("15%", 0.15),
    ],
)
def test_what_students_type(typed, value):
    assert read(typed) == approx(value)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1500", "Right"),
        ("1.51 kN·m", "Right"),
        ("1,500", "Does 1,500 mean 1500 or 1.500?"),
        ("1500 mN", "millinewtons"),
        ("1500 N", "a force, and the answer is a moment"),
        ("1500 Nmm", "1000 times too small"),
        ("15000", "power of ten"),
        ("14324", "rpm"),
        ("750", "radius"),
        ("14715", "weight"),
        ("-1500", "the sign"),
        ("1540", "close"),
        ("0", "method"),
        ("", "No answer"),
        ("1000+500", "not a unit"),
        ("3*500", "not a unit"),
        ("3000/0", "divides by zero"),
        ("1e300/1e-300", "too large"),
        ("15 00", "not a unit"),
        ("1.5.00", "one number"),
        ("1e999", "too large"),
        ("nan", "does not start with a number"),
        ("1" * 10**6, "over 60 characters"),
    ],
    ids=lambda text: text[:20],
)
def test_a_wrong_answer_gets_a_hint(typed, message):
    marking = mark(Answer("Torque", 1500.0, "N·m"), typed)
    assert message in marking.message
    assert marking.right == (message == "Right")


@pytest.mark.parametrize("unit", ["min⁻¹", "min-1", "1/min", "/min", "r/min", "t/mn", "r.p.m."])
def test_a_speed_of_rotation_may_leave_the_turns_understood(unit):
    assert mark(Answer("Speed", 50 * math.pi, "rpm"), f"1500 {unit}").right


RIGHT = {
    "2600 W": "2,6.10^3 | 2.6.10³ W | 26.10² | 2.6X10^3 | 2.6 * 10 ** 3 | 2.6 10^3 | 2,6 E+3"
    " | 2.6·10^(3) | 2.6 kilowatts | 2.6 KW | 3.487 horsepower | 3.535 chevaux-vapeur"
    " | 265.1 kgm/s | ２６００ | ٢٦٠٠ | 2'600 | \u200b2600\t | 2600. | 2600 W.",
    "0.001 m": "10^-3 | 1.10^-3 | 1.10⁻³ m | 1000 micromètres | 39.37 thou | 1 milli-metre",
    "35 mm": "d = 35 mm | D_min=35 | d' ≈ 35 | σ₁ : 35 | = 35 | ~35 | ≈ 35 | about 35 | 35 environ"
    " | Ø35 | ⌀ 35 mm | d = φ35 | 35 mm dia. | 35 [mm] | 35 (mm) | 35 MM | 3.5 centimeters"
    " | Least diameter = 35 | L(x) = 35",
    "-15 µm": "−15 | - 15 microns | e = -15 | -30/2 | –0.015 mm",
    "38.1 mm": """1 1/2 in | 1½" | 3/2 inches | 1.5'' | 1/8 ft | 1,5 pouce""",
    "1.6002 m": """5 ft 3 in | 5'3" | 5′ 3″ | 5 feet 3 | 1 m 60 | 1m600 | 1.75 yards""",
    "0.75": "3/4 | 3 / 4 | (3/4) | ¾ | 1,5/2 | 3:4 | 0.75:1 | 75 % | 75 per cent | 0.75 times",
    "2.3562 rad": "3pi/4 | 3*pi/4 | 3 π / 4 | 3/4*PI | (3/4)π | (3pi)/4 | pi*0.75 | 0.75xpi | 135°",
    "0.15915": "1/(2pi) | 1/(2*np.pi) | 0.5/π",
    "60 °": "pi/3 | π/3 rad | 188.5/pi | 60 degs | 60 degrés | 1.047 radians | 1/6 turn | 3600'",
    "15.95 °": "15°57' | 15° 57 ' | 15º57’ | 15 deg 57 min | 15°56'59.9\"",
    "-0.51 °": "−0°30′36″",
    "87 min": "1 h 27 | 1h27 | 1 h 27 min | 1h27m | 1 hour and 27 minutes | 86 min 59,9 s | 86'59"
    " | 1:27:00 | 1.45 hrs | 87 mins | 5220 secs | 87 mn",
    "1.5 h": "1 h 1/2 | 1h½ | 1½ h",
    "48 h": "2 days | 2 jours",
    "150 MPa": "15 hbar | 15 hectobars | 15.3 kg/mm² | 1530 kg/cm2 | 15.3 kgf per square mm"
    " | 21.76 ksi | 21760 lb/in^2 | 21760 pounds per sq. in | 150 mégapascals | 150 Nmm-2"
    " | 150 newtons par millimètre carré | 150 N mm⁻²",
    "100 N·m": "73.76 ft-lb | 73.76 lbf·ft | 73.76 foot-pounds | 885.1 inlb | 10.2 kg.m | 10.2 mkg"
    " | 100 newton-mètres | 10 mdaN | 100 joules",
    "4000 N": "0.8992 kips | 899.2 lbs | 899.2 pounds-force | 407.9 kilogrammes-force | 4 kilonewtons"
    " | 400 décanewtons | 0.4079 tf",
    "500 kg": "500 kgs | 500 kilos | 0.5 t | 1102 lb",
    "1200 rpm": "20 Hz | 20 hertz | 20 rps | 20 tr/s | 1200 tpm | 1200 revs per minute | 40pi rad/s"
    " | 1200 tours par minute | 1200 tours minute | 125.7 rads-1 | 1200 tr.min-1",
    "125.66 rad/s": "20 Hz | 1200 min-1 | 40π",
    "20 Hz": "1200 rpm | 125.66 rad/s | 20 s-1",
    "5.08 m/s": "5.08 ms-1 | 5.08 ms⁻¹ | 5.08 metres per second | 1000 fpm | 1000 ft/min",
    "100 K": "100° | 100 degrees | 100 C | 100 °C | 100℃ | 100 degC | 100 degrés Celsius"
    " | 100 kelvins | 100 °K | 180 °F | ΔT = 180 deg F",
    "100 °C": "100° | 212 °F | 373.15 K",
    "16 mPa·s": "16 mPas | 16 centipoise",
    "2 m³": "2000 litres | 2 cubic metres | 2 mètres cubes | 70.63 ft3 | 528.3 gallons",
}


@pytest.mark.parametrize(("written", "typed"), each_entry(RIGHT))
def test_a_right_answer_is_right_however_it_is_put(written, typed):
    assert mark(answer_for(written), typed) == (True, "Right.")


@pytest.mark.parametrize(
    ("label", "written", "right", "wrong"),
    [
        ("Grade", "7", "IT7 | it 7 | grade 7 | qualité 7", "7 teeth | No. 7 | Ø7 | M7 | H7 | IT6"),
        ("Pinion's teeth", "17", "17 teeth | z1 = 17 dents | 17T", "IT17 | 17 belts | 17 mm"),
        ("Belts to fit", "3", "3 belts | 3 courroies", "IT3 | 3 teeth | 3 bananas | 3 times"),
        ("Cutter", "5", "No. 5 | n°5 | Nº 5 | #5 | cutter no 5", "IT5 | 5 teeth"),
        ("Passes", "4", "4 passes | 4 cuts", "4 starts"),
        ("Rivets needed", "6", "6 rivets", "6 welds"),
        ("Active coils", "8", "8 turns | 8 spires", "8 rad"),
        ("Size factor", "1", "1 | 1x", "1 size | IT1 | 1 tooth"),
        ("Diametral pitch", "6", "6 /in | 6 teeth per inch | 6 DP", "6 teeth | 6 in | 6 /mm"),
        ("Goodman", "1.8", "n = 1.8", "1.8 teeth"),
        ("Thread diameter", "10 mm", "M10 | Ø10", "IT10 | 10 teeth | R10"),
        ("Thread length", "30 mm", "L = 30", "M30 | Ø30"),
        ("Greatest radius", "3 m", "R3 | R = 3", "Ø3 | 3 m diameter"),
        ("Force", "40 N", "F = 40", "Ø40"),
        ("Rise in temperature", "50 °C", "50 K | 90 °F", "122 °F | 323.15 K"),
    ],
)
def test_a_word_that_says_what_the_number_is_must_agree_with_the_label(
    label, written, right, wrong
):
    answer = answer_for(written, label)
    assert [typed for typed in right.split(" | ") if not mark(answer, typed).right] == []
    assert [typed for typed in wrong.split(" | ") if mark(answer, typed).right] == []


WRONG = {
    "125.66 rad/s": "125.66 Hz | 125.66 rps",
    "1200 rpm": "125.66 Hz | 1200 Hz | 1200 rad/s",
    "20 Hz": "20 rad/s",
    "100 K": "1.745 rad | 100 rad | 100 °F | 212 °F | 100'",
    "100 °C": "100 K | 180 °F",
    "60 °": "60 °C | 60 K | 60 degrees Celsius | 1 h",
    "3000 N": "3000 kg | 3000 kgf | 674.4 lbm",
    "300 kg": "300 kgf | 2942 N | 661.4 lbf",
    "150 MPa": "150 kg/mm² | 150 hbar | 15.3 kg/mm | 15.3 kg",
    "2000 W": "0.002 mW",
    "35 mm": "35 ms | 35 mm² | 2d = 35 | d/2 = 35 | 35 or 36 | 35-36 | 30+5 | 7*5 | 36 = 35 | 35!2"
    " | d = 40 = 35 | not 35 | 35^1 | 35 mm^ | 35 mm*",
    "5.1": "5.10^1 | 5.10^0",
    "1.27 h": "1 h 27",
    "62 in": "5 ft2",
}


@pytest.mark.parametrize(("written", "typed"), each_entry(WRONG))
def test_leniency_makes_no_wrong_answer_right(written, typed):
    assert not mark(answer_for(written), typed).right


@pytest.mark.parametrize(
    ("written", "typed", "message"),
    [
        ("1200 rpm", "20 s-1", "turns or radians"),
        ("20 rad/s", "20 1/s", "turns or radians"),
        ("2942 N", "300 kg", "Do you mean kgf"),
        ("1.5708", "1/2pi", "below the line"),
        ("500", "1/2x10^3", "below the line"),
        ("87 min", "1:27", "hours and minutes, or minutes and seconds"),
        ("2 mm", "2 mils", "a thousandth of an inch"),
        ("2000 kg", "2 tons", "short or the long ton"),
        ("2000 W", "0.002 mw", "milliwatts or megawatts"),
        ("35 mm", "d (cm) = 35", "unit after the number"),
        ("35 mm", "d en cm = 35", "unit after the number"),
        ("35 mm", "d >= 35", "the value itself"),
        ("35 mm", "35 ± 1", "the value itself"),
        ("15.5 °", "15°30", "minutes, or decimals"),
        ("16.25 °", "15°75'", "below 60"),
        ("135 min", "1 h 75", "below 60"),
        ("117 min", "1.5 h 27", "Only the last part"),
        ("74 in", "5 ft 14 in", "below 12"),
    ],
)
def test_a_doubtful_entry_draws_a_question_even_if_one_reading_is_right(written, typed, message):
    marking = mark(answer_for(written), typed)
    assert not marking.right
    assert message in marking.message


@pytest.mark.parametrize("text", ["1/2", "2*pi", "5.10^3", "3.5 E3", "≈42", "d = 42", "½"])
def test_a_number_in_a_file_is_read_no_more_loosely(text):
    with pytest.raises(InputError):
        read_number(text)


def test_every_unit_of_the_book_can_be_typed():
    for symbol in units._SYMBOLS.keys() - {"1"}:
        assert read(f"2 {symbol}", symbol) == approx(2 * units.factor(symbol))


def test_the_units_that_the_book_does_not_use_agree_with_pint():
    registry = pint.UnitRegistry()
    names = {"lbm": "lb", "fpm": "ft/min", "gpm": "gal/min", "cal": "cal_it", "Btu": "Btu_it"}
    names |= {"°F": "delta_degF", "fps": "ft/s", "hbar": "hectobar"}
    for symbol in _SIZES:
        theirs = registry.Quantity(1, names.get(symbol, symbol)).to_base_units()
        assert unit_of(symbol).factor == approx(theirs.magnitude, rel=1e-12), symbol
        powers = [theirs.dimensionality[f"[{name}]"] for name in ("length", "mass", "time")]
        assert list(DIMENSIONS[symbol][:3]) == powers, symbol


@pytest.mark.parametrize(
    ("typed", "with_point", "with_comma"),
    [
        ("3,609", 3609, 3.609),
        ("3.609", 3.609, 3609),
        ("1,500/3", 500, 0.5),
        ("3,6", 3.6, 3.6),
        ("3.6", 3.6, 3.6),
        ("0.609", 0.609, 0.609),
        ("1,234.5", 1234.5, 1234.5),
        ("1.234,5", 1234.5, 1234.5),
        ("1.568e+04", 15680, 15680),
    ],
)
def test_the_mark_settles_only_what_is_in_doubt(typed, with_point, with_comma):
    assert [read(typed, "", each) for each in ".,"] == approx([with_point, with_comma])


def test_a_reader_who_strays_from_their_mark_is_told_how_the_number_was_read():
    (radius,) = yard.answers()
    assert "the comma, so 3.609 was read as 3609." in mark(radius, "3.609 m", ",").message
    assert "the point, so 3,609 was read as 3609." in mark(radius, "r = 3,609", ".").message
    assert "was read as" not in mark(radius, "4,609", ",").message
    with pytest.raises(InputError, match="decimal_mark is 'comma'"):
        mark(radius, "3", "comma")


@pytest.mark.parametrize(
    ("point", "thousands"), [(".", ""), (".", ","), (".", " "), (",", ""), (",", "."), (",", " ")]
)
def test_the_books_answers_are_right_in_either_convention_once_it_is_chosen(point, thousands):
    signs = str.maketrans({".": point, ",": thousands})
    for answer in ANSWERS:
        value = answer.value / units.factor(answer.unit)
        enough = 3 - math.floor(math.log10(abs(value or 1))) + (answer.tolerance < 0.001)
        for decimals in {max(enough, 0), max(enough, 3)}:
            number = f"{value:,.{decimals}f}".translate(signs)
            for typed in (number, f"x ≈ {number} {answer.unit}"):
                assert mark(answer, typed, point).right, (answer, typed)


def test_only_the_question_about_a_comma_brings_up_the_choice():
    assert ASKS_FOR_MARK in result_html(yard, {"0": "3,609", "decimal_mark": ""})
    assert ASKS_FOR_MARK not in result_html(yard, {"0": "3,609", "decimal_mark": "."})
    assert ASKS_FOR_MARK not in result_html(yard, {"0": "3 mN"})


def test_a_notebooks_boxes_share_one_mark():
    _mark_chooser().close()
    first, second, untried = (build_boxes(yard).children[-3:] for _ in range(3))
    chooser = first[1].children[1]
    assert isinstance(chooser, ipywidgets.Dropdown)
    first[0].value = "3.6"
    assert chooser.layout.display == "none"
    first[0].value = second[0].value = "3,609"
    assert chooser.layout.display != "none"
    chooser.value = ","
    later = build_boxes(yard).children[-3:]
    later[0].value = "3,609 m"
    assert all("Right." in each[2].value for each in (first, second, later))
    assert untried[2].value == ""
    later[1].children[1].value = "."
    assert "read as 3609" in first[2].value
    chooser.close()


@given(
    st.integers(-(10**9), 10**9),
    st.sampled_from(["", " ", "\u00a0", "\u202f"]),
    st.sampled_from(".,"),
    st.sampled_from(sorted(units._SYMBOLS.keys() - {"1"})),
    st.sampled_from(["", "x = ", "F_t≈", "~", "about "]),
    MARKS,
)
def test_a_number_reads_back_however_it_is_written(hundredths, space, point, unit, name, chosen):
    text = f"{hundredths / 100:_.2f}".replace("_", space).replace(".", point)
    expected = hundredths / 100 * units.factor(unit)
    assert read(f"{name}{text} {unit}", unit, chosen) == approx(expected)


@given(
    st.integers(1, 999),
    st.sampled_from(".,"),
    st.sampled_from(["e{}", " E{}", ".10^{}", " 10^{}", "x10^{}", " × 10^({})", "*10**{}"]),
    st.integers(-12, 12),
    MARKS,
)
def test_a_power_of_ten_reads_back(hundredths, point, form, power, chosen):
    text = f"{hundredths / 100:g}".replace(".", point) + form.format(power)
    assert read(text, "", chosen) == approx(hundredths / 100 * 10.0**power, rel=1e-12, abs=0)


@given(st.integers(1, 9999), st.integers(1, 9999), st.sampled_from(["pi", "π", " Pi", "*pi"]))
def test_fractions_and_multiples_of_pi_read_back(top, bottom, pi):
    assert read(f"{top}/{bottom}") == approx(top / bottom)
    assert read(f"-{top}{pi}/{bottom}") == approx(-top * math.pi / bottom)
    assert read(f"{top}/({bottom}{pi})") == approx(top / bottom / math.pi)


@given(st.integers(0, 400), st.integers(0, 59), st.integers(0, 59))
def test_hours_and_degrees_read_back_with_their_minutes(whole, minutes, seconds):
    total = whole + minutes / 60 + seconds / 3600
    assert read(f"{whole} h {minutes} min {seconds}", "s") == approx(3600 * total)
    assert read(f"{whole}h{minutes:02}", "min") == approx(3600 * whole + 60 * minutes)
    assert read(f"{whole}°{minutes}'{seconds}\"", "°") == approx(math.radians(total))


@given(st.sampled_from(each_entry(RIGHT)), st.sampled_from([-1, 0.1, 0.5, 0.98, 1.02, math.tau]))
def test_an_entry_that_is_right_for_one_value_is_right_for_no_other(case, times):
    answer = answer_for(case[0])
    assert not mark(answer._replace(value=times * answer.value), case[1]).right


PIECES = [
    *"0123456789.,e-−+ °'\"/^*()[]<>&=:~Øπ½²x",
    "10^",
    "pi",
    "IT",
    "teeth",
    "per",
    *DIMENSIONS,
]


@settings(max_examples=300)
@given(
    st.text(max_size=70) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join),
    st.sampled_from(["", "2", "1 h "]),
    st.sampled_from(sorted({answer.unit for answer in ANSWERS})),
    MARKS,
)
def test_any_text_is_marked_and_none_becomes_markup(typed, start, unit, chosen):
    question = exercise("Any", "")(lambda: [Answer("Size", 1.0, unit)])
    html = result_html(question, {"0": start + typed, "decimal_mark": chosen})
    assert re.findall(r"<\W?(\w*)", html) == ["div", "b", "b", "div"]
