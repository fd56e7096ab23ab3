from collections.abc import Callable, Sequence
from itertools import accumulate
from operator import index
from typing import Any

from repetend.algorithms.pointers.encoder import (
    NO_COPY,
    Pointer,
    Token,
    earlier_copies,
    encode,
    size_of,
)
from repetend.algorithms.steps import result_of
from repetend.frames import Arc, Box, Placed, Span, Tape, Track
from repetend.kit.comparison import (
    LOOK,
    MOST_COLUMNS,
    Side,
    extent,
    first_difference,
    on_each_side,
    spelled,
)
from repetend.kit.questions import letters
from repetend.kit.task import Task, as_lists
from repetend.messages import say, verbatim

from .drawing import Artist


def solve(text: str, b: int) -> object:
    return as_lists(result_of(encode(text, b)))


def picking(pick: Callable[[Sequence[Pointer]], Pointer]) -> Callable[[str, int], list[Token]]:
    """An encoder that picks among the copies, oldest first, in some other way."""

    def mistaken(text: str, b: int) -> list[Token]:
        tokens: list[Token] = []
        position = 0
        while position < len(text):
            best = pick(earlier_copies(text, position) or [NO_COPY])
            tokens.append(best if best.length >= b else text[position])
            position += size_of(tokens[-1])
        return tokens

    return mistaken


def rewriting(form: Callable[[int, Pointer], object]) -> Callable[[str, int], list[object]]:
    def mistaken(text: str, b: int) -> list[object]:
        position, tokens = 0, []
        for token in result_of(encode(text, b)):
            tokens.append(form(position, token) if isinstance(token, Pointer) else token)
            position += size_of(token)
        return tokens

    return mistaken


def _length(copy: Pointer) -> int:
    return copy.length


def _token(item: Any) -> Token:
    token = item if isinstance(item, str) else Pointer(*map(index, item))
    if not (len(token) == 1 if isinstance(token, str) else 0 < token.length <= MOST_COLUMNS):
        raise ValueError(item)
    return token


@on_each_side
def draw(side: Side, text: str, _: int) -> Tape:
    """Each token under the symbols that it stands for. The first that differs is framed."""
    tokens, artist = list(map(_token, side.result)), Artist(LOOK, len(text))
    starts = [0, *accumulate(map(size_of, tokens))]
    if starts[-1] > 2 * MOST_COLUMNS:
        raise ValueError(tokens)
    odd = first_difference(side.result, side.other)
    position, arcs, boxes, note = starts[odd], [], [], ""
    if odd < len(tokens):
        token, last = tokens[odd], starts[odd + 1] - 1
        boxes.append(Box("odd", Span(1, position, last), side.mark))
        note = say("The first difference is at position {position}.", position=position)
        if isinstance(token, Pointer) and 0 < token.distance <= position < len(text):
            source = position - token.distance
            arcs.append(
                Arc("copy", Span(0, source, source), Span(0, position, position), side.mark)
            )
            boxes.append(Box("source", Span(0, source, last - token.distance), "solid", 0))
    elif side.result != side.other:
        note = say("There is no token from position {position} on.", position=position)
    cells = [
        Placed(f"token{start}", artist.token(token), start, size_of(token))
        for start, token in zip(starts, tokens, strict=False)
    ]
    label = side.signed(say("Tokens")) if note else say("Tokens")
    tracks = [Track(say("Text"), spelled("text", text)), Track(label, cells)]
    return Tape(
        title=side.title,
        note=note,
        tracks=tracks,
        columns=extent(tracks),
        boxes=boxes,
        arcs=arcs,
        ruler=(0, len(text)),
        headroom=True,
        empty=say("The text is empty."),
    )


TASKS = (
    Task(
        title=say("Encode with pointers"),
        function="encode",
        statement=(
            say(
                "Return the tokens of the text. At each position find the longest copy that starts "
                "anywhere earlier, and of equally long ones the most recent. If it has at least b "
                "symbols, emit (distance, length) and skip past it. Otherwise emit the symbol "
                "itself."
            ),
            say(
                "A copy may run into the text that it is producing: encode('aaaaa', 2) is ['a', "
                "(1, 4)]."
            ),
        ),
        starter=verbatim(
            "def encode(text, b):\n"
            '    """Return a list of letters and (distance, length) pairs."""\n'
            "    tokens = []\n"
            "    return tokens\n"
        ),
        hints=(
            say(
                "Write match_length(text, start, position) first. It counts equal symbols until "
                "the "
                "text ends."
            ),
            say(
                "Try every start before the position. With >= in your comparison, a later start "
                "wins a tie."
            ),
            say("The distance is the position minus the start."),
        ),
        fixed=[
            ("abcabc", 3),
            ("", 4),
            ("a", 1),
            ("abxaby", 1),
            ("aaaaaaa", 2),
            ("abXabYab", 2),
            ("abcdXabcdYabcd", 4),
        ],
        invent=lambda dice: (
            letters(dice, dice.choice(["ab", "abc"]), dice.randint(2, 30)),
            dice.randint(1, 5),
        ),
        solve=solve,
        link=lambda text, b: {"text": text, "min-length": str(b)},
        draw=draw,
        mistakes={
            say(
                "The oldest copy was taken. Of equally long copies, take the most recent."
            ): picking(lambda copies: max(copies, key=_length)),
            say(
                "A copy was stopped at the current position. It may run into the text that it is "
                "producing."
            ): picking(
                lambda copies: max(
                    (Pointer(back, min(back, length)) for back, length in reversed(copies)),
                    key=_length,
                )
            ),
            say("A copy of exactly b symbols is long enough."): lambda text, b: solve(text, b + 1),
            say("A pointer holds the distance back, not the position of the copy."): rewriting(
                lambda at, token: (at - token.distance, token.length)
            ),
            say("A pointer is (distance, length), in that order."): rewriting(
                lambda _, token: token[::-1]
            ),
        },
    ),
)
