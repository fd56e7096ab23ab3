"""`repetend LESSON`."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence

from ..algorithms.work import finish
from ..errors import InputError
from ..frames import Scene, plain
from ..lessons.kit.lesson import Lesson
from ..lessons.kit.options import MatrixFile, Settings
from ..playback import Playback, open_run
from . import arguments
from .files import file_bytes
from .progress import with_progress


def run(lesson: Lesson, words: Sequence[str]) -> None:
    flags, options = arguments.parse(lesson, words)
    for option in lesson.all_options():
        if isinstance(option, MatrixFile) and option.name in options:
            options[option.name] = option.of_file(file_bytes(options[option.name]))
    settings = Settings(lesson.all_options(), options)
    if settings.problems:
        raise settings.problems[0]
    source, *more = _sources(lesson, flags)
    steps: Iterator[str] = iter(())
    if flags.steps:
        steps = _narration(open_run(lesson, flags.chapter, source, options, *more)[0])
    text = lesson.read([source, *more], settings)
    report = finish(with_progress(lesson.solve(text, settings)))
    if text.note:
        print(text.note, file=sys.stderr)
    if flags.json:
        narration = {"steps": list(steps)} if flags.steps else {}
        json.dump(report.data(summary=flags.summary) | narration, sys.stdout)
        print()
        return
    for number, sentence in enumerate(steps):
        print(f"{number:>4}  {sentence}")
    for line in () if flags.summary else report.lines():
        print(line)
    print(report.headline)


def _sources(lesson: Lesson, flags: argparse.Namespace) -> list[str | bytes]:
    typed = [] if flags.text is None else [flags.text]
    takes_two = lesson.second and getattr(flags, lesson.second.name) is None
    if not 1 <= len(typed) + len(flags.files) <= (2 if takes_two else 1):
        count = "two inputs" if lesson.second else "one input"
        raise InputError(f"Give exactly {count}: a FILE, - for standard input, or --text S.")
    return [*typed, *map(file_bytes, flags.files)]


def _narration(playback: Playback) -> Iterator[str]:
    return (plain(scene.sentence) for scene in playback.scenes() if isinstance(scene, Scene))
