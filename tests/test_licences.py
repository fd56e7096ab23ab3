import json
import re
import subprocess
import sys
import zipfile
from email import message_from_bytes

import pytest

from support import ENVIRONMENT, ROOT

pytestmark = pytest.mark.built
# A name that Pyodide's WebAssembly holds, and the part that it gives away.
LINKED = {
    b"Py_GetCopyright": "CPython",
    b"emscripten_": "Emscripten",
    b"ffi_prep_cif": "libffi",
    b"ZSTD_": "Zstandard",
    b"BZ2_": "bzip2",
    b"lzma_": "XZ Utils",
    b"inflate_copyright": "zlib",
    b"sqlite3_": "SQLite",
    b"mpd_": "mpdecimal",
    b"pyexpat": "Expat",
    b"Hacl_": "HACL*",
    b"hiwire_": "hiwire",
    b"__cxa_": "LLVM",
}
PACKAGES = {
    path.rpartition("node_modules/")[2]: package
    for path, package in json.loads((ROOT / "site/package-lock.json").read_bytes())[
        "packages"
    ].items()
    if path and not package.get("dev") and "esbuild" not in path
}


@pytest.fixture(scope="module")
def assets():
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    return next(built_site().glob("assets/*"))


def test_every_shipped_part_has_its_notice(assets):
    notices = (assets / "licences.txt").read_text("utf-8")
    titles = re.findall(r"^(.+)\n=+$", notices, re.MULTILINE)
    wasm = (assets / "python/pyodide.asm.wasm").read_bytes()
    assert [part for name, part in LINKED.items() if name not in wasm] == []
    parts = [*LINKED.values(), "micropip", *PACKAGES.keys() - {"pyodide"}]
    assert [part for part in parts if not any(title.startswith(part) for title in titles)] == []
    lock = json.loads((assets / "python/pyodide-lock.json").read_bytes())
    assert f"Pyodide {PACKAGES['pyodide']['version']}" in titles
    assert f"CPython {lock['info']['python']}" in titles
    assert "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2" in notices


@pytest.mark.usefixtures("assets")
def test_the_gathered_notices_are_those_of_the_pinned_packages():
    from sitebuild.licences import GATHERED, package_licences  # noqa: PLC0415

    assert GATHERED.read_text("utf-8") == package_licences(), "run python -m sitebuild.licences"


def test_the_wheel_declares_and_holds_every_licence(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, env=ENVIRONMENT | {"HATCH_BUILD_NO_HOOKS": "1"}, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        files = {name.partition(".dist-info/")[2]: name for name in wheel.namelist()}
        metadata = message_from_bytes(wheel.read(files["METADATA"]))
    needed = {"Python-2.0.1", *(package["license"] for package in PACKAGES.values())}
    assert needed <= set(metadata["License-Expression"].split(" AND "))
    notices = {f"licences/{file.name}" for file in (ROOT / "licences").iterdir()}
    assert set(metadata.get_all("License-File")) == {"LICENSE", *notices}
    assert {f"licenses/{name}" for name in notices} <= files.keys()
