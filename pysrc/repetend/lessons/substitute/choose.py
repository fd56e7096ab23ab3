"""The chapter that chooses motifs and substitutes them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from repetend.engines.extensible.patterns import DASH, Matcher
from repetend.engines.substitute.gain import Candidate
from repetend.engines.substitute.greedy import (
    Chosen,
    Event,
    Phase,
    Placed,
    Ranked,
    Substituted,
    Substitution,
    Use,
)
from repetend.engines.work import Metered
from repetend.frames import (
    Axis,
    Cell,
    Chart,
    Panel,
    Point,
    Question,
    Rich,
    Row,
    Scene,
    Series,
    Table,
    Tape,
)
from repetend.kit.budgets import partial
from repetend.kit.chapter import Chapter
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.prose import counted
from repetend.kit.view import View, columns_that_fit
from repetend.lessons.extensible.drawing import named

from .options import BUDGET, QUIET, SHOWN, substitution
from .questions import how_much_in_gaps, which_motif

ROWS = 5
PROMPT = "Type some text in the box above. An empty text has nothing to compress."


class Choose(Chapter[Event, Substitution]):
    name = "choose"
    title = "Choose and substitute"
    pseudocode = {
        "rank": "Mine the text, and rank its motifs by gain G",
        "choose": "While the best G is positive, take that motif:",
        "place": "  keep occurrences that do not overlap",
        "cut": "  cut them out, or leave pointers",
        "done": "Stop when no motif pays for itself",
    }
    why = (
        "A motif is sent once, and each occurrence then costs only a position or a pointer. "
        "The gain G estimates the bits that this saves.",
        "The symbols under a motif's gaps are not sent. That is the loss. Without a limit on it, "
        "the greedy choice gains mostly by throwing text away.",
        "The best set of motifs is too hard to find, so each phase takes the best single one. "
        "The text then changes, which is why a later phase can gain more than an earlier one.",
    )
    main_events = (Ranked, Substituted)
    asked_events = (Ranked, Placed)
    options = SHOWN
    quiet_options = QUIET
    shown_locals = ("motif",)

    def prepare(self) -> None:
        self.run = substitution(self.text, self.look.unit, self.settings)

    def steps(self) -> Metered[Event, Substitution]:
        return self.run.compress()

    def describe(self, value: object) -> Rich | None:
        return named(self.look, value.pattern) if isinstance(value, Candidate) else None

    def opening(self, view: View) -> Scene:
        sentence = (
            "To compress a text, send a motif once and cut out its occurrences. Each phase takes "
            "the motif that saves the most bits. What lay under its gaps may be lost."
        )
        return self.draw("rank", sentence if self.text else PROMPT, view)

    def scene(self, event: Event, view: View) -> Scene:
        run = self.run
        if isinstance(event, Ranked):
            found = f"Phase {len(run.phases) + 1} finds {counted(run.ranking.count, 'candidate')}"
            found += ". " if run.ranking.exact else ", from a search that the budget cut short. "
            return self.draw(
                "rank",
                (found, "The best is ", named(self.look, run.ranking.best[0].pattern, 28), "."),
                view,
            )
        motif = event.motif if isinstance(event, Chosen) else event.phase.motif
        name, cost = named(self.look, motif.pattern, 24), motif.terms[0] - motif.gain
        if isinstance(event, Chosen):
            told: Rich = (
                name,
                f" covers {motif.covered:,} symbols, worth {motif.terms[0]:,.2f} bits. "
                f"Sending it costs {cost:,.2f}, so it gains {motif.gain:,.2f}.",
            )
            return self.draw("choose", told, view, motif)
        if isinstance(event, Placed):
            dropped = self.overlapping(motif)
            fate = (
                f"{len(dropped):,} more would overlap those, and are dropped"
                if dropped
                else "none overlaps another"
            )
            gaps = "sent too" if run.scheme.lossless else "lost"
            told = f"{len(motif.kept):,} occurrences are kept, and {fate}."
            told += (
                f" The gaps hide {counted(motif.on_gaps, 'symbol')}, which will be {gaps}."
                * bool(motif.on_gaps)
            )
            return self.draw("place", told, view, motif, event.phase)
        how = (
            "Each occurrence becomes one pointer"
            if run.scheme.dictionary_size
            else "The occurrences are cut out and the text closes up"
        )
        return self.draw(
            "cut", f"{how}, leaving {counted(len(run.text), 'symbol')}. {self.totals()}", view
        )

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Ranked):
            sentence = f"Phase {len(self.run.phases) + 1} has mined this text for motifs."
            return which_motif(
                self.look,
                self.run.ranking,
                Scene(sentence, [self.tape(None, None, View())]),
            )
        assert isinstance(event, Placed)
        motif = event.phase.motif
        told = (
            "The motif ",
            named(self.look, motif.pattern, 30),
            " will be cut out where it is outlined.",
        )
        return how_much_in_gaps(motif, Scene(told, [self.tape(motif, None, View())]))

    def totals(self) -> str:
        saved, lost = math.fsum(phase.motif.gain for phase in self.run.phases), len(self.run.lost())
        return (
            f"About {saved:,.0f} bits are saved, and {lost / len(self.text):.1%} of the whole "
            "input is lost."
        )

    def overlapping(self, motif: Candidate) -> list[tuple[int, int]]:
        kept = set(motif.kept)
        return [
            span
            for span in Matcher(self.run.symbols(), self.run.scheme.rules).spans(motif.pattern)
            if span not in kept
        ]

    def ending(self, result: Substitution, view: View) -> Scene:
        self.run = result
        sentence = (
            partial(self.settings[BUDGET]) if not result.complete else "",
            self.reason(),
            f" {self.totals()}" if result.phases else "",
        )
        return self.draw("done", sentence if self.text else PROMPT, view)

    def reason(self) -> Rich:
        run, ranking = self.run, self.run.ranking
        if len(run.phases) == run.scheme.dictionary_size:
            return "The dictionary is full, so no motif can be added."
        if run.is_spent():
            return "No more phases are tried."
        if len(run.scheme.alphabet) == 1 and not run.scheme.dictionary_size:
            return (
                "With one letter, a symbol carries no information, so the formula finds nothing "
                "to save."
            )
        if (lossy := ranking.too_lossy) and lossy.gain > 0:
            return (
                "Only motifs over the loss limit would gain, such as ",
                named(self.look, lossy.pattern, 14),
                f" ({float(lossy.loss):.0%}).",
            )
        if ranking.best:
            return (
                "Even the best motif left, ",
                named(self.look, ranking.best[0].pattern, 14),
                ", costs more than it saves.",
            )
        return "No motif is left that is allowed and occurs twice without overlap."

    def draw(
        self,
        line: str,
        sentence: Rich,
        view: View,
        motif: Candidate | None = None,
        phase: Phase | None = None,
    ) -> Scene:
        right: Panel = self.formula(motif) if motif else self.chart()
        is_full = len(self.run.phases) == self.run.scheme.dictionary_size
        left = (
            self.taken(view)
            if line == "cut" or (line == "done" and (is_full or self.run.phases))
            else self.candidates(view)
        )
        return Scene(sentence, [self.tape(motif, phase, view), left, right], split=0.47)

    def tape(self, motif: Candidate | None, phase: Phase | None, view: View) -> Tape:
        run, stretches = self.run, []
        gaps = {at for use in (phase.uses if phase else ()) for at in use.origins}
        gaps -= {use.origins[i] for use in (phase.uses if phase else ()) for i in use.letters}
        like = named(self.look, motif.pattern) if motif else Cell("")
        inside = {
            at for first, last in (motif.kept if motif else ()) for at in range(first, last + 1)
        }
        if motif:
            dropped: list[Stretch] = [
                (*span, "unread", None) for span in (self.overlapping(motif)[:40] if phase else ())
            ]
            stretches = [*dropped, *((*span, "solid", like.colour) for span in motif.kept)]

        def cell_at(at: int) -> tuple[str, Cell]:
            item = run.text[at]
            if isinstance(item, Use):
                name = named(self.look, run.phases[item.phase].motif.pattern)
                return f"in{item.origins[0]}", Cell(
                    str(item.phase + 1), "rule", name.colour, name.key
                )
            cell = self.look.cell(
                self.text[item], "bad" if item in gaps and not run.scheme.lossless else ""
            )
            return f"in{item}", replace(
                cell, colour=like.colour, key=like.key
            ) if at in inside and item not in gaps else cell

        shape = paragraph_shape(len(self.text), columns_that_fit(self.text, 0))
        focus = motif.kept[0][0] if motif else 0
        drawn = paragraph(
            "The text", len(run.text), cell_at, view, focus=focus, stretches=stretches, shape=shape
        )
        drawn.empty = (
            "Nothing is left: motifs cover it all." if self.text else "There is no input yet."
        )
        return drawn

    def candidates(self, view: View) -> Table:
        return self.table("Candidates", self.run.ranking.best, 0, view)

    def taken(self, view: View) -> Table:
        return self.table(
            "Motifs taken",
            [phase.motif for phase in self.run.phases],
            len(self.run.phases) - 1,
            view,
        )

    def table(self, title: str, motifs: Sequence[Candidate], focus: int, view: View) -> Table:
        shown, pager = view.page(title, len(motifs), ROWS, focus, fill=True)
        rows = [
            Row(
                repr(motif.pattern),
                [
                    named(self.look, motif.pattern, 17),
                    f"{motif.gain:,.2f}".replace("-", "−"),
                    f"{float(motif.loss):.0%}",
                ],
                "focus" if at == focus else "",
            )
            for at, motif in ((at, motifs[at]) for at in shown)
        ]
        return Table(
            title=title,
            note="" if pager else "loss: a share of what it covers",
            head=["Motif", "Gain", "Loss"],
            rows=rows,
            align="Lrr",
            height=ROWS,
            pager=pager,
            empty="None.",
        )

    def formula(self, motif: Candidate) -> Table:
        scheme, pattern = self.run.scheme, motif.pattern
        f, m, log_sigma = len(motif.kept), pattern.size(), f"log {len(scheme.alphabet)}"
        saved, places = (
            ("s log Σ", f"{motif.covered} {log_sigma}"),
            ("f log n + log f", f"{f} log {len(self.run.text)} + log {f}"),
        )
        if scheme.dictionary_size:
            saved = "s (log Σ + 1)", f"{motif.covered} ({log_sigma} + 1)"
            places = "f (log r + 1)", f"{f} (log {scheme.dictionary_size} + 1)"
        terms = [
            ("covered", *saved),
            ("motif", "|m| log Σ + log |m|", f"{m} {log_sigma} + log {m}"),
            ("places", *places),
            (
                "dashes",
                "f Dₘ log D",
                f"{f} × {pattern.gaps.count(DASH)} log {scheme.rules.max_gap}",
            ),
            ("gaps", "d log Σ", f"{motif.on_gaps} {log_sigma}"),
        ]
        rows = [
            Row(term[0], [*term, f"{value:+,.2f}".replace("-", "−")])
            for term, value in zip(terms, motif.terms, strict=True)
            if value
        ]
        total = Row("gain", ["gain", "G", "", f"{motif.gain:,.2f}"], "focus")
        return Table(
            title="Its gain, in bits",
            rows=[*rows, total],
            align="llLr",
            height=ROWS + 1,
            weight=1.3,
        )

    def chart(self) -> Chart:
        phases, is_lossy = self.run.phases, not self.run.scheme.lossless
        lost = accumulate((phase.motif.on_gaps * is_lossy for phase in phases), initial=0)
        saved = accumulate((phase.motif.gain for phase in phases), initial=0.0)
        points = [Point(x, round(y, 2)) for x, y in zip(lost, saved, strict=True)]
        last = replace(points[-1], mark="focus")
        return Chart(
            title="Saved against lost",
            x=Axis("symbols lost", 0, max(4, round(last.x * 1.1))),
            y=Axis("bits saved", 0, max(10, round(last.y * 1.1))),
            series=[
                Series(
                    counted(len(phases), "phase"), [*points[: -1 : 1 + len(points) // 40], last], 0
                )
            ],
            weight=1.3,
        )
