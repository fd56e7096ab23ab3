"""Writing and reading the Fibonacci code, and the size of a pointer's section."""

from dataclasses import replace
from itertools import islice

from repetend.algorithms.bits import fibonacci, fibonacci_numbers
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.pointers.stream import pointer_bits
from repetend.frames import Box, Cell, Mark, Panel, Placed, Question, Rich, Scene, Span, Tape, Track
from repetend.kit import answers, counts
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..drawing import FIELDS, section_layout
from ..narration import sum_of, terms_of

WORTHS = tuple(islice(fibonacci_numbers(), 12))
LARGEST = 54  # Its code has nine bits, which is enough to do by hand.


def which_code(number: int, told: Rich, stream: Panel) -> Question | None:
    if not 4 <= number <= LARGEST:
        return None

    def played_out(bits: str) -> Scene:
        return Scene(_as_decoded(bits, number), [stream, _under_worths(bits)], split=0.5)

    why = say(
        "{number} = {terms}, so its code is {bits}. Take the largest Fibonacci number that fits, "
        "again and again. Write the bits from the smallest up, and close with a 1.",
        number=number,
        terms=sum_of(number),
        bits=fibonacci(number),
    )
    return ask_for(
        "code: sum" if len(terms_of(number)) > 1 else "code: single",
        say("What is {number} in the Fibonacci code, with its closing bit?", number=number),
        Scene(told, [stream, _under_worths("")], split=0.5),
        answers.bits(len(WORTHS)),
        [fibonacci(number)],
        why,
        played_out,
    )


def which_length(number: int, unread: str, stream: Panel) -> Question | None:
    if not 2 <= number <= LARGEST:
        return None
    code, ahead = fibonacci(number), _under_worths(unread[: len(WORTHS)], is_read=False)

    def played_out(given: int) -> Scene:
        own = fibonacci(given)
        cells = [
            Placed(f"own{at}", Cell(bit, mark="good" if unread[at : at + 1] == bit else "bad"), at)
            for at, bit in enumerate(own)
        ]
        told = say(
            "A length of {given} would be written {bits}, but the stream goes on with {code}.",
            given=given,
            bits=own,
            code=code,
        )
        closing = say("The closing 1 is worth nothing.")
        told = passage(told, closing if given == number + WORTHS[len(code) - 1] else "")
        compared = replace(ahead, tracks=[*ahead.tracks, Track(say("Yours"), cells)])
        return Scene(told, [stream, compared], split=0.5)

    why = say(
        "The length is {terms}, from the bits {code}. A number ends at the first 11, and the "
        "last of those two bits only closes it.",
        terms=f"{sum_of(number)} = {number}" if len(terms_of(number)) > 1 else str(number),
        code=code,
    )
    return ask_for(
        "length",
        say("The next field is a length. Which number is it?"),
        Scene(say("The decoder has read the type of a section."), [stream, ahead], split=0.5),
        answers.whole(1, WORTHS[-1] - 1),
        [number],
        why,
        played_out,
    )


def how_many_bits(pointer: Pointer, name: Cell) -> Question | None:
    if max(pointer) > LARGEST:
        return None
    cost, length, distance = pointer_bits(pointer), *map(fibonacci, reversed(pointer))

    def played_out(given: int) -> Scene:
        if given > cost:
            told = say("The whole section is written after {bits}.", bits=counts.bits(cost))
        else:
            told = say("After {bits} the section is not yet complete.", bits=counts.bits(given))
        slips = {
            cost - 1: say("Did you leave out the type bit?"),
            cost - 2: say("Did you leave out the two closing 1s?"),
        }
        fields = {"type": "1", "length": length, "distance": distance}
        pictures = [section_layout(), _counted(fields, given)]
        return Scene(passage(told, slips.get(given, "")), pictures, split=0.45)

    why = say(
        "It takes 1 + {first} + {second} = {bits}: the type bit, then the length as {length}, and "
        "the distance as {distance}.",
        first=len(length),
        second=len(distance),
        bits=counts.bits(cost),
        length=length,
        distance=distance,
    )
    told = say(
        "The pointer {pointer} goes back {distance} and copies {symbols}.",
        pointer=name,
        distance=pointer.distance,
        symbols=counts.symbols(pointer.length),
    )
    return ask_for(
        "section",
        say("How many bits does the section for {pointer} take?", pointer=name),
        Scene(told, [section_layout(), _under_worths("")], split=0.45),
        answers.whole(1, 40),
        [cost],
        why,
        played_out,
    )


def _as_decoded(bits: str, number: int) -> str:
    end = bits.find("11") + 2
    if end < 2:
        return say(
            "{bits} holds no 11, so the decoder would read on into the next field.", bits=bits
        )
    read = sum(worth for bit, worth in zip(bits[: end - 1], WORTHS, strict=False) if bit == "1")
    if end < len(bits):
        return say(
            "The decoder stops at the first 11. It would read {read}, and take the rest, {rest}, "
            "for the next field.",
            read=read,
            rest=bits[end:],
        )
    return say(
        "The decoder would add up the worths over your 1s, but for the closing one, and read "
        "{read}, not {number}.",
        read=read,
        number=number,
    )


def _under_worths(bits: str, *, is_read: bool = True) -> Tape:
    """If the bits are read, those after the first 11 are marked as left over."""
    end = bits.find("11") + 2 if is_read and "11" in bits else len(bits) + 1

    def cell(at: int) -> Cell:
        mark: Mark = "bad" if at >= end else "solid" if is_read and bits[at] == "1" else ""
        return Cell(bits[at], mark=mark, colour=int(at == end - 1) if is_read else None)

    names = [*map(str, WORTHS[: max(9, len(bits))])]
    if end <= len(bits):
        names[end - 1] = say("end")
    worths = [Placed(f"term{at}", Cell(name, "text"), at) for at, name in enumerate(names)]
    digits = [Placed(f"bit{at}", cell(at), at) for at in range(len(bits))]
    return Tape(
        title=say("The Fibonacci code"),
        note=say("What each bit is worth, from the left"),
        tracks=[Track(say("Worth"), worths), Track(say("Bit"), digits)],
        columns=(0, len(names)),
    )


def _counted(fields: dict[str, str], given: int) -> Tape:
    """A section's bits, of which the reader has allowed for the first `given`."""
    names, digits = [], list[Placed]()
    for colour, (label, bits) in enumerate(fields.items()):
        names.append(Placed(label, Cell(FIELDS[label], "text"), len(digits), len(bits)))
        for at, bit in enumerate(bits, len(digits)):
            digits.append(
                Placed(str(at), Cell(bit, "symbol", colour, mark="bad" if at >= given else ""), at)
            )
    digits += [Placed(str(at), Cell("?", mark="bad"), at) for at in range(len(digits), given)]
    return Tape(
        title=say("The section, and your count"),
        tracks=[Track(say("Field"), names), Track(say("Bit"), digits)],
        columns=(0, len(digits)),
        boxes=[Box("given", Span(1, 0, given - 1))],
    )
