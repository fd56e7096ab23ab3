"""How a motif's places and its covers are named in a sentence."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from repetend.engines.motifs.strand import Packed, bits
from repetend.frames import Rich
from repetend.messages import say, say_n

from ..prose import listed
from .artist import Artist

MOST_NAMED, MOST_DRAWN, MOST_TRIED = 3, 4, 24


def where(motif: Packed, most: int = 6) -> str:
    return positions_in(motif.at, most)


def positions_in(mask: int, most: int = 6) -> str:
    return listed(list(islice(bits(mask), most)), most, mask.bit_count())


@dataclass(frozen=True)
class Covers:
    drawn: Sequence[tuple[Packed, int]]  # each with the offset of the covered motif in it
    names: Rich


def first_covers(artist: Artist, covers: Iterable[tuple[Packed, int]]) -> Covers:
    """One motif may cover at many offsets, so more covers need not mean more names."""
    tried: list[tuple[Packed, int]] = []
    names: dict[tuple[int, int], Rich] = {}
    rest = []
    for cover, offset in covers:
        tried.append((cover, offset))
        names[cover.at, cover.solid] = artist.name(cover, 12)
        if len(names) > MOST_NAMED or len(tried) > MOST_TRIED:
            rest = [say("others") if len(names) > MOST_NAMED else say("perhaps others")]
            break
    # Never omit just one. Two motifs need no more rows, however many their offsets.
    most = MOST_DRAWN + (3 if len(names) <= 2 else 1)
    drawn = tried if len(tried) <= most else tried[:MOST_DRAWN]
    return Covers(drawn, listed([*islice(names.values(), MOST_NAMED), *rest]))


def how_covered(
    artist: Artist, motif: Packed, covers: Covers, places: Callable[[Packed], str] = where
) -> list[Rich]:
    """A line for each cover: where it occurs, and which of the motif's occurrences that covers."""
    lines: list[Rich] = []
    name, left = artist.name(motif, 14), motif.at
    for cover, offset in covers.drawn:
        held = replace(motif, at=cover.at << offset)
        its, own, covered = artist.name(cover, 14), places(cover), places(held)
        left &= ~held.at
        lines.append(
            say_n(
                "{cover} is at {own}. {motif} starts {n} place into it, so it is covered at "
                "{covered}.",
                "{cover} is at {own}. {motif} starts {n} places into it, so it is covered at "
                "{covered}.",
                offset,
                cover=its,
                own=own,
                motif=name,
                covered=covered,
            )
            if offset
            else say(
                "{cover} is at {own}. {motif} starts where it does, so it is covered there.",
                cover=its,
                own=own,
                motif=name,
            )
        )
    rest = say("Further covers, which are not drawn, hold the other occurrences.")
    return [*lines, rest if left else say("That accounts for every occurrence.")]
