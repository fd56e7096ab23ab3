"""The chapter that finds copies through a dictionary."""

from ...algorithms.pointers.dictionary import DictionaryEncoder, Entered, Event, Gram, LookedUp
from ...algorithms.pointers.encoder import Pointer, size_of
from ...algorithms.pointers.growth import random_bits
from ...algorithms.work import Steps
from ...frames import Bar, Bars, Mark, Rich, Row, Scene, Table
from ..kit.lesson import Example
from ..kit.prose import RHYME, counted, listed
from ..kit.view import View
from .drawing import PROMPT, PointerChapter, strongest

LANES, LINES = 2, 5


class Faster(PointerChapter[Event, DictionaryEncoder]):
    name = "faster"
    title = "Finding matches faster"
    pseudocode = {
        "look": "At each position, look up the next b symbols",
        "extend": "  extend only the copies that are listed",
        "enter": "  emit, and list each b-gram that was passed",
        "done": "The tokens are the same as before",
    }
    why = (
        "A b-gram is b neighbouring symbols. A copy that is long enough must begin with the same "
        "b-gram, so no other start need be tried.",
        "We count a lookup as b comparisons, for reading its key, and an entry as none.",
        "On a small alphabet the lists grow as long as the text, and the search is quadratic "
        "again. For long texts Repetend uses a suffix array instead.",
    )
    main_events = (Entered,)
    examples = (
        Example(
            "A rhyme",
            RHYME,
            "The longer the text gets, the more positions the plain search must try.",
        ),
        Example(
            "Random bits",
            random_bits(120, 1),
            "With only 16 different 4-grams, the lists soon grow long.",
        ),
    )
    limit = 2000  # The plain search runs too, to be counted.

    def prepare(self) -> None:
        self.encoder = DictionaryEncoder(self.text, self.b)

    def steps(self) -> Steps[Event, DictionaryEncoder]:
        return self.encoder.encode_by_dictionary()

    def opening(self, view: View) -> Scene:
        sentence = (
            f"The plain search tries every earlier position. A dictionary of the {self.b}-symbol "
            "pieces seen so far names the few that can be long enough."
        )
        return self.draw("look", sentence if self.text else PROMPT, view, 0)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, LookedUp):
            costs = (
                f" That took {counted(event.cost, 'comparison')}, where the plain search takes "
                f"{event.plain_cost:,}."
            )
            found = (
                " is listed at "
                f"{listed([self.encoder.position - copy.distance for copy in event.copies], 3)}."
                if event.copies
                else " is not listed."
            )
            copies = strongest(event.copies)
            return self.draw(
                "extend" if copies else "look",
                (self.phrase(event.gram), found, costs),
                view,
                len(event.gram),
                event.gram,
                copies,
            )
        token, position = event.token, self.encoder.position
        entered = len(range(position, min(position + size_of(token), len(self.text) - self.b + 1)))
        listing = (
            f"and add {counted(entered, 'new entry', 'new entries')} to the dictionary"
            if entered
            else f"but no whole {self.b}-gram is left to list"
        )
        return self.draw(
            "enter",
            ("Emit ", self.token(token), f", {listing}."),
            view,
            size_of(token),
            self.encoder.gram_at(position),
        )

    def ending(self, result: DictionaryEncoder, view: View) -> Scene:
        self.encoder = result
        own, plain = result.comparisons, result.plain.comparisons
        saving = f"saved {plain - own:,}" if own < plain else "saved nothing on so short a text"
        sentence = (
            f"The tokens are the same. The dictionary took {counted(own, 'comparison')} and the "
            f"plain search {plain:,}, so it {saving}."
        )
        return self.draw("done", sentence if self.text else PROMPT, view, 0)

    def draw(
        self,
        line: str,
        sentence: Rich,
        view: View,
        target: int,
        gram: Gram = (),
        copies: list[Pointer] | None = None,
    ) -> Scene:
        encoder, grams = self.encoder, list(self.encoder.starts)
        marked: list[tuple[Pointer, Mark]] = [
            (copy, "faint" if at else "focus") for at, copy in enumerate(copies or ())
        ]
        lanes = 1 if self.look.unit == "words" or self.b > 8 else LANES
        shown, pager = view.page(
            "grams",
            len(grams),
            lanes * LINES,
            grams.index(gram) if gram in encoder.starts else len(grams),
        )
        rows = [
            Row(
                str(at),
                [self.phrase(grams[at]), listed(encoder.starts[grams[at]], 3)],
                "focus" if grams[at] == gram else "",
            )
            for at in shown
        ]
        table = Table(
            title="The dictionary",
            rows=rows,
            align="lL",
            lanes=lanes,
            height=LINES,
            pager=pager,
            weight=1.3,
            empty="Empty.",
        )
        bars = [
            Bar("plain search", encoder.plain.comparisons),
            Bar("dictionary", encoder.comparisons, mark="focus"),
        ]
        top = self.arcs(self.text, encoder.position, marked, view, target)
        return Scene(sentence, line, [top, table, Bars(title="Comparisons so far", bars=bars)])
