"""The reader decodes a field: a length that was sent plus 1, or a position of unmarked width."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.bits import fibonacci, fibonacci_numbers, fixed
from repetend.algorithms.extensible.patterns import Item
from repetend.algorithms.substitute.decoder import Symbols
from repetend.algorithms.substitute.gain import Scheme
from repetend.frames import Box, Cell, Placed, Question, Rich, Scene, Span, Tape, Track
from repetend.kit import counts
from repetend.kit.answers import position, whole
from repetend.kit.extensible import named
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.kit.streams import stream_tape
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say

from ..drawing.stream import FIELDS, meaning, rebuilt_cell

BITS_AHEAD = 10
LONGEST_LENGTH = 87  # Its code is the last that fits in those bits.


def which_length(look: Look, reader: BitReader, scheme: Scheme) -> Question | None:
    field, ahead = reader.fields[-1], _ahead(reader)
    length = field.value - 1
    if length > LONGEST_LENGTH:
        return None
    means = partial(meaning, look, scheme)
    stream = stream_tape(reader.fields[:1], None, means, View(), FIELDS, active=0)
    stream = replace(stream, title=say("How the number of phases was sent"), note="")
    worths = Track(
        say("Worth"),
        [
            Placed(f"worth{at}", Cell(str(worth), "text", mark="faint"), at)
            for at, worth in enumerate(islice(fibonacci_numbers(), len(ahead)))
        ],
    )

    def played_out(given: int) -> Scene:
        code = fibonacci(given + 1)
        told = say(
            "A length of {length} is sent as {number}, whose code is {code}. But the field in the "
            "stream is {bits}.",
            length=given,
            number=given + 1,
            code=code,
            bits=field.bits,
        )
        slips = {
            int(field.bits, 2): say("These bits are not binary."),
            field.value: say("You read the code well, but the encoder had added 1."),
        }
        bits = _compared(ahead, code, len(field.bits), worths)
        return Scene(passage(slips.get(given, ""), told), [bits, stream])

    if scheme.dictionary_size:
        prompt = say("How many symbols and pointers did the phases leave?")
    else:
        prompt = say("How many symbols did the phases leave?")
    told = say(
        "Next comes the length of what the phases left. It could be 0, so it is sent just as the "
        "number of phases was, in the Fibonacci code."
    )
    why = say(
        "The length is {length}. The field is {bits}, since it ends at the first two 1s in a row. "
        "Without the closing 1, its bits are worth {value}. The code cannot write 0, so the "
        "encoder added 1, which we take off.",
        length=length,
        bits=field.bits,
        value=field.value,
    )
    scene = Scene(told, [_next_bits(ahead, worths), stream])
    return ask_for("length", prompt, scene, whole(0, LONGEST_LENGTH), [length], why, played_out)


def which_position(
    look: Look, reader: BitReader, text: Symbols, motif: Sequence[Item]
) -> Question | None:
    """It is asked when a position is wider than the last one was. A 0 reads alike at any width."""
    *earlier, field = reader.fields
    last = next((one for one in reversed(earlier) if one.label == "position"), None)
    if not field.value or (last and len(last.bits) == len(field.bits)):
        return None
    size, ahead, name = len(field.bits), _ahead(reader), named(look, motif, 24)
    cells = [(str(at), rebuilt_cell(look, symbol)) for at, symbol in enumerate(text)]
    places = _text([*cells, (str(len(text)), Cell("▯", mark="faint"))], text)
    if places.pager:
        return None

    def played_out(given: int) -> Scene:
        piece = [
            (f"new{at}", replace(_item(look, x), colour=name.colour)) for at, x in enumerate(motif)
        ]
        tried = _text(
            [*cells[:given], *piece, *cells[given:]],
            text,
            (given, given + len(piece) - 1, "solid", name.colour),
        )
        told = say(
            "Position {position} would be written {code}, but the next {size} are {bits}.",
            position=given,
            code=fixed(given, size),
            size=counts.bits(size),
            bits=field.bits,
        )
        widths = [n for n in range(max(1, size - 2), size + 3) if int(ahead[:n], 2) == given]
        if widths:
            told = say(
                "Reading {yours} would give {position}. But {places} places need {size}, so the "
                "field is {bits}.",
                position=given,
                yours=counts.bits(min(widths, key=lambda n: abs(n - size))),
                places=len(text) + 1,
                size=counts.bits(size),
                bits=field.bits,
            )
        return Scene(told, [_compared(ahead, fixed(given, size), size), tried], split=0.42)

    told = say(
        "The text has {symbols} so far. Next comes a position for {motif}, in binary. Nothing "
        "marks where that field ends.",
        symbols=counts.symbols(len(text)),
        motif=name,
    )
    why = say(
        "It goes in at {position}. It could go before any symbol or at the end, which makes "
        "{places} places. A position takes just enough bits to tell them apart, here {size}, and "
        "those read {bits}.",
        position=field.value,
        places=len(text) + 1,
        size=size,
        bits=field.bits,
    )
    pointing = pointable(places, {str(at): at for at in range(len(text) + 1)})
    return ask_for(
        "position-end" if field.value == len(text) else "position",
        say("At which position does the motif go in? First work out how many bits to read."),
        Scene(told, [_next_bits(ahead), replace(pointing, note=say("▯ is the end"))], split=0.42),
        position(0, len(text)),
        [field.value],
        why,
        played_out,
    )


def _item(look: Look, item: Item) -> Cell:
    return look.cell(item) if isinstance(item, str) else Cell("?")


def _text(cells: Sequence[tuple[str, Cell]], text: Symbols, *new: Stretch) -> Tape:
    columns = columns_that_fit([symbol or "?" for symbol in text], 0, 20)
    shape = paragraph_shape(len(cells), columns)
    title = say("The rebuilt text")
    return paragraph(
        title,
        len(cells),
        cells.__getitem__,
        View(),
        focus=new[0][0] if new else 0,
        stretches=new,
        shape=shape,
    )


def _ahead(reader: BitReader) -> str:
    start = reader.fields[-1].start
    return reader.bits[start : start + BITS_AHEAD]


def _track(key: str, label: Rich, bits: str, expected: str = "") -> Track:
    """A bit that is not the expected one is marked."""
    cells = [
        Placed(
            f"{key}{at}", Cell(bit, mark="" if expected[at : at + 1] in ("", bit) else "bad"), at
        )
        for at, bit in enumerate(bits)
    ]
    return Track(label, cells)


def _next_bits(ahead: str, *above: Track) -> Tape:
    tracks = [*above, _track("bit", say("Stream"), ahead)]
    return Tape(title=say("The next bits"), tracks=tracks, columns=(0, BITS_AHEAD))


def _compared(ahead: str, code: str, size: int, *above: Track) -> Tape:
    """The reader's answer as bits, under those of the stream, with the field outlined."""
    tape = _next_bits(ahead, *above)
    return replace(
        tape,
        tracks=[*tape.tracks, _track("yours", say("Yours"), code, ahead)],
        boxes=[Box("field", Span(len(above), 0, size - 1))],
    )
