"""The chapter that grows maximal motifs from cells."""

from repetend.engines.budget import Budget
from repetend.engines.extensible.cells import starts
from repetend.engines.extensible.miner import Found, Miner, Node
from repetend.engines.extensible.patterns import Matcher, Pattern
from repetend.engines.work import Metered
from repetend.frames import (
    Branch,
    Cell,
    Mark,
    Note,
    Notes,
    Question,
    Rich,
    Row,
    Scene,
    Table,
    Tape,
    Tree,
)
from repetend.kit.budgets import partial
from repetend.kit.chapter import Chapter
from repetend.kit.prose import counted
from repetend.kit.view import View, select

from .cells import PROMPT
from .drawing import at_spans, named, spans_in_words
from .examples import EXAMPLES
from .options import BUDGET, MAX_GAP, QUORUM, RIGID, rules_from
from .questions import which_join

MOST_LEAVES, MOST_LEVELS, ROWS = 7, 4, 5
VERDICTS: dict[str, tuple[str, str, Mark]] = {  # the line, the tree's remark and its mark
    "rare": ("rare", "under quorum", "gone"),
    "tighten": ("inner", "can tighten", "gone"),
    "fill": ("inner", "can fill", "gone"),
    "left": ("left", "extends left", "gone"),
    "grows left": ("grow", "extends left", ""),
    "grows": ("grow", "extends right", ""),
    "maximal": ("report", "maximal", "good"),
}


class Growing(Chapter[Node | Found, Miner]):
    name = "grow"
    title = "Growing motifs"
    pseudocode = {
        "take": "Take each cell, then each join, depth first:",
        "rare": "  under the quorum: cut the branch",
        "inner": "  a gap can be tightened or filled: cut",
        "left": "  it extends on the left: cut",
        "grow": "  it can be extended: only go deeper",
        "report": "  otherwise report it, and go deeper",
        "done": "The reported motifs are all the maximal ones",
    }
    why = (
        "Two patterns join when the last letter of one is the first of the other. An occurrence "
        "survives if the cell starts exactly where it ends.",
        "A motif is maximal if it cannot be made more specific for free: by tightening a dash to "
        "dots, by filling a letter into a gap, or by extending an end.",
        "A pattern that can be tightened, filled or extended on the left passes that on to all "
        "that begin with it, so the whole branch is cut. The better pattern has its own branch.",
        "A dash can bring several occurrences to the same place. So a cell that was too rare to "
        "begin a motif may still continue one.",
    )
    main_events = (Found,)
    asked_events = (Node, Found)
    options = (QUORUM, MAX_GAP, RIGID)
    quiet_options = (BUDGET,)
    examples = (EXAMPLES[-1], *EXAMPLES[:-1])  # The paper's string has hardly any tree.
    shown_locals = ("node",)

    def prepare(self) -> None:
        self.rules = rules_from(self.settings)
        self.miner = Miner(Matcher(self.text, self.rules), Budget(self.settings[BUDGET]))

    def steps(self) -> Metered[Node | Found, Miner]:
        return self.miner.mine()

    def progress(self) -> float:
        return self.miner.budget.share

    def describe(self, value: object) -> Rich | None:
        return named(self.look, value.pattern) if isinstance(value, Node) else None

    def opening(self, view: View) -> Scene:
        sentence = (
            "Cells that share an end letter join into longer patterns. The search keeps the "
            "maximal "
            "ones, which cannot be made more specific without losing an occurrence."
        )
        return self.draw("take", sentence if self.text[1:] else PROMPT, None, view)

    def scene(self, event: Node | Found, view: View) -> Scene:
        node = event.node if isinstance(event, Found) else event
        name: Rich = named(self.look, node.pattern, 16)
        lead: Rich = ("Take the cell ", name, ". ")
        if node.parent:
            cell = named(self.look, Pattern(node.pattern.letters[-2:], node.pattern.gaps[-1:]), 14)
            kept = f"{starts(node.spans):,} of {counted(starts(node.parent.spans), 'start')}"
            lead = ("Joining ", cell, " gives ", name, f" and keeps {kept}. ")
        return self.draw(VERDICTS[node.verdict][0], (lead, self.reason(node)), node, view)

    def question(self, event: Node | Found) -> Question | None:
        node = event.node if isinstance(event, Found) else event
        if VERDICTS[node.verdict][2] == "gone":
            return None
        drawn = at_spans(
            "Occurrences", self.look, self.miner.matcher, [(node.pattern, node.spans, "")], View()
        )
        scene = Scene(("The search has reached ", named(self.look, node.pattern, 30), "."), [drawn])
        return which_join(self.look, Miner(self.miner.matcher, Budget()), node, scene)

    def reason(self, node: Node) -> Rich:
        better = named(self.look, node.better, 16) if node.better else ""
        reasons: dict[str, Rich] = {
            "rare": f"That is under the quorum of {self.rules.quorum}, so the branch is cut.",
            "tighten": (
                "Its dash never needs to stretch: ",
                better,
                " has the same occurrences. Cut.",
            ),
            "fill": ("A letter fits in a gap: ", better, " has the same occurrences. Cut."),
            "left": (
                "Every occurrence extends left, to ",
                better,
                ", which has its own branch. Cut.",
            ),
            "grows left": ("It extends left, to ", better, ", but its joins may not, so go on."),
            "grows": ("Every occurrence extends to ", better, ", so it is not maximal yet."),
            "maximal": "No tightening, filling or extending keeps all its occurrences: it is "
            "maximal.",
        }
        return reasons[node.verdict]

    def draw(self, line: str, sentence: Rich, node: Node | None, view: View) -> Scene:
        latest = [named(self.look, pattern, 22) for pattern, _ in self.miner.motifs[-2:]]
        found = Notes(
            title=f"Maximal motifs: {len(self.miner.motifs):,}",
            notes=[Note(name, "good") for name in latest],
        )
        return Scene(sentence, [self.survivors(node, view), self.tree(node)], found, 0.45)

    def survivors(self, node: Node | None, view: View) -> Tape:
        groups: list[tuple[Pattern, list[tuple[int, int]], Mark]] = []
        if node:
            firsts = {first for first, _ in node.spans}
            groups.append((node.pattern, node.spans, ""))
            if node.parent:
                lost = [span for span in node.parent.spans if span[0] not in firsts]
                groups.append((node.parent.pattern, lost, "bad"))
        title = (
            "Occurrences (dashed: lost in this join)"
            if groups[1:] and groups[1][1]
            else "Occurrences"
        )
        return at_spans(title, self.look, self.miner.matcher, groups, view)

    def tree(self, focus: Node | None) -> Tree:
        """The latest nodes, as many as fit. Levels far above the focus are left out."""
        top = max(2, len(focus.pattern.letters) - MOST_LEVELS + 1) if focus else 2
        shown: dict[Node, None] = {}
        for latest in reversed(self.miner.recent):
            path: list[Node] = []
            node = latest
            while len(node.pattern.letters) >= top and len(path) <= MOST_LEVELS + top:
                path.append(node)
                if not node.parent:
                    break
                node = node.parent
            wider = (
                dict.fromkeys(
                    item for item in path if len(item.pattern.letters) < top + MOST_LEVELS
                )
                | shown
            )
            if len(wider.keys() - {item.parent for item in wider}) > MOST_LEAVES:
                break
            shown = wider
        branches = [Branch("root", "", Cell("cells" if top == 2 else "…", "text", mark="faint"))]
        order = {node: at for at, node in enumerate(self.miner.recent)}
        for node in sorted(shown, key=lambda item: order.get(item, -1)):
            _, remark, mark = VERDICTS[node.verdict]
            name = named(self.look, node.pattern, 200)
            text = name.text if len(name.text) <= 13 else "…" + name.text[-12:]
            cell = Cell(text, "pattern", name.colour, name.key, "focus" if node is focus else mark)
            parent = repr(node.parent.pattern) if node.parent and node.parent in shown else "root"
            branches.append(Branch(repr(node.pattern), parent, cell, remark))
        return Tree(
            title="The search tree", branches=branches if shown else (), empty="Not started."
        )

    def ending(self, result: Miner, view: View) -> Scene:
        motifs = sorted(result.motifs, key=lambda motif: -len(motif[0].letters))
        chosen = view.number("motif", 0, len(motifs))
        shown, pager = view.page("page", len(motifs), ROWS, chosen)
        chosen = chosen if chosen in shown else shown.start
        rows = [
            Row(
                str(at),
                [named(self.look, motifs[at][0], 40), spans_in_words(motifs[at][1])],
                "focus" if at == chosen else "",
                select("motif", at),
            )
            for at in shown
        ]
        table = Table(
            title="Maximal motifs, most letters first",
            rows=rows,
            align="Lr",
            height=ROWS,
            pager=pager,
            empty="There are none.",
        )
        groups: list[tuple[Pattern, list[tuple[int, int]], Mark]] = (
            [(*motifs[chosen], "")] if motifs else []
        )
        sentence: Rich = (
            f"The search found {counted(len(motifs), 'maximal motif')}. Choose one to see it at "
            "each occurrence."
        )
        if not result.complete:
            sentence = (partial(self.settings[BUDGET]), sentence)
        elif not motifs:
            sentence = (
                "There is no motif: no two letters recur close together in "
                f"{self.rules.quorum} places."
                if self.text[1:]
                else PROMPT
            )
        return Scene(
            sentence,
            [at_spans("The chosen motif", self.look, result.matcher, groups, view), table],
            split=0.5,
        )
