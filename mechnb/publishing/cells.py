"""The part of the Sphinx extension that lets a chapter's code cells be edited and run on its page."""

import json
import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from mechnb.publishing import bundles
from mechnb.publishing.assets import script

_DATA = {".csv", ".txt"}
_OWN_LIFE = re.compile(r"(ask|explore)\(")  # a form that the sliders' Python serves


def _source(cell: dict[str, Any]) -> str:
    return "".join(cell["source"])


def _tags(cell: dict[str, Any]) -> set[str]:
    return set(cell["metadata"].get("tags", []))


def _runs(cell: dict[str, Any]) -> bool:
    """Whether the page has a use for the cell: it is shown, or its result is."""
    if cell["cell_type"] != "code" or _tags(cell) & {"remove-cell", "solution"}:
        return False
    return not ("remove-input" in _tags(cell) and _OWN_LIFE.match(_source(cell)))


def connect(app: Sphinx) -> None:
    app.connect("doctree-read", _mark_cells, priority=400)  # before the explorers' forms are made


def _mark_cells(app: Sphinx, doctree: nodes.document) -> None:
    """Number the cells, and keep the notebook for :func:`chapter_script`, if any code is shown."""
    text = app.env.temp_data.get("mechnb_notebook")
    if not (text and app.config.mechnb_live):
        return
    notebook = json.loads(text)
    cells = notebook["cells"]
    if all(_tags(cell) & {"hide-input", "remove-input"} for cell in filter(_runs, cells)):
        return
    for box in doctree.findall(nodes.container):
        if box.get("nb_element") == "cell_code" and _runs(cell := cells[box["cell_index"]]):
            kind = "mechnb-follower" if "remove-input" in _tags(cell) else "mechnb-cell"
            box["classes"] += [kind, f"mechnb-at-{box['cell_index']}"]
    for cell in cells:
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
    notebook["metadata"].pop("mechnb", None)
    doctree["mechnb_notebook"] = json.dumps(notebook)


def chapter_script(notebook: str, path: Path) -> str:
    """What a page loads when its reader first presses Run: the notebook, its room and its data."""
    cells = json.loads(notebook)["cells"]
    sources = [_source(cell) if _runs(cell) else "" for cell in cells]
    beside = (each for each in sorted(path.parent.iterdir()) if each.suffix in _DATA | {".py"})
    code = "\n".join(sources)
    named = {
        each.name: each.read_text(encoding="utf-8", errors="replace")
        for each in beside
        if each.is_file() and (each.suffix == ".py" or each.name in code)
    }
    return script({
        "notebook.json": notebook.encode(),
        "sources.json": json.dumps(sources).encode(),
        "room.json": bundles.room_for(sources),
        "beside.json": json.dumps(named).encode(),
    })  # fmt: skip
