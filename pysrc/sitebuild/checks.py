"""Everything that must pass: linters, type checkers and all the tests."""

import os
from concurrent.futures import ThreadPoolExecutor

from .assemble import built_site
from .browsers import install_browsers, install_debian_browsers
from .environment import prepare_for_testing
from .tools import PACKAGES, install_packages, node, python

MOST_WORKERS = 4  # Each runs a browser with Pyodide in it.


def check_everything(pytest_arguments: list[str]) -> None:
    with ThreadPoolExecutor() as meanwhile:
        jobs = [meanwhile.submit(job) for job in (install_debian_browsers, _check_python)]
        install_packages(for_checks=True)
        node(PACKAGES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".", "../tests")
        node(PACKAGES / "typescript/bin/tsc")
        built_site()
        for job in jobs:
            job.result()
    install_browsers()
    # A further worker would fill the waits, but costs more than that in browsers of its own.
    workers = str(min(MOST_WORKERS, os.cpu_count() or 1))
    python("-m", "pytest", "-m", "", "-n", workers, "-rs", *pytest_arguments)


def _check_python() -> None:
    prepare_for_testing()
    python("-m", "ruff", "check")
    python("-m", "ruff", "format", "--check")
    python("-m", "mypy")
