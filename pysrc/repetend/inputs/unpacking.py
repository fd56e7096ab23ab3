"""What a file is, by its first bytes. However large it unpacks, only its start is taken."""

import gzip
import io
import re
import zlib

from ..errors import InputError

MOST_BYTES = 16 << 20
BYTES_TO_FETCH = MOST_BYTES + (1 << 20)  # A gzip can be a little larger than its content.

SAVE_AS_TEXT = "Save it as plain text (.txt), or paste its text."
UNPACK = "Unpack it, and open the text file inside."
PICTURE = "Open a text file, or read it as bytes."
NOT_TEXT = (
    (rb"%PDF-\d", "a PDF", SAVE_AS_TEXT),
    (rb"\x89PNG", "a PNG image", PICTURE),
    (rb"\xff\xd8\xff", "a JPEG image", PICTURE),
    (rb"GIF8[79]a", "a GIF image", PICTURE),
    (rb"RIFF....WEBP|BM....\0\0\0\0|II\*\0|MM\0\*|\0\0\0.ftyp(hei|avi)", "an image", PICTURE),
    (rb"PK\x03\x04.*word/", "a Word file", SAVE_AS_TEXT),
    (rb"PK\x03\x04.*xl/workbook", "an Excel file", "Save it as CSV or as plain text."),
    (rb"PK\x03\x04.{26}mimetype", "an OpenDocument or EPUB file", SAVE_AS_TEXT),
    (rb"PK(\x03\x04|\x05\x06)", "a zip archive", UNPACK),
    (rb"\xd0\xcf\x11\xe0", "an old Word or Excel file", SAVE_AS_TEXT),
    (rb"\{\\rtf\d", "a rich text (RTF) file", SAVE_AS_TEXT),
    (rb"BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!\x1a|.{257}ustar", "an archive", UNPACK),
    (rb"\x1f\x8b", "a gzip inside a gzip", UNPACK),
)


def is_gzip(data: bytes) -> bool:
    return data.startswith(b"\x1f\x8b")


def gunzip(data: bytes) -> bytes:
    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_BYTES + 1)
    except EOFError:
        raise InputError("The gzip file is cut off. Download or copy it again.") from None
    except (OSError, zlib.error):
        raise InputError("The gzip file is damaged. Download or copy it again.") from None


def refuse_unless_text(data: bytes) -> None:
    for signature, kind, remedy in NOT_TEXT:
        if re.match(signature, data, re.DOTALL):
            raise InputError(f"This is {kind}, not plain text. {remedy}")
