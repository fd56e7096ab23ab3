"""How symbols are shown, so that none is invisible and none is obeyed."""

import functools
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from repetend.frames import Cell, Mark
from repetend.inputs import Unit

GLYPHS = {" ": "␣", "\n": "↵", "\t": "⇥", "\x7f": "␡"}
RESERVED = frozenset("␣↵⇥∘⋯")  # These mean something else in our pictures.
LONGEST_WORD = 12


@dataclass(frozen=True)
class Look:
    unit: Unit

    def glyph(self, symbol: str) -> str:
        if self.unit == "bytes" and symbol > "\x7f":
            return f"{ord(symbol):02X}"
        if len(symbol) == 1:
            return _visible(symbol)
        # Inside an emoji or a word, a joiner is part of the picture.
        return "".join(char if _joins(char) else _visible(char) for char in symbol)

    def cell(self, symbol: str, mark: Mark = "", colour: int | None = None) -> Cell:
        return _cell(self.unit, symbol, mark, colour)

    def join(self, glyphs: Iterable[str]) -> str:
        return (" " if self.unit == "words" else "").join(glyphs)


@functools.lru_cache(4096)  # A frame has hundreds of cells, and most are like some other.
def _cell(unit: Unit, symbol: str, mark: Mark, colour: int | None) -> Cell:
    glyph = Look(unit).glyph(symbol)
    if len(glyph) > LONGEST_WORD:
        glyph = glyph[: LONGEST_WORD - 1] + "…"
    return Cell(glyph, mark=mark, colour=colour)


def _joins(char: str) -> bool:
    return char in "\u200c\u200d" or char >= "\U000e0020"


def _visible(char: str) -> str:
    if char in GLYPHS:
        return GLYPHS[char]
    if char < " ":
        return chr(0x2400 + ord(char))
    if char in RESERVED or unicodedata.category(char) in ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp"):
        return f"U+{ord(char):04X}"
    return char
