"""The chapter that denoises a part of the text."""

from repetend.algorithms.denoise.ranges import Climbed, dude_in_range
from repetend.engines.denoise import plain
from repetend.engines.denoise.methods import Queried, by_queries
from repetend.engines.work import Metered, quietly
from repetend.frames import Bar, Bars, Mark, Panel, Rich, Scene, Tree
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.editors import tables
from ..drawing.score import Changes, score
from ..drawing.sequence import sequence
from ..drawing.trees import tree_picture
from ..examples import OF_RANGES
from ..narration.outcome import PROMPT, outcome
from ..options import RANGE, K, all_but, k_from, setup_from


class ARange(Chapter[Climbed, Queried]):
    name = "range"
    title = say("A range")
    why = (
        say(
            "The leaf of a suffix lies under the branch that names its first k symbols. Finding "
            "that branch is a weighted-ancestor query."
        ),
        say(
            "We take the shallowest ancestor of depth k or more. The query behind the paper's "
            "Theorem 3 takes the deepest of depth k or less, which would confuse ab and ac."
        ),
        say(
            "Each node has a pointer to its parent and one far up the tree, so a query takes "
            "O(log n) hops. The paper reaches O(log log n) with a more elaborate structure."
        ),
        say(
            "Only the range is counted, though its contexts may reach outside it. A short range "
            "has fewer counts to go on, but they describe that part of the text alone."
        ),
    )
    main_events = ()
    options = (RANGE, K)
    quiet_options = all_but(*options)
    examples = OF_RANGES
    shown_locals = ("i", "k")

    def prepare(self) -> None:
        self.setup = setup_from(self.input, self.settings)
        self.problem, self.artist = self.setup.problem, Artist(self.input, self.setup)
        self.k = 0

    def algorithm(self) -> Algorithm[Climbed]:
        return dude_in_range

    def steps(self) -> Metered[Climbed, Queried]:
        problem = self.problem
        k = self.k = yield from k_from(problem, self.settings)
        if not (k and plain.is_short(problem, plain.LONGEST_TREE)):
            return (yield from by_queries(problem, k))
        model = plain.model_of(problem.channel)
        yield from dude_in_range(plain.text_of(problem), k, model, problem.span)
        return (yield from quietly(by_queries(problem, k)))  # It also counts the hops.

    def opening(self, view: View) -> Scene:
        span = self.problem.span
        part = say(
            "Only positions {first} to {last} will be denoised.",
            first=span.start,
            last=span.stop - 1,
        )
        if not self.problem.is_part:
            part = say("The range is the whole text, until you choose a part.")
        elif len(span) == 1:
            part = say("Only position {position} will be denoised.", position=span.start)
        told = passage(
            part,
            say("With a suffix tree at hand, the work follows the range and not the whole text."),
        )
        tree = Tree(
            title=say("The suffix tree, in part"), branches=(), empty=say("Step on to climb it.")
        )
        return self.draw(told if self.text else PROMPT, tree, view)

    def scene(self, event: Climbed, view: View) -> Scene:
        position, left, right, k = event.position, event.left, event.right, self.k
        remarks = {node: "" for hops in (left, right) for node in (*hops[1:-1][:2], hops[-1])}
        for hops, start in ((left, position - k), (right, position + 1)):
            remarks[hops[0]] = say("suffix {start}", start=start)
        told = say_n(
            "Position {position} needs two names. Leaf {left} climbs to {before} in {n} hop, and "
            "leaf {right} to {after} in {hops}. Those nodes name its context.",
            "Position {position} needs two names. Leaf {left} climbs to {before} in {n} hops, and "
            "leaf {right} to {after} in {hops}. Those nodes name its context.",
            len(left) - 1,
            position=position,
            left=position - k,
            before=self.artist.piece(position - k, k),
            right=position + 1,
            after=self.artist.piece(position + 1, k),
            hops=len(right) - 1,
        )
        tree = tree_picture(self.artist, event.tree, remarks, [left[-1], right[-1]])
        return self.draw(told, tree, view, position)

    def ending(self, result: Queried, view: View) -> Scene:
        bars = [
            Bar(say("symbols in the text"), len(self.text)),
            Bar(say("queries"), result.queries, mark="focus"),
            Bar(say("hops"), result.hops),
        ]
        told = passage(
            outcome(self.setup, result.denoiser, is_automatic=self.settings[K] is None),
            say("Drag over the noisy row for another range: the tree is not built again.")
            if self.text
            else "",
        )
        work = Bars(title=say("The work for this range"), bars=bars)
        return self.draw(told, work, view, changes=result.denoiser.changes)

    def draw(
        self,
        sentence: Rich,
        below: Panel,
        view: View,
        position: int | None = None,
        changes: Changes | None = None,
    ) -> Scene:
        """Only the last step has changes."""
        span, decided = self.problem.span, 0 if changes is None else len(self.text)
        marked: list[tuple[range, Mark]] = [(span, "solid")]
        focus = min(span.start + 15, span.stop)
        if position is not None:
            marked, focus = [*marked, (range(position, position + 1), "focus")], position
        top = sequence(self.artist, view, focus, marked, changes or {}, decided)
        top.drag, top.note = RANGE.name, say("Drag to choose a range")
        status = score(self.setup, changes or {}, decided)
        return Scene(sentence, [top, below], status, 0.42, tables=tables(self.setup))
