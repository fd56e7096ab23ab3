"""What the chapters on denoising have in common."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, ClassVar

from repetend.algorithms.steps import Event, Result
from repetend.engines.denoise.denoiser import Denoiser
from repetend.engines.denoise.methods import Run
from repetend.frames import (
    Box,
    Cell,
    Grid,
    Ink,
    Mark,
    Note,
    Notes,
    Panel,
    Placed,
    Rich,
    Scene,
    Span,
    Tape,
    Track,
)
from repetend.kit.chapter import Chapter
from repetend.kit.options import SEED, Option
from repetend.kit.patterns import pattern_cell
from repetend.kit.prose import counted
from repetend.kit.view import View, columns_that_fit, select

from . import options
from .setup import Setup, setup_from

SHARED = (
    options.FLIP,
    options.CHANNEL,
    options.LOSS,
    options.ALPHABET,
    options.CLEAN,
    SEED,
    options.RANGE,
    options.K,
    options.ESTIMATOR,
    options.MAX_K,
    options.WIDTH,
)
PROMPT = "Type a noisy text in the box above, such as a long row of 0 and 1."
COLUMNS, LARGEST_EDITED, MOST_PIXELS = 36, 8, 6000


def all_but(*shown: Option[Any]) -> tuple[Option[Any], ...]:
    return tuple(option for option in SHARED if option not in shown)


class DenoiseChapter(Chapter[Event, Result]):
    shown_locals: ClassVar[Sequence[str]] = (
        "position",
        "z",
        "answer",
        "k",
        "fingerprint",
        "leaving",
        "step",
        "suffix",
        "shared",
        "node",
    )

    def prepare(self) -> None:
        self.setup = self.make_setup()
        self.problem, self.noisy = self.setup.problem, self.setup.problem.noisy
        settings = self.settings
        self.run = Run(
            self.problem, settings[options.K], settings[options.ESTIMATOR], settings[options.MAX_K]
        )

    def make_setup(self) -> Setup:
        return setup_from(self.text, self.look.unit, self.settings)

    def symbol(self, code: int, mark: Mark = "") -> Cell:
        """On a small alphabet each symbol has a colour, so that noise stands out."""
        colour = code if len(self.setup.alphabet) <= 4 and code else None
        return self.look.cell(self.setup.alphabet[code], mark, colour and (0, 0, 4, 5)[colour])

    def glyphs(self, coded: str) -> list[str]:
        return [self.look.glyph(self.setup.alphabet[ord(code)]) for code in coded]

    def piece(self, start: int, length: int, most: int = 12) -> Cell:
        glyphs = self.glyphs(self.noisy[start : start + min(length, 20)])
        return pattern_cell(self.look, glyphs, most, length)

    def context(self, position: int) -> Cell:
        k, near = self.run.denoiser.k, min(self.run.denoiser.k, 5)
        left, right = (
            self.noisy[position - near : position],
            self.noisy[position + 1 : position + near + 1],
        )
        more = ["…"] * (near < k)
        cell = pattern_cell(
            self.look, [*more, *self.glyphs(left), "□", *self.glyphs(right), *more], 16
        )
        # Read as a binary number, so that the four contexts of the first example all differ.
        return replace(cell, colour=sum(ord(code) << at for at, code in enumerate(left + right)))

    def fate(self, position: int, changes: Mapping[int, int]) -> tuple[str, Mark]:
        """What became of a position, where the clean text is known."""
        clean, noisy = self.setup.clean, ord(self.noisy[position])
        if clean is None:
            return "", "focus" if position in changes else ""
        if changes.get(position, noisy) == ord(clean[position]):
            return ("mended", "good") if position in changes else ("", "")
        return "spoiled" if ord(clean[position]) == noisy else "missed", "bad"

    def tally(self, changes: Mapping[int, int], decided: int) -> tuple[int, int, int]:
        """Errors mended, errors missed and symbols spoiled, in the range and before `decided`."""
        fates = [self.fate(position, changes)[0] for position in changes]
        errors, span = self.setup.errors, self.problem.span
        struck = max(
            0, bisect_left(errors, min(decided, span.stop)) - bisect_left(errors, span.start)
        )
        return fates.count("mended"), struck - fates.count("mended"), fates.count("spoiled")

    def score(self, changes: Mapping[int, int], decided: int) -> Notes:
        if self.setup.clean is None:
            return Notes(
                title="Changes",
                notes=[Note(f"{len(changes):,} so far. The clean text is unknown.")],
            )
        mended, missed, spoiled = self.tally(changes, decided)
        errors, is_part = (
            sum(self.tally({}, len(self.noisy))),
            len(self.problem.span) < len(self.noisy),
        )
        notes = [
            Note(f"{mended:,} mended", "good" if mended else "faint"),
            Note(
                f"{missed:,} missed, {spoiled:,} spoiled", "bad" if missed or spoiled else "faint"
            ),
        ]
        return Notes(
            title=f"The noise made {counted(errors, 'error')}{' in the range' * is_part}",
            notes=notes,
        )

    def outcome(self, denoiser: Denoiser) -> str:
        k = denoiser.k
        if not self.noisy:
            return PROMPT
        if not self.problem.positions(k):
            return (
                f"With k = {k:,}, no position has {counted(k, 'symbol')} on both sides, so "
                "nothing can be changed. Choose a smaller k."
            )
        lead = f"With k = {k:,}{', chosen automatically' * (self.run.asked_k is None)}, DUDE"
        if self.setup.clean is None:
            return f"{lead} changed {counted(len(denoiser.changes), 'symbol')}."
        mended, missed, spoiled = self.tally(denoiser.changes, len(self.noisy))
        return (
            f"{lead} mended {counted(mended, 'error')}, missed {missed:,} and spoiled {spoiled:,}."
        )

    def sequence(
        self,
        view: View,
        focus: int,
        decided: int = 0,
        marked: Iterable[tuple[range, Mark]] = (),
        *,
        asks: bool = False,
        blind: bool = False,
    ) -> Tape:
        """The noisy text, under the clean one if that is known, and over the output so far."""
        changes, noisy = self.run.denoiser.changes, self.noisy
        clean = None if blind else self.setup.clean
        shown, pager = view.window(
            "text", len(noisy), columns_that_fit(self.text, focus, COLUMNS), focus
        )
        rows: dict[str, dict[int, Cell]] = {}
        if clean is not None:
            rows["Clean"] = {at: self.symbol(ord(clean[at]), "faint") for at in shown}
        rows["Noisy"] = {
            at: self.symbol(ord(noisy[at]), "bad" if clean and clean[at] != noisy[at] else "")
            for at in shown
        }
        rows["Output"] = {
            at: self.symbol(changes.get(at, ord(noisy[at])), self.fate(at, changes)[1])
            for at in shown
            if at < decided
        }
        tracks = [
            Track(
                label,
                [
                    Placed(
                        f"{label}{at}",
                        cell,
                        at,
                        go=select("why", at) if asks and label == "Noisy" else None,
                    )
                    for at, cell in cells.items()
                ],
            )
            for label, cells in rows.items()
        ]
        boxes = [
            Box(
                f"marked{number}",
                Span(
                    len(rows) - 2,
                    max(part.start, shown.start),
                    min(part.stop, shown.stop) - 1,
                    1 + (mark == "focus"),
                ),
                mark,
                3,
            )
            for number, (part, mark) in enumerate(marked)
            if max(part.start, shown.start) < min(part.stop, shown.stop)
        ]
        columns = shown.start, shown.stop
        note = "Choose a noisy symbol to ask why" * asks
        return Tape(
            title="The sequence",
            note=note,
            tracks=tracks,
            columns=columns,
            boxes=boxes,
            ruler=columns,
            pager=pager,
            empty="There is no input yet.",
        )

    def images(self, focus: int | None, decided: int) -> list[Panel]:
        """The noisy text and the output as pictures, if a width is set and they fit."""
        width, size, noisy = self.settings[options.WIDTH], len(self.setup.alphabet), self.noisy
        if not width or not 0 < len(noisy) <= MOST_PIXELS or size > 16:
            return []
        changes = self.run.denoiser.changes
        greys = [Ink(245 - 225 * code // max(1, size - 1)) for code in range(size)]
        signs: list[tuple[Mark, str]] = [("good", "mended"), ("bad", "missed or spoiled")]
        marked = [
            Ink(ink.grey, mark, label * (ink is greys[0] and self.setup.clean is not None))
            for mark, label in signs
            for ink in greys
        ]
        before, after = list(map(ord, noisy)), list(map(ord, noisy))
        for at in range(min(decided, len(noisy))):
            after[at] = changes.get(at, after[at]) + size * {"good": 1, "bad": 2}.get(
                self.fate(at, changes)[1], 0
            )
        if focus is not None:
            before[focus] = size
        keyed = [
            Ink(ink.grey, label=self.look.glyph(symbol)[:3])
            for ink, symbol in zip(greys, self.setup.alphabet, strict=True)
        ]
        return [
            Grid(
                title=title,
                rows=[pixels[at : at + width] for at in range(0, len(pixels), width)],
                inks=inks,
            )
            for title, pixels, inks in (
                ("Noisy", before, [*(keyed if size <= 4 else greys), Ink(mark="focus")]),
                ("Output", after, [*greys, *marked]),
            )
        ]

    def staged(
        self,
        sentence: Rich,
        line: str,
        pictures: Sequence[Panel],
        status: Panel | None,
        split: float = 0.4,
    ) -> Scene:
        return Scene(sentence, pictures, status, split, tables=self.tables())

    def tables(self) -> dict[str, list[list[str]]]:
        """The channel and the loss as they stand, for their editors."""
        alphabet, channel, loss = self.setup.alphabet, self.problem.channel, self.setup.loss
        codes = range(len(alphabet))
        if not 1 < len(alphabet) <= LARGEST_EDITED:
            return {}
        matrices = {
            options.CHANNEL.name: [
                [Fraction(channel.chance(x, z), channel.chance_scale) for z in codes] for x in codes
            ],
            options.LOSS.name: loss or [[Fraction(x != y) for y in codes] for x in codes],
        }
        labels = [symbol.replace(" ", "␣") for symbol in alphabet]
        return {
            name: [
                ["sent", *labels],
                *([label, *map(_exact, row)] for label, row in zip(labels, rows, strict=True)),
            ]
            for name, rows in matrices.items()
        }


def _exact(number: Fraction) -> str:
    decimal = f"{float(number):.8g}"
    return decimal if Fraction(decimal) == number else str(number)


def figure(numerator: int, denominator: int, places: int = 2) -> str:
    return f"{numerator / denominator:,.{places}f}".replace("-", "−")
