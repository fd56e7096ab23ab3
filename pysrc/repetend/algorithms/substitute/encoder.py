"""A compression as bits. docs/algorithms.md has the layout."""

from itertools import pairwise

from ..bits import fibonacci, fixed, width
from ..extensible.patterns import DASH, DOT, Item, Pattern
from .gain import Scheme
from .phases import Compression, Use

Codes = dict[Item, int]


def encode(run: Compression) -> str:
    """The number of phases, then the scheme's own layout."""
    codes = {x: n for n, x in enumerate(items_of(run.scheme))}
    count = fibonacci(len(run.phases) + 1)
    if run.scheme.dictionary_size:
        return count + dictionary_bits(run, codes)
    return count + list_bits(run, codes)


def items_of(scheme: Scheme) -> list[Item]:
    """What a motif is made of, in the order of their codes."""
    return [*scheme.alphabet, DOT, DASH]


def list_bits(run: Compression, codes: Codes) -> str:
    """What is left, then each phase from last to first."""
    n = len(run.left)
    bits = [fibonacci(n + 1)]
    for at in run.left:
        if isinstance(at, int):
            bits.append(symbol_bits(at, run, codes))
    for phase in reversed(run.phases):
        bits.append(motif_bits(phase.motif.pattern, codes))
        bits.append(fibonacci(len(phase.uses)))
        for (first, _), use in zip(
            phase.motif.kept, phase.uses
        ):
            bits.append(fixed(first, width(n + 1)))
            bits.append(gap_bits(use, run, codes))
            n += len(use.origins)
    return "".join(bits)


def dictionary_bits(run: Compression, codes: Codes) -> str:
    """The motifs, then each symbol or pointer after a flag."""
    patterns = [phase.motif.pattern for phase in run.phases]
    bits = [motif_bits(pattern, codes) for pattern in patterns]
    bits.append(fibonacci(len(run.left) + 1))
    for item in run.left:
        if isinstance(item, Use):
            pointer = fixed(item.phase, width(len(patterns)))
            bits += ["1", pointer, gap_bits(item, run, codes)]
        else:
            bits += ["0", symbol_bits(item, run, codes)]
    return "".join(bits)


def motif_bits(pattern: Pattern, codes: Codes) -> str:
    """Its size, then each letter, dot and dash."""
    size = width(len(codes))
    items = [fixed(codes[x], size) for x in pattern.items()]
    return fibonacci(len(items)) + "".join(items)


def gap_bits(use: Use, run: Compression, codes: Codes) -> str:
    """Each dash's width, and if lossless what the gaps hide."""
    scheme, bits = run.scheme, []
    size = width(scheme.rules.max_gap)
    gaps = run.phases[use.phase].motif.pattern.gaps
    for gap, (left, right) in zip(gaps, pairwise(use.letters)):
        hidden = use.origins[left + 1 : right]
        if gap == DASH:
            bits.append(fixed(len(hidden) - 1, size))
        if scheme.lossless:
            bits += [symbol_bits(x, run, codes) for x in hidden]
    return "".join(bits)


def symbol_bits(at: int, run: Compression, codes: Codes) -> str:
    """A symbol of the input, at a fixed width."""
    size = width(len(run.scheme.alphabet))
    return fixed(codes[run.source[at]], size)
