"""From a function's first argument, or a file's content, to symbols."""

import warnings
from collections.abc import Collection, Mapping, Sequence, Set
from dataclasses import replace
from typing import Literal

from repetend.errors import InputError
from repetend.inputs import Reading, Text, TooLongError, encoding_named
from repetend.inputs import read as read_source
from repetend.inputs.records import ALL, ONE_RECORD_ONLY, Joined
from repetend.inputs.several import gathered
from repetend.messages import say

from .arguments import Whole, refusal

Symbols = str | bytes | Sequence[str]
"""A str is split into characters, bytes are taken one by one, and a list holds the symbols."""

WhichRecord = int | Literal["all"]

LONGEST = 1_000_000
RECORD = Whole("record", 1, 10**9, 1)
NO_RECORDS = say("The option record has no effect: this is a plain text, which has no records.")


def read(
    content: bytes, *, words: bool = False, encoding: str | None = None, record: WhichRecord = 1
) -> Sequence[str]:
    """The symbols of a file's content: text, a sequence file such as FASTA, or a gzip of one.

    With `record="all"` they remember where each record begins, which `extensible` respects.
    """
    reading = Reading(
        "words" if words else "characters", None, codec(encoding), which_record(record)
    )
    text = read_source(_content(content), reading, LONGEST)
    if reading.record == ALL and not text.records:
        warnings.warn(NO_RECORDS, stacklevel=2)
    if not text.records:
        return text.symbols
    joined = Joined("".join(text.symbols))
    joined.records = text.records
    return joined


def which_record(value: object) -> WhichRecord:
    if str(value).strip().lower() == ALL:
        return ALL
    try:
        return RECORD.checked(value)
    except InputError:
        wanted = say("a whole number from 1 to {high}, or all", high=RECORD.high)
        raise refusal(RECORD.name, value, wanted) from None


def records_of(given: object, record: WhichRecord, limit: int) -> Text:
    """For a function that can take every record. Bytes with a record named are a file's content."""
    if record == 1 and not isinstance(given, Joined):
        return text_of(given, limit)
    if isinstance(given, str | bytes | bytearray | memoryview):
        text = read_source(_content(given), Reading(record=record), limit)
    else:
        text = replace(
            text_of(given, limit), unused=["record"], records=() if record == ALL else None
        )
    if "record" in text.unused:
        warnings.warn(NO_RECORDS, stacklevel=3)
    return text


def codec(encoding: object) -> str:
    """Our name for an encoding, or nothing if it is to be detected."""
    name = encoding_named(str(encoding)) if encoding else ""
    if name is None:
        wanted = say("a text encoding, such as utf-8, windows-1251 or shift_jis")
        raise refusal("encoding", encoding, wanted)
    return name


def text_of(given: object, limit: int) -> Text:
    if isinstance(given, Joined):
        raise InputError(ONE_RECORD_ONLY)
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


def named_texts(given: object, limit: int, most: int) -> Text:
    """For a function that takes several texts. `limit` is for all of them together."""
    if not isinstance(given, Mapping):
        raise InputError(
            say(
                "The texts cannot be of type {kind}. Give a dict from names to texts.",
                kind=type(given).__name__,
            )
        )
    named = ((str(name), text) for name, text in given.items())
    items = gathered(named, lambda text: text_of(text, limit), limit, most)
    return Text("", items[0][1].unit, items=items)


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
