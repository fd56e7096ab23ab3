"""Several named texts in one source: files packed together, FASTA records, or typed texts."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, islice
from pathlib import PurePath
from typing import TypeVar

from repetend.errors import InputError
from repetend.messages import passage, say, say_n

from .content import Content, content_of
from .reader import Reading, Text, read
from .sequences import Format, format_of
from .sizes import TooLongError, first_of, size_of

Source = TypeVar("Source")

PACKED = b"\0repetend-files\n"  # Then a line of JSON with the names and sizes, then the files.
HEADING = re.compile(r"^==>? *(\S.{0,200}?) *<?== *$", re.MULTILINE)
LOOSE_HEADING = re.compile(r"^> *(\S.*)$", re.MULTILINE)
NAMED_LINE = re.compile(r"([^:]{1,40}):(.*)")


def packed(files: Sequence[tuple[str, bytes]]) -> bytes:
    """site/player/opening.js packs files in the same way."""
    listing = json.dumps([[name, len(content)] for name, content in files])
    return b"".join([PACKED, listing.encode(), b"\n", *(content for _, content in files)])


def read_several(source: str | bytes, reading: Reading, limit: int, most: int) -> Text:
    """`limit` is for the symbols of all the texts, and `reading.first` cuts each one."""
    files = _unpacked(source) if isinstance(source, bytes) else []
    named: Iterable[tuple[str, str | bytes]] = files
    content, each = Content(""), reading
    if len(files) < 2:
        source = files[0][1] if files else source
        content = content_of(source, reading.encoding, limit)
        named = _parts(content, is_typed=isinstance(source, str))
        each = replace(reading, encoding="", record=1)
    items = gathered(named, lambda part: read(part, each, limit), limit, most)
    if not content.whole:
        raise TooLongError(limit, "symbols")
    texts = [text for _, text in items]
    idle = {"record": reading.record != 1, "encoding": reading.encoding and isinstance(source, str)}
    unused = [name for name, is_idle in idle.items() if is_idle]
    if len(files) > 1:
        unused = [name for name in unused if all(name in text.unused for text in texts)]
    size = say(
        "{texts} with {size} in all",
        texts=say_n("{n} text", "{n} texts", len(items)),
        size=size_of(sum(len(text.symbols) for text in texts), reading.unit),
    )
    notes = [", ".join([*content.done, size])]
    if reading.first:
        notes.append(say("{first} of each", first=first_of(reading.first, reading.unit)))
    notes += [f"{name}: {text.note}" for name, text in items if text.choices]
    choices = sorted({*content.choices, *(choice for text in texts for choice in text.choices)})
    is_as_typed = isinstance(source, str) and not (content.done or reading.first)
    note = "" if is_as_typed else "; ".join(notes)
    return Text("", reading.unit, note, choices, unused=unused, items=items)


def gathered(
    named: Iterable[tuple[str, Source]], read_one: Callable[[Source], Text], limit: int, most: int
) -> list[tuple[str, Text]]:
    """Read each text, and refuse too few, too many, an empty one, or too much in all."""
    sources = list(islice(named, most + 1))
    if len(sources) > most:
        raise InputError(
            say("There are too many texts: the limit is {most}. Leave some out.", most=most)
        )
    if len(sources) < 2:
        raise _too_few(len(sources))
    items, room = [], limit
    for name, (_, source) in zip(_told_apart([name for name, _ in sources]), sources, strict=True):
        try:
            text = read_one(source)
        except TooLongError:
            raise _too_much(limit, len(sources)) from None
        except InputError as error:
            error.args = (passage(say("“{name}” cannot be read.", name=name), str(error)),)
            raise
        if not text.symbols:
            raise InputError(
                say("The text “{name}” is empty. Fill it in, or leave it out.", name=name)
            )
        if (room := room - len(text.symbols)) < 0:
            raise _too_much(limit, len(sources))
        items.append((name, text))
    return items


def _too_few(number: int) -> InputError:
    cause = say("There is only one text.") if number else say("There is no text.")
    remedy = say(
        "Give at least two: as several files, as the records of one FASTA file, or typed on a "
        "line each, as “name: text”."
    )
    return InputError(passage(cause, remedy))


def _too_much(limit: int, texts: int) -> TooLongError:
    offer = say("That is for the {texts} texts together. Each can be cut short.", texts=texts)
    error = TooLongError(limit, "symbols", offer)
    error.limit = limit // texts  # what the page and the command offer to take
    return error


def _told_apart(names: Sequence[str]) -> list[str]:
    given = [name or say("Text {number}", number=at) for at, name in enumerate(names, 1)]
    distinct: list[str] = []
    for name in given:
        numbered = (f"{name} ({number})" for number in count(2))
        free = (other for other in numbered if other not in (*given, *distinct))
        distinct.append(next(free) if name in distinct else name)
    return distinct


def _unpacked(source: bytes) -> list[tuple[str, bytes]]:
    """No files, unless this is what `packed` makes."""
    if not source.startswith(PACKED):
        return []
    listing, _, contents = source[len(PACKED) :].partition(b"\n")
    files, start = [], 0
    try:
        for name, size in json.loads(listing):
            files.append((_tidy(PurePath(name).stem), contents[start : start + size]))
            start += size
    except (ValueError, TypeError):
        raise InputError(say("These files were damaged in storage. Open them again.")) from None
    return files


def _parts(content: Content, *, is_typed: bool) -> Iterator[tuple[str, str]]:
    text = content.text.lstrip("\n")
    found = None if HEADING.match(text) else format_of(text)
    if isinstance(found, Format):
        content.done.append(found.name)
        yield from ((_tidy(name), letters) for name, letters in found.every(content.whole))
    elif content.doubt:
        raise content.doubt
    elif heading := next((one for one in (HEADING, LOOSE_HEADING) if one.match(text)), None):
        _, *pieces = heading.split(text)
        for name, body in zip(pieces[::2], pieces[1::2], strict=True):
            yield _tidy(name), body.strip("\n")
    elif is_typed:
        for line in filter(str.strip, text.split("\n")):
            named = NAMED_LINE.fullmatch(line)
            yield (_tidy(named[1]), named[2].strip()) if named else ("", line.strip())
    elif text:
        yield "", text


def _tidy(name: str) -> str:
    """A name is printed and exported, so it keeps no control character."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", "\ufffd", name.strip())
