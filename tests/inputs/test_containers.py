import bz2
import gzip
import io
import lzma
import tarfile

import pytest

import repetend
from repetend import InputError
from repetend.inputs import Reading, read

PACKED = gzip.compress(b"tra la la")


def tarred(layout):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w", format=layout) as archive:
        archive.addfile(tarfile.TarInfo("notes.txt"))
    return file.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        "x" * 256 + "mustard and cress",
        "x" * 256 + "mustar  and cress",
        "GIF89a is the later of two versions.",
        "%PDF-1.7 is how such a file begins.",
        "BZh91AY is no word.",
        "RIFF of WEBP",
        "P4 100 200 255 is a row of marks.",
        "RIFF on WAVE after wave",
        r"{\rtf1 starts rich text",
    ],
    ids=lambda text: text[-20:],
)
def test_a_text_with_part_of_a_signature_is_text(text):
    assert repetend.read(text.encode()) == text


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        *((tarred(way), "an archive") for way in (tarfile.GNU_FORMAT, tarfile.PAX_FORMAT)),
        (gzip.compress(tarred(tarfile.USTAR_FORMAT)), "an archive"),
        (bz2.compress(b"abc"), "an archive"),
        (bz2.compress(b""), "an archive"),
        (lzma.compress(b"abc"), "an archive"),
        (gzip.compress(PACKED), "a gzip inside a gzip"),
        (gzip.compress(b"BAM\x01\0\0\0\0"), "a BAM"),
        (b"P5\n2 1\n255\nxy", "an image"),
        (b"P5 2 1 255 \xc8\xc8", "an image"),
        (b"GIF89a\x01\0\x01\0", "a GIF image"),
        (rb"{\rtf1\ansi hello}", "a rich text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_whole_signature_is_refused_by_name(data, kind):
    with pytest.raises(InputError, match=f"This is {kind}"):
        repetend.read(data)


@pytest.mark.parametrize("tail", [b"\n", b"<html>junk", b"\0\0\0junk", b"\x1f"])
def test_a_gzip_with_stray_bytes_after_it_gives_its_content(tail):
    text = read(PACKED + PACKED + tail, Reading(), 99)
    assert text.symbols == "tra la la" * 2
    assert text.note == "gzip (stray bytes after its end are left out), 18 characters"


def test_a_gzip_may_be_padded_but_not_damaged_or_cut_off():
    assert read(PACKED + bytes(512), Reading(), 99).note == "gzip, 9 characters"
    with pytest.raises(InputError, match="damaged"):
        repetend.read(PACKED[:-8] + bytes(8))
    for size in range(2, len(PACKED)):
        with pytest.raises(InputError, match="cut off"):
            repetend.read(PACKED + PACKED[:size])
