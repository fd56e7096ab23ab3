"""`repetend.substitute`."""

from collections.abc import Sequence
from typing import Literal, NotRequired, TypedDict

from repetend.algorithms.patterns import escaped
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import Symbols as Decoded
from repetend.algorithms.substitute.decoder import decoded
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Scheme
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.pictures import digits_of, interpolated
from repetend.engines.substitute.greedy import LONGEST, compressed
from repetend.engines.substitute.packing import best_packing
from repetend.inputs import Text

from .arguments import OneOf, Proportion, Whole, budget_of, switched_on
from .extensible import ExtensibleMotif, checked_rules
from .pictures import checked_picture
from .texts import Symbols, separator, text_of

LIMIT = LONGEST
SCHEME = OneOf("scheme", ("list", "dictionary"), "list")
MAX_LOSS = Proportion("max-loss", "0.2")
DICTIONARY_SIZE = Whole("dictionary-size", 1, 1 << 20, 256)
GREYS = Whole("greys", 2, 16, 16)
BUDGET = budget_of(30_000_000)
PICTURE_BUDGET = budget_of(4_000_000)  # Flat areas have so many motifs that more seldom helps.


class Phase(ExtensibleMotif):
    gain: float
    loss: float


class Packed(TypedDict):
    name: str
    bits: int


class Compressed(TypedDict):
    phases: list[Phase]
    decoded: str
    stream: str
    bits: int
    lost: int
    complete: bool
    packed: NotRequired[Packed]
    width: NotRequired[int]
    restored: NotRequired[str]


def substitute(  # noqa: PLR0913 - one for each option of the command
    text: Symbols | Picture,
    *,
    scheme: Literal["list", "dictionary"] = "list",
    max_loss: float = 0.2,
    lossless: bool = False,
    dictionary_size: int = 256,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
    pack: bool = False,
    greys: int = 16,
) -> Compressed:
    """Compress by greedy substitution of extensible motifs, and decode the stream again."""
    has_dictionary, limit = SCHEME.checked(scheme) == "dictionary", MAX_LOSS.checked(max_loss)
    is_lossless, rules = switched_on("lossless", lossless), checked_rules(quorum, max_gap, rigid)
    size = DICTIONARY_SIZE.checked(dictionary_size)
    operations = (PICTURE_BUDGET if isinstance(text, Picture) else BUDGET).checked(budget)
    packs, levels = switched_on("pack", pack), GREYS.checked(greys)
    if isinstance(text, Picture):
        given = Text(digits_of(checked_picture(text, LIMIT), levels))
    else:
        given = text_of(text, LIMIT)
    alphabet = tuple(sorted(set(given.symbols)))
    chosen = Scheme(
        alphabet, rules, size if has_dictionary else None, limit, is_lossless, separator(given)
    )
    run = result_of(compressed(given.symbols, chosen, operations))
    stream = encode(run)
    symbols = decoded(stream, chosen)
    result: Compressed = {
        "phases": entries(run),
        "decoded": written_back(symbols, chosen),
        "stream": stream,
        "bits": len(stream),
        "lost": len(run.lost()),
        "complete": run.complete,
    }
    if packs:
        result["packed"] = packed(stream, chosen)
    if isinstance(text, Picture):
        result["width"] = text.width
        result["restored"] = written_greys(interpolated(symbols, text.width))
    return result


def written_greys(levels: Sequence[int]) -> str:
    return "".join([f"{level:x}" for level in levels])


def packed(stream: str, scheme: Scheme) -> Packed:
    best = best_packing(stream, scheme)
    return {"name": best.name, "bits": best.bits}


def entries(run: Compression) -> list[Phase]:
    return [
        {
            "pattern": phase.motif.pattern.written(run.scheme.separator),
            "spans": list(map(list, phase.motif.kept)),
            "gain": phase.motif.gain,
            "loss": float(phase.motif.loss),
        }
        for phase in run.phases
    ]


def written_back(symbols: Decoded, scheme: Scheme) -> str:
    """With a full stop for each lost symbol."""
    return scheme.separator.join("." if symbol is None else escaped(symbol) for symbol in symbols)
