"""The reader finds the shift at which two motifs give a third one back."""

from dataclasses import replace

from repetend.algorithms.motifs import generation
from repetend.algorithms.motifs.patterns import Motif
from repetend.engines.motifs.strand import Packed
from repetend.frames import Question, Scene
from repetend.kit.answers import whole
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.questions.merging import LONGEST_TYPED
from repetend.kit.questions import ask_for
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.overlays import shifted_plus
from .merging import unanswered


def which_shift(artist: Artist, x: Packed, y: Packed, motif: Packed) -> Question | None:
    if motif.solid == 1 or max(len(x), len(y)) > LONGEST_TYPED:
        return None
    if shifted_plus(artist, x, y, len(x) - 1, View()).pager:
        return None
    upper, lower, name = Motif(x.pattern, []), Motif(y.pattern, []), artist.name(motif)
    shifts = range(1 - len(y), len(x))
    shared = {shift: generation.shifted_plus(upper, lower, shift) for shift in shifts}
    answers = sorted((shift for shift in shifts if shared[shift] == motif.pattern), key=abs)

    def played_out(shift: int) -> Scene:
        told = say("At shift {shift}, x and y share no letter at all.", shift=shift)
        tape = shifted_plus(artist, x, y, shift, View())
        tape = replace(tape, boxes=[replace(box, mark="bad") for box in tape.boxes])
        if not shared[shift]:
            return Scene(told, [tape])
        other = say(
            "At shift {shift}, x and y share {other}, which is not {motif}.",
            shift=shift,
            other=artist.spelled(shared[shift]),
            motif=name,
        )
        sign = say("A positive shift moves y right, and a negative one moves it left.")
        return Scene(passage(other, sign if -shift in answers else ""), [tape])

    return ask_for(
        "shift",
        say("At which shift of y do x and y share exactly {motif}?", motif=name),
        Scene(
            say(
                "The basis left out {motif}, and these two motifs can give it back. For now y "
                "lies at shift 0, so it starts where x does.",
                motif=name,
            ),
            [unanswered(shifted_plus(artist, x, y, 0, View()))],
        ),
        whole(shifts[0], shifts[-1], say("Type 2 to move y two places right, or -2 for left.")),
        answers,
        say(
            "Shift {shift} gives {motif}. Find it inside x and inside y, and move y until those "
            "two places line up. No other column may agree.",
            shift=answers[0],
            motif=name,
        ),
        played_out,
    )
