"""Experiments on the source's claims: how the encoded length grows, and how much repeats."""

import math
import random
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, cycle, islice

from ..resumable import remembered
from ..work import Steps, Work, quietly
from .encoder import Pointer
from .stream import BitWriter
from .tuned import tokens_of

TRIALS = 40


def _start(bits: Iterable[str], n: int) -> str:
    return "".join(islice(chain.from_iterable(bits), n))


def _fibonacci_word(n: int) -> str:
    short, long = "0", "01"
    while len(long) < n:
        short, long = long, long + short
    return long[:n]


def _cyclic_tag(appendants: Sequence[str]) -> Iterator[str]:
    """Take a bit off the front. If it is a 1, add the appendant whose turn it is."""
    queue = deque("1")
    for appendant in cycle(appendants):
        yield (bit := queue.popleft())
        queue.extend(appendant * int(bit))


def random_bits(n: int, seed: int) -> str:
    dice = random.Random(seed)
    return "".join("01"[dice.random() < 0.5] for _ in range(n))


FAMILIES: dict[str, Callable[[int, int], str]] = {  # from a length and a seed
    "repetitive": lambda n, _: _start(cycle("011"), n),
    "thue-morse": lambda n, _: _start((str(at.bit_count() % 2) for at in count()), n),
    "fibonacci": lambda n, _: _fibonacci_word(n),
    "lengthening": lambda n, _: _start(("0" * zeros + "1" for zeros in count(1)), n),
    "cyclic-tag": lambda n, _: _start(_cyclic_tag(("11", "10")), n),
    "concatenation": lambda n, _: _start((f"{number:b}" for number in count(1)), n),
    "random": random_bits,
}


def repeat_formula(n: int, b: int) -> float:
    """The source's estimate of the share of random bits that lie in a b-gram seen earlier."""
    miss, half_miss = 1 - 2.0**-b, 1 - 2.0 ** (-b - 1)
    outside = (
        miss**i * math.prod(1 + miss**j - half_miss**j for j in range(i - b + 1, i))
        for i in range(b, n - b + 1)
    )
    return 1 - math.fsum(outside) / (n - 2 * b + 1)


def share_in_repeats(text: str, b: int) -> float:
    seen: set[str] = set()
    inside: set[int] = set()
    for start in range(len(text) - b + 1):
        if text[start : start + b] in seen:
            inside.update(range(start, start + b))
        seen.add(text[start : start + b])
    return len(inside) / len(text)


@dataclass(slots=True)
class Measured:
    n: int


class Experiment:
    def __init__(self, sizes: Sequence[int], b: int, seed: int) -> None:
        self.sizes = sizes
        self.b = b
        self.seed = seed
        self.results: dict[int, float] = {}
        self.by_pointers: dict[int, float] = {}

    def lengths(self, family: str) -> Steps[Measured, "Experiment"]:
        for n in self.sizes:
            writer = BitWriter(FAMILIES[family](n, self.seed), self.b)
            self.results[n] = len((yield from quietly(writer.write())).bits())
            yield Measured(n)
        return self

    def repeats(self) -> Steps[Measured, "Experiment"]:
        for n in self.sizes:
            self.results[n], self.by_pointers[n] = yield from _simulate(n, self.b, self.seed)
            yield Measured(n)
        return self


@remembered(16)
def _simulate(n: int, b: int, seed: int) -> Work[tuple[float, float]]:
    """The mean share of positions in a repeat, and the mean share under a pointer."""
    shares, covered = [], 0
    for trial in range(TRIALS):
        text = random_bits(n, seed * TRIALS + trial)
        shares.append(share_in_repeats(text, b))
        tokens = yield from tokens_of(text, b)
        covered += sum(token.length for token in tokens if isinstance(token, Pointer))
    return math.fsum(shares) / TRIALS, covered / (n * TRIALS)
