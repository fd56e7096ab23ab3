"""How the reader types symbols and rules."""

import re
from collections.abc import Iterable, Sequence

from repetend.algorithms.sequitur.by_hand import Item, Phrase
from repetend.kit.answers import Form, RefusedError, quoted
from repetend.kit.symbols import Look
from repetend.messages import say

LONGEST = 40


class Notation:
    """A rule is its number in brackets. Where the text has no digits, they may be left out."""

    def __init__(self, look: Look, text: Iterable[str], rules: Iterable[int]) -> None:
        self.look, alphabet = look, sorted(set(text))
        self.has_digits = any(symbol[0].isdigit() for symbol in alphabet)
        shapes = ["({})", "<{}>"] if self.has_digits else ["({})", "<{}>", "{}"]
        self.items: dict[str, Item] = {
            shape.format(rule): rule for rule in rules if rule for shape in shapes
        }
        self.items |= {name: symbol for symbol in alphabet for name in (look.glyph(symbol), symbol)}

    def how(self) -> str:
        if self.has_digits:
            return say("Write a rule as its number in brackets, as in (1).")
        return say("Write a rule as its number.")

    def read(self, typed: str) -> Phrase:
        phrase, rest = list[Item](), typed
        while rest:
            name = max(filter(rest.startswith, self.items), key=len, default="")
            if name:
                phrase.append(self.items[name])
            elif rule := re.match(r"[(<]([0-9]{1,9})[)>]", rest):
                raise RefusedError(say("There is no rule {number}.", number=rule[1]))
            elif not rest[0].isspace():
                unknown = rest.split()[0] if self.look.unit == "words" else rest[0]
                raise RefusedError(
                    say(
                        "{typed} is neither a symbol of the text nor a rule.", typed=quoted(unknown)
                    )
                )
            rest = rest[len(name) or 1 :]
        if not 0 < len(phrase) <= LONGEST:
            raise RefusedError(say("Type from 1 to {most} symbols.", most=LONGEST))
        return tuple(phrase)

    def write(self, phrase: Sequence[Item]) -> str:
        is_bare = not self.has_digits and "10" not in self.items
        shape = "{}" if is_bare else "({})"
        return self.look.join(
            self.look.glyph(item) if isinstance(item, str) else shape.format(item)
            for item in phrase
        )

    def can_write(self, phrase: Phrase) -> bool:
        """A text that holds (1) itself can make a phrase read as another."""
        try:
            return self.read(self.write(phrase)) == phrase
        except RefusedError:
            return False

    def form(self, how: str) -> Form[Phrase]:
        return Form(how, self.read, self.write)
