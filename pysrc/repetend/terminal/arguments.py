"""Flags, made from a lesson's declaration."""

import argparse
import re
from collections.abc import Sequence
from typing import Any, NoReturn

from repetend.errors import InputError
from repetend.inputs.library import LIBRARY
from repetend.kit.lesson import Lesson
from repetend.kit.options import Option, Switch
from repetend.kit.reading import READING_OPTIONS
from repetend.messages import say, verbatim

from .usage import examples_of, wrapped

Group = argparse._ArgumentGroup  # It has no public name.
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
    parser = Parser(lesson.name, "\n".join(wrapped(lesson.summary)))
    parser.usage = say(
        "{command} (FILE | - | --text TEXT | --data NAME) [options]", command=parser.prog
    )
    parser.epilog = "\n  ".join([say("examples:"), *examples_of(lesson)])
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    of_input, of_result = map(parser.add_argument_group, (say("input"), say("method")))
    _add_input(of_input, lesson)
    _add_output(parser.add_argument_group(say("output")), lesson)
    of_steps = parser.add_argument_group(say("only with --steps"))
    of_steps.add_argument(
        "--chapter",
        metavar="{" + ",".join(chapter.name for chapter in lesson.chapters) + "}",
        help=say("the chapter that is narrated (default: {name})", name=lesson.chapters[0].name),
    )
    parser.set_defaults(out=None, format=None)
    options = lesson.all_options()
    for option in options:
        group = of_result if option in lesson.report_options else of_steps
        _add_option(of_input if option in READING_OPTIONS else group, option)
    valued = {
        "--text",
        "--data",
        *(f"--{item.name}" for item in options if not isinstance(item, Switch)),
    }
    flags = parser.read(_attach_values(arguments, valued))
    given = {option.name: getattr(flags, option.name) for option in options}
    return flags, {name: value for name, value in given.items() if value is not None}


def _add_input(group: Group, lesson: Lesson) -> None:
    files = say("a file, or - for standard input")
    if lesson.most_texts:
        files = say("a file for each text, or one that holds them all, or - for standard input")
    elif lesson.second:
        files = say("a file for each of the two strings, or - for standard input")
    elif lesson.most_pixels:
        files = say("a text or a picture (PBM, PGM or PNG), or - for standard input")
    group.add_argument("files", nargs="*", metavar="FILE", help=files)
    group.add_argument("--text", metavar="TEXT", help=say("the input itself"))
    names = [name for name, entry in LIBRARY.items() if lesson.most_pixels or not entry.is_picture]
    real = say("a real input from the library: {names}", names=", ".join(names))
    group.add_argument("--data", metavar="NAME", help=real)


def _add_output(group: Group, lesson: Lesson) -> None:
    for flag, explained in (
        ("--all", say("print the whole of a long result, even at a terminal")),
        ("--summary", say("leave out the long lists")),
        ("--steps", say("print the narration of every step, and then the whole result")),
        ("--json", say("print one JSON object")),
    ):
        group.add_argument(flag, action="store_true", help=explained)
    if lesson.most_pixels:
        written = say("write the picture that results, as .png, .pgm or .pbm")
        group.add_argument("--out", metavar="FILE", help=written)
    for form in lesson.formats:
        printed = say("print only the result, in {format} format", format=form.label)
        group.add_argument(
            f"--{form.name}", dest="format", action="store_const", const=form.name, help=printed
        )


def _add_option(group: Group, option: Option[Any]) -> None:
    flag, explained = f"--{option.name}", _explained(option).replace("%", "%%")
    if isinstance(option, Switch):
        group.add_argument(flag, dest=option.name, action="store_const", const="1", help=explained)
    else:
        group.add_argument(flag, dest=option.name, metavar=option.placeholder(), help=explained)


def _explained(option: Option[Any]) -> str:
    values, default = option.wanted(), "" if isinstance(option, Switch) else option.default
    if values and default:
        return say(
            "{help} ({values}; default: {value})", help=option.help, values=values, value=default
        )
    if default:
        return say("{help} (default: {value})", help=option.help, value=default)
    return say("{help} ({values})", help=option.help, values=values) if values else option.help


def _attach_values(arguments: Sequence[str], valued: set[str]) -> list[str]:
    """Without this, argparse takes the text in `--text -a-a` for a flag."""
    attached: list[str] = []
    for argument in arguments:
        if attached and attached[-1] in valued:
            attached[-1] += f"={argument}"
        else:
            attached.append(argument)
    return attached
