"""The reader chooses the motifs, and tries to save more than the greedy encoder."""

import random
from dataclasses import dataclass, replace
from functools import partial

from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.greedy import compress, spelled
from repetend.algorithms.substitute.phases import Compression
from repetend.api.texts import separator
from repetend.engines.work import Work
from repetend.frames import Rich, Row, Scene, Table
from repetend.kit.answers import RefusedError
from repetend.kit.challenge import Challenge, Move
from repetend.kit.chapter import Algorithm, Example
from repetend.kit.pointing import MOVE, selectable
from repetend.kit.view import View
from repetend.messages import say, verbatim

from ..drawing.gains import figure, formula, motif_table, prices, taken
from ..drawing.text import text_left
from ..examples import LEVELS, invent_level
from ..narration.phases import gain_worked, loss_worked
from ..options import QUIET, SHOWN, scheme_for
from .narration import last_move, parting, verdict
from .reading import pattern_of, selected_items, typed_items
from .rival import Rival, rival_from, saved
from .rules import after, allowed


@dataclass(frozen=True)
class Board:
    run: Compression
    before: Compression  # the last motif was priced on this


class BeatGreedy(Challenge[Rival, Board]):
    about = (
        say(
            "Cut motifs out of the text, one phase at a time. Your score is the sum of their "
            "gains. Match greedy's score to solve a level, and then try to beat it."
        ),
        say(
            "You play by its rules. A motif must occur twice without overlap, and keep within the "
            "loss limit. It is cut out wherever it occurs, from the left. A don't care hides one "
            "symbol, and a dash hides from 1 to D, which is 2 unless you change it."
        ),
        say(
            "Greedy always takes the maximal motif that gains most now. You may take any motif, "
            "and you can look ahead."
        ),
    )
    how = say("Drag over a stretch, or type a motif, with “.” for a don't care and “-” for a dash.")
    options = SHOWN
    quiet_options = QUIET
    examples = LEVELS
    limit = 84

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_level(dice)

    def prepare(self) -> None:
        self.scheme = scheme_for(self.text, self.settings, separator(self.input))
        self.untouched = Compression(self.text, self.scheme, range(len(self.text)))

    def algorithm(self) -> Algorithm[object]:
        return partial(compress, self.text, self.scheme)

    def steps(self) -> Work[Rival]:
        return rival_from(self.untouched)

    def start(self, rival: Rival) -> Board:
        return Board(self.untouched, self.untouched)

    def moved(self, board: Board, move: Move, rival: Rival) -> Board:
        run = board.run
        if not run.left:
            raise RefusedError(say("No text is left to cut a motif out of."))
        if move.is_typed:
            items = list(typed_items(move.text, self.look.unit))
        else:
            items = selected_items(move.text, spelled(run.left, run.source))
        motif = allowed(self.look, pattern_of(items, self.scheme.rules), run)
        return Board(after(motif, run), run)

    def playing(self, board: Board, rival: Rival, view: View) -> Scene:
        run = board.run
        places = {f"in{item}": at for at, item in enumerate(run.left) if isinstance(item, int)}
        text = selectable(text_left(self.look, run, view), places, MOVE)
        motifs = replace(
            taken(self.look, run, view),
            title=say("Your motifs"),
            empty=say("Each motif that you take will be listed here."),
        )
        if not run.phases:
            sentence = say(
                "Cut out a motif that repeats. The text closes up, and you choose again."
            )
            if not self.text:
                sentence = say("Type some text in the box above, or choose a level.")
            return Scene(sentence, [text, motifs, replace(prices(run), weight=1.3)], split=0.47)
        motif, n = run.phases[-1].motif, len(board.before.left)
        return Scene(
            last_move(self.look, run),
            [text, motifs, formula(motif, board.before)],
            split=0.47,
            working=[*gain_worked(motif, n, self.scheme), *loss_worked(motif, self.scheme)],
        )

    def finished(self, board: Board, rival: Rival, view: View) -> Scene:
        at = parting(board.run, rival.greedy)
        sides = [
            ("yours", say("You"), say("Your motifs"), board.run),
            ("greedy", say("Greedy"), say("Greedy's motifs"), rival.greedy),
        ]
        totals = Table(
            title=say("The two results"),
            note=say("G is a forecast, so the real stream may differ"),
            head=["", say("Total gain"), say("Symbols lost"), say("Real bits")],
            rows=[
                Row(key, [name, figure(saved(run)), str(len(run.lost())), f"{len(encode(run)):,}"])
                for key, name, _, run in sides
            ],
            align=verbatim("Lrrr"),
        )
        lists = [
            replace(
                motif_table(title, key, self.look, [one.motif for one in run.phases], at, view),
                note="",
            )
            for key, _, title, run in sides
        ]
        return Scene(verdict(self.look, board.run, rival), [totals, *lists], split=0.38)

    def score(self, board: Board, rival: Rival, *, is_finished: bool) -> Rich:
        return say(
            "You save {yours:,.2f} bits. Greedy saves {greedy:,.2f}.",
            yours=saved(board.run),
            greedy=saved(rival.greedy),
        )

    def is_solved(self, board: Board, rival: Rival) -> bool:
        return saved(board.run) >= saved(rival.greedy)
