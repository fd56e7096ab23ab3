"""Parts of the build that are kept until their sources change."""

import shutil
from collections.abc import Callable
from pathlib import Path

from .tools import CACHE


def is_fresh(name: str, version: str) -> bool:
    stamp = CACHE / f"{name}.version"
    return (CACHE / name).exists() and stamp.exists() and stamp.read_text() == version


def forget(name: str) -> None:
    (CACHE / f"{name}.version").unlink(missing_ok=True)


def cached(name: str, version: str, write: Callable[[Path], None]) -> Path:
    folder, stamp = CACHE / name, CACHE / f"{name}.version"
    if not is_fresh(name, version):
        forget(name)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        write(folder)
        stamp.write_text(version)
    return folder
