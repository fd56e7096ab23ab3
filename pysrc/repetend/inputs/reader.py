"""The one path from a source to its symbols."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from repetend.algorithms.picture import Picture
from repetend.errors import InputError
from repetend.messages import say, say_n

from .characters import characters
from .content import Content, content_of
from .records import ALL, Joined, RecordStart
from .sequences import Format, Record, format_of
from .sizes import Noun, TooLongError, first_of, size_of
from .unpacking import MOST_BYTES

Unit = Literal["characters", "words", "bytes"]


@dataclass(frozen=True)
class Reading:
    """How the reader wants a source to be read."""

    unit: Unit = "characters"
    first: int | None = None
    encoding: str = ""
    record: int | Literal["all"] = 1


@dataclass(frozen=True)
class Text:
    symbols: Sequence[str]
    unit: Unit = "characters"
    note: str = ""  # what was done to a file
    choices: Sequence[str] = ()  # the fields of Reading that the reader may want to change
    second: Sequence[str] = ()  # for a lesson with two inputs
    unused: Sequence[str] = ()  # the fields of Reading that were given, but had no effect
    records: Sequence[RecordStart] | None = None  # if all were asked for; none in a plain text
    picture: Picture | None = None  # in place of the symbols, for a lesson that takes pictures
    items: Sequence[tuple[str, "Text"]] = ()  # in place of the symbols: several texts, by name


def read(source: str | bytes, reading: Reading, limit: int) -> Text:
    """The symbols of typed text (a str) or of a file's content (bytes)."""
    wanted = min(reading.first or limit + 1, limit + 1)
    if reading.unit == "bytes":
        data = source.encode(errors="replace") if isinstance(source, str) else source
        content = Content(data[: wanted + 1].decode("latin-1"))
    elif isinstance(source, Joined) and reading.unit == "characters":
        content = Content(source)
    else:
        content = content_of(source, reading.encoding, limit)
    is_sequence = isinstance(content.text, Joined) or (
        reading.unit != "bytes" and _take_record(content, reading, wanted)
    )
    if reading.record == ALL and not is_sequence:
        content.done.append(say("read as one plain text (it has no records to take)"))
        content.choices.append("record")
    if content.doubt and not is_sequence:
        raise content.doubt
    noun: Noun = "letters" if is_sequence else reading.unit
    symbols = _split(content.text, reading.unit, wanted)
    if len(symbols[:wanted]) > limit:
        raise TooLongError(limit, noun)
    if len(symbols) <= wanted and not content.whole:
        raise InputError(
            say(
                "The file is past the limit of {size} MB. Open a part of it.", size=MOST_BYTES >> 20
            )
        )
    size = first_of(wanted, noun) if len(symbols) > wanted else size_of(len(symbols), noun)
    is_as_typed = isinstance(source, str) and not content.done and len(symbols) <= wanted
    note = "" if is_as_typed else ", ".join([*content.done, size])
    idle = {
        "encoding": reading.encoding and (isinstance(source, str) or reading.unit == "bytes"),
        "record": reading.record != 1 and not is_sequence,
    }
    unused = tuple(name for name, is_idle in idle.items() if is_idle)
    records = _records_kept(content.text, reading, wanted)
    return Text(
        symbols[:wanted], reading.unit, note, content.choices, unused=unused, records=records
    )


def _records_kept(text: str, reading: Reading, wanted: int) -> Sequence[RecordStart] | None:
    if isinstance(text, Joined):
        return [record for record in text.records if record.start < wanted or len(text) <= wanted]
    return () if reading.record == ALL else None


def _take_record(content: Content, reading: Reading, wanted: int) -> bool:
    """Put a record's letters in place of the text, if that is a sequence file."""
    found = format_of(content.text)
    if not isinstance(found, Format):
        content.done += [found.note] if found else []
        return False
    if reading.unit == "words":
        note = say(
            "plain text (not read as {format}, because it is split into words)", format=found.name
        )
        content.done.append(note)
        return False
    number = reading.record
    if number == ALL:
        content.text = joined = Joined.of(found.every(content.whole), wanted)
        count = say_n("{n} record", "all {n} records", len(joined.records))
        content.done += [found.name, count if len(joined) <= wanted else say("all records")]
        content.choices.append("record")
        return True
    record = found.record(number, content.whole)
    content.done += [found.name, _which_record(record, number, content.whole)]
    content.choices += ["record"] * (record.count > 1)
    content.text, content.whole = record.letters, content.whole or number < record.count
    return True


def _which_record(record: Record, number: int, whole: bool) -> str:
    which = (
        say("record {number} of {count}", number=number, count=record.count)
        if whole
        else say("record {number} of {count} or more", number=number, count=record.count)
    )
    return f"{which} ({record.remark})" if record.remark else which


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
