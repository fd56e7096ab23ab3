"""What the page knows of the lessons before Python starts: declarations and ready-made frames."""

import gc
import gzip
import json
from itertools import islice
from pathlib import Path
from typing import Any

from repetend.algorithms.steps import result_of
from repetend.frames import to_json
from repetend.inputs import BYTES_TO_FETCH
from repetend.kit.chapter import Chapter, Example
from repetend.kit.explore import Explorer
from repetend.kit.lesson import Lesson
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import all_lessons, tasks_of
from repetend.playback import Playback, open_run

from .library import write_library

MOST_STEPS = 500
MOST_PAUSES = 50_000  # An example that computes for longer than this waits for Python.
OBJECTS_BETWEEN_COLLECTIONS = 200_000  # The runs make many objects and little garbage.


def write_lessons(folder: Path) -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    (folder / "frames").mkdir()
    catalogue = {
        "mostBytes": BYTES_TO_FETCH,
        "library": write_library(folder),
        "reading": [option.describe() for option in READING_OPTIONS],
        "lessons": [_lesson(lesson, folder) for lesson in all_lessons()],
    }
    (folder / "catalogue.json").write_text(to_json(catalogue), "utf-8")


def _lesson(lesson: Lesson, folder: Path) -> dict[str, object]:
    first = lesson.chapters[0]
    playback = _playback(lesson, first, lesson.examples_for(first)[0])
    _, poster = result_of(playback.frame(lesson.poster))
    return {
        "name": lesson.name,
        "title": lesson.title,
        "summary": lesson.summary,
        "source": lesson.source,
        "intro": lesson.intro,
        "mostPixels": lesson.most_pixels,
        "resultChoices": [option.describe() for option in lesson.result_choices],
        "tasks": [
            {name: getattr(task, name) for name in ("title", "statement", "starter", "hints")}
            for task in tasks_of(lesson.name)
        ],
        "poster": json.loads(poster)["scene"]["pictures"][0],
        "options": [option.name for option in lesson.all_options()],
        "chapters": [_chapter(lesson, chapter, folder) for chapter in lesson.chapters],
    }


def _chapter(lesson: Lesson, chapter: type[Chapter[Any, Any]], folder: Path) -> dict[str, object]:
    examples = []
    for number, example in enumerate(lesson.examples_for(chapter)):
        path = f"frames/{lesson.name}-{chapter.name}-{number}.bin"
        is_short = _write_frames(_playback(lesson, chapter, example), folder / path)
        examples.append({**vars(example), "frames": path if is_short else None})
    if not chapter.examples:
        examples += [{**vars(example), "frames": None} for example in lesson.real_examples]
    return {
        "name": chapter.name,
        "title": chapter.title,
        "why": chapter.why,
        "explores": issubclass(chapter, Explorer),
        "takesPictures": chapter.takes_pictures,
        "asks": bool(chapter.asked_events),
        "options": [
            option.describe() | {"quiet": option in chapter.quiet_options}
            for option in chapter.own_options()
        ],
        "examples": examples,
    }


def _playback(lesson: Lesson, chapter: type[Chapter[Any, Any]], example: Example) -> Playback:
    return open_run(lesson, chapter.name, example.source, example.options)[0]


def _write_frames(playback: Playback, file: Path) -> bool:
    """A gzip of JSON lines: the main steps, then a frame for each step."""
    for _ in islice(playback.count(), MOST_PAUSES):
        if playback.counted > MOST_STEPS:
            break
    if playback.total is None or playback.total > MOST_STEPS:
        return False
    frames = (result_of(playback.frame(step))[1] for step in range(playback.total + 1))
    lines = "\n".join([to_json(playback.marks(MOST_STEPS)), *frames])
    file.write_bytes(gzip.compress(lines.encode(), 6, mtime=0))
    return True
