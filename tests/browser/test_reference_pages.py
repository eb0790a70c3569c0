"""The formula sheets on paper, the index, and access to what ``test_page`` does not open."""

import io

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect
from pypdf import PdfReader

from mechnb.publishing import subjects
from tests.browser.accessibility import violations
from tests.browser.harness import IDLE, wait
from tests.formula_sheets import SHEETS
from tests.support import OXEN, ROOT

pytestmark = pytest.mark.browser

OVERFLOWING = """() => [...document.querySelectorAll("article table")]
  .filter((table) => table.offsetWidth > table.parentElement.clientWidth + 1)
  .map((table) => table.innerText)"""


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.folder)
def test_a_formula_sheet_prints_on_two_pages(new_page, site, sheet):
    page = new_page(viewport={"width": 703, "height": 1000})  # A4, less its margins
    page.goto((site / "book" / sheet.path.with_suffix(".html").name).as_uri())
    page.emulate_media(media="print")
    page.evaluate("MathJax.startup.promise.then(() => document.fonts.ready).then(() => {})")
    assert page.evaluate(OVERFLOWING) == []
    printed = PdfReader(io.BytesIO(page.pdf(format="A4", prefer_css_page_size=True))).pages
    assert len(printed) <= 2
    text = "".join("".join(each.extract_text().split()) for each in printed)
    for name in sheet.writers:
        assert any("".join(words.split()) in text for words in sheet.worked(name).pairs), name


def test_the_index_has_every_term_of_the_glossary_and_leads_to_its_chapter(site):
    page = BeautifulSoup((site / "book/subjects.html").read_text("utf-8"), "html.parser")
    lines = page.select(".mechnb-index p:has(a)")
    first = {subjects.order(line.contents[0][:-2]): line.a["href"] for line in lines}
    for term, _, home in subjects.terms((ROOT / "book/glossary.md").read_text("utf-8")):
        assert first[subjects.order(term)].startswith(f"../{home}.html"), term
    assert first["mohrs circle"].endswith("03-stress.html#mohr-s-circle")


def test_the_package_reference_is_accessible(new_page, site):
    page, found = new_page(viewport={"width": 390, "height": 800}), {}
    for count, path in enumerate(sorted(site.glob("api/*.html"))):
        page.goto(path.as_uri())
        found[path.name] = violations(page, contrast=count % 10 == 0)  # they share their colours
    assert len(found) > 30
    assert {name: lines for name, lines in found.items() if lines} == {}


def test_a_wide_page_is_accessible_after_a_cell_has_failed(new_page, site):
    page = new_page(viewport={"width": 1366, "height": 768})
    page.goto((site / OXEN).with_suffix(".html").as_uri())
    cell = page.locator(".mechnb-cell", has_text="mill = OxMill()").first
    for code, shown in (
        ("mill = OxMill(radius=3)\nmill.radius", "3"),
        ("mill = 1 / 0", "ZeroDivision"),
    ):
        cell.get_by_role("textbox").fill(code)
        cell.get_by_role("button", name="Run", exact=True).click()
        wait(page, IDLE)
        expect(cell.locator("output").first).to_contain_text(shown)
    assert violations(page) == []


def test_axe_finds_faults_in_either_theme(new_page):
    page = new_page()
    page.set_content("""<html lang="en"><title>Faults</title><img src="data:,">
      <style>[data-theme=dark] p { color: #ddd }</style><p>Too pale</p>""")
    assert [line.partition(":")[0] for line in violations(page)] == [
        "image-alt",
        "color-contrast, dark",
    ]
