"""How a piece got its fingerprint, and what collisions did."""

from collections.abc import Sequence

from repetend.engines.denoise.denoiser import Denoiser
from repetend.engines.denoise.naming import LARGE_MODULUS, base_for
from repetend.frames import Rich
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.names import short

RECENT = 300


def fingerprint(artist: Artist, names: Sequence[int], start: int, k: int, modulus: int) -> Rich:
    noisy, told = artist.noisy, _working(artist, names, start, k, modulus)
    for other in range(max(0, start - RECENT), start):
        if names[other] == names[start] and noisy[other : other + k] != noisy[start : start + k]:
            return passage(told, say("So is {piece}: a collision.", piece=artist.piece(other, k)))
    return told


def _working(artist: Artist, names: Sequence[int], start: int, k: int, modulus: int) -> Rich:
    piece, name, base = (
        artist.piece(start, k),
        short(names[start]),
        base_for(len(artist.setup.alphabet)),
    )
    never_wraps = modulus == LARGE_MODULUS and k < modulus.bit_length() and base**k < modulus
    if not start and never_wraps:
        return say("{piece}, read in base {base}, is {name}.", piece=piece, base=base, name=name)
    if not start:
        return say(
            "{piece}, read in base {base} modulo {modulus}, is {name}.",
            piece=piece,
            base=base,
            modulus=modulus,
            name=name,
        )
    old, new = ord(artist.noisy[start - 1]), ord(artist.noisy[start + k - 1])
    formula = f"{short(names[start - 1])} × {base} + {new} − {old} × {short(pow(base, k, modulus))}"
    if never_wraps:
        return say(
            "{piece} rolls on from the last piece: {formula} is {name}.",
            piece=piece,
            formula=formula,
            name=name,
        )
    return say(
        "{piece} rolls on from the last piece: {formula} modulo {modulus} is {name}.",
        piece=piece,
        formula=formula,
        modulus=modulus,
        name=name,
    )


def effect_of_collisions(own: Denoiser, exact: Denoiser) -> str:
    if len(own.counts) == len(exact.counts):
        return say(
            "Different pieces share a name, but no two contexts were merged, so no answer was "
            "altered."
        )
    altered = len({position for position, _ in own.changes.items() ^ exact.changes.items()})
    return say_n(
        "Collisions merged {exact} contexts into {own}, which altered {n} answer.",
        "Collisions merged {exact} contexts into {own}, which altered {n} answers.",
        altered,
        exact=len(exact.counts),
        own=len(own.counts),
    )
