"""How a motif's places and its covers are named in a sentence."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from repetend.engines.motifs.strand import Packed, bits
from repetend.frames import Rich
from repetend.messages import say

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
    return Covers(tried[:MOST_DRAWN], listed([*islice(names.values(), MOST_NAMED), *rest]))
