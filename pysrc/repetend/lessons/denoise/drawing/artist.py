"""Symbols, pieces and contexts as cells."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from repetend.algorithms.denoise.rule import Symbol
from repetend.api.denoise.setup import Setup
from repetend.frames import Cell, Mark, Rich
from repetend.inputs import Text
from repetend.kit.patterns import pattern_cell
from repetend.kit.symbols import Look

from ..narration.figures import brief

COLOURS = (None, 0, 4, 5)
FEW = len(COLOURS)  # On an alphabet this small, every symbol has a colour and a column.
NEAREST = 5  # symbols that are written on each side of a context


def context_cell(
    look: Look, alphabet: Sequence[str], left: Sequence[int], right: Sequence[int], k: int
) -> Cell:
    """A side that is given with fewer than k symbols ends in dots."""
    before, after = ([look.glyph(alphabet[code]) for code in side] for side in (left, right))
    glyphs = [*["…"] * (len(left) < k), *before, "□", *after, *["…"] * (len(right) < k)]
    # Read as a binary number, so that the four contexts of the first example all differ.
    colour = sum(code << at for at, code in enumerate([*left, *right]))
    return replace(pattern_cell(look, glyphs, 16), colour=colour)


class Artist:
    def __init__(self, text: Text, setup: Setup) -> None:
        self.typed, self.look = text.symbols, Look(text.unit)
        self.setup, self.noisy = setup, setup.problem.noisy

    def symbol(self, code: int, mark: Mark = "") -> Cell:
        colour = COLOURS[code] if len(self.setup.alphabet) <= FEW else None
        return self.look.cell(self.setup.alphabet[code], mark, colour)

    def glyphs(self, coded: str) -> list[str]:
        return [self.look.glyph(self.setup.alphabet[ord(code)]) for code in coded]

    def piece(self, start: int, length: int, most: int = 12) -> Cell:
        glyphs = self.glyphs(self.noisy[start : start + min(length, 20)])
        return pattern_cell(self.look, glyphs, most, length)

    def context(self, position: int, k: int) -> Cell:
        near = min(k, NEAREST)
        left = self.noisy[position - near : position]
        right = self.noisy[position + 1 : position + near + 1]
        return context_cell(
            self.look, self.setup.alphabet, [*map(ord, left)], [*map(ord, right)], k
        )

    def numbering(self) -> Rich:
        """The number that each symbol stands for, if they are few."""
        codes = range(len(self.setup.alphabet))
        return (
            [(self.symbol(code), f" = {code}\u2003") for code in codes] if len(codes) <= 6 else ""
        )

    def describe(self, value: object) -> Rich | None:
        """A symbol, or a short vector with a number for each symbol."""
        if isinstance(value, Symbol):
            return self.symbol(value)
        if isinstance(value, list) and len(value) <= FEW:
            numbers = (brief(item) if isinstance(item, Fraction) else str(item) for item in value)
            return f"[{', '.join(numbers)}]"
        return None
