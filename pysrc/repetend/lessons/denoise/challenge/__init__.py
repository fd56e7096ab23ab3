"""The challenge: find the noise, and leave no more errors than DUDE does."""

import random
import re
from dataclasses import dataclass

from repetend.algorithms.denoise.passes import dude
from repetend.engines.work import Work
from repetend.frames import Rich, Scene
from repetend.inputs.numbers import FULL_WIDTH
from repetend.kit.answers import RefusedError, quoted, read_whole
from repetend.kit.challenge import Challenge, Move
from repetend.kit.chapter import Algorithm, Example
from repetend.kit.options import SEED
from repetend.kit.view import View
from repetend.messages import say

from ..examples import LEVELS, invent_level
from ..narration.figures import brief
from ..options import FLIP, NEIGHBOURS, WIDTH, K
from . import boards, telling
from .hidden import LONGEST, secret_named
from .puzzle import Puzzle, puzzle_from


@dataclass(frozen=True)
class Marks:
    places: frozenset[int] = frozenset()
    last: int | None = None  # the place of the newest move


class SpotTheNoise(Challenge[Puzzle, Marks]):
    about = (
        say(
            "Mark what you think the noise has flipped. Choose it again to take the mark off. "
            "Each flip that you miss is an error, and so is each good symbol that you mark. You "
            "need not say what was sent."
        ),
        say(
            "DUDE too sees only the noisy input. It judges a symbol by its context, which is the "
            "neighbours round it. When you finish, the clean input is shown. Leave no more "
            "errors than DUDE does."
        ),
        say(
            "For a level, the input box holds only a code. Type a text of your own there, or open "
            "a picture. It is taken as clean, so it is hidden, and noise is added from the seed."
        ),
    )
    how = say("Point at a symbol that you think is wrong, or type its position.")
    finish = say("Show what was sent")
    options = (FLIP, SEED)
    quiet_options = (K, NEIGHBOURS, WIDTH)
    examples = LEVELS
    limit = LONGEST
    takes_pictures = True

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_level(dice)

    def algorithm(self) -> Algorithm[object]:
        return dude

    def steps(self) -> Work[Puzzle]:
        return puzzle_from(self.input, self.settings)

    def start(self, puzzle: Puzzle) -> Marks:
        return Marks()

    def moved(self, marks: Marks, move: Move, puzzle: Puzzle) -> Marks:
        at = _place_named(move.text, puzzle)
        return Marks(marks.places ^ {at}, at)

    def playing(self, marks: Marks, puzzle: Puzzle, view: View) -> Scene:
        told: Rich = telling.invitation(puzzle)
        if (at := marks.last) is not None:
            told = telling.of_move(puzzle, self.look, at, is_marked=at in marks.places)
        return Scene(told, [boards.to_mark(puzzle, self.look, marks.places)])

    def finished(self, marks: Marks, puzzle: Puzzle, view: View) -> Scene:
        title = say("DUDE") if puzzle.width else say("DUDE, with k = {k}", k=puzzle.reach)
        own = boards.judged(say("You"), puzzle, self.look, puzzle.with_marks(marks.places))
        rival = boards.judged(title, puzzle, self.look, puzzle.output)
        told, clean = telling.verdict(puzzle, marks.places), boards.revealed(puzzle, self.look)
        if puzzle.width:
            return Scene(told, [own, rival, clean], split=0)
        return Scene(told, [clean, own, rival], split=0.38)

    def how_to_move(self, puzzle: Puzzle) -> str:
        if not puzzle.width:
            return self.how
        return say(
            "Point at a pixel that you think is wrong, or use the arrow keys in the picture. Or "
            "type its row and its column, as in 3 7."
        )

    def hides_input(self) -> bool:
        return bool(self.text) and not secret_named(self.text)

    def score(self, marks: Marks, puzzle: Puzzle, *, is_finished: bool) -> Rich:
        if is_finished:
            own, rival = _errors(marks, puzzle)
            return say("Your errors: {own}. DUDE's: {rival}.", own=own, rival=rival)
        return say(
            "Marked: {marked}. Flips to expect: {expected}.",
            marked=len(marks.places),
            expected=brief(puzzle.flip * len(puzzle.noisy), 1),
        )

    def is_solved(self, marks: Marks, puzzle: Puzzle) -> bool:
        own, rival = _errors(marks, puzzle)
        return own <= rival


def _errors(marks: Marks, puzzle: Puzzle) -> tuple[int, int]:
    return puzzle.tally(puzzle.with_marks(marks.places)).errors, puzzle.tally(puzzle.output).errors


def _place_named(text: str, puzzle: Puzzle) -> int:
    size, width = len(puzzle.noisy), puzzle.width
    if not size:
        raise RefusedError(telling.PROMPT)
    if not width:
        return read_whole(text, 0, size - 1)
    found = re.fullmatch(r"\s*(\d{1,9})[\s,;:-]+(\d{1,9})\s*", text.translate(FULL_WIDTH))
    if found and int(found[1]) < size // width and int(found[2]) < width:
        return int(found[1]) * width + int(found[2])
    raise RefusedError(
        say(
            "{typed} is not a pixel. Give a row from 0 to {row}, and then a column from 0 to "
            "{column}.",
            typed=quoted(text),
            row=size // width - 1,
            column=width - 1,
        )
    )
