"""PBM, PGM and PPM, plain and raw. Of several pictures in one file, the first is read."""

import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass, replace

from repetend.algorithms.picture import BLACK, WHITE, Picture
from repetend.messages import say

from .faults import check_size, cut_off, damaged
from .samples import brightness, packed, scale, unpacked_rows

NAMES = {b"1": "PBM", b"2": "PGM", b"3": "PPM", b"4": "PBM", b"5": "PGM", b"6": "PPM"}
COMMENT = rb"#[^\r\n]*+"
NUMBER = rb"(?:\s|%b)++(\d{1,30}+)" % COMMENT
HEADER = re.compile(rb"P(?:[14]%b|[2356]%b)(?:%b)?(?:\s|\Z)" % (NUMBER * 2, NUMBER * 3, COMMENT))
CUT_HEADER = re.compile(rb"P[1-6]\r?\n(?=[#\d])(?:[\d\s]|%b){1,200}+\Z" % COMMENT)
GLANCE = 1000  # the bytes after a header that tell a picture from a text


@dataclass(frozen=True)
class Header:
    name: str
    is_plain: bool
    width: int
    height: int
    maximum: int
    end: int

    @property
    def samples(self) -> int:
        return self.width * self.height * (3 if self.name == "PPM" else 1)

    @property
    def raw_size(self) -> int:
        if self.name == "PBM":
            return (self.width + 7) // 8 * self.height
        return self.samples * (2 if self.maximum > 255 else 1)


def _as_ascii(data: bytes) -> bytes:
    """An editor may save a plain picture with a byte-order mark, or a blank line at the top."""
    if data.startswith((b"\xff\xfeP\0", b"\xfe\xff\0P")):
        return data.decode("utf-16", "replace").encode()
    start = re.match(rb"(?:\xef\xbb\xbf)?\s*+(?=P[123]\s)", data)
    return data[start.end() :] if start else data


def _header(data: bytes) -> Header | None:
    match = HEADER.match(data)
    if not match:
        return None
    width, height, maximum, *_ = (*(int(number) for number in match.groups() if number), 1)
    header = Header(NAMES[data[1:2]], data[1:2] in b"123", width, height, maximum, match.end())
    # The format ends a header with one blank, but a program on Windows may write two.
    has_two = data.startswith(b"\r\n", header.end - 1) and len(data) > header.end + header.raw_size
    return replace(header, end=header.end + has_two)


def format_of(data: bytes) -> str:
    """The format's name, or nothing for a text, even one that begins as a picture does."""
    data = _as_ascii(data)
    header = _header(data)
    if not header:
        return NAMES[data[1:2]] if CUT_HEADER.match(data) else ""
    body = data[header.end : header.end + GLANCE]
    is_laid_out = data[2] in b"\r\n"  # as programs write it
    if not body:
        is_picture = is_laid_out
    elif header.is_plain:
        body = re.sub(COMMENT, b"", body)
        digits = rb"[01\s]*" if header.name == "PBM" and not is_laid_out else rb"[\d\s]*"
        rest = re.sub(digits, b"", body, count=1)
        is_whole = len(_plain_samples(body.removesuffix(rest), header)) == header.samples
        is_picture = not rest or (is_laid_out and is_whole)
    else:
        is_whole = len(data) - header.end == header.raw_size
        is_usual = is_laid_out and header.maximum in (1, 255, 65535)
        is_picture = is_whole or is_usual or _is_binary(body)
    return header.name if is_picture else ""


def _is_binary(body: bytes) -> bool:
    return bool(re.search(r"[\0-\x08\ufffd]", body.decode(errors="replace")[: GLANCE // 4]))


def read(data: bytes, most_pixels: int) -> Picture:
    data = _as_ascii(data)
    header = _header(data)
    if not header:
        raise cut_off(NAMES[data[1:2]])
    check_size(header.width, header.height, most_pixels)
    if not 0 < header.maximum < 1 << 16:
        raise damaged(header.name, say("Its value for white is not from 1 to 65,535."))
    samples = (_plain if header.is_plain else _raw)(data[header.end :], header)
    if max(samples) > header.maximum:
        raise damaged(header.name, say("A pixel is over the greatest value that it allows."))
    table = scale(header.maximum)
    if header.name == "PBM":
        table = bytes([WHITE, BLACK]).ljust(256)
    if isinstance(samples, bytes):
        greys = samples.translate(table)
    else:
        greys = bytes(map(table.__getitem__, samples))
    if header.name == "PPM":
        greys = brightness(greys[0::3], greys[1::3], greys[2::3])
    return Picture(header.width, header.height, greys)


def _plain_samples(body: bytes, header: Header) -> list[bytes]:
    """The pixels of a PBM need no space between them."""
    most = min(header.samples, len(body))
    if header.name == "PBM":
        return re.findall(rb".", body.translate(None, b" \t\n\r\v\f")[:most])
    return body.split(maxsplit=most)[:most]


def _plain(body: bytes, header: Header) -> Sequence[int]:
    words = _plain_samples(re.sub(COMMENT, b"", body), header)
    if not all(word.isdigit() and len(word) < 30 for word in set(words)):
        raise damaged(header.name, say("One of its pixels is not a number."))
    if len(words) < header.samples:
        raise cut_off(header.name)
    return list(map(int, words))


def _raw(body: bytes, header: Header) -> Sequence[int]:
    if len(body) < header.raw_size:
        raise cut_off(header.name)
    body = body[: header.raw_size]
    if header.name == "PBM":
        return unpacked_rows(body, 1, header.width)
    return struct.unpack(f">{header.samples}H", body) if header.maximum > 255 else body


def as_pgm(picture: Picture) -> bytes:
    return b"P5\n%d %d\n255\n" % (picture.width, picture.height) + picture.greys


def as_pbm(picture: Picture) -> bytes:
    """A grey under 128 is black."""
    is_black = bytes(grey < 128 for grey in range(256))
    rows = (packed(row.translate(is_black), 1) for row in picture.rows())
    return b"P4\n%d %d\n" % (picture.width, picture.height) + b"".join(rows)
