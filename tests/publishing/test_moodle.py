"""The Moodle export, read by the rules of Moodle's importer."""

import re
from html import unescape
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from mechnb.publishing import moodle, sheets
from mechnb.publishing.command import main
from tests.support import exercises

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
BOX = re.compile(rf"\{{1:NUMERICAL:=({NUMBER}):({NUMBER})\}}")


def test_each_question_has_the_statement_and_the_answers_of_its_sheet(tmp_path):
    title = "Mills & <saws> 1/2\x01"
    assert (
        main(
            [
                "sheets",
                str(tmp_path),
                "oxen",
                "oxen_problems",
                "--count=2",
                "--first=7",
                f"--title={title}",
            ]
        )
        == 0
    )
    root = ElementTree.parse(tmp_path / sheets.MOODLE).getroot()
    key = list(load_workbook(tmp_path / sheets.KEY).active.iter_rows(min_row=2, values_only=True))
    assert root.tag == "quiz"
    assert root[0].findtext("category/text") == "$course$/top/Mills & <saws> 1//2/1. A smaller yard"
    questions = root.findall("question[@type='cloze']")
    assert len(questions) == len({(row[0], row[1]) for row in key})
    for question in questions:
        name, _, number = question.findtext("name/text").rpartition(", variant ")
        rows = [row for row in key if (row[0], row[2]) == (int(number), name)]
        text = question.findtext("questiontext[@format='html']/text")
        assert rows[0][7] in unescape(text)
        boxes = [float(x) for box in BOX.findall(text) for x in box]
        wanted = [x for row in rows for x in (row[4], abs(row[4]) * row[6] / 100)]
        assert boxes == pytest.approx(wanted, 1e-4)
    assert "T = P / ω" in root.find("question[hint]").findtext("generalfeedback/text")


def test_every_exercise_gives_one_well_formed_box_for_each_answer():
    every = list(exercises().values())
    questions = ElementTree.fromstring(moodle.quiz("All", every, [1])).iterfind(
        "*/questiontext/text"
    )
    for exercise, text in zip(every, questions, strict=True):
        assert len(BOX.findall(text.text)) == text.text.count("{") == len(exercise.answers())
