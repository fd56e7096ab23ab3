"""The chapter that compresses a picture and restores it."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.api.arguments import budget_of
from repetend.engines.bitstream import width
from repetend.engines.substitute.greedy import Substituted
from repetend.engines.substitute.pictures import Decoded, Event, Restoration, Restored
from repetend.engines.work import Metered
from repetend.frames import Grid, Ink, Rich, Scene
from repetend.kit.budgets import budget_option, partial
from repetend.kit.chapter import Chapter, Example
from repetend.kit.options import Image
from repetend.kit.prose import counted
from repetend.kit.view import View
from repetend.lessons.extensible.drawing import named

from .options import BUDGET as FOR_TEXT
from .options import LOSSLESS, MAX_LOSS, QUIET, SCHEME, substitution

IMAGE = Image(
    "image", "Open a picture", "a picture, which is scaled down and made grey", per_input=True
)
BUDGET = budget_option(budget_of(4_000_000))
LEVELS = 8
RAMP = "01234567 01334567 01234567 01234667 02234567 01233567 01234567"
PILLAR = (
    "013577531000 013577531000 023577531000 013567531000 013577541000 013577531100 014577531000 "
    "013577631000"
)
STAIRS = "0022446677 0022446677 0122446677 0022456677 7766442200 7766442200 7766432200 7756442200"


def rows_in(text: Sequence[str]) -> list[list[int]] | None:
    """Rows of digits, of one length and with spaces between, are a picture."""
    rows = (" " if any(len(symbol) > 1 for symbol in text) else "").join(text).split()
    if len(rows) > 1 and all(
        len(row) == len(rows[0]) and row.isascii() and row.isdigit() for row in rows
    ):
        return [list(map(int, row)) for row in rows]
    return None


def quantised(greys: Sequence[Sequence[int]]) -> list[list[int]]:
    darkest, lightest = min(map(min, greys)), max(map(max, greys))
    return [
        [(grey - darkest) * LEVELS // (lightest - darkest + 1) for grey in row] for row in greys
    ]


class Pictures(Chapter[Event, Restoration]):
    name = "pictures"
    title = "Pictures"
    pseudocode = {
        "read": "Read the pixels row by row, as a text",
        "compress": "Substitute motifs, losing their gaps",
        "decode": "Decode, leaving holes",
        "restore": "Fill each hole from its row's neighbours",
        "done": "Compare the result with the original",
    }
    why = (
        "A lost letter of a text is hard to guess. A lost pixel usually lies between its "
        "neighbours, so a straight line between them restores it.",
        "A motif with gaps lets rows that are almost equal count as equal. What the guess gets "
        "wrong is often the very noise that made them differ.",
    )
    main_events = (Substituted, Decoded)
    options = (IMAGE, MAX_LOSS)
    quiet_options = (
        SCHEME,
        LOSSLESS,
        *(option for option in QUIET if option is not FOR_TEXT),
        BUDGET,
    )
    shown_locals = ("row",)
    examples = (
        Example(
            "A noisy ramp",
            RAMP,
            "Each digit is a grey, and a space ends a row. Half of the pixels are lost, yet "
            "nearly all come back.",
            {"max-loss": "0.5"},
        ),
        Example(
            "A lit pillar",
            PILLAR,
            "The shading is not a straight ramp, so more guesses miss.",
            {"max-loss": "0.5"},
        ),
        Example(
            "Two flights of steps",
            STAIRS,
            "Interpolation blurs sharp edges. Try a lower loss limit.",
            {"max-loss": "0.4"},
        ),
    )

    def prepare(self) -> None:
        opened = self.settings[IMAGE]
        self.own = quantised(opened) if opened else rows_in(self.text)
        self.rows = self.own or rows_in(RAMP) or []
        pixels = [str(pixel) for row in self.rows for pixel in row]
        self.restoration = Restoration(
            substitution(pixels, "characters", self.settings), len(self.rows[0])
        )

    def steps(self) -> Metered[Event, Restoration]:
        return self.restoration.restore()

    def opening(self, view: View) -> Scene:
        size = f"{len(self.rows[0])} × {len(self.rows)} pixels"
        sentence = (
            f"This picture has {size}. Read row by row, its greys are a text that can be "
            "compressed."
        )
        if not self.own:
            sentence = (
                "The text in the box is no picture, so here is one of ours. Open your own, or "
                "type rows of digits."
            )
        return self.draw("read", sentence)

    def scene(self, event: Event, view: View) -> Scene:
        run = self.restoration.run
        if isinstance(event, Substituted):
            motif = event.phase.motif
            lost = counted(motif.on_gaps * (not run.scheme.lossless), "pixel")
            name = named(replace(self.look, unit="characters"), motif.pattern)
            return self.draw(
                "compress",
                ("The motif ", name, f" gains {motif.gain:,.2f} bits, and its gaps lose {lost}."),
            )
        if isinstance(event, Restored):
            columns, lost_at = len(self.rows[0]), run.lost()
            holes = [at for at in range(columns) if event.row * columns + at in lost_at]
            right = sum(
                self.restoration.restored[-1][at] == self.rows[event.row][at] for at in holes
            )
            sentence = (
                f"Row {event.row + 1} from the top has {counted(len(holes), 'hole')}. Straight "
                "lines between its "
                f"known pixels get {right} exactly right."
            )
            return self.draw(
                "restore",
                sentence
                if holes
                else f"Row {event.row + 1} from the top has no hole, so it is copied.",
            )
        return self.draw(
            "decode",
            "No other motif is worth taking. The decoder gets back every pixel but the "
            f"{len(run.lost()):,} in the holes.",
        )

    def ending(self, result: Restoration, view: View) -> Scene:
        self.restoration, run = result, result.run
        pairs = [
            pair
            for rows in zip(self.rows, result.restored, strict=True)
            for pair in zip(*rows, strict=True)
        ]
        exact, plain = (
            sum(one == other for one, other in pairs),
            len(pairs) * width(len(run.scheme.alphabet)),
        )
        sentence: Rich = (
            "" if run.complete else partial(self.settings[BUDGET]),
            f"{len(run.lost()):,} pixels were lost, and now {exact:,} of {len(pairs):,} are exact "
            f"({exact / len(pairs):.0%}). The stream has {len(result.bits):,} bits, against "
            f"{plain:,}.",
        )
        return self.draw("done", sentence)

    def draw(self, line: str, sentence: Rich) -> Scene:
        rows, lost, done = self.rows, self.restoration.run.lost(), self.restoration.restored
        levels = max(LEVELS, 1 + max(map(max, rows)))
        greys = [Ink(20 + 215 * level // (levels - 1)) for level in range(levels)]
        holes = [
            [levels if y * len(row) + x in lost else grey for x, grey in enumerate(row)]
            for y, row in enumerate(rows)
        ]
        restored = [
            [grey + levels * (grey != rows[y][x]) for x, grey in enumerate(row)]
            for y, row in enumerate(done)
        ]
        restored += [[2 * levels] * len(rows[0])] * (len(rows) - len(done))
        wrong = [replace(ink, mark="bad", label="wrong" * (ink is greys[-1])) for ink in greys]
        return Scene(
            sentence,
            [
                Grid(
                    title="Original",
                    rows=rows,
                    inks=[replace(ink, label="lightest" * (ink is greys[-1])) for ink in greys],
                ),
                Grid(
                    title="With holes", rows=holes, inks=[*greys, Ink(mark="focus", label="lost")]
                ),
                Grid(title="Restored", rows=restored, inks=[*greys, *wrong, Ink()]),
            ],
            split=0,
        )
