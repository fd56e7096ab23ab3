"""Set up a private environment in .venv, and run a task in it.

python3 build.py serve [--port N] [--no-open]
python3 build.py site --out DIR
python3 build.py test [PYTEST ARGUMENTS]
python3 build.py bench [--data DIR] [--only PART] [--rounds N]
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FOR_BUILDING = ROOT / "pysrc/sitebuild/requirements.txt"
FOR_TESTING = ROOT / "tests/requirements.txt"
NEEDS = {
    "serve": [FOR_BUILDING],
    "site": [FOR_BUILDING],
    "test": [FOR_BUILDING, FOR_TESTING],
    "bench": [FOR_BUILDING, FOR_TESTING],
}


def install(requirements: Path) -> None:
    stamp = ENVIRONMENT / f"installed-{requirements.parent.name}.txt"
    if stamp.exists() and stamp.read_bytes() == requirements.read_bytes():
        return
    print(f"Installing {requirements.relative_to(ROOT)}", flush=True)
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check", "--quiet"]
    if subprocess.call([*pip, "install", "-r", str(requirements)]):
        sys.exit("pip failed, for the reason above. The first run needs a network.")
    stamp.write_bytes(requirements.read_bytes())


def main(words: list[str]) -> int:
    if not words or words[0] not in NEEDS:
        print(__doc__)
        return 0 if words[:1] in (["-h"], ["--help"]) else 2
    if sys.version_info < (3, 11):  # noqa: UP036 - an older Python must get this far
        sys.exit("Repetend needs Python 3.11 or later.")
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("installed-*")):
        venv.create(ENVIRONMENT, clear=True, with_pip=True, symlinks=os.name != "nt")
    for requirements in NEEDS[words[0]]:
        install(requirements)
    command = [str(PYTHON), "-m", "sitebuild", *words]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "pysrc")}
    if os.name != "nt":
        os.execve(PYTHON, command, environment)  # so that ending this process ends the server
    return subprocess.call(command, env=environment)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
