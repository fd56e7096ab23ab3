"""Two ways to give equal pieces of length k equal names, without comparing the pieces."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from ..work import Metered, Work

# Half of one less than this prime is prime too, so the powers of no base repeat soon.
LARGE_MODULUS = 1_234_567_890_123_458_399
CHUNK = 20_000


@dataclass(slots=True)
class Rolled:
    start: int


@dataclass(slots=True)
class Paired:
    length: int


@dataclass(slots=True)
class Sorted:
    by: int  # which half of the pairs


@dataclass(slots=True)
class Renamed:
    length: int


class Fingerprints:
    def __init__(self, text: str, base: int, modulus: int = LARGE_MODULUS) -> None:
        self.text = text
        self.base = max(2, base)
        self.modulus = modulus
        self.names: list[int] = []

    def name(self, k: int) -> Metered[Rolled, list[int]]:
        """Read each piece as a number. The next one differs only in its two ends."""
        text, base, modulus = self.text, self.base, self.modulus
        weight, fingerprint = pow(base, k, modulus), 0
        for end, symbol in enumerate(text):
            leaving = ord(text[end - k]) if end >= k else 0
            fingerprint = (fingerprint * base + ord(symbol) - leaving * weight) % modulus
            if end >= k - 1:
                self.names.append(fingerprint)
                yield Rolled(end - k + 1)
        return self.names


class Doubling:
    def __init__(self, text: str) -> None:
        self.names = list(map(ord, text))
        self.length = 1  # of the pieces that have names
        self.pairs: list[tuple[int, int]] = []
        self.order: list[int] = []

    def name(self, k: int) -> Metered[Paired | Sorted | Renamed, list[int]]:
        while self.length < k:
            step = min(self.length, k - self.length)  # In the last round the halves may overlap.
            self.pairs = list(zip(self.names, self.names[step:], strict=False))
            self.order = list(range(len(self.pairs)))
            yield Paired(self.length + step)
            for half in (1, 0):
                self.order = yield from self.bucket_sort(half)
                yield Sorted(half)
            self.rename()
            self.length += step
            yield Renamed(self.length)
        return self.names

    def bucket_sort(self, half: int) -> Work[list[int]]:
        buckets: list[list[int]] = [[] for _ in range(max(self.names, default=0) + 1)]
        for first in range(0, len(self.order), CHUNK):
            for start in self.order[first : first + CHUNK]:
                buckets[self.pairs[start][half]].append(start)
            yield first / len(self.order)
        return [start for bucket in buckets for start in bucket]

    def rename(self) -> None:
        self.names, name, previous = [0] * len(self.pairs), -1, None
        for start in self.order:
            name += self.pairs[start] != previous
            self.names[start], previous = name, self.pairs[start]


def contexts_from(name_at: Callable[[int], Hashable], k: int) -> Callable[[int], Hashable]:
    """A context is the piece that ends before a position and the piece that starts after it."""
    return (lambda position: (name_at(position - k), name_at(position + 1))) if k else lambda _: ()


def lookup(names: Sequence[int], offset: int = 0) -> Callable[[int], int]:
    return lambda start: names[start - offset]
