"""Put the site together. Each build's assets have a folder of their own, so no two can mix."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from repetend.inputs.library import FOLDER, LIBRARY
from repetend.notebook.script import SCRIPT

from .cache import cached, forget
from .catalogue import write_catalogue
from .environment import ROOT
from .lesson_files import is_of_an_article, lesson_folders
from .library import fetch_library
from .licences import NOTICES, licences
from .notebook import write_script
from .pages import index_page, integrity, single_file
from .runtime import write_runtime
from .tools import SITE, digest, files_under, install_packages, node

PYTHON_SOURCES = [
    *files_under(ROOT / "pysrc"),
    ROOT / "pyproject.toml",
    SITE / "package-lock.json",
    SITE / "precompile.js",
]
HOSTS_MAY_REWRITE = (".css", ".js", ".json", ".txt")  # by minifying, or by changing line ends


def built_site() -> Path:
    """The folder that holds the site, built now unless its sources are unchanged."""
    version = digest([*PYTHON_SOURCES, *NOTICES, *files_under(SITE)])
    if not all((FOLDER / entry.file).exists() for entry in LIBRARY.values()):
        fetch_library()
    if not SCRIPT.exists():
        forget("site")
    return cached("site", version, lambda folder: write_site(folder, version))


def write_site(folder: Path, version: str) -> None:
    print("Building the site", flush=True)
    install_packages()
    assets = folder / "assets" / version
    for part in _python_parts():
        shutil.copytree(part, assets, dirs_exist_ok=True)
    write_catalogue(assets)
    node("bundle.js", assets)
    write_script(
        _take(assets / "notebook.js"), _take(assets / "notebook.css"), assets / "catalogue.json"
    )
    (assets / "licences.txt").write_text(licences(), "utf-8")
    guard, service_worker = _take(assets / "guard.js"), _take(assets / "sw.js")
    (folder / "index.html").write_text(index_page(f"assets/{version}", guard), "utf-8")
    (folder / "repetend.html").write_text(single_file(assets, guard), "utf-8")
    files = {file.relative_to(folder).as_posix(): file for file in files_under(assets)}
    hashes = {
        path: integrity(file.read_bytes())
        for path, file in files.items()
        if file.suffix not in HOSTS_MAY_REWRITE
    }
    build = {"version": version, "files": list(files), "hashes": hashes}
    (folder / "sw.js").write_text(f"const BUILD = {json.dumps(build)};\n{service_worker}", "utf-8")
    (folder / ".nojekyll").touch()


def _take(bundle: Path) -> str:
    """The text of a bundle that does not belong among the assets."""
    text = bundle.read_text("utf-8").strip()
    bundle.unlink()
    return text


def _python_parts() -> list[Path]:
    """Other processes do the work, so the runtime and the lessons are built side by side."""
    version = digest(file for file in PYTHON_SOURCES if not is_of_an_article(file))
    cached("library", version, lambda _: fetch_library())
    with ThreadPoolExecutor() as meanwhile:
        runtime = meanwhile.submit(
            cached, "runtime", version, lambda folder: write_runtime(folder / "python")
        )
        return [*lesson_folders(), runtime.result()]
