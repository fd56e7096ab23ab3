"""How a pattern's letters are written beside its gaps."""

import re


def escaped(symbol: str) -> str:
    """A literal . - or \\ gets a backslash, unlike a gap."""
    if symbol.isalnum():
        return symbol
    return re.sub(r"([.\\-])", r"\\\1", symbol)
