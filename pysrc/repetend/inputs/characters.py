"""Split text into what a reader takes for single characters.

This follows the grapheme clusters of Unicode for marks, emoji and flags. The standard
library has no segmenter, and the packages that are current need compiled code.
"""

import unicodedata
from collections.abc import Sequence

JOINER = "\u200d"


def characters(text: str) -> Sequence[str]:
    if not any(_extends(char) or _is_flag_half(char) for char in set(text)):
        return text
    clusters: list[str] = []
    start = 0
    for position in range(1, len(text)):
        if not _continues(text, start, position):
            clusters.append(text[start:position])
            start = position
    return (*clusters, text[start:])


def _continues(text: str, start: int, position: int) -> bool:
    before, char = text[position - 1], text[position]
    if before < " ":
        return False
    if _is_flag_half(char):
        return position == start + 1 and _is_flag_half(before)
    return _extends(char) or (before == JOINER and _is_picture(char))


def _extends(char: str) -> bool:
    return char >= "\u0300" and (
        unicodedata.category(char).startswith("M")
        or char in ("\u200c", JOINER)
        or "\U0001f3fb" <= char <= "\U0001f3ff"  # skin tones
        or "\U000e0020" <= char <= "\U000e007f"  # the tags of regional flags
    )


def _is_flag_half(char: str) -> bool:
    return "\U0001f1e6" <= char <= "\U0001f1ff"


def _is_picture(char: str) -> bool:
    return "\u2190" <= char <= "\u2bff" or "\U0001f000" <= char <= "\U0001faff"
