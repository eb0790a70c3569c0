"""Exercises as Moodle XML: a category for each, and in it a Cloze question for each variant.

The format follows Moodle's importer, ``question/format/xml/format.php``, and its Cloze grammar in
``question/type/multianswer/questiontype.php``.
"""

from collections.abc import Iterable, Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from mechnb._xml import line_for_xml
from mechnb.exercises import Answer, Exercise, Problem
from mechnb.units import factor


def _add(parent: Element, tag: str, text: str, **attributes: str) -> None:
    SubElement(SubElement(parent, tag, attributes), "text").text = line_for_xml(text)


def _html(text: str) -> str:
    """Moodle would take a brace for the start of an answer box."""
    return escape(text).replace("{", "&#123;").replace("}", "&#125;")


def _box(answer: Answer) -> str:
    """Moodle's tolerance is a difference, not a fraction, and its box takes no unit."""
    value = answer.value / factor(answer.unit)
    box = f"{{1:NUMERICAL:={value:.9g}:{abs(value) * answer.tolerance:.6g}}}"
    return f"<p>{_html(answer.label)}: {box} {_html(answer.unit)}</p>"


def _category(name: str) -> str:
    """One level of a category's path, in which a slash is written twice."""
    return name.strip("/ ").replace("/", "//") or "Exercises"


def quiz(title: str, exercises: Sequence[Exercise], numbers: Iterable[int]) -> bytes:
    """Variant n has the givens of sheet n."""
    root, numbers = Element("quiz"), list(numbers)
    for place, exercise in enumerate(exercises, 1):
        path = f"$course$/top/{_category(title)}/{_category(f'{place}. {exercise.title}')}"
        _add(SubElement(root, "question", type="category"), "category", path)
        for number in numbers:
            givens = exercise.variant(number)
            question = SubElement(root, "question", type="cloze")
            _add(question, "name", f"{exercise.title}, variant {number}")
            boxes = "".join(map(_box, exercise.answers(**givens)))
            statement = f"<p>{_html(exercise.statement(**givens))}</p>"
            advice = "<p>Type each number alone, in the unit that follows its box.</p>"
            _add(question, "questiontext", statement + boxes + advice, format="html")
            if isinstance(exercise, Problem):
                lines = repr(exercise.solution(**givens)).splitlines()
                working = "".join(f"<p>{_html(line)}</p>" for line in lines)
                _add(question, "generalfeedback", working, format="html")
                for hint in exercise.hints:
                    _add(question, "hint", f"<p>{_html(hint)}</p>", format="html")
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True))
