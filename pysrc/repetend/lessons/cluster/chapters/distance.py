"""The chapter that works out the distance between two texts."""

import random
from dataclasses import replace
from functools import partial
from itertools import combinations

from repetend.algorithms.cluster.compressors import Copy, Packed
from repetend.algorithms.cluster.distance import (
    Added,
    Compressed,
    CompressedBoth,
    Divided,
    Event,
    Pair,
    Reached,
    Saved,
    distance_from,
    measure,
    reaching_back,
)
from repetend.api.cluster import strings_for, window_warning
from repetend.engines.cluster import runs
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Note, Notes, Pager, Panel, Question, Rich, Row, Scene, Table
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.view import View
from repetend.messages import passage, say, say_n, verbatim

from ..drawing.pair import Couple, grammar_lines, stream_lines
from ..examples import invent_pair
from ..narration import amount, distance_working, figure, named, names_in, unit_of_sizes
from ..options import METHOD, PAIR
from ..questions.distance import about_distance, about_saving

TERMS = (
    say("x alone, C(x)"),
    say("y alone, C(y)"),
    say("x then y, C(xy)"),
    say("Saving"),
    say("Added"),
    say("Distance"),
)
SIZES, SAVING, ADDED, DISTANCE = 3, 4, 5, 6  # how many terms are known by then
MOST_LINES = 7


class Distance(Chapter[Event, Pair]):
    name, title = "distance", say("A distance")
    about = (
        say("How can three sizes tell us how alike two texts are?"),
        say(
            "Watch the coloured stretches that y copies from x. They make the two together smaller "
            "than the two one at a time. The arrows over the sums go to the other pairs."
        ),
    )
    why = (
        say(
            "If y were a copy of x, a good compressor would get it almost free. Both together "
            "would be hardly larger than one, and the distance would be near 0."
        ),
        say(
            "If they had nothing in common, both together would be as large as C(x) + C(y). "
            "Taking away the smaller size leaves the larger, and the distance would be 1."
        ),
        say(
            "Dividing makes long and short texts comparable. The result is called the normalised "
            "compression distance. Real compressors are imperfect, so it can pass 1, and even "
            "two equal texts do not reach 0."
        ),
        say(
            "Pointers have a quirk. If x and y together use more than 16, 32 or 64 different "
            "symbols, and alone they do not, each symbol that is spelt out takes one bit more. "
            "That makes the distance too large."
        ),
    )
    options = (PAIR, METHOD)
    main_events, asked_events = (CompressedBoth, Saved, Divided), (Saved, Divided)
    inputs_to_try = 3
    shown_locals = ("saving", "added", "distance")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_pair(dice)

    def prepare(self) -> None:
        self.method, self.names = self.settings[METHOD], names_in(self.input)
        texts, self.pair, self.problem = [t for _, t in self.input.items], self.settings[PAIR], ""
        if self.pair[1] >= len(texts):
            self.pair = 0, 1
            self.problem = say(
                "The option pair names a text that is not there: there are only {n}. These are "
                "the first two.",
                n=len(texts),
            )
        self.strings = strings_for(self.method, texts)
        warning = window_warning(self.method, self.names, self.strings, [self.pair])
        self.problem = passage(self.problem, warning)
        self.x, self.y = (named(self.names[number]) for number in self.pair)
        self.couple = Couple(self.look, *(texts[number].symbols for number in self.pair))
        self.packed: list[Packed] = []

    def algorithm(self) -> Algorithm[Event]:
        return partial(measure, compress=runs.PLAIN[self.method])

    def steps(self) -> Metered[Event, Pair]:
        return runs.measure(self.strings, self.pair, self.method)

    def follow(self, event: Event) -> None:
        if isinstance(event, Compressed):
            self.packed.append(event.packed)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "How alike are {x} and {y}? Call them x and y. We will compress each alone, and then "
            "both together. Whatever they share has to be written only once.",
            x=self.x,
            y=self.y,
        )
        return self.draw(sentence, [], 0, view)

    def scene(self, event: Event, view: View) -> Scene:
        packed, sizes = self.packed, [one.size for one in self.packed]
        match event:
            case Compressed():
                return self.draw(self.on_size(sizes), packed, len(packed), view)
            case Saved(saving):
                scene = self.draw(self.on_saving(sizes, saving), packed, SAVING, view)
                return replace(scene, working=self.why_saved())
            case Reached(rank, copy):
                return self.draw(self.on_copy(rank, copy), packed, SAVING, view, copy)
            case Added(added):
                sentence = say(
                    "Suppose we already have the text with the smaller size, {smaller}. To get "
                    "the other as well, we must add {both} − {smaller} = {added}. The more they "
                    "share, the less that is.",
                    smaller=min(sizes[:2]),
                    both=sizes[2],
                    added=amount(self.method, added),
                )
                return self.draw(sentence, packed, ADDED, view)
            case Divided(distance):
                sentence = say(
                    "With no help, that other text has a size of {larger}. With help it adds "
                    "{added}. The share that is still to pay is the distance: {added} ÷ {larger} "
                    "= {distance}.",
                    larger=max(sizes[:2]),
                    added=sizes[2] - min(sizes[:2]),
                    distance=figure(distance),
                )
                return self.draw(sentence, packed, DISTANCE, view)

    def ending(self, pair: Pair, view: View) -> Scene:
        sentence = say(
            "The distance between {x} and {y} is (C(xy) − the smaller size) ÷ the larger size = "
            "{distance}. Near 0, each text is almost a copy of the other. Near 1, they share "
            "almost nothing.",
            x=self.x,
            y=self.y,
            distance=figure(distance_from(*(one.size for one in pair))),
        )
        scene = self.draw(sentence, list(pair), DISTANCE, view)
        return replace(scene, working=distance_working(*(one.size for one in pair)))

    def question(self, event: Event) -> Question | None:
        x, y, both = (one.size for one in self.packed)
        known = SIZES if isinstance(event, Saved) else ADDED
        scene = self.draw(say("All three sizes are in the table."), self.packed, known, View())
        if isinstance(event, Saved):
            copied = sum(copy.length for copy in self.taken(self.packed))
            return about_saving(scene, x, y, both, copied)
        return about_distance(scene, x, y, both)

    def on_size(self, sizes: list[int]) -> Rich:
        size = amount(self.method, sizes[-1])
        if len(sizes) == 2:
            return say("Now start afresh, and compress y alone. C(y) is {size}.", size=size)
        if len(sizes) == SIZES:
            return say(
                "Now compress x followed by y, as one text. This time the compressor knows x when "
                "it comes to y, and can copy from it. C(xy) is {size}.",
                size=size,
            )
        how = {
            "sequitur": say("Sequitur makes a grammar, and we count the symbols in all its rules."),
            "pointers": say("Repeats become pointers, and we count the bits that are written."),
            "zlib": say("zlib is the compressor of zip files, and we count the bytes it writes."),
        }
        return passage(
            say("First compress x alone."),
            how[self.method],
            say("We write C(x) for that size. Here it is {size}.", size=size),
        )

    def on_saving(self, sizes: list[int], saving: int) -> Rich:
        apart = say(
            "One at a time they take {x} + {y} = {apart}, and together {both}.",
            x=sizes[0],
            y=sizes[1],
            apart=sizes[0] + sizes[1],
            both=sizes[2],
        )
        saved = say("That saves {saving}.", saving=amount(self.method, saving))
        taken = len(self.taken(self.packed))
        if self.method == "zlib":
            cause = say("zlib does not tell what it copied, and it writes its header only once.")
        elif taken:
            cause = say_n(
                "In colour is the one stretch that y takes from x.",
                "In colour are the {n} stretches that y takes from x.",
                taken,
            )
        else:
            cause = say("The compressor found nothing in y to take from x.")
        return passage(apart, saved if saving > 0 else say("Nothing is saved."), cause)

    def why_saved(self) -> list[str]:
        copied = sum(copy.length for copy in self.taken(self.packed))
        if not copied:
            return []
        return [
            say("In all, y takes {symbols} from x.", symbols=counts.symbols(copied)),
            say(
                "The saving need not be that number. Each use of a rule costs a symbol, and y "
                "alone may have saved on repeats of its own."
            )
            if self.method == "sequitur"
            else say(
                "The saving is in bits. It is what those symbols cost in y alone, less what the "
                "pointers cost, and less any bits that a larger alphabet adds to the literals."
            ),
        ]

    def on_copy(self, rank: int, copy: Copy) -> Rich:
        phrase, size = self.couple.phrase(copy.start, copy.length), counts.symbols(copy.length)
        which = (
            say("Next by length is {phrase}, of {size}.", phrase=phrase, size=size)
            if rank
            else say(
                "No stretch taken is longer than {phrase}, of {size}.", phrase=phrase, size=size
            )
        )
        if self.method == "pointers":
            return passage(which, say("One pointer back into x stands for all of it."))
        return passage(which, say("A rule spells it once, and both texts use that rule."))

    def taken(self, packed: list[Packed]) -> list[Copy]:
        return reaching_back(packed[-1].copies, len(self.couple.x))

    def draw(
        self, sentence: Rich, packed: list[Packed], known: int, view: View, lit: Copy | None = None
    ) -> Scene:
        couple, copies = self.couple, list(packed[-1].copies if packed else ())
        if len(packed) == SIZES:
            copies = self.taken(packed)
        elif len(packed) == 2:
            border = len(couple.x)
            copies = [Copy(start + border, size, at + border) for start, size, at in copies]
        if not couple.fits:
            longest = copies[0] if copies and known > SIZES else None
            lit = couple.pointed_at(copies, view) or lit or longest
        title = say("x is {x}, and y is {y}.", x=self.x, y=self.y)
        sizes = [one.size for one in packed]
        detail = self.written(packed)
        if not (detail or couple.fits or self.method == "zlib"):
            detail = couple.overview(copies, lit, view)
        pictures = [couple.tape(copies, lit, title), self.sums(sizes, known)]
        return Scene(
            sentence, [*pictures, detail or self.bars(sizes)], split=0.47, problem=self.problem
        )

    def sums(self, sizes: list[int], known: int) -> Table:
        x, y, both = [*sizes, 1, 1, 1][:SIZES]
        smaller, larger = sorted((x, y))
        added = both - smaller
        worked = [
            *(("", f"{size:,}") for size in (x, y, both)),
            (f"{x:,} + {y:,} − {both:,} =", say("{n}", n=x + y - both)),
            (f"{both:,} − {smaller:,} =", say("{n}", n=added)),
            (f"{added:,} ÷ {larger:,} =", figure(added / larger)),
        ]
        rows = [
            Row(str(at), [term, *sum_], "focus" if at == known - 1 else "")
            if at < known
            else Row(str(at), [term, "", "?"], "faint")
            for at, (term, sum_) in enumerate(zip(TERMS, worked, strict=True))
        ]
        return Table(
            title=say("The sums"), rows=rows, align=verbatim("Lrr"), pager=self.other_pairs()
        )

    def other_pairs(self) -> Pager | None:
        pairs = list(combinations(range(len(self.names)), 2))
        at = pairs.index(self.pair)
        ways = [None, *({PAIR.name: f"{i + 1},{j + 1}"} for i, j in pairs), None]
        label = say("Pair {number} of {total}", number=at + 1, total=len(pairs))
        return Pager(label, ways[at], ways[at + 2]) if len(pairs) > 1 else None

    def written(self, packed: list[Packed]) -> Panel | None:
        """What the compressor wrote for a short text, from which its size can be counted."""
        if self.method == "zlib" or not (packed and self.couple.fits):
            return None
        if not runs.are_short(self.strings):
            return None
        x, y = (self.strings[number] for number in self.pair)
        symbols = dict(zip(x + y, [*self.couple.x, *self.couple.y], strict=True))
        lines_of = grammar_lines if self.method == "sequitur" else stream_lines
        lines = lines_of(self.look, (x, y, x + y)[len(packed) - 1], symbols)
        if len(lines) > MOST_LINES:
            return None
        total = say("In all: {size}", size=amount(self.method, packed[-1].size))
        title = (say("x, compressed"), say("y, compressed"), say("x then y, compressed"))
        note = say("in brackets: the length") if self.method == "sequitur" else ""
        return Notes(title=title[len(packed) - 1], note=note, notes=[*lines, Note(total, "focus")])

    def bars(self, sizes: list[int]) -> Panel:
        if not sizes:
            first = max(0, min(self.pair[0], len(self.names) - MOST_LINES + 1))
            shown = sorted({*self.pair, *range(len(self.names))[first : first + MOST_LINES - 1]})
            lengths = [
                Bar(
                    f"{number + 1} {self.names[number]}",
                    len(self.input.items[number][1].symbols),
                    mark="focus" if number in self.pair else "",
                )
                for number in shown
            ]
            return Bars(title=say("Before compression"), note=say("in symbols"), bars=lengths)
        x, y, both = [*sizes, None, None][:SIZES]
        bars = [
            Bar("C(x)", x),
            Bar("C(y)", y),
            Bar("C(x) + C(y)", y and sum(sizes[:2])),
            Bar(say("C(xy)"), both),
        ]
        return Bars(title=say("Sizes"), note=unit_of_sizes(self.method), bars=bars)
