import os
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect, sync_playwright

from mechnb.publishing.browser import MISSING, WEBGL, find_chromium
from tests.browser.harness import PATIENCE, hosted, watched_page
from tests.support import OXEN, ROOT, short_book

ONE_PROCESS = "--process-per-site"  # so the tabs of a context share the code that they compile
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def chromium():
    program = find_chromium()
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(MISSING)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=[*WEBGL, ONE_PROCESS])


@pytest.fixture
def new_page(chromium):
    """Opens pages, each in a browser of its own."""
    contexts = []

    def make(**options):
        contexts.append(chromium.new_context(**options))
        return watched_page(contexts[-1])

    yield make
    for context in contexts:
        context.close()


@pytest.fixture(scope="session")
def site(chromium, tmp_path_factory):
    """The book, built as a reader builds it, by the first of xdist's workers to ask for it."""
    own = tmp_path_factory.getbasetemp()
    shared = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "site"
    draft, faults = shared / "draft", shared / "faults"
    try:
        shared.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + 3600
        while not faults.exists() and time.monotonic() < deadline:
            time.sleep(0.5)
    else:
        command = [sys.executable, "-m", "mechnb.publishing", "book", ".", "--strict"]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, errors="replace")
        report = f"The build failed.\n{done.stdout[-2000:]}{done.stderr[-4000:]}"
        draft.write_text(report if done.returncode else "", "utf-8")
        draft.replace(faults)
    if report := faults.read_text("utf-8"):
        pytest.fail(report)
    return ROOT / "_build" / "html"


@pytest.fixture(scope="session")
def host(site):
    with hosted(site) as address:
        yield address


@pytest.fixture
def oxen_book(tmp_path_factory):
    """The page of a book that has only the chapter on the oxen."""
    folder = short_book(tmp_path_factory.mktemp("book"))
    command = [sys.executable, "-m", "mechnb.publishing", "book", str(folder)]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    return (folder / "_build/html" / OXEN).with_suffix(".html")
