"""The option --out, which writes a picture."""

from collections.abc import Callable
from pathlib import Path

from repetend.algorithms.picture import Picture
from repetend.errors import InputError
from repetend.inputs.pictures import writer_for
from repetend.messages import say


def picture_saver(name: str) -> Callable[[Picture | None], None]:
    """A name that cannot work is refused now, and not after a long run."""
    file, content_of = Path(name), writer_for(name)
    if not file.parent.is_dir():
        raise _unwritable(name, say("its folder does not exist"))

    def save(picture: Picture | None) -> None:
        if not picture:
            raise InputError(
                say(
                    "The option --out writes a picture, but this input is not read as one. Give "
                    "a PBM, PGM or PNG file, without --bytes."
                )
            )
        try:
            file.write_bytes(content_of(picture))
        except OSError as error:
            raise _unwritable(name, str(error.strerror)) from None

    return save


def _unwritable(name: str, cause: str) -> InputError:
    return InputError(
        say("Cannot write the file {name}: {cause}. Check its path.", name=repr(name), cause=cause)
    )
