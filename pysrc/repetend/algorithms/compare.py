"""One text through every compressor.

Each size is the length of a stream that can be decoded.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import fsum, log2

from .bits import width
from .extensible.patterns import Rules
from .pointers.encoder import Text, Token, encode
from .pointers.stream import write_bits
from .sequitur.grammar import Bodies, bodies
from .sequitur.parser import Sequitur
from .sequitur.stream import grammar_bits
from .steps import Steps, result_of
from .substitute import encoder
from .substitute.gain import Scheme
from .substitute.greedy import compress
from .substitute.phases import Compression

MIN_LENGTH = 4
Packer = Callable[[bytes], bytes]
Packers = Mapping[str, Packer | None]


@dataclass(frozen=True, eq=False)
class Sized:
    method: str
    bits: int | None  # None if the method is left out


class AtOneWidth(Sized):
    pass


@dataclass(frozen=True, eq=False)
class ByPointers(Sized):
    tokens: list[Token]


@dataclass(frozen=True, eq=False)
class ByGrammar(Sized):
    rules: Bodies


@dataclass(frozen=True, eq=False)
class ByMotifs(Sized):
    run: Compression | None


@dataclass(frozen=True, eq=False)
class ByLibrary(Sized):
    header: int


class NotBuilt(Sized):
    pass


Sizes = Steps[Sized, None]


def compare(
    text: Text, space: str, data: bytes, packers: Packers
) -> Sizes:
    """Our own trial. `data` is the same text, as bytes."""
    #: Count the bits of the methods that copy exactly,
    yield from exact_methods(text)
    #: of substitution by motifs with gaps,
    yield from motif_methods(text, space)
    #: and of the standard compressors
    yield from standard_methods(data, packers)
    #: Stop, and compare the sizes with the entropy
    return


def exact_methods(text: Text) -> Sizes:
    """Both sides are assumed to know the alphabet."""
    alphabet = sorted(set(text))
    #: Give every symbol the same width
    bits = len(text) * width(len(alphabet))
    yield AtOneWidth("fixed-length", bits)
    #: Point at earlier copies
    tokens = result_of(encode(text, MIN_LENGTH))
    _, stream = result_of(write_bits(text, tokens, False))
    yield ByPointers("pointers", stream.size, tokens)
    #: Send a grammar
    parser = Sequitur()
    rules = bodies(result_of(parser.parse(text)).start)
    bits = len(grammar_bits(rules, alphabet))
    yield ByGrammar("sequitur", bits, rules)


def motif_methods(text: Text, space: str) -> Sizes:
    """A lossy run leaves out the symbols under the gaps."""
    #: Once lossless, and once lossy:
    for method, scheme in schemes(text, space).items():
        #: cut out the motifs that gain, and write the bits
        run = result_of(compress(text, scheme))
        yield ByMotifs(method, len(encoder.encode(run)), run)


def standard_methods(data: bytes, packers: Packers) -> Sizes:
    """The header is what an empty text is packed to."""
    #: For each of zlib, bz2 and lzma:
    for name, pack in packers.items():
        #: pack the bytes
        if pack:
            bits = 8 * len(pack(data))
            yield ByLibrary(name, bits, 8 * len(pack(b"")))
        #: unless this Python was built without it
        else:
            yield NotBuilt(name, None)


def schemes(text: Text, space: str) -> dict[str, Scheme]:
    """The usual options of the lesson on substitution."""
    alphabet = tuple(sorted(set(text)))
    return {
        "substitute-lossless": Scheme(
            alphabet, Rules(), lossless=True, separator=space
        ),
        "substitute-lossy": Scheme(
            alphabet, Rules(), separator=space
        ),
    }


def entropy_bits(text: Text) -> float:
    """What ideal codes for single symbols would take."""
    counts = Counter(text).values()
    return fsum(n * log2(len(text) / n) for n in counts)
