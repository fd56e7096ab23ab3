"""What the article computes."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

from repetend.algorithms.bits import fibonacci, fibonacci_numbers, fixed, width
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.pointers.families import FAMILIES
from repetend.algorithms.pointers.stream import pointer_bits, run_bits
from repetend.algorithms.steps import result_of
from repetend.api.pointers import pointers
from repetend.engines.pointers.search import written
from repetend.frames import Box, Cell, Placed, Rich, Row, Scene, Span, Table, Tape, Track
from repetend.inputs.library import content_of
from repetend.kit.symbols import Look
from repetend.messages import say, verbatim

from .drawing import Artist, fibonacci_tape
from .examples import PAYING
from .narration import sum_of, terms_of

__all__ = ["fibonacci", "run_bits", "sum_of", "width"]

NOVEL = content_of("moby-dick").decode()
NOVEL_WIDTH = width(len(set(NOVEL)))
SAILOR = verbatim("I always go to sea as a sailor, because")
BACK, COPIED = max(
    (token for token in pointers(NOVEL.split())["tokens"] if isinstance(token, list)),
    key=lambda token: token[1],
)
TIC = PAYING.text
ARTIST = Artist(Look("characters"), len(TIC))

assert len(SAILOR.split()) == COPIED
assert " ".join(NOVEL.split()).count(SAILOR) == 2
assert pointers(TIC)["tokens"] == [*"tictac", [6, 15]]
assert pointers("xyzxyzxyzx")["tokens"] == [*"xyz", [3, 7]]


def pointer(distance: int, length: int) -> Cell:
    return ARTIST.token(Pointer(distance, length))


def cost(distance: int, length: int) -> int:
    return pointer_bits(Pointer(distance, length))


@cache
def bits(text: str) -> int:
    return pointers(text)["bits"]


def grown(family: str, n: int) -> int:
    return bits(FAMILIES[family](n, 1))


def nested(n: int) -> int:
    """How many pointers the start of the Thue-Morse sequence takes."""
    return sum(isinstance(x, list) for x in pointers(FAMILIES["thue-morse"](n, 1))["tokens"])


def code_of(letter: str) -> str:
    alphabet = sorted(set(TIC))
    return fixed(alphabet.index(letter), width(len(alphabet)))


def coding(number: int = 17) -> Iterator[Scene]:
    """The code is filled in from its largest term down."""
    worths, left = list(islice(fibonacci_numbers(), len(fibonacci(number)) - 1)), number
    told = say(
        "Write the Fibonacci numbers in a row, as far as {last}, the largest that fits in "
        "{number}.",
        last=worths[-1],
        number=number,
    )
    yield Scene(told, [fibonacci_tape(number, len(worths), closed=False)])
    for at, worth in reversed(list(enumerate(worths))):
        told = say("{worth} does not fit in {left}, so it gets a 0.", worth=worth, left=left)
        if worth in terms_of(number):
            told = say(
                "{worth} fits in {left}, so it gets a 1. That leaves {left} − {worth} = {rest}.",
                worth=worth,
                left=left,
                rest=left - worth,
            )
            left -= worth
        yield Scene(told, [fibonacci_tape(number, at, closed=False)])
    told = say("Add a closing 1 on the right. The code is {bits}.", bits=fibonacci(number))
    yield Scene(told, [fibonacci_tape(number)])


def coded(number: int) -> Scene:
    return Scene("", [fibonacci_tape(number)])


def whole_stream() -> Scene:
    """A line for each section, so that the stream is in sight at once."""
    _, stream = result_of(written(TIC, 4))
    rows: list[list[str]] = []
    for field in stream.fields:
        if field.label == "type":
            rows.append([])
        rows[-1].append(field.bits)
    names: list[Rich] = [say("6 literals"), pointer(6, 15)]
    table = Table(
        title=say("The stream"),
        head=[say("Section"), say("Type"), say("Length"), say("Literals or distance"), say("Bits")],
        rows=[
            Row(
                kind, [name, kind, length, " ".join(rest), str(len("".join([kind, length, *rest])))]
            )
            for name, (kind, length, *rest) in zip(names, rows, strict=True)
        ],
        align="lllLr",
    )
    return Scene("", [table])


def suffixes(text: str = "banana", chosen: int = 3) -> Scene:
    order = sorted(range(len(text)), key=lambda start: text[start:])
    tracks = []
    for start in order:
        cells = []
        for at, letter in enumerate(text[start:]):
            is_shared = text.startswith(text[start : start + at + 1], chosen)
            cells.append(Placed(f"{start}+{at}", Cell(letter, colour=0 if is_shared else None), at))
        tracks.append(Track(say("position {start}", start=start), cells))
    box = Box("chosen", Span(order.index(chosen), 0, len(text) - chosen - 1))
    tape = Tape(title=say("Sorted suffixes"), tracks=tracks, columns=(0, 12), boxes=[box])
    return Scene("", [tape])


# What the prose says in words.
assert (grown("repetitive", 32), grown("repetitive", 512)) == (21, 27)
assert run_bits(16, 2) < 2 * run_bits(5, 2) + cost(3, 6)
