"""The public functions. Each returns what the lesson's command prints with `--json`."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal, NotRequired, TypedDict, cast

from .algorithms.work import finish
from .inputs import Reading, Text, TooLongError
from .inputs import read as read_source
from .lessons import lesson_named
from .lessons.kit.options import Settings
from .lessons.kit.reading import ENCODING, RECORD

Symbols = str | bytes | Sequence[str]
"""A str is split into characters, bytes are taken one by one, and a list holds the symbols."""


LONGEST = 1_000_000


def read(
    content: bytes, *, words: bool = False, encoding: str | None = None, record: int = 1
) -> Sequence[str]:
    """The symbols of a file's content: text, a sequence file such as FASTA, or a gzip of one."""
    settings = Settings((ENCODING, RECORD), {"encoding": encoding or "", "record": str(record)})
    if settings.problems:
        raise settings.problems[0]
    reading = Reading(
        "words" if words else "characters", None, settings[ENCODING], settings[RECORD]
    )
    return read_source(content, reading, LONGEST).symbols


class Grammar(TypedDict):
    rules: list[list[str | int]]
    size: int


def sequitur(text: Symbols) -> Grammar:
    """The bodies of Sequitur's rules, S first. A terminal is a str, and a rule is its index."""
    return cast("Grammar", _solve("sequitur", text, {}))


class Encoded(TypedDict):
    tokens: list[str | list[int]]
    stream: str
    bits: int


def pointers(text: Symbols, *, min_length: int = 4, thrifty: bool = False) -> Encoded:
    """Literals and [distance, length] pointers to the longest, most recent earlier copies."""
    return cast("Encoded", _solve("pointers", text, {"min-length": min_length, "thrifty": thrifty}))


class Motif(TypedDict):
    pattern: str
    positions: list[int]
    shifts: NotRequired[list[int] | list[list[int]]]


class Motifs(TypedDict):
    motifs: list[Motif]
    complete: bool


def motifs(
    text: Symbols,
    *,
    kind: Literal["tiling", "primitive", "irredundant", "maximal", "merges"] = "tiling",
    quorum: int = 2,
    budget: int | None = None,
) -> Motifs:
    """A basis of the motifs with don't cares, or all maximal motifs, or the merges."""
    return cast(
        "Motifs", _solve("motifs", text, {"kind": kind, "quorum": quorum, "budget": budget})
    )


class CommonMotif(TypedDict):
    pattern: str
    positions: list[list[int]]
    pairs: NotRequired[list[list[int]]]


class CommonMotifs(TypedDict):
    motifs: list[CommonMotif]
    complete: bool


def common(
    text: Symbols,
    other: Symbols,
    *,
    kind: Literal["strong", "weak"] = "strong",
    budget: int | None = None,
) -> CommonMotifs:
    """A basis of the motifs that occur in both strings."""
    return cast("CommonMotifs", _solve("common", text, {"kind": kind, "budget": budget}, other))


class ExtensibleMotif(TypedDict):
    pattern: str
    spans: list[list[int]]


class ExtensibleMotifs(TypedDict):
    motifs: list[ExtensibleMotif]
    complete: bool


def extensible(
    text: Symbols,
    *,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
) -> ExtensibleMotifs:
    """The maximal motifs whose gaps can stretch."""
    options = {"quorum": quorum, "max-gap": max_gap, "rigid": rigid, "budget": budget}
    return cast("ExtensibleMotifs", _solve("extensible", text, options))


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
    options = {"quorum": quorum, "max-gap": max_gap, "rigid": rigid, "budget": budget}
    choices = {
        "scheme": scheme,
        "max-loss": max_loss,
        "lossless": lossless,
        "dictionary-size": dictionary_size,
    }
    return cast("Compressed", _solve("substitute", text, options | choices))


class Denoised(TypedDict):
    output: str
    k: int
    changed: int


Matrix = Mapping[str, Mapping[str, float | Fraction]]
"""A row for each symbol sent, and in it a number for each symbol received or answered."""


def denoise(  # noqa: PLR0913 - one for each option of the command
    text: Symbols,
    *,
    flip: float | Fraction = 0.1,
    channel: Matrix | None = None,
    loss: Matrix | None = None,
    alphabet: str | None = None,
    k: int | None = None,
    estimator: Literal["l1", "l2", "l3"] = "l3",
    max_k: int = 12,
    span: tuple[int, int] | None = None,
    naming: Literal["fingerprint", "doubling", "suffix-tree"] | None = None,
) -> Denoised:
    """Mend a noisy text with DUDE. With no `k`, the estimator chooses one."""
    model = {"flip": flip, "channel": _csv(channel), "loss": _csv(loss), "alphabet": alphabet}
    method = {"k": k, "estimator": estimator, "max-k": max_k, "naming": naming}
    return cast(
        "Denoised",
        _solve("denoise", text, {**model, **method, "range": span and "{}:{}".format(*span)}),
    )


def _csv(matrix: Matrix | None) -> str | None:
    if matrix is None:
        return None
    table = io.StringIO()
    columns = list(dict.fromkeys([*matrix, *(symbol for row in matrix.values() for symbol in row)]))
    rows = ([sent, *(row.get(symbol, 0) for symbol in columns)] for sent, row in matrix.items())
    csv.writer(table).writerows([["sent", *columns], *rows])
    return table.getvalue()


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
    return cast("Comparison", _solve("compare", text, {"budget": budget}))


class Checked(TypedDict):
    passed: bool
    message: str


def check(lesson: str, code: str) -> Checked:
    """Check a student's solution to a lesson's exercise. The code runs with the caller's rights."""
    from .exercises.native import check_apart  # noqa: PLC0415 - only graders need it

    return cast("Checked", vars(check_apart(lesson, code)))


def _solve(name: str, text: Symbols, options: Mapping[str, object], second: Symbols = "") -> object:
    lesson = lesson_named(name)
    given = {key: str(value) for key, value in options.items() if value is not None}
    settings = Settings(lesson.report_options, given)
    if settings.problems:
        raise settings.problems[0]
    both = replace(_text(text, lesson.limit), second=_text(second, lesson.limit).symbols)
    return finish(lesson.solve(both, settings)).data()


def _text(text: Symbols, limit: int) -> Text:
    if isinstance(text, str | bytes):
        return read_source(
            text, Reading("bytes" if isinstance(text, bytes) else "characters"), limit
        )
    if len(text) > limit:
        raise TooLongError(limit, "symbols")
    return Text(tuple(text), "words")
