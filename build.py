"""Set up a private environment in .venv, and run a task in it.

python3 build.py serve [--port N] [--no-open]
python3 build.py site --out DIR
python3 build.py messages --out FILE
python3 build.py test [PYTEST ARGUMENTS]
python3 build.py bench [--data DIR] [--only PART] [--rounds N]
"""

import os
import subprocess
import sys
from pathlib import Path

SOURCES = str(Path(__file__).resolve().parent / "pysrc")
TASKS = ("serve", "site", "messages", "test", "bench")


def main(words: list[str]) -> int:
    if not words or words[0] not in TASKS:
        print(__doc__)
        return 0 if words[:1] in (["-h"], ["--help"]) else 2
    if sys.version_info < (3, 11):  # noqa: UP036 - an older Python must get this far
        sys.exit("Repetend needs Python 3.11 or later.")
    sys.path.insert(0, SOURCES)
    from sitebuild.environment import PYTHON, prepare_for_building  # noqa: PLC0415

    prepare_for_building(tests_follow=words[0] == "test")
    command = [str(PYTHON), "-m", "sitebuild", *words]
    environment = {**os.environ, "PYTHONPATH": SOURCES}
    # A task starts many Pythons, which should not each compile the same modules.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    if os.name != "nt":
        os.execve(PYTHON, command, environment)  # so that ending this process ends the server
    return subprocess.call(command, env=environment)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
