"""Compile, at build time, what the browser would otherwise compile at every start.

This runs inside Pyodide, since bytecode belongs to one version of Python.
"""

import importlib
import importlib.util
import marshal
import re
import sys
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

UNCHECKED_HASH = (1).to_bytes(4, "little")
Member = tuple[str, bytes]


async def precompile(folder: Path) -> None:
    (wheel,), (ours,) = folder.glob("micropip-*.whl"), folder.glob("repetend-*.whl")
    sys.path.append(str(wheel))
    await importlib.import_module("micropip").install(f"emfs:{ours}", deps=False)
    importlib.import_module("repetend.page.worker")
    importlib.import_module("repetend.lessons").all_lessons()
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    imported = {re.split(r"\.(?:zip|whl)/", file)[-1] for file in files}

    def in_place(name: str, source: bytes) -> Iterator[Member]:
        """Python looks for no __pycache__ inside a zip."""
        yield (f"{name}c", _bytecode(name, source)) if name in imported else (name, source)

    def beside(name: str, source: bytes) -> Iterator[Member]:
        """The page shows the source of the algorithms. Every other file only slows the install."""
        if "/licenses/licences/" in name:
            return  # The site has these as licences.txt.
        if "/inputs/library/" in name and not name.endswith(".py"):
            return  # The page fetches a real input when it is chosen.
        if re.fullmatch(r"repetend/lessons/\w+/(article\.md|figures\.py)", name):
            return  # The build has rendered them.
        if not name.endswith(".py"):
            yield name, source
        elif name.startswith("repetend/algorithms/"):
            yield name, source
            yield importlib.util.cache_from_source(name), _bytecode(name, source)
        else:
            yield f"{name}c", _bytecode(name, source)

    # micropip joins the standard library, where it needs no unpacking.
    _rewrite([folder / "python_stdlib.zip", wheel], in_place)
    _rewrite([ours], beside)
    wheel.unlink()


def _bytecode(name: str, source: bytes) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True)
    header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
    return header + marshal.dumps(code)


def _rewrite(archives: list[Path], change: Callable[[str, bytes], Iterator[Member]]) -> None:
    members: list[Member] = []
    for archive in archives:
        with zipfile.ZipFile(archive) as old:
            members += (
                member for name in old.namelist() for member in change(name, old.read(name))
            )
    with zipfile.ZipFile(archives[0], "w") as new:
        for name, content in members:
            # Unpacking is slow in WebAssembly, and a host compresses the file on its way.
            packing = zipfile.ZIP_STORED if name.endswith(".pyc") else zipfile.ZIP_DEFLATED
            new.writestr(zipfile.ZipInfo(name), content, packing)
