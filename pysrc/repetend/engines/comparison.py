"""One input through every compressor. Each size is the length of a stream that can be decoded."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from repetend.algorithms.bits import width
from repetend.algorithms.extensible.patterns import Rules
from repetend.algorithms.pointers.encoder import Pointer, size_of
from repetend.algorithms.sequitur.grammar import lengths
from repetend.algorithms.sequitur.stream import grammar_bits
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Scheme

from .pointers.search import written
from .resumable import remembered
from .sequitur import grammar_of
from .standard import COMPRESSORS
from .substitute.greedy import compressed
from .work import Metered, Work, quietly

METHODS = (
    "fixed-length",
    "pointers",
    "sequitur",
    "substitute-lossless",
    "substitute-lossy",
    *COMPRESSORS,
)
MIN_LENGTH = 4
SUBSTITUTION_LIMIT = 5000


@dataclass(frozen=True, slots=True)
class Phrase:
    """A stretch of the input that a method sends as one thing."""

    first: int
    last: int
    kind: int  # Equal kinds are the same rule or motif.


@dataclass(frozen=True)
class Measurement:
    method: str
    bits: int | None  # None if the input is past the method's limit
    phrases: Sequence[Phrase] = ()
    pieces: int = 0  # pointers, rules or motifs
    covered: int = 0
    lost: frozenset[int] = frozenset()
    header: int = 0
    complete: bool = True


@dataclass(frozen=True)
class Subject:
    text: Sequence[str]
    data: bytes  # the same text, for the standard compressors
    separator: str
    budget: int  # for each run of substitution


def entropy_bits(text: Sequence[str]) -> float:
    return math.fsum(count * math.log2(len(text) / count) for count in Counter(text).values())


def compare(subject: Subject, into: list[Measurement]) -> Metered[Measurement, list[Measurement]]:
    for done, method in enumerate(METHODS):
        share = done / len(METHODS), (done + 1) / len(METHODS)
        measurement = yield from quietly(measure(subject, method), scale=share)
        into.append(measurement)
        yield measurement
    return into


@remembered(len(METHODS))
def measure(subject: Subject, method: str) -> Work[Measurement]:
    text = subject.text
    if method == "pointers":
        return (yield from _pointers(text))
    if method == "sequitur":
        return (yield from _sequitur(text))
    if method in COMPRESSORS:
        compress = COMPRESSORS[method]
        if compress is None:
            return Measurement(method, None)
        size, empty = (8 * len(compress(data)) for data in (subject.data, b""))
        return Measurement(method, size, header=empty)
    if method == "fixed-length":
        return Measurement(method, len(text) * width(len(set(text))))
    if len(text) > SUBSTITUTION_LIMIT:
        return Measurement(method, None)
    return (yield from _substitution(subject, method))


def _pointers(text: Sequence[str]) -> Work[Measurement]:
    tokens, stream = yield from written(text, MIN_LENGTH)
    stops = accumulate(map(size_of, tokens))
    spans = [
        (stop - token.length, stop - 1)
        for token, stop in zip(tokens, stops, strict=True)
        if isinstance(token, Pointer)
    ]
    phrases = [Phrase(*span, kind) for kind, span in enumerate(spans)]
    return Measurement("pointers", stream.size, phrases, len(phrases), _size(phrases))


def _sequitur(text: Sequence[str]) -> Work[Measurement]:
    rules = yield from grammar_of(text)
    sizes = lengths(rules)
    stops = accumulate(sizes[item] if isinstance(item, int) else 1 for item in rules[0])
    phrases = [
        Phrase(stop - sizes[item], stop - 1, item - 1)
        for item, stop in zip(rules[0], stops, strict=True)
        if isinstance(item, int)
    ]
    bits = grammar_bits(rules, sorted(set(text)))
    return Measurement("sequitur", len(bits), phrases, len(rules) - 1, _size(phrases))


def _substitution(subject: Subject, method: str) -> Work[Measurement]:
    alphabet, lossless = tuple(sorted(set(subject.text))), method.endswith("lossless")
    scheme = Scheme(alphabet, Rules(), lossless=lossless, separator=subject.separator)
    run = yield from compressed(subject.text, scheme, subject.budget)
    # A later motif can close over the hole that an earlier one left, so each run is a phrase.
    phrases = [
        Phrase(first, last, use.phase)
        for phase in run.phases
        for use in phase.uses
        for first, last in _runs(use.origins)
    ]
    bits = len(encode(run))
    phrases.sort(key=lambda phrase: phrase.first)
    return Measurement(
        method,
        bits,
        phrases,
        len(run.phases),
        _size(phrases),
        frozenset(run.lost()),
        complete=run.complete,
    )


def _runs(positions: Sequence[int]) -> list[tuple[int, int]]:
    present = set(positions)
    firsts = [at for at in positions if at - 1 not in present]
    return list(zip(firsts, (at for at in positions if at + 1 not in present), strict=True))


def _size(phrases: Sequence[Phrase]) -> int:
    return sum(phrase.last - phrase.first + 1 for phrase in phrases)
