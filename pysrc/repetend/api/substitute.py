"""`repetend.substitute`."""

from typing import Literal, TypedDict

from repetend.algorithms.patterns import escaped
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import decoded
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Scheme
from repetend.algorithms.substitute.phases import Compression
from repetend.engines.substitute.greedy import compressed

from .arguments import OneOf, Proportion, Whole, budget_of, switched_on
from .extensible import ExtensibleMotif, checked_rules
from .texts import Symbols, separator, text_of

LIMIT = 5000
SCHEME = OneOf("scheme", ("list", "dictionary"), "list")
MAX_LOSS = Proportion("max-loss", "0.2")
DICTIONARY_SIZE = Whole("dictionary-size", 1, 1 << 20, 256)
BUDGET = budget_of(30_000_000)


class Phase(ExtensibleMotif):
    gain: float
    loss: float


class Compressed(TypedDict):
    phases: list[Phase]
    decoded: str
    stream: str
    bits: int
    lost: int
    complete: bool


def substitute(  # noqa: PLR0913 - one for each option of the command
    text: Symbols,
    *,
    scheme: Literal["list", "dictionary"] = "list",
    max_loss: float = 0.2,
    lossless: bool = False,
    dictionary_size: int = 256,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
) -> Compressed:
    """Compress by greedy substitution of extensible motifs, and decode the stream again."""
    has_dictionary, limit = SCHEME.checked(scheme) == "dictionary", MAX_LOSS.checked(max_loss)
    is_lossless, rules = switched_on("lossless", lossless), checked_rules(quorum, max_gap, rigid)
    size, operations = DICTIONARY_SIZE.checked(dictionary_size), BUDGET.checked(budget)
    given = text_of(text, LIMIT)
    alphabet = tuple(sorted(set(given.symbols)))
    chosen = Scheme(
        alphabet, rules, size if has_dictionary else None, limit, is_lossless, separator(given)
    )
    run = result_of(compressed(given.symbols, chosen, operations))
    stream = encode(run)
    return {
        "phases": entries(run),
        "decoded": written_back(stream, chosen),
        "stream": stream,
        "bits": len(stream),
        "lost": len(run.lost()),
        "complete": run.complete,
    }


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


def written_back(stream: str, scheme: Scheme) -> str:
    """What the decoder makes of a stream, with a full stop for each lost symbol."""
    symbols = decoded(stream, scheme)
    return scheme.separator.join("." if symbol is None else escaped(symbol) for symbol in symbols)
