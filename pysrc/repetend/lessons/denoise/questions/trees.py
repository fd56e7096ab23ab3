"""Where a suffix branches off, and where a climb ends."""

from dataclasses import replace

from repetend.algorithms.denoise.suffix_tree import ROOT, Hung, Tree
from repetend.frames import (
    Box,
    Mark,
    Panel,
    Placed,
    Question,
    Rich,
    Row,
    Scene,
    Span,
    Table,
    Tape,
    Track,
)
from repetend.kit.answers import one_of, whole
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.messages import passage, say, verbatim

from ..drawing.artist import Artist
from ..drawing.trees import climbs_picture

ASKED_RANKS = (2, 5, 8)
SHOWN, MOST_NODES = 16, 14


def branching_depth(artist: Artist, hung: Hung) -> Question | None:
    """The tree is not drawn, since it has the new fork already."""
    if hung.rank not in ASKED_RANKS or not 0 < hung.shared < SHOWN:
        return None
    starts, shared = hung.tree.order[hung.rank - 1 : hung.rank + 1], hung.shared
    suffixes = [artist.noisy[start : start + SHOWN] for start in starts]

    def lined_up(*boxes: Box) -> Tape:
        tracks = [
            Track(
                say("suffix {start}", start=start),
                [
                    Placed(f"{start}:{at}", artist.symbol(ord(code)), at)
                    for at, code in enumerate(suffix)
                ],
            )
            for start, suffix in zip(starts, suffixes, strict=True)
        ]
        columns = 0, max(map(len, suffixes))
        title = say("The beginnings of the last suffix and the next")
        return Tape(title=title, tracks=tracks, columns=columns, boxes=boxes)

    def played_out(given: int) -> Scene:
        cause: Rich
        if given < shared:
            wrong = Span(0, given, shared - 1, 2)
            cause = say(
                "The boxed symbols agree too, so equal pieces would lie on different branches."
            )
        else:
            wrong = Span(0, shared, max(shared, min(given, max(map(len, suffixes))) - 1), 2)
            cause = say(
                "But they part after {piece}, so one path could not spell them both.",
                piece=artist.piece(starts[1], shared),
            )
        told = say(
            "A fork at depth {given} gives them one path down to that depth, and no further.",
            given=given,
        )
        return Scene(passage(told, cause), [lined_up(Box("wrong", wrong, "bad"))])

    return ask_for(
        "fork",
        say(
            "At what depth does suffix {start} branch off the path of the last one?",
            start=starts[1],
        ),
        Scene(say("The suffixes join the tree in sorted order."), [lined_up()]),
        whole(0, len(artist.noisy)),
        [shared],
        say(
            "At depth {depth}. Both begin with {piece}, and two suffixes share a path for just as "
            "long as they agree.",
            depth=shared,
            piece=artist.piece(starts[1], shared),
        ),
        played_out,
    )


def end_of_climb(artist: Artist, tree: Tree, start: int, k: int, position: int) -> Question | None:
    """Of the suffix that begins one side of a position's context."""
    path = [tree.leaf[start]]
    while path[-1] != ROOT and len(path) <= MOST_NODES:
        path.append(tree.parent[path[-1]])
    # A leaf with no symbols of its own has its parent's depth, and one row serves for both.
    nodes = {tree.depth[node]: node for node in path}
    if path[-1] != ROOT or len(nodes) < 3:
        return None
    depth, side = min(deep for deep in nodes if deep >= k), artist.piece(start, k)

    def listed(marks: dict[int, Mark]) -> Table:
        rows = [
            Row(
                str(deep),
                [artist.piece(start, deep) if deep else say("root"), f"{deep:,}"],
                marks.get(deep, ""),
            )
            for deep in sorted(nodes)
        ]
        return Table(
            title=say("The path to suffix {start}", start=start),
            head=[say("Node, read from the root"), say("Depth")],
            rows=rows,
            align=verbatim("Lr"),
            height=8,
        )

    def drawn(*climb: int) -> Panel:
        return replace(climbs_picture(artist, tree, [climb]), note="")

    def played_out(given: int) -> Scene:
        if given < k:
            told = say(
                "Depth {given} is less than k = {k}. That node spells only a part of {side}, so "
                "pieces that go on differently would get the same name.",
                given=given,
                k=k,
                side=side,
            )
            if not given:
                told = say(
                    "Every suffix lies under the root, so all pieces would get the same name."
                )
        else:
            told = say(
                "The climb can go on, since depth {depth} is still k or more. Some other suffixes "
                "that begin with {side} never pass your node, so equal pieces would get different "
                "names.",
                depth=depth,
                side=side,
            )
        climbed = [node for node in path if tree.depth[node] >= given]
        return Scene(told, [drawn(*climbed), listed({given: "bad"})], split=0.55, beside=True)

    told = say(
        "One side of the context of position {position} is {side}, and k = {k}. It begins suffix "
        "{start}, whose leaf is ringed.",
        position=position,
        side=side,
        k=k,
        start=start,
    )
    asking = pointable(listed({}), {str(deep): deep for deep in nodes})
    return ask_for(
        f"climb;exact={depth == k};hops={depth < tree.depth[path[0]]}",
        say("At which node does the climb from this leaf end?"),
        Scene(told, [drawn(path[0]), asking], split=0.55, beside=True),
        one_of(
            {str(deep): deep for deep in sorted(nodes)}, say("Point at its row, or type its depth.")
        ),
        [depth],
        say(
            "It ends at depth {depth}: the highest node of depth k or more. Just the suffixes that "
            "begin with {side} lie under it.",
            depth=depth,
            side=side,
        ),
        played_out,
    )
