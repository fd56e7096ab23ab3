"""The merge to type: of a shift, of a pattern's occurrences, or of two motifs."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.motifs.merges import Shifts
from repetend.engines.motifs.strand import Packed
from repetend.frames import Question, Rich, Tape, Track
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.questions.merging import Merging
from repetend.kit.view import View
from repetend.messages import say

from ..drawing.overlays import copies_at, shifted_plus, sliding
from ..narration import named

MOST_COPIES = 4


def merge_of_shift(artist: Artist, quorum: int, shifts: Shifts) -> Question | None:
    rows = Merging(artist, copies_at(artist, quorum, shifts))
    if quorum > MOST_COPIES or not rows.has_a_catch:
        return None
    return rows.question(
        say("The text lies against itself at {shifts}.", shifts=named(shifts)),
        say("What is the merge, the pattern that these rows share?"),
        sliding(artist, quorum, shifts, None, View()),
    )


def grown_pattern(
    artist: Artist, pattern: Rich, positions: Sequence[int], tape: Tape
) -> Question | None:
    rows = Merging(artist, [Layer("", artist.strand.text, -at) for at in positions])
    return rows.question(
        say("Each row is the whole text, moved so that the occurrences stand under each other."),
        say(
            "{pattern} takes every letter that it can, without losing an occurrence. What does it "
            "grow into?",
            pattern=pattern,
        ),
        tape,
        say(
            "A letter that every row has costs no occurrence, whether it is inside the pattern, "
            "to its left or to its right. The columns between become ∘."
        ),
    )


def merge_of_motifs(artist: Artist, x: Packed, y: Packed, shift: int) -> Question | None:
    """It is asked where a letter meets a ∘, which is what is new about ⊕."""
    rows = Merging(artist, [artist.layer("x", x, x.start), artist.layer("y", y, x.start + shift)])
    if not (rows.has_a_catch and rows.sets_letter_against_hole()):
        return None
    return rows.question(
        say("Under x = {x} we lay y = {y}.", x=artist.name(x, 14), y=artist.name(y, 14)),
        say("What is x ⊕ y, the pattern that x and y share?"),
        unanswered(shifted_plus(artist, x, y, shift, View())),
        say(
            "A column keeps a letter only if x and y both have it. A letter against a ∘ gives ∘, "
            "because the ∘ promises nothing. The ∘ at both ends are trimmed."
        ),
    )


def unanswered(tape: Tape) -> Tape:
    return replace(tape, tracks=[*tape.tracks[:-1], Track("", [], rule=True)], boxes=())
