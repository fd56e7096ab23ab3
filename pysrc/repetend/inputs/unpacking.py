"""The content of a gzip. However large it unpacks, only its start is taken."""

import re
import zlib

from repetend.errors import InputError
from repetend.messages import say

MOST_BYTES = 16 << 20
BYTES_TO_FETCH = MOST_BYTES + (1 << 20)  # A gzip can be a little larger than its content.
SIGNATURE = b"\x1f\x8b\x08"
PADDING = re.compile(rb"\0*")


def is_gzip(data: bytes, at: int = 0) -> bool:
    """One that is cut off inside its signature counts too."""
    return data[at : at + 3] in (SIGNATURE, SIGNATURE[:2])


def gunzip(data: bytes) -> tuple[bytes, str]:
    """The content of all its members, and the words for the note."""
    content = bytearray()
    at = 0
    while is_gzip(data, at):
        at = _unpack_member(data, at, content)
        if len(content) > MOST_BYTES:
            return bytes(content), "gzip"
        if padding := PADDING.match(data, at):
            at = padding.end()
    return bytes(content), say("gzip (stray bytes after its end are left out)") if data[
        at:
    ] else "gzip"


def _unpack_member(data: bytes, at: int, content: bytearray) -> int:
    """Add one member to the content, and return where it ends."""
    member = zlib.decompressobj(16 + zlib.MAX_WBITS)
    size = 256  # It starts small, since zlib copies whatever it is given past a member's end.
    while not member.eof and len(content) <= MOST_BYTES:
        piece = data[at : at + size]
        if not piece:
            raise InputError(say("The gzip file is cut off. Download or copy it again."))
        try:
            content += member.decompress(piece, MOST_BYTES + 1 - len(content))
        except zlib.error:
            raise InputError(say("The gzip file is damaged. Download or copy it again.")) from None
        at, size = at + len(piece), 2 * size
    return at - len(member.unused_data)
