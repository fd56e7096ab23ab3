"""The same tokens with fewer comparisons, from a dictionary of the b-grams seen so far."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..work import Steps
from .encoder import Encoder, Pointer, Token, size_of

Gram = tuple[str, ...]


@dataclass(slots=True)
class LookedUp:
    gram: Gram
    copies: list[Pointer]
    cost: int
    plain_cost: int


@dataclass(slots=True)
class Entered:
    token: Token


Event = LookedUp | Entered


class DictionaryEncoder(Encoder):
    def __init__(self, text: Sequence[str], b: int) -> None:
        super().__init__(text, b)
        self.starts: dict[Gram, list[int]] = {}
        self.plain = Encoder(text, b)  # only to count what it would have compared

    def encode_by_dictionary(self) -> Steps[Event, "DictionaryEncoder"]:
        while self.position < len(self.text):
            gram, before = self.gram_at(self.position), self.comparisons
            self.comparisons += len(gram)  # to read the key
            copies = self.copies(self.starts.get(gram, ()), known=self.b)
            yield LookedUp(gram, copies, self.comparisons - before, self.plain_cost())
            best = max(copies, key=lambda copy: (copy.length, -copy.distance), default=None)
            token = best or self.text[self.position]
            self.tokens.append(token)
            for start in range(self.position, self.position + size_of(token)):
                if start + self.b <= len(self.text):
                    self.starts.setdefault(self.gram_at(start), []).append(start)
            yield Entered(token)
            self.position += size_of(token)
        return self

    def gram_at(self, start: int) -> Gram:
        return tuple(self.text[start : start + self.b])

    def plain_cost(self) -> int:
        self.plain.position, before = self.position, self.plain.comparisons
        self.plain.copies(range(self.position))
        return self.plain.comparisons - before
