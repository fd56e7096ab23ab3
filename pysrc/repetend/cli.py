"""The `repetend` command."""

import io
import os
import sys
from collections.abc import Callable, Sequence

from repetend.errors import InputError
from repetend.inputs import TooLongError
from repetend.lessons import MODULES, lesson_named
from repetend.terminal import lesson_command
from repetend.terminal.files import printable

USAGE = """\
usage: repetend LESSON (FILE | - | --text S) [options]
       repetend serve [--port N] [--no-open]
       repetend site DIR
       repetend check LESSON FILE [--json]

lessons: {}
'repetend LESSON --help' lists a lesson's options."""


def main(arguments: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if arguments is None else arguments
    return exit_status(lambda: _dispatch(words))


def exit_status(command: Callable[[], int | None]) -> int:
    """Run a command so that bad input, Ctrl-C and a closed pipe end it without a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = command()
        sys.stdout.flush()
    except InputError as error:
        offer = (
            f" Add --first {error.limit} to take its first part."
            if isinstance(error, TooLongError)
            else ""
        )
        print(f"repetend: {printable(str(error))}{offer}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (MemoryError, OSError) as error:
        cause = error.strerror if isinstance(error, OSError) else "there is not enough memory"
        print(f"repetend: Stopped, because of this: {cause}.", file=sys.stderr)
        return 2
    return status or 0


def _dispatch(words: Sequence[str]) -> int:
    if not words:
        raise InputError(f"Name a lesson ({', '.join(MODULES)}), or serve, or site.")
    command, *rest = words
    if command in ("-h", "--help"):
        print(USAGE.format(", ".join(MODULES)))
    elif command in ("serve", "site"):
        from repetend.terminal import hosting  # noqa: PLC0415 - http.server is slow to import

        (hosting.serve if command == "serve" else hosting.write_site)(rest)
    elif command == "check":
        from repetend.terminal import check_command  # noqa: PLC0415 - only graders need it

        return check_command.run(rest)
    else:
        lesson_command.run(lesson_named(command), rest)
    return 0
