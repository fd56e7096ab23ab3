"""The test for covers as it is done on paper, with a row for each occurrence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from repetend.algorithms.motifs.bases import Basis
from repetend.algorithms.motifs.patterns import Pattern, Text
from repetend.frames import Box, Cell, Mark, Span, Tape, Track
from repetend.messages import say

from ...view import columns_that_fit
from ..artist import Artist, Layer

MOST_ROWS = 6
Verdict = Literal["covers", "own", "rare", "one-sided", "earlier", "grows"]


@dataclass(frozen=True, eq=False)
class Occurrence:
    text: Text
    start: int
    string: str = ""  # s or t, where there are two

    @property
    def name(self) -> str:
        if self.string:
            return say("{position} in {string}", position=self.start, string=self.string)
        return str(self.start)

    @property
    def offsets(self) -> range:
        """The columns of its row, counted from the start of the motif."""
        return range(-self.start, len(self.text) - self.start)

    def letter(self, offset: int) -> str | None:
        return self.text[self.start + offset] if offset in self.offsets else None


Marks = dict[tuple[Occurrence, int], Mark]


@dataclass(frozen=True)
class Lineup:
    artist: Artist
    pattern: Pattern
    rows: Sequence[Occurrence]
    quorum: int = 2
    basis: Basis = "tiling"

    @property
    def offsets(self) -> range:
        first = min(row.offsets.start for row in self.rows)
        return range(first, max(row.offsets.stop for row in self.rows))

    def is_worth_asking(self) -> bool:
        """With no occurrence to spare there can be no cover, and a partner may be anywhere."""
        if not self.quorum < len(self.rows) <= MOST_ROWS:
            return False
        return all(len(self.offsets) <= columns_that_fit(row.text, 0) for row in self.rows)

    def is_own(self, offset: int) -> bool:
        return 0 <= offset < len(self.pattern) and self.pattern[offset] is not None

    def sharers(self, row: Occurrence, offset: int) -> list[Occurrence]:
        return [other for other in self.rows if other.letter(offset) == row.letter(offset)]

    def agreed(self, rows: Sequence[Occurrence]) -> dict[int, str]:
        columns = {at: {row.letter(at) for row in rows} for at in self.offsets}
        return {at: x for at, own in columns.items() if len(own) == 1 and (x := own.pop())}

    def verdict(self, row: Occurrence, offset: int) -> Verdict:
        """Whether the motif with this letter of the row is a cover that counts, or why not."""
        sharers = self.sharers(row, offset)
        if self.is_own(offset):
            return "own"
        if len(sharers) < self.quorum:
            return "rare"
        if row.string and all(other.string == row.string for other in sharers):
            return "one-sided"
        if self.basis != "tiling" and offset < 0:
            return "earlier"
        if self.basis == "irredundant" and min(self.agreed(sharers)) < 0:
            return "grows"
        return "covers"

    def covering(self, row: Occurrence) -> list[int]:
        """The offsets of the letters that give this row a cover, the nearest first."""
        return sorted((at for at in row.offsets if self.verdict(row, at) == "covers"), key=abs)

    def witnesses(self) -> list[Occurrence]:
        return [row for row in self.rows if not self.covering(row)]

    def with_letter(self, row: Occurrence, offset: int) -> Cell:
        return self.spelled({**dict(enumerate(self.pattern)), offset: row.letter(offset)})

    def grown(self, row: Occurrence, offset: int) -> Cell:
        """The maximal motif that `with_letter` grows into."""
        return self.spelled(self.agreed(self.sharers(row, offset)))

    def spelled(self, letters: Mapping[int, str | None]) -> Cell:
        return self.artist.spelled(
            [letters.get(at) for at in range(min(letters), max(letters) + 1)]
        )

    def cell_id(self, row: Occurrence, offset: int) -> str:
        return f"row{self.rows.index(row)}:{row.start + offset}"

    def draw(
        self, lead: Occurrence | None = None, marks: Marks | None = None, column: int | None = None
    ) -> Tape:
        """A leading row comes first, and the ruler gives its positions."""
        origin, marked = lead.start if lead else 0, marks or {}
        shown = range(self.offsets.start + origin, self.offsets.stop + origin)

        def mark(row: Occurrence, at: int) -> Mark:
            return marked.get((row, at - origin), "solid" if self.is_own(at - origin) else "")

        tracks: list[Track] = []
        for row in sorted(self.rows, key=lambda row: row is not lead):
            layer = Layer(say("At {position}", position=row.name), row.text, origin - row.start)
            name = f"row{self.rows.index(row)}"
            tracks.append(self.artist.track(name, layer, shown, partial(mark, row)))
        boxed = [] if column is None else [origin + column]
        return Tape(
            title=say("Its occurrences, lined up"),
            note=say("The motif's own letters are filled in"),
            tracks=tracks,
            columns=(shown.start, shown.stop),
            boxes=[Box("fault", Span(0, at, at, len(tracks)), "bad") for at in boxed],
            ruler=(0, len(lead.text)) if lead else None,
        )
