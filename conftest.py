"""nbval runs the notebooks that the book lists, and not a reader's own copies beside them."""

import gc
import os
from pathlib import Path
from typing import Any

import nbval.kernel
import pytest

from mechnb.publishing.notebooks import LESS_COLLECTING
from tests.support import NOTEBOOKS

os.environ.setdefault(
    "OPENBLAS_NUM_THREADS", "1"
)  # its idle threads spin, on cores that are needed
pytest.register_assert_rewrite("tests.browser.cells")


_start_kernel = nbval.kernel.start_new_kernel


def _start_kernel_or_another(*given: Any, **named: Any) -> Any:
    """A kernel dies at birth if another process takes a port that was chosen for it."""
    named["extra_arguments"] = [LESS_COLLECTING]
    try:
        return _start_kernel(*given, **named)
    except RuntimeError:
        return _start_kernel(*given, **named)


def pytest_configure(config: pytest.Config) -> None:
    gc.set_threshold(50_000)  # by default, Python looks for garbage at every 700 new objects
    nbval.kernel.pformat = type  # it lays out each message, pictures and all, for a log that is off
    nbval.kernel.start_new_kernel = _start_kernel_or_another
    if config.pluginmanager.hasplugin("xdist"):
        config.pluginmanager.import_plugin("tests.scheduling")


def pytest_ignore_collect(collection_path: Path) -> bool | None:
    return True if collection_path.suffix == ".ipynb" and collection_path not in NOTEBOOKS else None


def pytest_collection_finish() -> None:
    gc.freeze()  # or every full collection of garbage goes through all the modules and tests


def pytest_unconfigure() -> None:
    gc.unfreeze()  # or manifold3d would report the cached meshes as leaks
