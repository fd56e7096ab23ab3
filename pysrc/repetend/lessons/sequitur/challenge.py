"""The reader makes rules of repeats, and tries for a smaller grammar than Sequitur's."""

import random
from dataclasses import dataclass
from functools import partial

from repetend.algorithms.sequitur.by_hand import (
    Grammar,
    Phrase,
    Place,
    after_naming,
    apart,
    copies,
    greedily,
    on_paper,
    places,
    renumbered,
    repeats,
    size,
    spelled,
    tidied,
    with_rule,
)
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.engines.work import Work, quietly
from repetend.frames import Rich, Scene
from repetend.kit.answers import RefusedError, read_stretch
from repetend.kit.challenge import Challenge, Move
from repetend.kit.chapter import Algorithm, Example
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from .drawing.board import board_pictures, side_by_side
from .drawing.cells import rule_cell
from .drawing.notation import Notation
from .drawing.sheet import cells, ids_of, pattern
from .examples import LEVELS, invent_level
from .narration import PROMPT


@dataclass(frozen=True)
class Board:
    grammar: Grammar
    told: Rich  # about the last move


class SmallestGrammar(Challenge[Grammar, Board]):
    about = (
        say(
            "Make the smallest grammar that you can. Its size is the number of symbols in all its "
            "bodies, that of S included."
        ),
        say(
            "Select two or more symbols that repeat, in S or in the body of a rule. They become a "
            "new rule, which replaces every copy that it can. Copies may not overlap."
        ),
        say(
            "A rule that is left with one use, or with one symbol, is inlined for you. Sequitur "
            "reads the text only once, but you can see all of it."
        ),
    )
    how = say(
        "Drag over a repeat, or choose its two ends. Or type it, with rules in brackets: a(1)b."
    )
    examples = LEVELS
    limit = 84

    @classmethod
    def invent(cls, dice: random.Random, /) -> Example:
        return invent_level(dice)

    def algorithm(self) -> Algorithm[object]:
        return partial(Sequitur().parse, self.text)

    def steps(self) -> Work[Grammar]:
        return renumbered(on_paper((yield from quietly(Sequitur().parse(self.text)))))

    def start(self, rival: Grammar) -> Board:
        told = say(
            "Make the grammar as small as you can. S is the whole text, so the size is {size}. "
            "Select a repeat to make a rule of it.",
            size=len(self.text),
        )
        grammar: Grammar = {0: tuple(self.text)}
        if not any(repeats(grammar)):
            told = say("Nothing in this text repeats without overlapping. Try another text.")
        return Board(grammar, told if self.text else PROMPT)

    def moved(self, board: Board, move: Move, rival: Grammar) -> Board:
        grammar = board.grammar
        phrase, chosen = (self.typed if move.is_typed else self.selected)(grammar, move.text)
        self.check(grammar, phrase)
        # Of copies that overlap, the selected one is taken, unless that would cost a use.
        preferred = apart([*chosen, *places(grammar, phrase)], len(phrase))
        where = max(preferred, copies(grammar, phrase), key=len)
        made = with_rule(grammar, phrase, where)
        after = tidied(made)
        return Board(after, self.effect(grammar, made, after, len(where)))

    def typed(self, grammar: Grammar, text: str) -> tuple[Phrase, list[Place]]:
        """A repeat may also be typed as the text that it spells."""
        phrase = Notation(self.look, self.text, grammar).read(text)
        wanted = spelled(grammar, phrase)
        alike = [one for one in repeats(grammar) if spelled(grammar, one) == wanted]
        return (alike[0] if alike and phrase not in alike else phrase), []

    def selected(self, grammar: Grammar, text: str) -> tuple[Phrase, list[Place]]:
        """The cells are numbered on through all the bodies."""
        numbered = list(ids_of(grammar))
        first, last = (numbered[end] for end in read_stretch(text, 0, len(numbered) - 1))
        if first[0] != last[0]:
            raise RefusedError(say("A repeat must lie within one body, and that spans two."))
        return grammar[first[0]][first[1] : last[1] + 1], [first]

    def check(self, grammar: Grammar, phrase: Phrase) -> None:
        shown, found = cells(self.look, phrase), len(places(grammar, phrase))
        if len(phrase) == 1:
            why = say("{phrase} is one symbol, and a rule needs at least two.", phrase=shown)
        elif not found:
            why = say("No body holds {phrase}. A copy cannot reach into a rule.", phrase=shown)
        elif found == 1:
            why = say(
                "{phrase} occurs only once in the grammar, and a rule must be used twice.",
                phrase=shown,
            )
        elif len(copies(grammar, phrase)) == 1:
            why = say(
                "The copies of {phrase} overlap, so a rule could replace only one of them.",
                phrase=shown,
            )
        else:
            return
        raise RefusedError(why)

    def effect(self, before: Grammar, made: Grammar, after: Grammar, uses: int) -> Rich:
        new, inlined = max(made), [rule_cell(rule) for rule in made if rule not in after]
        named = say(
            "Rule {rule} replaces {uses} copies. That saves {uses} × ({length} − 1) and its body "
            "costs {length}, so the size is {before} − {saved} + {length} = {after}.",
            rule=rule_cell(new),
            uses=uses,
            length=len(made[new]),
            saved=uses * (len(made[new]) - 1),
            before=size(before),
            after=size(made),
        )
        tidying = say_n(
            "Then {rules} is inlined, which makes it {size}.",
            "Then {rules} are inlined, which makes it {size}.",
            len(inlined),
            rules=listed(inlined),
            size=size(after),
        )
        return passage(
            named,
            tidying if inlined else "",
            "" if any(repeats(after)) else say("No repeat is left."),
        )

    def playing(self, board: Board, rival: Grammar, view: View) -> Scene:
        return Scene(board.told, board_pictures(self.look, board.grammar), split=0.36)

    def finished(self, board: Board, rival: Grammar, view: View) -> Scene:
        pictures = side_by_side(self.look, self.text, board.grammar, rival)
        return Scene(self.verdict(board.grammar, rival), pictures, split=0.42)

    def verdict(self, own: Grammar, rival: Grammar) -> Rich:
        if size(own) < size(rival):
            won = say("You win, with {own} against {rival}.", own=size(own), rival=size(rival))
            reason = say("Sequitur takes each repeat as it comes, and never goes back on a choice.")
            missed = self.only_in(own, rival)
            lacks = say("So it has no rule for {text}.", text=missed) if missed else ""
            return passage(won, reason, lacks)
        if size(own) > size(rival):
            lost = say(
                "Sequitur wins, with {rival} against {own}.", own=size(own), rival=size(rival)
            )
            return passage(lost, self.why_lost(own, rival))
        level = say("You are level with Sequitur, at {size}.", size=size(own))
        best = min(size(greedily({0: tuple(self.text)})), size(greedily(own)))
        if best < size(own):
            return passage(
                level, say("But that is not the smallest: this text has one of size {n}.", n=best)
            )
        return passage(
            level, say("It got there in one pass, but that does not prove that none is smaller.")
        )

    def why_lost(self, own: Grammar, rival: Grammar) -> Rich:
        if size(greedily(own)) <= size(rival):
            left = min(repeats(own), key=lambda phrase: size(after_naming(own, phrase)))
            return say(
                "You stopped too soon: {phrase} still repeats, and Sequitur leaves no repeat.",
                phrase=cells(self.look, left),
            )
        if missed := self.only_in(rival, own):
            return say(
                "It has a rule for {text}, and you have none. A rule can cut through the copies "
                "of a better one, so try another order.",
                text=missed,
            )
        return say("You named the same phrases, but its rules fit together better.")

    def only_in(self, one: Grammar, other: Grammar) -> Rich:
        """The longest text that a rule of `one` spells, and no rule of `other` does."""
        known = [spelled(other, body) for body in other.values()]
        texts = [spelled(one, body) for body in one.values()]
        longest = max((text for text in texts if text not in known), key=len, default=None)
        return pattern(self.look, longest) if longest else ""

    def score(self, board: Board, rival: Grammar, *, is_finished: bool) -> Rich:
        return say(
            "Your size: {own}. Sequitur's: {rival}.", own=size(board.grammar), rival=size(rival)
        )

    def is_solved(self, board: Board, rival: Grammar) -> bool:
        return size(board.grammar) <= size(rival)
