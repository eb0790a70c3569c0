"""What the built book runs on: Pyodide for the sliders, and three.js for the machines in 3D."""

import hashlib
import shutil
import tempfile
import zipfile
from pathlib import Path

from mechnb.display._npm import Package, cache_folder, node
from mechnb.display._three import THREE
from mechnb.publishing import PublishingError

VERSION = "314.0.8"
PYODIDE = Package(
    "pyodide", VERSION, "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
)

_PRECOMPILER = Path(__file__).with_name("precompile.mjs")
_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)


def fetch() -> None:
    """Download both, unless good copies are in the cache."""
    for package, purpose in (PYODIDE, "runs the sliders"), (THREE, "draws the machines"):
        if package.is_kept:
            continue
        name = f"{package.name} {package.version}, which {purpose}"
        print(f"Downloading {name}. This is done once.", flush=True)
        try:
            package.fetch()
        except OSError as error:
            raise PublishingError(
                f"{name}, could not be had:\n{error}\n\n"
                "Try again when you are online, or copy this folder from another machine:\n"
                f"  {cache_folder()}\nor build the book with still pictures:\n"
                "  python run.py book --still      (or: mechnb book DIR --still)"
            ) from error


def edition(*recipes: Path) -> str:
    """A name for what this runtime's precompiler makes, with the help of these other programs."""
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in (_PRECOMPILER, *recipes)))
    return f"{VERSION}-{digest.hexdigest()[:8]}"


def precompile(files: dict[str, bytes], scratch: Path, *arguments: str) -> Path:
    """Run precompile.mjs in ``scratch``, on the runtime of these ``files``. Gives the zip that it writes."""
    (scratch / "package").mkdir()
    for name, content in files.items():
        (scratch / "package" / name).write_bytes(content)
    shutil.copy(_PRECOMPILER, scratch)
    node("node", ["precompile.mjs", *arguments], scratch)
    return scratch / "library.zip"


def _precompiled(files: dict[str, bytes]) -> bytes:
    """The standard library with its start-up modules as bytecode, or as it came if Node cannot run."""
    kept = cache_folder() / f"library-{edition()}.zip"
    try:
        if not zipfile.is_zipfile(kept):
            with tempfile.TemporaryDirectory(dir=kept.parent) as scratch:
                precompile(files, Path(scratch)).replace(kept)
        return kept.read_bytes()
    except OSError as error:
        print(f"The sliders will start more slowly, because Node could not be run:\n{error}")
        return files["python_stdlib.zip"]


def files() -> dict[str, bytes]:
    """What a browser needs to start Python, by file name."""
    found = PYODIDE.read(*_FILES)
    return found | {"python_stdlib.zip": _precompiled(found)}
