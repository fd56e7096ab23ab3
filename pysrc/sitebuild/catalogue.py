"""What the page knows of the lessons before Python starts: declarations and ready-made frames."""

import json
from pathlib import Path
from typing import Any

from repetend.algorithms.steps import result_of
from repetend.frames import to_json
from repetend.inputs import BYTES_TO_FETCH
from repetend.kit.challenge import Challenge
from repetend.kit.chapter import Chapter
from repetend.kit.explore import Explorer
from repetend.kit.lesson import Lesson
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import MODULES, tasks_of

from .library import write_library
from .prebuilt import write_frames
from .runs import run_of


def write_catalogue(assets: Path) -> None:
    """Gather the notes that each lesson's build has left among the assets."""
    lessons, terms, posters = [], [], {}
    for name in MODULES:
        lesson = _take(assets / f"{name}.lesson.json") | _take(assets / f"{name}.article.json")
        terms += lesson.pop("terms", [])
        posters[name] = lesson.pop("poster")
        lessons.append(lesson)
    catalogue = {
        "mostBytes": BYTES_TO_FETCH,
        "library": write_library(assets),
        "reading": [option.describe() for option in READING_OPTIONS],
        "lessons": lessons,
        "terms": terms,
    }
    (assets / "catalogue.json").write_text(to_json(catalogue), "utf-8")
    (assets / "posters.json").write_text(to_json({"lessons": posters}), "utf-8")


def _take(notes: Path) -> dict[str, Any]:
    found: dict[str, Any] = json.loads(notes.read_bytes()) if notes.exists() else {}
    notes.unlink(missing_ok=True)
    return found


def write_lesson(lesson: Lesson, folder: Path) -> None:
    (folder / "frames").mkdir()
    (folder / f"{lesson.name}.lesson.json").write_text(to_json(_lesson(lesson, folder)), "utf-8")


def _lesson(lesson: Lesson, folder: Path) -> dict[str, object]:
    first = lesson.chapters[0]
    playback = run_of(lesson.name, first.name, lesson.linked_example(first))
    _, poster = result_of(playback.frame(lesson.poster))
    return {
        "name": lesson.name,
        "title": lesson.title,
        "summary": lesson.summary,
        "source": lesson.source,
        "intro": lesson.intro,
        "mostPixels": lesson.most_pixels,
        "mostTexts": lesson.most_texts,
        "formats": [vars(form) for form in lesson.formats],
        "resultChoices": [option.describe() for option in lesson.result_choices],
        "tasks": [
            {name: getattr(task, name) for name in ("title", "statement", "starter", "hints")}
            for task in tasks_of(lesson.name)
        ],
        "poster": json.loads(poster)["scene"]["pictures"][0],
        "options": [option.name for option in lesson.all_options()],
        "chapters": [_chapter(lesson, chapter, folder) for chapter in lesson.chapters],
        "challenge": lesson.challenge and _chapter(lesson, lesson.challenge, folder),
    }


def _chapter(lesson: Lesson, chapter: type[Chapter[Any, Any]], folder: Path) -> dict[str, object]:
    examples = []
    for number, example in enumerate(lesson.examples_for(chapter)):
        path = f"frames/{lesson.name}-{chapter.name}-{number}.bin"
        is_short = write_frames(run_of(lesson.name, chapter.name, example), folder / path)
        examples.append({**vars(example), "frames": path if is_short else None})
    if not chapter.examples:
        others = (item for item in lesson.real_examples if item not in chapter.leading_examples)
        examples += [{**vars(example), "frames": None} for example in others]
    return {
        "name": chapter.name,
        "title": chapter.title,
        "about": chapter.about,
        "why": chapter.why,
        "linkedExample": lesson.examples_for(chapter).index(lesson.linked_example(chapter)),
        "explores": issubclass(chapter, Explorer),
        "stepless": issubclass(chapter, Explorer | Challenge),
        "takesPictures": chapter.takes_pictures,
        "asks": bool(chapter.asked_events),
        "options": [
            option.describe() | {"quiet": option in chapter.quiet_options}
            for option in chapter.own_options()
        ],
        "examples": examples,
    }
