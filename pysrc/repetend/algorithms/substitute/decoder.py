"""From the bits back to the text, with None for a lost symbol.

The decoder knows the alphabet and the options.
"""

from collections.abc import Callable
from dataclasses import dataclass

from ..bit_reader import BitReader
from ..bits import width
from ..extensible.patterns import DASH, Item
from ..steps import Steps, result_of
from .encoder import items_of
from .gain import Scheme

MOST = 1_000_000  # A few bits can ask for any number.

Symbols = list[str | None]


class Read:
    """A field was read. It is the reader's last."""


class ReadPhases(Read): ...


class ReadLength(Read): ...


class ReadSize(Read): ...


class ReadCount(Read): ...


class ReadPosition(Read): ...


class ReadFlag(Read): ...


class ReadPointer(Read): ...


class ReadDash(Read): ...


class ReadGap(Read): ...


@dataclass
class ReadItem(Read):
    motif: list[Item]  # so far


@dataclass
class ReadSymbol(Read):
    text: Symbols  # so far


@dataclass
class Inserted:
    text: Symbols
    start: int
    size: int


Event = Read | Inserted
Decoding = Steps[Event, Symbols]


def decode_list(reader: BitReader, scheme: Scheme) -> Decoding:
    """Our own stream, for the paper's list of positions."""
    text: Symbols = []
    #: Read the number of phases
    phases = reader.fibonacci("phases", MOST) - 1
    yield ReadPhases()
    #: Read how many symbols they left
    length = reader.fibonacci("length", MOST) - 1
    yield ReadLength()
    #: Read those symbols
    for _ in range(length):
        text.append(symbol(reader, "symbol", scheme))
        yield ReadSymbol(text)
    #: For each phase, from the last to the first:
    for _ in range(phases):
        #: read its motif
        motif = yield from read_motif(reader, scheme)
        #: read how often it was cut out
        count = reader.fibonacci("count", MOST)
        yield ReadCount()
        #: for each of those occurrences:
        for _ in range(count):
            #: read its position
            position = choice(reader, "position", len(text) + 1)
            yield ReadPosition()
            #: spell the motif out, and put it back there
            piece = yield from spell(motif, reader, scheme)
            text[position:position] = piece
            yield Inserted(text, position, len(piece))
    #: Return the text, but for what was lost
    return text


def decode_dictionary(
    reader: BitReader, scheme: Scheme
) -> Decoding:
    """Our own stream, for the paper's dictionary of motifs."""
    text: Symbols = []
    motifs = []
    #: Read the number of phases
    phases = reader.fibonacci("phases", MOST) - 1
    yield ReadPhases()
    #: Read the motif of each
    for _ in range(phases):
        motif = yield from read_motif(reader, scheme)
        motifs.append(motif)
    #: Read how many symbols and pointers they left
    length = reader.fibonacci("length", MOST) - 1
    yield ReadLength()
    #: For each of those:
    for _ in range(length):
        #: read the flag that tells which it is
        is_pointer = choice(reader, "flag", 2)
        yield ReadFlag()
        #: for a pointer, read which motif it means,
        if is_pointer:
            motif = motifs[choice(reader, "pointer", phases)]
            yield ReadPointer()
            #: spell that out, and add it to the text
            piece = yield from spell(motif, reader, scheme)
            position = len(text)
            text += piece
            yield Inserted(text, position, len(piece))
        #: otherwise read a symbol
        else:
            text.append(symbol(reader, "symbol", scheme))
            yield ReadSymbol(text)
    #: Return the text, but for what was lost
    return text


def read_motif(
    reader: BitReader, scheme: Scheme
) -> Steps[Event, list[Item]]:
    """A motif is sent once."""
    motif: list[Item] = []
    items = items_of(scheme)
    #: Read the motif's size
    size = reader.fibonacci("size", MOST)
    yield ReadSize()
    #: Read so many items: letters, don't cares, dashes
    for _ in range(size):
        motif.append(items[choice(reader, "item", len(items))])
        yield ReadItem(motif)
    return motif


def spell(
    motif: list[Item], reader: BitReader, scheme: Scheme
) -> Decoding:
    """The symbols of one occurrence."""
    piece: Symbols = []
    #: For each item of the motif:
    for item in motif:
        #: a letter stands for itself
        if isinstance(item, str):
            piece.append(item)
            continue
        #: ∘ hides one symbol; read how many a dash does
        hidden = 1
        if item == DASH:
            most = scheme.rules.max_gap
            hidden = 1 + choice(reader, "dash", most)
            yield ReadDash()
        #: if the stream is lossless, read those symbols
        if scheme.lossless:
            for _ in range(hidden):
                piece.append(symbol(reader, "gap", scheme))
                yield ReadGap()
        #: otherwise they are lost
        else:
            piece += [None] * hidden
    return piece


def choice(reader: BitReader, label: str, choices: int) -> int:
    """One of so many numbers, from 0, at a fixed width."""
    return reader.fixed(label, width(choices), most=choices - 1)


def symbol(
    reader: BitReader, label: str, scheme: Scheme
) -> str:
    """One symbol of the alphabet, at a fixed width."""
    alphabet = scheme.alphabet
    return alphabet[choice(reader, label, len(alphabet))]


def decoder_for(
    scheme: Scheme,
) -> Callable[[BitReader, Scheme], Decoding]:
    """Each scheme has a layout of its own."""
    if scheme.dictionary_size:
        return decode_dictionary
    return decode_list


def decoded(bits: str, scheme: Scheme) -> Symbols:
    """The text that a whole stream holds."""
    decode = decoder_for(scheme)
    return result_of(decode(BitReader(bits), scheme))
