"""`repetend LESSON`."""

import argparse
import json
import sys
from collections.abc import Iterable
from dataclasses import replace

from repetend.algorithms.steps import result_of
from repetend.errors import InputError
from repetend.frames import Scene, plain
from repetend.inputs.library import content_of, entry_named
from repetend.inputs.several import packed
from repetend.kit.lesson import Lesson
from repetend.kit.options import TOP, MatrixFile, Settings
from repetend.kit.report import Report
from repetend.messages import say
from repetend.playback import Playback, open_run

from . import arguments
from .files import file_bytes
from .out import picture_saver
from .preview import is_long, preview
from .progress import with_progress
from .unused import notes_on_options


def run(lesson: Lesson, words: list[str]) -> None:
    flags, options = arguments.parse(lesson, words)
    for option in lesson.all_options():
        if isinstance(option, MatrixFile) and option.name in options:
            options[option.name] = option.of_file(file_bytes(options[option.name]))
    if flags.data is not None and "bytes" not in options:
        options = {**entry_named(flags.data).options, **options}
    settings = Settings(lesson.all_options(), options)
    if settings.problems:
        raise settings.problems[0]
    _refuse_clashes(flags)
    source, *more = _sources(lesson, flags)
    save = None if flags.out is None else picture_saver(flags.out)
    playback = narrated = None
    if flags.steps:
        playback, _, narrated = open_run(lesson, flags.chapter, source, options, *more)
    text = lesson.read([source, *more], settings)
    report = result_of(with_progress(lesson.solve(text, settings)))
    if save:
        save(report.picture)
    _note(text.note)
    if flags.format:
        print(report.formats[flags.format], end="")
        _note(report.advice)
    elif flags.json:
        _print_json(report, playback, summary=flags.summary)
    else:
        # An order that the reader chose outranks the lesson's idea of the best.
        _print_lines(replace(report, best=None) if "sort" in options else report, playback, flags)
    for line in notes_on_options(lesson, text, settings, narrated):
        _note(line)
    if flags.chapter and not flags.steps:
        _note(say("The option --{name} has no effect without --steps.", name="chapter"))


def _refuse_clashes(flags: argparse.Namespace) -> None:
    if flags.format and (flags.json or flags.steps):
        raise InputError(say("The option --{name} excludes --json and --steps.", name=flags.format))
    if flags.all and flags.summary:
        raise InputError(
            say("The options --all and --summary exclude each other. Keep one of them.")
        )


def _print_json(report: Report, playback: Playback | None, *, summary: bool) -> None:
    data = report.data(summary=summary)
    if playback:
        data["steps"] = list(_narration(playback))
        own = result_of(playback.report())
        if own and list(own.lines()) != list(report.lines()) and not summary:
            _note(own.caveat)
    json.dump(data, sys.stdout)
    print()
    _note(report.advice)


def _print_lines(report: Report, playback: Playback | None, flags: argparse.Namespace) -> None:
    if playback:
        for number, sentence in enumerate(_narration(playback)):
            print(f"{number:>4}  {sentence}")
        report = result_of(playback.report()) or report
    lines = [] if flags.summary else list(report.lines())
    is_asked_for = flags.all or flags.steps or getattr(flags, TOP.name, None) is not None
    if sys.stdout.isatty() and not is_asked_for and is_long(lines):
        print(*preview(report, lines, is_saved=flags.out is not None), sep="\n")
    else:
        print(*lines, report.headline, *filter(None, [report.advice]), sep="\n")


def _note(line: str) -> None:
    if line:
        print(line, file=sys.stderr)


def _sources(lesson: Lesson, flags: argparse.Namespace) -> list[str | bytes]:
    typed: list[str | bytes] = [] if flags.text is None else [flags.text]
    typed += [] if flags.data is None else [content_of(flags.data)]
    if lesson.most_texts:
        if len(typed) + bool(flags.files) != 1:
            raise InputError(
                say("Give the texts in one way: as FILEs, --text TEXT or --data NAME.")
            )
        return typed or [packed([(name, file_bytes(name)) for name in flags.files])]
    takes_two = lesson.second and getattr(flags, lesson.second.name) is None
    if 1 <= len(typed) + len(flags.files) <= (2 if takes_two else 1):
        return [*typed, *map(file_bytes, flags.files)]
    if lesson.second:
        raise InputError(
            say(
                "Give exactly two inputs: a FILE, - for standard input, --text TEXT or --data NAME."
            )
        )
    raise InputError(
        say("Give exactly one input: a FILE, - for standard input, --text TEXT or --data NAME.")
    )


def _narration(playback: Playback) -> Iterable[str]:
    return (plain(scene.sentence) for scene in playback.scenes() if isinstance(scene, Scene))
