"""The chapter in which the reader's pattern grows."""

import random
from functools import partial

from repetend.algorithms.motifs.extension import (
    Agreed,
    Blocked,
    Differed,
    Event,
    Extension,
    Found,
    Letters,
    letters_of,
    maximal_extension,
)
from repetend.algorithms.motifs.patterns import Columns, Motif, Pattern
from repetend.engines.motifs.strand import Strand
from repetend.frames import (
    Box,
    Cell,
    Mark,
    Question,
    Rich,
    Scene,
    Span,
    Tape,
    Track,
)
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import NO_INPUT, Artist, Layer
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.patterns import parse_pattern
from repetend.kit.prose import listed
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say, say_n

from ..examples import FIRST, invent_pattern
from ..narration import PROMPT
from ..options import PATTERN, QUORUM
from ..questions.merging import grown_pattern
from ..questions.searching import another_occurrence

ROWS = 5
COLOUR = Cell("", colour=0)  # The pattern keeps one colour while it grows.


class Maximal(Chapter[Event, Extension]):
    name = "maximal"
    title = say("Maximal motifs")
    about = (
        say(
            "How much more can a pattern say, and still occur in all the same places? We "
            "write the text once for each occurrence, so that the occurrences stand under "
            "each other. Watch for the columns in which every row has the same letter."
        ),
    )
    why = (
        say(
            "A letter that every occurrence shares can be added for free: the pattern says more, "
            "and still occurs in the same places."
        ),
        say(
            "One column does not affect another, so the order does not matter and the result is "
            "unique. A column that differs is no reason to stop, since a later one may agree."
        ),
        say("Many patterns grow into the same maximal motif, which then stands for them all."),
    )
    main_events = (Found, Blocked)
    asked_events = (Found, Blocked, Agreed, Differed)
    inputs_to_try = 5
    options = (PATTERN, QUORUM)
    leading_examples = (FIRST,)
    shown_locals = ("positions", "offset", "column")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_pattern(dice)

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, Strand(self.text))
        self.pattern = tuple(parse_pattern(self.settings[PATTERN], self.look.unit)) or self.repeat()
        self.letters = letters_of(self.pattern)
        self.positions: list[int] = []
        self.columns_seen = 0

    def repeat(self) -> Pattern:
        """With no pattern typed, take the rarest letter that makes the quorum."""
        times = {letter: self.artist.strand.where(letter).bit_count() for letter in self.text[:200]}
        enough = [letter for letter, count in times.items() if count >= self.quorum]
        return (min(enough, key=times.__getitem__),) if enough else tuple(self.text[:1])

    def algorithm(self) -> Algorithm[Event]:
        return partial(maximal_extension, self.pattern, self.text, self.quorum)

    def follow(self, event: Event) -> None:
        self.columns_seen += not isinstance(event, Found)
        if isinstance(event, Found):
            self.positions = event.positions
        elif isinstance(event, Agreed):
            self.letters[event.offset] = event.letter

    def describe(self, value: object) -> Rich | None:
        if isinstance(value, list) and value and isinstance(value[0], str):
            return listed([self.look.cell(letter) for letter in value[:6]], total=len(value))
        return self.artist.describe(value) or super().describe(value)

    def spelled(self, pattern: Columns) -> Cell:
        return Cell(self.artist.spelled(pattern, 22).text, "pattern", COLOUR.colour)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "How many letters can {pattern} take on without losing an occurrence? Type any "
            "pattern above, with . for a don't care.",
            pattern=self.spelled(self.pattern),
        )
        return self.draw(sentence, (self.letters, []), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        offset = None if isinstance(event, Found) else event.offset
        return self.draw(self.told(event), (self.letters, self.positions), offset, view)

    def told(self, event: Event) -> Rich:
        if isinstance(event, Found):
            typed = self.spelled(self.pattern)
            if not event.positions:
                return say("The pattern {pattern} does not occur at all.", pattern=typed)
            return say_n(
                "The pattern {pattern} occurs at {places}.",
                "The pattern {pattern} occurs at {places}. Line those places up.",
                len(event.positions),
                pattern=typed,
                places=listed(event.positions),
            )
        if isinstance(event, Blocked):
            if event.offset > 0:
                return say(
                    "The occurrence at {position} has reached the end of the text. A letter "
                    "further right would lose it, so the pattern stops growing on this side.",
                    position=event.position,
                )
            return say(
                "The occurrence at {position} has reached the start of the text. A letter further "
                "left would lose it, so the pattern stops growing on this side.",
                position=event.position,
            )
        if isinstance(event, Agreed):
            return say(
                "Every occurrence has {letter} here, so the pattern takes it and loses none.",
                letter=self.look.cell(event.letter),
            )
        letters = [self.look.cell(letter) for letter in dict.fromkeys(event.column)]
        return say(
            "This column holds {letters}. Any one letter would lose an occurrence, so it is a "
            "don't care.",
            letters=listed(letters, 4),
        )

    def question(self, event: Event) -> Question | None:
        if self.columns_seen > 1 or not self.quorum <= len(self.positions) <= ROWS:
            return None
        if not isinstance(event, Found):
            tape = self.lined_up((letters_of(self.pattern), self.positions), None, View())
            return grown_pattern(self.artist, self.spelled(self.pattern), self.positions, tape)
        if None not in self.pattern:
            return None
        hidden = self.positions[len(self.positions) // 2]
        known = [at for at in self.positions if at != hidden]
        motif = self.artist.strand.packed(Motif(self.pattern, known))
        told = say("We search the text for the pattern. One occurrence is still missing.")
        return another_occurrence(self.artist, motif, told)

    def ending(self, result: Extension, view: View) -> Scene:
        letters, positions = result
        typed, grown = self.spelled(self.pattern), as_layer(letters).items
        why = say("In every other column the rows differ, or one has no letter.")
        if not positions:
            sentence = say(
                "The pattern {pattern} does not occur, so it is no motif.", pattern=typed
            )
        elif len(positions) < self.quorum:
            sentence = say(
                "The pattern {pattern} occurs only {times}, under the quorum of {quorum}. It is "
                "no motif.",
                pattern=typed,
                times=counts.times(len(positions)),
                quorum=self.quorum,
            )
        elif grown == self.pattern:
            sentence = passage(say("The pattern {pattern} is maximal already.", pattern=typed), why)
        else:
            found = say(
                "{pattern} has grown into the maximal motif {motif}.",
                pattern=typed,
                motif=self.spelled(grown),
            )
            sentence = passage(found, why)
        return self.draw(sentence, result, None, view)

    def draw(self, sentence: Rich, extension: Extension, offset: int | None, view: View) -> Scene:
        grown, positions = as_layer(extension[0]), extension[1]
        motif = Motif(tuple(grown.items), [position + grown.shift for position in positions])
        found = self.artist.strand.packed(motif) if positions else None
        pictures = [
            self.lined_up(extension, offset, view),
            at_occurrences(self.artist, say("In the text"), found, view, rows=4, like=COLOUR),
        ]
        return Scene(sentence if self.text else PROMPT, pictures, split=0.62)

    def lined_up(self, extension: Extension, offset: int | None, view: View) -> Tape:
        letters, found = extension
        positions = found or [0]
        drawn = positions if len(positions) <= ROWS else [*positions[: ROWS - 1], positions[-1]]
        extent = range(-positions[-1] - 1, len(self.text) - positions[0] + 1)
        focus = (len(self.pattern) // 2 if offset is None else offset) - extent.start
        window, pager = view.window("columns", len(extent), columns_that_fit(self.text, 0), focus)
        shown = extent[window.start : window.stop]

        def mark(column: int) -> Mark:
            return "" if column in letters or column == offset else "faint"

        layers = [
            Layer(say("At {position}", position=at) if found else say("Text"), self.text, -at)
            for at in drawn
        ]
        tracks = [
            self.artist.track(f"row{row}", layer, shown, mark) for row, layer in enumerate(layers)
        ]
        pattern = self.artist.track("answer", as_layer(letters), shown, lambda _: "solid")
        note = say("{drawn} of {all} are drawn", drawn=len(drawn), all=len(positions))
        return Tape(
            title=say("The occurrences, lined up")
            if found
            else say("The text, and the pattern to look for"),
            note="" if drawn is positions else note,
            tracks=[*tracks, Track(pattern.label, pattern.cells, rule=True)],
            columns=(shown.start, shown.stop),
            boxes=[Box("now", Span(0, at, at, len(tracks) + 1)) for at in shown if at == offset],
            pager=pager,
            empty=NO_INPUT,
        )


def as_layer(letters: Letters) -> Layer:
    offsets = range(min(letters, default=0), max(letters, default=-1) + 1)
    return Layer(say("Pattern"), tuple(map(letters.get, offsets)), offsets.start, COLOUR)
