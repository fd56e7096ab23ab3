"""From what the reader types or selects to a pattern that the options allow."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise

from repetend.algorithms.extensible.patterns import DASH, DOT, Item, Pattern, Rules, Text
from repetend.inputs import Unit
from repetend.inputs.characters import characters
from repetend.kit import patterns
from repetend.kit.answers import RefusedError, read_stretch
from repetend.kit.symbols import GLYPHS
from repetend.messages import say, say_n

MARKS: dict[str, Item] = {".": DOT, patterns.GAP: DOT, "-": DASH, patterns.DASH: DASH}
UNSEEN = {glyph: symbol for symbol, glyph in GLYPHS.items()}


def typed_items(typed: str, unit: Unit) -> Iterator[Item]:
    """A backslash makes a letter of what follows it."""
    typed = unicodedata.normalize("NFC", typed)
    if unit == "words":
        yield from (MARKS.get(word) or re.sub(r"\\(.)", r"\1", word) for word in typed.split())
        return
    keys = iter(characters(typed))
    for key in keys:
        if key in MARKS:
            yield MARKS[key]
            continue
        letter = next(keys, key) if key == "\\" else UNSEEN.get(key, key)
        yield from (
            letter.encode(errors="replace").decode("latin-1") if unit == "bytes" else [letter]
        )


def selected_items(ends: str, text: Text) -> list[Item]:
    first, last = read_stretch(ends, 0, len(text) - 1)
    letters: list[Item] = [symbol for symbol in text[first : last + 1] if symbol is not None]
    if len(letters) <= last - first:
        raise RefusedError(say("That stretch holds a pointer, and no motif may cross one."))
    return letters


def pattern_of(items: Sequence[Item], rules: Rules) -> Pattern:
    places = [at for at, item in enumerate(items) if isinstance(item, str)]
    if len(places) < 2:
        raise RefusedError(say("A motif needs at least two symbols that are not gaps."))
    if places[0] > 0 or places[-1] < len(items) - 1:
        raise RefusedError(
            say(
                "A motif cannot begin or end with a gap. For a real full stop or hyphen, put a "
                "backslash before it."
            )
        )
    gaps = [_gap(items[left + 1 : right], rules) for left, right in pairwise(places)]
    return Pattern(tuple(str(items[at]) for at in places), tuple(gaps))


def _gap(marks: Sequence[Item], rules: Rules) -> int:
    if DASH not in marks:
        if len(marks) <= rules.max_gap:
            return len(marks)
        raise RefusedError(
            say_n(
                "One gap may hide at most D = {most}, but yours has {n} don't care.",
                "One gap may hide at most D = {most}, but yours has {n} don't cares.",
                len(marks),
                most=rules.max_gap,
            )
        )
    if not rules.has_dashes:
        raise RefusedError(say("A dash needs Rigid to be off, and Gap D to be at least 2."))
    if len(marks) > 1:
        raise RefusedError(say("A dash is a whole gap, so no other gap may stand next to it."))
    return DASH
