"""Everything that must pass: linters, type checkers and all the tests."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from .assemble import built_site
from .browsers import install_browsers, install_debian_browsers
from .environment import ROOT, prepare_for_testing
from .tools import PACKAGES, install_packages, node, python

MOST_WORKERS = 4  # Each runs a browser with Pyodide in it.
LOWEST_PRIORITY = 19


def check_everything(pytest_arguments: list[str]) -> None:
    with ThreadPoolExecutor() as meanwhile:
        jobs = [meanwhile.submit(job) for job in (install_debian_browsers, _lint_python)]
        install_packages(for_checks=True)
        node(PACKAGES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".", "../tests")
        built_site()
        for job in jobs:
            job.result()
    install_browsers()
    # A further worker would fill the waits, but costs more than that in browsers of its own.
    workers = str(min(MOST_WORKERS, os.cpu_count() or 1))
    command = [sys.executable, "-m", "pytest", "-m", "", "-n", workers, "-rs", *pytest_arguments]
    with subprocess.Popen(command, cwd=ROOT) as tests:
        try:
            _check_types()
        except subprocess.CalledProcessError:
            tests.terminate()
            raise
    if tests.returncode:
        raise subprocess.CalledProcessError(tests.returncode, command)


def _lint_python() -> None:
    prepare_for_testing()
    python("-m", "ruff", "check")
    python("-m", "ruff", "format", "--check")


def _check_types() -> None:
    """The checkers yield to the tests, and use the moments in which one of them waits."""
    if sys.platform != "win32":
        os.nice(LOWEST_PRIORITY)
    node(PACKAGES / "typescript/bin/tsc")
    python("-m", "mypy")
