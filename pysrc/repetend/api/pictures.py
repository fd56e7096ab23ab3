"""From a file's content, or a function's first argument, to a picture."""

from repetend.algorithms.picture import Picture
from repetend.errors import InputError
from repetend.inputs.pictures import OTHER_FORMAT, picture_in
from repetend.inputs.pictures.faults import check_size
from repetend.messages import passage, say

MOST_PIXELS = 2048 * 2048


def read_picture(content: bytes) -> Picture:
    """The greys of a PBM, PGM, PPM or PNG file's content. What is transparent is white."""
    if not isinstance(content, bytes | bytearray | memoryview):
        raise InputError(
            say(
                "The content cannot be of type {kind}. Give a file's bytes, as from "
                "path.read_bytes().",
                kind=type(content).__name__,
            )
        )
    found = picture_in(bytes(content), MOST_PIXELS)
    if not found:
        raise InputError(passage(*OTHER_FORMAT))
    return found[0]


def checked_picture(picture: Picture, most_pixels: int) -> Picture:
    """A caller may have made it by hand."""
    sides = (picture.width, picture.height)
    if not (
        all(isinstance(side, int) and side >= 0 for side in sides)
        and isinstance(picture.greys, bytes)
        and len(picture.greys) == picture.width * picture.height
    ):
        raise InputError(say("A picture's greys must be bytes, as many as its width × its height."))
    check_size(*sides, most_pixels)
    return picture
