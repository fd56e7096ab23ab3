"""The search under the stricter quorum, which counts only occurrences that do not overlap."""

from repetend.algorithms.extensible.patterns import DASH, Pattern, Span, lying_apart

from .miner import Miner, Node
from .moves import left_extensions, tightened_or_filled

STRIDE = 11


class ApartMiner(Miner):
    """It never cuts on the left: a join can use up the room that an extension there needs."""

    def is_motif(self, spans: list[Span]) -> bool:
        quorum = self.matcher.rules.quorum
        return len(spans) >= quorum and len(lying_apart(spans)) >= quorum

    def is_cut(self, node: Node) -> bool:
        self.budget.spend(3 + len(node.spans) // 2 + len(node.pattern.letters) // 16)
        if not self.is_motif(node.spans):
            node.verdict = "rare"
        elif better := node.better or self.more_specific(node):
            node.verdict, node.better = "loose", better
        return node.verdict != "maximal"

    def more_specific(self, node: Node) -> Pattern | None:
        """Neighbours in a family are alike, so spans far from each other rule out moves sooner."""
        spread = [span for offset in range(STRIDE) for span in node.spans[offset::STRIDE]]
        return tightened_or_filled(self.matcher, node.pattern, spread, self.budget)

    def joins(self, node: Node) -> list[Node]:
        """Occurrences apart hold their cells apart, so only a cell with the quorum can serve."""
        (letters, gaps), children = node.pattern, []
        for (gap, letter), found in sorted(self.following(node.spans).items()):
            if ((letters[-1], letter), (gap,)) not in self.cells:
                continue
            spans = sorted({(first, end) for first, _, end in found})
            child = Node(Pattern((*letters, letter), (*gaps, gap)), spans, node)
            if gap == DASH and len(widths := {end - last - 1 for _, last, end in found}) == 1:
                child.better = Pattern(child.pattern.letters, (*gaps, *widths))
            if (
                not node.better
                and len(found) >= len(node.spans) == len({item[:2] for item in found})
                and self.is_motif(spans)
            ):
                node.verdict, node.better = "right", child.pattern
            children.append(child)
        if not node.better and (longer := self.left_extension(node)):
            node.verdict, node.better = "meets", longer
        return children

    def left_extension(self, node: Node) -> Pattern | None:
        (letters, gaps), matcher = node.pattern, self.matcher
        firsts = list(dict.fromkeys(first for first, _ in node.spans))
        for gap, letter in left_extensions(matcher, firsts, self.budget):
            widths = matcher.rules.widths(gap)
            self.budget.spend(len(node.spans) * len(widths))
            spans = [
                (start, last)
                for first, last in node.spans
                for width in widths
                if (start := first - width - 1) >= 0
                and matcher.text[start] == letter
                and matcher.wall[start] > first
            ]
            if self.is_motif(spans):
                return Pattern((letter, *letters), (gap, *gaps))
        return None
