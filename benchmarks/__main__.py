"""Print the benchmark's tables. docs/performance.md gives the method."""

import argparse
import os
import platform
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from benchmarks import book, cells, lab, models, sliders, visits
from mechnb.publishing.browser import MISSING, WEBGL, find_chromium

IN_BROWSER: dict[str, Callable[[Browser, Path], None]] = {
    "sliders": sliders.report,
    "visits": visits.report,
    "slow-link": visits.report_slow_link,
    "cells": cells.report,
    "models": models.report,
    "lab": lab.report,
}
PARTS = ("beams", "notebooks", "build", *IN_BROWSER, "pdf")


def _options() -> tuple[set[str], Path | None]:
    parser = argparse.ArgumentParser(prog="python run.py bench")
    parser.add_argument(
        "--only",
        nargs="+",
        choices=(*PARTS, "pages"),
        default=PARTS,
        metavar="PART",
        help=f"any of {', '.join(PARTS)}; pages is build and those in a browser",
    )
    parser.add_argument("--site", type=Path, help="a site that is built, such as _build/html")
    options = parser.parse_args()
    parts, site = set(options.only), options.site
    if site and not any(site.glob("_static/mechnb/pyodide-*.js")):
        parser.error(f"{site} is not a built site with live pages. Name the folder _build/html.")
    if "pages" in parts:
        parts |= set(IN_BROWSER)
    if not site and parts & (IN_BROWSER.keys() - {"lab"}):
        parts.add("build")
    return parts, site and site.resolve()


def _measure(part: str, folder: Path, site: Path) -> None:
    if part == "beams":
        from benchmarks import beams  # the other parts need none of its packages

        beams.report()
    elif part == "notebooks":
        book.report()
    elif part == "build":
        book.build_folder(folder)
    elif part == "pdf":
        book.print_folder(folder)
    else:
        program = find_chromium() or sys.exit(MISSING)
        with sync_playwright() as playwright:
            chromium = playwright.chromium.launch(executable_path=program, args=WEBGL)
            IN_BROWSER[part](chromium, site)
            print(f"\nChromium {chromium.version}")


def main() -> None:
    parts, site = _options()
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as folder:
        for part in (each for each in PARTS if each in parts):
            print(flush=True)
            start = time.perf_counter()
            _measure(part, Path(folder), site or Path(folder, "_build", "html"))
            print(f"({part} took {time.perf_counter() - start:.0f} s)", flush=True)


if __name__ == "__main__":
    main()
