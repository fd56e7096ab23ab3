"""A pattern as a typed answer."""

import re
from collections.abc import Collection

from repetend.algorithms.motifs.patterns import Pattern
from repetend.messages import say

from ...answers import Form, RefusedError, quoted
from ...patterns import GAP
from ...symbols import Look

HOLES = (".", GAP)


def can_be_typed(look: Look, symbol: str) -> bool:
    return symbol == " " or (look.cell(symbol).text == symbol and symbol not in HOLES)


def pattern_of(look: Look, symbols: Collection[str], longest: int) -> Form[Pattern]:
    """Outer don't cares are kept, since to leave them in is a mistake worth showing."""
    names: dict[str, str | None] = {
        name: symbol
        for spell in (str.lower, str.upper, look.glyph, str)  # The exact spelling wins.
        for symbol in symbols
        if (name := spell(symbol))
    }
    names |= dict.fromkeys(HOLES)
    known = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    one_symbol = r"\S+" if look.unit == "words" else rf"{known}|\S"

    def read(typed: str) -> Pattern:
        # A phone turns three full stops into an ellipsis.
        parts = re.findall(one_symbol, typed if "…" in names else typed.replace("…", "..."))
        if strange := [part for part in parts if part not in names]:
            raise RefusedError(
                say(
                    "No row has {typed}. Use the rows' letters, and a full stop for a don't care.",
                    typed=quoted(strange[0]),
                )
            )
        pattern = tuple(names[part] for part in parts)
        if not any(pattern):
            raise RefusedError(say("A pattern needs at least one letter."))
        if len(pattern) > longest:
            raise RefusedError(say("{typed} is longer than the rows.", typed=quoted(typed)))
        return pattern

    return Form(
        say("Type the words, with spaces between them, and a full stop for a don't care.")
        if look.unit == "words"
        else say("Type it, with a full stop for a don't care."),
        read,
        lambda pattern: look.join("." if item is None else look.glyph(item) for item in pattern),
    )
