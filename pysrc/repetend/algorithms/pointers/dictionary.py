"""The same tokens, from a dictionary of the b-grams so far."""

from dataclasses import dataclass

from ..steps import Steps
from .encoder import (
    Pointer,
    Text,
    Token,
    best_of,
    match_length,
    size_of,
)

Gram = tuple[str, ...]
Starts = dict[Gram, list[int]]


@dataclass(slots=True)
class Missed:
    position: int
    gram: Gram


@dataclass(slots=True)
class Extended:
    position: int
    gram: Gram
    copies: list[Pointer]


@dataclass(slots=True)
class Entered:
    position: int
    token: Token
    starts: Starts


Event = Missed | Extended | Entered


def encode_faster(
    text: Text, b: int
) -> Steps[Event, list[Token]]:
    """Wolfram's note, the paragraph on keeping a dictionary."""
    tokens: list[Token] = []
    starts: Starts = {}
    position = 0
    #: At each position, look up the next b symbols:
    while position < len(text):
        gram = tuple(text[position : position + b])
        #: if they are not listed, the token is a literal
        if gram not in starts:
            token: Token = text[position]
            yield Missed(position, gram)
        #: otherwise try only the positions that are listed
        else:
            copies = extended(text, starts[gram], position, b)
            token = best_of(copies)
            yield Extended(position, gram, copies)
        #: emit the token, and list each b-gram that it passes
        tokens.append(token)
        passed = range(position, position + size_of(token))
        enter(starts, text, passed, b)
        yield Entered(position, token, starts)
        position = passed.stop
    #: Return the tokens, which are the same as before
    return tokens


def extended(
    text: Text, listed: list[int], position: int, b: int
) -> list[Pointer]:
    """The first b symbols are known to match already."""
    copies = []
    for start in listed:
        more = match_length(text, start + b, position + b)
        copies.append(Pointer(position - start, b + more))
    return copies


def enter(
    starts: Starts, text: Text, passed: range, b: int
) -> None:
    """List each whole b-gram that starts in a stretch."""
    for start in passed:
        gram = tuple(text[start : start + b])
        if len(gram) == b:
            starts.setdefault(gram, []).append(start)
