"""PNG, in all its kinds. Gamma and colour profiles are ignored, and so is animation."""

import struct
import zlib
from dataclasses import dataclass

from repetend.algorithms.picture import Picture
from repetend.messages import say

from .faults import check_size, cut_off, damaged
from .png_filters import FILTERS, plane
from .samples import brightness, over_white, scale, unpacked_rows

SIGNATURE = b"\x89PNG\r\n\x1a\n"
HEADER = struct.Struct(">IIBBBBB")
GREY, COLOUR, PALETTE, GREY_ALPHA, COLOUR_ALPHA = 0, 2, 3, 4, 6
CHANNELS = {GREY: 1, COLOUR: 3, PALETTE: 1, GREY_ALPHA: 2, COLOUR_ALPHA: 4}
DEPTHS = {GREY: (1, 2, 4, 8, 16), PALETTE: (1, 2, 4, 8)}  # The other kinds have 8 or 16 bits.
# The first column and row of each pass of an interlaced picture, and its steps across and down.
INTERLACED = (
    (0, 0, 8, 8),
    (4, 0, 8, 8),
    (0, 4, 4, 8),
    (2, 0, 4, 4),
    (0, 2, 2, 4),
    (1, 0, 2, 2),
    (0, 1, 1, 2),
)


@dataclass(frozen=True)
class Header:
    width: int
    height: int
    depth: int
    kind: int
    is_interlaced: bool

    def passes(self) -> list[tuple[range, range]]:
        """The columns and the rows of each pass that holds a pixel."""
        grids = (
            (range(x, self.width, across), range(y, self.height, down))
            for x, y, across, down in (INTERLACED if self.is_interlaced else [(0, 0, 1, 1)])
        )
        return [(columns, rows) for columns, rows in grids if columns and rows]

    def line_size(self, pixels: int) -> int:
        return 1 + (pixels * CHANNELS[self.kind] * self.depth + 7) // 8


def is_png(data: bytes) -> bool:
    """One that is cut off inside its signature counts too."""
    return len(data) >= 4 and SIGNATURE.startswith(data[:8])


def read(data: bytes, most_pixels: int) -> Picture:
    header = _header(data)
    check_size(header.width, header.height, most_pixels)
    chunks = _chunks(data)
    passes = header.passes()
    sizes = [header.line_size(len(columns)) * len(rows) for columns, rows in passes]
    lines = _inflated(chunks[b"IDAT"], sum(sizes))
    greys = bytearray(header.width * header.height)
    for (columns, rows), size in zip(passes, sizes, strict=True):
        part, lines = _greys(lines[:size], len(columns), header, chunks), lines[size:]
        for at, y in zip(range(0, len(part), len(columns)), rows, strict=True):
            row = slice(y * header.width + columns.start, (y + 1) * header.width, columns.step)
            greys[row] = part[at : at + len(columns)]
    return Picture(header.width, header.height, bytes(greys))


def _header(data: bytes) -> Header:
    name, content = _chunk_at(data, len(SIGNATURE))
    if name == b"IHDR" and len(content) == HEADER.size:
        width, height, depth, kind, packing, filtering, interlacing = HEADER.unpack(content)
        is_known = kind in CHANNELS and depth in DEPTHS.get(kind, (8, 16))
        if is_known and not packing and not filtering and interlacing < 2:
            return Header(width, height, depth, kind, bool(interlacing))
    raise damaged("PNG", say("Its header describes no kind of PNG."))


def _chunk_at(data: bytes, at: int) -> tuple[bytes, bytes]:
    end = at + 8 + int.from_bytes(data[at : at + 4])
    if end + 4 > len(data):
        raise cut_off("PNG")
    name, content = data[at + 4 : at + 8], data[at + 8 : end]
    is_used = name in (b"IHDR", b"PLTE", b"tRNS", b"IDAT")
    if is_used and zlib.crc32(name + content) != int.from_bytes(data[end : end + 4]):
        raise damaged("PNG", say("A part of it does not match its checksum."))
    return name, content


def _chunks(data: bytes) -> dict[bytes, bytes]:
    """The palette, what is transparent, and the pixels."""
    parts: dict[bytes, list[bytes]] = {b"PLTE": [], b"tRNS": [], b"IDAT": []}
    at, name = len(SIGNATURE), b""
    while name != b"IEND":
        name, content = _chunk_at(data, at)
        if not name.isalpha():
            raise damaged("PNG", say("A part of it has no name."))
        parts.get(name, []).append(content)
        at += len(content) + 12
    return {name: b"".join(pieces) for name, pieces in parts.items()}


def _inflated(stream: bytes, size: int) -> bytes:
    """However large it unpacks, no more is taken than the header calls for."""
    try:
        lines = zlib.decompressobj().decompress(stream, size + 1)
    except zlib.error:
        raise damaged("PNG", say("Its pixels cannot be unpacked.")) from None
    if len(lines) < size:
        raise damaged("PNG", say("It holds fewer pixels than its header says."))
    if len(lines) > size:
        raise damaged("PNG", say("It holds more pixels than its header says."))
    return lines


def _greys(lines: bytes, width: int, header: Header, chunks: dict[bytes, bytes]) -> bytes:
    line_size, channels = header.line_size(width), CHANNELS[header.kind]
    if max(lines[::line_size]) >= len(FILTERS):
        raise damaged("PNG", say("A row has an unknown filter."))
    sample_size = 2 if header.depth == 16 else 1

    def planes(byte: int) -> list[bytes]:
        places = range(byte, channels * sample_size, sample_size)
        return [plane(lines, line_size, place, channels * sample_size) for place in places]

    samples = planes(0)  # Of 16 bits, the high byte is the grey.
    if header.depth < 8:
        samples = [unpacked_rows(samples[0], header.depth, width)]
    clear = chunks[b"tRNS"]
    if header.kind == PALETTE:
        return _from_palette(samples[0], chunks[b"PLTE"], clear)
    greys = brightness(*samples[:3]) if channels >= 3 else samples[0]
    if header.kind in (GREY_ALPHA, COLOUR_ALPHA):
        return over_white(greys, samples[-1])
    if header.depth < 8:
        greys = greys.translate(scale(2**header.depth - 1))
    if len(clear) != 2 * channels:
        return greys
    key = tuple(clear[1::2])  # the one colour that is transparent
    if header.depth == 16:
        samples, key = samples + planes(1), (*clear[::2], *key)
    return over_white(greys, bytes(255 * (pixel != key) for pixel in zip(*samples, strict=True)))


def _from_palette(indices: bytes, palette: bytes, alphas: bytes) -> bytes:
    count = min(256, len(palette) // 3)
    if max(indices) >= count:
        raise damaged("PNG", say("A pixel has a colour that its palette lacks."))
    greys = brightness(*(palette[channel : 3 * count : 3] for channel in range(3)))
    return indices.translate(over_white(greys, alphas[:count].ljust(count, b"\xff")).ljust(256))


def as_png(picture: Picture) -> bytes:
    chunks = {
        b"IHDR": HEADER.pack(picture.width, picture.height, 8, GREY, 0, 0, 0),
        b"IDAT": zlib.compress(b"".join(b"\0" + row for row in picture.rows())),
        b"IEND": b"",
    }
    return SIGNATURE + b"".join(
        len(content).to_bytes(4) + name + content + zlib.crc32(name + content).to_bytes(4)
        for name, content in chunks.items()
    )
