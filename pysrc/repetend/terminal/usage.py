"""`repetend --help`."""

import shlex
import shutil
import textwrap
from collections.abc import Iterator, Sequence

from repetend.kit.lesson import Lesson
from repetend.lessons import all_lessons
from repetend.messages import say, verbatim

INDENT = 14


def overview() -> Iterator[str]:
    yield say("usage: repetend LESSON (FILE | - | --text TEXT | --data NAME) [options]")
    yield from ("", say("Lessons, each with two examples:"))
    for lesson in all_lessons():
        yield from _entry(lesson.name, lesson.summary, examples_of(lesson))
    yield from ("", say("Other commands:"))
    yield from _entry("serve", say("Serve the site on this machine and open it."))
    yield from _entry("site", say("Write the static site, to be put on any web host."))
    yield from _entry("quiz", say("Print Predict's questions on seeded inputs, with their key."))
    yield from _entry("check", say("Check students' answers to a coding exercise."))
    yield from _entry("--version", say("Print the version."))
    yield from ("", say("Add --help after a lesson or a command to see its options."))


def examples_of(lesson: Lesson) -> list[str]:
    """A lesson that declares none gets the result and the steps of its first example."""
    typed = shlex.join(["--text", lesson.examples[0].text])
    endings = lesson.commands or (typed, verbatim(f"{typed} --steps"))
    return [verbatim(f"repetend {lesson.name} {ending}") for ending in endings]


def wrapped(words: str, first: str = "", indent: int = 0) -> list[str]:
    width = max(40, shutil.get_terminal_size().columns - 1)
    return textwrap.wrap(
        words, width, initial_indent=first, subsequent_indent=" " * indent, break_on_hyphens=False
    )


def _entry(name: str, summary: str, examples: Sequence[str] = ()) -> Iterator[str]:
    """An example stays on one line, so that it can be copied."""
    yield from wrapped(summary, f"  {name} ".ljust(INDENT), INDENT)
    yield from (f"    $ {example}" for example in examples)
