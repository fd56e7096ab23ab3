"""Undo PNG's filters, by which a byte is stored as its difference from a guess.

The guess uses only the same byte of the pixels to the left and above. So each byte of a pixel
is a plane of its own, and a plane that is not needed is never worked out.
"""

from collections.abc import Callable
from itertools import accumulate


def _none(row: bytes, above: bytes) -> bytes:
    return row


def _sub(row: bytes, above: bytes) -> bytes:
    return bytes([total & 255 for total in accumulate(row)])


def _up(row: bytes, above: bytes) -> bytes:
    return bytes([(byte + up) & 255 for byte, up in zip(row, above, strict=True)])


def _average(row: bytes, above: bytes) -> bytes:
    left = 0
    pairs = zip(row, above, strict=True)
    return bytes([left := (byte + ((left + up) >> 1)) & 255 for byte, up in pairs])


def _paeth(row: bytes, above: bytes) -> bytes:
    """The guess is whichever neighbour is nearest to left + up - corner."""
    done = bytearray()
    left = corner = 0
    for byte, up in zip(row, above, strict=True):
        if up != corner:
            from_left, from_up = abs(up - corner), abs(left - corner)
            from_corner = abs(left + up - corner - corner)
            if from_left > from_up or from_left > from_corner:
                left = up if from_up <= from_corner else corner
            corner = up
        left = (byte + left) & 255
        done.append(left)
    return bytes(done)


FILTERS: list[Callable[[bytes, bytes], bytes]] = [_none, _sub, _up, _average, _paeth]


def plane(lines: bytes, line_size: int, place: int, pixel_size: int) -> bytes:
    """The byte at this place of every pixel. Each line begins with the number of its filter."""
    rows = [bytes((line_size - 1) // pixel_size)]
    for start in range(0, len(lines), line_size):
        row = lines[start + 1 + place : start + line_size : pixel_size]
        rows.append(FILTERS[lines[start]](row, rows[-1]))
    return b"".join(rows[1:])
