"""What Predict asks about two strings."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.frames import Box, Mark, Question, Rich, Scene, Span, Tape
from repetend.kit.answers import whole
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.questions.covering import about_covers
from repetend.kit.motifs.questions.lineup import Lineup, Occurrence
from repetend.kit.motifs.questions.merging import Merging
from repetend.kit.questions import ask_for
from repetend.kit.view import TAPE_COLUMNS, View, columns_that_fit
from repetend.messages import passage, say


def merge_of_shift(artist: Artist, both: Common, shift: int) -> Question | None:
    rows = Merging(artist, _layers(both, shift))
    if not rows.has_a_catch:
        return None
    return rows.question(
        say("s lies under t at shift {shift}.", shift=shift),
        say("What is the merge, the pattern that s and t share here?"),
        _laid(artist, both, shift),
    )


def shift_of_pair(artist: Artist, both: Common) -> Question | None:
    """It asks about a shift that is well ahead, so the count of the steps does not tell."""
    s, t = both.s, both.t
    if len(s) + len(t) > min(columns_that_fit(one, 0) for one in (s, t)):
        return None
    pairs = [
        (i, j)
        for j, letter in enumerate(t)
        for i, own in enumerate(s)
        if own == letter and abs(j - i) > 1 and j - i > 2 - len(s)
    ]
    if not pairs:
        return None
    in_s, in_t = pairs[len(pairs) // 3]

    def drawn(shift: int, mark: Mark) -> Tape:
        spans = {"t": Span(0, in_t, in_t), "s": Span(1, in_s + shift, in_s + shift)}
        tape = _laid(artist, both, shift)
        boxes = [Box(name, span, mark) for name, span in spans.items()]
        return replace(tape, tracks=tape.tracks[:-1], boxes=boxes)

    def played_out(shift: int) -> Scene:
        told = say(
            "Shift {shift} takes position {in_s} of s to column {column}, but its partner is in "
            "column {in_t}.",
            shift=shift,
            in_s=in_s,
            column=in_s + shift,
            in_t=in_t,
        )
        sign = say("The distance is right, but s has moved the wrong way.")
        return Scene(passage(told, sign if shift == in_s - in_t else ""), [drawn(shift, "bad")])

    sentence = say(
        "Before s slides, here it is at shift 0. The letter {letter} is at {in_s} in s, and at "
        "{in_t} in t. Two such places make a pair.",
        letter=artist.look.cell(s[in_s]),
        in_s=in_s,
        in_t=in_t,
    )
    return ask_for(
        "shift:left" if in_t < in_s else "shift:right",
        say("Which shift of s will bring the two marked letters into one column?"),
        Scene(sentence, [drawn(0, "focus")]),
        whole(1 - len(s), len(t) - 1, say("Type the shift. It is negative if s moves left.")),
        [in_t - in_s],
        say(
            "A pair fixes its shift: the position in t, less the position in s. Here that is "
            "{in_t} − {in_s} = {shift}.",
            in_t=in_t,
            in_s=in_s,
            shift=in_t - in_s,
        ),
        played_out,
    )


def strong_test(artist: Artist, both: Common, merge: Packed, occurs: Rich) -> Question | None:
    if max(len(both.s), len(both.t)) > TAPE_COLUMNS:
        return None
    in_s, in_t = both.lists(merge)
    rows = [Occurrence(both.s, at, "s") for at in in_s]
    rows += [Occurrence(both.t, at, "t") for at in in_t]
    sentence = passage(
        occurs, say("A more specific pattern counts as a cover only if it occurs in both strings.")
    )
    lineup = Lineup(artist, merge.pattern, rows)
    return about_covers(lineup, sentence) if lineup.is_worth_asking() else None


def _layers(both: Common, shift: int) -> Sequence[Layer]:
    return [Layer("t", both.t), Layer("s", both.s, shift)]


def _laid(artist: Artist, both: Common, shift: int) -> Tape:
    extent = range(min(0, shift), max(len(both.t), shift + len(both.s)))
    return artist.overlay(say("s slides along t"), _layers(both, shift), None, View(), extent)
