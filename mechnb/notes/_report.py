"""A note as one page of HTML that prints well, needs no other file and holds no script."""

import base64
from collections.abc import Mapping, Sequence
from html import escape

from mechnb.checks import Check, summary
from mechnb.drafting import Sheet
from mechnb.drawing import to_svg
from mechnb.notes._markup import check_row, grid, text_rows, two_columns
from mechnb.notes._parts import Item, rows_of
from mechnb.notes._text import Section
from mechnb.notes._workbook import workbook
from mechnb.notes._worked import WorkedSection

_WARNING = "This note was made with mechnb, a teaching tool. It is not a certification."
_TYPED = "The formulas of this section were typed as text. Nothing has checked that they give its results."
_STYLE = """@page { size: A4; margin: 18mm; @bottom-center { content: counter(page) } }
body { max-width: 50em; margin: 0 auto; padding: 1em; color: #111; background: #fff;
  font: 10pt/1.45 sans-serif }
h2 { margin: 1.2em 0 .3em; border-bottom: 1px solid; font-size: 1.2em } h3 { font-size: 1em }
h2, h3, caption { break-after: avoid } a { color: inherit } nav { columns: 2 } nav a { display: block }
table { width: 100%; border-collapse: collapse } tr, figure { break-inside: avoid }
td, th { padding: .25em .6em .25em 0; border-bottom: 1px solid #ddd; vertical-align: baseline;
  overflow-wrap: anywhere }
td:first-child { width: 32% } .grid td { width: auto; overflow-wrap: break-word } td b { white-space: nowrap }
.grid { margin: .8em 0 } caption { text-align: left; font-style: italic }
math { margin: .15em 0 }
math, math * { font-family: "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math }
.result > :last-child { padding: .15em .3em; border: 1px solid }
figure { display: flex; justify-content: center; margin: .8em 0 }
figure > svg { min-width: 0; max-width: 100%; height: auto }
@media print { body { max-width: none; padding: 0 } .screen { display: none }
  .sheet { margin: 0; break-before: page } }"""


def _summary(checks: Sequence[tuple[str, Check]]) -> str:
    """``checks`` are each with the number of its section."""
    made = sorted((x for x in checks if not x[1].unchecked), key=lambda each: each[1].margin)

    def listed(chosen: Sequence[tuple[str, Check]]) -> str:
        return text_rows(check_row(check, f" (§{number})") for number, check in chosen)

    left = [each for each in checks if each[1].unchecked]
    return (
        "<p>A check passes at a margin of 1 or more. The least margin comes first.</p>"
        + listed(made)
        + (f"<h3>Not checked</h3>{listed(left)}" if left else "")
    )


def _section(section: Section | WorkedSection) -> str:
    if isinstance(section, WorkedSection):
        body = section._for_report()
    else:
        typed = any(working.count(" = ") > 1 for _, working, _ in section._rows)
        body = f"<p><i>{_TYPED}</i></p>" * typed + section._repr_html_()
    figures = (f"<figure>{''.join(to_svg(each))}</figure>" for each in section._drawings)
    return body + "".join(figures)


def _parts(items: Sequence[Item]) -> str:
    address = f"data:application/octet-stream;base64,{base64.b64encode(workbook(items)).decode()}"
    link = f'<p class="screen"><a download="parts.xlsx" href="{address}">Save it as a spreadsheet</a></p>'
    return grid("", [list(map(str, row)) for row in rows_of(items)]) + link


def _drawings(sheets: Sequence[Sheet]) -> str:
    """Each sheet asks for paper of its own size, so that it prints to scale."""
    html = two_columns((x.title, f"on paper of {x.size[0]:g} × {x.size[1]:g} mm") for x in sheets)
    for number, sheet in enumerate(sheets):
        width, height = sheet.size
        html += (
            f"<style>@page sheet{number} {{ size: {width:g}mm {height + 0.5:g}mm; margin: 0; "
            "@bottom-center { content: none } }</style>"
            f'<figure class="sheet" style="page: sheet{number}">{sheet.svg()}</figure>'
        )
    return html


def report(
    title: str,
    byline: Sequence[str],
    sections: Mapping[str, Section | WorkedSection],
    items: Sequence[Item],
) -> str:
    numbered = [(str(n), *each) for n, each in enumerate(sections.items(), 1)]
    checks = [(number, check) for number, _, section in numbered for check in section._checks]
    parts = {"Summary of checks": _summary(checks)}
    parts |= {f"{number}. {heading}": _section(section) for number, heading, section in numbered}
    if items:
        parts["Parts list"] = _parts(items)
    if sheets := [x for each in sections.values() for x in getattr(each, "_sheets", ())]:
        parts["Drawings"] = _drawings(sheets)
    links = "".join(f'<a href="#part-{n}">{escape(heading)}</a>' for n, heading in enumerate(parts))
    return "".join([
        '<!doctype html><html lang="en"><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(title)}</title><style>{_STYLE}</style>",
        f"<h1>{escape(title)}</h1><p>{escape(', '.join(filter(None, byline)))}</p>",
        f"<p><b>{summary(check for _, check in checks)}</b> {_WARNING}</p>",
        f"<h2>Contents</h2><nav>{links}</nav>",
        *(f'<h2 id="part-{n}">{escape(x)}</h2>{html}' for n, (x, html) in enumerate(parts.items())),
        "</html>\n",
    ])  # fmt: skip
