"""The tasks of build.py, once their environment is set up."""

import os
import subprocess
import sys
from pathlib import Path

from repetend.cli import exit_status
from repetend.terminal import hosting
from repetend.terminal.arguments import Parser

from .assemble import built_site
from .checks import check_everything
from .environment import ROOT, prepare_for_testing


def run_task(task: str, words: list[str]) -> None:
    if task == "serve":
        hosting.serve(words, built_site())
    elif task == "site":
        parser = Parser("site", "Write the static site.")
        parser.add_argument("--out", type=Path, required=True, metavar="DIR")
        folder = parser.read(words).out
        hosting.copy_site(built_site(), folder)
    elif task == "messages":
        parser = Parser("messages", "Write every message to a gettext catalogue.")
        parser.add_argument("--out", type=Path, required=True, metavar="FILE")
        file = parser.read(words).out
        prepare_for_testing()
        from .messages import write_messages  # noqa: PLC0415 - Babel has only now been installed

        write_messages(file)
    elif task == "bench":
        prepare_for_testing()
        path = os.pathsep.join(str(ROOT / folder) for folder in ("pysrc", "tests"))
        subprocess.run(
            [sys.executable, "-m", "benchmarks", *words],
            env={**os.environ, "PYTHONPATH": path},
            check=True,
        )
    else:
        check_everything(words)


if __name__ == "__main__":
    try:
        sys.exit(exit_status(lambda: run_task(sys.argv[1], sys.argv[2:])))
    except subprocess.CalledProcessError as failure:
        sys.exit(f"Failed: {' '.join(map(str, failure.cmd))}")
