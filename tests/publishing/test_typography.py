import pytest
from docutils import nodes
from docutils.utils import new_document

from mechnb.display._equations import PROVED
from mechnb.publishing.typography import polish, unbroken


@pytest.mark.parametrize(
    "wanted",
    [
        "by 15~%.",
        "for 16~000~h, at 88.6~m/s (or 3528~N·m)",
        "1~045~733~h",
        "the 20 teeth of exercise 3 are 1 in 10",
        "in 1981 the 2 oxen",
    ],
)
def test_only_the_spaces_inside_a_quantity_are_kept_from_breaking(wanted):
    assert unbroken(wanted.replace("~", " ")) == wanted.replace("~", "\u00a0")


def test_proofs_become_one_line_and_code_is_left_alone():
    page = new_document("page")
    page += nodes.literal_block("", f"{PROVED}\n{PROVED}\n")
    page += nodes.literal_block("", 'confirm(x, "3 mm")')
    page += nodes.paragraph("", "3 mm")
    page += nodes.raw("", '<form class="mechnb-exercise" title="3 mm"><p>3 mm</p></form>')
    polish(page)
    assert [(node.tagname, node.astext()) for node in page.children] == [
        ("paragraph", "✓ Each pair of expressions is identical."),
        ("literal_block", 'confirm(x, "3 mm")'),
        ("paragraph", "3\u00a0mm"),
        ("raw", '<form class="mechnb-exercise" title="3 mm"><p>3\u00a0mm</p></form>'),
    ]


def test_a_stop_is_tied_to_the_formula_before_it():
    page = new_document("page")
    parts = nodes.math("", "a"), nodes.Text(" is "), nodes.math("", "b"), nodes.Text("). So")
    page += nodes.paragraph("", "", *parts)
    polish(page)
    assert [each.astext() for each in page[0].children] == ["a", " is ", "b).", " So"]
    assert page[0][2]["classes"] == ["mechnb-tied"]
