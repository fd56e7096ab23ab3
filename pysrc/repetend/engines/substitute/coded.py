"""A text as one string, in which a regular expression finds a motif at the speed of C."""

import re
from collections.abc import Sequence

from repetend.algorithms.extensible.patterns import DASH, Pattern
from repetend.algorithms.substitute.gain import Scheme

# A shape is a motif in the same code. A pointer is a line end, which no gap can match.
DOTTED, DASHED, WALL = "\1", "\2", "\n"
FIRST_LETTER = ord(WALL) + 1


def coded(text: Sequence[str | None], scheme: Scheme) -> str:
    codes: dict[str | None, str] = {
        letter: chr(code) for code, letter in enumerate(scheme.alphabet, FIRST_LETTER)
    }
    return "".join([codes.get(letter, WALL) for letter in text])


def pattern_of(shape: str, scheme: Scheme) -> Pattern:
    letters: list[str] = []
    gaps: list[int] = []
    for item in shape:
        if item == DASHED:
            gaps[-1] = DASH
        elif item == DOTTED:
            gaps[-1] += 1
        else:
            letters.append(scheme.alphabet[ord(item) - FIRST_LETTER])
            gaps.append(0)
    return Pattern(tuple(letters), tuple(gaps[:-1]))


def matches(shape: str, text: str, scheme: Scheme) -> list[re.Match[str]]:
    """The occurrences that a phase keeps: from the left, each with its shortest dashes."""
    dash = f"(.{{1,{scheme.rules.max_gap}}}?)"
    return list(re.finditer(re.escape(shape).replace(DOTTED, ".").replace(DASHED, dash), text))


def alignment(shape: str, match: re.Match[str]) -> list[int]:
    """The position of each letter."""
    places: list[int] = []
    for number, part in enumerate(shape.split(DASHED)):
        start = match.end(number) if number else match.start()
        places += (at for at, item in enumerate(part, start) if item != DOTTED)
    return places
