"""Picture files in and out: PBM, PGM, PPM and PNG. Colour becomes grey, on a white ground."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import PurePath

from repetend.algorithms.picture import Picture
from repetend.errors import InputError
from repetend.messages import say

from ..unpacking import gunzip, is_gzip
from . import netpbm, png

WRITERS = {".pbm": netpbm.as_pbm, ".pgm": netpbm.as_pgm, ".png": png.as_png}
OTHER_FORMAT = (say("This is not a PBM, PGM or PNG picture."), say("Save it as one of those."))


@lru_cache(maxsize=1)  # The page reads its file again at each change of an option.
def picture_in(content: bytes, most_pixels: int) -> tuple[Picture, str] | None:
    """The picture and the name of its format, or None if the content is in none of ours."""
    data = gunzip(content)[0] if is_gzip(content) else content
    if png.is_png(data):
        return png.read(data, most_pixels), "PNG"
    if name := netpbm.format_of(data):
        return netpbm.read(data, most_pixels), name
    return None


def writer_for(file_name: str) -> Callable[[Picture], bytes]:
    writer = WRITERS.get(PurePath(file_name).suffix.lower())
    if not writer:
        raise InputError(
            say(
                "Cannot write a picture as {name}. End its name with .png, .pgm or .pbm.",
                name=repr(file_name),
            )
        )
    return writer
