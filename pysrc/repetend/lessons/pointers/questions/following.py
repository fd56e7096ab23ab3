"""What the decoder makes of a pointer."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, repeat

from repetend.algorithms.pointers.decoder import follow
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.steps import result_of
from repetend.frames import Arc, Placed, Question, Rich, Scene, Span, Tape, Track
from repetend.kit import answers, counts
from repetend.kit.answers import Form, RefusedError
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.messages import say

from ..drawing import Artist

MOST_TYPED = 12


def about_pointer(
    artist: Artist, text: Sequence[str], pointer: Pointer, scene: Scene
) -> Question | None:
    """The scene's first picture is the text so far."""
    top = scene.pictures[0]
    assert isinstance(top, Tape)
    if len(text) - pointer.distance < top.columns[0]:
        return None
    can_be_typed = all(len(symbol) == 1 and symbol.isprintable() for symbol in text[-30:])
    if pointer.distance < pointer.length <= MOST_TYPED and can_be_typed:
        return _what_it_writes(artist, text, pointer, scene, top)
    return _where_it_starts(artist, text, pointer, scene, top)


def _what_it_writes(
    artist: Artist, text: Sequence[str], pointer: Pointer, scene: Scene, top: Tape
) -> Question:
    size, written = len(text), "".join(_written(text, pointer))

    def read(typed: str) -> str:
        symbols = typed.replace("␣", " ") if " " in written else typed.replace(" ", "")
        if not 0 < len(symbols) <= MOST_TYPED:
            raise RefusedError(say("Type from 1 to {most} symbols.", most=MOST_TYPED))
        return symbols

    def played_out(given: str) -> Scene:
        at = next(at for at in range(MOST_TYPED) if given[at : at + 1] != written[at : at + 1])
        if at >= min(len(given), len(written)):
            told: Rich = say(
                "You wrote {symbols}, but the pointer's length is {length}. It goes on that far, "
                "and no further, even over symbols that it has just written.",
                symbols=counts.symbols(len(given)),
                length=pointer.length,
            )
        else:
            told = say(
                "At position {position} you wrote {given}. But the pointer copies from {distance} "
                "back, which holds {symbol}.",
                position=size + at,
                given=artist.token(given[at]),
                distance=pointer.distance,
                symbol=artist.token(written[at]),
            )
        drawn = _continued(artist, top, size, given.ljust(len(written), "?"), written)
        source = size + at - pointer.distance
        arc = Arc("copy", Span(0, source, source), Span(0, size + at, size + at), "bad")
        drawn.arcs = [arc] if at < len(written) else []
        return replace(scene, sentence=told, pictures=[drawn, *scene.pictures[1:]])

    why = say(
        "It writes {symbols}. Each symbol is a copy of the one {distance} back, even if this same "
        "pointer has just written that one.",
        symbols=artist.phrase(written),
        distance=pointer.distance,
    )
    prompt = say("What does {pointer} write?", pointer=artist.token(pointer))
    form = Form(say("Type all the symbols that it adds."), read)
    return ask_for("writes", prompt, scene, form, [written], why, played_out)


def _where_it_starts(
    artist: Artist, text: Sequence[str], pointer: Pointer, scene: Scene, top: Tape
) -> Question:
    size, shown = len(text), range(top.columns[0], len(text))

    def played_out(start: int) -> Scene:
        own = Pointer(size - start, min(pointer.length, 8))
        drawn = _continued(artist, top, size, _written(text, own), _written(text, pointer))
        drawn.arcs = [Arc("copy", Span(0, start, start), Span(0, size, size), "bad", str(own[0]))]
        told = say(
            "Position {start} is {own} back from position {size}, where the next symbol goes. The "
            "pointer's distance is {distance}.",
            start=start,
            own=own.distance,
            size=size,
            distance=pointer.distance,
        )
        return replace(scene, sentence=told, pictures=[drawn, *scene.pictures[1:]])

    why = say(
        "It starts at {size} − {distance} = {start}. The distance counts back from the place where "
        "the next symbol goes.",
        size=size,
        distance=pointer.distance,
        start=size - pointer.distance,
    )
    return ask_for(
        "starts",
        say("Which symbol does {pointer} copy first?", pointer=artist.token(pointer)),
        replace(
            scene, pictures=[pointable(top, {str(at): at for at in shown}), *scene.pictures[1:]]
        ),
        answers.position(shown.start, size - 1),
        [size - pointer.distance],
        why,
        played_out,
    )


def _written(text: Sequence[str], pointer: Pointer) -> list[str]:
    source = list(text[-pointer.distance :])
    result_of(follow(Pointer(pointer.distance, min(pointer.length, MOST_TYPED)), source))
    return source[pointer.distance :]


def _continued(
    artist: Artist, top: Tape, size: int, given: Sequence[str], right: Sequence[str]
) -> Tape:
    """The text so far, and after it the reader's symbols, each marked as right or wrong."""
    added = [
        Placed(str(at), artist.token(own, "good" if own == due else "bad"), at)
        for at, (own, due) in enumerate(zip(given, chain(right, repeat("")), strict=False), size)
    ]
    columns = top.columns[0], max(top.columns[1], size + len(given))
    track = Track(top.tracks[0].label, [*top.tracks[0].cells, *added])
    return replace(top, tracks=[track], columns=columns, ruler=columns)
