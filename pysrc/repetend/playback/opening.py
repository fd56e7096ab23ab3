"""From a lesson, an input and options to a run."""

from collections.abc import Mapping
from typing import Any

from repetend.inputs import Text
from repetend.kit.challenge import Challenge
from repetend.kit.chapter import Chapter
from repetend.kit.explore import Explorer
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS

from .playback import Playback
from .still import Still


def open_run(
    lesson: Lesson,
    chapter_name: str | None,
    source: str | bytes,
    options: Mapping[str, str],
    *more_sources: str | bytes,
    asks: bool = False,
) -> tuple[Playback, Text, Settings]:
    chapter = lesson.chapter_named(chapter_name)
    settings = Settings([*READING_OPTIONS, *chapter.own_options()], options)
    text = lesson.read([source, *more_sources], settings, chapter.limit or 0)
    if text.picture and not chapter.takes_pictures:
        chapter = lesson.picture_chapter(chapter_name)
        settings = Settings([*READING_OPTIONS, *chapter.own_options()], options)
    return playback_of(chapter, text, settings, asks=asks), text, settings


def playback_of(
    chapter: type[Chapter[Any, Any]], text: Text, settings: Settings, *, asks: bool = False
) -> Playback:
    kind = Still if issubclass(chapter, Explorer | Challenge) else Playback
    return kind(lambda: chapter(text, settings), asks=asks)
