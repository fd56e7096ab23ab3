"""The reader chooses the pointers, against the greedy encoder and the true optimum."""

import random
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from repetend.algorithms.bits import width
from repetend.algorithms.pointers.encoder import (
    Pointer,
    Token,
    best_of,
    earlier_copies,
    encode,
)
from repetend.algorithms.pointers.optimum import bits_of, fewest_bits, nearest
from repetend.algorithms.pointers.stream import pointer_bits, sections
from repetend.engines.work import Work, quietly
from repetend.frames import (
    Bar,
    Bars,
    Rich,
    Scene,
)
from repetend.kit import counts
from repetend.kit.answers import RefusedError, read_stretch
from repetend.kit.challenge import Challenge, Move
from repetend.kit.chapter import Algorithm, Example
from repetend.kit.pointing import MOVE, selectable
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing import PROMPT, Artist
from ..examples import LEVELS, invent_level
from ..options import MIN_LENGTH
from .pictures import Painter


@dataclass(frozen=True)
class Rivals:
    greedy: list[Token]
    best: list[Token]


@dataclass(frozen=True)
class Board:
    pointers: Mapping[int, Pointer]  # by the position at which each writes
    told: Rich = ""
    newest: int | None = None


class FewestBits(Challenge[Rivals, Board]):
    about = (
        say(
            "Write the text in as few bits as you can. Drag over a stretch that has an earlier "
            "copy, and it becomes a pointer to the nearest one. Select it again to take the "
            "pointer away. All the rest is written as literals."
        ),
        say(
            "Each section takes a type bit and its length in the Fibonacci code. Then comes a "
            "pointer's distance, or the literals. So a pointer that splits a run of literals costs "
            "a new section too."
        ),
        say(
            "The greedy encoder always takes the longest copy of at least b symbols. Your pointers "
            "may have any length. To solve a level, reach the fewest bits that are possible."
        ),
    )
    how = say("Drag over a stretch, or choose its two ends, or type their positions, as in 5-8.")
    examples = LEVELS
    options = (MIN_LENGTH,)
    limit = 80

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_level(dice)

    def prepare(self) -> None:
        self.artist = Artist(self.look, len(self.text))
        self.width = width(len(set(self.text)))
        self.painter = Painter(self.artist, self.text, self.width)

    def algorithm(self) -> Algorithm[object]:
        return partial(encode, self.text, self.settings[MIN_LENGTH])

    def steps(self) -> Work[Rivals]:
        greedy = yield from quietly(encode(self.text, self.settings[MIN_LENGTH]))
        return Rivals(greedy, fewest_bits(self.text))

    def start(self, rivals: Rivals) -> Board:
        told = say(
            "With no pointer, the text is one run of literals, of {bits} each. Drag over a stretch "
            "that repeats something earlier.",
            bits=counts.bits(self.width),
        )
        return Board({}, told if self.text else PROMPT)

    def moved(self, board: Board, move: Move, rivals: Rivals) -> Board:
        if not self.text:
            raise RefusedError(PROMPT)
        first, last = read_stretch(move.text, 0, len(self.text) - 1)
        pointers, length = dict(board.pointers), last - first + 1
        if first in pointers and pointers[first].length == length:
            told = say("{pointer} is gone.", pointer=self.artist.token(pointers.pop(first)))
            return Board(pointers, passage(told, self._change(board.pointers, pointers)))
        # A stretch that takes in whole pointers replaces them.
        pointers = {
            start: one
            for start, one in pointers.items()
            if start < first or start + one.length > first + length
        }
        pointer = pointers[first] = self._pointer_for(pointers, first, length)
        told = say(
            "{phrase} becomes {pointer}, which takes {bits}.",
            phrase=self.artist.phrase(self.text[first : last + 1]),
            pointer=self.artist.token(pointer),
            bits=counts.bits(pointer_bits(pointer)),
        )
        return Board(pointers, passage(told, self._change(board.pointers, pointers)), first)

    def _pointer_for(self, others: Mapping[int, Pointer], first: int, length: int) -> Pointer:
        for start, other in others.items():
            if start < first + length and first < start + other.length:
                raise RefusedError(
                    say(
                        "The pointer {pointer} already writes {first}-{last}. Select just that "
                        "stretch to take it away.",
                        pointer=self.artist.token(other),
                        first=start,
                        last=start + other.length - 1,
                    )
                )
        copies = earlier_copies(self.text, first)
        if pointer := nearest(copies, length):
            return pointer
        phrase, longest = self.artist.phrase(self.text[first : first + length]), best_of(copies)
        told = say("{phrase} starts nowhere before position {first}.", phrase=phrase, first=first)
        most = say("The longest copy has {symbols}.", symbols=counts.symbols(longest.length))
        raise RefusedError(passage(told, most if copies else ""))

    def _change(self, old: Mapping[int, Pointer], new: Mapping[int, Pointer]) -> str:
        before, after = self._bits(old), self._bits(new)
        if after < before:
            return say("The stream shrinks from {before} to {after}.", before=before, after=after)
        if after > before:
            return say("The stream grows from {before} to {after}.", before=before, after=after)
        return say("The stream stays at {bits}.", bits=counts.bits(after))

    def _tokens(self, pointers: Mapping[int, Pointer]) -> list[Token]:
        tokens: list[Token] = list(self.text)
        for start, pointer in sorted(pointers.items(), reverse=True):
            tokens[start : start + pointer.length] = [pointer]
        return tokens

    def _bits(self, pointers: Mapping[int, Pointer]) -> int:
        return bits_of(self._tokens(pointers), self.width)

    def _sizes(self, board: Board, rivals: Rivals) -> tuple[int, int, int]:
        greedy, best = (bits_of(tokens, self.width) for tokens in (rivals.greedy, rivals.best))
        return self._bits(board.pointers), greedy, best

    def score(self, board: Board, rivals: Rivals, *, is_finished: bool) -> Rich:
        own, greedy, best = self._sizes(board, rivals)
        return say(
            "You: {bits}. Greedy: {greedy}. Fewest possible: {best}.",
            bits=counts.bits(own),
            greedy=greedy,
            best=best,
        )

    def is_solved(self, board: Board, rivals: Rivals) -> bool:
        own, _, best = self._sizes(board, rivals)
        return own == best

    def playing(self, board: Board, rivals: Rivals, view: View) -> Scene:
        tokens = self._tokens(board.pointers)
        text = self.painter.marked(tokens, board.newest)
        labels = say("you"), say("greedy"), say("fewest")
        bars = [Bar(*bar) for bar in zip(labels, self._sizes(board, rivals), strict=True)]
        sizes = Bars(title=say("Size, in bits"), bars=[replace(bars[0], mark="focus"), *bars[1:]])
        top = selectable(text, {str(at): at for at in range(len(self.text))}, MOVE)
        pictures = [
            top,
            self.painter.table(say("Your sections"), "sections", tokens, board.newest, view),
            sizes,
        ]
        return Scene(board.told, pictures, split=0.3 + 0.07 * len(text.tracks))

    def finished(self, board: Board, rivals: Rivals, view: View) -> Scene:
        own, greedy, best = self._sizes(board, rivals)
        tokens = self._tokens(board.pointers)
        ways = {say("You"): tokens, say("Greedy"): rivals.greedy, say("Fewest"): rivals.best}
        pictures = [
            self.painter.lined_up(ways),
            self.painter.table(say("Your sections"), "sections", tokens, None, view),
            self.painter.table(say("The best sections"), "best", rivals.best, None, view),
        ]
        told = say("You found the fewest bits that are possible.")
        if own > best:
            told = say("You are {bits} over the fewest.", bits=counts.bits(own - best))
        return Scene(passage(told, self._moral(rivals, greedy - best)), pictures, split=0.5)

    def _moral(self, rivals: Rivals, wasted: int) -> Rich:
        if not wasted:
            return say("Here the greedy choice is also the best one, but nothing guarantees that.")
        greedy, best = (
            {span.start: pointer for span, pointer in sections(tokens) if pointer}
            for tokens in (rivals.greedy, rivals.best)
        )
        at = min(start for start in greedy | best if greedy.get(start) != best.get(start))
        lost = say("Greedy wastes {bits}.", bits=counts.bits(wasted))
        if at not in greedy:
            why = say(
                "It passes over the copy at {at}, since it weighs a copy by its length and never "
                "by its bits.",
                at=at,
            )
        elif any(at <= start < at + greedy[at].length for start in best):
            why = say(
                "It takes the longest copy at {at}, without looking at what that leaves for the "
                "next pointer, or at the bits of the distance.",
                at=at,
            )
        else:
            why = say("Its pointer at {at} takes more bits than the literals would.", at=at)
        return passage(lost, why)
