"""Which earlier position has the same context."""

from dataclasses import replace

from repetend.frames import Box, Cell, Placed, Question, Rich, Scene, Span, Tape, Track
from repetend.kit.answers import position as a_position
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..drawing.artist import Artist
from ..drawing.sequence import noisy_row

LONGEST_K = 5  # A longer context is not written out.
FEWEST_EARLIER, MOST_EARLIER = 3, 17


def counted_together(artist: Artist, k: int, position: int) -> Question | None:
    prompt = say("Which earlier position was counted under the same context as this one?")
    rule = say("A context is the k symbols on each side, without the symbol itself.")
    return _same_context(artist, k, position, prompt, rule)


def named_alike(artist: Artist, k: int, position: int) -> Question | None:
    prompt = say(
        "The two climbs for this position will end where those of an earlier one did. Which?"
    )
    rule = say("Equal sides climb to the same node, so equal contexts get the same pair of names.")
    return _same_context(artist, k, position, prompt, rule)


def _same_context(
    artist: Artist, k: int, position: int, prompt: Rich, rule: Rich
) -> Question | None:
    """Asked only where a context comes back for the first time, and all before it is in sight."""
    problem = artist.setup.problem
    earlier = range(problem.positions(k).start, position)
    if not (1 <= k <= LONGEST_K and FEWEST_EARLIER <= len(earlier) <= MOST_EARLIER):
        return None
    twins = [at for at in earlier if problem.context(k, at) == problem.context(k, position)]
    if len(twins) != 1 or twins[0] == position - 1:
        return None
    if not (row := noisy_row(artist, range(earlier.start - k, position + k + 1))):
        return None
    here = Box("here", Span(0, position, position))
    told = say("DUDE has come to position {position}, with k = {k}.", position=position, k=k)
    top = pointable(replace(row, boxes=[here]), {f"noisy{at}": at for at in earlier})
    why = passage(
        say(
            "Positions {twin} and {position} both have the context {context}.",
            twin=twins[0],
            position=position,
            context=artist.context(position, k),
        ),
        rule,
    )
    return ask_for(
        f"context;alike={problem.noisy[twins[0]] == problem.noisy[position]}",
        prompt,
        Scene(told, [top]),
        a_position(earlier.start, position - 1),
        twins,
        why,
        lambda given: _compared(artist, row, k, position, given),
    )


def _compared(artist: Artist, row: Tape, k: int, position: int, given: int) -> Scene:
    """The two contexts, one under the other, with the neighbours that differ marked."""
    noisy, steps = artist.noisy, range(-k, k + 1)
    unlike = [step for step in steps if step and noisy[given + step] != noisy[position + step]]

    def track(at: int) -> Track:
        cells = [
            artist.symbol(ord(noisy[at + step]), "bad" if step in unlike else "")
            if step
            else Cell("□", "text")
            for step in steps
        ]
        placed = [Placed(f"{at}:{column}", cell, column) for column, cell in enumerate(cells)]
        return Track(say("Position {position}", position=at), placed)

    if noisy[given - k : given] == noisy[position + 1 : position + k + 1] and (
        noisy[given + 1 : given + k + 1] == noisy[position - k : position]
    ):
        cause = say("The sides have changed places, and that makes another context.")
    elif min(unlike) > 0 or max(unlike) < 0:
        cause = say("One side agrees, but both must.")
    elif noisy[given] == noisy[position]:
        cause = say("The symbol itself is the same, but it is no part of its context.")
    else:
        cause = say("Neither side agrees.")
    told = say(
        "Position {given} has the context {other}, and position {position} has {context}.",
        given=given,
        other=artist.context(given, k),
        position=position,
        context=artist.context(position, k),
    )
    boxes = [Box("here", Span(0, position, position)), Box("given", Span(0, given, given), "bad")]
    both = Tape(
        title=say("The two contexts"),
        tracks=[track(given), track(position)],
        columns=(0, len(steps)),
    )
    return Scene(passage(told, cause), [replace(row, boxes=boxes), both], split=0.45)
