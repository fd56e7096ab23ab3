"""The readers and writers of pictures, held to Pillow."""

import gzip
import io
import random
import struct
import tracemalloc
import zlib
from base64 import b64decode

import pytest
from PIL import Image

import repetend
from repetend import InputError, read_picture
from repetend.algorithms.picture import Picture
from repetend.inputs.pictures import WRITERS
from repetend.inputs.pictures.scaling import shrunk
from repetend.kit.rasters import layer
from repetend.page.pictures import fitted
from support import real_input

SIZES = [(1, 1), (3, 2), (5, 9), (17, 11)]
KINDS = {0: (1, 2, 4, 8, 16), 2: (8, 16), 3: (1, 2, 4, 8), 4: (8, 16), 6: (8, 16)}
CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
# The pass that each pixel of an 8 × 8 tile belongs to.
ADAM7 = "16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777".split()  # noqa: SIM905


def png_of(header, *chunks):
    parts = [(b"IHDR", struct.pack(">IIBBBBB", *header)), *chunks, (b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        len(body).to_bytes(4) + name + body + zlib.crc32(name + body).to_bytes(4)
        for name, body in parts
    )


def random_png(dice, size, kind, depth, interlaced):
    """Pillow writes few kinds. But any bytes are a valid row, under any of the five filters."""
    width, height = size
    lines = b""
    for number in "1234567" if interlaced else [None]:
        for y in range(height):
            count = sum(number in (None, ADAM7[y % 8][x % 8]) for x in range(width))
            if count:
                row = dice.randbytes((count * CHANNELS[kind] * depth + 7) // 8)
                lines += bytes([dice.randrange(5)]) + row
    stream = zlib.compress(lines)
    palette = (
        [(b"PLTE", dice.randbytes(3 << depth)), (b"tRNS", dice.randbytes(2))] if kind == 3 else []
    )
    pixels = [(b"IDAT", stream[:5]), (b"IDAT", stream[5:])]
    return png_of((width, height, depth, kind, 0, 0, interlaced), *palette, *pixels)


def by_pillow(content):
    image = Image.open(io.BytesIO(content))
    if image.mode.startswith("I"):
        return [value / 257 for value in image.get_flattened_data()]
    white = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(white, image.convert("RGBA")).convert("L").tobytes()


def check_against_pillow(content, slack=0):
    picture = read_picture(content)
    assert (picture.width, picture.height) == Image.open(io.BytesIO(content)).size
    pairs = zip(picture.greys, by_pillow(content), strict=True)
    assert max(abs(ours - theirs) for ours, theirs in pairs) <= slack


@pytest.mark.parametrize("interlaced", [0, 1])
@pytest.mark.parametrize(("kind", "depth"), [(k, d) for k in KINDS for d in KINDS[k]])
def test_every_kind_of_png_is_read_as_pillow_reads_it(kind, depth, interlaced):
    dice = random.Random(1)
    rounds = kind >= 3 or (kind, depth) == (0, 16)
    for size in SIZES:
        check_against_pillow(random_png(dice, size, kind, depth, interlaced), slack=int(rounds))


@pytest.mark.parametrize(
    ("kind", "depth", "row", "clear", "greys"),
    [
        (0, 2, b"\x18", b"\0\1", [0, 255, 170]),
        (0, 8, b"\5\6\7", b"\0\6", [5, 255, 7]),
        (0, 16, b"\5\1\5\2\6\1", b"\5\1", [255, 5, 6]),
        (2, 8, b"\1\1\1\1\1\2\2\2\2", b"\0\1\0\1\0\1", [255, 1, 2]),
    ],
)
def test_a_colour_that_is_transparent_is_white(kind, depth, row, clear, greys):
    pixels = b"IDAT", zlib.compress(b"\0" + row)
    content = png_of((3, 1, depth, kind, 0, 0, 0), (b"tRNS", clear), pixels)
    assert list(read_picture(content).greys) == greys


def netpbm_of(dice, size, number, maximum):
    width, height = size
    count = width * height * (3 if number in (3, 6) else 1)
    samples = [dice.randint(0, maximum) for _ in range(count)]
    header = f"P{number}\n# a remark\n{width} {height}\n" + f"{maximum}\n" * (number not in (1, 4))
    if number <= 3:
        return (header + " ".join(map(str, samples))).encode()
    if number == 4:
        return header.encode() + dice.randbytes((width + 7) // 8 * height)
    return header.encode() + b"".join(value.to_bytes(1 + (maximum > 255)) for value in samples)


@pytest.mark.parametrize(
    ("number", "maximum"),
    [(1, 1), (4, 1), *((n, most) for n in (2, 3, 5, 6) for most in (1, 15, 255, 1000, 65535))],
)
def test_every_kind_of_netpbm_is_read_as_pillow_reads_it(number, maximum):
    dice = random.Random(1)
    for size in SIZES:
        check_against_pillow(netpbm_of(dice, size, number, maximum), slack=0.51)


PLAIN = "P1\n3 2\n1 0 1\n0 1 1\n"


@pytest.mark.parametrize(
    "content",
    [
        b"P1 3 2 101011",
        b"P1\n3 # wide\n2\n101 # a row\n011",
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace("\n", "\r").encode(),
        PLAIN.encode("utf-16"),
        f"\n{PLAIN}{PLAIN}".encode(),
        gzip.compress(PLAIN.encode()),
        b"P5\r\n3 2\r\n255\r\n\0\xff\0\xff\0\0",
    ],
)
def test_a_picture_is_the_same_however_it_was_saved(content):
    assert read_picture(content) == Picture(3, 2, b"\0\xff\0\xff\0\0")


@pytest.mark.parametrize("extension", WRITERS)
def test_pillow_and_we_read_what_we_write(extension):
    for width, height in SIZES:
        greys = random.Random(1).randbytes(width * height)
        content = WRITERS[extension](Picture(width, height, greys))
        wanted = bytes(255 * (grey >= 128) for grey in greys) if extension == ".pbm" else greys
        assert by_pillow(content) == wanted
        assert read_picture(content) == Picture(width, height, wanted)


def samples():
    dice = random.Random(2)
    return [
        random_png(dice, (5, 3), 3, 2, 1),
        *(
            netpbm_of(dice, (9, 2), number, most)
            for number, most in [(1, 1), (2, 9), (4, 1), (5, 255)]
        ),
    ]


@pytest.mark.parametrize("content", samples(), ids=lambda content: repr(content[:2]))
def test_a_file_that_is_cut_anywhere_is_refused(content):
    for size in range(4, len(content)):
        with pytest.raises(InputError, match="cut off"):
            read_picture(content[:size])


@pytest.mark.parametrize("content", samples(), ids=lambda content: repr(content[:2]))
def test_a_damaged_file_gives_a_whole_picture_or_one_line(content):
    dice, refusals = random.Random(3), []
    for at in list(range(len(content))) * 3:
        try:
            picture = read_picture(content[:at] + dice.randbytes(1) + content[at + 1 :])
            assert len(picture.greys) == picture.width * picture.height
        except InputError as error:
            refusals.append(str(error))
    assert refusals
    assert not any("\n" in line for line in refusals)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (png_of((90_000, 90_000, 8, 0, 0, 0, 0)), "90,000 × 90,000 pixels.*Scale it down"),
        (b"P4\n90000 90000\n\0", "90,000 × 90,000 pixels.*Scale it down"),
        (b"P1\n%d 1\n0 1" % 10**25, "Scale it down"),
        (b"P5\n2000 2000\n255\n\0", "cut off"),
        (png_of((2000, 2000, 16, 6, 0, 0, 0), (b"IDAT", zlib.compress(b"\0"))), "fewer pixels"),
        (png_of((1, 1, 8, 0, 0, 0, 0), (b"IDAT", zlib.compress(bytes(2**22)))), "more pixels"),
        (png_of((1, 1, 3, 0, 0, 0, 0)), "no kind of PNG"),
        (b"P5\n0 3\n255\n", "no pixels"),
        (b"P2\n2 1\n9\n3 10", "over the greatest"),
        (b"\xff\xd8\xff\xe0\0\0", "not a PBM, PGM or PNG"),
        ("P1 1 1 1", "type str"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_without_taking_the_memory_that_it_claims(content, cause):
    tracemalloc.start()
    with pytest.raises(InputError, match=cause):
        read_picture(content)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 500_000


def test_a_plain_picture_is_no_text_but_a_text_may_begin_like_one():
    with pytest.raises(InputError, match="This is an image"):
        repetend.read(PLAIN.encode())
    assert repetend.read(b"P1 3 2 are the rooms") == "P1 3 2 are the rooms"


def test_a_smaller_copy_is_the_one_that_pillow_makes():
    picture = Picture(12, 9, random.Random(1).randbytes(108))
    theirs = Image.frombytes("L", (12, 9), picture.greys).reduce(3).tobytes()
    ours = shrunk(picture, 20)
    assert (ours.width, ours.height) == (4, 3)
    assert max(abs(one - other) for one, other in zip(ours.greys, theirs, strict=True)) <= 1
    assert shrunk(Picture(1, 108, picture.greys), 20).height == 18


def test_the_page_scales_a_picture_down_and_says_so():
    content = b"P5\n6 4\n255\n" + bytes(24)
    assert fitted(content, 24) == (content, "")
    smaller, note = fitted(content, 23)
    assert read_picture(smaller) == Picture(3, 2, bytes(6))
    assert "from 6 × 4 to 3 × 2" in note
    decoded = content.replace(b"P5\n", b"P5\n# decoded from 600 400\n")
    assert "from 600 × 400 to 6 × 4" in fitted(decoded, 24)[1]


@pytest.mark.parametrize(("count", "depth"), [(1, 1), (2, 1), (3, 2), (16, 4), (17, 8)])
def test_a_layer_holds_every_grey_in_few_bits(count, depth):
    greys = bytes(at % count * 15 for at in range(21))
    packed = layer("", Picture(7, 3, greys))
    bits = "".join(f"{byte:08b}" for byte in b64decode(packed.pixels))
    indices = [int(bits[at * depth : (at + 1) * depth], 2) for at in range(21)]
    assert (packed.depth, bytes(packed.palette[index] for index in indices)) == (depth, greys)


def test_the_library_has_a_page_of_print_and_a_photograph():
    page, photo = (read_picture(real_input(name)) for name in ("page", "photo"))
    assert (page.width, page.height, set(page.greys)) == (512, 384, {0, 255})
    assert 0.05 < page.greys.count(0) / len(page.greys) < 0.2
    assert (photo.width, len({grey // 16 for grey in photo.greys})) == (128, 16)
