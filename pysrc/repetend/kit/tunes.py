"""A text of note names, as pitches that the page can play."""

import functools
import re
from collections.abc import Sequence

from repetend.inputs import Unit

NOTE = re.compile(r"([A-Ga-g])([#♯b♭]?)([0-8]?)")
SEMITONES = dict(zip("CDEFGAB", (0, 2, 4, 5, 7, 9, 11), strict=True))
SIGNS = {"": 0, "#": 1, "♯": 1, "b": -1, "♭": -1}
SILENT = frozenset("|-")  # bar lines and rests
USUAL_OCTAVE = 4
FEWEST_NOTES, MOST_PLAYED = 3, 64

Tune = Sequence[int | None]  # the MIDI number of each symbol that begins a note


@functools.lru_cache(2)
def tune_of(text: Sequence[str], unit: Unit) -> Tune | None:
    """None unless every word of the text names a note, as C, F#4 and Bb3 do."""
    if unit == "words":
        words = list(enumerate(text))
    elif all(len(symbol) == 1 for symbol in text[:50]) and NOTE.match("".join(text[:50]).strip()):
        words = [(word.start(), word[0]) for word in re.finditer(r"\S+", "".join(text))]
    else:
        return None
    tune: list[int | None] = [None] * len(text)
    for position, word in words:
        if note := NOTE.fullmatch(word):
            octave = int(note[3] or USUAL_OCTAVE)
            tune[position] = 12 * (octave + 1) + SEMITONES[note[1].upper()] + SIGNS[note[2]]
        elif word not in SILENT:
            return None
    return tune if len(tune) - tune.count(None) >= FEWEST_NOTES else None


def notes_in(tune: Tune | None, first: int, stop: int) -> list[int]:
    pitches = (tune or ())[first : min(stop, first + 4 * MOST_PLAYED)]
    return [pitch for pitch in pitches if pitch][:MOST_PLAYED]
