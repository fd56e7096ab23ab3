"""In the page a picture over the limit is scaled down, where the command would refuse it."""

import re
from functools import lru_cache

from repetend.inputs.pictures import picture_in
from repetend.inputs.pictures.netpbm import as_pgm
from repetend.inputs.pictures.scaling import shrunk
from repetend.inputs.unpacking import MOST_BYTES
from repetend.messages import say

MOST_PIXELS_TO_SCALE = 4096 * 4096
# What the browser has decoded comes with this comment: see site/player/picture-files.js.
DECODED = re.compile(rb"P5\n# decoded from (\d{1,9}) (\d{1,9})\n")


@lru_cache(maxsize=1)
def fitted(content: bytes, most_pixels: int) -> tuple[bytes, str]:
    """A file within the limit, and a note if it is not the file that the reader opened."""
    is_whole = len(content) <= MOST_BYTES  # The page takes only the start of a larger file.
    found = picture_in(content, MOST_PIXELS_TO_SCALE if is_whole else most_pixels)
    if not found:
        return content, ""
    opened, decoded = found[0], DECODED.match(content)
    picture = shrunk(opened, most_pixels)
    before = tuple(map(int, decoded.groups())) if decoded else (opened.width, opened.height)
    width, height = picture.width, picture.height
    if before == (width, height):
        size = say("{width} × {height} pixels", width=width, height=height)
        return content, size if decoded else ""
    note = say(
        "scaled down from {old_width} × {old_height} to {width} × {height} pixels, since the "
        "limit is {most} in all",
        old_width=before[0],
        old_height=before[1],
        most=most_pixels,
        width=width,
        height=height,
    )
    return as_pgm(picture), note
