"""The chapter that finds copies through a dictionary."""

import random
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from repetend.algorithms.pointers.dictionary import Entered, Event, Extended, Gram, encode_faster
from repetend.algorithms.pointers.encoder import Pointer, size_of
from repetend.engines.pointers.tally import Tally, tally_of
from repetend.engines.work import Work
from repetend.frames import Bar, Bars, Mark, Question, Rich, Row, Scene, Table
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import PROMPT, Artist, strongest
from ..examples import LONGER_EXAMPLES, invent_to_search
from ..options import MIN_LENGTH
from ..questions.searching import about_search

LANES, LINES = 2, 5


class Faster(Chapter[Event, Tally]):
    name = "faster"
    title = say("Finding matches faster")
    about = (
        say(
            "Must the encoder try every earlier position? Here a dictionary lists where each "
            "b-gram, or piece of b symbols, has started. Watch the two bars, which count how "
            "often two symbols are compared. The longer the "
            "text, the more the dictionary saves."
        ),
    )
    why = (
        say(
            "A b-gram is b neighbouring symbols. A copy that is long enough must begin with the "
            "same b-gram, so no other start need be tried."
        ),
        say(
            "We count a look-up as b comparisons, because it reads b symbols. Adding an entry is "
            "not counted."
        ),
        say(
            "With a small alphabet there are few different b-grams, so their lists grow with the "
            "text. Twice the text then takes about four times the work."
        ),
        say(
            "For long texts Repetend uses a suffix array instead. It sorts the positions by the "
            "text that starts there, so the longest copies stand close together."
        ),
    )
    main_events = (Entered,)
    asked_events = (Extended,)
    options = (MIN_LENGTH,)
    examples = LONGER_EXAMPLES
    shown_locals = ("position", "gram", "token")
    limit = 2000  # The plain search runs too, to be counted.

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_to_search(dice)

    def prepare(self) -> None:
        self.b = self.settings[MIN_LENGTH]
        self.artist = Artist(self.look, len(self.text))
        self.tally = Tally(self.text, self.b)

    def algorithm(self) -> Algorithm[Event]:
        return partial(encode_faster, self.text, self.b)

    def shortcut(self) -> Work[Tally]:
        return tally_of(self.text, self.b)

    def follow(self, event: Event) -> None:
        self.tally.follow(event)

    def position(self, event: Event) -> int:
        return event.position

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "The plain search tries every earlier position. A dictionary of the {b}-symbol pieces "
            "seen so far names the few that can be long enough.",
            b=self.b,
        )
        return self.draw(sentence if self.text else PROMPT, self.tally, range(0), view)

    def scene(self, event: Event, view: View) -> Scene:
        position, tally = event.position, self.tally
        if isinstance(event, Entered):
            passed = range(position, position + size_of(event.token))
            gram = tuple(self.text[position : position + self.b])
            return self.draw(self.entered(event), tally, passed, view, gram)
        copies = event.copies if isinstance(event, Extended) else []
        phrase = self.artist.phrase(event.gram)
        places = listed([position - copy.distance for copy in copies], 3)
        told = passage(
            say(
                "The dictionary lists {gram} at {places}, so we try only there.",
                gram=phrase,
                places=places,
            )
            if copies
            else say(
                "The dictionary does not list {gram}, so no copy is long enough.", gram=phrase
            ),
            say_n(
                "That took {n} comparison, where the plain search takes {plain}.",
                "That took {n} comparisons, where the plain search takes {plain}.",
                tally.cost,
                plain=tally.plain_cost,
            ),
        )
        span = range(position, position + len(event.gram))
        scene = self.draw(told, tally, span, view, event.gram, strongest(copies))
        return replace(scene, working=self.working(position, len(event.gram)))

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Extended)
        table = self.dictionary(self.tally, View(), event.gram)
        unmarked = replace(table, rows=[replace(row, mark="") for row in table.rows])
        return about_search(self.artist, self.text, event, self.tally.cost, unmarked)

    def working(self, position: int, looked_up: int) -> list[str]:
        tally = self.tally
        return [
            say(
                "Dictionary: {key} to look up the next symbols + {more} to see how far the listed "
                "copies go on = {cost}.",
                key=looked_up,
                more=tally.cost - looked_up,
                cost=tally.cost,
            ),
            say(
                "Plain search: {first} for the first symbol at each earlier position + {more} to "
                "go on where that one matched = {cost}.",
                first=position,
                more=tally.plain_cost - position,
                cost=tally.plain_cost,
            ),
        ]

    def entered(self, event: Entered) -> Rich:
        token = self.artist.token(event.token)
        entries = min(size_of(event.token), len(self.text) - self.b + 1 - event.position)
        if entries <= 0:
            return say(
                "Emit {token}. The text ends too soon for another piece of length {b}, so the "
                "dictionary gains nothing.",
                token=token,
                b=self.b,
            )
        return say_n(
            "Emit {token}, and list {n} more position in the dictionary, under the piece that "
            "starts there.",
            "Emit {token}, and list {n} more positions in the dictionary, each under the piece "
            "that starts there.",
            entries,
            token=token,
        )

    def ending(self, tally: Tally, view: View) -> Scene:
        own, plain = tally.total, tally.plain_total
        sentence = say_n(
            "The tokens are the same. The dictionary took {n} comparison and the plain search "
            "{plain}, so it saved nothing here.",
            "The tokens are the same. The dictionary took {n} comparisons and the plain search "
            "{plain}, so it saved nothing here.",
            own,
            plain=plain,
        )
        if own < plain:
            sentence = say_n(
                "The tokens are the same. The dictionary took {n} comparison and the plain search "
                "{plain}, so it saved {saved}.",
                "The tokens are the same. The dictionary took {n} comparisons and the plain "
                "search {plain}, so it saved {saved}.",
                own,
                plain=plain,
                saved=plain - own,
            )
        end = range(len(self.text), len(self.text))
        return self.draw(sentence if self.text else PROMPT, tally, end, view)

    def draw(
        self,
        sentence: Rich,
        tally: Tally,
        span: range,
        view: View,
        gram: Gram = (),
        copies: Sequence[Pointer] = (),
    ) -> Scene:
        marked: list[tuple[Pointer, Mark]] = [
            (copy, "faint" if at else "focus") for at, copy in enumerate(copies)
        ]
        bars = [
            Bar(say("plain search"), tally.plain_total),
            Bar(say("dictionary"), tally.total, mark="focus"),
        ]
        top = self.artist.arcs(self.text, span.start, marked, view, len(span))
        table = self.dictionary(tally, view, gram)
        return Scene(sentence, [top, table, Bars(title=say("Comparisons so far"), bars=bars)])

    def dictionary(self, tally: Tally, view: View, gram: Gram) -> Table:
        grams = list(tally.starts)
        lanes = 1 if self.look.unit == "words" or self.b > 8 else LANES
        focus = grams.index(gram) if gram in tally.starts else len(grams)
        shown, pager = view.page("grams", len(grams), lanes * LINES, focus)
        rows = [
            Row(
                str(at),
                [self.artist.phrase(grams[at]), listed(tally.starts[grams[at]], 3)],
                "focus" if grams[at] == gram else "",
            )
            for at in shown
        ]
        return Table(
            title=say("The dictionary"),
            rows=rows,
            align="lL",
            lanes=lanes,
            height=LINES,
            pager=pager,
            weight=1.3,
            empty=say("Each position will be listed here once it has been passed."),
        )
