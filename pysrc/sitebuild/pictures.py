"""The library's two pictures, which are made with Pillow."""

import io
from collections.abc import Iterator

from PIL import Image, ImageDraw, ImageFont, ImageOps

from repetend.algorithms.picture import Picture

PAGE_SIZE, PHOTO_SIZE = (512, 384), (128, 96)
MARGIN, TYPE_SIZE, LINE_HEIGHT = 12, 15, 18
# Pillow's own font has only the plainest signs, and a very narrow space.
PLAIN_SIGNS = str.maketrans({"—": " - ", "’": "'"})
SPACE = "  "


def page_of(text: str) -> Picture:
    """As much of the text as fits, in black and white."""
    page = Image.new("1", PAGE_SIZE, "white")
    pen, font = ImageDraw.Draw(page), ImageFont.load_default(TYPE_SIZE)
    pen.font = font
    tops = range(MARGIN, page.height - MARGIN - TYPE_SIZE + 1, LINE_HEIGHT)
    lines = _lines(text.translate(PLAIN_SIGNS), pen, page.width - 2 * MARGIN)
    for top, line in zip(tops, lines, strict=False):
        pen.text((MARGIN, top), line, "black")
    return _picture(page)


def _lines(text: str, pen: ImageDraw.ImageDraw, width: int) -> Iterator[str]:
    for paragraph in filter(None, text.splitlines()):
        line, *words = paragraph.split()
        for word in words:
            if pen.textlength(line + SPACE + word) > width:
                yield line
                line = word
            else:
                line += SPACE + word
        yield line


def photo_of(jpeg: bytes) -> Picture:
    """Small and grey, and stretched so that it runs from black to white."""
    greys = Image.open(io.BytesIO(jpeg)).convert("L")
    return _picture(ImageOps.autocontrast(ImageOps.fit(greys, PHOTO_SIZE)))


def _picture(image: Image.Image) -> Picture:
    return Picture(image.width, image.height, image.convert("L").tobytes())
