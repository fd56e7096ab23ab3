"""Why each method takes the bits that it does."""

from collections import Counter
from collections.abc import Sequence
from math import ceil, log2

from repetend.algorithms.bits import fibonacci, width
from repetend.algorithms.compare import (
    MIN_LENGTH,
    AtOneWidth,
    ByGrammar,
    ByLibrary,
    ByMotifs,
    ByPointers,
    NotBuilt,
    Sized,
    entropy_bits,
)
from repetend.algorithms.pointers.stream import pointer_bits, sections
from repetend.algorithms.substitute.encoder import items_of
from repetend.algorithms.substitute.phases import Compression
from repetend.api.compare import entry
from repetend.engines.substitute.greedy import LONGEST, is_too_long
from repetend.frames import Rich
from repetend.kit import counts
from repetend.kit.prose import listed, percent
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .drawing import OURS, cutting_of

SYMBOLS_WORKED = 3
STANDARD = {
    "zlib": say("zlib uses pointers too, and then gives common tokens short codes."),
    "bz2": say("bz2 sorts the symbols by what follows them, which brings equal ones together."),
    "lzma": say("lzma uses pointers, and learns as it goes which tokens to expect."),
}


def name_of(method: str) -> str:
    return (
        OURS[method][0]
        if method in OURS
        else {"fixed-length": say("fixed-length")}.get(method, method)
    )


def remark(sized: Sized) -> str:
    if isinstance(sized, NotBuilt):
        return say("left out: this Python lacks it")
    if sized.bits is None:
        return say("left out: its limit is {symbols}", symbols=counts.symbols(LONGEST))
    facts = entry(sized)
    if facts["header"]:
        return say("({bits} of header)", bits=facts["header"])
    if facts["lost"] and not facts["complete"]:
        return say("({count} lost, partial search)", count=facts["lost"])
    if facts["lost"]:
        return say("({count} lost)", count=facts["lost"])
    return "" if facts["complete"] else say("(partial search)")


def short_remark(sized: Sized) -> str:
    """On a phone, the longest remark would leave the bars no room."""
    facts = entry(sized)
    if facts["lost"] and not facts["complete"]:
        return say("({count} lost, partial)", count=facts["lost"])
    return remark(sized)


def why_so(text: Sequence[str], sized: Sized) -> str:
    if isinstance(sized, NotBuilt):
        return say(
            "{method} is left out, because this Python was built without it.", method=sized.method
        )
    if sized.bits is None:
        limit = counts.symbols(LONGEST)
        return say(
            "Substitution is left out, because the text is past its limit of {symbols}.",
            symbols=limit,
        )
    bits, different = counts.bits(sized.bits), len(set(text))
    if isinstance(sized, AtOneWidth):
        return say_n(
            "The text has {n} different symbol, and a fixed-length code gives it {width}. That "
            "makes {length} × {each} = {bits}, which is the size to beat.",
            "The text has {n} different symbols, so a fixed-length code needs {width} for each. "
            "That makes {length} × {each} = {bits}, which is the size to beat.",
            different,
            length=len(text),
            each=width(different),
            width=counts.bits(width(different)),
            bits=bits,
        )
    if isinstance(sized, ByLibrary):
        size = say(
            "It writes {size} bytes, and {size} × 8 = {bits}. At least {header} of those bits are "
            "its header.",
            size=sized.bits // 8,
            bits=bits,
            header=sized.header,
        )
        return passage(STANDARD[sized.method], size)
    cutting, is_complete = cutting_of(sized), entry(sized)["complete"]
    if not cutting.pieces:
        adds = say(
            "So it spells out every symbol, and adds a few bits of its own: {bits} in all.",
            bits=bits,
        )
        return passage(_nothing(sized, is_complete=is_complete), adds)
    lost = len(cutting.lost)
    return passage(
        _coverage(
            sized,
            cutting.pieces,
            percent(cutting.covered / len(text)),
            cutting.covered / len(cutting.phrases),
        ),
        say_n("{n} symbol under gaps is lost.", "{n} symbols under gaps are lost.", lost)
        if lost
        else "",
        _payment(sized.bits, len(text) * width(different)),
        "" if is_complete else _why_partial(text),
    )


def _why_partial(text: Sequence[str]) -> str:
    if is_too_long(text):
        return say("On so long a text, only likely motifs are tried.")
    return say("The budget cut its search short.")


def _nothing(sized: Sized, *, is_complete: bool) -> str:
    if isinstance(sized, ByPointers):
        return say("Nothing of length {length} repeats.", length=MIN_LENGTH)
    if isinstance(sized, ByGrammar):
        return say("No digram occurs twice without overlapping.")
    if is_complete:
        return say("No motif is worth taking.")
    return say("With no full search, no motif was found that is worth taking.")


def _coverage(sized: Sized, pieces: int, share: str, mean: float) -> str:
    if isinstance(sized, ByMotifs):
        return say_n(
            "{n} motif covers {share} of the text, in pieces of about {mean}.",
            "{n} motifs cover {share} of the text, in pieces of about {mean}.",
            pieces,
            share=share,
            mean=counts.symbols(round(mean)),
        )
    if isinstance(sized, ByGrammar):
        return say_n(
            "{n} rule covers {share} of the text, in pieces of about {mean}.",
            "{n} rules cover {share} of the text, in pieces of about {mean}.",
            pieces,
            share=share,
            mean=counts.symbols(round(mean)),
        )
    return say_n(
        "{n} pointer covers {share} of the text, in pieces of about {mean}.",
        "{n} pointers cover {share} of the text, in pieces of about {mean}.",
        pieces,
        share=share,
        mean=counts.symbols(round(mean)),
    )


def _payment(size: int, plain: int) -> str:
    bits, gap = counts.bits(size), abs(plain - size)
    if size < plain:
        return say("It takes {bits}, {gap} fewer than the fixed-length code.", bits=bits, gap=gap)
    if size == plain:
        return say("It takes {bits}, just as the fixed-length code does.", bits=bits)
    return say("But it takes {bits}, {gap} more than the fixed-length code.", bits=bits, gap=gap)


def winners(sizes: Sequence[Sized]) -> list[Sized]:
    exact = [sized for sized in sizes if sized.bits is not None and not entry(sized)["lost"]]
    least = min(sized.bits or 0 for sized in exact)
    return [sized for sized in exact if sized.bits == least]


def verdict(text: Sequence[str], best: Sequence[Sized]) -> str:
    size = best[0].bits or 0
    names = [say("“{name}”", name=name_of(sized.method)) for sized in best]
    smallest = say_n(
        "With nothing lost, the smallest is {names}, at {bits}.",
        "With nothing lost, the smallest are {names}, at {bits}.",
        len(best),
        names=listed(names, 2),
        bits=counts.bits(size),
    )
    if size < round(entropy_bits(text), 6):
        return passage(
            smallest,
            say("That beats the entropy, which counts the symbols but is blind to their order."),
        )
    return passage(
        smallest,
        say("No method here that keeps every symbol gets below the entropy."),
    )


def entropy_line(text: Sequence[str]) -> int:
    return ceil(round(entropy_bits(text), 6))


def entropy_working(look: Look, text: Sequence[str]) -> list[Rich]:
    """The commonest symbols one by one, and then the others together."""
    tally = Counter(text).most_common()
    if not tally:
        return []
    worked, others = tally[:SYMBOLS_WORKED], len(tally[SYMBOLS_WORKED:])
    terms = [round(count * log2(len(text) / count), 1) for _, count in worked]
    lines: list[Rich] = [
        say(
            "{symbol} occurs {times}, so it takes {count} × log₂({length} ÷ {count}) = "
            "{bits:,.1f} bits.",
            symbol=look.cell(symbol),
            times=counts.times(count),
            count=count,
            length=len(text),
            bits=bits,
        )
        for (symbol, count), bits in zip(worked, terms, strict=True)
    ]
    if others:
        lines.append(
            say_n(
                "In the same way, the {n} other symbol takes {bits:,.1f} bits.",
                "In the same way, the {n} other symbols take {bits:,.1f} bits.",
                others,
                bits=entropy_bits(text) - sum(terms),
            )
        )
    total = counts.bits(entropy_line(text))
    return [*lines, say("Their sum, rounded up, is the entropy: {bits}.", bits=total)]


def working(text: Sequence[str], sized: Sized) -> list[str]:
    """Where the bits of one of our streams go."""
    different = len(set(text))
    if isinstance(sized, ByPointers):
        parts = _pointer_parts(sized, width(different))
    elif isinstance(sized, ByGrammar):
        parts = _grammar_parts(sized, different)
    elif isinstance(sized, ByMotifs) and sized.run:
        parts = _motif_parts(sized.run, sized.bits or 0)
    else:
        return []
    terms = " + ".join(f"{bits:,}" for bits in parts.values())
    total = counts.bits(sum(parts.values()))
    return [*parts, say("In all, that is {terms} = {bits}.", terms=terms, bits=total)]


def _pointer_parts(sized: ByPointers, each: int) -> dict[str, int]:
    found = list(sections(sized.tokens))
    runs = [len(span) for span, pointer in found if not pointer]
    literals, heads = sum(runs) * each, sum(1 + len(fibonacci(run)) for run in runs)
    pointers = sum(pointer_bits(pointer) for _, pointer in found if pointer)
    return {
        say(
            "The literals take {n} × {each} = {bits}.",
            n=sum(runs),
            each=each,
            bits=counts.bits(literals),
        ): literals,
        say(
            "Each stretch of literals starts with a 0 and its length. Those take {bits}.",
            bits=counts.bits(heads),
        ): heads,
        say(
            "Each pointer is a 1, a length and a distance. Those take {bits}.",
            bits=counts.bits(pointers),
        ): pointers,
    }


def _grammar_parts(sized: ByGrammar, different: int) -> dict[str, int]:
    rules = sized.rules
    size, each = sum(map(len, rules)), width(different + len(rules) - 1)
    lengths = len(fibonacci(len(rules))) + sum(len(fibonacci(len(body) + 1)) for body in rules)
    return {
        say(
            "The alphabet and the rules give {different} + {rules} things to choose from, so a "
            "symbol needs {width}. The grammar's size is {size}, and {size} × {each} = {bits}.",
            different=different,
            rules=len(rules) - 1,
            width=counts.bits(each),
            size=size,
            each=each,
            bits=counts.bits(size * each),
        ): size * each,
        say(
            "The number of bodies, and each one's length plus 1, are in the Fibonacci code. Those "
            "take {bits}.",
            bits=counts.bits(lengths),
        ): lengths,
    }


def _motif_parts(run: Compression, bits: int) -> dict[str, int]:
    left, each = len(run.left), width(len(run.scheme.alphabet))
    items = sum(len(list(phase.motif.pattern.items())) for phase in run.phases)
    wider = width(len(items_of(run.scheme)))
    rest = bits - left * each - items * wider
    return {
        say(
            "The symbols that no motif took need {n} × {each} = {bits}.",
            n=left,
            each=each,
            bits=counts.bits(left * each),
        ): left * each,
        say(
            "Each motif is spelled once, with its gaps. That takes {n} × {each} = {bits}.",
            n=items,
            each=wider,
            bits=counts.bits(items * wider),
        ): items * wider,
        say(
            "The counts, the position of each use, and what is kept of its gaps take {bits}.",
            bits=counts.bits(rest),
        ): rest,
    }
