"""Which two groups join next, and at what distance."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from repetend.algorithms.cluster.tree import Group, Joined, Table, between, mean_distance
from repetend.frames import HeatMap, Panel, Question, Rich, Row, Scene
from repetend.frames import Table as Listing
from repetend.kit.answers import Form, RefusedError, near, quoted
from repetend.kit.pointing import ANSWER, pointable
from repetend.kit.prose import listed
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..drawing.family import dendrogram, distances_in, heat_map
from ..narration import figure, group_name, mean_working

Pair = tuple[Group, Group]
MOST_SQUARES = 4  # whose mean a reader can be asked for
CLEAR_GAP = 0.002  # between two means, when the squares have three decimals
WITHIN = 0.006  # Two decimals are enough.
LEGIBLE = 6  # With more texts, a phone cannot show the squares' figures, so a list does.
RIVALS = 3


@dataclass(frozen=True)
class NextJoin:
    names: Sequence[str]
    table: Table
    event: Joined

    def question(self) -> Question | None:
        """The pair is asked for once early on, and wherever the least square misleads."""
        one, other = self.event.group.parts
        squares, groups = between(self.table, one, other), self.event.before
        if len(squares) > MOST_SQUARES:
            return None
        pairs = sorted(combinations(groups, 2), key=lambda pair: min(between(self.table, *pair)))
        misleads = min(between(self.table, *pairs[0])) < min(squares) - CLEAR_GAP
        is_early = len(groups) == max(3, len(self.names) - 1) and len(self.names) <= LEGIBLE
        if misleads or is_early:
            return self.which_pair(pairs, "misleading" if misleads else "pair")
        return self.how_far((one, other)) if max(squares) - min(squares) > 3 * WITHIN else None

    def which_pair(self, pairs: list[Pair], case: str) -> Question | None:
        """The pairs come in the order of their least squares, which is how they tempt the eye."""
        table, height = self.table, self.event.group.height
        nearest = [pair for pair in pairs if mean_distance(table, *pair) <= height + CLEAR_GAP]
        if any(mean_distance(table, *pair) != height for pair in nearest):
            return None
        one, other = self.event.group.parts
        beside = self.tree()
        if len(self.names) > LEGIBLE:
            rivals = sorted({(one, other), *pairs[:RIVALS]})
            if any(len(between(table, *pair)) > MOST_SQUARES for pair in rivals):
                return None
            beside = pointable(self.listing(rivals), {_written(p): _written(p) for p in rivals})
        why = passage(
            say("The two groups with the least mean distance join."),
            mean_working(self.names, table, one, other),
        )
        how = say("Choose a square between them, or type the numbers of two texts, as in 2,5.")
        told = say("The distance between two groups is the mean of those between their texts.")
        squares = replace(self.squares(), key=f"view.{ANSWER}")
        return ask_for(
            case,
            say("Which two groups join next? A text that has not joined is a group of its own."),
            Scene(told, [squares, beside], split=0),
            Form(how, self.read_pair, _written),
            nearest,
            why,
            self.wrong_pair,
        )

    def read_pair(self, typed: str) -> Pair:
        known = {name.casefold(): at for at, name in enumerate(self.names)}
        known |= {str(at + 1): at for at in range(len(self.names))}
        name = "|".join(map(re.escape, known))
        found = re.fullmatch(rf"({name})\W+(?:\w+\s+)??({name})", typed.strip().casefold())
        if not found or known[found[1]] == known[found[2]]:
            raise RefusedError(
                say(
                    "{typed} does not name two different texts. Give two names, or two numbers "
                    "from 1 to {n}.",
                    typed=quoted(typed),
                    n=len(self.names),
                )
            )
        group_of = {member: group for group in self.event.before for member in group.members}
        one, other = sorted(group_of[known[part]] for part in found.groups())
        return one, other

    def wrong_pair(self, pair: Pair) -> Scene:
        one, other = (group_name(self.names, group) for group in pair)
        if pair[0] == pair[1]:
            sentence = say(
                "Those two are already in one group, {group}. The squares inside a group's box no "
                "longer count.",
                group=one,
            )
            return Scene(sentence, [self.squares(pair), self.tree()], split=0)
        mean, least = mean_distance(self.table, *pair), self.event.group.height
        is_tempting = min(between(self.table, *pair)) < least
        told = passage(
            say(
                "{one} and {other} would join at {mean}, but two other groups are only {least} "
                "apart.",
                one=one,
                other=other,
                mean=figure(mean),
                least=figure(least),
            ),
            say("One low square is not enough: the whole thick box counts.") if is_tempting else "",
        )
        return Scene(told, [self.squares(pair), self.tried(pair, mean)], split=0)

    def how_far(self, pair: Pair) -> Question:
        squares = between(self.table, *pair)
        one, other = (group_name(self.names, group) for group in pair)
        mistakes = [
            (min(squares), say("You took only the nearest two texts.")),
            (max(squares), say("You took only the furthest two texts.")),
            (sum(squares), say("You added the squares, but did not divide.")),
        ]
        if len(squares) == 3:
            small, large = sorted(pair, key=lambda group: len(group.members))
            halves = [mean_distance(self.table, small, part) for part in large.parts]
            unequal = say("You averaged two parts of unequal size. Every text counts the same.")
            mistakes.append((sum(halves) / 2, unequal))

        def played_out(given: float) -> Scene:
            sentence = say(
                "A mean of {given:g} would make the {n} squares in the thick box add up to "
                "{would}. They add up to {total}.",
                given=round(given, 3),
                n=len(squares),
                would=figure(given * len(squares)),
                total=figure(sum(squares)),
            )
            off, mistake = min((abs(given - value), words) for value, words in mistakes)
            tried = self.tried(pair, min(max(given, 0), MOST_SQUARES))
            told = passage(sentence, mistake if off <= WITHIN else "")
            return Scene(told, [self.squares(pair), tried], split=0)

        why = passage(
            say("The distance between two groups is the mean of those between their texts."),
            mean_working(self.names, self.table, *pair),
        )
        prompt = say("{one} and {other} join next. At what distance?", one=one, other=other)
        beside = self.tree() if len(self.names) <= LEGIBLE else self.listing([pair])
        told = say("A group has no text to compress. Its distances must come from the table.")
        scene = Scene(told, [self.squares(), beside], split=0)
        height = self.event.group.height
        return ask_for(
            f"mean{len(squares)}", prompt, scene, near(WITHIN, 3), [height], why, played_out
        )

    def squares(self, boxed: Pair | None = None) -> HeatMap:
        texts = (boxed[0].members, boxed[1].members) if boxed else ((), ())
        drawn = heat_map(self.names, self.table, len(self.names), self.event.before, texts)
        return replace(drawn, note=say("Bluer is nearer."), go=None)

    def tree(self) -> Panel:
        return dendrogram(self.names, distances_in(self.table), self.event.before)

    def tried(self, pair: Pair, height: float) -> Panel:
        joined = Group(pair[0].members + pair[1].members, pair, height)
        groups = sorted([joined, *(group for group in self.event.before if group not in pair)])
        tree = dendrogram(self.names, [height, *distances_in(self.table)], groups, [joined], "bad")
        return replace(tree, note=say("Dashed: your join"))

    def listing(self, pairs: Sequence[Pair]) -> Panel:
        rows = []
        for pair in pairs:
            one, other = (group_name(self.names, group) for group in pair)
            squares = listed([figure(square) for square in between(self.table, *pair)])
            line: Rich = say("{one} with {other}: {squares}", one=one, other=other, squares=squares)
            rows.append(Row(_written(pair), [line]))
        return Listing(title=say("The squares between"), rows=rows, align="L")


def _written(pair: Pair) -> str:
    return ",".join(str(group.members[0] + 1) for group in pair)
