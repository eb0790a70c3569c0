import copy
import pickle

import pytest
from IPython.core.formatters import DisplayFormatter
from pytest import approx

from mechnb import InputError
from mechnb.bearings import catalogue
from mechnb.units import rpm

pytestmark = pytest.mark.filterwarnings("error")
HEAD, ROW = "Designation;d;D;B;C (kN);C0 (kN)", "6205;25;52;15;14;7"


@pytest.mark.parametrize(
    ("headings", "cells", "units"),
    [
        ("d;D;B;C;C0", "25;52;15;14000;7000", {"force": "N"}),
        ("d;D;B;C;C0", "25;52;15;1400;700", {"force": "daN"}),
        ("d;D;B;C (kN);C0 (kN)", "25;52;15;14000;7000", {"force": "N"}),
        ("d;D;B;C (daN);C0 (daN)", "25;52;15;14000;7000", {"force": "N"}),
        ("d;D;B;C (N);C0 (N)", "25;52;15;14;7", {"force": "kN"}),
        ("d;D;B;C (kN);C0 (kN)", "25;52;15;14;7000", {"static_rating": "N"}),
        ("d;D;B;C (kN);C0 (kN)", "0,9843;2,0472;0,5906;14;7", {"length": "in"}),
        ("d;D;B;C (kN);C0 (kN)", "2,5;5,2;1,5;14;7", {"length": "cm"}),
        ("d;D;B;C;C0", "0,025;0,052;0,015;14000;7000", {"length": "m", "force": "N"}),
        ("d;D;B;C (kN);C0 (kN);Speed", "25;52;15;14;7;13", {"speed": "1000 rpm"}),
        ("d;D;B;C (kN);C0 (kN);Speed", "25;52;15;14;7;1361,36", {"speed": "rad/s"}),
    ],
)
def test_a_refusal_shows_the_unit_that_cures_it(cured, headings, cells, units):
    cure, (bearing,) = cured(f"Ref;{headings}\n6205;{cells}", "suggest a unit")
    assert cure == {"units": units}
    found = bearing.bore, bearing.width, bearing.dynamic_rating, bearing.static_rating
    assert found == approx((0.025, 0.015, 14e3, 7e3), rel=1e-4)
    assert bearing.speed_limit in (None, approx(13_000 * rpm, rel=1e-4))


def test_a_cure_keeps_what_the_caller_gave(cured):
    text = "Ref;d;D;B;C;C0\nx;0,5;1,125;0,25;1150;540"
    cure, (bearing,) = cured(text, "length in inches", units={"force": "lbs"})
    assert cure == {"units": {"force": "lbs", "length": "in"}}
    assert (bearing.bore, bearing.dynamic_rating) == approx((0.0127, 5115.5), rel=1e-4)


def test_a_few_faulty_rows_are_not_blamed_on_the_column(cured):
    text = f"{HEAD}\n{ROW}\n6206;30;62;16;19500;10000\n{ROW}\n6207;35;72;;25;13"
    cure, found = cured(text, r"row 3: no ball bearing of 30 × 62 × 16 mm .* force in N\?")
    assert (cure, len(found)) == ({"skip_rows": [3, 5]}, 2)


def test_a_plastic_bearing_is_read_with_a_warning(read):
    with pytest.warns(UserWarning, match="low for steel"):
        assert read(f"{HEAD}\n6205;25;52;15;0,6;0,48")[0].static_rating == approx(480)


def test_the_books_own_catalogue_is_told_apart_by_its_designations(read):
    rows = ["Ref,d (m),D (m),B (m),C (N),C0 (N),e,Y"]
    listed = [each for each in catalogue() if each.kind in ("ball", "cylindrical", "tapered")]
    for each in listed:
        e, _, y = each.factors or ("", "", "")
        sizes = each.bore, each.outside_diameter, each.width
        cells = each.designation, *sizes, each.dynamic_rating, each.static_rating, e, y
        rows.append(",".join(map(str, cells)))
    assert [each.kind for each in read("\n".join(rows))] == [each.kind for each in listed]


@pytest.mark.parametrize("last", ["Total;55;114;31;33;17", "TOTAUX :;;;;33;", "Moyenne;;;;16;8"])
def test_a_sum_is_no_bearing(read, last):
    found = read(f"{HEAD}\n{ROW}\n{last}")
    assert len(found) == 1
    assert "not read as a bearing: row 3" in found.report


def test_a_sum_may_be_labelled_in_the_first_column(read):
    assert len(read("d;D;B;C (kN);C0 (kN);Ref\n25;52;15;14;7;6205\nTotal;52;15;14;7;6205")) == 1


def test_a_footnote_is_passed_over_but_half_a_row_is_not(read):
    with pytest.warns(UserWarning, match="only text: row 3 .Source: my notes"):
        assert len(read(f"{HEAD}\n{ROW}\nSource: my notes")) == 1
    for half in ("6206", "NU 206 ECP", "mine, 30, 62, 16, 19, 10"):
        with pytest.raises(InputError, match="row 3: under"):
            read(f"{HEAD}\n{ROW}\n{half}")


def test_a_bore_printed_once_serves_its_group(read):
    text = "d;D;B;C (kN);C0 (kN);Ref\n20;42;12;9,4;5;6004\n;47;14;12,7;6,5;6204\n;52;15;14;7;"
    assert [each.bore for each in read(text + "6304")] == approx([0.02] * 3)
    with pytest.raises(InputError, match="row 4: under 'd', it is empty"):
        read(text + "6205")
    with pytest.warns(UserWarning, match="mine .row 4.: the bore is blank"):
        assert read(text + "mine")[2].bore == approx(0.02)
    with pytest.raises(InputError, match="row 3: under 'd', it is empty"):
        read(f"{HEAD}\n{ROW}\nmine;;62;16;19;10")


def test_the_report_says_what_was_read(read):
    found = read(f"Ref;d (mm);D;B;C;C0 (kN);<Prix>\n{ROW};3", units={"dynamic_rating": "kN"})
    assert found.report.splitlines() == [
        "Read: 1 bearing from mine.csv",
        "Kind: 1 deep-groove ball, from the designation",
        "Designation: “Ref”",
        "Bore d: “d (mm)”, in mm",
        "Outside diameter D: “D”, in mm (assumed)",
        "Width B: “B”, in mm (assumed)",
        "Dynamic rating C: “C”, in kN (as given)",
        "Static rating C0: “C0 (kN)”, in kN",
        "Speed limit: none read, so each is estimated",
        "Columns ignored: “<Prix>”",
    ]
    shown, _ = DisplayFormatter().format(found.report)
    assert shown["text/plain"] == found.report
    assert "&lt;Prix&gt;" in shown["text/html"]


def test_the_result_is_a_list(read):
    found = read(f"{HEAD}\n{ROW}")
    assert isinstance(found, list)
    assert found == [found[0]] == copy.deepcopy(found)
    assert repr(found) == repr([*found])
    assert pickle.loads(pickle.dumps(found)).report == found.report
