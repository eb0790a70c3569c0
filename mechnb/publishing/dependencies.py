"""The files that a chapter's results depend on, so that a rebuild runs no more than it must."""

import ast
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from nbformat import NotebookNode

from mechnb._released import MOVED
from mechnb.publishing.assets import PACKAGE, package_files

_DATA = {".csv", ".json", ".py", ".txt", ".xlsx"}
# .importlinter keeps the errata from these
_NOT_PRINTED = {"exercises", "explorers", "problems", "sketches", "tasks"}


@cache
def _owner(path: Path) -> str | None:
    """The room that a file of the package is in, or the part that shares it, if either."""
    floor, *inside = path.relative_to(PACKAGE).parts
    if floor != "chapters" or len(inside) < 3:
        return None
    return ".".join(["mechnb", floor, *inside[: 1 if inside[1] == "shared" else 2]])


def files_behind(modules: Iterable[str]) -> list[Path]:
    """The package's files, less those of the rooms that importing ``modules`` cannot reach."""
    names = {f"{new}." for module in modules for new in MOVED.get(module, [module])}

    @cache
    def reached(module: str) -> bool:
        return any(name.startswith(f"{module}.") or f"{module}.".startswith(name) for name in names)

    def needed(path: Path) -> bool:
        if not (owner := _owner(path)) or reached(owner) or reached("mechnb.publishing"):
            return True
        in_room = path.relative_to(PACKAGE).with_suffix("").parts[3]
        return reached("mechnb.reference.errata") and in_room not in _NOT_PRINTED

    return list(filter(needed, package_files()))


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Those at every depth. It is several times as quick as ``ast.walk``."""
    for name in ("body", "orelse", "finalbody", "handlers", "cases"):
        for inner in getattr(node, name, ()):
            yield inner
            yield from _statements(inner)


def imported(code: str) -> set[str]:
    """The dotted names that code imports, with "mechnb" if they cannot all be told."""
    try:
        tree = ast.parse(code)
    except SyntaxError:  # IPython's own syntax, such as %run
        return {"mechnb"}
    names = {"mechnb"} if "import_module" in code or "__import__" in code else set()
    for node in _statements(tree):
        if isinstance(node, ast.Import):
            names |= {each.name for each in node.names}
        elif isinstance(node, ast.ImportFrom):
            module = node.module or ""
            names |= {module if module in MOVED else f"{module}.{x.name}" for x in node.names}
    return {name for name in names if name.partition(".")[0] == "mechnb"}


def files_of(path: Path, notebook: NotebookNode) -> list[Path]:
    """The notebook, the data and code beside it, and its share of the package."""
    beside = sorted(
        each for each in path.parent.iterdir() if each.suffix in _DATA and each.is_file()
    )
    cells = (cell.source for cell in notebook.cells if cell.cell_type == "code")
    modules = {name for code in cells for name in imported(code)}
    if any(each.suffix == ".py" for each in beside):  # it may import any room
        modules.add("mechnb")
    return [path, *beside, *files_behind(modules)]
