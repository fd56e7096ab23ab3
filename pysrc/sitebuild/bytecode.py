"""Compile, at build time, what the browser would otherwise compile at every start.

This runs inside Pyodide, since bytecode belongs to one version of Python.
"""

import importlib
import importlib.util
import io
import marshal
import re
import sys
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

UNCHECKED_HASH = (1).to_bytes(4, "little")
Member = tuple[str, bytes]
# Installing takes time for each file. So the parts of the package whose source is never shown go
# into one zip, which Python imports from.
PARTS = "repetend/parts.zip"
IS_A_PART = re.compile(r"repetend/(?!algorithms/)\w+/.*\.pyc")
FINDING_PARTS = b"\n__path__.append(__path__[0] + '/parts.zip')\n"


async def precompile(folder: Path) -> None:
    (wheel,), (ours,) = folder.glob("micropip-*.whl"), folder.glob("repetend-*.whl")
    members = list(_changed([ours], _as_shipped))
    parts = [member for member in members if IS_A_PART.fullmatch(member[0])]
    loose = [member for member in members if not IS_A_PART.fullmatch(member[0])]
    inner = _zipped((name.removeprefix("repetend/"), content) for name, content in parts)
    ours.write_bytes(_zipped([*loose, (PARTS, inner)]))
    imported = await _imported_at_start(wheel, ours)

    def in_place(name: str, source: bytes) -> Iterator[Member]:
        """Python looks for no __pycache__ inside a zip."""
        yield (f"{name}c", _bytecode(name, source)) if name in imported else (name, source)

    # micropip joins the standard library, where it needs no unpacking.
    library = folder / "python_stdlib.zip"
    library.write_bytes(_zipped(_changed([library, wheel], in_place)))
    wheel.unlink()


async def _imported_at_start(micropip: Path, ours: Path) -> set[str]:
    sys.path.append(str(micropip))
    await importlib.import_module("micropip").install(f"emfs:{ours}", deps=False)
    importlib.import_module("repetend.page.worker")
    importlib.import_module("repetend.lessons").all_lessons()
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    return {re.split(r"\.(?:zip|whl)/", file)[-1] for file in files}


def _as_shipped(name: str, source: bytes) -> Iterator[Member]:
    """The page shows the source of the algorithms. Every other file only slows the install."""
    if "/licenses/licences/" in name:
        return  # The site has these as licences.txt.
    if "/inputs/library/" in name and not name.endswith(".py"):
        return  # The page fetches a real input when it is chosen.
    if name.startswith("repetend/notebook/"):
        return
    if re.fullmatch(r"repetend/lessons/\w+/(article\.md|figures\.py)", name):
        return  # The build has rendered them.
    if not name.endswith(".py"):
        yield name, source
    elif name.startswith("repetend/algorithms/"):
        yield name, source
        yield importlib.util.cache_from_source(name), _bytecode(name, source)
    else:
        ending = FINDING_PARTS if name == "repetend/__init__.py" else b""
        yield f"{name}c", _bytecode(name, source + ending)


def _bytecode(name: str, source: bytes) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True)
    header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
    return header + marshal.dumps(code)


def _changed(
    archives: list[Path], change: Callable[[str, bytes], Iterator[Member]]
) -> Iterator[Member]:
    for archive in archives:
        with zipfile.ZipFile(archive) as old:
            for name in old.namelist():
                yield from change(name, old.read(name))


def _zipped(members: Iterable[Member]) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as new:
        for name, content in members:
            # Unpacking is slow in WebAssembly, and a host compresses the file on its way.
            is_stored = name.endswith((".pyc", ".zip"))
            packing = zipfile.ZIP_STORED if is_stored else zipfile.ZIP_DEFLATED
            new.writestr(zipfile.ZipInfo(name), content, packing)
    return archive.getvalue()
