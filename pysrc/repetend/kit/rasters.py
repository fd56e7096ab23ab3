"""Large pictures, packed for a frame. zlib is not used, since its output differs by version."""

from base64 import b64encode
from collections.abc import Iterable
from operator import ne

from repetend.algorithms.picture import Picture
from repetend.frames import Layer
from repetend.inputs.pictures.samples import packed


def layer(label: str, picture: Picture, marks: bytes = b"", marked: str = "") -> Layer:
    """`marks` has a byte for each pixel, 1 or 0, and `marked` says what they are: "Errors"."""
    palette = bytes(grey for grey in range(256) if grey in picture.greys)
    depth = next(bits for bits in (1, 2, 4, 8) if len(palette) <= 1 << bits)
    indices = picture.greys.translate(bytes.maketrans(palette, bytes(range(len(palette)))))
    return Layer(
        label,
        picture.width,
        picture.height,
        list(palette),
        depth,
        b64encode(packed(indices, depth)).decode(),
        b64encode(packed(marks, 1)).decode(),
        marked,
    )


def differences(one: Picture, other: Picture) -> bytes:
    """The marks of the pixels in which two pictures differ."""
    return bytes(map(ne, one.greys, other.greys))


def marks_at(pixels: Iterable[int], picture: Picture) -> bytes:
    marks = bytearray(len(picture.greys))
    for pixel in pixels:
        marks[pixel] = 1
    return bytes(marks)
