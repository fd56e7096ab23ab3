"""The last stage: what substitution leaves goes to a standard compressor, as bytes.

Those compressors look for repeated bytes, and find none in fields that straddle them.
"""

from typing import NamedTuple

from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import decoder_for
from repetend.algorithms.substitute.gain import Scheme

from ..standard import COMPRESSORS


class Packing(NamedTuple):
    name: str
    left: bytes  # the symbols and pointers that were left, compressed
    rest: str  # the stream's other fields

    @property
    def bits(self) -> int:
        """Each format shows what it is and where it ends, so nothing more need be sent."""
        return 8 * len(self.left) + len(self.rest)


def packings(stream: str, scheme: Scheme) -> list[Packing]:
    reader, letters = BitReader(stream), len(scheme.alphabet)
    result_of(decoder_for(scheme)(reader, scheme))
    numbers, rest = [], []
    for field in reader.fields:
        if field.label == "symbol":
            numbers.append(field.value)
        elif field.label == "pointer":
            numbers.append(letters + field.value)
        elif field.label != "flag":  # The number tells a pointer from a symbol.
            rest.append(field.bits)
    encoding = "latin-1" if letters + (scheme.dictionary_size or 0) <= 256 else "utf-8"
    left = "".join(map(chr, numbers)).encode(encoding, "surrogatepass")
    return [Packing(name, pack(left), "".join(rest)) for name, pack in COMPRESSORS.items() if pack]


def best_packing(stream: str, scheme: Scheme) -> Packing:
    return min(packings(stream, scheme), key=lambda packing: packing.bits)
