"""From the arguments of `steps` or `show` to a run."""

import csv
import io
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from repetend.algorithms.picture import Picture
from repetend.api.pictures import checked_picture
from repetend.api.texts import named_texts, text_of
from repetend.errors import InputError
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
from .playback import Playback

IN_LINKS = {"other": "with", "span": "range"}  # where a link's name is no good in Python


@dataclass(frozen=True)
class Given:
    lesson: Lesson
    chapter: type[Chapter[Any, Any]]
    options: Mapping[str, str]  # as in a link
    text: object
    second: object  # a second input that a link could not hold
    data: str  # the name of a real input, in place of the text

    def open(self) -> tuple[Playback, Text, Settings]:
        lesson, chapter = self.lesson, self.chapter
        settings = Settings([*READING_OPTIONS, *chapter.own_options()], self.options)
        if settings.problems:
            raise settings.problems[0]
        limit = chapter.limit or lesson.limit_with(settings)
        second = self.second
        if second is None and lesson.second:
            second = self.options.get(lesson.second.name)
        text = (
            lesson.read([content_of(self.data)], settings, limit)
            if self.data
            else _read(lesson, self.text, second, settings, limit)
        )
        return playback_of(chapter, text, settings), text, settings


def given_in_python(
    lesson: str, text: object, chapter: str | None, data: str | None, options: Mapping[str, object]
) -> Given:
    """With no text and no data, the chapter's first example."""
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
    if data is not None:
        if text is not None:
            raise InputError(say("Give either a text or data, and not both."))
        given = {**entry_named(str(data)).options, **given}
    elif text is None:
        example = course.examples_for(kind)[0]
        text, data = (None, example.data) if example.data else (example.text, None)
        given = {**example.options, **given}
    second = given.get(course.second.name) if course.second else None
    linked = {name: _as_in_a_link(value) for name, value in given.items()}
    return Given(
        course, kind, linked, text, None if isinstance(second, str) else second, data or ""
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
        warnings.warn(message, stacklevel=4)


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
