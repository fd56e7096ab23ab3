"""Compile, at build time, what the browser would otherwise compile at every start.

This runs inside Pyodide, since bytecode belongs to one version of Python.
"""

import importlib
import importlib.util
import marshal
import sys
import sysconfig
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

UNCHECKED_HASH = (1).to_bytes(4, "little")
Member = tuple[str, bytes]


async def precompile(folder: Path) -> None:
    (micropip,), (ours,) = folder.glob("micropip-*.whl"), folder.glob("repetend-*.whl")
    zipfile.ZipFile(micropip).extractall(sysconfig.get_path("purelib"))
    importlib.invalidate_caches()
    await importlib.import_module("micropip").install(f"emfs:{ours}", deps=False)
    importlib.import_module("repetend.worker")
    importlib.import_module("repetend.lessons").all_lessons()
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    imported = {file.partition(".zip/")[2] for file in files}

    def in_place(name: str, source: bytes) -> Iterator[Member]:
        """Python looks for no __pycache__ inside a zip."""
        yield (f"{name}c", _bytecode(name, source)) if name in imported else (name, source)

    def beside(name: str, source: bytes) -> Iterator[Member]:
        """The page shows our source, so that stays."""
        yield name, source
        if name.endswith(".py"):
            yield importlib.util.cache_from_source(name), _bytecode(name, source)

    _rewrite(folder / "python_stdlib.zip", in_place)
    _rewrite(ours, beside)
    _rewrite(micropip, beside)


def _bytecode(name: str, source: bytes) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True)
    return (
        importlib.util.MAGIC_NUMBER
        + UNCHECKED_HASH
        + importlib.util.source_hash(source)
        + marshal.dumps(code)
    )


def _rewrite(archive: Path, change: Callable[[str, bytes], Iterator[Member]]) -> None:
    with zipfile.ZipFile(archive) as old:
        members = [member for name in old.namelist() for member in change(name, old.read(name))]
    with zipfile.ZipFile(archive, "w") as new:
        for name, content in members:
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
