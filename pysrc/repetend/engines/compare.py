"""The comparison's twins, which measure each method with its engine."""

from collections.abc import Sequence

from repetend.algorithms.bits import width
from repetend.algorithms.compare import (
    MIN_LENGTH,
    AtOneWidth,
    ByGrammar,
    ByMotifs,
    ByPointers,
    Sized,
    schemes,
)
from repetend.algorithms.sequitur.stream import grammar_bits
from repetend.algorithms.substitute.encoder import encode

from .pointers.search import written
from .resumable import remembered
from .sequitur.ropes import grammar_of
from .substitute.greedy import LONGEST, compressed, is_small
from .work import Metered, Work, quietly

LONGEST_PLAIN = 400


def exact_methods(text: Sequence[str]) -> Metered[Sized, None]:
    yield AtOneWidth("fixed-length", len(text) * width(len(set(text))))
    yield (yield from quietly(_by_pointers(text), scale=(0, 0.3)))
    yield (yield from quietly(_by_grammar(text), scale=(0.3, 0.4)))


def motif_methods(text: Sequence[str], space: str, budget: int) -> Metered[Sized, None]:
    """Each of the two runs has the whole budget."""
    for method, share in zip(schemes(text, space), [(0.4, 0.7), (0.7, 1)], strict=True):
        yield (yield from quietly(_by_motifs(text, space, method, budget), scale=share))


def are_motifs_quick(text: Sequence[str], space: str, budget: int) -> bool:
    """Whether the plain `motif_methods` can take this text."""
    each = schemes(text, space).values()
    return len(text) <= LONGEST_PLAIN and all(is_small(text, scheme, budget) for scheme in each)


@remembered(1)
def _by_pointers(text: Sequence[str]) -> Work[Sized]:
    tokens, stream = yield from written(text, MIN_LENGTH)
    return ByPointers("pointers", stream.size, tokens)


@remembered(1)
def _by_grammar(text: Sequence[str]) -> Work[Sized]:
    rules = yield from grammar_of(text)
    return ByGrammar("sequitur", len(grammar_bits(rules, sorted(set(text)))), rules)


@remembered(2)
def _by_motifs(text: Sequence[str], space: str, method: str, budget: int) -> Work[Sized]:
    if len(text) > LONGEST:
        return ByMotifs(method, None, None)
    run = yield from compressed(text, schemes(text, space)[method], budget)
    return ByMotifs(method, len(encode(run)), run)
