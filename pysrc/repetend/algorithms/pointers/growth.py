"""Experiments on the claims of Wolfram's note."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import prod
from statistics import fmean

from ..steps import Steps, result_of
from .encoder import Pointer, Token, encode
from .families import Family, random_bits
from .stream import write_bits

TRIALS = 40


@dataclass(frozen=True, slots=True)
class Measured:
    n: int
    value: float  # bits, or the share in repeats
    pointed: float = 0  # the share under pointers


Experiment = Steps[Measured, None]


def measure_lengths(
    family: Family, sizes: Sequence[int], b: int, seed: int
) -> Experiment:
    """Wolfram's note, the paragraphs on how lengths grow."""
    #: For each length n:
    for n in sizes:
        #: make a text of this kind, n symbols long
        text = family(n, seed)
        #: encode it, and count the bits
        tokens = result_of(encode(text, b))
        _, stream = result_of(write_bits(text, tokens, False))
        yield Measured(n, stream.size)
    #: Stop, and compare the measurements with the law
    return


def measure_repeats(
    sizes: Sequence[int], b: int, seed: int
) -> Experiment:
    """Wolfram's note, the last paragraph: random input."""
    #: For each length n, make some random texts:
    for n in sizes:
        texts = random_texts(n, seed)
        #: measure the share that lies in a repeated b-gram
        repeated = [share_in_repeats(text, b) for text in texts]
        #: measure the share under pointers, and average both
        encoded = [result_of(encode(text, b)) for text in texts]
        pointed = [pointed_at(tokens) / n for tokens in encoded]
        yield Measured(n, fmean(repeated), fmean(pointed))
    #: Stop, and compare the measurements with the formula
    return


def random_texts(n: int, seed: int) -> list[str]:
    seeds = range(seed * TRIALS, (seed + 1) * TRIALS)
    return [random_bits(n, each) for each in seeds]


def share_in_repeats(text: str, b: int) -> float:
    """The share of positions in a b-gram that came earlier."""
    seen: set[str] = set()
    inside: set[int] = set()
    for start in range(len(text) - b + 1):
        gram = text[start : start + b]
        if gram in seen:
            inside.update(range(start, start + b))
        seen.add(gram)
    return len(inside) / len(text)


def pointed_at(tokens: list[Token]) -> int:
    """How many symbols the pointers stand for."""
    pointers = [x for x in tokens if isinstance(x, Pointer)]
    return sum(pointer.length for pointer in pointers)


def repeat_formula(n: int, b: int) -> float:
    """The note's estimate of the share in repeats."""
    miss, half_miss = 1 - 2.0**-b, 1 - 2.0 ** (-b - 1)

    def outside(i: int) -> float:
        earlier = range(i - b + 1, i)
        terms = [1 + miss**j - half_miss**j for j in earlier]
        return miss**i * prod(terms)

    return 1 - fmean(outside(i) for i in range(b, n - b + 1))
