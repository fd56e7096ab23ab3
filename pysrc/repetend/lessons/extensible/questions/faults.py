"""Why a reader's move does not cut a branch, or their join loses the quorum."""

from collections import Counter

from repetend.algorithms.extensible.matching import LEFT, links
from repetend.algorithms.extensible.miner import Event
from repetend.algorithms.extensible.patterns import DASH, Pattern, Spans, starts
from repetend.frames import Rich, Tape
from repetend.kit.answers import RefusedError
from repetend.kit.prose import listed
from repetend.messages import passage, say

from ..drawing.occurrences import spans_in_words
from .board import Board, Misfit

Fault = tuple[Rich, Tape]


def joined(pattern: Pattern, cell: Pattern) -> Pattern:
    return Pattern((*pattern.letters, cell.letters[1]), pattern.gaps + cell.gaps)


def fault_of_join(board: Board, event: Event, cell: Pattern) -> Fault:
    pattern = event.pattern
    if cell.letters[0] != pattern.letters[-1]:
        end = event.spans[0][1]
        misfit = Misfit(cell, [end, end + 1 + board.rules.widths(cell.gaps[0])[0]], 0, [end])
        sentence = say(
            "{cell} cannot be joined to {pattern}. The two must share a letter, so the cell has "
            "to begin with {letter}.",
            cell=board.name(cell),
            pattern=board.name(pattern),
            letter=board.look.cell(pattern.letters[-1]),
        )
        return sentence, board.failing(_beside(board, event, cell, []), misfit)
    join = joined(pattern, cell)
    spans = board.matcher.spans(join)
    tape = _beside(board, event, join, spans)
    told = passage(
        say("The join is {join}.", join=board.name(join)), board.counted(board.rules.support(spans))
    )
    for start, _ in event.spans:
        if misfit_here := board.misfit(join, start):
            return passage(told, _loses(board, start, misfit_here)), board.failing(
                tape, misfit_here
            )
    overlaps = [at for at in range(len(board.text)) if sum(a <= at <= b for a, b in spans) > 1]
    return passage(told, say("Its spans overlap at the marks.")), board.marked(tape, overlaps)


def fault_of_move(board: Board, event: Event, given: Pattern) -> Fault:
    pattern, spans, name = event.pattern, board.matcher.spans(given), board.name(given)
    tape = _beside(board, event, given, spans)
    if (given.letters[1:], given.gaps[1:]) == pattern:
        return _fault_on_left(board, event, given, tape)
    if (given.letters[:-1], given.gaps[:-1]) == pattern:
        sentence = say(
            "{yours} adds a letter on the right, so it is a join, and lies in this very branch. "
            "Even if it were free, we would need the branch to reach it.",
            yours=name,
        )
        return sentence, _with_misfit(board, event, given, tape)
    if _is_inner_move(pattern, given):
        return _fault_inside(board, event, given, tape)
    if starts(spans) >= starts(event.spans):
        raise RefusedError(
            say(
                "{yours} is not one move from {pattern}. Tighten one dash, or add one letter.",
                yours=name,
                pattern=board.name(pattern),
            )
        )
    sentence = say(
        "{yours} is not one move from {pattern}, and it is not free: it has fewer starts, {few} "
        "against {many}.",
        yours=name,
        pattern=board.name(pattern),
        few=starts(spans),
        many=starts(event.spans),
    )
    is_aligned = given.letters[0] == pattern.letters[0]
    return sentence, _with_misfit(board, event, given, tape) if is_aligned else tape


def _is_inner_move(pattern: Pattern, given: Pattern) -> bool:
    """A tightening or a filling, whether or not it is free."""
    letters, gaps = given
    if letters == pattern.letters:
        return [old for old, new in zip(pattern.gaps, gaps, strict=True) if old != new] == [DASH]
    return any(
        letters[: at + 1] + letters[at + 2 :] == pattern.letters
        and gaps[:at] + gaps[at + 2 :] == pattern.gaps[:at] + pattern.gaps[at + 1 :]
        for at in range(len(pattern.gaps))
    )


def _fault_inside(board: Board, event: Event, given: Pattern, tape: Tape) -> Fault:
    told = say("{yours} is not free.", yours=board.name(given))
    for start, _ in event.spans:
        if misfit := board.misfit(given, start):
            return passage(told, _loses(board, start, misfit)), board.failing(tape, misfit)
    span = min(set(event.spans) ^ set(board.matcher.spans(given)))
    change = (
        say("It keeps every start, but loses the span {span}.", span=spans_in_words([span]))
        if span in event.spans
        else say("It has a new span, {span}.", span=spans_in_words([span]))
    )
    same = say("The spans must stay exactly the same.")
    return passage(told, change, same), board.marked(tape, span)


def _fault_on_left(board: Board, event: Event, given: Pattern, tape: Tape) -> Fault:
    gap, letter, name = given.gaps[0], given.letters[0], board.name(given)
    moves = {
        first: links(board.text, first, LEFT, board.rules).get((gap, letter), [])
        for first, _ in event.spans
    }
    for span in event.spans:
        if not moves[span[0]]:
            sought = [span[0] - 1 - width for width in board.rules.widths(gap)]
            places = [sought[0], *board.matcher.alignment(event.pattern, span)]
            misfit = Misfit(given, places, 0, sought)
            told = say(
                "Every occurrence must extend, but {yours} fails for the one at {start}.",
                yours=name,
                start=span[0],
            )
            return passage(told, board.lacks(misfit)), board.failing(tape, misfit)
    ((place, _),) = Counter(at for places in moves.values() for at in places).most_common(1)
    if board.rules.apart:
        sentence = say(
            "{yours} fits every occurrence. But with Apart, a join may have no room for that "
            "letter, so no branch is cut on the left.",
            yours=name,
        )
    else:
        sentence = say(
            "In {yours} the starts {starts} meet, at {place}. A join that keeps only those would "
            "not extend left, and could be maximal. So this is no reason to cut.",
            yours=name,
            starts=listed([first for first, places in moves.items() if place in places]),
            place=place,
        )
    return sentence, board.marked(tape, [place])


def _loses(board: Board, start: int, misfit: Misfit) -> Rich:
    return passage(say("It loses the start {start}.", start=start), board.lacks(misfit))


def _with_misfit(board: Board, event: Event, given: Pattern, tape: Tape) -> Tape:
    misfits = (board.misfit(given, start) for start, _ in event.spans)
    misfit = next(filter(None, misfits), None)
    return board.failing(tape, misfit) if misfit else tape


def _beside(board: Board, event: Event, given: Pattern, spans: Spans) -> Tape:
    return board.showing(
        say("Occurrences, and those of your pattern"),
        ("", event.pattern, event.spans),
        (say("Yours"), given, spans),
    )
