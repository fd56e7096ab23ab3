"""The chapter that compresses a picture and restores it."""

from collections.abc import Sequence
from dataclasses import dataclass

from repetend.algorithms.bits import width
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.pictures import Decoded, Event, Lost, Restored, Rows, restore
from repetend.engines.substitute.greedy import compressed
from repetend.engines.work import Metered
from repetend.frames import Rich, Scene
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.greys import LEVELS, three_pictures
from ..examples import PICTURES, RAMP
from ..narration import pixels
from ..options import IMAGE, LOSSLESS, MAX_LOSS, PICTURE_BUDGET, QUIET, SCHEME, scheme_for


def rows_in(text: Sequence[str]) -> Rows | None:
    """Rows of digits, of one length and with spaces between, are a picture."""
    rows = (" " if any(len(symbol) > 1 for symbol in text) else "").join(text).split()
    if len(rows) > 1 and all(
        len(row) == len(rows[0]) and row.isascii() and row.isdigit() for row in rows
    ):
        return [list(map(int, row)) for row in rows]
    return None


def quantised(greys: Sequence[Sequence[int]]) -> Rows:
    darkest, lightest = min(map(min, greys)), max(map(max, greys))
    return [
        [(grey - darkest) * LEVELS // (lightest - darkest + 1) for grey in row] for row in greys
    ]


@dataclass(frozen=True)
class Outcome:
    run: Compression
    restored: Rows


class Pictures(Chapter[Event, Outcome]):
    name = "pictures"
    title = say("Pictures")
    why = (
        say(
            "A lost letter of a text is hard to guess. A lost pixel usually lies between its "
            "neighbours, so a straight line between them often restores it."
        ),
        say(
            "A motif with gaps lets rows that are almost equal count as equal. What the guess "
            "gets wrong is often the very noise that made them differ."
        ),
    )
    main_events = (Lost, Decoded)
    options = (IMAGE, MAX_LOSS)
    quiet_options = (SCHEME, LOSSLESS, *QUIET, PICTURE_BUDGET)
    shown_locals = ("width", "start")
    examples = PICTURES

    def prepare(self) -> None:
        opened = self.settings[IMAGE]
        self.own = quantised(opened) if opened else rows_in(self.text)
        self.rows = self.own or rows_in(RAMP) or []
        self.width = len(self.rows[0])
        self.lost: set[int] = set()

    def algorithm(self) -> Algorithm[Event]:
        return restore

    def steps(self) -> Metered[Event, Outcome]:
        greys = [str(pixel) for row in self.rows for pixel in row]
        scheme = scheme_for(greys, self.settings)
        self.run = yield from compressed(greys, scheme, self.settings[PICTURE_BUDGET])
        return Outcome(self.run, (yield from restore(self.run, self.width)))

    def follow(self, event: Event) -> None:
        if isinstance(event, Lost):
            self.lost |= event.holes

    def opening(self, view: View) -> Scene:
        if not self.own:
            return self.draw(
                say(
                    "The text in the box is no picture, so here is one of ours. Open your own, or "
                    "type rows of digits."
                ),
                [],
            )
        sentence = say(
            "This picture has {width} × {height} pixels. Read row by row, its greys are a text "
            "that can be compressed.",
            width=self.width,
            height=len(self.rows),
        )
        return self.draw(sentence, [])

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Lost):
            return self.draw(pixels.taken(event), [])
        if not isinstance(event, Restored):
            return self.draw(pixels.decoded(self.run), [])
        y = len(event.rows) - 1
        holes = [x for x in range(self.width) if y * self.width + x in self.lost]
        right = sum(event.rows[y][x] == self.rows[y][x] for x in holes)
        return self.draw(pixels.row_restored(y + 1, holes, self.width, right), event.rows)

    def ending(self, outcome: Outcome, view: View) -> Scene:
        run, lost, total = outcome.run, outcome.run.lost(), len(outcome.run.source)
        guesses = (str(grey) for row in outcome.restored for grey in row)
        exact = sum(one == other for one, other in zip(guesses, run.source, strict=True))
        sizes = say(
            "The stream has {bits}, against {plain}.",
            bits=counts.bits(len(encode(run))),
            plain=total * width(len(run.scheme.alphabet)),
        )
        sentence = passage(
            "" if run.complete else ran_out(self.settings[PICTURE_BUDGET]),
            pixels.outcome(len(lost), exact, total),
            sizes,
        )
        return Scene(sentence, three_pictures(self.rows, lost, outcome.restored), split=0)

    def draw(self, sentence: Rich, restored: Rows) -> Scene:
        return Scene(sentence, three_pictures(self.rows, self.lost, restored), split=0)
