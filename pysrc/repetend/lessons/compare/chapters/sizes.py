"""The chapter that adds one compressor at a time."""

from collections.abc import Sequence

from repetend.algorithms.bits import width
from repetend.algorithms.compare import (
    AtOneWidth,
    ByGrammar,
    ByLibrary,
    Sized,
    compare,
    exact_methods,
    standard_methods,
)
from repetend.api.compare import as_bytes, entry, measure
from repetend.api.texts import separator
from repetend.engines import compare as twin
from repetend.engines.standard import COMPRESSORS
from repetend.engines.work import Metered, Work
from repetend.frames import Bar, Bars, Link, Question, Rich, Scene
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import say

from ..drawing import OURS, cuts
from ..examples import OPENING
from ..narration import (
    entropy_line,
    entropy_working,
    name_of,
    short_remark,
    verdict,
    why_so,
    winners,
    working,
)
from ..options import BUDGET
from ..questions import deserved_code, fixed_length, grammar_symbols

METHODS = ("fixed-length", *OURS, *COMPRESSORS)


class Sizes(Chapter[Sized, list[Sized]]):
    name = "sizes"
    title = say("Side by side")
    about = (
        say("Which compressor makes this text smallest, and where do its bits go?"),
        say(
            "Each step adds one method. Above, see which stretches it takes as one piece. Below, "
            "see whether its bar is shorter than the fixed-length code's, and than the entropy. "
            "Then try the other examples: the winner changes."
        ),
    )
    why = (
        say(
            "A symbol that makes up half of a text deserves a code of 1 bit, one that makes up a "
            "quarter 2 bits, and so on. The entropy adds that up over the text. It ignores the "
            "order of the symbols, so a method that finds repeats can beat it."
        ),
        say(
            "Our decoders are assumed to know the alphabet, the options and where the stream ends. "
            "That is a small gift on a long text and a large one on a short text."
        ),
        say(
            "zlib, bz2 and lzma get the text as bytes, and assume nothing. The dashed end of a bar "
            "is the header, which we measure by compressing an empty text."
        ),
    )
    leading_examples = (OPENING,)
    main_events = (Sized,)
    asked_events = (AtOneWidth, ByGrammar, ByLibrary)
    inputs_to_try = 2
    quiet_options = (BUDGET,)
    shown_locals = ("bits",)

    def prepare(self) -> None:
        self.budget = self.settings[BUDGET]
        self.sizes: list[Sized] = []

    def algorithm(self) -> Algorithm[Sized]:
        return compare

    def steps(self) -> Metered[Sized, None]:
        text, space, data = self.text, separator(self.input), as_bytes(self.input)
        if twin.are_motifs_quick(text, space, self.budget):
            yield from compare(text, space, data, COMPRESSORS)
            return
        is_short = len(text) <= twin.LONGEST_PLAIN
        yield from exact_methods(text) if is_short else twin.exact_methods(text)
        yield from twin.motif_methods(text, space, self.budget)
        yield from standard_methods(data, COMPRESSORS)

    def shortcut(self) -> Work[list[Sized]]:
        return measure(self.input, self.budget)

    def follow(self, event: Sized) -> None:
        self.sizes.append(event)

    def is_inexact(self) -> bool:
        return not entry(self.sizes[-1])["complete"]

    def opening(self, view: View) -> Scene:
        sentence = say(
            "How many bits does each method need for this text? The dotted line is the entropy: "
            "the size if we looked for no repeats, and only gave common symbols shorter codes."
        )
        if not self.text:
            sentence = say("Type some text in the box above.")
        return self.draw(sentence, entropy_working(self.look, self.text), [], [], view)

    def scene(self, event: Sized, view: View) -> Scene:
        text = self.text
        return self.draw(why_so(text, event), working(text, event), self.sizes, [event], view)

    def question(self, event: Sized) -> Question | None:
        bars = self.bars(self.sizes[:-1], [])
        if isinstance(event, AtOneWidth):
            return fixed_length(self.text, bars)
        if isinstance(event, ByGrammar):
            return grammar_symbols(self.text, event, bars)
        return deserved_code(self.look, self.text, bars) if event.method == "zlib" else None

    def ending(self, sizes: list[Sized], view: View) -> Scene:
        best, lines = winners(sizes), entropy_working(self.look, self.text)
        return self.draw(verdict(self.text, best), lines, sizes, best, view)

    def draw(
        self,
        sentence: Rich,
        lines: Sequence[Rich],
        sizes: Sequence[Sized],
        marked: Sequence[Sized],
        view: View,
    ) -> Scene:
        pictures = [cuts(self.look, self.text, sizes, view), self.bars(sizes, marked)]
        return Scene(sentence, pictures, split=0.43, working=lines)

    def bars(self, sizes: Sequence[Sized], marked: Sequence[Sized]) -> Bars:
        known, bars = {sized.method: sized for sized in sizes}, []
        for method in METHODS:
            label: Rich = Link(*OURS[method]) if method in OURS else name_of(method)
            if sized := known.get(method):
                header = sized.header if isinstance(sized, ByLibrary) else 0
                bars.append(
                    Bar(
                        label,
                        sized.bits,
                        short_remark(sized),
                        "focus" if sized in marked else "",
                        header,
                    )
                )
            else:
                bars.append(Bar(label, None))
        entropy = entropy_line(self.text)
        return Bars(
            title=say("Size, in bits"),
            bars=bars,
            high=len(self.text) * width(len(set(self.text))),
            guide=(entropy, say("entropy: {bits}", bits=entropy)),
        )
