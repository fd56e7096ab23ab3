"""Everything that must pass: linters, type checkers and all the tests."""

import os

from .assemble import built_site
from .browsers import install_browsers
from .tools import PACKAGES, install_packages, node, python

MOST_WORKERS = 4  # Each runs a browser with Pyodide in it.


def check_everything(pytest_arguments: list[str]) -> None:
    install_packages()
    python("-m", "ruff", "check")
    python("-m", "ruff", "format", "--check")
    python("-m", "mypy")
    node(PACKAGES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".", "../tests")
    node(PACKAGES / "typescript/bin/tsc")
    install_browsers()
    built_site()
    workers = str(min(MOST_WORKERS, os.cpu_count() or 1))
    python("-m", "pytest", "-m", "", "-n", workers, "--dist", "worksteal", "-rs", *pytest_arguments)
