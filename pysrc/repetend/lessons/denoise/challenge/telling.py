"""What is said of a mark, and of the result. Only the result may draw on the clean input."""

from collections.abc import Collection

from repetend.frames import Cell, Rich
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from ..narration.figures import exactly
from ..narration.pictures import centres
from . import boards
from .puzzle import Puzzle

PROMPT = say("Choose a level, or type a text of your own in the box above.")


def invitation(puzzle: Puzzle) -> str:
    size, flip = len(puzzle.noisy), exactly(puzzle.flip)
    if not size:
        return PROMPT
    if puzzle.width:
        task = say(
            "Noise has flipped each pixel with chance {flip}. Choose those that you think are "
            "wrong.",
            flip=flip,
        )
        part = say(
            "DUDE has counted all {whole} pixels, but only these {size} are scored.",
            whole=puzzle.whole,
            size=size,
        )
    else:
        task = say(
            "Noise has flipped each symbol with chance {flip}. Choose those that you think are "
            "wrong.",
            flip=flip,
        )
        part = say(
            "DUDE has counted all {whole} symbols, but only these {size} are scored.",
            whole=puzzle.whole,
            size=size,
        )
    return passage(task, part if puzzle.whole else "")


def of_move(puzzle: Puzzle, look: Look, at: int, *, is_marked: bool) -> Rich:
    seen = boards.symbol(puzzle, look, puzzle.noisy[at])
    told: Rich
    if not puzzle.width:
        told = say("You took the mark off position {at}.", at=at)
        if is_marked:
            told = say("You marked the {symbol} at position {at}.", symbol=seen, at=at)
    else:
        row, column = divmod(at, puzzle.width)
        told = say("You put row {row}, column {column} back.", row=row, column=column)
        if is_marked:
            told = say("You changed row {row}, column {column}.", row=row, column=column)
    return passage(told, _evidence(puzzle, look, at, seen))


def _evidence(puzzle: Puzzle, look: Look, at: int, seen: Cell) -> Rich:
    """The counts that DUDE has for this place."""
    if not (counts := puzzle.counts[at]):
        return say("It is too near the edge to have a whole context, so DUDE must leave it alone.")
    total, alike = sum(counts.values()), counts[puzzle.noisy[at]]
    if total == 1:
        return say("No other place has the same context, so counting tells nothing about it.")
    if puzzle.width:
        return say(
            "Its context of {size} neighbours has {white} and {black} in the noisy picture.",
            size=puzzle.reach,
            white=centres(0, counts[0]),
            black=centres(1, counts[1]),
        )
    return say(
        "Its context {context} occurs {total} times. The middle holds {symbol} in {alike} of them, "
        "and something else in {others}.",
        context=boards.context(puzzle, look, at),
        total=total,
        symbol=seen,
        alike=alike,
        others=total - alike,
    )


def verdict(puzzle: Puzzle, marks: Collection[int]) -> str:
    own, rival = puzzle.tally(puzzle.with_marks(marks)), puzzle.tally(puzzle.output)
    figures = say_n(
        "The noise made {n} error. You leave {own}, and DUDE leaves {rival}.",
        "The noise made {n} errors. You leave {own}, and DUDE leaves {rival}.",
        own.mended + own.missed,
        own=own.errors,
        rival=rival.errors,
    )
    if own.errors < rival.errors:
        return passage(figures, say("You win."), _why_dude_lost(puzzle))
    if own.errors == rival.errors:
        if not rival.mended:
            return passage(figures, say("It is a draw, but DUDE found nothing to mend here."))
        return passage(
            figures,
            say("It is a draw, though DUDE was told only the flip, and did nothing but count."),
        )
    if own.spoiled - rival.spoiled > own.missed - rival.missed:
        why = say(
            "You spoiled {own}, and it spoiled {rival}. A mark pays only where a flip is likelier "
            "than not.",
            own=own.spoiled,
            rival=rival.spoiled,
        )
    else:
        why = say(
            "It mended {rival} to your {own}, just by counting what is usual in each context.",
            own=own.mended,
            rival=rival.mended,
        )
    return passage(figures, say("DUDE wins."), why)


def _why_dude_lost(puzzle: Puzzle) -> str:
    """The commonest cause of its errors."""
    wrong = [at for at, x in enumerate(puzzle.clean) if puzzle.output[at] != x]
    spoiled = sum(puzzle.noisy[at] == puzzle.clean[at] for at in wrong)
    at_edge = sum(not puzzle.counts[at] for at in wrong)
    inside = len(wrong) - spoiled - at_edge
    if at_edge >= max(spoiled, inside):
        return say(
            "DUDE missed {missed} at the edges, where there is no whole context.", missed=at_edge
        )
    if spoiled > inside:
        return say(
            "DUDE spoiled {spoiled}, since it cannot tell noise from what is rare but true.",
            spoiled=spoiled,
        )
    return say(
        "DUDE missed {missed} where its counts did not point to what was sent. It sees only a few "
        "neighbours, and you see the whole.",
        missed=inside,
    )
