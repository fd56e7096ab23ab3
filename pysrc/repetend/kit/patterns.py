"""Patterns with gaps, as text for JSON and as cells for pictures."""

import re
import zlib
from collections.abc import Sequence

from repetend.frames import Cell, Mark
from repetend.inputs import Reading, Unit, read

from .symbols import Look

GAP, DASH = "∘", "⋯"


def parse_pattern(text: str, unit: Unit) -> list[str | None]:
    """A typed pattern. A full stop or ∘ is a don't care, and those at its ends are dropped."""
    symbols = iter(read(text.replace(GAP, "."), Reading(unit), len(text) * 4).symbols)
    items: list[str | None] = []
    for symbol in symbols:
        literal = next(symbols, symbol) if symbol == "\\" else re.sub(r"\\(.)", r"\1", symbol)
        items.append(None if symbol == "." else literal)
    solid = [at for at, item in enumerate(items) if item is not None]
    return items[solid[0] : solid[-1] + 1] if solid else []


def item_cell(look: Look, item: str | None, mark: Mark = "", like: Cell | None = None) -> Cell:
    """One place of a pattern, in the colour of the whole."""
    text, colour, key = GAP if item is None else look.cell(item).text, None, ""
    if like:
        colour, key = like.colour, like.key
    return Cell(text, "gap" if item is None else "symbol", colour, key, mark)


def pattern_cell(
    look: Look, glyphs: Sequence[str], most: int, length: int = 0, salt: int = 0
) -> Cell:
    """A pattern's colour and key come from its text, so they are the same everywhere.

    `length` is for a pattern of which only the first glyphs are given.
    """
    text = look.join(glyphs)
    key = f"{text}/{length or len(glyphs)}"
    if len(text) > most or length > len(glyphs):
        text = text[: most - 1].rstrip() + "…"
    return Cell(text, "pattern", zlib.crc32(key.encode(), salt) % 6, key)
