"""What building the book and running its notebooks cost, and how exercise sheets scale."""

import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell
from pypdf import PdfReader

from benchmarks.pages import sample
from benchmarks.timing import medians
from mechnb.publishing import pdf, sheets
from mechnb.publishing.copies import copy_sources
from tests.support import NOTEBOOKS, ROOT

# The kernel's greatest resident size. Linux counts it in kB.
_PEAK = "import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3)"


def _build(folder: Path) -> float:
    start = time.perf_counter()
    command = [sys.executable, "-m", "mechnb.publishing", "book", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def _run(path: Path) -> tuple[float, float, str]:
    """Seconds from starting the kernel to stopping it, and its peak memory in MB."""
    notebook = nbformat.read(path, as_version=4)
    notebook.cells.append(new_code_cell(_PEAK))
    start = time.perf_counter()
    client = NotebookClient(notebook, resources={"metadata": {"path": str(path.parent)}})
    client.execute(stderr=subprocess.DEVNULL)
    name = path.relative_to(ROOT / "notebooks").with_suffix("").as_posix()
    return time.perf_counter() - start, float(notebook.cells[-1].outputs[0].text), name


def _sheets(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        sheets.write(Path(folder), sheets.chosen(["oxen", "saw"]), count, 1, "Benchmark")


def build_folder(folder: Path) -> None:
    """Build the book from nothing in ``folder``, then again after one chapter changes."""
    clean = _build(copy_sources(folder))
    with (folder / "notebooks/2-saw/03-spindle.ipynb").open("a") as chapter:
        chapter.write("\n")
    print("| Step | Time (s) |\n|---|---|")
    print(
        f"| Clean build | {clean:.0f} |\n| Rebuild after one changed chapter | {_build(folder):.0f} |"
    )


def print_folder(folder: Path) -> None:
    """Make the whole PDF in ``folder``."""
    start = time.perf_counter()
    printed = pdf.make_pdf(copy_sources(folder))
    seconds, pages = time.perf_counter() - start, PdfReader(printed).pages
    print("| The PDF | Time (s) | Pages | Size (MB) |\n|---|---|---|---|")
    print(f"| | {seconds:.0f} | {len(pages)} | {printed.stat().st_size / 1e6:.0f} |")


def report() -> None:
    largest_files = sorted(NOTEBOOKS, key=lambda path: path.stat().st_size)[-6:]
    runs = [_run(path) for path in sorted({*largest_files, *sample(NOTEBOOKS, 6)})]
    slowest, largest = max(runs), max(runs, key=lambda run: run[1])
    print("| Notebook | Time (s) | Memory (MB) |\n|---|---|---|")
    for label, (seconds, memory, name) in (("Slowest", slowest), ("Largest", largest)):
        print(f"| {label}: {name} | {seconds:.1f} | {memory:.0f} |")
    few, many = medians({str(n): partial(_sheets, n) for n in (40, 400)}, rounds=3).values()
    print("\n| Sheets of ten exercises | 40 (s) | 400 (s) | Ratio |\n|---|---|---|---|")
    print(f"| with their key | {few:.2f} | {many:.2f} | {many / few:.1f} |")
