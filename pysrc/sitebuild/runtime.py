"""Python for the browser: Pyodide, micropip, and our own wheel."""

import shutil
from pathlib import Path

from .tools import CACHE, PACKAGES, node, python

MICROPIP = "0.11.1"
PYODIDE_PYTHON = "3.14"
PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)


def write_runtime(folder: Path) -> None:
    folder.mkdir()
    for name in PYODIDE_FILES:
        # Many hosts have no type for .mjs, and a browser runs no module without one.
        shutil.copy(PACKAGES / "pyodide" / name, folder / name.replace(".mjs", ".js"))
    # Without its hook, the wheel holds no copy of the site.
    python("-m", "hatchling", "build", "-t", "wheel", "-d", folder, HATCH_BUILD_NO_HOOKS="1")
    (wheel,) = folder.glob("repetend-*.whl")
    shutil.copy(micropip_wheel(), folder)
    node("precompile.js", Path(__file__).with_name("bytecode.py"), folder)
    (folder / "wheel.txt").write_text(wheel.name)


def micropip_wheel() -> Path:
    wheel = CACHE / f"micropip-{MICROPIP}-py3-none-any.whl"
    if not wheel.exists():
        pip = ("-m", "pip", "--disable-pip-version-check", "--quiet", "download", "--no-deps")
        for_pyodide = ("--python-version", PYODIDE_PYTHON, "--only-binary=:all:")
        python(*pip, *for_pyodide, "--dest", CACHE, f"micropip=={MICROPIP}")
    return wheel
