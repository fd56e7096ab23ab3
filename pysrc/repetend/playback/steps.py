"""`repetend.steps`: a run's sentences and code, for a Python user."""

import csv
import io
import warnings
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from repetend.algorithms.picture import Picture
from repetend.api.pictures import checked_picture
from repetend.api.texts import Symbols, named_texts, text_of
from repetend.errors import InputError
from repetend.frames import Frame, Listing, plain
from repetend.inputs import Text
from repetend.inputs.library import content_of, entry_named
from repetend.kit.chapter import Chapter
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.prose import listed
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import lesson_named
from repetend.messages import say

from .opening import playback_of

IN_LINKS = {"other": "with", "span": "range"}  # where a link's name is no good in Python


@dataclass(frozen=True)
class Step:
    number: int
    sentence: str
    pseudocode: str
    code: str
    line: str


def steps(
    lesson: str,
    text: Symbols | Picture | Mapping[str, Symbols] | None = None,
    *,
    chapter: str | None = None,
    data: str | None = None,
    **options: object,
) -> Generator[Step, None, None]:
    """Each step of a chapter, as the page shows it. With no text, those of its first example."""
    course = lesson_named(str(lesson))
    is_picture = isinstance(text, Picture) or (
        data is not None and entry_named(str(data)).is_picture and not options.get("bytes")
    )
    kind = course.picture_chapter(chapter) if is_picture else course.chapter_named(chapter)
    given = {
        IN_LINKS.get(keyword, keyword.rstrip("_").replace("_", "-")): value
        for keyword, value in options.items()
        if value is not None
    }
    _check_names(course, kind, list(given))
    file: str | bytes | None = None
    if data is not None:
        if text is not None:
            raise InputError(say("Give either a text or data, and not both."))
        file, given = content_of(str(data)), {**entry_named(str(data)).options, **given}
    elif text is None:
        example = course.examples_for(kind)[0]
        file, given = example.source, {**example.options, **given}
    settings = Settings(
        [*READING_OPTIONS, *kind.own_options()],
        {name: _as_in_a_link(value) for name, value in given.items()},
    )
    if settings.problems:
        raise settings.problems[0]
    second = given.get(course.second.name) if course.second else None
    limit = kind.limit or course.limit_with(settings)
    symbols = (
        _read(course, text, second, settings, limit)
        if file is None
        else course.read([file], settings, limit)
    )
    frames = playback_of(kind, symbols, settings).frames()
    return (
        _step(number, frame)
        for number, frame in enumerate(item for item in frames if isinstance(item, Frame))
    )


def _check_names(lesson: Lesson, chapter: type[Chapter[Any, Any]], names: Sequence[str]) -> None:
    own = [option.name for option in (*chapter.own_options(), *READING_OPTIONS)]
    for name in (name for name in names if name not in own):
        message = say(
            "The chapter {chapter} has no option {name}. It has {options}.",
            chapter=chapter.name,
            name=name,
            options=listed(own, len(own)),
        )
        if name not in (option.name for option in lesson.all_options()):
            raise InputError(message)
        warnings.warn(message, stacklevel=3)


def _read(lesson: Lesson, first: object, second: object, settings: Settings, limit: int) -> Text:
    if isinstance(first, Picture):
        return Text("", picture=checked_picture(first, lesson.most_pixels))
    if lesson.most_texts and not isinstance(first, str):
        return named_texts(first, limit, lesson.most_texts)
    if isinstance(first, str) and isinstance(second, str | None):
        return lesson.read([first], settings, limit)
    if lesson.second and second is None:
        raise InputError(say("The second string is missing. Give it as other."))
    other = () if second is None else text_of(second, limit).symbols
    with lesson.offering_room():
        return replace(text_of(first, limit), second=other)


def _as_in_a_link(value: object) -> str:
    if isinstance(value, tuple | list):
        return ":".join(map(str, value))
    if not (isinstance(value, Mapping) and all(isinstance(row, Mapping) for row in value.values())):
        return str(value)
    columns = list(dict.fromkeys([*value, *(symbol for row in value.values() for symbol in row)]))
    rows = ([sent, *(row.get(symbol, 0) for symbol in columns)] for sent, row in value.items())
    table = io.StringIO()
    csv.writer(table).writerows([["sent", *columns], *rows])
    return table.getvalue()


def _step(number: int, frame: Frame) -> Step:
    source = frame.source
    lit = source.listings[source.listing]
    shown = dict.fromkeys([source.listing, *_deciders(source.listings, lit, set())])
    return Step(
        number,
        plain(frame.scene.sentence),
        lit.parts[source.part].words,
        "\n\n\n".join(source.listings[at].code for at in shown) + "\n",
        "" if source.line is None else lit.code.splitlines()[source.line].strip(),
    )


def _deciders(listings: Sequence[Listing], caller: Listing, seen: set[int]) -> Iterator[int]:
    """The functions that open from a function. Those with pseudocode have their own steps."""
    for call in caller.calls:
        if call.listing not in seen and not listings[call.listing].parts:
            seen.add(call.listing)
            yield call.listing
            yield from _deciders(listings, listings[call.listing], seen)
