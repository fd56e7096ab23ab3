"""The chapter in which the two passes run."""

from collections.abc import Hashable

from repetend.engines.denoise.channel import Counts, SymmetricChannel
from repetend.engines.denoise.denoiser import Changed, Counted, Kept
from repetend.engines.denoise.methods import Event, Run
from repetend.engines.work import Metered, Work
from repetend.frames import Mark, Panel, Question, Rich, Row, Scene, Table
from repetend.kit.prose import times
from repetend.kit.view import View

from .base import PROMPT, DenoiseChapter, all_but, figure
from .options import CLEAN, FLIP, K
from .questions import which_answer, which_context

ROWS, NEAR = 6, 60


class CountAndDecide(DenoiseChapter[Event, Run]):
    name = "decide"
    title = "Count and decide"
    pseudocode = {
        "start": "First pass. At each position:",
        "count": "  count its symbol under its context",
        "second": "Second pass. At each position:",
        "undo": "  undo the channel on its context's counts",
        "keep": "  least expected loss for its symbol: keep it",
        "change": "  least for another: change it",
        "done": "The first and last k symbols are copied",
    }
    why = (
        "The channel is the noise: it changes each symbol with a known chance. A context is the "
        "k symbols on each side of a position.",
        "The counts in a context are noisy too. Multiplying them by the inverse of the channel "
        "estimates the counts that were sent. With few counts, an estimate can be negative.",
        "Bayes's rule then weighs each symbol by its estimated count and by its chance of arriving "
        "as what we see. The answer is the one with the least expected loss.",
        "DUDE knows nothing of the source, yet on a long text it does as well as any rule that "
        "looks at the same window.",
    )
    main_events = (Changed,)
    asked_events = (Counted, Kept, Changed)
    options = (FLIP, K, CLEAN)
    quiet_options = all_but(*options)

    def steps(self) -> Metered[Event, Run]:
        return self.run.in_two_passes()

    def shortcut(self) -> Work[Run]:
        return self.run.fastest()

    def opening(self, view: View) -> Scene:
        sentence = (
            "Noise has changed some symbols. A symbol that is rare between its neighbours is "
            "probably "
            "one of them. DUDE sees only the noisy "
            f"row{', never the clean one' * (self.setup.clean is not None)}."
        )
        return self.draw("start", sentence if self.noisy else PROMPT, None, 0, view)

    def scene(self, event: Event, view: View) -> Scene:
        assert isinstance(event, Counted | Kept | Changed)
        position = event.position
        if isinstance(event, Counted):
            z = ord(self.noisy[position])
            told = (
                f"At {position:,}, the context ",
                self.context(position),
                " holds ",
                self.symbol(z),
                f". That has now been seen {times(self.counts(position)[z])}.",
            )
            return self.draw("count", told, position, 0, view)
        asked = view.number("why", position, position + 1)
        return self.explained(asked, position + 1, view)

    def ending(self, result: Run, view: View) -> Scene:
        self.run, size = result, len(self.noisy)
        if view.get("why") and size:
            return self.explained(view.number("why", 0, size), size, view)
        return self.draw(
            "done",
            self.outcome(result.denoiser),
            next(iter(result.denoiser.changes), None),
            size,
            view,
        )

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Counted | Kept | Changed)
        position, k, view = event.position, self.run.denoiser.k, View()
        z, counts = ord(self.noisy[position]), self.counts(position)
        is_counting = isinstance(event, Counted)
        top = self.sequence(
            view,
            position,
            0 if is_counting else position,
            [(range(position, position + 1), "focus")],
            blind=True,
        )
        at: Rich = (f"DUDE is at position {position:,}, on ", self.symbol(z))
        if is_counting:
            is_new = sum(counts.values()) == 1 and len(self.run.denoiser.counts) <= 3
            scene = Scene((at, f", with k = {k}."), [top])
            window = self.glyphs(self.noisy[position - k : position + k + 1]) if k <= 5 else []
            return which_context(self.look, window, scene) if is_new and len(window) > 1 else None
        if counts[z] == max(counts.values()) and isinstance(event, Kept):
            return None
        channel = self.problem.channel
        keeps = (
            ". The channel keeps that symbol with chance "
            f"{figure(channel.chance(z, z), channel.chance_scale)}."
        )
        scene = Scene((at, keeps), [top, self.contexts(position, position + 1)], split=0.4)
        return which_answer(channel, counts, z, commonest(counts, 3), self.symbol, scene)

    def counts(self, position: int) -> Counts:
        return self.run.denoiser.counts[self.run.denoiser.context_at(position)]

    def explained(self, position: int, decided: int, view: View) -> Scene:
        denoiser, channel = self.run.denoiser, self.problem.channel
        if position not in self.problem.positions(denoiser.k):
            lacks = (
                "has no whole context" if position in self.problem.span else "is outside the range"
            )
            return self.draw(
                "done",
                f"Position {position:,} {lacks}, so it is copied as it is.",
                None,
                decided,
                view,
            )
        z, counts = ord(self.noisy[position]), self.counts(position)
        answer, fate = denoiser.changes.get(position, z), self.fate(position, denoiser.changes)[0]
        seen: Rich = ("In ", self.context(position), ", ", self.symbol(z))
        if isinstance(channel, SymmetricChannel) and channel.size == 2 and counts.get(1 - z):
            same, other = channel.same, channel.other
            limit, ratio = (
                figure(2 * same * other, same**2 + other**2),
                figure(counts[z], counts[1 - z]),
            )
            reason = (
                f" is {ratio} times as common as the other symbol, "
                f"{'under' if answer != z else 'not under'} the threshold of {limit}. "
            )
        else:
            loses = (
                "Another answer expects less loss"
                if answer != z
                else "No other answer expects less loss"
            )
            reason = f" stands {counts[z]:,} of {sum(counts.values()):,} times. {loses}. "
        verdict: Rich = "It stays" if answer == z else ("It becomes ", self.symbol(answer))
        told = (seen, reason, verdict, f": {fate}." if fate else ".")
        return self.draw("keep" if answer == z else "change", told, position, decided, view)

    def draw(
        self, line: str, sentence: Rich, position: int | None, decided: int, view: View
    ) -> Scene:
        denoiser = self.run.denoiser
        status = self.score(denoiser.changes, decided)
        weighed = (
            self.weighing(position) if decided and position is not None else self.weighing(None)
        )
        if images := self.images(position if line != "done" else None, decided):
            return self.staged(sentence, line, images, status, 0)
        marked: list[tuple[range, Mark]] = []
        if position is not None:
            marked = [
                (range(position - denoiser.k, position + denoiser.k + 1), "solid"),
                (range(position, position + 1), "focus"),
            ]
        top = self.sequence(view, position or 0, decided, marked, asks=bool(decided))
        pictures: list[Panel] = [top, self.contexts(position, decided), weighed]
        return self.staged(sentence, line, pictures, status)

    def contexts(self, position: int | None, decided: int) -> Table:
        """Those that occur nearest to the position, in the order of their text."""
        denoiser, size = self.run.denoiser, len(self.setup.alphabet)
        positions, centre = self.problem.positions(denoiser.k), position or 0
        near = range(
            max(positions.start, centre - NEAR),
            min(positions.stop, centre + NEAR if decided else centre + 1),
        )
        nearest: dict[Hashable, int] = {}
        for at in sorted(near if denoiser.counts else (), key=lambda at: abs(at - centre)):
            nearest.setdefault(denoiser.context_at(at), at)
        rows = []
        for at in sorted(list(nearest.values())[:ROWS], key=lambda at: self.context(at).key):
            counts = self.counts(at)
            cells: list[Rich] = (
                [f"{counts.get(z, 0):,}" for z in range(size)]
                if size <= 4
                else [
                    [(self.symbol(z), f"{counts[z]:,} ") for z in commonest(counts, 2)]
                    + ["…"] * (len(counts) > 2)
                ]
            )
            rows.append(
                Row(
                    self.problem.context(denoiser.k, at) if denoiser.k <= 20 else str(at),
                    [self.context(at), *cells],
                    "focus" if at == position else "",
                )
            )
        head: list[Rich] = [self.symbol(z) for z in range(size)] if size <= 4 else ["Commonest"]
        note = (
            f"the nearest {len(rows)} of {len(denoiser.counts):,}"
            if len(rows) < len(denoiser.counts)
            else ""
        )
        return Table(
            title="Counts",
            note=note,
            head=["Context", *head],
            rows=rows,
            align="Lrrrr",
            height=ROWS,
            weight=0.8,
            empty="Nothing is counted yet.",
        )

    def weighing(self, position: int | None) -> Table:
        rows, channel = [], self.problem.channel
        if position is not None:
            z, counts = ord(self.noisy[position]), self.counts(position)
            answer = self.run.denoiser.changes.get(position, z)
            others = range(channel.size) if channel.size <= 4 else commonest(counts, 3)
            # The risk is summed over the times that z was seen here.
            rows = [
                Row(
                    str(y),
                    [
                        self.symbol(y),
                        f"{counts.get(y, 0):,}",
                        figure(channel.undone(counts, y), channel.undone_scale),
                        figure(channel.risk(counts, z, y), channel.risk_scale * counts[z]),
                        "← chosen" * (y == answer),
                    ],
                    "focus" if y == answer else "",
                )
                for y in sorted({z, answer, *others})
            ]
        head = ["Answer", "Count", "Noise undone", "Expected loss", "Least"]
        return Table(
            title="The decision",
            head=head,
            rows=rows,
            align="lrrrL",
            height=ROWS,
            weight=1.2,
            empty="Decisions come in the second pass.",
        )


def commonest(counts: Counts, most: int) -> list[int]:
    return sorted(counts, key=lambda z: (-counts[z], z))[:most]
