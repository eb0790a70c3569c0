"""A chapter gives on its page what its notebook gives."""

import re

from tests.browser.harness import IDLE, wait

_LEFT_OUT = "whichisnotinstalledhere"  # of a check that the page cannot make

# What each cell shows: its words, its formulas as TeX, and its pictures' descriptions.
SHOWN = r"""async () => {
  await MathJax.startup.promise;
  return [...document.querySelectorAll("output.cell_output")].map((output) => {
    const copy = output.cloneNode(true);
    const pictures = [...copy.querySelectorAll("img, svg[role=img]")].map((e) => e.alt ?? e.ariaLabel);
    const form = copy.querySelector("[data-explorer]");
    copy.querySelectorAll("mjx-container, svg, style, .mechnb-sheet-links, .mechnb-lacks")
      .forEach((e) => e.remove());
    const words = (form ? "" : copy.textContent).replace(/(✓ (The two|Each pair of) [^.]*\.\s*)+/g, "✓");
    const formulas = MathJax.startup.document.getMathItemsWithin(output).map((item) => item.math);
    const bare = (text) => text.replace(/\\(begin|end)\{split\}|\s/g, "");
    return [bare(words), formulas.map(bare), pictures];
  });
}"""


def check_against_the_notebook(page, book):
    """Run every cell. ``book`` is what ``SHOWN`` gave when the page was new."""
    # A comment makes every cell an edited one, so that the hidden cells which follow are run too.
    page.evaluate("""() => document.querySelectorAll(".mechnb-cell").forEach((cell) => {
      cell.querySelector("textarea").value += "\\n# again";
      cell.querySelector("button:not(.copybtn)").click();
    })""")
    wait(page, IDLE)
    shown = page.evaluate(SHOWN)
    differing = [pair for pair in zip(shown, book, strict=True) if pair[0] != pair[1]]
    if "if_installed" in page.locator("article").text_content():  # then a report's tally differs
        differing = [x for x in differing if not re.search(f"{_LEFT_OUT}|Notchecked:", x[0][0])]
    assert differing == []
    states = page.locator(".mechnb-cell").evaluate_all(
        "(all) => all.map((cell) => [cell.dataset.state, cell.querySelector('output').textContent])"
    )
    undone = [text for state, text in states if state != "done"]
    assert all(re.search(r"needs \w+, which this page does not have", text) for text in undone), (
        undone
    )
    assert len(undone) <= len(states) / 2
