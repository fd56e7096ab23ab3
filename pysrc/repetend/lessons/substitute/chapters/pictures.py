"""The chapter that compresses a picture and restores it."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from repetend.algorithms.bits import width
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.photographs import (
    Filled,
    Judged,
    Sent,
    Trials,
    Weighed,
    try_out,
)
from repetend.algorithms.substitute.pictures import Decoded, Lost, Restored, Rows, restore
from repetend.api.substitute import packed
from repetend.engines.substitute.greedy import compressed_once
from repetend.engines.substitute.sweep import at_each_limit
from repetend.engines.work import Metered, quietly
from repetend.frames import Question, Rich, Scene
from repetend.inputs.pictures.scaling import shrunk
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.greys import LEVELS, three_pictures
from ..drawing.lines import row_from_the_side, telling_hole
from ..drawing.photo_scenes import PhotoScenes
from ..drawing.photograph import Photograph
from ..examples import PICTURES, RAMP, invent_picture
from ..narration import phases, photograph, pixels
from ..options import (
    GREYS,
    IMAGE,
    LOSSLESS,
    MAX_LOSS,
    PACK,
    PICTURE_BUDGET,
    QUIET,
    SCHEME,
    scheme_for,
)
from ..questions.holes import about_photograph, about_row

PIXELS_OF_THE_COPY = 32 * 32

Event = Lost | Decoded | Restored | Sent | Filled | Judged | Weighed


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


class Pictures(Chapter[Event, Outcome | Trials]):
    """Typed digits are restored row by row. A real picture is shown whole, and then judged."""

    name = "pictures"
    title = say("Pictures")
    about = (
        say(
            "When is it safe to lose symbols? In a picture, a lost pixel can be guessed from the "
            "known ones on each side. Watch the straight line that crosses each hole, and where it "
            "misses. Then choose the photograph from the examples. “Greys” is only for such a "
            "picture: in typed rows, Σ counts the digits that occur, and spaces are left out."
        ),
    )
    why = (
        say(
            "A lost letter of a text is hard to guess. A lost pixel usually lies between its "
            "neighbours, so a straight line between them often restores it."
        ),
        say(
            "A motif with gaps lets rows that are almost equal count as equal. What the guess "
            "gets wrong is often the very noise that made them differ."
        ),
        say(
            "On a photograph zlib usually wins. It gives common greys short codes, while we spend "
            "a full position on each occurrence and a fixed width on each pixel that is left. A "
            "motif also sees only along a row, and on a large picture we try only likely ones."
        ),
    )
    main_events = (Lost, Decoded, Sent, Filled, Judged, Weighed)
    asked_events = (Restored, Filled)
    inputs_to_try = 4
    options = (MAX_LOSS, GREYS)
    quiet_options = (SCHEME, LOSSLESS, PACK, *QUIET, PICTURE_BUDGET, IMAGE)
    shown_locals = ("width", "start")
    examples = PICTURES
    takes_pictures = True

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_picture(dice)

    def prepare(self) -> None:
        opened = self.settings[IMAGE]
        self.own = quantised(opened) if opened else rows_in(self.text)
        self.rows = self.own or rows_in(RAMP) or []
        self.width = len(self.rows[0])
        self.lost: set[int] = set()
        self.real = None
        if (picture := self.input.picture) and not opened:
            greys, copy = self.settings[GREYS], shrunk(picture, PIXELS_OF_THE_COPY)
            photos = Photograph(picture, greys), Photograph(copy, greys)
            self.real = PhotoScenes(*photos, self.settings[PACK])

    def algorithm(self) -> Algorithm[Event]:
        return try_out if self.real else restore

    def steps(self) -> Metered[Event, Outcome | Trials]:
        return self.trials(self.real.photo, self.real.copy) if self.real else self.row_by_row()

    def trials(self, photo: Photograph, copy: Photograph) -> Metered[Event, Trials]:
        scheme = scheme_for(photo.digits, self.settings)
        whole = compressed_once(photo.digits, scheme, self.settings[PICTURE_BUDGET])
        self.run = yield from quietly(whole, scale=(0, 0.7))
        # The sweep sets the limit, so a change of ours must not start it again.
        alphabet = tuple(sorted(set(copy.digits)))
        lossy = replace(scheme, alphabet=alphabet, max_loss=Fraction(0), lossless=False)
        runs = yield from quietly(at_each_limit(copy.digits, lossy), scale=(0.7, 1))
        copies = [(run, copy.picture.width) for run in runs]
        return (yield from try_out(self.run, photo.picture.width, copies))

    def row_by_row(self) -> Metered[Event, Outcome]:
        greys = "".join([str(pixel) for row in self.rows for pixel in row])
        scheme = scheme_for(greys, self.settings)
        self.run = yield from compressed_once(greys, scheme, self.settings[PICTURE_BUDGET])
        return Outcome(self.run, (yield from restore(self.run, self.width)))

    def follow(self, event: Event) -> None:
        if isinstance(event, Lost):
            self.lost |= event.holes

    def opening(self, view: View) -> Scene:
        if self.real:
            return self.real.opening()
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
        if self.real:
            return self.real_scene(self.real, event, view)
        if isinstance(event, Lost):
            return replace(self.draw(pixels.taken(event), []), working=self.gain_of(event))
        if isinstance(event, Restored):
            return self.row_restored(event.rows)
        return self.draw(pixels.decoded(self.run), [])

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Restored):
            return about_row(self.rows, self.lost, len(event.rows) - 1)
        assert self.real
        assert isinstance(event, Filled)
        return about_photograph(self.real, self.run.lost(), event.restored)

    def gain_of(self, event: Lost) -> list[Rich]:
        run, phase = self.run, event.phase
        cut = sum(earlier.motif.covered for earlier in run.phases[: phase.uses[0].phase])
        return phases.gain_worked(phase.motif, len(run.source) - cut, run.scheme)

    def real_scene(self, real: PhotoScenes, event: Event, view: View) -> Scene:
        match event:
            case Lost():
                scene = real.holed(photograph.taken(event), self.lost)
                return replace(scene, working=self.gain_of(event))
            case Sent(stream):
                told = photograph.sent(self.run, len(stream))
                caveat = phases.caveat(self.run, self.settings[PICTURE_BUDGET])
                return real.holed(passage(told, caveat), self.run.lost(), len(stream))
            case Filled(restored):
                return real.filled(self.run, restored, view)
            case Judged(trial):
                return real.judged(trial)
        assert isinstance(event, Weighed)
        return real.weighed(event.trials)

    def row_restored(self, done: Rows) -> Scene:
        y = len(done) - 1
        row = self.rows[y]
        holes = [x for x in range(self.width) if y * self.width + x in self.lost]
        known = {x: grey for x, grey in enumerate(row) if y * self.width + x not in self.lost}
        x, right = telling_hole(row, known), sum(done[y][x] == row[x] for x in holes)
        sentence = passage(
            pixels.row_restored(y + 1, holes, self.width, right),
            pixels.one_guess(x, known, row[x]) if x is not None and known else "",
        )
        _, *after = three_pictures(self.rows, self.lost, done)
        lines = row_from_the_side(y + 1, row, known, x)
        return Scene(sentence, [lines, *after], split=0.48)

    def ending(self, outcome: Outcome | Trials, view: View) -> Scene:
        if not isinstance(outcome, Outcome):
            assert self.real
            return self.real.ending(*outcome)
        run, lost, total = outcome.run, outcome.run.lost(), len(outcome.run.source)
        guesses, stream = (str(grey) for row in outcome.restored for grey in row), encode(run)
        exact = sum(one == other for one, other in zip(guesses, run.source, strict=True))
        sizes = say(
            "The stream has {bits}, against {plain} at {each} a pixel.",
            each=counts.bits(width(len(run.scheme.alphabet))),
            bits=counts.bits(len(stream)),
            plain=total * width(len(run.scheme.alphabet)),
        )
        sentence = passage(
            phases.caveat(run, self.settings[PICTURE_BUDGET]),
            pixels.outcome(len(lost), exact, total),
            sizes,
            phases.packed(packed(stream, run.scheme), len(stream)) if self.settings[PACK] else "",
        )
        return Scene(sentence, three_pictures(self.rows, lost, outcome.restored), split=0)

    def draw(self, sentence: Rich, restored: Rows) -> Scene:
        return Scene(sentence, three_pictures(self.rows, self.lost, restored), split=0)
