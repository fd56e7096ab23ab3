"""The private environment in .venv. This runs before it exists, so it needs no package."""

import os
import subprocess
import sys
import venv
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FOR_BUILDING = ROOT / "pysrc/sitebuild/requirements.txt"
FOR_TESTING = ROOT / "tests/requirements.txt"
HAS_PIP = find_spec("pip") is not None


def prepare_for_building() -> None:
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("installed-*")):
        # The requirements bring a pip, and a first one takes seconds to set up.
        venv.create(ENVIRONMENT, clear=True, with_pip=not HAS_PIP, symlinks=os.name != "nt")
    _install(FOR_BUILDING)


def prepare_for_testing() -> None:
    _install(FOR_TESTING)


def _install(requirements: Path) -> None:
    stamp = ENVIRONMENT / f"installed-{requirements.parent.name}.txt"
    if stamp.exists() and stamp.read_bytes() == requirements.read_bytes():
        return
    print(f"Installing {requirements.relative_to(ROOT)}", flush=True)
    pip = [sys.executable if HAS_PIP else str(PYTHON), "-m", "pip", "--python", str(PYTHON)]
    pip += ["--disable-pip-version-check", "--quiet"]
    # Few of the modules are ever imported, and Python compiles those as it meets them.
    if subprocess.call([*pip, "install", "--no-compile", "-r", str(requirements)]):
        sys.exit("pip failed, for the reason above. The first run needs a network.")
    stamp.write_bytes(requirements.read_bytes())
