"""`repetend.cluster`."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, count
from typing import TypedDict

from repetend.algorithms.cluster.tree import Family, Group
from repetend.algorithms.steps import result_of
from repetend.engines.cluster import runs
from repetend.inputs import Text
from repetend.messages import say_n

from .arguments import OneOf
from .texts import Symbols, named_texts, separator

LIMIT, MOST_TEXTS = 500_000, 40
METHOD = OneOf("method", tuple(runs.PLAIN), "sequitur")
ZLIB_WINDOW = 32_768
FIRST_SPARE_CHARACTER = 0x20000

Nested = str | Sequence["Nested"]


class Clustering(TypedDict):
    names: list[str]
    distances: list[list[float]]
    tree: Nested


def cluster(texts: Mapping[str, Symbols], *, method: str = "sequitur") -> Clustering:
    """The compression distance between every two texts, and the tree that joins the nearest."""
    method, items = METHOD.checked(method), named_texts(texts, LIMIT, MOST_TEXTS).items
    names, strings = [name for name, _ in items], strings_for(method, [text for _, text in items])
    if warning := window_warning(method, names, strings):
        warnings.warn(warning, stacklevel=2)
    return clustering(names, result_of(runs.cluster(strings, method)))


def clustering(names: list[str], family: Family) -> Clustering:
    def nested(group: Group) -> Nested:
        return list(map(nested, group.parts)) or names[group.members[0]]

    return {"names": names, "distances": family.table, "tree": nested(family.root)}


def strings_for(method: str, texts: Sequence[Text]) -> list[str]:
    """One character for each thing that the compressor reads: a symbol, or for zlib a byte."""
    if method == "zlib":
        return [_as_bytes(text) for text in texts]
    if all(isinstance(text.symbols, str) for text in texts):
        return [str(text.symbols) for text in texts]
    symbols = dict.fromkeys(symbol for text in texts for symbol in text.symbols)
    spare = (chr(code) for code in count(FIRST_SPARE_CHARACTER) if chr(code) not in symbols)
    codes = {symbol: symbol if len(symbol) == 1 else next(spare) for symbol in symbols}
    return ["".join(map(codes.__getitem__, text.symbols)) for text in texts]


def _as_bytes(text: Text) -> str:
    whole = separator(text).join(text.symbols)
    return whole if text.unit == "bytes" else whole.encode(errors="replace").decode("latin-1")


def window_warning(
    method: str,
    names: Sequence[str],
    strings: Sequence[str],
    pairs: Iterable[tuple[int, int]] | None = None,
) -> str:
    """A pair is spoilt if, by the end of y, over a tenth of x has left zlib's window."""
    spoilt = [
        (i, j)
        for i, j in pairs or combinations(range(len(names)), 2)
        if len(strings[i]) * 0.9 + len(strings[j]) > ZLIB_WINDOW
    ]
    if method != "zlib" or not spoilt:
        return ""
    return say_n(
        "zlib looks back only 32 KB, which is too little for “{x}” with “{y}”. They may be nearer "
        "than they seem. Sequitur and pointers have no such limit.",
        "zlib looks back only 32 KB, which is too little for {n} pairs, such as “{x}” with “{y}”. "
        "They may be nearer than they seem. Sequitur and pointers have no such limit.",
        len(spoilt),
        x=names[spoilt[0][0]],
        y=names[spoilt[0][1]],
    )
