"""Tokens as bits."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..bits import Stream, fibonacci, fixed, width
from ..steps import Steps
from .encoder import Pointer, Text, Token, size_of


@dataclass(slots=True)
class Weighed:
    span: range  # of the text
    pointer: Pointer
    cost: int
    instead: int  # what literals would add
    keep: bool
    beside: tuple[int, int]  # the literals before and after


@dataclass(slots=True)
class Wrote:
    span: range  # of the text, for the whole section
    stream: Stream  # The new field is its last.


class WroteType(Wrote):
    __slots__ = ()


class WroteLength(Wrote):
    __slots__ = ()


class WroteDistance(Wrote):
    __slots__ = ()


class WroteLiteral(Wrote):
    __slots__ = ()


Event = Weighed | Wrote
Written = tuple[list[Token], Stream]


def write_bits(
    text: Text, tokens: list[Token], thrifty: bool
) -> Steps[Event, Written]:
    """Wolfram's note, the paragraph on writing only 0 and 1."""
    code = {x: n for n, x in enumerate(sorted(set(text)))}
    size = width(len(code))
    stream = Stream()
    #: First weigh each pointer against its literals
    tokens = yield from weigh(text, tokens, size, thrifty)
    #: For each section, a pointer or a run of literals:
    for span, pointer in sections(tokens):
        #: write 1 for a pointer, or 0 for literals
        kind = 1 if pointer else 0
        stream.write("type", kind, fixed(kind, 1))
        yield WroteType(span, stream)
        #: write its length, in the Fibonacci code
        stream.write("length", len(span), fibonacci(len(span)))
        yield WroteLength(span, stream)
        #: then a pointer's distance, in the same code,
        if pointer:
            back = pointer.distance
            stream.write("distance", back, fibonacci(back))
            yield WroteDistance(span, stream)
        #: or each literal, in the fixed-length code
        else:
            for position in span:
                n = code[text[position]]
                stream.write("literal", n, fixed(n, size))
                yield WroteLiteral(span, stream)
    #: Return the stream: the sections, end to end
    return tokens, stream


def weigh(
    text: Text, tokens: list[Token], size: int, thrifty: bool
) -> Steps[Event, list[Token]]:
    """A literal takes `size` bits."""
    kept: list[Token] = []
    position = before = 0
    #: For each pointer, with the literals on its two sides:
    for at, token in enumerate(tokens):
        span = range(position, position + size_of(token))
        position, keep = span.stop, False
        if isinstance(token, Pointer):
            after = literals_from(tokens, at + 1)
            beside = before, after
            #: compare its bits with what literals would add
            cost = pointer_bits(token)
            instead = added_bits(before, len(span), after, size)
            keep = cost < instead or not thrifty
            yield Weighed(
                span, token, cost, instead, keep, beside
            )
        #: keep it, or let its literals take its place
        if keep:
            kept.append(token)
            before = 0
        else:
            kept += text[span.start : span.stop]
            before += len(span)
    return kept


def pointer_bits(pointer: Pointer) -> int:
    """One bit for the type, and two numbers."""
    distance, length = pointer
    return 1 + len(fibonacci(length)) + len(fibonacci(distance))


def added_bits(
    before: int, length: int, after: int, size: int
) -> int:
    """New literals join the runs beside them into one."""
    joined = run_bits(before + length + after, size)
    apart = run_bits(before, size) + run_bits(after, size)
    return joined - apart


def run_bits(literals: int, size: int) -> int:
    """One bit for the type, a number, and the literals."""
    if literals == 0:
        return 0
    return 1 + len(fibonacci(literals)) + literals * size


def literals_from(tokens: list[Token], start: int) -> int:
    """How many literals come before the next pointer."""
    for at in range(start, len(tokens)):
        if isinstance(tokens[at], Pointer):
            return at - start
    return len(tokens) - start


def sections(
    tokens: list[Token],
) -> Iterator[tuple[range, Pointer | None]]:
    """What each section covers, and its pointer, if any."""
    start = stop = 0
    for token in tokens:
        if isinstance(token, Pointer):
            if start < stop:
                yield range(start, stop), None
            start = stop + token.length
            yield range(stop, start), token
        stop += size_of(token)
    if start < stop:
        yield range(start, stop), None
