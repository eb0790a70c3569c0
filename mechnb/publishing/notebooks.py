"""Run a chapter and save its outputs, in the form in which chapters are committed."""

import os
import subprocess
import textwrap
from functools import partial
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode, ValidationError
from nbformat.v4 import new_output

from mechnb.display._claims import STALE
from mechnb.display._live import WIDGET_VIEW
from mechnb.publishing import PublishingError, prose

FOLDS = {
    "setup": ("hide-input", "the imports"),
    "sketch": ("remove-input", ""),
    "working": ("hide-input", "the working"),
    "solution": ("remove-cell", ""),  # checks of a worked solution's figures
    "exercise": ("remove-input", ""),
    "result": ("remove-input", ""),
    "claims": ("remove-cell", ""),  # checks of the text: the book runs them, but does not show them
}
"""The tags that fold a code cell in JupyterLab: what the book does with it, and calls the fold."""

# Python would search sympy and matplotlib for garbage many times over as they load.
LESS_COLLECTING = "--IPKernelApp.exec_lines=import gc; gc.set_threshold(50_000); del gc"


def tidy(notebook: NotebookNode) -> None:
    """Fold the tagged cells in both JupyterLab and the book, and drop all that varies by run."""
    notebook.metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "pygments_lexer": "ipython3"},
    }
    notebook.nbformat_minor = 5
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"
        cell.metadata = {
            key: cell.metadata[key] for key in ("quoted", "tags") if key in cell.metadata
        }
        for tag in FOLDS.keys() & set(cell.metadata.get("tags", [])):
            in_book, name = FOLDS[tag]
            cell.metadata["tags"] = [tag, in_book]
            cell.metadata["jupyter"] = {"source_hidden": True}
            if name:
                prompts = {"code_prompt_show": "Show", "code_prompt_hide": "Hide"}
                cell.metadata["mystnb"] = {key: f"{verb} {name}" for key, verb in prompts.items()}
    drop_widgets(notebook)


def drop_widgets(notebook: NotebookNode) -> None:
    """Remove what points into a kernel that is gone."""
    notebook.metadata.pop("widgets", None)
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
        if "outputs" in cell:
            cell.outputs = [output for output in cell.outputs if output.get("data", True)]


def read(path: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.read(path, as_version=4)
    except (OSError, ValueError, AttributeError, ValidationError) as error:
        raise PublishingError(f"{path} cannot be read as a notebook: {error}") from error
    return notebook


def save(notebook: NotebookNode, path: Path) -> None:
    draft = path.with_suffix(".partial")
    draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    draft.replace(path)


def execute(notebook: NotebookNode, path: Path, **environment: str) -> NotebookNode:
    """Run the notebook that was read from ``path``. An error in a check of its text is a stale claim."""
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=300,
        allow_errors=True,
        extra_arguments=[LESS_COLLECTING],
        shutdown_kernel="immediate",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
        on_cell_executed=partial(_judge, path),
    )
    try:
        # The kernel's stderr is its own log, and not the cells' output.
        run = partial(client.execute, stderr=subprocess.DEVNULL, env=os.environ | environment)
        try:
            run()
        except RuntimeError as error:
            if "before replying to kernel_info" not in str(error):
                raise
            run()  # another process took a port that was chosen for the kernel
    except (CellTimeoutError, DeadKernelError) as error:
        raise PublishingError(f"{path} did not finish: {error}") from error
    return notebook


def _judge(path: Path, cell: NotebookNode, cell_index: int, execute_reply: Any) -> None:
    reply, tags = execute_reply["content"], set(cell.metadata.get("tags", []))
    if reply["status"] != "error" or "raises-exception" in tags:
        return
    error = f"{reply['ename']}: {reply['evalue']}"
    if not tags & {"claims", "solution"}:
        code = textwrap.indent(cell.source, "    ")
        raise PublishingError(f"{path} stopped at cell {cell_index + 1}:\n{code}\n{error}")
    cell.outputs = [new_output("display_data", {"text/html": ""}, metadata={STALE: [error]})]


def refresh_outputs(path: Path) -> None:
    """Run the notebook and save it in place, unless a cell fails or the text is stale."""
    notebook = execute(read(path), path)
    if lines := prose.stale(notebook):
        heading = f"{path} was not changed, because its text and its results disagree:"
        raise PublishingError("\n  ".join([heading, *lines]))
    tidy(notebook)
    save(notebook, path)
