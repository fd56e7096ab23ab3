"""The chapter on the three ways to name contexts."""

import random
from collections.abc import Sequence
from dataclasses import replace
from functools import partial, update_wrapper

from repetend.algorithms.denoise.naming import (
    Event,
    Paired,
    Read,
    Renamed,
    Rolled,
    Sorted,
    Way,
    doubling,
    dude_by_names,
    fingerprints,
)
from repetend.algorithms.denoise.suffix_tree import Cut, Hung, cut_tree
from repetend.engines.denoise import plain
from repetend.engines.denoise.denoiser import Denoiser
from repetend.engines.denoise.methods import Named, by_naming
from repetend.engines.denoise.naming import LARGE_MODULUS, base_for, collide
from repetend.engines.work import Metered, Work, quietly
from repetend.frames import Note, Notes, Panel, Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.editors import tables
from ..drawing.names import names_table, pairs_table, short
from ..drawing.score import Changes, score
from ..drawing.sequence import sequence
from ..drawing.trees import MOST_LEAVES, tree_picture
from ..examples import A_GENE, OF_NAMING, invent_naming
from ..narration.naming import effect_of_collisions, fingerprint, rolling
from ..narration.outcome import PROMPT, outcome
from ..options import MODULUS, NAMING_SHOWN, K, all_but, k_from, setup_from
from ..questions.doubling import new_name, second_part
from ..questions.fingerprints import next_fingerprint
from ..questions.trees import branching_depth

OPENINGS = {
    "fingerprint": say(
        "A fingerprint reads a piece as a number, and keeps its remainder by the modulus."
    ),
    "doubling": say(
        "Doubling names pieces of length 2, then 4 and so on, each from the names of its halves."
    ),
    "suffix-tree": say(
        "In a tree of all suffixes, equal pieces of length k lead down the same branch."
    ),
}
PLANS = {
    "fingerprint": (
        say("1. Read the first piece as a number, with a digit for each symbol."),
        say("2. Divide by the modulus. The remainder is the piece's name."),
        say("3. Get each later name from the last: one digit goes out, and one comes in."),
        say("Under “Modulus”, 0 asks for a huge prime, so that collisions are very rare."),
    ),
    "doubling": (
        say("1. Number the single symbols. Those are the first names."),
        say("2. Write each longer piece as the pair of the names of its two parts."),
        say("3. Sort the pairs, and number the different ones. Repeat up to length k."),
    ),
    "suffix-tree": (
        say("1. Sort the suffixes: the text from each position to its end."),
        say("2. Hang each in a tree, where those that begin alike share a path."),
        say("3. Cut the tree k symbols from its root, and number the branches."),
    ),
}

Result = tuple[Named, Denoiser | None]
"""After a collision, it also has what exact names would have given."""


class Naming(Chapter[Event, Result]):
    name = "naming"
    title = say("Names")
    about = (
        say(
            "How can DUDE tell at once that two long contexts are equal? It gives every piece of k "
            "symbols a number, its name, so that equal pieces get equal names. A context is then "
            "just two names: that of the piece on its left, and that of the piece on its right."
        ),
        say(
            "Watch a piece that comes back get the name that it had before. “Working out” shows "
            "each sum. Under “Naming” you can choose between three ways to find the names."
        ),
    )
    why = (
        say(
            "Comparing two pieces symbol by symbol takes up to k steps. Comparing their names "
            "takes one."
        ),
        say(
            "Fingerprints take one step for each position, whatever k is. Two pieces can share one "
            "by accident, which a large modulus makes very unlikely."
        ),
        say(
            "Doubling is never wrong. Each round goes through the text a few times and doubles the "
            "length, so pieces of 1,024 symbols need only 10 rounds."
        ),
        say(
            "The suffix tree is never wrong, and one tree serves every k. Two suffixes lie under "
            "the same branch at depth k just when their first k symbols are equal."
        ),
    )
    main_events = (Renamed, Cut)
    asked_events = (Rolled, Paired, Renamed, Hung)
    inputs_to_try = 1  # More would always favour one way of naming.
    options = (NAMING_SHOWN, K, MODULUS)
    quiet_options = all_but(*options)
    examples = OF_NAMING
    leading_examples = (A_GENE,)
    shown_locals = ("start", "base", "name", "length", "step", "shared", "node")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_naming(dice)

    def prepare(self) -> None:
        self.setup = setup_from(self.input, self.settings)
        self.problem, self.artist = self.setup.problem, Artist(self.input, self.setup)
        self.way = self.settings[NAMING_SHOWN]
        self.modulus = (self.way == "fingerprint" and self.settings[MODULUS]) or LARGE_MODULUS
        self.k, self.paired = 0, Paired(0, 0, [])
        self.order: Sequence[int] = ()
        self.branches: list[int] = []

    def algorithm(self) -> Algorithm[Event]:
        base = base_for(len(self.setup.alphabet))
        by_remainders = partial(fingerprints, base=base, modulus=self.modulus)
        update_wrapper(by_remainders, fingerprints)  # so that the pane finds its source
        ways: dict[str, Way] = {
            "fingerprint": by_remainders,
            "doubling": doubling,
            "suffix-tree": cut_tree,
        }
        return partial(dude_by_names, naming=ways[self.way])

    def steps(self) -> Metered[Event, None]:
        problem = self.problem
        k = self.k = yield from k_from(problem, self.settings)
        if not k or not problem.positions(k):
            return
        if plain.is_short(problem, plain.LONGEST_TREE):
            model = plain.model_of(problem.channel)
            yield from self.algorithm()(plain.text_of(problem), k, model, problem.span)
        else:
            yield from by_naming(problem, k, self.way, self.modulus)

    def shortcut(self) -> Work[Result]:
        problem = self.problem
        k = yield from k_from(problem, self.settings)
        named = yield from quietly(by_naming(problem, k, self.way, self.modulus))
        if self.way == "fingerprint" and (yield from collide(problem.noisy, named.names, k)):
            return named, (yield from quietly(by_naming(problem, k, "doubling"))).denoiser
        return named, None

    def follow(self, event: Event) -> None:
        if isinstance(event, Paired):
            self.paired, self.order = event, range(len(event.pairs))
        elif isinstance(event, Sorted):
            self.order = event.order
        elif isinstance(event, Cut):
            self.branches.append(event.node)

    def describe(self, value: object) -> Rich | None:
        return short(value) if isinstance(value, int) else None

    def opening(self, view: View) -> Scene:
        told = passage(
            say("Long contexts are slow to compare, so each piece of k symbols gets a name."),
            OPENINGS[self.way],
        )
        plan = Notes(title=say("The plan"), notes=list(map(Note, PLANS[self.way])))
        return self.draw(told if self.text else PROMPT, plan, view)

    def scene(self, event: Event, view: View) -> Scene:
        match event:
            case Read(names):
                return self.rolled(names, 0, view)
            case Rolled(start, names):
                return self.rolled(names, start, view)
            case Paired() | Sorted() | Renamed():
                names = event.names if isinstance(event, Renamed) else []
                table = pairs_table(self.artist, self.paired, self.order, view, names)
                return self.draw(self.doubled(event), table, view)
            case Hung():
                return self.hung(event, view)
            case Cut():
                return self.cut(event, view)

    def question(self, event: Event) -> Question | None:
        match event:
            case Rolled(start, names):
                return next_fingerprint(self.artist, names, start, self.k, self.modulus)
            case Paired():
                return second_part(self.artist, event)
            case Renamed(names):
                return new_name(self.artist, self.paired, self.order, names)
            case Hung():
                return branching_depth(self.artist, event)
        return None

    def rolled(self, names: Sequence[int], start: int, view: View) -> Scene:
        told = fingerprint(self.artist, names, start, self.k, self.modulus)
        table = names_table(self.artist, names, self.k, start, view)
        table.note = self.artist.numbering()
        scene = self.draw(told, table, view, range(start, start + self.k))
        return replace(scene, working=rolling(self.artist, names, start, self.k, self.modulus))

    def doubled(self, event: Paired | Sorted | Renamed) -> str:
        part, length = self.paired.part, self.paired.length
        if isinstance(event, Renamed):
            return say_n(
                "Equal pairs now stand together, so we number them in order, after the arrow. "
                "Pieces of length {length} have {n} name.",
                "Equal pairs now stand together, so we number them in order, after the arrow. "
                "Pieces of length {length} have {n} names.",
                max(event.names) + 1,
                length=length,
            )
        if isinstance(event, Sorted) and event.by:
            return say(
                "To bring equal pairs together, we sort them as one sorts cards. First we deal "
                "them into piles by their second name, and pick the piles up in order."
            )
        if isinstance(event, Sorted):
            return say(
                "Then we deal them again, by their first name. Each pile keeps the order of the "
                "last deal, so the pairs are now sorted. This is a radix sort."
            )
        if length < 2 * part:
            return say(
                "A piece of length {length} is known by the names of its two parts of length "
                "{part}, which overlap.",
                length=length,
                part=part,
            )
        return say(
            "A piece of length {length} is known by the names of its two parts of length {part}.",
            length=length,
            part=part,
        )

    def hung(self, event: Hung, view: View) -> Scene:
        tree, start = event.tree, event.tree.order[event.rank]
        recent = {
            tree.leaf[suffix]: say("suffix {start}", start=suffix)
            for suffix in tree.order[max(0, event.rank - MOST_LEAVES + 1) : event.rank + 1]
        }
        told = say(
            "In sorted order, the suffix at {start} is the first with its letter, so it hangs "
            "from the root.",
            start=start,
        )
        if event.shared:
            told = say(
                "In sorted order, the suffix at {start} shares {symbols} with the one before it, "
                "so it branches off at that depth.",
                start=start,
                symbols=counts.symbols(event.shared),
            )
        picture = tree_picture(self.artist, tree, recent, [tree.leaf[start]])
        return self.draw(told, picture, view, range(start, len(self.text)))

    def cut(self, event: Cut, view: View) -> Scene:
        first, start = max(0, len(self.branches) - MOST_LEAVES), event.tree.start[event.node]
        named = {
            node: say("name {name}", name=name)
            for name, node in enumerate(self.branches[first:], first)
        }
        told = say(
            "Every suffix under this branch begins with {piece}, so they all get the name {name}.",
            piece=self.artist.piece(start, self.k),
            name=len(self.branches) - 1,
        )
        picture = tree_picture(self.artist, event.tree, named, [event.node], self.k)
        return self.draw(told, picture, view, range(start, start + self.k))

    def ending(self, result: Result, view: View) -> Scene:
        (own, names), exact = result
        effect = (
            say("No two different pieces got one name, so all three ways give this output.")
            if names
            else ""
        )
        told = passage(
            outcome(self.setup, own, is_automatic=self.settings[K] is None),
            effect_of_collisions(own, exact) if exact else effect,
        )
        table = names_table(self.artist, names, own.k, -1, view)
        scene = self.draw(told, table, view, changes=own.changes)
        if not names:
            return scene
        first = self.problem.positions(own.k)[0]
        use = say(
            "DUDE counted under pairs of names. The context of position {position} is the pieces "
            "that start at {left} and {right}, so its pair is ({before}, {after}).",
            position=first,
            left=first - own.k,
            right=first + 1,
            before=short(names[first - own.k]),
            after=short(names[first + 1]),
        )
        return replace(scene, working=[use])

    def draw(
        self,
        sentence: Rich,
        below: Panel,
        view: View,
        piece: range = range(0),
        changes: Changes | None = None,
    ) -> Scene:
        """Only the last step has changes."""
        decided = 0 if changes is None else len(self.text)
        top = sequence(self.artist, view, piece.start, [(piece, "solid")], changes or {}, decided)
        status = score(self.setup, changes or {}, decided)
        return Scene(sentence, [top, below], status, 0.33, tables=tables(self.setup))
