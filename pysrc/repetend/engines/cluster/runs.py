"""The runs of the lesson: plain code for a few short texts, and its twins for any others."""

from collections.abc import Sequence
from functools import partial

from repetend.algorithms.bits import width
from repetend.algorithms.cluster import distance, identify, tree
from repetend.algorithms.cluster.compressors import Compressor, by_pointers, by_sequitur, by_zlib

from ..work import Metered, Work, quietly
from .sizes import Size, size_of

PLAIN: dict[str, Compressor] = {"sequitur": by_sequitur, "pointers": by_pointers, "zlib": by_zlib}
MOST_PLAIN_SYMBOLS, MOST_PLAIN_TEXTS = 600, 8


def are_short(texts: Sequence[str]) -> bool:
    return len(texts) <= MOST_PLAIN_TEXTS and sum(map(len, texts)) <= MOST_PLAIN_SYMBOLS


class _Meter:
    """Compresses, and tells its progress as a share of all the symbols that a run goes through."""

    def __init__(self, method: str, symbols: int, literal_bits: int = 0) -> None:
        self.method, self.symbols, self.literal_bits = method, symbols, literal_bits
        self.done = 0

    def size(self, x: str, y: str = "") -> Work[Size]:
        before, self.done = self.done, self.done + len(x) + len(y)
        scale = before / self.symbols, self.done / self.symbols
        return quietly(size_of(self.method, x, y, self.literal_bits), scale=scale)


def measure(
    texts: Sequence[str], pair: tuple[int, int], method: str
) -> Metered[distance.Event, distance.Pair]:
    x, y = (texts[number] for number in pair)
    if are_short(texts):
        return (yield from distance.measure(x, y, PLAIN[method]))
    meter, known = _Meter(method, 2 * len(x + y)), {}
    for parts in ((x,), (y,), (x, y)):
        known["".join(parts)] = (yield from meter.size(*parts)).packed()
    # Listed first, so that the page tells of a twin: the plain compressor has not run.
    yield from list(distance.measure(x, y, known.__getitem__))
    return distance.Pair(known[x], known[y], known[x + y])


def cluster(texts: Sequence[str], method: str) -> Metered[tree.Event, tree.Family]:
    if are_short(texts):
        return (yield from tree.cluster(texts, PLAIN[method]))
    meter, alone = _Meter(method, len(texts) * sum(map(len, texts))), []
    table = [[0.0] * len(texts) for _ in texts]
    for text in texts:
        alone.append((yield from meter.size(text)).size)  # noqa: PERF401 - it yields
    for i in range(len(texts) - 1):
        for j in range(i + 1, len(texts)):
            both = yield from meter.size(texts[i], texts[j])
            table[i][j] = table[j][i] = distance.distance_from(alone[i], alone[j], both.size)
        yield tree.Measured(i, table)
    return tree.Family(table, (yield from tree.join_groups(table)))


def rank(
    texts: Sequence[str], unknown: str, method: str, least_lead: int
) -> Metered[identify.Event, identify.Verdict]:
    # One new symbol could widen every literal of a known text, and swamp what is measured.
    bits = width(len(set(unknown).union(*texts))) if method == "pointers" else 0
    if are_short([*texts, unknown]):
        compress = partial(by_pointers, literal_bits=bits) if bits else PLAIN[method]
        return (yield from identify.identify(texts, unknown, compress, least_lead))
    meter, trials = _Meter(method, sum(2 * len(text) + len(unknown) for text in texts), bits), []
    for number, text in enumerate(texts):
        alone = yield from meter.size(text)
        together = yield from meter.size(text, unknown)
        trials.append(identify.Trial(number, alone.size, together.packed()))
        yield identify.Tried(trials[-1])
    return (yield from identify.judge(trials, least_lead))
