"""`repetend.compare`."""

from collections.abc import Sequence
from typing import TypedDict

from repetend.algorithms.compare import ByLibrary, ByMotifs, Sized, entropy_bits, standard_methods
from repetend.algorithms.steps import result_of
from repetend.engines.compare import exact_methods, motif_methods
from repetend.engines.standard import COMPRESSORS
from repetend.engines.work import Work, events_of
from repetend.inputs import Text

from .arguments import budget_of
from .texts import Symbols, separator, text_of

LIMIT = 1_000_000
BUDGET = budget_of(7_000_000)


class Method(TypedDict):
    name: str
    bits: int
    lossless: bool
    complete: bool
    lost: int
    header: int


class Comparison(TypedDict):
    methods: list[Method]
    left_out: list[str]
    entropy: float


def compare(text: Symbols, *, budget: int | None = None) -> Comparison:
    """The size in bits that each compressor gives."""
    operations, given = BUDGET.checked(budget), text_of(text, LIMIT)
    return comparison(given, result_of(measure(given, operations)))


def measure(text: Text, budget: int) -> Work[list[Sized]]:
    exact = yield from events_of(exact_methods(text.symbols))
    motifs = yield from events_of(motif_methods(text.symbols, separator(text), budget))
    return [*exact, *motifs, *standard_methods(as_bytes(text), COMPRESSORS)]


def as_bytes(text: Text) -> bytes:
    encoding = "latin-1" if text.unit == "bytes" else "utf-8"
    return separator(text).join(text.symbols).encode(encoding, "replace")


def comparison(text: Text, sizes: Sequence[Sized]) -> Comparison:
    return {
        "methods": [entry(sized) for sized in sizes if sized.bits is not None],
        "entropy": round(entropy_bits(text.symbols), 3),
        "left_out": [sized.method for sized in sizes if sized.bits is None],
    }


def entry(sized: Sized) -> Method:
    run = sized.run if isinstance(sized, ByMotifs) else None
    return {
        "name": sized.method,
        "bits": sized.bits or 0,
        "lossless": sized.method != "substitute-lossy",
        "complete": run.complete if run else True,
        "lost": len(run.lost()) if run else 0,
        "header": sized.header if isinstance(sized, ByLibrary) else 0,
    }
