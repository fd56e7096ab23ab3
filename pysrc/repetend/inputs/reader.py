"""The one path from a source to its symbols."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..errors import InputError
from .characters import characters
from .decoding import decode
from .sequences import record_in
from .unpacking import MOST_BYTES, gunzip, is_gzip, refuse_unless_text

Unit = Literal["characters", "words", "bytes"]


@dataclass(frozen=True)
class Reading:
    """How the reader wants a source to be read."""

    unit: Unit = "characters"
    first: int | None = None
    encoding: str = ""
    record: int = 1


@dataclass(frozen=True)
class Text:
    symbols: Sequence[str]
    unit: Unit = "characters"
    note: str = ""  # what was done to a file
    choices: Sequence[str] = ()  # the fields of Reading that the reader may want to change
    second: Sequence[str] = ()  # for a lesson with two inputs


class TooLongError(InputError):
    def __init__(self, limit: int, unit: str) -> None:
        super().__init__(f"The input is longer than the limit of {limit:,} {unit}.")
        self.limit = limit


@dataclass
class Content:
    """A source as plain characters, and what it took to get them."""

    text: str
    whole: bool = True
    done: list[str] = field(default_factory=list)
    choices: list[str] = field(default_factory=list)


def read(source: str | bytes, reading: Reading, limit: int) -> Text:
    """The symbols of typed text (a str) or of a file's content (bytes)."""
    wanted = min(reading.first or limit + 1, limit + 1)
    if reading.unit == "bytes":
        data = source.encode(errors="replace") if isinstance(source, str) else source
        content = Content(data[: wanted + 1].decode("latin-1"))
    else:
        content = content_of(source, reading.encoding, limit)
    is_sequence = reading.unit == "characters" and _take_record(content, reading.record)
    noun = "letters" if is_sequence else reading.unit
    symbols = _split(content.text, reading.unit, wanted)
    if len(symbols[:wanted]) > limit:
        raise TooLongError(limit, noun)
    if len(symbols) <= wanted and not content.whole:
        raise InputError(f"The file is past the limit of {MOST_BYTES >> 20} MB. Open a part of it.")
    size = f"the first {wanted:,}" if len(symbols) > wanted else f"{len(symbols):,}"
    is_as_typed = isinstance(source, str) and not is_sequence and len(symbols) <= wanted
    note = "" if is_as_typed else ", ".join([*content.done, f"{size} {noun}"])
    return Text(symbols[:wanted], reading.unit, note, content.choices)


def content_of(source: str | bytes, encoding: str = "", limit: int = MOST_BYTES) -> Content:
    if isinstance(source, str):
        # Half of a surrogate pair cannot be shown or saved.
        return Content(_with_newlines(re.sub("[\ud800-\udfff]", "\ufffd", source)))
    done = ["gzip"] if is_gzip(source) else []
    data = gunzip(source) if done else source
    refuse_unless_text(data)
    whole = len(data) <= MOST_BYTES
    try:
        text, name, is_guess = decode(data, encoding, whole=whole)
    except InputError as error:
        if whole:
            raise
        raise InputError(f"{error} It is also far past the limit of {limit:,} symbols.") from None
    if name != "UTF-8":
        done.append(f"{name} (a guess)" if is_guess else name)
    choices = ["encoding"] if is_guess or encoding else []
    return Content(_with_newlines(text).removesuffix("\n"), whole, done, choices)


def _with_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _take_record(content: Content, number: int) -> bool:
    record = record_in(content.text, number, whole=content.whole)
    if record:
        more = "" if content.whole else " or more"
        content.done.append(f"{record.format}, record {number:,} of {record.count:,}{more}")
        content.choices += ["record"] * (record.count > 1)
        content.text, content.whole = record.letters, content.whole or number < record.count
    return record is not None


def _split(text: str, unit: Unit, wanted: int) -> Sequence[str]:
    """All the symbols, or more than are wanted: the rest of a huge text is never looked at."""
    if unit == "bytes":
        return text
    size = wanted + 64
    while True:
        start = unicodedata.normalize("NFC", text[:size])
        symbols = tuple(start.split(maxsplit=wanted)) if unit == "words" else characters(start)
        if len(symbols) > wanted or size >= len(text):
            return symbols
        size = max(2 * size, int(1.1 * size * wanted / (len(symbols) + 1)))
