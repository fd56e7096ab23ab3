"""Count what each context holds, then decide each position."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sized
from dataclasses import dataclass

from ..steps import Steps
from .rule import Counts, Model, answer, least_risk, undone

Text = tuple[int, ...] | bytes
Contexts = Mapping[int, Hashable]  # for each position
Table = Mapping[Hashable, Counts]  # for each context


@dataclass(slots=True)
class Counted:
    position: int


@dataclass(slots=True)
class Kept:
    position: int


@dataclass(slots=True)
class Changed:
    position: int
    answer: int


Event = Counted | Kept | Changed


def dude(
    noisy: Text, k: int, model: Model, span: range
) -> Steps[Event, list[int]]:
    """Chen and others, Section 2.2: DUDE's two passes."""
    counts, output = no_counts(model), list(noisy)
    #: First pass. At each position:
    for i in positions(noisy, k, span):
        #: count its symbol under its context
        z, m = noisy[i], counts[context(noisy, i, k)]
        m[z] += 1
        yield Counted(i)
    #: Second pass. At each position:
    for i in positions(noisy, k, span):
        #: work back from the counts to the numbers sent
        z, m = noisy[i], counts[context(noisy, i, k)]
        sent = undone(model, tuple(m))
        #: find the answer whose mistakes cost least
        y = least_risk(model, sent, z)
        #: if that is its own symbol, keep it
        if y == z:
            yield Kept(i)
        #: otherwise change it
        else:
            output[i] = y
            yield Changed(i, y)
    #: Return the output; the first and last k are copied
    return output


def positions(noisy: Sized, k: int, span: range) -> range:
    """Those of the span that have k symbols on each side."""
    first = max(span.start, k)
    return range(first, min(span.stop, len(noisy) - k))


def context(noisy: Text, i: int, k: int) -> tuple[Text, Text]:
    """The k symbols before position i, and the k after it."""
    return noisy[i - k : i], noisy[i + 1 : i + 1 + k]


def no_counts(model: Model) -> dict[Hashable, list[int]]:
    """Each new context starts with 0 for every symbol."""
    return defaultdict(lambda: [0] * len(model.symbols))


def count(
    noisy: Text, contexts: Contexts, model: Model
) -> Table:
    """The first pass: count each symbol under its context."""
    counts = no_counts(model)
    for i in contexts:
        counts[contexts[i]][noisy[i]] += 1
    return {key: tuple(m) for key, m in counts.items()}


def decide(
    noisy: Text, contexts: Contexts, counts: Table, model: Model
) -> list[int]:
    """The second pass: answer each symbol by DUDE's rule."""
    output = list(noisy)
    for i in contexts:
        output[i] = answer(model, counts[contexts[i]], noisy[i])
    return output
