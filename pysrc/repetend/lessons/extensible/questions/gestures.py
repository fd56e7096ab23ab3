"""What it means to point at a letter near an occurrence, or at a dash."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise, product

from repetend.algorithms.extensible.matching import LEFT, RIGHT, links
from repetend.algorithms.extensible.miner import Event
from repetend.algorithms.extensible.patterns import DASH, Pattern
from repetend.frames import Tape
from repetend.kit.pointing import pointable

from .board import Board

Offer = tuple[int, Pattern]  # a position, and a pattern that takes in the letter there


def taking_moves(board: Board, event: Event, tape: Tape, right: Collection[Pattern]) -> Tape:
    """A letter is added to the pattern, and a dash is tightened to its width."""
    aligned = [board.matcher.alignment(event.pattern, span) for span in event.spans]
    offers = [offer for places in aligned for offer in _inside(board, event.pattern, places)]
    offers += _beyond(board, event, LEFT)
    offers += _beyond(board, event, RIGHT)
    letters, gaps = event.pattern
    tightenings = {
        (left + 1, stop): Pattern(letters, (*gaps[:at], stop - left - 1, *gaps[at + 1 :]))
        for places in aligned
        for at, (left, stop) in enumerate(pairwise(places))
        if gaps[at] == DASH
    }
    dashes = {
        placed.id: board.spelling.write(tightenings[placed.column, placed.column + placed.span])
        for track in tape.tracks
        for placed in track.cells
        if placed.cell.shape == "dash"
    }
    return pointable(tape, _by_letter(board, offers, right) | dashes)


def taking_joins(board: Board, event: Event, tape: Tape, right: Collection[Pattern]) -> Tape:
    offers = [(at, join.last_cell()) for at, join in _beyond(board, event, RIGHT)]
    return pointable(tape, _by_letter(board, offers, right))


def _by_letter(board: Board, offers: list[Offer], right: Collection[Pattern]) -> dict[str, str]:
    """Pointing does not say which gap is meant, so the reader is given the best."""
    meant: dict[str, str] = {}
    for at, pattern in sorted(offers, key=lambda offer: offer[1] not in right):
        meant.setdefault(f"in{at}", board.spelling.write(pattern))
    return meant


def _inside(board: Board, pattern: Pattern, places: Sequence[int]) -> Iterator[Offer]:
    (letters, gaps), of_width = pattern, board.rules.gaps_of_width
    for at, (left, right) in enumerate(pairwise(places)):
        for place in range(left + 1, right):
            filled = (*letters[: at + 1], board.text[place], *letters[at + 1 :])
            for halves in product(of_width[place - left - 1], of_width[right - place - 1]):
                yield place, Pattern(filled, (*gaps[:at], *halves, *gaps[at + 1 :]))


def _beyond(board: Board, event: Event, side: int) -> Iterator[Offer]:
    letters, gaps = event.pattern
    for first, last in event.spans:
        found = links(board.text, first if side == LEFT else last, side, board.rules)
        for (gap, letter), places in found.items():
            longer = (
                Pattern((letter, *letters), (gap, *gaps))
                if side == LEFT
                else Pattern((*letters, letter), (*gaps, gap))
            )
            yield from ((place, longer) for place in places)
