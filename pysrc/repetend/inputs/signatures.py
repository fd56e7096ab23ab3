"""Formats that are not plain text, known by their whole signatures."""

import re

from .refusals import NotTextError

SAVE_AS_TEXT = "Save it as plain text (.txt), or paste its text."
UNPACK = "Unpack it, and open the text file inside."
OPEN_TEXT = "Open a text file, or read it as bytes."
EXPORT = "Export its sequences as FASTA."

# A text may begin with the same letters as a signature, but it has no such bytes after them.
BINARY = rb"(?=.{0,1000}?[\0-\x08])"
ZIP = rb"PK\x03\x04"
IMAGES = (
    rb"RIFF....WEBP" + BINARY,
    rb"BM....\0\0\0\0....[\x0c\x10\x28\x34\x38\x40\x6c\x7c]\0\0\0",
    rb"II[*+]\0|MM\0[*+]",
    rb"\0\0\0.ftyp(hei[cx]|mif1|avi[fs])",
    rb"P[456]\s(#[^\n]*\n)?\d+\s\d+\s(?=.{0,1000}?[\0-\x08]|255\s)",
)
ARCHIVES = (
    rb"BZh[1-9](1AY&SY" + BINARY + rb"|\x17rE8P\x90)",
    rb"\xfd7zXZ\0|7z\xbc\xaf\x27\x1c|\x28\xb5\x2f\xfd|Rar!\x1a\x07|\x1f\x9d[\x89-\x90]",
    rb".{257}ustar(\x0000|  \0)",
)
NOT_TEXT = (
    (rb"%PDF-\d\.\d(?![ ,:]+[A-Za-z])", "a PDF", SAVE_AS_TEXT),
    (rb"\x89PNG\r\n\x1a\n", "a PNG image", OPEN_TEXT),
    (rb"\xff\xd8\xff[\xc0-\xfe](\Z|" + BINARY + b")", "a JPEG image", OPEN_TEXT),
    (rb"GIF8[79]a" + BINARY, "a GIF image", OPEN_TEXT),
    (b"|".join(IMAGES), "an image", OPEN_TEXT),
    (
        rb"RIFF....(WAVE|AVI )" + BINARY + rb"|\0\0\0.ftyp|OggS\0|ID3[\2-\4]\0",
        "a recording",
        OPEN_TEXT,
    ),
    (ZIP + rb".*word/document\d*\.xml", "a Word file", SAVE_AS_TEXT),
    (ZIP + rb".*xl/workbook\.", "an Excel file", "Save it as CSV or as plain text."),
    (ZIP + rb".*ppt/presentation\.xml", "a PowerPoint file", SAVE_AS_TEXT),
    (ZIP + rb".{26}mimetype", "an OpenDocument or EPUB file", SAVE_AS_TEXT),
    (ZIP + rb"|PK\x05\x06", "a zip archive", UNPACK),
    (rb"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old Word or Excel file", SAVE_AS_TEXT),
    (rb"\{\\rtf\d(\s*[\\{]|.*\}[\s\0]{0,9}\Z)", "a rich text (RTF) file", SAVE_AS_TEXT),
    (b"|".join(ARCHIVES), "an archive", UNPACK),
    (rb"\x1f\x8b\x08", "a gzip inside a gzip", UNPACK),
    (rb"BAM\x01|CRAM[\1-\4][\0\1]|BCF\x02", "a BAM, CRAM or BCF file", EXPORT),
    (rb"ABIF\0|\.sff\0\0\0\x01|\.scf\0", "a sequencer's trace", EXPORT),
    (rb"\x43\x27\x41\x1a|\x1a\x41\x27\x43", "a 2bit file", EXPORT),
    (rb"\t\0\0\0\x0eSnapGene", "a SnapGene file", EXPORT),
)


def refuse_unless_text(data: bytes) -> None:
    for signature, kind, remedy in NOT_TEXT:
        if re.match(signature, data, re.DOTALL):
            raise NotTextError(f"This is {kind}, not plain text.", remedy)
