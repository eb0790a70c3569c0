"""Write the reference's sources, and build them. Run with a book's folder and a folder to work in."""

import inspect
import json
import re
import sys
from importlib import import_module
from pathlib import Path

from sphinx.application import Sphinx

from mechnb.publishing import assets, contents
from mechnb.publishing.api import OPENING
from mechnb.publishing.api.modules import SUBJECTS, chapter_of, modules_of
from mechnb.reference.formulas import formulas

_SETTINGS = {
    "project": "mechnb",
    "author": "the mechnb authors",
    "copyright": "2026",
    "extensions": ["sphinx.ext.autodoc", "mechnb.publishing.api.arguments"],
    "autodoc_typehints": "none",
    "autodoc_preserve_defaults": True,
    "autodoc_member_order": "bysource",
    "add_module_names": False,
    "suppress_warnings": ["ref.python"],  # two modules may each have a class of one name
    "toc_object_entries_show_parents": "hide",
    "html_theme": "sphinx_book_theme",
    "html_title": "The package mechnb",
    "html_copy_source": False,
    "html_show_search_summary": False,  # summaries are fetched, which file:// forbids
    "html_context": {"default_mode": "auto"},
    "templates_path": [str(assets.TEMPLATES)],
    "html_static_path": ["static"],
    "html_css_files": ["api.css"],
    "html_theme_options": {
        "navbar_persistent": [],
        "use_download_button": False,
        "use_fullscreen_button": False,
    },
}
_STYLE = """.bd-article h1 { font-size: 1.9rem; overflow-wrap: anywhere }
.sig, .sig .pre, code .pre { white-space: normal; overflow-wrap: anywhere }
.theme-switch title, .search-button__kbd-shortcut { display: none !important }
"""
_TOOLS = {
    name.partition(".")[0] for name in (*SUBJECTS["Tools"], *SUBJECTS["A design of your own"])
}


class _Chapters:
    """The title and the code of each chapter that the book has."""

    def __init__(self, root: Path) -> None:
        self._titles, self._words = {}, {}
        for path in contents.notebooks(root):
            cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
            texts = [(cell["cell_type"], "".join(cell["source"])) for cell in cells]
            name = f"{path.parent.name}/{path.stem}"
            self._titles[name] = next((x.splitlines()[0].lstrip("# ") for _, x in texts if x), name)
            code = " ".join(text for kind, text in texts if kind == "code")
            self._words[name] = set(re.findall(r"\w+", code))

    def link(self, chapter: str) -> str:
        if chapter not in self._titles:
            return ""
        return f"Taught in `{self._titles[chapter]} <../notebooks/{chapter}.html>`__."

    def teaching(self, module: str, name: str) -> str:
        """The module's own chapter, unless that does not use the name and another does."""
        own, package = chapter_of(module), module.partition(".")[0]
        if package in _TOOLS:
            return own
        using = [each for each, words in self._words.items() if {name, package} <= words]
        general = [each for each in using if each[0] not in "125"]  # before any one machine's
        return own if own in using or not using else (general or using)[0]


def _heading(text: str) -> str:
    return f"{text}\n{'=' * len(text)}\n"


def _page(name: str, chapters: _Chapters) -> str:
    module = import_module(f"mechnb.{name}")
    blocks = [_heading(module.__name__), f".. automodule:: {module.__name__}\n"]
    blocks.append(chapters.link(chapter_of(name)) + "\n")
    callables = formulas(module)
    for member, thing in callables.items():
        kind = "class" if inspect.isclass(thing) else "function"
        options = (
            "   :members:\n   :undoc-members:\n   :inherited-members: tuple, float, BaseException\n"
        )
        blocks.append(f".. auto{kind}:: {member}\n{options * (kind == 'class')}")
        if (chapter := chapters.teaching(name, member)) != chapter_of(name):
            blocks.append(f"   {chapters.link(chapter)}\n")
    for member in getattr(module, "__all__", None) or vars(module):
        value = getattr(module, member)
        if isinstance(value, float) and not member.startswith("_"):
            blocks.append(f".. py:data:: {member}\n   :value: {value:.10g}\n")
        elif member in getattr(module, "__all__", ()) and member not in callables:
            blocks.append(f".. py:data:: {member}\n")
    return "\n".join(blocks)


def main(root: Path, work: Path) -> int:
    sources, chapters = work / "sources", _Chapters(root)
    (sources / "static").mkdir(parents=True)
    (sources / "static/api.css").write_text(_STYLE)
    opening = [
        _heading("The package mechnb"),
        ".. automodule:: mechnb\n   :members:\n",
        f"`Back to the book <../{OPENING}.html>`__, or to the :ref:`index of names <genindex>`.\n",
    ]
    for subject in SUBJECTS:
        names = modules_of(subject)
        listed = "".join(f"   {name} <{name}>\n" for name in names)
        opening.append(f".. toctree::\n   :caption: {subject}\n   :hidden:\n\n{listed}")
        for name in names:
            (sources / f"{name}.rst").write_text(_page(name, chapters), encoding="utf-8")
    (sources / "index.rst").write_text("\n".join(opening), encoding="utf-8")
    folders = str(sources), None, str(work / "html"), str(work / "doctrees")
    app = Sphinx(*folders, "html", dict(_SETTINGS), None, warningiserror=True, keep_going=True)
    app.build()
    return app.statuscode


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
