"""The chapter that denoises a part of the text."""

from dataclasses import replace

from repetend.engines.denoise.methods import Climbed, Event, Run
from repetend.engines.denoise.suffix_tree import SuffixTree
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Mark, Panel, Rich, Scene, Tree
from repetend.kit.prose import counted
from repetend.kit.view import View

from .base import PROMPT, DenoiseChapter, all_but
from .examples import EXAMPLES, FIRST
from .options import RANGE, K
from .trees import tree_picture


class ARange(DenoiseChapter[Event, Run]):
    name = "range"
    title = "A range"
    pseudocode = {
        "start": "Build the suffix tree, once for the text",
        "each": "For each position in the range:",
        "climb": "  climb from two leaves to depth k",
        "done": "Count and decide, within the range",
    }
    why = (
        "The leaf of a suffix lies under the branch that names its first k symbols. Finding that "
        "branch is a weighted-ancestor query.",
        "Each node has a pointer to its parent and one far up the tree, so a query takes "
        "O(log n) hops. The paper reaches O(log log n) with a more elaborate structure.",
        "Only the range is counted, though its contexts may reach outside it. A short range has "
        "fewer counts to go on, but they describe that part of the text alone.",
    )
    main_events = ()
    options = (RANGE, K)
    quiet_options = all_but(*options)
    examples = (
        replace(
            FIRST,
            watch="Drag over the noisy row to choose another range.",
            options={**FIRST.options, "range": "2:17"},
        ),
        *EXAMPLES[1:2],
    )

    def steps(self) -> Metered[Event, Run]:
        return self.run.by_queries()

    def opening(self, view: View) -> Scene:
        span = self.problem.span
        sentence = (
            f"Only positions {span.start:,} to {span.stop - 1:,} will be denoised. With a suffix "
            "tree at hand, the work follows the range and not the whole text."
        )
        return self.draw(
            "start",
            sentence if self.noisy else PROMPT,
            None,
            Tree(title="The suffix tree, in part", branches=(), empty="Step on to climb it."),
            view,
        )

    def scene(self, event: Event, view: View) -> Scene:
        tree, k = self.run.namer, self.run.denoiser.k
        assert isinstance(event, Climbed)
        assert isinstance(tree, SuffixTree)
        position, (left, right) = event.position, event.hops
        remarks = {node: "" for hops in (left, right) for node in (*hops[1:-1][:2], hops[-1])}
        remarks |= {left[0]: f"suffix {position - k:,}", right[0]: f"suffix {position + 1:,}"}
        told = (
            f"Position {position:,} needs two names. Leaf {position - k:,} climbs to ",
            self.piece(position - k, k),
            f" in {counted(len(left) - 1, 'hop')}, and leaf {position + 1:,} to ",
            self.piece(position + 1, k),
            f" in {len(right) - 1}. Those nodes name its context.",
        )
        return self.draw(
            "climb", told, position, tree_picture(self, tree, remarks, [left[-1], right[-1]]), view
        )

    def ending(self, result: Run, view: View) -> Scene:
        self.run = result
        queries = 2 * len(self.problem.positions(result.denoiser.k)) * bool(result.denoiser.k)
        bars = [
            Bar("symbols in the text", len(self.noisy)),
            Bar("queries", queries, mark="focus"),
            Bar("hops", result.hops),
        ]
        sentence = self.outcome(
            result.denoiser
        ) + " Drag over the noisy row for another range: the tree is not built again." * bool(
            self.noisy
        )
        return self.draw(
            "done", sentence, None, Bars(title="The work for this range", bars=bars), view
        )

    def draw(
        self, line: str, sentence: Rich, position: int | None, below: Panel, view: View
    ) -> Scene:
        span, decided = self.problem.span, len(self.noisy) * (line == "done")
        marked: list[tuple[range, Mark]] = [(span, "solid")]
        marked += [(range(position, position + 1), "focus")] if position is not None else []
        top = self.sequence(view, position or min(span.start + 15, span.stop), decided, marked)
        top.drag, top.note = RANGE.name, "Drag to choose a range"
        return self.staged(
            sentence, line, [top, below], self.score(self.run.denoiser.changes, decided), 0.42
        )
