"""What several chapters on motifs say."""

from repetend.algorithms.motifs.bases import Basis
from repetend.algorithms.motifs.merges import Shifts
from repetend.api.motifs import Kind
from repetend.engines.motifs.covers import covering
from repetend.engines.motifs.generation import combine
from repetend.engines.motifs.strand import Packed
from repetend.frames import Rich
from repetend.kit import counts
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import Covers, first_covers, positions_in, where
from repetend.kit.prose import listed
from repetend.messages import passage, say, say_n

PROMPT = say("Type some text in the box above. An empty text has no motif.")


def no_motif(artist: Artist, quorum: int) -> str:
    if not artist.strand.text:
        return PROMPT
    return say(
        "There is no motif: no letter occurs {times}, so no pattern can.",
        times=counts.times(quorum),
    )


def counted(kind: Kind, n: int) -> str:
    return {
        "tiling": say_n("{n} tiling motif", "{n} tiling motifs", n),
        "primitive": say_n("{n} primitive motif", "{n} primitive motifs", n),
        "irredundant": say_n("{n} irredundant motif", "{n} irredundant motifs", n),
        "maximal": say_n("{n} maximal motif", "{n} maximal motifs", n),
        "merges": say_n("{n} distinct merge", "{n} distinct merges", n),
    }[kind]


def named(shifts: Shifts) -> str:
    """'shift 3', or 'shifts 1 and 3'."""
    return say_n("shift {list}", "shifts {list}", len(shifts), list=listed(shifts, 4))


def key_of(shifts: Shifts) -> str:
    """How a link names the step that builds a merge."""
    return "-".join(map(str, shifts))


def covers_of(artist: Artist, motif: Packed, quorum: int, basis: Basis = "tiling") -> Covers:
    return first_covers(artist, covering(artist.strand, motif, quorum, basis))


def why_uncovered(artist: Artist, motif: Packed, witness: int, quorum: int) -> list[Rich]:
    """Why no motif at all covers this occurrence."""
    name, times = artist.name(motif, 14), counts.times(quorum)
    if motif.at.bit_count() == quorum:
        return [
            say("{motif} is maximal, and occurs only {times}.", motif=name, times=times),
            say(
                "With one more letter it would lose an occurrence, and fall under the quorum. "
                "So no more specific motif exists."
            ),
        ]
    return [
        say(
            "Line up the occurrence at {place} with the others, at {others}.",
            place=witness,
            others=positions_in(motif.at & ~(1 << witness)),
        ),
        say(
            "A cover needs one further letter that it shares with at least {number} of "
            "them. No column has such a letter.",
            number=quorum - 1,
        ),
    ]


def how_combined(artist: Artist, x: Packed, y: Packed, shift: int, motif: Packed) -> list[Rich]:
    """Where the occurrences of x ⊕ y come from."""
    lines: list[Rich] = [
        say(
            "A column keeps a letter only if x and y both have that letter. A letter "
            "against a ∘ gives ∘, because the ∘ promises nothing."
        )
    ]
    shared = combine(artist.strand, x, y, shift)
    assert shared  # It is the motif.
    into_x, left = shared.start - x.start, motif.at
    for label, part, offset in (("x", x, into_x), ("y", y, into_x - shift)):
        left &= ~(part.at << offset)
        lines.append(
            say(
                "{label} occurs at {places}. Add {offset}, which is how far into {label} the "
                "result starts, to get {sums}.",
                label=label,
                places=where(part),
                offset=offset,
                sums=positions_in(part.at << offset),
            )
        )
    if left:
        lines.append(
            say("A search of the text also finds it at {places}.", places=positions_in(left))
        )
    return lines


def combination(artist: Artist, x: Packed, y: Packed, shift: int, motif: Packed) -> Rich:
    """What x ⊕ y gives, with y moved by the shift."""
    one, other, new = (artist.name(each, 14) for each in (x, y, motif))
    by, is_itself = abs(shift), (x.at, x.solid) == (y.at, y.solid)
    if is_itself and shift > 0:
        told = say(
            "Under {x} we lay a copy, moved {by} right. They share {new}.", x=one, by=by, new=new
        )
    elif is_itself:
        told = say(
            "Under {x} we lay a copy, moved {by} left. They share {new}.", x=one, by=by, new=new
        )
    elif shift > 0:
        told = say(
            "Under {x} we lay {y}, moved {by} right. They share {new}.",
            x=one,
            y=other,
            by=by,
            new=new,
        )
    elif shift < 0:
        told = say(
            "Under {x} we lay {y}, moved {by} left. They share {new}.",
            x=one,
            y=other,
            by=by,
            new=new,
        )
    else:
        told = say(
            "Under {x} we lay {y}, with the same start. They share {new}.", x=one, y=other, new=new
        )
    return passage(told, say("That is new, and occurs at {places}.", places=where(motif)))


def start_from(artist: Artist, size: int, quorum: int, *, complete: bool) -> str:
    """The tiling basis that a chapter starts from."""
    if complete and not size:
        return no_motif(artist, quorum)
    if complete:
        return say_n(
            "The tiling basis for a quorum of {quorum} has {n} motif. We start from there.",
            "The tiling basis for a quorum of {quorum} has {n} motifs. We start from there.",
            size,
            quorum=quorum,
        )
    if not size:
        return say(
            "The work budget cut short the search for the tiling basis, before it had found a "
            "motif."
        )
    return say_n(
        "The work budget cut short the search for the tiling basis. We start from the {n} motif "
        "that it found.",
        "The work budget cut short the search for the tiling basis. We start from the {n} motifs "
        "that it found.",
        size,
    )


def is_in(basis: Basis, motif: Rich, witness: int) -> Rich:
    if basis == "irredundant":
        return say(
            "{motif} is irredundant, because its occurrence at {place} has no cover that "
            "starts there and is maximal.",
            motif=motif,
            place=witness,
        )
    if basis == "primitive":
        return say(
            "{motif} is primitive, because its occurrence at {place} has no cover that "
            "starts there.",
            motif=motif,
            place=witness,
        )
    return say(
        "{motif} is tiling, because its occurrence at {place} has no cover at all.",
        motif=motif,
        place=witness,
    )


def is_not_in(basis: Basis, motif: Rich, covers: Rich) -> Rich:
    if basis == "irredundant":
        return say(
            "{motif} is not irredundant: it is covered by maximal motifs that start where it "
            "does, {covers}.",
            motif=motif,
            covers=covers,
        )
    if basis == "primitive":
        return say(
            "{motif} is not primitive: it is covered by more specific motifs that start where "
            "it does, {covers}.",
            motif=motif,
            covers=covers,
        )
    return say(
        "{motif} is not tiling: it is covered by motifs that may start earlier, {covers}.",
        motif=motif,
        covers=covers,
    )


def stops_short_of(basis: Basis, motif: Rich, covers: Rich, witness: int) -> Rich:
    """The witness is what put the motif in the basis before this one."""
    if basis == "irredundant":
        return passage(say("It is maximal."), is_not_in(basis, motif, covers))
    if basis == "primitive":
        return say(
            "It is irredundant, thanks to its occurrence at {place}. But {motif} is not "
            "primitive: it is covered by more specific motifs that start where it does, "
            "{covers}.",
            place=witness,
            motif=motif,
            covers=covers,
        )
    return say(
        "It is primitive, thanks to its occurrence at {place}. But {motif} is not "
        "tiling: it is covered by motifs that may start earlier, {covers}.",
        place=witness,
        motif=motif,
        covers=covers,
    )
