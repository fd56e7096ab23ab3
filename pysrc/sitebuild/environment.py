"""The private environment in .venv. This runs before it exists, so it needs no package."""

import os
import subprocess
import sys
import venv
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FOR_BUILDING = ROOT / "pysrc/sitebuild/requirements.txt"
FOR_TESTING = ROOT / "tests/requirements.txt"
UV = "uv==0.13.15"
HAS_PIP = find_spec("pip") is not None


def prepare_for_building(*, tests_follow: bool = False) -> None:
    """uv is worth fetching only for the tests' long list."""
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("installed-*")):
        # The requirements bring a pip, and a first one takes seconds to set up.
        venv.create(ENVIRONMENT, clear=True, with_pip=not HAS_PIP, symlinks=os.name != "nt")
    _install(FOR_BUILDING, _with_uv_or_pip if tests_follow else _with_pip)


def prepare_for_testing() -> None:
    _install(FOR_TESTING, _with_uv_or_pip)


def _install(requirements: Path, installer: Callable[[str, str], bool]) -> None:
    stamp = ENVIRONMENT / f"installed-{requirements.parent.name}.txt"
    if stamp.exists() and stamp.read_bytes() == requirements.read_bytes():
        return
    print(f"Installing {requirements.relative_to(ROOT)}", flush=True)
    if not installer("-r", str(requirements)):
        sys.exit("pip failed, for the reason above. The first run needs a network.")
    stamp.write_bytes(requirements.read_bytes())


def _with_pip(*wanted: str) -> bool:
    pip = [sys.executable if HAS_PIP else str(PYTHON), "-m", "pip", "--python", str(PYTHON)]
    pip += ["--disable-pip-version-check", "--quiet"]
    # Few of the modules are ever imported, and Python compiles those as it meets them.
    return subprocess.call([*pip, "install", "--no-compile", *wanted]) == 0


def _with_uv_or_pip(*wanted: str) -> bool:
    """uv is much quicker, but only pip knows a mirror that pip's settings name."""
    uv = PYTHON.with_stem("uv")
    command = [str(uv), "--quiet", "pip", "install", "--python", str(PYTHON), *wanted]
    has_uv = uv.exists() or _with_pip(UV)
    return (has_uv and subprocess.call(command) == 0) or _with_pip(*wanted)
