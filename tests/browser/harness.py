"""A static host and a JupyterLab on loopback, for the browser tests and the benchmark."""

import gzip
import io
import os
import secrets
import socket
import subprocess
import sys
import threading
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO

from playwright.sync_api import BrowserContext, Page

PATIENCE = 120_000  # ms. No test here is about speed, and the machine may be busy.
ALL_LIVE = "!document.querySelector(':is(.mechnb-explorer, .mechnb-exercise):not([data-live])')"
IDLE = """![...document.querySelectorAll(".mechnb-cell button:not([hidden])")]
  .some((button) => button.textContent === "Stop")"""
_MECHNB = (sys.executable, "-m", "mechnb.publishing")
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def watched_page(context: BrowserContext) -> Any:
    """A new tab, which keeps its ``errors``, and all that its browser has ``requested`` since."""
    context.set_default_timeout(PATIENCE)
    page: Any = context.new_page()
    page.requested, page.errors = [], []
    context.on("request", lambda request: page.requested.append(request.url))
    page.on("pageerror", lambda error: page.errors.append(str(error)))
    page.on("console", lambda line: line.type == "error" and page.errors.append(line.text))
    return page


def wait(page: Page, condition: str) -> None:
    """Wait until the JavaScript ``condition`` holds. Asking at every frame would slow the page."""
    page.wait_for_function(condition, polling=100)


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


class _Gzipping(_Quiet):
    def send_head(self) -> BinaryIO | None:
        path = Path(self.translate_path(self.path))
        if not path.is_file():
            return super().send_head()
        content = gzip.compress(path.read_bytes(), 6)
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        return io.BytesIO(content)


@contextmanager
def hosted(site: Path, *, gzipped: bool = False) -> Iterator[str]:
    """Serve the folder above ``site``, so that the book is under a sub-path. Gives its address."""
    handler = partial(_Gzipping if gzipped else _Quiet, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        finally:
            server.shutdown()


@contextmanager
def jupyterlab(folder: Path, mechnb: Sequence[str] = _MECHNB) -> Iterator[tuple[str, str]]:
    """Start JupyterLab with ``mechnb lab``, in ``folder``. Gives its address and token."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = [f"--port={port}", "--ServerApp.port_retries=0", "--no-browser", "--allow-root"]
    options += ["--LabApp.expose_app_in_browser=True", "--LabApp.news_url="]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    options += ["--LabApp.extension_manager=readonly"]
    token = secrets.token_hex()
    private = {
        f"JUPYTER_{kind}_DIR": str(folder / f".{kind}") for kind in ("CONFIG", "DATA", "RUNTIME")
    }
    server = subprocess.Popen(
        [*mechnb, "lab", str(folder), *options],
        cwd=folder,
        env=os.environ | private | {"JUPYTER_TOKEN": token},
        stderr=subprocess.DEVNULL,
    )
    address = f"http://127.0.0.1:{port}"
    try:
        for _ in range(600):
            assert server.poll() is None, "JupyterLab did not start"
            try:
                DIRECT.open(f"{address}/api").close()
                break
            except OSError:
                time.sleep(0.2)
        yield address, token
    finally:
        server.terminate()
        server.wait()


def open_chapter(page: Page, address: str, token: str, name: str) -> None:
    """Open a notebook in JupyterLab, and wait for its kernel."""
    page.goto(f"{address}/lab/tree/{name}?token={token}&reset")
    panel = "window.jupyterapp?.shell.currentWidget"
    page.wait_for_function(f"{panel}?.sessionContext?.session?.kernel?.status === 'idle'")


def run_chapter(page: Page, address: str, token: str, name: str) -> None:
    open_chapter(page, address, token, name)
    page.evaluate("""() => { // keep every cell in the page, not only those in view
      const notebook = jupyterapp.shell.currentWidget.content;
      notebook.notebookConfig = { ...notebook.notebookConfig, windowingMode: "none" };
    }""")
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => {})")
