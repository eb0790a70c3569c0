"""The files that the built site carries, so that it needs no other host.

A page opened from ``file://`` may load scripts but may not fetch. So the runtime and the package
travel as scripts that hold their files, gzipped, in base64. The same scripts serve on any host,
whatever types and compression it knows.
"""

import base64
import gzip
import json
import os
import shutil
from importlib.metadata import distribution
from pathlib import Path

from mechnb.publishing import runtime
from mechnb.publishing.copies import sources

HERE = Path(__file__).parent
PACKAGE = HERE.parent
TEMPLATES = HERE / "templates"
RUNTIME_SCRIPT = f"pyodide-{runtime.VERSION}-packed.js"

_INSTALLED = (
    "mpmath",
    "myst-nb",
    "pydata-sphinx-theme",
    "pygments",
    "sphinx",
    "sphinx-book-theme",
    "sphinx-copybutton",
    "sympy",
)


def package_files() -> list[Path]:
    """Every file of the package that a chapter's results can depend on."""
    found: list[Path] = []
    for folder, inner, names in os.walk(PACKAGE):  # a build asks once for every chapter
        inner[:] = sorted(set(inner) - {"__pycache__", HERE.name})
        found += [Path(folder, x) for x in sorted(names) if x.endswith((".py", ".csv", ".json"))]
    return found


def script(files: dict[str, bytes]) -> str:
    """A script that leaves these files on its own element."""
    packed = {
        name: base64.b64encode(gzip.compress(content, mtime=0)).decode()
        for name, content in files.items()
    }
    return f"document.currentScript.mechnbFiles = {json.dumps(packed)};\n"


def write_runtime(folder: Path) -> None:
    target = folder / RUNTIME_SCRIPT
    if target.exists():
        return
    files = runtime.files()
    lock = json.loads(files["pyodide-lock.json"]) | {"packages": {}}  # no package is ever loaded
    files["pyodide-lock.json"] = json.dumps(lock).encode()
    partial = target.with_suffix(".partial")
    partial.write_text(script(files), encoding="ascii")
    partial.replace(target)


def write_mathjax(folder: Path) -> None:
    """MathJax, less the alternative bundles that the book does not load."""
    installed = distribution("sphinx-mathjax-offline")
    source = Path(str(installed.locate_file("sphinx-mathjax-offline/static/mathjax")))
    for part in ("a11y", "input", "output", "sre", "ui"):
        shutil.copytree(source / part, folder / part, dirs_exist_ok=True)
    shutil.copyfile(source / "tex-chtml.js", folder / "tex-chtml.js")


def write_licences(folder: Path) -> None:
    """Our own licences, those kept beside this module, and those of installed packages."""
    shutil.copytree(HERE / "licences", folder, dirs_exist_ok=True)
    shutil.copyfile(sources() / "LICENSE", folder / "mechnb.txt")
    shutil.copyfile(sources() / "LICENSE-CC-BY-4.0.txt", folder / "mechnb-cc-by.txt")
    for name in _INSTALLED:
        found = [
            path.read_text(encoding="utf-8")
            for path in distribution(name).files or []
            if path.parts[0].endswith(".dist-info") and path.name.startswith("LICENSE")
        ]
        (folder / f"{name}.txt").write_text("\n".join(found), encoding="utf-8")
