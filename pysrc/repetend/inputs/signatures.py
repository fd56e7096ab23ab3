"""Formats that are not plain text, known by their whole signatures."""

import re

from repetend.messages import say

from .pictures import netpbm
from .refusals import ImageError, NotTextError

SAVE_AS_TEXT = say("Save it as plain text (.txt), or paste its text.")
UNPACK = say("Unpack it, and open the text file inside.")
OPEN_TEXT = say("Open a text file, or read it as bytes.")
EXPORT = say("Export its sequences as FASTA.")

# A text may begin with the same letters as a signature, but it has no such bytes after them.
BINARY = rb"(?=.{0,1000}?[\0-\x08])"
ZIP = rb"PK\x03\x04"
RARER_IMAGES = (
    rb"RIFF....WEBP" + BINARY,
    rb"BM....\0\0\0\0....[\x0c\x10\x28\x34\x38\x40\x6c\x7c]\0\0\0",
    rb"II[*+]\0|MM\0[*+]",
    rb"\0\0\0.ftyp(hei[cx]|mif1|avi[fs])",
    rb"P[456]\s(#[^\n]*\n)?\d+\s\d+\s(?=.{0,1000}?[\0-\x08]|255\s[\x7f-\xff])",
    rb"P[56]\n(#[^\n]*\n)?\d+ \d+\n255\n",
)
AN_IMAGE = say("This is an image, not plain text.")
IMAGES = (
    (rb"\x89PNG\r\n\x1a\n", say("This is a PNG image, not plain text.")),
    (rb"\xff\xd8\xff[\xc0-\xfe](\Z|" + BINARY + b")", say("This is a JPEG image, not plain text.")),
    (rb"GIF8[79]a" + BINARY, say("This is a GIF image, not plain text.")),
    (b"|".join(RARER_IMAGES), AN_IMAGE),
)
ARCHIVES = (
    rb"BZh[1-9](1AY&SY" + BINARY + rb"|\x17rE8P\x90)",
    rb"\xfd7zXZ\0|7z\xbc\xaf\x27\x1c|\x28\xb5\x2f\xfd|Rar!\x1a\x07|\x1f\x9d[\x89-\x90]",
    rb".{257}ustar(\x0000|  \0)",
)
NOT_TEXT = (
    (rb"%PDF-\d\.\d(?![ ,:]+[A-Za-z])", say("This is a PDF, not plain text."), SAVE_AS_TEXT),
    (
        rb"RIFF....(WAVE|AVI )" + BINARY + rb"|\0\0\0.ftyp|OggS\0|ID3[\2-\4]\0",
        say("This is a recording, not plain text."),
        OPEN_TEXT,
    ),
    (ZIP + rb".*word/document\d*\.xml", say("This is a Word file, not plain text."), SAVE_AS_TEXT),
    (
        ZIP + rb".*xl/workbook\.",
        say("This is an Excel file, not plain text."),
        say("Save it as CSV or as plain text."),
    ),
    (
        ZIP + rb".*ppt/presentation\.xml",
        say("This is a PowerPoint file, not plain text."),
        SAVE_AS_TEXT,
    ),
    (
        ZIP + rb".{26}mimetype",
        say("This is an OpenDocument or EPUB file, not plain text."),
        SAVE_AS_TEXT,
    ),
    (ZIP + rb"|PK\x05\x06", say("This is a zip archive, not plain text."), UNPACK),
    (
        rb"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
        say("This is an old Word or Excel file, not plain text."),
        SAVE_AS_TEXT,
    ),
    (
        rb"\{\\rtf\d(\s*[\\{]|.*\}[\s\0]{0,9}\Z)",
        say("This is a rich text (RTF) file, not plain text."),
        SAVE_AS_TEXT,
    ),
    (b"|".join(ARCHIVES), say("This is an archive, not plain text."), UNPACK),
    (rb"\x1f\x8b\x08", say("This is a gzip inside a gzip, not plain text."), UNPACK),
    (
        rb"BAM\x01|CRAM[\1-\4][\0\1]|BCF\x02",
        say("This is a BAM, CRAM or BCF file, not plain text."),
        EXPORT,
    ),
    (
        rb"ABIF\0|\.sff\0\0\0\x01|\.scf\0",
        say("This is a sequencer's trace, not plain text."),
        EXPORT,
    ),
    (rb"\x43\x27\x41\x1a|\x1a\x41\x27\x43", say("This is a 2bit file, not plain text."), EXPORT),
    (rb"\t\0\0\0\x0eSnapGene", say("This is a SnapGene file, not plain text."), EXPORT),
)


def is_image(data: bytes) -> bool:
    return any(re.match(signature, data, re.DOTALL) for signature, _ in IMAGES)


def refuse_unless_text(data: bytes) -> None:
    for signature, cause in IMAGES:
        if re.match(signature, data, re.DOTALL):
            raise ImageError(cause, OPEN_TEXT)
    if netpbm.format_of(data):
        raise ImageError(AN_IMAGE, OPEN_TEXT)
    for signature, cause, remedy in NOT_TEXT:
        if re.match(signature, data, re.DOTALL):
            raise NotTextError(cause, remedy)
