"""Every built page, every explorer and cell on it, and the PDF."""

import io
import re
from html import unescape
from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from mechnb.explorers import Choice
from mechnb.explorers._html import result_html
from mechnb.publishing import one_page, pdf
from mechnb.units import format_quantity
from tests.browser import cells
from tests.browser.accessibility import violations
from tests.browser.harness import ALL_LIVE, wait, watched_page
from tests.support import CHAPTERS, NOTEBOOKS, ROOT, exercises, explorers

pytestmark = pytest.mark.browser

SOURCES = [*sorted(ROOT.glob("book/*.md")), *NOTEBOOKS]
PAGES = [path.relative_to(ROOT).with_suffix(".html").as_posix() for path in SOURCES]
OXEN = "notebooks/1-ox-mill/01-power.html"
PHONE = {"width": 390, "height": 800}

PROSE = """() => {
  const copy = (document.querySelector("article") ?? document.body).cloneNode(true);
  const notProse = "mjx-container, .cell_input, .highlight-python, code, script";
  copy.querySelectorAll(notProse).forEach((e) => e.remove());
  return copy.textContent;
}"""
# Text in an explorer that is cut off by the edge of its picture, or lies on other text.
TEXT_FAULTS = """() => [...document.querySelectorAll(".mechnb-drawing > svg")].flatMap((svg) => {
  const edge = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")].map((t) => [t.textContent, t.getBoundingClientRect()]);
  const share = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  return texts.flatMap(([text, box], i) => [
    ...(box.left < edge.left - 2 || box.right > edge.right + 2 ? [`${text} is cut off`] : []),
    ...texts.slice(0, i)
      .filter(([, other]) => share(box, other, "left", "right") > 3 && share(box, other, "top", "bottom") > 5)
      .map(([other]) => `${text} overlaps ${other}`),
  ]);
})"""
KEEP_ONLY = """(kept) => document.querySelectorAll("article, nav a").forEach((each) => {
  if (!kept.includes(each.id || each.hash.slice(1))) each.remove();
})"""


def typeset(page):
    page.evaluate("Promise.resolve(window.MathJax?.startup?.promise).then(() => {})")


def squeezed(text):
    return re.sub(r"\s", "", text)


def check_against_cpython(form):
    """Move each control in turn, and compare all the text, the drawing's too, with CPython's."""
    explorer = explorers()[form.get_attribute("data-explorer")]
    settings = {}
    for name, control in explorer.controls.items():
        if isinstance(control, Choice):
            field = form.locator(f"[name={name}]")
            field.select_option(control.options[-1])
        else:
            field = form.locator(f"[data-for={name}]")
            field.press("ArrowLeft" if control.default > control.minimum else "ArrowRight")
        settings[name] = field.input_value()
        expected = squeezed(unescape(re.sub(r"<[^>]*>", "", result_html(explorer, settings))))
        shown = form.locator("output").element_handle()
        form.page.wait_for_function(
            r"([output, text]) => output.textContent.replace(/\s/g, '') === text",
            arg=[shown, expected],
        )


@pytest.fixture(scope="module")
def phone(chromium, host):
    """A browser with one chapter left open. Its other tabs need not compile Python again."""
    with chromium.new_context(viewport=PHONE) as context:
        first = watched_page(context)
        first.goto(host + OXEN)
        wait(first, ALL_LIVE)
        yield context


@pytest.fixture
def page(phone):
    with watched_page(phone) as tab:
        yield tab


@pytest.mark.parametrize("path", [*PAGES, "search.html", "genindex.html"])
def test_page(page, host, path):
    page.goto(host + path)
    wait(page, ALL_LIVE)
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    typeset(page)
    raw = r"\$|\\[a-zA-Z(\[]|```|:::|\*\*|Traceback|\{[a-z]+\}`"
    assert re.findall(rf".{{0,30}}(?:{raw}).{{0,30}}", page.evaluate(PROSE)) == []
    assert page.locator("mjx-merror, mjx-mtext[style*='red'], .output.traceback").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert page.locator("article img:not([alt]), article img[alt$='.png']").count() == 0
    assert page.evaluate(TEXT_FAULTS) == []

    is_chapter = (ROOT / path).with_suffix(".ipynb") in CHAPTERS
    book = page.evaluate(cells.SHOWN) if is_chapter else None
    has_forms = page.locator(".mechnb-explorer, .mechnb-exercise").count()
    for form in page.locator(".mechnb-explorer").all():
        check_against_cpython(form)
    for form in page.locator(".mechnb-exercise").all():
        answer = exercises()[form.get_attribute("data-exercise")].answers()[0]
        form.locator("input").first.fill(format_quantity(answer.value, answer.unit, 9))
        form.locator("input").first.press("Enter")
        expect(form.locator("output")).to_contain_text(f"✓ {answer.label}. Right.")
    assert len([url for url in page.requested if "/pyodide-" in url]) == (1 if has_forms else 0)
    assert any("searchindex" in url for url in page.requested) == (path == "search.html")
    if is_chapter:
        cells.check_against_the_notebook(page, book)
    assert violations(page) == []
    assert [url for url in page.requested if not url.startswith((host, "data:"))] == []
    assert page.errors == []


class _Links(HTMLParser):
    """A page's ids, and each address on it with the name of its element."""

    def __init__(self, html):
        super().__init__()
        self.ids, self.addresses = set(), set()
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        named = dict(attrs)
        self.ids.add(named.get("id"))
        if address := named.get("href") or named.get("src"):
            self.addresses.add((tag, address))


def test_every_link_leads_somewhere(site):
    pages = {(site / path).as_uri(): _Links((site / path).read_text("utf-8")) for path in PAGES}
    files = {path.as_uri() for path in site.rglob("*")}
    assert sum(len(page.addresses) for page in pages.values()) > 5000
    for address, page in pages.items():
        for tag, link in page.addresses:
            target, fragment = urldefrag(urljoin(address, link))
            if target.startswith("file:") or not (tag == "a" or target.startswith("data:")):
                assert target.partition("?")[0] in files, (address, target)
            if fragment and target in pages:
                assert unquote(fragment) in pages[target].ids, (address, fragment)


def test_the_site_ships_its_licences(site):
    folder = site / "_static/licences"
    named = re.findall(r"[\w-]+\.txt", (folder / "README.txt").read_text("utf-8"))
    assert {"mechnb.txt", "pyodide.txt", "mathjax.txt", "mathjax-fonts.txt"} <= set(named)
    assert (site / ".nojekyll").exists()
    assert all(
        len(path.read_bytes()) > 500 for path in [*folder.iterdir(), *map(folder.joinpath, named)]
    )


def test_from_a_usb_stick(new_page, site):
    page = new_page(color_scheme="dark", offline=True, viewport={"width": 1366, "height": 768})
    page.goto((site / OXEN).as_uri())
    wait(page, ALL_LIVE)
    form = page.locator(".mechnb-explorer").first
    output, box = form.locator("output"), form.get_by_label("Radius of the track (m), typed")
    box.fill("3")
    expect(output).to_contain_text("2646 N·m")
    expect(form.get_by_role("slider", name="Radius of the track (m)")).to_have_value("3")
    box.fill("30")
    box.press("Enter")
    expect(output).to_have_text("Radius of the track is 30 m; it must be from 2.5 to 4 m")
    form.get_by_role("button", name="Reset").click()
    expect(output).to_contain_text("3528 N·m")
    ink = form.locator("text.ink").first.evaluate("(text) => getComputedStyle(text).fill")
    assert min(map(int, re.findall(r"\d+", ink))) > 150

    page.goto((site / "search.html").as_uri() + "?q=oxen")
    expect(page.locator("#search-results")).to_contain_text("The power of two oxen")
    page.goto((site / "index.html").as_uri())
    expect(page.locator("article h1")).to_contain_text("Machine design")
    expect(page.locator(".mechnb-explorer[data-live] [role=img]")).to_be_in_viewport(ratio=0.9)
    assert page.errors == []


def test_fast_dragging_shows_the_last_value_and_builds_no_queue(new_page, host):
    page = new_page()
    page.goto(host + OXEN)
    wait(page, ALL_LIVE)
    page.evaluate("""() => {
      window.asked = 0;
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message) { asked++; post.call(this, message); };
      const slider = document.querySelector("[data-for=radius]");
      for (let step = 0; step <= 300; step++) {
        slider.value = 4 - step / 200;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }""")
    expect(page.locator(".mechnb-explorer output").first).to_contain_text("2205 N·m")
    assert page.evaluate("asked") == 2


def test_the_page_reads_without_javascript(new_page, host):
    page = new_page(java_script_enabled=False)
    page.goto(host + OXEN)
    form = page.locator(".mechnb-explorer").first
    expect(form.get_by_role("img")).to_be_visible()
    expect(form).to_contain_text("3528 N·m")
    expect(form.get_by_role("slider").first).to_be_disabled()


def test_loading_is_shown_and_so_is_its_failure(new_page, host):
    page, held = new_page(), []
    page.route("**/pyodide-*.js", lambda route: held.append(route))
    with page.expect_request("**/pyodide-*.js"):
        page.goto(host + OXEN, wait_until="domcontentloaded")
    form = page.locator(".mechnb-explorer").first
    expect(form).to_contain_text("Loading Python")
    while not held:
        page.wait_for_timeout(20)
    held[0].abort()
    expect(form).to_contain_text("could not start")
    expect(form).to_contain_text("3528 N·m")


def test_the_pdf(new_page, site):
    source = site / "whole-book.html"
    source.write_text(one_page.join(site, "Title"), encoding="utf-8")
    page = new_page()
    try:
        pdf.open_for_print(page, source)
    finally:
        source.unlink()
    too_wide = """() => [...document.querySelectorAll("pre, img, table, svg:not(svg svg), mjx-math")]
      .filter((e) => e.getBoundingClientRect().right > document.body.clientWidth + 1)
      .map((e) => e.outerHTML.slice(0, 200))"""
    assert page.evaluate(too_wide) == []
    assert page.evaluate(
        "document.body.scrollWidth <= document.body.clientWidth"
    )  # so at true size
    assert "\\frac" not in page.evaluate(PROSE)
    entries = one_page.contents(site)
    assert sorted(entry.path for entry in entries) == sorted(PAGES)

    # Printing 900 pages twice takes minutes, so only a sample goes on. The benchmark prints them all.
    entries = [
        x for x in entries if re.search(r"welcome|01-power|01-wheel|-saw\.|subjects", x.path)
    ]
    page.evaluate(KEEP_ONLY, [one_page.anchor(entry.path) for entry in entries])
    printed = PdfReader(io.BytesIO(pdf.print_numbered(page)))
    sheets = [sheet.extract_text() for sheet in printed.pages]
    for entry, number in zip(entries, page.locator("nav .page").all_inner_texts(), strict=True):
        sheet = squeezed(sheets[int(number) - 1])
        assert entry.path == "book/welcome.html" or squeezed(entry.title) in sheet
        assert sheet.startswith(number) or sheet.endswith(number)
    text = squeezed("".join(sheets))
    assert "Takethe100mmpulley" in text  # from a folded solution
    assert "Twooxenontheirtrack" in text  # an explorer
    number = page.locator(".mechnb-index a[href*='1-ox-mill-01-power']").first
    term = re.match(r"\w+", number.evaluate("(link) => link.parentElement.textContent"))[0]
    start = int(number.get_attribute("data-page")) - 1
    assert term.lower() in "".join(sheets[start : start + 2]).lower()
    assert page.errors == []


def test_the_welcome_page_shows_the_three_machines_and_each_is_light(new_page, site):
    page = new_page(offline=True)
    page.goto((site / "book/welcome.html").as_uri())
    figures = page.locator(".mechnb-model").all()
    assert len(figures) == 3
    library = next(site.glob("_static/mechnb/three-*.js")).stat().st_size
    for figure in figures:
        figure.scroll_into_view_if_needed()
        expect(figure).to_have_attribute("data-live", "")
        figure.get_by_role("button", name="Cut open").click()
        assert library + (site / "book" / figure.get_attribute("data-scene")).stat().st_size < 1.5e6
    assert page.errors == []
