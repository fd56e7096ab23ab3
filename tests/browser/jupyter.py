"""A JupyterLab of the test's own, on loopback, that keeps all its files in one folder."""

import contextlib
import json
import secrets
import subprocess
import sys
import time

import nbformat

from browser.driver import PATIENCE_MS
from support import jupyter_environment

UNUSED = [
    *(f"{part}-extension" for part in ("debugger", "extensionmanager", "lsp", "terminal")),
    *(f"{part}-extension:language-server" for part in ("fileeditor", "notebook")),
]
USER = "lab/user-settings/@jupyterlab/apputils-extension"
SETTINGS = {
    f"{USER}/notification.jupyterlab-settings": {"fetchNews": "false", "checkForUpdates": False},
    "labconfig/page_config.json": {
        "buildCheck": False,
        "disabledExtensions": {f"@jupyterlab/{part}": True for part in UNUSED},
    },
}
KERNEL_IS_IDLE = """() =>
  self.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle"
"""
# tests/conftest.py says why this module is kept out.
START = """import runpy, sys
sys.modules["rfc3987_syntax"] = None
runpy.run_module("jupyterlab", run_name="__main__")"""
FLAGS = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--port=0",
    "--expose-app-in-browser",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--ServerApp.jpserver_extensions=jupyter_lsp=False",
    "--ServerApp.terminals_enabled=False",
]


@contextlib.contextmanager
def jupyter_lab(folder):
    """Its address, and the token that opens it."""
    for name, values in SETTINGS.items():
        file = folder / "config" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))
    token = secrets.token_hex()
    environment = jupyter_environment(folder) | {"JUPYTER_TOKEN": token}
    command = [sys.executable, "-c", START, *FLAGS]
    with subprocess.Popen(command, cwd=folder, env=environment) as server:
        try:
            deadline = time.monotonic() + PATIENCE_MS / 1000
            while not any(folder.glob("runtime/jpserver-*-open.html")):
                assert server.poll() is None, "JupyterLab has stopped"
                assert time.monotonic() < deadline, "JupyterLab has not started"
                time.sleep(0.1)
            (record,) = folder.glob("runtime/jpserver-*.json")
            yield f"http://127.0.0.1:{json.loads(record.read_bytes())['port']}/", token
        finally:
            server.terminate()


class Notebook:
    def __init__(self, page, address, token, file, cells):
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        written = [nbformat.v4.new_code_cell(cell) for cell in cells]
        nbformat.write(nbformat.v4.new_notebook(cells=written, metadata=kernel), file)
        self.page = page
        self.cells = page.locator(".jp-Notebook .jp-Cell")
        page.goto(f"{address}lab/tree/{file.name}?token={token}")
        page.wait_for_function(KERNEL_IS_IDLE, polling=100)

    def command(self, name, **arguments):
        self.page.evaluate("words => { jupyterapp.commands.execute(...words) }", [name, arguments])

    def run(self, number):
        """Start a cell, and give its output."""
        self.page.evaluate(
            "at => { jupyterapp.shell.currentWidget.content.activeCellIndex = at }", number
        )
        self.command("notebook:run-cell")
        return self.cells.nth(number).locator(".jp-OutputArea")
