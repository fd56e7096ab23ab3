"""From a function's first argument, or a file's content, to symbols."""

from collections.abc import Collection, Mapping, Sequence, Set

from repetend.errors import InputError
from repetend.inputs import Reading, Text, TooLongError, encoding_named
from repetend.inputs import read as read_source
from repetend.messages import say

from .arguments import Whole, refusal

Symbols = str | bytes | Sequence[str]
"""A str is split into characters, bytes are taken one by one, and a list holds the symbols."""

LONGEST = 1_000_000
RECORD = Whole("record", 1, 10**9, 1)


def read(
    content: bytes, *, words: bool = False, encoding: str | None = None, record: int = 1
) -> Sequence[str]:
    """The symbols of a file's content: text, a sequence file such as FASTA, or a gzip of one."""
    reading = Reading(
        "words" if words else "characters", None, codec(encoding), RECORD.checked(record)
    )
    return read_source(_content(content), reading, LONGEST).symbols


def codec(encoding: object) -> str:
    """Our name for an encoding, or nothing if it is to be detected."""
    name = encoding_named(str(encoding)) if encoding else ""
    if name is None:
        wanted = say("a text encoding, such as utf-8, windows-1251 or shift_jis")
        raise refusal("encoding", encoding, wanted)
    return name


def text_of(given: object, limit: int) -> Text:
    if isinstance(given, str):
        return read_source(given, Reading("characters"), limit)
    if isinstance(given, bytes | bytearray | memoryview):
        return read_source(bytes(given), Reading("bytes"), limit)
    # A set has no order, and an iterator has no length to check.
    if not isinstance(given, Collection) or isinstance(given, Set | Mapping):
        raise InputError(
            say(
                "The text cannot be of type {kind}. Give a str, bytes, or a list of strings.",
                kind=type(given).__name__,
            )
        )
    if len(given) > limit:
        raise TooLongError(limit, "symbols")
    for position, symbol in enumerate(given):
        if not isinstance(symbol, str):
            raise InputError(
                say(
                    "Symbols are strings, but the one at position {position} is of type {kind}. "
                    "Convert them first, as in [str(item) for item in items].",
                    position=position,
                    kind=type(symbol).__name__,
                )
            )
    return Text(tuple(map(str, given)), "words")


def separator(text: Text) -> str:
    """What stands between two symbols when they are written out."""
    return " " if text.unit == "words" else ""


def _content(given: object) -> str | bytes:
    if isinstance(given, str):
        return given
    if isinstance(given, bytes | bytearray | memoryview):
        return bytes(given)
    raise InputError(
        say(
            "The content cannot be of type {kind}. Give a file's bytes, as from path.read_bytes().",
            kind=type(given).__name__,
        )
    )
