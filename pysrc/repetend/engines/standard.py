"""The standard library's compressors, to set ours beside."""

import importlib
import zlib
from collections.abc import Callable
from functools import partial

Compressor = Callable[[bytes], bytes]


def _if_built(module: str) -> Compressor | None:
    """Python can be built without bz2 or lzma."""
    try:
        compress: Compressor = importlib.import_module(module).compress
    except ImportError:
        return None
    return compress


COMPRESSORS: dict[str, Compressor | None] = {
    "zlib": partial(zlib.compress, level=9),
    "bz2": _if_built("bz2"),
    "lzma": _if_built("lzma"),
}


def zlib_bits(data: bytes) -> int:
    return 8 * len(zlib.compress(data, level=9))
