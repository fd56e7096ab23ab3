"""The licences of everything that the site ships.

They are files in `licences`, because the wheel's metadata must name them before any build has run.
`python -m sitebuild.licences` rewrites the one that is gathered from the packages.
"""

import json
import zipfile
from collections.abc import Iterator

from .environment import ROOT
from .runtime import micropip_wheel
from .tools import SITE, install_packages

FOLDER = ROOT / "licences"
GATHERED = FOLDER / "packages.txt"
NOTICES = [ROOT / "LICENSE", *sorted(FOLDER.glob("*.txt"))]


def licences() -> str:
    return _titled("Repetend", "\n".join(file.read_text("utf-8") for file in NOTICES))


def package_licences() -> str:
    return "\n".join(_titled(*part) for part in (*_micropip_licences(), *_npm_licences()))


def _titled(name: str, text: str) -> str:
    lines = (line.rstrip() for line in text.strip().splitlines())
    return "\n".join([name, "=" * len(name), *lines, ""])


def _micropip_licences() -> Iterator[tuple[str, str]]:
    with zipfile.ZipFile(micropip_wheel()) as archive:
        for name in sorted(name for name in archive.namelist() if "LICENSE" in name):
            text = archive.read(name).decode()
            if "/_vendored/" in name:
                yield f"{name.partition('/_vendored/')[2]} (in micropip)", text
            else:
                yield "micropip", f"Source code: https://github.com/pyodide/micropip\n\n{text}"


def _npm_licences() -> Iterator[tuple[str, str]]:
    lock = json.loads((SITE / "package-lock.json").read_text("utf-8"))
    for path, package in lock["packages"].items():
        # The build needs the bundler, but the site holds none of it.
        if path and not package.get("dev") and "esbuild" not in path:
            for file in sorted((SITE / path).glob("[Ll][Ii][Cc][Ee][Nn]*")):
                yield path.rpartition("node_modules/")[2], file.read_text("utf-8")


if __name__ == "__main__":
    install_packages()
    GATHERED.write_text(package_licences(), "utf-8", newline="\n")
