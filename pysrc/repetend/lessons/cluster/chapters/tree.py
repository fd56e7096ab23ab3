"""The chapter that fills the table of distances, and joins the texts into a tree."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

from repetend.algorithms.cluster.tree import (
    Event,
    Family,
    Group,
    Joined,
    Measured,
    Table,
    between,
    cluster,
    forks,
    mean_distance,
)
from repetend.algorithms.steps import result_of
from repetend.api.cluster import strings_for, window_warning
from repetend.engines.cluster import runs
from repetend.engines.work import Metered, Work, quietly
from repetend.frames import Link, Panel, Question, Rich, Scene
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.family import dendrogram, distances_in, heat_map
from ..examples import ON_PAPER, TREES
from ..narration import distance_working, figure, group_name, mean_working, named, names_in
from ..options import AGAINST, COMPRESSORS, METHOD
from ..questions.tree import NextJoin

MOST_TERMS, RIVALS = 4, 2


class Tree(Chapter[Event, dict[str, Family]]):
    name, title = "tree", say("A tree")
    about = (
        say("How does a table of distances become a tree?"),
        say(
            "First the table fills, a row at a time. Then the two nearest groups join, again and "
            "again. Watch the thick box: the mean of its squares is where the two lines meet. "
            "Choose a square to see where its number comes from."
        ),
    )
    why = (
        say(
            "Relatives inherit the same words, or the same DNA, and then drift apart. So the pair "
            "that shares most has probably parted last, and is joined first."
        ),
        say(
            "A group has no text of its own to compress. Its distance from another group is the "
            "mean of the distances between their texts. This is called average linkage."
        ),
        say(
            "The tree shows likeness, which is not always descent. English is a Germanic language, "
            "but it borrowed so many French words that it joins the children of Latin."
        ),
        say(
            "Any table gives some tree, even one of unrelated texts. Trust a group more if its "
            "next join is far to the right, and if a second compressor finds it too."
        ),
    )
    examples, leading_examples = TREES, (ON_PAPER,)
    options = (METHOD, AGAINST)
    main_events, asked_events = (Joined,), (Joined,)
    inputs_to_try = 8
    shown_locals = ("i", "height")

    def prepare(self) -> None:
        self.method, self.names = self.settings[METHOD], names_in(self.input)
        texts = [text for _, text in self.input.items]
        methods = dict.fromkeys(filter(None, (self.method, self.settings[AGAINST])))
        self.strings = {method: strings_for(method, texts) for method in methods}
        self.problem = passage(
            *(window_warning(method, self.names, self.strings[method]) for method in methods)
        )
        self.singles = [Group((number,)) for number in range(len(texts))]
        self.table: Table = []

    def algorithm(self) -> Algorithm[Event]:
        return partial(cluster, compress=runs.PLAIN[self.method])

    def steps(self) -> Metered[Event, Family]:
        return runs.cluster(self.strings[self.method], self.method)

    def shortcut(self) -> Work[dict[str, Family]]:
        families, share = {}, 1 / len(self.strings)
        for at, (method, strings) in enumerate(self.strings.items()):
            scale = at * share, (at + 1) * share
            families[method] = yield from quietly(runs.cluster(strings, method), scale=scale)
        return families

    def follow(self, event: Event) -> None:
        if isinstance(event, Measured):
            self.table = event.table

    def opening(self, view: View) -> Scene:
        is_alone = len(self.strings) == 1
        result = say("see the finished tree") if is_alone else say("see both trees, side by side")
        sentence = say(
            "Which of these {n} texts are relatives? We will measure the distance between every "
            "two, as in chapter 1, and then join the nearest. Or {skip}.",
            n=len(self.names),
            skip=Link(result, {"step": "end"}),
        )
        table = heat_map(self.names, [], 0, self.singles)
        return self.draw(sentence, table, dendrogram(self.names, [], self.singles))

    def scene(self, event: Event, view: View) -> Scene:
        names, table = self.names, self.table
        if isinstance(event, Measured):
            later = range(event.row + 1, len(names))
            return self.draw(
                self.on_row(event.row, later),
                heat_map(names, table, event.row + 1, self.singles, ([event.row], later)),
                dendrogram(names, distances_in(table) if len(later) == 1 else [], self.singles),
                working=self.row_working(event.row, later),
            )
        one, other = event.group.parts
        return self.draw(
            self.on_join(event),
            heat_map(names, table, len(names), event.after, (one.members, other.members)),
            dendrogram(names, distances_in(table), event.after, [event.group]),
            working=self.join_working(event),
        )

    def ending(self, families: dict[str, Family], view: View) -> Scene:
        if len(families) > 1:
            return self.side_by_side(families)
        (table, root), names = families[self.method], self.names
        others = [method for method in COMPRESSORS if method != self.method]
        one, other = (Link(COMPRESSORS[method], {AGAINST.name: method}) for method in others)
        sentence = say(
            "The tree is done. The further left two lines meet, the more their texts share. "
            "Would another compressor agree? Compare with {one} or {other}.",
            one=one,
            other=other,
        )
        tree = dendrogram(names, [fork.height for fork in forks(root)], [root])
        return self.draw(
            sentence, replace(heat_map(names, table, len(names), [root]), boxes=()), tree
        )

    def side_by_side(self, families: dict[str, Family]) -> Scene:
        joins = [forks(family.root) for family in families.values()]
        own = [
            [fork for fork in mine if all(set(fork.members) != set(t.members) for t in theirs)]
            for mine, theirs in (joins, joins[::-1])
        ]
        trees = [
            replace(
                dendrogram(self.names, [fork.height for fork in mine], mine[-1:], lone, "bad"),
                title=COMPRESSORS[method],
                note=say("Dashed: a group only in this tree") if lone else "",
            )
            for method, mine, lone in zip(families, joins, own, strict=True)
        ]
        if not own[0]:
            return self.draw(say("The two compressors find exactly the same groups."), *trees)
        sentence = say_n(
            "The compressors disagree on {n} group of {total}. Only the first tree has {one}, and "
            "only the second has {other}. Trust what both find.",
            "The compressors disagree on {n} groups of {total}. For example, only the first tree "
            "has {one}, and only the second has {other}. Trust what both find.",
            len(own[0]),
            total=len(joins[0]),
            one=group_name(self.names, min(own[0], key=lambda group: len(group.members))),
            other=group_name(self.names, min(own[1], key=lambda group: len(group.members))),
        )
        return self.draw(sentence, *trees)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Joined)
        return NextJoin(self.names, self.table, event).question()

    def on_row(self, row: int, later: range) -> Rich:
        nearest = min(later, key=self.table[row].__getitem__)
        text, other = named(self.names[row]), named(self.names[nearest])
        distance = figure(self.table[row][nearest])
        if len(later) == 1:
            return say(
                "The last pair is {text} and {other}, at a distance of {distance}. The table is "
                "full, and we can start to join.",
                text=text,
                other=other,
                distance=distance,
            )
        return say(
            "Compress {text} with each of the {n} texts after it. Each distance goes in its row, "
            "and again in its column. The least of these is {distance}, to {other}.",
            text=text,
            n=len(later),
            other=other,
            distance=distance,
        )

    def row_working(self, row: int, later: range) -> list[Rich]:
        """The run has just compressed this pair, so its sizes are remembered."""
        nearest = min(later, key=self.table[row].__getitem__)
        pair = result_of(runs.measure(self.strings[self.method], (row, nearest), self.method))
        which = say(
            "Here x is {x}, and y is {y}.", x=named(self.names[row]), y=named(self.names[nearest])
        )
        return [which, *distance_working(*(one.size for one in pair))]

    def join_working(self, event: Joined) -> list[Rich]:
        """The join, and the pairs that came nearest to being chosen."""
        pairs = sorted(
            combinations(event.before, 2), key=lambda pair: mean_distance(self.table, *pair)
        )
        lines = [mean_working(self.names, self.table, *pair) for pair in pairs[: 1 + RIVALS]]
        return (
            [say("The nearest pairs of groups, with the least first:"), *lines]
            if pairs[1:]
            else lines
        )

    def on_join(self, event: Joined) -> Rich:
        one, other = (group_name(self.names, part) for part in event.group.parts)
        cells, height = between(self.table, *event.group.parts), figure(event.group.height)
        if len(event.before) == len(self.names):
            return say(
                "The least distance in the table is {height}, between {one} and {other}. They "
                "join into a group, and their lines in the tree meet at that distance.",
                one=one,
                other=other,
                height=height,
            )
        if len(cells) == 1:
            return say(
                "The least distance left is {height}, between {one} and {other}. They start a "
                "group of their own.",
                one=one,
                other=other,
                height=height,
            )
        which = say("{one} and {other} join next.", one=one, other=other)
        if len(cells) > MOST_TERMS:
            mean = say(
                "The {n} distances in the thick box have a mean of {height}.",
                n=len(cells),
                height=height,
            )
        else:
            mean = say(
                "Their distance is the mean of those in the thick box: ({terms}) ÷ {n} ≈ {height}.",
                terms=" + ".join(map(figure, cells)),
                n=len(cells),
                height=height,
            )
        is_last = len(event.after) == 1
        return passage(which, mean, "" if is_last else say("No other two are nearer."))

    def draw(self, sentence: Rich, *pictures: Panel, working: Sequence[Rich] = ()) -> Scene:
        return Scene(sentence, pictures, split=0, problem=self.problem, working=working)
