"""What can be wrong with a picture's file."""

from repetend.errors import InputError
from repetend.messages import passage, say


def check_size(width: int, height: int, most_pixels: int) -> None:
    """This comes before any pixel is read, since a small file may claim any size."""
    if not width or not height:
        raise InputError(say("The picture has no pixels. Open another."))
    if width * height > most_pixels:
        raise InputError(
            say(
                "The picture has {width} × {height} pixels, and the limit is {most} in all. Scale "
                "it down, or crop it.",
                width=width,
                height=height,
                most=most_pixels,
            )
        )


def cut_off(name: str) -> InputError:
    return InputError(say("The {format} file is cut off. Download or copy it again.", format=name))


def damaged(name: str, cause: str) -> InputError:
    failure = say("The {format} file is damaged.", format=name)
    return InputError(passage(failure, cause, say("Save or copy it again.")))
