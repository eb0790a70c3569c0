"""The package's source, cut into what a page's sliders need and what its cells need."""

import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from mechnb._released import MOVED
from mechnb.publishing.assets import PACKAGE, package_files, script
from mechnb.publishing.dependencies import imported

_ENTRIES = "mechnb._browser", "mechnb.exercises._html", "mechnb.explorers._html"


@cache
def _file(module: str) -> Path | None:
    base = PACKAGE.parent.joinpath(*module.split("."))
    return next((x for x in (base / "__init__.py", base.with_suffix(".py")) if x.is_file()), None)


@cache
def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def forget() -> None:
    """Read the files again, for a new build."""
    for kept in (_file, _text, _direct):
        kept.cache_clear()


@cache
def _direct(module: str) -> set[str]:
    path = _file(module)
    own = imported(_text(path)) if path else set(MOVED.get(module, ()))
    return own | {module.rpartition(".")[0]} - {""}


def _reached(modules: Iterable[str]) -> set[Path]:
    """These modules' files, those of all that they import, and the tables beside any of them."""
    seen, waiting = set(), list(modules)
    while waiting:
        if (module := waiting.pop()) not in seen:
            seen.add(module)
            waiting += _direct(module)
    files = {path for module in seen if (path := _file(module))}
    return files | {table for folder in {x.parent for x in files} for table in folder.glob("*.csv")}


def _packed(paths: Iterable[Path]) -> bytes:
    texts = {path.relative_to(PACKAGE.parent).as_posix(): _text(path) for path in sorted(paths)}
    return json.dumps(texts, ensure_ascii=False).encode()


def for_forms(modules: Iterable[str]) -> str:
    """All that the explorers and exercises of these modules need."""
    return script({"forms.json": _packed(_reached([*_ENTRIES, *modules]))})


def _is_shared(path: Path) -> bool:
    return path.relative_to(PACKAGE).parts[0] not in ("chapters", "reference")


def for_all_cells() -> str:
    """The package but for its rooms, so that a reader's cell can import any formula."""
    return script({"library.json": _packed(filter(_is_shared, package_files()))})


def room_for(cells: Iterable[str]) -> bytes:
    """What :func:`for_all_cells` lacks for a chapter with this code in its cells."""
    modules = {name for code in cells for name in imported(code)}
    return _packed(path for path in _reached(modules) if not _is_shared(path))
