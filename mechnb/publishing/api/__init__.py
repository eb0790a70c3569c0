"""The package's reference, by Sphinx's autodoc: a page for each module, in the site's folder ``api``.

It is a Sphinx project of its own, so that it is made again only when the package changes.
"""

import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

from mechnb.publishing import PublishingError, assets, contents
from mechnb.publishing.api.modules import SUBJECTS, modules_of

FOLDER = "api"
OPENING = "notebooks/6-reference/03-formulas"
"""The page that leads to it. A book without that page has no reference."""
PLACE = '<div class="mechnb-api">'
"""Where that page lists the modules."""


def links() -> str:
    def link(name: str) -> str:
        return f'<a href="../../{FOLDER}/{name}.html"><code>{name}</code></a>'

    subjects = (f"<dt>{x}</dt><dd>{', '.join(map(link, modules_of(x)))}</dd>" for x in SUBJECTS)
    index = f'<p><a href="../../{FOLDER}/genindex.html">Every name, from A to Z</a></p>'
    return f"{PLACE}<dl>{''.join(subjects)}</dl>{index}</div>"


def wanted(root: Path) -> bool:
    return root / f"{OPENING}.ipynb" in contents.notebooks(root)


def build(root: Path, site: Path) -> None:
    """Write the reference into ``site``, unless it is there and nothing that it shows has changed."""
    shared = [path for path in assets.package_files() if "chapters" not in path.parts]
    read = [*shared, *sorted(Path(__file__).parent.glob("*.py")), *assets.TEMPLATES.iterdir()]
    read.append(root / "_toc.yml")
    key = hashlib.sha256(b"".join(path.read_bytes() for path in read)).hexdigest()
    work = site.parent / ".api"
    made, stamp = work / "html", work / "key"
    if not (stamp.exists() and stamp.read_text() == key):
        shutil.rmtree(work, ignore_errors=True)
        command = [sys.executable, "-m", f"{__name__}.pages", str(root), str(work)]
        done = subprocess.run(command, capture_output=True, errors="replace")
        if done.returncode:
            raise PublishingError(f"The package's reference was not built:\n{done.stderr[-4000:]}")
        stamp.write_text(key)
    shutil.rmtree(site / FOLDER, ignore_errors=True)
    shutil.copytree(made, site / FOLDER)
