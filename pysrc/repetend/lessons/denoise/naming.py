"""The chapter on the three ways to name contexts."""

from collections.abc import Sequence

from repetend.engines.denoise.methods import Event, Run
from repetend.engines.denoise.naming import (
    LARGE_MODULUS,
    Doubling,
    Fingerprints,
    Paired,
    Renamed,
    Rolled,
    Sorted,
)
from repetend.engines.denoise.suffix_tree import Cut, Hung, SuffixTree
from repetend.engines.work import Metered, Work, quietly
from repetend.frames import Cell, Mark, Panel, Rich, Row, Scene, Table
from repetend.kit.chapter import Example
from repetend.kit.prose import counted
from repetend.kit.view import View

from .base import PROMPT, DenoiseChapter, all_but
from .examples import FIRST
from .options import MODULUS, NAMING_SHOWN, K
from .trees import MOST_LEAVES, tree_picture

LANES, LINES, RECENT = 3, 6, 300
OPENINGS = {
    "fingerprint": "A fingerprint reads a piece as a number, and keeps its remainder by the "
    "modulus.",
    "doubling": "Doubling names pieces of length 2, then 4 and so on, each from the names of "
    "its halves.",
    "suffix-tree": "In a tree of all suffixes, equal pieces of length k lead down the same branch.",
}


class Naming(DenoiseChapter[Event, tuple[Run, Run]]):
    name = "naming"
    title = "Naming contexts"
    pseudocode = {
        "start": "Name each piece of length k, in one of three ways",
        "roll": "  fingerprints: roll a number along the text",
        "pair": "  doubling: pair the names of two halves,",
        "sort": "    radix sort the pairs,",
        "rename": "    and number the different ones",
        "hang": "  suffix tree: hang the sorted suffixes,",
        "cut": "    and cut the tree at depth k",
        "done": "Denoise, with two names for a context",
    }
    why = (
        "Comparing two contexts takes k steps. If equal pieces have equal small names, it "
        "takes one.",
        "Fingerprints take one step for each position, whatever k is. Two pieces can share one by "
        "accident, which a large modulus makes very unlikely.",
        "Doubling is never wrong, and takes log k rounds of linear time.",
        "The suffix tree is never wrong and serves every k. A piece's name is its shallowest "
        "ancestor of depth k or more. The paper's deepest of depth k or less would confuse "
        "ab and ac.",
    )
    main_events = (Renamed, Cut)
    options = (NAMING_SHOWN, K, MODULUS)
    quiet_options = all_but(*options)
    examples = tuple(
        Example(title, FIRST.text, watch, {**FIRST.options, **more})
        for title, watch, more in (
            (
                "Fingerprints",
                "Each fingerprint comes from the last one in a single step.",
                {"k": "2"},
            ),
            (
                "A collision",
                "Modulo 3, the pieces 00 and 11 get one name, and their counts are mixed.",
                {"k": "2", "modulus": "3"},
            ),
            (
                "Doubling",
                "For k = 3, the second round pairs two halves that overlap.",
                {"k": "3", "naming": "doubling"},
            ),
            (
                "Suffix tree",
                "First the whole tree is built. Then each branch at depth 2 gets a name.",
                {"k": "2", "naming": "suffix-tree"},
            ),
        )
    )

    def steps(self) -> Metered[Event, Run]:
        return self.run.by_naming(
            self.settings[NAMING_SHOWN], self.settings[MODULUS] or LARGE_MODULUS
        )

    def shortcut(self) -> Work[tuple[Run, Run]]:
        """The last step also shows what exact names would have given."""
        named = yield from quietly(self.steps())
        return named, (yield from Run(self.problem, named.denoiser.k).fastest())

    def opening(self, view: View) -> Scene:
        sentence = (
            "Long contexts are slow to compare, so each piece gets a short name. "
            f"{OPENINGS[self.settings[NAMING_SHOWN]]}"
        )
        return self.draw(
            "start", sentence if self.noisy else PROMPT, self.names((), 0, 0, view), range(0), view
        )

    def scene(self, event: Event, view: View) -> Scene:
        namer = self.run.namer
        if isinstance(namer, Fingerprints):
            assert isinstance(event, Rolled)
            return self.rolled(namer, event.start, view)
        if isinstance(namer, Doubling):
            return self.doubled(namer, event, view)
        assert isinstance(namer, SuffixTree)
        return self.in_tree(namer, event, view)

    def rolled(self, namer: Fingerprints, start: int, view: View) -> Scene:
        k, names, noisy = self.run.denoiser.k, namer.names, self.noisy
        modulo = f" modulo {namer.modulus:,}" * (namer.modulus != LARGE_MODULUS)
        told: Rich = (
            self.piece(start, k),
            f", read in base {namer.base}{modulo}, is {_short(names[start])}.",
        )
        if start:
            leaving, entering = ord(noisy[start - 1]), ord(noisy[start + k - 1])
            rolled = (
                f"{_short(names[start - 1])} × {namer.base} + {entering} − {leaving} × "
                f"{_short(pow(namer.base, k, namer.modulus))}"
            )
            told = (
                self.piece(start, k),
                f" rolls on from the last piece: {rolled}{modulo} is {_short(names[start])}.",
            )
        twins = (at for at in range(max(0, start - RECENT), start) if names[at] == names[start])
        if (
            other := next(
                (at for at in twins if noisy[at : at + k] != noisy[start : start + k]), None
            )
        ) is not None:
            told = (told, " So is ", self.piece(other, k), ": a collision.")
        return self.draw(
            "roll", told, self.names(names, k, start, view), range(start, start + k), view
        )

    def doubled(self, namer: Doubling, event: Event, view: View) -> Scene:
        k, known = self.run.denoiser.k, namer.length
        if isinstance(event, Renamed):
            sentence = (
                "Equal pairs are now neighbours, so one pass numbers them. Pieces of length "
                f"{known:,} have {counted(max(namer.names) + 1, 'name')}."
            )
            return self.draw(
                "rename",
                sentence,
                self.sorted_pairs(namer, known, view, named=True),
                range(0),
                view,
            )
        length = min(2 * known, k)
        if isinstance(event, Paired):
            overlap = ", which overlap" * (length < 2 * known)
            line, sentence = (
                "pair",
                f"A piece of length {length:,} is known by the names of its two parts of length "
                f"{known:,}{overlap}.",
            )
        else:
            assert isinstance(event, Sorted)
            line = "sort"
            sentence = (
                "Radix sort deals the pairs into buckets by their second name."
                if event.by
                else "Then it deals them by their first name. Ties keep their order, so the "
                "pairs are sorted."
            )
        return self.draw(line, sentence, self.sorted_pairs(namer, length, view), range(0), view)

    def sorted_pairs(
        self, namer: Doubling, length: int, view: View, *, named: bool = False
    ) -> Table:
        lanes, lines = (4, 9) if self.look.unit != "words" and len(self.noisy) < 100 else (2, 9)
        shown, pager = view.page("pairs", len(namer.order), lanes * lines)
        rows = [
            Row(
                str(start),
                [
                    f"{start:,}",
                    self.piece(start, length, 8),
                    "({}, {})".format(*namer.pairs[start]),
                    f"→ {namer.names[start]}" * named,
                ],
            )
            for start in (namer.order[at] for at in shown)
        ]
        return Table(
            title="Start, piece and pair of names",
            rows=rows,
            align="rllL",
            lanes=lanes,
            height=lines,
            pager=pager,
        )

    def in_tree(self, tree: SuffixTree, event: Event, view: View) -> Scene:
        k = self.run.denoiser.k
        if isinstance(event, Hung):
            start = tree.order[event.rank]
            recent = {
                tree.leaf[suffix]: f"suffix {suffix:,}"
                for suffix in tree.order[max(0, event.rank - MOST_LEAVES + 1) : event.rank + 1]
            }
            shares = (
                f"shares {counted(event.shared, 'symbol')} with the one before it, so it "
                "branches off at that depth"
            )
            if not event.shared:
                shares = "is the first with its letter, so it hangs from the root"
            sentence = f"In sorted order, the suffix at {start:,} {shares}."
            return self.draw(
                "hang",
                sentence,
                tree_picture(self, tree, recent, [tree.leaf[start]]),
                range(start, len(self.noisy)),
                view,
            )
        assert isinstance(event, Cut)
        first = max(0, len(tree.branches) - MOST_LEAVES)
        named = {node: f"name {name:,}" for name, node in enumerate(tree.branches[first:], first)}
        start = tree.start[event.node]
        told = (
            "Every suffix under this branch begins with ",
            self.piece(start, k),
            f", so they all get the name {len(tree.branches) - 1:,}.",
        )
        return self.draw(
            "cut",
            told,
            tree_picture(self, tree, named, [event.node], k),
            range(start, start + k),
            view,
        )

    def names(self, names: Sequence[int], k: int, focus: int, view: View) -> Table:
        lanes = LANES if self.look.unit != "words" else 2
        shown, pager = view.page("names", len(names), lanes * LINES, focus)
        rows = [
            Row(
                str(at),
                [f"{at:,}", self.piece(at, k), Cell(_short(names[at]), "text")],
                "focus" if at == focus else "",
            )
            for at in shown
        ]
        return Table(
            title="Start, piece and name",
            rows=rows,
            align="rlL",
            lanes=lanes,
            height=LINES,
            pager=pager,
            empty="No piece has a name yet.",
        )

    def ending(self, result: tuple[Run, Run], view: View) -> Scene:
        self.run, exact = result[0], result[1].denoiser
        own, namer = self.run.denoiser, self.run.namer
        differ = len({position for position, _ in own.changes.items() ^ exact.changes.items()})
        effect = " The names are exact, so any naming gives this output." * bool(namer)
        if len(own.counts) < len(exact.counts):
            effect = (
                f" Collisions merged {len(exact.counts):,} contexts into {len(own.counts):,}, "
                f"which altered {counted(differ, 'answer')}."
            )
        names = namer.names[: len(self.noisy) - own.k + 1] if namer else []
        return self.draw(
            "done", self.outcome(own) + effect, self.names(names, own.k, -1, view), range(0), view
        )

    def draw(self, line: str, sentence: Rich, below: Panel, piece: range, view: View) -> Scene:
        decided = len(self.noisy) * (line == "done")
        marked: list[tuple[range, Mark]] = [(piece, "solid")]
        top = self.sequence(view, piece.start, decided, marked)
        return self.staged(
            sentence, line, [top, below], self.score(self.run.denoiser.changes, decided), 0.33
        )


def _short(number: int) -> str:
    return str(number) if number < 10**6 else f"…{number % 10**5:05}"
