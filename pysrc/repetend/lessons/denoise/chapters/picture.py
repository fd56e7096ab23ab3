"""The chapter in which a context lies all round a pixel."""

import random
from collections.abc import Container
from dataclasses import replace

from repetend.algorithms.denoise.pictures import (
    Decided,
    Event,
    Read,
    Shaped,
    Tallied,
    dude_2d,
    neighbourhood,
)
from repetend.api.denoise.pictures import size_for
from repetend.engines.denoise import pictures as engine
from repetend.engines.denoise.pictures import Census
from repetend.engines.work import Metered, Work
from repetend.frames import Link, Note, Notes, Panel, Question, Scene
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.options import SEED
from repetend.kit.report import Report
from repetend.kit.view import View, select
from repetend.messages import passage, say

from ..drawing import tiles
from ..drawing.arithmetic import arithmetic
from ..drawing.results import (
    Compared,
    label_of,
    methods,
    output_layer,
    raster,
    score,
)
from ..examples import OF_PICTURES, invent_picture
from ..narration import pictures as told
from ..narration.pictures import MAJORITY, ROW
from ..narration.weights import Weighing, suspect
from ..options import (
    CHANNEL,
    CLEAN,
    ESTIMATOR,
    FLIP,
    NEIGHBOURS,
    NORM,
    ROW_LENGTH,
    estimator_from,
    picture_from,
)
from ..questions.pictures import how_many_to_trust, which_changes
from ..report import picture_report

SPLIT = 0.56
PLAN = Notes(
    title=say("The plan"),
    notes=[
        Note(say("1. Group the pixels whose neighbours look the same.")),
        Note(say("2. Count white and black in each group.")),
        Note(say("3. Where noise explains most pixels of a colour, change that colour.")),
    ],
)


class InAPicture(Chapter[Event, Compared]):
    name = "picture"
    title = say("Pictures")
    about = (
        say(
            "Can the same rule clean a picture? A pixel's context is now the neighbours all round "
            "it. DUDE counts the white and black centres of each context, and changes a colour "
            "that is mostly flips there."
        ),
        say(
            "Watch the specks vanish as the contexts are decided, the commonest first, while the "
            "thin strokes stay. The table works each decision out. Choose any pixel to see its "
            "own."
        ),
    )
    why = (
        say(
            "A context is the colouring of a pixel's neighbours. Print has few shapes, so the same "
            "contexts come up again and again, and each gathers a count of white and black centres."
        ),
        say(
            "Suppose that noise flips with chance 0.05. If every centre had been sent white, 0.05 "
            "of them would still look black: that is noise alone. Each centre that was sent black "
            "looks black with chance 0.95 and not 0.05. So the black seen, less noise alone, "
            "divided by 0.95 − 0.05, estimates the black that was sent. The same goes for white."
        ),
        say(
            "A black centre is then either a flip, as 0.05 of the white ones sent are, or real, as "
            "0.95 of the black ones are. DUDE cannot tell which is which, so it bets on the larger "
            "group, and treats all the black centres of that context alike."
        ),
        say(
            "A 3×3 majority gives each pixel the commoner colour of its square, which suits blobs "
            "and erases thin strokes. DUDE along the row sees only 4 pixels to the left and 4 to "
            "the right. With auto, an estimator from “Choosing k” picks the neighbours, without "
            "the clean picture."
        ),
    )
    main_events = (Tallied, Decided)
    asked_events = (Decided,)
    inputs_to_try = 4
    options = (NEIGHBOURS, FLIP, CLEAN)
    quiet_options = (CHANNEL, SEED, ESTIMATOR, NORM, ROW_LENGTH)
    examples = OF_PICTURES
    shown_locals = ("size", "done")
    takes_pictures = True

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_picture(dice)

    def prepare(self) -> None:
        self.setup = picture_from(self.input, self.settings)
        self.scan, self.neighbours = self.setup.scan, self.settings[NEIGHBOURS]
        self.is_automatic = self.neighbours == "auto"
        self.chooser = (
            estimator_from(self.settings) if self.is_automatic else (ESTIMATOR.default, "")
        )
        self.changed: set[int] = set()  # windows

    def algorithm(self) -> Algorithm[Event]:
        return dude_2d

    def steps(self) -> Metered[Event, object]:
        size = yield from size_for(self.scan, self.neighbours, *self.chooser)
        self.counted = yield from engine.census(self.scan, neighbourhood(size))
        if not self.counted.counts:
            return None
        return (yield from engine.in_two_passes(self.scan, size))

    def shortcut(self) -> Work[Compared]:
        scan = self.scan
        estimates = (yield from engine.estimates(scan, *self.chooser)) if self.is_automatic else {}
        size = yield from size_for(scan, self.neighbours, *self.chooser)
        outputs = {
            MAJORITY: (yield from engine.by_majority(scan)),
            ROW: (yield from engine.denoised(scan, engine.ALONG_THE_ROW)),
        }
        for tried in estimates or [size]:
            outputs[str(tried)] = yield from engine.denoised(scan, neighbourhood(tried))
        counted = yield from engine.census(scan, neighbourhood(size))
        return Compared(size, counted, outputs, estimates)

    def follow(self, event: Event) -> None:
        if isinstance(event, Decided):
            self.changed.update(
                2 * key + z
                for key, answers in event.batch.items()
                for z in (0, 1)
                if answers[z] != z
            )

    def report(self, result: Compared) -> Report | None:
        if self.input.picture:
            return None
        caveat = say("These steps read the text as a picture, and the result reads it as one row.")
        return replace(picture_report(self.setup, result.size, result.ours), caveat=caveat)

    def opening(self, view: View) -> Scene:
        if not self.scan.noisy:
            return _no_picture()
        pixel = self.pointed_at(view)
        panels = [raster(self.setup, pixel), tiles.close_up(self.scan, pixel), PLAN]
        return self.draw(told.opening(self.setup, is_typed=not self.input.picture), panels)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Shaped | Read):
            return self.looking(event, self.pointed_at(view))
        scan, counted = self.scan, self.counted
        if isinstance(event, Decided):
            return self.deciding(event, view)
        pixel = self.chosen(view, tiles.example_of(scan, counted, event.ranked[0]))
        key = self.key_at(counted, pixel)
        sentence = told.on_the_border(self.setup, pixel)
        if key is not None:
            sentence = told.tallied(len(event.ranked), counted.counts[key])
        listed = tiles.contexts(scan, counted, 0, key, ())
        near = replace(tiles.close_up(scan, pixel, counted.shape, key), weight=0.85)
        return self.draw(sentence, [raster(self.setup, pixel), listed, near])

    def looking(self, event: Shaped | Read, pixel: int) -> Scene:
        shape, key = self.counted.shape, self.key_at(self.counted, pixel)
        if isinstance(event, Shaped):
            sentence, key = told.shaped(event.size, is_automatic=self.is_automatic), None
        elif key is None:
            sentence = told.on_the_border(self.setup, pixel)
        else:
            sentence = told.context_read(len(shape), key.bit_count())
        near = tiles.close_up(self.scan, pixel, shape, key)
        return self.draw(
            sentence,
            [raster(self.setup, pixel), near, replace(tiles.shapes(len(shape)), weight=0.5)],
        )

    def deciding(self, event: Decided, view: View) -> Scene:
        scan, counted, stop = self.scan, self.counted, event.first + len(event.batch)
        output = engine.repainted(scan, counted, self.changed)
        pixel = self.chosen(view, tiles.example_of(scan, counted, self.featured(event)))
        first = event.first // tiles.MOST_TILES * tiles.MOST_TILES
        sentence, panels = self.explained(counted, pixel, first, range(stop))
        if not view.get("pixel"):
            changed = sum(
                counted.counts[key][z]
                for key, answers in event.batch.items()
                for z in (0, 1)
                if answers[z] != z
            )
            weighing = suspect(scan.channel, counted.counts[counted.windows[pixel] // 2])
            sentence = passage(told.batch(event.first, stop, changed), told.verdict(weighing))
        after = output_layer(self.setup, say("Output so far"), output)
        return self.draw(sentence, [raster(self.setup, pixel, after), *panels], output)

    def ending(self, result: Compared, view: View) -> Scene:
        setup, counted, own = self.setup, result.counted, str(result.size)
        if not self.scan.noisy:
            return _no_picture()
        after, ranks = output_layer(setup, label_of(own), result.ours), range(len(counted.counts))
        if view.get("pixel"):
            pixel = self.chosen(view, 0)
            sentence, panels = self.explained(counted, pixel, 0, ranks)
            back = Link(say("Back to the methods"), select("pixel", ""))
            top = replace(raster(setup, pixel, after), note=back)
            return self.draw(sentence, [top, *panels], result.ours)
        shown = view.get("method") if view.get("method") in result.outputs else own
        rival = (
            None if shown == own else output_layer(setup, label_of(shown), result.outputs[shown])
        )
        sentence = told.outcome(
            setup, result.size, result.ours, result.outputs[MAJORITY], result.outputs[ROW]
        )
        if rival:
            sentence = told.rival(shown)
        panels = [
            raster(setup, None, after, rival),
            tiles.contexts(self.scan, counted, 0, None, ranks),
            replace(methods(setup, result, shown, self.chooser[0]), weight=0.85),
        ]
        return self.draw(sentence if counted.counts else told.TOO_SMALL, panels, result.ours)

    def question(self, event: Event) -> Question | None:
        if not isinstance(event, Decided):
            return None
        if event.first.bit_length() % 3:
            return which_changes(self.setup, self.counted, event.batch)
        return how_many_to_trust(self.setup, self.counted, self.featured(event))

    def featured(self, event: Decided) -> int:
        """The batch's context with most of its rarer colour: by turns, one that changes or not."""
        counts, wants_change = self.counted.counts, event.first.bit_length() % 2 == 0
        return max(
            event.batch,
            key=lambda key: ((event.batch[key] != [0, 1]) == wants_change, min(counts[key])),
        )

    def explained(
        self, counted: Census, pixel: int, first: int, decided: Container[int]
    ) -> tuple[str, list[Panel]]:
        scan, key = self.scan, self.key_at(counted, pixel)
        listed = tiles.contexts(scan, counted, first, key, decided)
        if key is None:
            near = replace(tiles.close_up(scan, pixel, counted.shape), weight=0.85)
            return told.on_the_border(self.setup, pixel), [listed, near]
        weighing = Weighing(scan.channel, counted.counts[key], scan.noisy[pixel])
        sentence = passage(
            told.where(self.setup, pixel),
            told.verdict(weighing),
            told.fate(self.setup, pixel, changes=weighing.changes),
        )
        return sentence, [listed, replace(arithmetic(weighing), weight=0.85)]

    def key_at(self, counted: Census, pixel: int) -> int | None:
        window = counted.windows[pixel]
        return None if window == engine.BORDER else window // 2

    def chosen(self, view: View, default: int) -> int:
        return view.number("pixel", default, len(self.scan.noisy))

    def pointed_at(self, view: View) -> int:
        """Until the reader chooses, a pixel near the middle where black meets white."""
        middle = tiles.middle_of(self.scan)
        edge = self.scan.noisy.find(b"\1\1\1\0", middle) + 2
        return self.chosen(
            view, edge if edge > 1 and self.scan.has_context(edge, neighbourhood(20)) else middle
        )

    def draw(self, sentence: str, panels: list[Panel], output: bytes | None = None) -> Scene:
        status = score(self.setup, output or self.scan.noisy)
        return Scene(sentence, panels, status, SPLIT, beside=True)


def _no_picture() -> Scene:
    return Scene(told.PROMPT, [PLAN])
