"""How a piece got its fingerprint, and what collisions did."""

from collections.abc import Sequence

from repetend.engines.denoise.denoiser import Denoiser
from repetend.engines.denoise.naming import LARGE_MODULUS, base_for
from repetend.frames import Rich
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.names import short

RECENT, MOST_DIGITS = 300, 12


def fingerprint(artist: Artist, names: Sequence[int], start: int, k: int, modulus: int) -> Rich:
    noisy, told = artist.noisy, _named(artist, names, start, k, modulus)
    for other in range(max(0, start - RECENT), start):
        if names[other] == names[start] and noisy[other : other + k] != noisy[start : start + k]:
            return passage(
                told,
                say("So is {piece}, a different piece: a collision.", piece=artist.piece(other, k)),
            )
    if (first := noisy.find(noisy[start : start + k], max(0, start - RECENT))) < start:
        return passage(told, say("The equal piece at {start} has the same name.", start=first))
    return told


def _never_wraps(base: int, k: int, modulus: int) -> bool:
    return modulus == LARGE_MODULUS and k < modulus.bit_length() and base**k < modulus


def _named(artist: Artist, names: Sequence[int], start: int, k: int, modulus: int) -> Rich:
    piece, name = artist.piece(start, k), short(names[start])
    base = base_for(len(artist.setup.alphabet))
    if _never_wraps(base, k, modulus):
        result = say("Read in base {base}, it is {name}.", base=base, name=name)
    else:
        result = say(
            "Read in base {base}, modulo {modulus} it is {name}.",
            base=base,
            modulus=modulus,
            name=name,
        )
    if not start:
        return passage(
            say("The first piece is {piece}. Its symbols are digits.", piece=piece), result
        )
    rolled = say(
        "{piece} rolls on from the last piece: {old} goes out and {new} comes in.",
        piece=piece,
        old=artist.symbol(ord(artist.noisy[start - 1])),
        new=artist.symbol(ord(artist.noisy[start + k - 1])),
    )
    return passage(rolled, result)


def rolling(
    artist: Artist, names: Sequence[int], start: int, k: int, modulus: int
) -> Sequence[Rich]:
    """The arithmetic of one fingerprint."""
    base, noisy = base_for(len(artist.setup.alphabet)), artist.noisy
    lines: list[Rich] = [
        say("A symbol's digit is its place in the alphabet, counted from 0."),
        artist.numbering(),
    ]
    if start:
        old, new, weight = ord(noisy[start - 1]), ord(noisy[start + k - 1]), pow(base, k, modulus)
        total = names[start - 1] * base + new - old * weight
        lines += [
            say(
                "Move the last name up one place, and add the new digit: {last} × {base} + {new} "
                "= {moved}.",
                last=names[start - 1],
                base=base,
                new=new,
                moved=total + old * weight,
            ),
            say(
                "The old digit is now {k} places up, where it weighs {base} to the power {k}. "
                "The remainder of that is {weight}.",
                k=k,
                base=base,
                weight=weight,
            ),
            say(
                "Take the old digit out: {moved} − {old} × {weight} = {total}.",
                moved=total + old * weight,
                old=old,
                weight=weight,
                total=_signed(total),
            ),
        ]
    elif k <= MOST_DIGITS:
        terms = [(ord(code), base ** (k - 1 - at)) for at, code in enumerate(noisy[:k])]
        total = sum(digit * weight for digit, weight in terms)
        lines.append(
            say(
                "Multiply each digit by the weight of its place: {terms} = {total}.",
                terms=" + ".join(f"{digit} × {weight:,}" for digit, weight in terms),
                total=total,
            )
        )
    else:
        return ()
    if total != names[start]:
        lines.append(
            say(
                "The name is the remainder: {total} = {whole} × {modulus} + {name}.",
                total=_signed(total),
                whole=_signed(total // modulus),
                modulus=modulus,
                name=names[start],
            )
        )
    return list(filter(None, lines))


def _signed(number: int) -> str:
    return f"{number:,}".replace("-", "−")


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
