"""Split text into what a reader takes for single characters.

These are the extended grapheme clusters of Unicode's UAX 29. The standard library has no
segmenter, and its Unicode data differs from one Python to the next, so we carry a table.
"""

import re
import sys
from bisect import bisect_right
from collections.abc import Sequence
from functools import cache
from itertools import accumulate, pairwise

from .character_classes import RANGES

SAMPLE = 1000
OTHER = "o"
OPEN_SYLLABLE = "h"  # of Hangul: one that has no trailing consonant yet
NEVER_JOINED = set("CHhcprno")  # unless a character of another class stands beside them
# One character, written in the letters of the classes.
CLUSTER = re.compile(
    """
    [oc] [ES]*+ (?![KNZ])  # only a short cut for the usual case
    | rn | [Crn]
    | P* (?: L* (?:V+|hV*|H) T* | L+ | T+ | RR | p (?:[EKN]*Zp)* | [^Crn] )
      (?: (?<=[Kk]) [EZ]* c | [EKNZS] )*
    """,
    re.VERBOSE,
)


def characters(text: str) -> Sequence[str]:
    """The text itself, if each of its code points is a character."""
    classes = {ord(char): _class_of(char) for char in _beyond_ascii(text)}
    if NEVER_JOINED.issuperset(classes.values()) and "\r\n" not in text:
        return text
    spelled = text.translate(classes | {code: _class_of(chr(code)) for code in range(128)})
    bounds = pairwise(accumulate(map(len, CLUSTER.findall(spelled)), initial=0))
    return tuple([sys.intern(text[start:end]) for start, end in bounds])


def without_surrogates(text: str) -> str:
    """Half of a surrogate pair cannot be shown or saved."""
    return text if text.isascii() else re.sub("[\ud800-\udfff]", "\ufffd", text)


def _beyond_ascii(text: str) -> set[str]:
    if text.isascii():
        return set()
    if len(text[:SAMPLE].encode("ascii", "ignore")) > SAMPLE / 2:  # Then this is far quicker.
        rest = text.encode(errors="surrogatepass").translate(None, bytes(range(128)))
        text = rest.decode(errors="surrogatepass")
    return {char for char in set(text) if not char.isascii()}


def _class_of(char: str) -> str:
    if char in "\r\n":
        return "r" if char == "\r" else "n"
    starts, ranges = _table()
    _, last, name = ranges[bisect_right(starts, ord(char)) - 1]
    if ord(char) > last:
        return OTHER
    return OPEN_SYLLABLE if name == "H" and (ord(char) - ord("가")) % 28 == 0 else name


@cache
def _table() -> tuple[list[int], list[tuple[int, int, str]]]:
    ranges = sorted(
        (int(item.partition("-")[0], 16), int(item.rpartition("-")[2], 16), name)
        for name, items in RANGES.items()
        for item in items.split()
    )
    return [first for first, _, _ in ranges], ranges
