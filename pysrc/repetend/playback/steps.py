"""`repetend.steps`: a run's sentences and code, for a Python user."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass

from repetend.algorithms.picture import Picture
from repetend.api.texts import Symbols
from repetend.frames import Frame, Listing, plain

from .given import given_in_python


@dataclass(frozen=True)
class Step:
    number: int
    sentence: str
    pseudocode: str
    code: str
    line: str


def steps(
    lesson: str,
    text: Symbols | Picture | Mapping[str, Symbols] | None = None,
    *,
    chapter: str | None = None,
    data: str | None = None,
    **options: object,
) -> Generator[Step, None, None]:
    """Each step of a chapter, as the page shows it. With no text, those of its first example."""
    playback, _, _ = given_in_python(lesson, text, chapter, data, options).open()
    frames = playback.frames()
    return (
        _step(number, frame)
        for number, frame in enumerate(item for item in frames if isinstance(item, Frame))
    )


def _step(number: int, frame: Frame) -> Step:
    source = frame.source
    lit = source.listings[source.listing]
    shown = dict.fromkeys([source.listing, *_deciders(source.listings, lit, set())])
    return Step(
        number,
        plain(frame.scene.sentence),
        lit.parts[source.part].words,
        "\n\n\n".join(source.listings[at].code for at in shown) + "\n",
        "" if source.line is None else lit.code.splitlines()[source.line].strip(),
    )


def _deciders(listings: Sequence[Listing], caller: Listing, seen: set[int]) -> Iterator[int]:
    """The functions that open from a function. Those with pseudocode have their own steps."""
    for call in caller.calls:
        if call.listing not in seen and not listings[call.listing].parts:
            seen.add(call.listing)
            yield call.listing
            yield from _deciders(listings, listings[call.listing], seen)
