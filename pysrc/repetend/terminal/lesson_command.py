"""`repetend LESSON`."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..algorithms.work import finish
from ..errors import InputError
from ..frames import Scene, plain
from ..inputs import read
from ..lessons.kit.lesson import Lesson
from ..lessons.kit.options import Settings
from ..lessons.kit.reading import reading_from
from ..playback import Playback, open_run
from . import arguments
from .progress import with_progress


def run(lesson: Lesson, words: Sequence[str]) -> None:
    flags, options = arguments.parse(lesson, words)
    settings = Settings(lesson.all_options(), options)
    if settings.problems:
        raise settings.problems[0]
    source = _source(flags)
    steps: Iterator[str] = iter(())
    if flags.steps:
        steps = _narration(open_run(lesson, flags.chapter, source, options)[0])
    text = read(source, reading_from(settings), lesson.limit)
    report = finish(with_progress(lesson.report(text, settings)))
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


def _source(flags: argparse.Namespace) -> str | bytes:
    if len(flags.files) + (flags.text is not None) != 1:
        raise InputError("Give exactly one input: a FILE, - for standard input, or --text S.")
    return _file(flags.files[0]) if flags.files else str(flags.text)


def _file(name: str) -> bytes:
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise InputError(
            f"Cannot read the file {name!r}: {error.strerror}. Check its path, or use --text."
        ) from None


def _narration(playback: Playback) -> Iterator[str]:
    return (plain(scene.sentence) for scene in playback.scenes() if isinstance(scene, Scene))
