"""The chapter that denoises a part of the text."""

import random
from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.denoise.ranges import Climbed, dude_in_range, prepared
from repetend.engines.denoise import plain
from repetend.engines.denoise.methods import Queried, by_queries
from repetend.engines.work import Metered, quietly
from repetend.frames import Bar, Bars, Mark, Note, Notes, Panel, Question, Rich, Row, Scene, Table
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.view import View
from repetend.messages import passage, say, say_n, verbatim

from ..drawing.artist import Artist
from ..drawing.editors import tables
from ..drawing.score import Changes, score
from ..drawing.sequence import sequence
from ..drawing.trees import CLIMB_COLOURS, WHOLE, climbs_picture
from ..examples import A_WORD, OF_RANGES, invent_range
from ..narration.outcome import PROMPT, outcome
from ..options import RANGE, K, all_but, k_from, setup_from
from ..questions.contexts import named_alike
from ..questions.trees import end_of_climb

PLAN = Notes(
    title=say("The plan"),
    notes=[
        Note(say("1. Build the suffix tree of the whole text, once.")),
        Note(
            say("2. For each side of a context, start at the leaf of the suffix that begins there.")
        ),
        Note(say("3. Climb as far as the depth stays k or more. That node names the side.")),
        Note(say("4. Count and decide as before, under those pairs of names.")),
    ],
)


class ARange(Chapter[Climbed, Queried]):
    name = "range"
    title = say("A range")
    about = (
        say(
            "How can we denoise one part of a long text, without naming every piece again? We keep "
            "its suffix tree. The path from the root to a leaf spells one suffix, and a node's "
            "depth is the number of symbols from the root to its end."
        ),
        say(
            "Each side of a context is the first k symbols of some suffix. Watch that suffix's "
            "leaf climb towards the root, for as long as the depth stays k or more. Equal sides "
            "end at the same node, so the node serves as their name."
        ),
    )
    why = (
        say(
            "Suffixes that begin with the same k symbols share their path down to depth k. So the "
            "highest node of depth k or more is the same for all of them, and for no other suffix."
        ),
        say(
            "Besides the link to its parent, each node has a shortcut to a node far above. A hop "
            "takes the shortcut unless that would go too high, so the hops of a climb grow only as "
            "the logarithm of the text's length. On one short word, climbing is more work than "
            "reading. It pays when k is large, or the range is a small part of a long text."
        ),
        say(
            "Only the range is counted, though its contexts may reach outside it. A short range "
            "has fewer counts to go on, but they describe that part of the text alone."
        ),
        say(
            "A footnote for readers of the source: its Theorem 3 takes the deepest node of depth k "
            "or less, which would confuse ab and ac. It also uses a more elaborate structure, with "
            "fewer hops."
        ),
    )
    main_events = ()
    asked_events = (Climbed,)
    inputs_to_try = 8
    options = (RANGE, K)
    quiet_options = all_but(*options)
    examples = OF_RANGES
    leading_examples = (A_WORD,)
    shown_locals = ("i", "k")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_range(dice)

    def prepare(self) -> None:
        self.setup = setup_from(self.input, self.settings)
        self.problem, self.artist = self.setup.problem, Artist(self.input, self.setup)
        self.k = 0
        self.first_with: dict[tuple[int, int], int] = {}  # a position for each pair of names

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

    def follow(self, event: Climbed) -> None:
        self.first_with.setdefault((event.left[-1], event.right[-1]), event.position)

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
        if not 0 < len(self.text) <= WHOLE:
            told = passage(part, say("A suffix tree will name just the contexts that are needed."))
            return self.draw(told if self.text else PROMPT, PLAN, view)
        tree, _ = prepared(plain.text_of(self.problem))
        read = say(
            "The suffix tree will name the contexts. Read from its root to the leaf “suffix "
            "{start}”, and you spell the text from position {start} on: {suffix}.",
            start=span.start,
            suffix=self.artist.piece(span.start, len(self.text) - span.start),
        )
        return self.draw(passage(part, read), climbs_picture(self.artist, tree), view)

    def scene(self, event: Climbed, view: View) -> Scene:
        position, left, right, k = event.position, event.left, event.right, self.k
        climbed = say(
            "The context of position {position} is {context}. Its left side begins suffix {left}, "
            "whose leaf climbs {left_hops}. Its right side begins suffix {right}: {right_hops}.",
            context=self.artist.context(position, k),
            position=position,
            left=position - k,
            right=position + 1,
            left_hops=_hops(left),
            right_hops=_hops(right),
        )
        first = self.first_with[left[-1], right[-1]]
        match = say("The ringed nodes are its names, and that pair is new.")
        if first != position:
            match = say("Position {first} reached the same two names.", first=first)
        tree = climbs_picture(self.artist, event.tree, [left, right])
        scene = self.draw(passage(climbed, match), tree, view, position)
        sides = ((left, position - k), (right, position + 1))
        if len(self.text) <= WHOLE:  # A small tree leaves room beside it.
            scene = replace(scene, pictures=[*scene.pictures, self.climbs(event)])
        return replace(scene, working=[self.depths(event, *side) for side in sides])

    def question(self, event: Climbed) -> Question | None:
        position, k = event.position, self.k
        if alike := named_alike(self.artist, k, position):
            return alike
        # The left side of the first context, and the right side of the third.
        starts = {0: position - k, 2: position + 1}
        start = starts.get(position - self.problem.positions(k).start)
        return None if start is None else end_of_climb(self.artist, event.tree, start, k, position)

    def climbs(self, event: Climbed) -> Table:
        rows = []
        for side, hops, start, colour in (
            (say("Left"), event.left, event.position - self.k, CLIMB_COLOURS[0]),
            (say("Right"), event.right, event.position + 1, CLIMB_COLOURS[1]),
        ):
            suffix = replace(self.artist.piece(start, len(self.text) - start), colour=colour)
            rows.append(Row(str(start), [side, f"{start:,}", suffix, _depths(event, hops)]))
        return Table(
            title=say("The two climbs"),
            note=say("the depth must stay {k} or more", k=self.k),
            head=[say("Side"), say("Start"), say("Suffix"), say("Depths")],
            rows=rows,
            align=verbatim("lrlL"),
            height=8,
        )

    def depths(self, event: Climbed, hops: Sequence[int], start: int) -> Rich:
        tree = event.tree
        return say(
            "Suffix {start} is {suffix}. From its leaf, the depth goes {depths}. The node above "
            "has depth {above}, less than k = {k}, so the climb ends. This node names {piece}.",
            start=start,
            suffix=self.artist.piece(start, len(self.text) - start),
            depths=_depths(event, hops),
            above=tree.depth[tree.parent[hops[-1]]],
            k=self.k,
            piece=self.artist.piece(start, self.k),
        )

    def ending(self, result: Queried, view: View) -> Scene:
        bars = [
            Bar(say("symbols in the text"), len(self.text)),
            Bar(say("climbs"), result.queries, mark="focus"),
            Bar(say("hops in all"), result.hops),
        ]
        told = passage(
            outcome(self.setup, result.denoiser, is_automatic=self.settings[K] is None),
            say("Drag over the noisy row for another range: the tree is not built again.")
            if self.text
            else "",
        )
        work = Bars(
            title=say("The work for this range"), note=say("two climbs for each context"), bars=bars
        )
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
        split = 0.3 if self.setup.clean is None else 0.42
        return Scene(sentence, [top, below], status, split, tables=tables(self.setup))


def _depths(event: Climbed, climb: Sequence[int]) -> str:
    return " → ".join(f"{event.tree.depth[node]:,}" for node in climb)


def _hops(climb: Sequence[int]) -> str:
    return say_n("{n} hop", "{n} hops", len(climb) - 1)
