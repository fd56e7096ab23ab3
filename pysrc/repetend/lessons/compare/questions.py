"""How wide a symbol must be, in a text and in a grammar, and how short a common one may be."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import log2

from repetend.algorithms.bits import width
from repetend.algorithms.compare import ByGrammar
from repetend.frames import Bar, Bars, Mark, Panel, Question, Rich, Row, Scene, Table
from repetend.kit import counts
from repetend.kit.answers import whole
from repetend.kit.questions import Offer, ask_for, ask_which, jumbled
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .narration import entropy_line

MOST_BITS = 10**9
MOST_WIDTH = 24  # Past this, the number of codes is no longer worth drawing.
NEAR = 0.3  # bits. A symbol that deserves 3.5 would be as right for 3 as for 4.
MOST_OFFERED = 6


@dataclass(frozen=True)
class Spelling:
    """Some symbols, each written in the same number of bits."""

    symbols: int
    things: int  # that a symbol may be
    named: str  # those things, in words
    facts: dict[str, int]

    @property
    def bits(self) -> int:
        return self.symbols * width(self.things)


def fixed_length(text: Sequence[str], bars: Bars) -> Question | None:
    if (different := len(set(text))) < 2:
        return None
    facts = {say("Symbols in the text"): len(text), say("Symbols in its alphabet"): different}
    return _bits_of(
        "fixed",
        Spelling(len(text), different, counts.symbols(different), facts),
        say("The first method gives every symbol a code of the same length, as short as it can."),
        say("How many bits does the whole text take in a fixed-length code?"),
        {},
        bars,
    )


def grammar_symbols(text: Sequence[str], sized: ByGrammar, bars: Bars) -> Question | None:
    different, rules, size = len(set(text)), len(sized.rules) - 1, sum(map(len, sized.rules))
    if not rules:
        return None
    facts = {
        say("Symbols in the text"): len(text),
        say("Symbols in its alphabet"): different,
        say("Rules besides S"): rules,
        say("Size of the grammar"): size,
    }
    each = width(different + rules)
    named = say_n(
        "{symbols} and {n} rule",
        "{symbols} and {n} rules",
        rules,
        symbols=counts.symbols(different),
    )
    mistakes = {
        len(text) * each: say("It is the grammar that is sent, and not the text."),
        size * width(different): say("A symbol in a body may be a rule, so rules need codes too."),
    }
    return _bits_of(
        f"grammar:{each > width(different)}",
        Spelling(size, different + rules, named, facts),
        say(
            "Sequitur has made its grammar. The symbols of all its bodies are now written in one "
            "fixed-length code."
        ),
        say("How many bits do the symbols of the grammar take? Leave out the bodies' lengths."),
        mistakes,
        bars,
    )


def _bits_of(
    case: str, spelling: Spelling, sentence: str, prompt: str, mistakes: dict[int, str], bars: Bars
) -> Question:
    symbols, things, need = spelling.symbols, spelling.things, width(spelling.things)
    rows = [Row(name, [f"{value:,}", name]) for name, value in spelling.facts.items()]
    facts = Table(title=say("What is known"), rows=rows, align="rL", height=4)

    def played_out(given: int) -> Scene:
        each = given // symbols
        if each < need:
            told = say(
                "Shared among {symbols}, that leaves {each} for each. That gives too few codes "
                "for {things}.",
                symbols=counts.symbols(symbols),
                each=counts.bits(each),
                things=spelling.named,
            )
        else:
            told = say(
                "With {need} for each of {symbols}, every code is already different. That leaves "
                "{spare} of yours unused.",
                need=counts.bits(need),
                symbols=counts.symbols(symbols),
                spare=counts.bits(given - spelling.bits),
            )
        yours = Bar(say("Your answer"), given, mark="focus", overhead=max(0, given - spelling.bits))
        sizes = replace(bars, bars=[*(bar for bar in bars.bars if bar.value is not None), yours])
        return _over(passage(told, mistakes.get(given, "")), _codes(things, each), sizes)

    why = say(
        "Telling {things} apart takes {each}, so the answer is {symbols} × {need} = {bits}.",
        things=spelling.named,
        each=counts.bits(need),
        symbols=symbols,
        need=need,
        bits=spelling.bits,
    )
    form = whole(0, MOST_BITS)
    scene = _over(sentence, facts, bars)
    return ask_for(case, prompt, scene, form, [spelling.bits], why, played_out)


def _codes(things: int, each: int) -> Bars:
    """The codes that the reader's width gives, and those of the least width that will do."""
    rows = [Bar(say("Things to tell apart"), things)]
    for bits in sorted({min(each, MOST_WIDTH), width(things)}):
        remark = say("(too few)") if bits < width(things) else ""
        remark = say("(more than needed)") if bits > width(things) else remark
        mark: Mark = "focus" if remark else ""
        rows.append(Bar(say("Codes of {bits}", bits=counts.bits(bits)), 2**bits, remark, mark))
    return Bars(title=say("Are there enough codes?"), bars=rows)


def deserved_code(look: Look, text: Sequence[str], bars: Bars) -> Question | None:
    tally, by_bits = Counter(text), dict[int, str]()

    def deserves(symbol: str) -> float:
        return log2(len(text) / tally[symbol])

    for symbol in sorted(tally, key=lambda one: abs(deserves(one) - round(deserves(one)))):
        by_bits.setdefault(round(deserves(symbol)), symbol)
    offered = dict(sorted(by_bits.items())[:MOST_OFFERED])
    clear = [bits for bits, one in offered.items() if bits and abs(deserves(one) - bits) <= NEAR]
    if len(offered) < 3 or not clear:
        return None
    bits = clear[entropy_line(text) % len(clear)]  # Any will do, but not always the same.
    symbols, right = jumbled(offered.values(), len(text)), offered[bits]

    def table(given: str | None = None) -> Table:
        rows = []
        for one in symbols:
            figures = [f"{tally[one]:,}", f"{len(text) / tally[one]:,.1f}", f"{deserves(one):.1f}"]
            mark: Mark = "bad" if one == given else "good" if given and one == right else ""
            rows.append(Row(look.glyph(one), [look.cell(one), *figures[: 3 if given else 1]], mark))
        head = [say("Symbol"), say("Count"), say("One in"), say("Bits deserved")]
        return Table(
            title=say("Some symbols of the text"),
            head=head if given else head[:2],
            rows=rows,
            align="lrrr",
            height=MOST_OFFERED,
        )

    def played_out(given: str) -> Scene:
        told = say(
            "{symbol} is one in {share:,.1f} of the text, so it deserves log₂ {share:,.1f} = "
            "{bits:.1f} bits.",
            symbol=look.cell(given),
            share=len(text) / tally[given],
            bits=deserves(given),
        )
        is_common = tally[given] > tally[right]
        lack = say("It is too common.") if is_common else say("It is too rare.")
        return _beside(passage(told, lack), table(given), bars)

    why = say(
        "A code of {bits} is one of {codes}, and {symbol} is nearest to one in {codes} of the "
        "text. A symbol that occurs c times among n deserves log₂(n ÷ c) bits.",
        symbol=look.cell(right),
        codes=2**bits,
        bits=counts.bits(bits),
    )
    sentence = say(
        "Next is zlib, which gives common symbols short codes. The entropy is the ideal for that: "
        "a symbol that makes up half of the text deserves 1 bit, and a quarter 2 bits."
    )
    return ask_which(
        "deserved",
        say(
            "The text has {symbols}. Which of those in the table deserves a code of about {bits}?",
            symbols=counts.symbols(len(text)),
            bits=counts.bits(bits),
        ),
        _beside(sentence, table(), bars),
        [Offer(look.glyph(one), look.cell(one), one) for one in symbols],
        right,
        why,
        played_out,
    )


def _over(sentence: Rich, above: Panel, bars: Bars) -> Scene:
    return Scene(sentence, [above, bars], split=0.43)


def _beside(sentence: Rich, left: Panel, bars: Bars) -> Scene:
    return Scene(sentence, [left, bars], split=0.4, beside=True)
