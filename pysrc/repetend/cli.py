"""The `repetend` command."""

import io
import os
import sys
from collections.abc import Callable, Sequence

from repetend import __version__
from repetend.errors import InputError
from repetend.inputs import TooLongError
from repetend.inputs.refusals import ImageError
from repetend.lessons import MODULES, lesson_named
from repetend.messages import passage, say
from repetend.terminal import lesson_command, quiz_command, usage
from repetend.terminal.files import printable


def main(arguments: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if arguments is None else arguments
    return exit_status(lambda: _dispatch(words))


def exit_status(command: Callable[[], int | None]) -> int:
    """Run a command so that bad input, Ctrl-C and a closed pipe end it without a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe or a file would get a legacy code page.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        status = command()
        sys.stdout.flush()
    except InputError as error:
        offer = ""
        if isinstance(error, TooLongError):
            offer = say("Add --first {limit} to take its first part.", limit=str(error.limit))
        elif isinstance(error, ImageError):
            offer = say("Add --bytes to take the file's bytes as they are.")
        print("repetend:", passage(printable(str(error)), offer), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (MemoryError, OSError) as error:
        cause = error.strerror if isinstance(error, OSError) else say("there is not enough memory")
        print(
            "repetend:",
            say("Stopped, because of this: {cause}.", cause=str(cause)),
            file=sys.stderr,
        )
        return 2
    return status or 0


def _dispatch(words: Sequence[str]) -> int:
    if not words:
        raise InputError(
            say("Name a lesson ({lessons}), or see 'repetend --help'.", lessons=", ".join(MODULES))
        )
    command, *rest = words
    if command in ("-h", "--help"):
        print(*usage.overview(), sep="\n")
    elif command == "--version":
        print("repetend", __version__)
    elif command in ("serve", "site"):
        from repetend.terminal import hosting  # noqa: PLC0415 - http.server is slow to import

        (hosting.serve if command == "serve" else hosting.write_site)(rest)
    elif command == "check":
        from repetend.terminal import check_command  # noqa: PLC0415 - only graders need it

        return check_command.run(rest)
    elif command == "quiz":
        quiz_command.run(rest)
    else:
        lesson_command.run(lesson_named(command), rest)
    return 0
