"""Flags, made from a lesson's declaration."""

import argparse
from collections.abc import Sequence
from typing import NoReturn

from repetend.errors import InputError
from repetend.kit.lesson import Lesson
from repetend.kit.options import MatrixFile, Switch


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str) -> None:
        super().__init__(f"repetend {command}", description=description, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}. See '{self.prog} --help'.")


def parse(lesson: Lesson, arguments: Sequence[str]) -> tuple[argparse.Namespace, dict[str, str]]:
    """The command's own flags, and the lesson's options that were given."""
    parser = Parser(lesson.name, lesson.summary)
    parser.add_argument("files", nargs="*", metavar="FILE", help="a file, or - for standard input")
    parser.add_argument("--text", metavar="S", help="the input itself")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--summary", action="store_true", help="leave out the long lists")
    parser.add_argument("--steps", action="store_true", help="print the narration")
    names = ", ".join(chapter.name for chapter in lesson.chapters)
    parser.add_argument("--chapter", metavar="NAME", help=f"what --steps narrates: {names}")
    options = lesson.all_options()
    for option in options:
        flag, explained = f"--{option.name}", option.help.replace("%", "%%")
        if isinstance(option, Switch):
            parser.add_argument(
                flag, dest=option.name, action="store_const", const="1", help=explained
            )
        else:
            explained += f" (default: {option.default})" if option.default else ""
            parser.add_argument(
                flag,
                dest=option.name,
                metavar="FILE" if isinstance(option, MatrixFile) else "VALUE",
                help=explained,
            )
    valued = {"--text", *(f"--{item.name}" for item in options if not isinstance(item, Switch))}
    flags = parser.parse_intermixed_args(_attach_values(arguments, valued))
    given = {option.name: getattr(flags, option.name) for option in options}
    return flags, {name: value for name, value in given.items() if value is not None}


def _attach_values(arguments: Sequence[str], valued: set[str]) -> list[str]:
    """Without this, argparse takes the text in `--text -a-a` for a flag."""
    attached: list[str] = []
    for argument in arguments:
        if attached and attached[-1] in valued:
            attached[-1] += f"={argument}"
        else:
            attached.append(argument)
    return attached
