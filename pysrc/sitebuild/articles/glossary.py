"""The terms of the course. Each belongs to the article that defines it."""

import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from repetend.lessons import MODULES

from .source import blocks_of

# site/glossary/terms.js finds the terms in the player by the same rule.
IN_A_WORD = "0-9A-Z_a-z\u00c0-\u036f\u0370-\u03ff\u1d00-\u209f"
GLYPHS = "∘⋯⊕"  # These are found inside words too.


@dataclass(frozen=True)
class Term:
    lesson: str
    name: str
    means: str
    example: str
    also: Sequence[str] = ()  # other spellings
    only: Sequence[str] = ()  # the lessons in which it means this, if not all

    @property
    def id(self) -> str:
        return f"{self.lesson}:{self.name}"

    @property
    def forms(self) -> list[str]:
        """A word may be plural, and may begin a sentence. A letter is only itself."""
        spellings = [self.name, *self.also]
        words = [word for word in spellings if re.fullmatch("[A-Za-z' -]{3,}", word)]
        words += [f"{word}s" for word in words if not word.endswith("s")]
        return list(dict.fromkeys([*spellings, *words, *(w[0].upper() + w[1:] for w in words)]))


@functools.cache
def all_terms() -> list[Term]:
    return [
        Term(lesson, name, **fields)
        for lesson in MODULES
        for block in blocks_of(lesson)
        if block.kind == "terms"
        for name, fields in block.fields.items()
    ]


class Vocabulary:
    """The terms that have a meaning in one lesson."""

    def __init__(self, lesson: str) -> None:
        self.by_form: dict[str, Term] = {}
        for term in all_terms():
            for form in term.forms if not term.only or lesson in term.only else ():
                if (other := self.by_form.setdefault(form, term)) is not term:
                    raise ValueError(f"In {lesson}, “{form}” is both {other.id} and {term.id}.")
        longest_first = sorted(self.by_form, key=len, reverse=True)
        forms = "|".join(re.escape(form).replace("\\ ", r"\s") for form in longest_first) or "(?!)"
        self._pattern = re.compile(rf"(?<![{IN_A_WORD}'’])(?:{forms})(?![{IN_A_WORD}])|[{GLYPHS}]")

    def term_spelled(self, words: str) -> Term | None:
        return self.by_form.get(" ".join(words.split()))

    def uses_in(self, text: str) -> Iterator[tuple[re.Match[str], Term]]:
        for found in self._pattern.finditer(text):
            if term := self.term_spelled(found[0]):
                yield found, term
