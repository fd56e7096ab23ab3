"""What comes in from files, and goes out to a terminal."""

from repetend.errors import InputError
from repetend.inputs import BYTES_TO_FETCH
from repetend.messages import say


def file_bytes(name: str) -> bytes:
    try:
        with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
            return file.read(BYTES_TO_FETCH)
    except OSError as error:
        raise InputError(
            say(
                "Cannot read the file {name}: {cause}. Check its path.",
                name=repr(name),
                cause=str(error.strerror),
            )
        ) from None


def printable(line: str) -> str:
    """Control characters are shown, and not obeyed."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in line)
