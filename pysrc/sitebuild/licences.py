"""The licences of everything that the site ships."""

import json
import zipfile
from collections.abc import Iterator

from .runtime import micropip_wheel
from .tools import ROOT, SITE

# Pyodide's package holds no licence file. Its terms are micropip's, which follow in full.
PYODIDE = """\
Mozilla Public License 2.0, printed below under micropip.
Source code: https://github.com/pyodide/pyodide
Pyodide contains CPython, under the Python Software Foundation License, and the libraries
that CPython credits with it: https://docs.python.org/3/license.html"""


def licences() -> str:
    with zipfile.ZipFile(micropip_wheel()) as archive:
        names = [name for name in archive.namelist() if "LICENSE" in name]
        micropip = "\n".join(archive.read(name).decode() for name in names)
    ours = (ROOT / "LICENSE").read_text("utf-8")
    parts = [("Repetend", ours), ("Pyodide", PYODIDE), ("micropip", micropip), *_npm_licences()]
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n{text.strip()}" for name, text in parts) + "\n"


def _npm_licences() -> Iterator[tuple[str, str]]:
    lock = json.loads((SITE / "package-lock.json").read_text("utf-8"))
    for path, package in lock["packages"].items():
        if path and not package.get("dev"):
            name = f"{path.rpartition('node_modules/')[2]} {package['version']}"
            for file in sorted((SITE / path).glob("[Ll][Ii][Cc][Ee][Nn]*")):
                yield name, file.read_text("utf-8")
