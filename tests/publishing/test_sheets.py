import re

import pytest
from openpyxl import load_workbook

from mechnb.publishing.command import main


def make(folder, *words):
    assert main(["sheets", str(folder), *words]) == 0
    _, *rows = load_workbook(folder / "answer-key.xlsx").active.values
    return {path.name: path.read_text("utf-8") for path in (folder / "sheets").iterdir()}, rows


def test_the_key_answers_what_each_sheet_asks(tmp_path):
    sheets, rows = make(tmp_path, "beams.cantilever", "--count", "12")
    assert len(sheets) == 13
    assert sheets["all-to-print.html"].count("<section>") == 12
    assert len({row[4] for row in rows}) > 9
    for number, _, _, _, answer, unit, _, _ in rows:
        sheet = sheets[f"sheet-{number:03}.html"]
        pull, length = re.search(r"pulls (\d+) N .* ([\d.]+) m away", sheet).groups()
        assert (answer, unit) == (pytest.approx(float(pull) * float(length)), "N·m")
        assert f"{answer:g}" not in sheet


def test_the_key_prints_one_page_wide_under_its_headings(tmp_path):
    make(tmp_path, "beams.cantilever", "--count", "3")
    key = load_workbook(tmp_path / "answer-key.xlsx").active
    assert (key.print_area, key.print_title_rows) == ("'Answers'!$A$1:$G$4", "$1:$1")
    assert (key.sheet_properties.pageSetUpPr.fitToPage, key.page_setup.fitToHeight) == (True, 0)


def test_a_sheet_depends_on_its_number_alone(tmp_path):
    many, _ = make(tmp_path / "a", "--count", "9", "oxen")
    few, _ = make(tmp_path / "b", "oxen", "--count", "2", "--first", "7")
    assert few["sheet-008.html"] == many["sheet-008.html"] != many["sheet-007.html"]


def test_a_title_stays_text(tmp_path):
    sheets, _ = make(tmp_path, "oxen", "--count", "1", "--title", "=1+1 <i>é")
    assert "<h1>=1+1 &lt;i&gt;é</h1>" in sheets["sheet-001.html"]


def test_a_title_loses_what_no_file_can_hold(tmp_path):
    sheets, _ = make(tmp_path, "oxen", "--count", "1", "--title", "a\udce9b\ufffec\x01d")
    assert "<h1>a b c d</h1>" in sheets["sheet-001.html"]
    assert load_workbook(tmp_path / "answer-key.xlsx").properties.title == "a b c d"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["oxen.smaler_yard"], "Did you mean oxen.smaller_yard"),
        (["oxen", "--count", "0"], "count is 0"),
        ([], "one exercise or more"),
    ],
)
def test_a_bad_request_writes_nothing(tmp_path, capsys, words, message):
    assert main(["sheets", str(tmp_path), *words]) == 1
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_folder_in_use_is_left_alone(tmp_path, capsys):
    (tmp_path / "answer-key.xlsx").write_text("marks")
    assert main(["sheets", str(tmp_path), "oxen"]) == 1
    assert "nothing is overwritten" in capsys.readouterr().err
    assert (tmp_path / "answer-key.xlsx").read_text() == "marks"
