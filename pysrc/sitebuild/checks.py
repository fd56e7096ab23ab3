"""Everything that must pass: linters, type checkers and all the tests."""

import os
from concurrent.futures import ThreadPoolExecutor

from .assemble import built_site
from .browsers import install_browsers
from .tools import PACKAGES, install_packages, node, python

MOST_WORKERS = 4  # Each runs a browser with Pyodide in it.


def check_everything(pytest_arguments: list[str]) -> None:
    with ThreadPoolExecutor() as meanwhile:
        browsers = meanwhile.submit(install_browsers)
        install_packages()
        python("-m", "ruff", "check")
        python("-m", "ruff", "format", "--check")
        node(PACKAGES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".", "../tests")
        node(PACKAGES / "typescript/bin/tsc")
        types = meanwhile.submit(python, "-m", "mypy")
        built_site()
        types.result()
        browsers.result()
    # One more than the cores, since a browser's test often waits.
    workers = str(min(MOST_WORKERS, (os.cpu_count() or 1) + 1))
    python("-m", "pytest", "-m", "", "-n", workers, "-rs", *pytest_arguments)
