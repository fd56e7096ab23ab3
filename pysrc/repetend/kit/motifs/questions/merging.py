"""The reader types what some rows share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from repetend.algorithms.motifs.patterns import Columns, Pattern
from repetend.frames import Box, Question, Rich, Scene, Span, Tape, Track
from repetend.messages import passage, say

from ...patterns import item_cell
from ...prose import listed
from ...questions import ask_for
from ..artist import Artist, Layer
from .spelling import can_be_typed, pattern_of

LONGEST_TYPED = 12  # A longer merge tests patience.
RULE = say(
    "A column keeps a letter only if every row has it. Any other column becomes ∘, and the ∘ at "
    "both ends are trimmed."
)


@dataclass(frozen=True)
class Merging:
    artist: Artist
    rows: Sequence[Layer]

    @cached_property
    def overlap(self) -> range:
        stop = min(row.shift + len(row.items) for row in self.rows)
        return range(max(row.shift for row in self.rows), stop)

    def column(self, at: int) -> Columns:
        return [row.items[at - row.shift] for row in self.rows]

    @cached_property
    def letters(self) -> dict[int, str]:
        """Those that all rows share, by column. An overlap that no picture holds has none."""
        columns = {at: set(self.column(at)) for at in self.overlap} if self.is_short else {}
        return {at: x for at, own in columns.items() if len(own) == 1 and (x := own.pop())}

    @property
    def is_short(self) -> bool:
        return len(self.overlap) <= 2 * LONGEST_TYPED

    @cached_property
    def extent(self) -> range:
        return range(min(self.letters, default=0), max(self.letters, default=-1) + 1)

    @cached_property
    def merge(self) -> Pattern:
        return tuple(map(self.letters.get, self.extent))

    @property
    def has_a_catch(self) -> bool:
        """There is a hole to leave, or an end to trim."""
        return 1 < len(self.letters) < len(self.overlap)

    def sets_letter_against_hole(self) -> bool:
        columns = map(self.column, self.overlap if self.letters else ())
        return any(None in column and any(column) for column in columns)

    def question(
        self, sentence: Rich, prompt: Rich, tape: Tape, rule: Rich = RULE
    ) -> Question | None:
        """The tape ends with the rows and then a track for the answer."""
        look, shown = self.artist.look, range(*tape.columns)
        if not 0 < len(self.merge) <= LONGEST_TYPED:
            return None
        if self.overlap[0] not in shown or self.overlap[-1] not in shown:
            return None
        if not all(can_be_typed(look, letter) for letter in self.letters.values()):
            return None
        symbols = {
            item: None
            for row in self.rows
            for item in row.items[max(0, shown.start - row.shift) : shown.stop - row.shift]
            if item
        }
        return ask_for(
            "merge:holes" if None in self.merge else "merge:solid",
            prompt,
            Scene(sentence, [tape]),
            pattern_of(look, symbols, len(shown)),
            [self.merge],
            passage(
                say("The rows share {merge}.", merge=self.artist.spelled(self.merge, 60)), rule
            ),
            lambda typed: self.played_out(typed, tape),
        )

    def played_out(self, typed: Pattern, tape: Tape) -> Scene:
        shown = range(*tape.columns)
        start = max(shown[: len(shown) - len(typed) + 1], key=lambda at: self.fit(typed, at))
        given = dict(enumerate(typed, start))
        faults = [at for at in shown if given.get(at) != self.letters.get(at)]
        told = self.fault(typed, given, faults[0]) if faults else ""
        if not faults:
            faults = [at for at in given if at not in self.extent]
            told = say(
                "Your letters are right, but a pattern starts and ends with a letter. An outer ∘ "
                "says nothing about the text, so it is trimmed."
            )
        yours = self.artist.track(
            "yours", Layer("", typed, start), shown, lambda at: "bad" if at in faults else "solid"
        )
        top = len(tape.tracks) - len(self.rows) - 1
        box = Box("fault", Span(top, faults[0], faults[0], len(self.rows) + 1), "bad")
        tracks = [*tape.tracks[:-1], Track(say("Yours"), yours.cells, rule=True)]
        return Scene(told, [replace(tape, tracks=tracks, boxes=[box])])

    def fit(self, typed: Pattern, start: int) -> tuple[int, int]:
        """The reader's pattern is laid where it does best."""
        agreed = sum(bool(x) and x == self.letters.get(at) for at, x in enumerate(typed, start))
        return agreed, -abs(start - self.extent.start)

    def fault(self, typed: Pattern, given: dict[int, str | None], at: int) -> Rich:
        cell, letter = self.artist.look.cell, given.get(at)
        if typed == tuple(self.letters.values()):
            return say(
                "Those are the shared letters, but closed up they stand in the wrong columns. "
                "Each column that differs must stay, as a ∘, to keep them at their distance."
            )
        if letter is None:
            missed = say(
                "Every row has {letter} in the marked column, and your pattern leaves it out.",
                letter=cell(self.letters[at]),
            )
            goes_on = say("A column that differs is no reason to stop, since another may agree.")
            near = min(max(at, min(given)), max(given))
            is_past_a_hole = any(x not in self.letters for x in range(*sorted((at, near))))
            return passage(missed, goes_on if is_past_a_hole else "")
        if at not in self.overlap:
            return say(
                "Your {letter} stands in a column that some row does not reach, so the rows "
                "cannot share it.",
                letter=cell(letter),
            )
        column = self.column(at)
        if None in column and letter in column:
            return say(
                "In the marked column {letter} meets a ∘. That ∘ may stand for any letter, so "
                "we cannot count on {letter} there.",
                letter=cell(letter),
            )
        return say(
            "You put {letter} in the marked column, which holds {letters}. A letter is kept only "
            "if every row has it there.",
            letter=cell(letter),
            letters=listed(
                [item_cell(self.artist.look, item) for item in dict.fromkeys(column)], 4
            ),
        )
