"""The Sphinx extension that makes every explorer live and every page self-contained."""

import hashlib
import re
import shutil
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util import logging

from mechnb.exercises import Problem
from mechnb.exercises._html import solution_html
from mechnb.explorers._html import TO_WAKE, page_html
from mechnb.publishing import (
    algebra,
    api,
    assets,
    bundles,
    cells,
    dependencies,
    icons,
    models,
    rewriting,
    subjects,
    typography,
)

_ADDRESS = re.compile(r'<\w+ class="mechnb-\w+" data-(explorer|exercise)="([^"]*)"')
# In the order in which they are joined into page.js.
_SCRIPTS = "worker python store decimal-mark forms editor cell work-bar chapter"


def setup(app: Sphinx) -> dict[str, Any]:
    bundles.forget()
    app.add_config_value("mechnb_live", True, "html")
    app.add_config_value("mechnb_teacher", False, "env")
    app.add_config_value("mechnb_executed", "", "env")
    app.connect("source-read", _read_executed)
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _write_assets)
    app.connect("doctree-read", _finish_page)
    app.connect("doctree-resolved", subjects.fill)
    app.connect("doctree-resolved", lambda app, doctree, name: typography.polish(doctree))
    app.connect("html-page-context", _drop_widget_state, priority=900)
    app.connect("html-page-context", _name_folds)
    cells.connect(app)
    models.connect(app)
    rewriting.connect(app)
    app.connect("build-finished", icons.trim)
    return {"parallel_read_safe": True}


def _configure(app: Sphinx, config: Config) -> None:
    config.templates_path = [*config.templates_path, str(assets.TEMPLATES)]
    config.mathjax_path = "mathjax/tex-chtml.js"
    app.add_css_file("mechnb/explorer.css")
    app.add_css_file("mechnb/book.css")
    app.add_css_file("mechnb/cells.css")
    app.add_css_file("mechnb/reference.css")


def _write_assets(app: Sphinx) -> None:
    static = Path(app.outdir, "_static")
    ours = static / "mechnb"
    only_styles = shutil.ignore_patterns("*.js")
    shutil.copytree(assets.HERE / "static", ours, ignore=only_styles, dirs_exist_ok=True)
    shutil.copyfile(assets.PACKAGE / "display" / "explorer.css", ours / "explorer.css")
    assets.write_mathjax(static / "mathjax")
    assets.write_licences(static / "licences")
    if app.config.mechnb_live:
        assets.write_runtime(ours)
        algebra.write(ours)
        parts = (assets.HERE / "static" / f"{name}.js" for name in _SCRIPTS.split())
        joined = "\n".join(path.read_text(encoding="utf-8") for path in parts)
        (ours / "page.js").write_text(f'(() => {{\n"use strict";\n{joined}}})();\n', "utf-8")
        library = _published(app, "library", bundles.for_all_cells())
        app.connect("html-page-context", partial(_add_scripts, library), priority=900)


def _published(app: Sphinx, name: str, script: str) -> str:
    """Write a script under a name that changes with it, and give its address from page.js."""
    address = f"python/{name}-{hashlib.sha256(script.encode()).hexdigest()[:10]}.js"
    target = Path(app.outdir, "_static/mechnb", address)
    target.parent.mkdir(exist_ok=True)
    target.write_text(script, encoding="ascii")
    return address


def _read_executed(app: Sphinx, name: str, source: list[str]) -> None:
    """Put the copy of a notebook that has been run in its place."""
    if not str(app.env.doc2path(name)).endswith(".ipynb"):
        return
    if app.config.mechnb_executed:
        executed = Path(app.config.mechnb_executed, f"{name}.ipynb")
        source[0] = executed.read_text(encoding="utf-8")
        app.env.note_dependency(str(executed))
    app.env.temp_data["mechnb_notebook"] = source[0]


def _finish_page(app: Sphinx, doctree: nodes.document) -> None:
    """Add forms and alt text, and tie a form's page to the package so that it cannot go stale."""
    modules = []
    for html in list(doctree.findall(nodes.raw)):
        if html.astext().startswith(api.PLACE) and app.config.mechnb_executed:
            html.replace_self(nodes.raw("", api.links(), format="html"))
        elif match := _ADDRESS.match(html.astext()):
            if app.config.mechnb_teacher and match[1] == "exercise":
                _add_solution(html, match[2])
            _make_form(html, match[1], match[2], app.config.mechnb_live)
            modules.append(match[2].partition(":")[0])
    if str(app.env.doc2path(app.env.docname)).endswith(".ipynb"):
        modules = [] if app.config.mechnb_executed else ["mechnb"]  # plain Jupyter Book runs it
    for path in dependencies.files_behind(modules) if modules else ():
        app.env.note_dependency(str(path))
    for bundle in doctree.findall(nodes.container):
        if bundle.get("nb_element") == "mime_bundle":
            forms = {form["mime_type"]: form for form in bundle.children}
            if "image/png" in forms and "text/plain" in forms:
                for image in forms["image/png"].findall(nodes.image):
                    image["alt"] = forms["text/plain"].astext()


def _add_solution(html: nodes.raw, address: str) -> None:
    """Put the working of a problem that students get unsolved at the end of its cell."""
    module, _, name = address.partition(":")
    asked = getattr(import_module(module), name) if module.startswith("mechnb.") else None
    if isinstance(asked, Problem) and not asked.solved:
        outputs: Any = html
        while outputs.get("nb_element") != "cell_code_output":
            outputs = outputs.parent
        fold = solution_html(asked, "Teacher’s solution")
        outputs += nodes.raw("", f'<div class="output text_html">{fold}</div>', format="html")


def _make_form(html: nodes.raw, kind: str, address: str, live: bool) -> None:
    module, _, name = address.partition(":")
    if module == "__main__" and not live:  # nothing runs in this book, so its picture stays
        return
    above: Any = html
    while above and "mechnb-cell" not in above["classes"]:
        above = above.parent
    if module == "__main__" and above and kind == "explorer":  # running its cell makes it live
        still = html.astext().replace(TO_WAKE, "press Run")
        html.replace_self(nodes.raw("", still, format="html", classes=html["classes"]))
    elif not module.startswith((f"mechnb.{kind}s.", "mechnb.chapters.")):
        logging.getLogger(__name__).warning(
            f"the {kind} {address} cannot run on the page: move it into its chapter's room",
            location=html,
        )
    elif kind == "explorer":
        form = page_html(getattr(import_module(module), name))
        html.replace_self(nodes.raw("", form, format="html", classes=html["classes"]))


def _name_folds(app: Sphinx, page: str, _: str, context: dict[str, Any], doctree: Any) -> None:
    """Let a screen reader call a fold by its own words, and not all folds by one label."""
    if "body" in context:
        context["body"] = context["body"].replace(' aria-label="Toggle hidden content"', "")


def _drop_widget_state(app: Sphinx, page: str, _: str, context: dict[str, Any], __: Any) -> None:
    """The saved state of the ipywidgets is of no use to a page, and would double its drawings."""
    context["script_files"][:] = [
        script
        for script in context["script_files"]
        if "widget-state" not in str(getattr(script, "attributes", {}).get("type"))
    ]


def _add_scripts(
    library: str, app: Sphinx, page: str, _: str, context: dict[str, Any], doctree: Any
) -> None:
    files = {}
    addresses = [address for _, address in _ADDRESS.findall(context.get("body", ""))]
    if modules := {each.partition(":")[0] for each in addresses} - {"__main__"}:
        files["data-forms"] = _published(app, "forms", bundles.for_forms(modules))
    if notebook := doctree and doctree.get("mechnb_notebook"):
        chapter = cells.chapter_script(notebook, Path(app.env.doc2path(page)))
        files["data-chapter"] = _published(app, "chapter", chapter)
        files |= {"data-library": library, "data-algebra": algebra.script_name()}
    if files:
        files |= {"data-runtime": assets.RUNTIME_SCRIPT, "data-page": page}
        # Early, so that Python starts while the page is still being read and typeset.
        app.add_js_file("mechnb/page.js", 100, **files)
