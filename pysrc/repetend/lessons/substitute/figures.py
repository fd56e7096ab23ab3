"""What the article computes and draws."""

import functools
from dataclasses import replace
from fractions import Fraction
from math import log2

from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.bits import width
from repetend.algorithms.extensible.patterns import Rules
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import decode_list
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Candidate, Scheme, gain
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.photographs import tried
from repetend.algorithms.substitute.pictures import guess
from repetend.api.substitute import LIMIT
from repetend.engines.substitute.greedy import compressed_once
from repetend.frames import Raster, Rich, Row, Scene, Table
from repetend.inputs import Reading
from repetend.inputs.library import content_of
from repetend.kit.reading import picture_text
from repetend.kit.symbols import Look
from repetend.messages import say, verbatim

from .drawing.photograph import Photograph, sizes
from .drawing.stream import FIELDS, Estimate, codes, meaning
from .examples import EXAMPLES, GREY_DAY
from .options import BUDGET, PICTURE_BUDGET

__all__ = ["width"]

LOOK = Look("characters")
TEXT, TALL, ASKED = (
    GREY_DAY.text,
    verbatim("a tall cat;a tall hat;a tall coat;"),
    "abadabbdabcdabdd",
)
NIGHT = EXAMPLES[3].text


def _scheme(text: str, limit: float, *, lossless: bool = False, r: int | None = None) -> Scheme:
    return Scheme(tuple(sorted(set(text))), Rules(), r, Fraction(str(limit)), lossless)


@functools.cache
def run(
    text: str = TEXT, limit: float = 0.2, *, lossless: bool = False, r: int | None = None
) -> Compression:
    scheme = _scheme(text, limit, lossless=lossless, r=r)
    return result_of(compressed_once(text, scheme, int(BUDGET.default)))


def first(compression: Compression) -> Candidate:
    return compression.phases[0].motif


def bits(compression: Compression) -> int:
    return len(encode(compression))


_read = picture_text(content_of("photo"), Reading(), LIMIT)
assert _read
assert _read.picture
PHOTO = Photograph(_read.picture, 16)
_run = compressed_once(PHOTO.digits, _scheme(PHOTO.digits, 0.5), int(PICTURE_BUDGET.default))
TRIAL, PIXELS = tried(result_of(_run), PHOTO.picture.width), len(PHOTO.digits)

DAY, COMMA = (phase.motif for phase in run().phases)
ESTIMATE, COAT = Estimate.of(run()), first(run(TALL))
ASKED_GAIN = round(sum(gain(4, 0, 4, 16, 4, len(ASKED), _scheme(ASKED, 1))))
FLAGGED = round(first(run(r=256)).gain)
ASKED_GREY = guess(3, {2: 1, 5: 7})


def mended() -> Scene:
    holes, restored = PHOTO.with_holes(TRIAL.run.lost()), PHOTO.restored(TRIAL.restored)
    return Scene("", [Raster(title="", before=holes, after=replace(restored, marks="", marked=""))])


def beside_zlib() -> Scene:
    return Scene("", [sizes(PHOTO, len(TRIAL.stream))])


def first_fields() -> Scene:
    """As far as the end of the motif of phase 2."""
    scheme, reader = run().scheme, BitReader(encode(run()))
    result_of(decode_list(reader, scheme))
    rows = []
    for field in reader.fields[:8]:
        means: Rich = meaning(LOOK, scheme, field)
        if field.label == "phases":
            means = say("{code}, so {phases} phases", code=field.value, phases=field.value - 1)
        elif field.label == "length":
            means = say("{code}, so length {length}", code=field.value, length=field.value - 1)
        rows.append(Row(str(field.start), [field.bits, FIELDS[field.label], means]))
    head = [say("Bits"), say("Field"), say("Means")]
    table = Table(title=say("The stream begins"), head=head, rows=rows, align="llL")
    return Scene("", [table, codes(LOOK, scheme, None)])


# What the prose says in words.
assert (len(TEXT), len(set(TEXT)), len(set(TALL)), len(TALL)) == (32, 8, 8, 34)
assert [x.pattern.written() for x in (DAY, COMMA, COAT)] == verbatim(
    ["gr.y day", ", a ", "a tall -at;"]
)
assert (DAY.covered, DAY.on_gaps, [at for at, _ in DAY.kept]) == (24, 3, [0, 12, 24])
assert DAY.terms[:3] == (72, -27, -(15 + log2(3)))
assert (COMMA.terms[:3], COMMA.gain, run().left) == ((24, -14, -7), 3, [])
assert (COAT.covered, COAT.pattern.size(), COAT.terms.dashes) == (34, 11, -3)
assert first(run(r=256)).terms[:3] == (96, -27, -27)
assert 96 - DAY.gain < 128 - FLAGGED
assert first(run(lossless=True)).pattern == DAY.pattern
assert encode(run()).startswith("0011111011")
assert PHOTO.zlib_bits < len(TRIAL.stream) < PHOTO.plain_bits
