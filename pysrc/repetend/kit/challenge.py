"""The reader plays against the algorithm. Each frame replays the moves that the view holds."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Generic, Never, TypeVar

from repetend.engines.work import Work
from repetend.frames import Attempt, Rich, Scene
from repetend.messages import say

from .answers import RefusedError
from .chapter import Chapter
from .view import View

Rival = TypeVar("Rival")  # what the algorithm made of the input
Board = TypeVar("Board")  # what the reader has made of it so far, which a move never changes
UNDO, FINISH = "undo", "finish"
TYPED = "*"  # begins a typed move, so that no text of the reader's is taken for another kind
MOST_MOVES = 400


@dataclass(frozen=True)
class Move:
    text: str
    is_typed: bool  # If not, it is a value that the picture gave `view.move`.


class Challenge(Chapter[object, Rival], Generic[Rival, Board]):
    """Its `examples` are the levels, easiest first, and `about` holds the rules of the game."""

    name = "challenge"
    title = say("Challenge")
    why: ClassVar[Sequence[str]] = ()
    main_events = ()
    inputs_to_try = 1
    how: ClassVar[str]  # what a typed move looks like
    finish: ClassVar[str] = say("I am done")

    @abstractmethod
    def steps(self) -> Work[Rival]: ...

    @abstractmethod
    def start(self, rival: Rival, /) -> Board: ...

    @abstractmethod
    def moved(self, board: Board, move: Move, rival: Rival, /) -> Board:
        """The board after a move. One that is not allowed raises `RefusedError`."""

    @abstractmethod
    def playing(self, board: Board, rival: Rival, view: View, /) -> Scene:
        """The pictures that take the next move, and a sentence on the last one."""

    @abstractmethod
    def finished(self, board: Board, rival: Rival, view: View, /) -> Scene:
        """The reader's result beside the algorithm's, and a sentence on what that shows."""

    @abstractmethod
    def score(self, board: Board, rival: Rival, /, *, is_finished: bool) -> Rich: ...

    @abstractmethod
    def is_solved(self, board: Board, rival: Rival, /) -> bool:
        """Whether the reader has reached the goal that `about` sets."""

    def how_to_move(self, rival: Rival, /) -> str:
        return self.how

    def hides_input(self) -> bool:
        """Whether the input is the answer, and must be out of sight until the finish."""
        return False

    def opening(self, view: View) -> Never:
        raise TypeError(self.name)

    def scene(self, event: object, view: View) -> Never:
        raise TypeError(self.name)

    def ending(self, rival: Rival, view: View) -> Scene:
        moves, board, refusal = self._replayed(view.get("moves"), rival)
        is_finished = moves[-1:] == [FINISH]
        scene = (self.finished if is_finished else self.playing)(board, rival, view)
        attempt = Attempt(
            "\n".join(moves),
            self.score(board, rival, is_finished=is_finished),
            self.how_to_move(rival),
            self.finish,
            refusal,
            is_finished,
            solved=is_finished and len(moves) > 1 and self.is_solved(board, rival),
            hides_input=not is_finished and self.hides_input(),
        )
        return replace(scene, attempt=attempt)

    def _replayed(self, log: str, rival: Rival) -> tuple[list[str], Board, Rich]:
        """The moves that count, the board after them, and why the newest was refused, if so."""
        moves: list[str] = []
        boards = [self.start(rival)]
        refusal: Rich = ""
        for line in filter(None, log.split("\n")):
            refusal = ""
            if line == UNDO:
                del moves[-1:], boards[len(moves) + 1 :]
                continue
            try:
                boards.append(self._after(line, moves, boards[-1], rival))
                moves.append(line)
            except RefusedError as error:
                refusal = error.why
        return moves, boards[-1], refusal

    def _after(self, line: str, moves: Sequence[str], board: Board, rival: Rival) -> Board:
        if moves and moves[-1] == FINISH:
            raise RefusedError(say("This attempt is finished. Undo takes you back into it."))
        if line == FINISH:
            return board
        if len(moves) >= MOST_MOVES:
            raise RefusedError(
                say("An attempt can have only {most} moves. Undo some first.", most=MOST_MOVES)
            )
        return self.moved(board, Move(line.removeprefix(TYPED), line.startswith(TYPED)), rival)
