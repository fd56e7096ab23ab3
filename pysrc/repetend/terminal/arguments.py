"""Flags, made from a lesson's declaration."""

import argparse
import re
from collections.abc import Sequence
from typing import NoReturn

from repetend.errors import InputError
from repetend.inputs.library import LIBRARY
from repetend.kit.lesson import Lesson
from repetend.kit.options import MatrixFile, Switch
from repetend.messages import say, verbatim

DASHES = "\0--"  # No real argument holds a NUL.


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str) -> None:
        super().__init__(
            verbatim(f"repetend {command}"), description=description, allow_abbrev=False
        )

    def read(self, words: Sequence[str]) -> argparse.Namespace:
        """Some versions of argparse drop a value that is just two dashes, so we hide those."""
        hidden = [re.sub(r"^(--[\w-]+=)--$", rf"\g<1>{DASHES}", word) for word in words]
        flags = vars(self.parse_intermixed_args(hidden))
        return argparse.Namespace(
            **{name: "--" if value == DASHES else value for name, value in flags.items()}
        )

    def error(self, message: str) -> NoReturn:
        cause = message[0].upper() + message[1:].replace(repr(DASHES), "'--'")
        raise InputError(say("{cause}. See '{command} --help'.", cause=cause, command=self.prog))


def parse(lesson: Lesson, arguments: Sequence[str]) -> tuple[argparse.Namespace, dict[str, str]]:
    """The command's own flags, and the lesson's options that were given."""
    parser = Parser(lesson.name, lesson.summary)
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help=say("a file, or - for standard input")
    )
    parser.add_argument("--text", metavar="S", help=say("the input itself"))
    real = say("a real input from the library: {names}", names=", ".join(LIBRARY))
    parser.add_argument("--data", metavar="NAME", help=real)
    parser.add_argument("--json", action="store_true", help=say("print one JSON object"))
    parser.add_argument("--summary", action="store_true", help=say("leave out the long lists"))
    parser.add_argument("--steps", action="store_true", help=say("print the narration"))
    names = ", ".join(chapter.name for chapter in lesson.chapters)
    parser.add_argument(
        "--chapter", metavar="NAME", help=say("what --steps narrates: {names}", names=names)
    )
    parser.set_defaults(out=None, format=None)
    if lesson.most_pixels:
        written = say("write the picture that results, as .png, .pgm or .pbm")
        parser.add_argument("--out", metavar="FILE", help=written)
    for form in lesson.formats:
        printed = say("print only the result, in {format} format", format=form.label)
        parser.add_argument(
            f"--{form.name}", dest="format", action="store_const", const=form.name, help=printed
        )
    options = lesson.all_options()
    for option in options:
        flag, explained = f"--{option.name}", option.help.replace("%", "%%")
        if isinstance(option, Switch):
            parser.add_argument(
                flag, dest=option.name, action="store_const", const="1", help=explained
            )
        else:
            if option.default:
                explained = say("{help} (default: {value})", help=explained, value=option.default)
            parser.add_argument(
                flag,
                dest=option.name,
                metavar="FILE" if isinstance(option, MatrixFile) else "VALUE",
                help=explained,
            )
    valued = {
        "--text",
        "--data",
        *(f"--{item.name}" for item in options if not isinstance(item, Switch)),
    }
    flags = parser.read(_attach_values(arguments, valued))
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
