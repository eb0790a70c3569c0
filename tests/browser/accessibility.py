"""axe-core's rules for WCAG 2.1, levels A and AA, run on a page that is already open."""

from functools import cache

from mechnb.display._npm import Package

AXE = Package(
    "axe-core", "4.14.1", "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745"
)

# Most of a chapter's elements are glyphs and strokes, to which no rule applies, and code in colours that
# it has shown already. Without them axe is several times as fast.
# A formula keeps its size, so that what scrolled still scrolls.
_THIN_OUT = """() => {
  const formulas = [...document.querySelectorAll("mjx-math")];
  const boxes = formulas.map((formula) => formula.getBoundingClientRect());
  formulas.forEach((formula, i) => {
    formula.style.cssText = `display:inline-block; width:${boxes[i].width}px; height:${boxes[i].height}px`;
    formula.replaceChildren();
  });
  for (const math of document.querySelectorAll("mjx-assistive-mml > math")) math.textContent += "";
  for (const svg of document.querySelectorAll("svg[role=img]")) {
    svg.querySelectorAll(":scope > :not(title, desc)").forEach((part) => part.remove());
  }
  const inks = new Set();
  for (const code of document.querySelectorAll(".cell_input pre")) {
    const before = inks.size;
    for (const token of code.children) inks.add(token.className);
    if (inks.size === before) code.textContent += "";
  }
  document.head.insertAdjacentHTML("beforeend", "<style>* { transition: none !important }</style>");
}"""

# Contrast is the slow rule. It is tried in both themes, on two texts of each ink, font and ground.
_RUN = """async (contrast) => {
  const found = [], settings = { resultTypes: ["violations"], preload: false, selectors: false };
  const note = (label, result) => found.push(...result.violations.flatMap((rule) =>
    rule.nodes.map((node) => `${rule.id}${label}: ${node.html.slice(0, 150)} ${node.failureSummary}`)));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
  note("", await axe.run({ ...settings, runOnly, rules: { "color-contrast": { enabled: false } } }));
  if (!contrast) return found;

  const sample = new Set();
  for (const theme of ["light", "dark"]) {
    document.documentElement.dataset.theme = theme;
    const kinds = new Map();
    const visit = (element, under) => {
      const style = getComputedStyle(element);
      if (style.display === "none" || style.visibility === "hidden") return;
      const clear = style.backgroundColor === "rgba(0, 0, 0, 0)" && style.opacity === "1";
      const ground = clear ? under : `${under} ${style.backgroundColor} ${style.opacity}`;
      const words = [...element.childNodes].some((n) => n.nodeType === 3 && /\\w\\w/.test(n.data));
      if (words || element.matches("input, select, textarea")) {
        const kind = [element.tagName, style.color, style.fontSize, style.fontWeight, ground].join();
        kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
        if (kinds.get(kind) <= 2) sample.add(element);
      }
      for (const child of element.children) visit(child, ground);
    };
    visit(document.body, "");
  }
  for (const block of document.querySelectorAll("article :is(section, details) > :not(summary)")) {
    if (![...sample].some((text) => block.contains(text)) && !block.querySelector("style")) block.remove();
  }
  for (const theme of ["light", "dark"]) {
    document.documentElement.dataset.theme = theme;
    note(`, ${theme}`, await axe.run([...sample], { ...settings, runOnly: ["color-contrast"] }));
  }
  return found;
}"""


@cache
def _script():
    return AXE.read("axe.min.js")["axe.min.js"].decode()


def violations(page, contrast=True):
    """One line for each element that breaks a rule. It spoils the page, so call it last."""
    page.evaluate(_THIN_OUT)
    page.evaluate(f"() => {{ {_script()} }}")
    return page.evaluate(_RUN, contrast)
