"""Join the built pages into one document to print, with a cover and contents."""

import posixpath
from html import escape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from bs4 import BeautifulSoup, SoupStrainer, Tag  # type: ignore[attr-defined]


class Entry(NamedTuple):
    """A page of the book: its path in the site, its title, and the part that it opens, if any."""

    path: str
    title: str
    part: str


def anchor(path: str, fragment: str = "") -> str:
    """What a page, or a place in one, is called in the joined document."""
    return "-".join(filter(None, [path.removesuffix(".html").replace("/", "-"), fragment]))


def _parse(site: Path, path: str, only: str) -> BeautifulSoup:
    html = (site / path).read_text(encoding="utf-8")
    return BeautifulSoup(html, "html.parser", parse_only=SoupStrainer(only))


def contents(site: Path) -> list[Entry]:
    """The pages in reading order, as the sidebar lists them."""
    entries, part = [], ""
    sidebar = _parse(site, "search.html", "nav")
    for item in sidebar.select(".bd-links .caption-text, .bd-links li > a"):
        if item.name == "a":
            entries.append(Entry(str(item["href"]), item.get_text().strip(), part))
        part = "" if item.name == "a" else item.get_text()
    return entries


def _article(site: Path, path: str) -> Tag:
    article = _parse(site, path, "article").select_one("article.bd-article")
    assert article
    folder = posixpath.dirname(path)
    # Code that only imports or lays out a table is left out.
    for unwanted in article.select(".headerlink, .toctree-wrapper, .tag_hide-input > details"):
        unwanted.decompose()
    for fold in article.select("details.hide"):
        for prompt in fold.select("summary"):
            prompt.decompose()
        fold.unwrap()
    for fold in article.find_all("details"):
        fold["open"] = ""
    for element in article.find_all(id=True):
        element["id"] = anchor(path, str(element["id"]))
    for image in article.select("img:not([src^='data:'])"):
        image["src"] = posixpath.normpath(posixpath.join(folder, str(image["src"])))
    for link in article.find_all("a", href=True):
        target = urlsplit(str(link["href"]))
        page = posixpath.normpath(posixpath.join(folder, target.path)) if target.path else path
        if not target.scheme and page.endswith(".html") and not page.startswith(("api/", "_")):
            link["href"] = "#" + anchor(page, target.fragment)
        elif target.scheme in ("", "data"):
            link.unwrap()  # a file of the site, which the PDF does not carry
    article["id"] = anchor(path)
    return article


def join(site: Path, title: str) -> str:
    """The whole book as HTML, to be saved at the root of ``site``. Page numbers are left blank."""
    entries = contents(site)
    lines = [
        (f"<h2>{escape(entry.part)}</h2>" if entry.part else "")
        + f'<a href="#{anchor(entry.path)}">{escape(entry.title)}<span class="dots"></span>'
        '<span class="page"></span></a>'
        for entry in entries
    ]
    styles = [
        "pygments.css",
        *(f"mechnb/{x}.css" for x in ("explorer", "model", "print", "reference")),
    ]
    return (
        '<!doctype html><html lang="en" data-theme="light"><meta charset="utf-8">'
        f"<title>{escape(title)}</title>"
        + "".join(f'<link rel="stylesheet" href="_static/{style}">' for style in styles)
        + "<script>MathJax = {options: {enableAssistiveMml: false, enableMenu: false, "
        'ignoreHtmlClass: "tex2jax_ignore", processHtmlClass: "math|output_area"}}</script>'
        '<script src="_static/mathjax/tex-chtml.js"></script>'
        f'<body><div class="cover"><h1>{escape(title)}</h1><p>In this copy each explorer is a still '
        "picture at its starting values, and every solution is unfolded.</p></div>"
        f"<nav><h1>Contents</h1>{''.join(lines)}</nav>"
        + "".join(str(_article(site, entry.path)) for entry in entries)
    )
