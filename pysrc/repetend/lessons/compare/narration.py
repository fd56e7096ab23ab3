"""Why each method takes the bits that it does."""

from collections.abc import Sequence

from repetend.algorithms.bits import width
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
from repetend.api.compare import entry
from repetend.engines.substitute.greedy import LONGEST, is_too_long
from repetend.kit import counts
from repetend.kit.prose import listed, percent
from repetend.messages import passage, say, say_n

from .drawing import OURS, cutting_of

STANDARD = {
    "zlib": say("zlib uses pointers too, and then gives common tokens short codes."),
    "bz2": say("bz2 sorts the text so that like contexts come together."),
    "lzma": say("lzma uses pointers with an adaptive code."),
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
            "With {n} different symbol, each takes {width}: {bits} in all. This is the size to "
            "beat.",
            "With {n} different symbols, each takes {width}: {bits} in all. This is the size to "
            "beat.",
            different,
            width=counts.bits(width(different)),
            bits=bits,
        )
    if isinstance(sized, ByLibrary):
        size = say(
            "It takes {bits}, of which its header is at least {header}, or {share}.",
            bits=bits,
            header=sized.header,
            share=percent(sized.header / sized.bits),
        )
        return passage(STANDARD[sized.method], size)
    cutting, is_complete = cutting_of(sized), entry(sized)["complete"]
    if not cutting.pieces:
        adds = say("So the method only adds its own fields: {bits}.", bits=bits)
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
            "{n} motif covers {share} of the text, in pieces of {mean} on average.",
            "{n} motifs cover {share} of the text, in pieces of {mean} on average.",
            pieces,
            share=share,
            mean=round(mean),
        )
    if isinstance(sized, ByGrammar):
        return say_n(
            "{n} rule covers {share} of the text, in pieces of {mean} on average.",
            "{n} rules cover {share} of the text, in pieces of {mean} on average.",
            pieces,
            share=share,
            mean=round(mean),
        )
    return say_n(
        "{n} pointer covers {share} of the text, in pieces of {mean} on average.",
        "{n} pointers cover {share} of the text, in pieces of {mean} on average.",
        pieces,
        share=share,
        mean=round(mean),
    )


def _payment(size: int, plain: int) -> str:
    bits = counts.bits(size)
    if size < plain:
        return say("That pays for referring to them: {bits}.", bits=bits)
    if size == plain:
        return say("That saves just what the method's fields cost: {bits}.", bits=bits)
    return say("That saves less than the method's fields cost: {bits}.", bits=bits)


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
            say("That beats the entropy line, which does not bound a method that uses repetition."),
        )
    return passage(
        smallest,
        say("That is not under the entropy line, which bounds any code that only counts symbols."),
    )
