"""Grow an exact repeat into a motif with gaps, following what most of its occurrences share."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from repetend.algorithms.substitute.gain import Scheme

from .coded import DASHED, DOTTED, WALL
from .hopes import Hope, estimate

PATIENCE = 4  # the gaps or losses of occurrences that may follow the best motif so far
LONGEST = 1000  # A search may compare this many items at each position of the text,
MOST_WAYS = 64  # and try this many ways to stretch the dashes.
BY_CHANCE = 3  # So many of a sample may agree by luck, and then they stand only for themselves.
FORESIGHT = 4  # the symbols that a motif is expected to grow by


class Link(NamedTuple):
    items: str  # a gap and a letter
    steps: list[int]  # how far it takes each occurrence, or 0 if that one drops out


class Grower:
    def __init__(self, text: str, scheme: Scheme) -> None:
        self.text, self.mirrored = text, text[::-1]
        self.scheme = scheme
        self.reach = scheme.rules.max_gap + 1
        self.max_loss = 1 if scheme.lossless else float(scheme.max_loss)
        self.spent = 0

    def grown(self, seed: Hope) -> Hope:
        """To the right, and then to the right in the mirror."""
        weight = seed.times / len(seed.witnesses)
        right = self.rightwards(seed, self.text, weight)
        return self.mirror(self.rightwards(self.mirror(right), self.mirrored, weight))

    def mirror(self, hope: Hope) -> Hope:
        end = len(self.text) - 1
        spans = [(end - last, end - first) for first, last in hope.witnesses]
        return Hope(hope.shape[::-1], hope.times, hope.length, spans)

    def rightwards(self, best: Hope, text: str, weight: float) -> Hope:
        hope, most, setbacks = best, self.gain(best), 0
        while setbacks < PATIENCE and len(hope.shape) < LONGEST:
            ahead = [
                text[last + 1 : last + 1 + self.reach].partition(WALL)[0]
                for _, last in hope.witnesses
            ]
            self.spent += (len(ahead) + 8) * self.reach
            if not (link := self.best_link(hope, ahead)):
                break
            moved = zip(hope.witnesses, link.steps, strict=True)
            spans = [(first, last + step) for (first, last), step in moved if step]
            setbacks += len(link.items) > 1 or len(spans) < len(ahead)
            length = sum(last - first + 1 for first, last in spans) / len(spans)
            times = len(spans) + int(max(0, len(spans) - BY_CHANCE) * (weight - 1))
            hope = Hope(hope.shape + link.items, times, length, spans)
            if (gain := self.gain(hope)) > most:
                best, most, setbacks = hope, gain, 0
        return best

    def gain(self, hope: Hope) -> float:
        times = max(1, min(hope.times, int(len(self.text) / hope.length)))
        return estimate(hope.shape, times, hope.length, len(self.text), self.scheme)

    def best_link(self, hope: Hope, ahead: Sequence[str]) -> Link | None:
        """The nearest letter that all share, or else the link that promises to save most."""
        letters = len(hope.shape) - hope.shape.count(DOTTED) - hope.shape.count(DASHED) + 1
        best, most = None, 0.0
        for link in self.links(hope.shape, ahead):
            kept = len(ahead) - link.steps.count(0)
            length = hope.length + sum(link.steps) / kept
            if kept < 2 or length - letters > self.max_loss * length:
                continue
            if kept == len(ahead):
                return link
            saved = letters if self.scheme.lossless else length
            if (promise := kept * (saved + FORESIGHT - (DASHED in link.items))) > most:
                best, most = link, promise
        return best

    def links(self, shape: str, ahead: Sequence[str]) -> Iterator[Link]:
        """The commonest letter after each gap."""
        for dots, column in enumerate(zip_longest(*ahead, fillvalue="")):
            letter = max(filter(None, dict.fromkeys(column)), key=column.count)
            yield Link(DOTTED * dots + letter, [(dots + 1) * (x == letter) for x in column])
        rules = self.scheme.rules
        if rules.has_dashes and rules.max_gap ** (shape.count(DASHED) + 1) <= MOST_WAYS:
            counts = Counter(x for symbols in ahead for x in dict.fromkeys(symbols[1:]))
            if counts:
                letter = max(counts, key=counts.__getitem__)
                yield Link(DASHED + letter, [symbols.find(letter, 1) + 1 for symbols in ahead])
