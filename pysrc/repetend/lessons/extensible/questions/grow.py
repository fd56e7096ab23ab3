"""Whether a branch is cut and why, and which join keeps the quorum."""

from collections.abc import Iterator
from itertools import product

from repetend.algorithms.extensible.matching import RIGHT, index_of, links
from repetend.algorithms.extensible.miner import CutOnLeft, Event, GrowsRight, Loose, Rare
from repetend.algorithms.extensible.moves import between, left_extensions, splits
from repetend.algorithms.extensible.patterns import DASH, Pattern, starts
from repetend.frames import Link, Note, Notes, Question, Rich, Scene, Tape
from repetend.kit.answers import Form, RefusedError
from repetend.kit.pointing import ANSWER
from repetend.kit.prose import listed
from repetend.kit.questions import ask_for
from repetend.kit.view import select
from repetend.messages import passage, say, say_n

from ..narration import is_tightening, verdict
from .board import MOST_SPANS, Board
from .faults import fault_of_join, fault_of_move, joined
from .forms import KEYS
from .gestures import taking_joins, taking_moves

NO = say("no")


def case_of(event: Event) -> str:
    """Empty for a pattern that is not worth a question."""
    if isinstance(event, Rare) or len(event.spans) > MOST_SPANS:
        return ""
    if isinstance(event, Loose):
        return "tighten" if is_tightening(event) else "fill"
    if isinstance(event, CutOnLeft):
        return "left"
    if any(event.pattern.gaps) or starts(event.spans) > 2:
        return "stays"
    return "join" if isinstance(event, GrowsRight) else ""


def about_pattern(board: Board, event: Event) -> Question | None:
    if not (board.is_whole and board.spelling.can_type(event.pattern)):
        return None
    return _which_join(board, event) if case_of(event) == "join" else _why_cut(board, event)


def _why_cut(board: Board, event: Event) -> Question | None:
    spelling, name, reasons = board.spelling, board.name(event.pattern), _reasons(board, event)
    if not all(map(spelling.can_type, reasons)) or spelling.spells(NO) in reasons:
        return None
    moves = [
        say("Tighten: turn one dash into don't cares, and keep the same spans."),
        say("Fill: put one letter into a gap, and keep the same spans."),
        say("With Apart, no branch is cut on the left.")
        if board.rules.apart
        else say("Extend left: add a gap and a letter before every start. No two starts may meet."),
    ]
    notes = Notes(title=say("The free moves that cut a branch"), notes=[*map(Note, moves)])

    def read(typed: str) -> Pattern | None:
        return None if typed.strip().casefold() == NO else _allowed(board, spelling.read(typed))

    def played_out(given: Pattern | None) -> Scene:
        if given:
            return _scene(*fault_of_move(board, event, given), notes)
        assert isinstance(event, Loose | CutOnLeft)
        better = say("Better"), event.better, board.matcher.spans(event.better)
        tape = board.showing(
            say("The move that you missed"), ("", event.pattern, event.spans), better
        )
        sentence = say(
            "If we kept the branch of {pattern}, we would search it in vain. {better} says more "
            "at every occurrence, so nothing in the branch is maximal.",
            pattern=name,
            better=board.name(event.better),
        )
        return _scene(sentence, tape, notes)

    why = verdict(board.look, event, board.rules)
    if not reasons:
        why = passage(say("The branch is not cut."), why)
    tape = board.showing(say("Occurrences"), ("", event.pattern, event.spans))
    how = passage(
        say("Point at the letter to add, or the dash to tighten, or type the result."), KEYS
    )
    if reasons[1:]:
        # The prompt will say that several answers are right, which tells that there is a cut.
        prompt = say("The branch of {pattern} is cut. Show why, with one free move.", pattern=name)
    else:
        prompt = say(
            "Is the branch of {pattern} cut? If so, show why, with one free move.", pattern=name
        )
        how = passage(how, say("If the branch is not cut, type “{no}”.", no=NO))
        tape.actions = [Link(say("It is not cut"), select(ANSWER, NO))]
    form: Form[Pattern | None] = Form(how, read, lambda move: spelling.write(move) if move else NO)
    scene = _scene(_reached(board, event), taking_moves(board, event, tape, reasons), notes)
    return ask_for(case_of(event), prompt, scene, form, [*reasons] or [None], why, played_out)


def _reasons(board: Board, event: Event) -> list[Pattern]:
    """Every pattern, one move away, that cuts the branch. The search stops at the first."""
    if not isinstance(event, Loose | CutOnLeft):
        return []
    rules, index = board.rules, index_of(board.text, board.rules)
    letters, gaps = pattern = event.pattern

    def inside() -> Iterator[Pattern]:
        for (at, gap), dots in product(enumerate(gaps), rules.widths(DASH)):
            if gap == DASH:
                yield Pattern(letters, (*gaps[:at], dots, *gaps[at + 1 :]))
        room = min(last - first + 1 for first, last in event.spans) - pattern.size()
        for at, left, right in splits(gaps, room, rules):
            for letter in between(letters[at], left, right, letters[at + 1], index):
                yield Pattern(
                    (*letters[: at + 1], letter, *letters[at + 1 :]),
                    (*gaps[:at], left, right, *gaps[at + 1 :]),
                )

    free = [better for better in inside() if board.matcher.spans(better) == event.spans]
    lefts = {} if rules.apart else left_extensions(pattern, event.spans, index)
    free += [longer for longer, places in lefts.items() if len(set(places)) == len(places)]
    return list(dict.fromkeys([event.better, *free]))


def _which_join(board: Board, event: Event) -> Question | None:
    rules, spelling, pattern = board.rules, board.spelling, event.pattern
    onward = {link for _, last in event.spans for link in links(board.text, last, RIGHT, rules)}
    cells = [Pattern((pattern.letters[-1], letter), (gap,)) for gap, letter in sorted(onward)]
    cells = [
        cell
        for cell in cells
        if rules.support(board.matcher.spans(joined(pattern, cell))) >= rules.quorum
    ]
    if not all(map(spelling.can_type, cells)):
        return None
    lines = [
        say("A cell is two letters, with one gap between them."),
        say("It can be joined to a pattern that ends with the cell's first letter."),
        say("The quorum counts occurrences of the join that lie apart.")
        if rules.apart
        else say("The quorum counts the starts of the join."),
    ]
    notes = Notes(title=say("Joins"), notes=[*map(Note, lines)])

    def read(typed: str) -> Pattern:
        given = _allowed(board, spelling.read(typed))
        if given.letters[2:] and given != joined(pattern, given.last_cell()):
            raise RefusedError(
                say("{yours} is not a cell, which has only two letters.", yours=board.name(given))
            )
        return given.last_cell()

    why = say_n(
        "Only {cells} keeps it. A span survives a join if the cell starts exactly where it ends.",
        "Each of {cells} keeps it. A span survives a join if the cell starts exactly where it "
        "ends.",
        len(cells),
        cells=listed([board.name(cell) for cell in cells], 5),
    )
    prompt = say(
        "Which cell can be joined to {pattern}, and keep the quorum of {quorum}?",
        pattern=board.name(pattern),
        quorum=rules.quorum,
    )
    tape = board.showing(say("Occurrences"), ("", pattern, event.spans))
    return ask_for(
        "join",
        prompt,
        _scene(_reached(board, event), taking_joins(board, event, tape, cells), notes),
        Form(
            passage(say("Point at its second letter in the text, or type the cell."), KEYS),
            read,
            spelling.write,
        ),
        cells,
        why,
        lambda cell: _scene(*fault_of_join(board, event, cell), notes),
    )


def _allowed(board: Board, pattern: Pattern) -> Pattern:
    most = board.rules.max_gap
    if DASH in pattern.gaps and not board.rules.has_dashes:
        raise RefusedError(say("This search has no dashes. Use don't cares."))
    if any(gap != DASH and gap > most for gap in pattern.gaps):
        raise RefusedError(
            say("No gap may have more don't cares than D, which is {most}.", most=most)
        )
    return pattern


def _reached(board: Board, event: Event) -> Rich:
    return say(
        "The search has reached {pattern}, which has the quorum. The most that one gap may hide "
        "is D = {most}.",
        pattern=board.name(event.pattern),
        most=board.rules.max_gap,
    )


def _scene(sentence: Rich, tape: Tape, notes: Notes) -> Scene:
    return Scene(sentence, [tape, notes], split=0.65)
