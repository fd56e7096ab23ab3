"""The standard library's compressors, to set ours beside."""

import bz2
import lzma
import zlib
from collections.abc import Callable

COMPRESSORS: dict[str, Callable[[bytes], bytes]] = {
    "zlib": lambda data: zlib.compress(data, 9),
    "bz2": bz2.compress,
    "lzma": lzma.compress,
}


def standard_bits(data: bytes) -> dict[str, int]:
    return {name: 8 * len(compress(data)) for name, compress in COMPRESSORS.items()}
