"""sympy and mpmath for the page's Python: without tests or docstrings, and compiled where it counts."""

import ast
import io
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from mechnb.display._npm import cache_folder
from mechnb.publishing import runtime
from mechnb.publishing.assets import script

# Subjects that no course in machine design needs, and that ``import sympy`` does not load.
_LEFT_OUT = {
    "autolev", "benchmarks", "biomechanics", "categories", "crypto", "diffgeom", "hep", "liealgebras",
    "optics", "quantum", "stats", "tests", "_antlr",
}  # fmt: skip


@cache
def script_name() -> str:
    """It changes with all that the script is made from, so that no cache serves an old one."""
    recipe = runtime.edition(Path(__file__))
    return f"sympy-{version('sympy')}-{version('mpmath')}-{recipe}.js"


def _bare(source: str) -> str:
    """The source with each long docstring left blank."""
    lines, waiting = source.split("\n"), list[Any]([ast.parse(source)])
    while waiting:
        owner = waiting.pop()
        waiting += [x for x in owner.body if isinstance(x, ast.ClassDef | ast.FunctionDef)]
        if (
            ast.get_docstring(owner, clean=False)
            and (text := owner.body[0]).end_lineno > text.lineno
        ):
            blank = [" " * text.col_offset + '" "'] + [""] * (text.end_lineno - text.lineno)
            lines[text.lineno - 1 : text.end_lineno] = blank
    return "\n".join(lines)


def _sources() -> Iterator[tuple[str, str]]:
    for package in ("sympy", "mpmath"):
        found = find_spec(package)
        assert found and found.origin
        top = Path(found.origin).parent
        for path in sorted(top.rglob("*.py")):
            name = path.relative_to(top.parent)
            if not _LEFT_OUT & set(name.parts):
                yield name.as_posix(), _bare(path.read_text(encoding="utf-8"))


def _archive() -> tuple[bytes, bool]:
    """A zip to import from, and whether Node could be run to compile it."""
    plain = io.BytesIO()
    with zipfile.ZipFile(plain, "w") as archive:
        for name, source in _sources():
            archive.writestr(zipfile.ZipInfo(name), source)
    try:
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "algebra.zip").write_bytes(plain.getvalue())
            compiled = runtime.precompile(runtime.files(), Path(scratch), "algebra.zip")
            return compiled.read_bytes(), True
    except OSError as error:
        print(f"The pages' cells will start more slowly, because Node could not be run:\n{error}")
        return plain.getvalue(), False


def write(folder: Path) -> None:
    """Put the script in ``folder``. It takes a while to make, so it is kept in the cache."""
    kept, target = cache_folder() / script_name(), folder / script_name()
    for old in set(folder.glob("sympy-*.js")) - {target}:
        old.unlink()
    if kept.exists():
        shutil.copyfile(kept, target)
        return
    print("Packing sympy for the pages' cells. This is done once.", flush=True)
    archive, compiled = _archive()
    target.write_text(script({"algebra.zip": archive}), encoding="ascii")
    if compiled:
        with tempfile.TemporaryDirectory(dir=kept.parent) as scratch:
            Path(shutil.copy(target, scratch)).replace(kept)
